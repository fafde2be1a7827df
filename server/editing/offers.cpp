#include "server/editing/offers.hpp"

#include "server/actions/conversions.hpp"
#include "server/actions/languages.hpp"
#include "server/actions/steps.hpp"
#include "server/editing/messages.hpp"
#include "server/topics/normal_forms/conversions.hpp"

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
    return offers;
}

} // namespace cfgls
