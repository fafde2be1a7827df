#include "server/editing/offers.hpp"

#include "grammar_core/edit/difference.hpp"
#include "grammar_core/edit/pin.hpp"
#include "server/actions/conversions.hpp"
#include "server/actions/languages.hpp"
#include "server/actions/steps.hpp"
#include "server/editing/fix_all.hpp"
#include "server/editing/messages.hpp"
#include "server/topics/normal_forms/conversions.hpp"
#include "server/topics/normal_forms/messages.hpp"

#include <algorithm>

namespace cfgls {
namespace {

void add_quick_fix(std::vector<Offer>& offers, Action fix, std::size_t diagnostic) {
    auto known =
        std::find_if(offers.begin(), offers.end(), [&](const Offer& offer) { return offer.action.title == fix.title; });
    if (known == offers.end()) {
        known = offers.insert(known, {std::move(fix)});
    }
    known->diagnostics.push_back(diagnostic);
}

/// `write` gives the whole new text.
template <typename Write> Action rewriting(std::string title, std::string kind, Write write) {
    return {std::move(title),
            [write](const Snapshot& snapshot, cfg::Budget& budget) {
                return cfg::edits_between(snapshot.source(), write(snapshot, budget));
            },
            std::move(kind)};
}

Action pin_action(const Wording& say, std::string kind) {
    return rewriting(say(msg::pin_reading), std::move(kind),
                     [](const Snapshot& snapshot, cfg::Budget&) { return cfg::pin(snapshot.reading()).source.text(); });
}

void add_whole_file_actions(const Snapshot& snapshot, const std::vector<Diagnostic>& diagnostics, const Wording& say,
                            std::vector<Offer>& offers) {
    if (std::any_of(diagnostics.begin(), diagnostics.end(), is_fixed_by_fix_all)) {
        offers.push_back(
            {rewriting(say(msg::fix_all), "source.fixAll",
                       [say](const Snapshot& file, cfg::Budget& budget) { return fix_all(file, say, budget).text; })});
    }
    if (!snapshot.reading().rules.empty()) {
        offers.push_back({pin_action(say, "source.pin")});
    }
    if (snapshot.reading().is_complete() && snapshot.reading().has_expressions()) {
        offers.push_back(
            {rewriting(say(msg::convert_plain), "refactor.rewrite.plain",
                       [say](const Snapshot& file, cfg::Budget&) { return plain_rules(file, say).source.text(); })});
    }
}

} // namespace

std::vector<Offer> offers_at(const Snapshot& snapshot, cfg::Range range, const std::vector<Diagnostic>& diagnostics,
                             const Wording& say) {
    std::vector<std::size_t> touched;
    for (const std::uint32_t index : cfg::indices(diagnostics)) {
        if (diagnostics[index].range.touches(range)) {
            touched.push_back(index);
        }
    }
    std::vector<Offer> offers;
    for (const std::size_t index : touched) {
        for (const Action& fix : diagnostics[index].fixes) {
            add_quick_fix(offers, fix, index);
        }
    }
    for (const std::size_t index : touched) {
        if (diagnostics[index].code == Code::notation && !snapshot.reading().rules.empty()) {
            add_quick_fix(offers, pin_action(say, "quickfix"), index);
        }
        // In an INI file a directive would be damage.
        if (const Code code = diagnostics[index].code; can_be_allowed(code) && snapshot.reading().start_range) {
            add_quick_fix(offers,
                          add_directive(say(msg::fix_allow, info(code).name), "%allow " + std::string(info(code).name)),
                          index);
        }
    }
    if (snapshot.reading().is_complete()) {
        for (const Conversion& candidate : conversions()) {
            if (!cfg::has_form(candidate.transformation, snapshot.grammar())) {
                offers.push_back({conversion_fix(candidate.transformation, say)});
                offers.back().action.kind = "refactor.rewrite." + std::string(candidate.name);
            }
        }
        for (Action& step : steps_at(snapshot, range, say)) {
            offers.push_back({std::move(step)});
        }
        for (Action& action : language_actions(snapshot, range, say)) {
            offers.push_back({std::move(action)});
        }
    }
    add_whole_file_actions(snapshot, diagnostics, say, offers);
    return offers;
}

} // namespace cfgls
