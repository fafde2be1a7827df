#include "server/editing/annotations.hpp"

#include "server/editing/hover.hpp"
#include "server/editing/messages.hpp"
#include "server/topics/ambiguity/verdict.hpp"
#include "server/topics/analysis/analysis.hpp"
#include "server/topics/analysis/messages.hpp"
#include "server/topics/hierarchy/hierarchy.hpp"

namespace cfgls {
namespace {

std::string verdict_for_lens(const cfg::AmbiguityVerdict& verdict, const Wording& say) {
    for (const auto& [proof, label] : {std::pair(cfg::Proof::lr0, "LR(0)"),
                                       {cfg::Proof::slr1, "SLR(1)"},
                                       {cfg::Proof::lalr1, "LALR(1)"},
                                       {cfg::Proof::lr1, "LR(1)"}}) {
        if (verdict.proof == proof) {
            return std::string(label) + " · " + short_verdict(verdict, say);
        }
    }
    return short_verdict(verdict, say);
}

} // namespace

std::optional<Annotation> summary_lens(const Snapshot& snapshot, const Findings& findings, const Wording& say) {
    const cfg::Reading& reading = snapshot.reading();
    if (reading.rules.empty()) {
        return std::nullopt;
    }
    const cfg::Position position = reading.rules.front().range.begin;
    if (!reading.problems.empty()) {
        // It stays, so that the text does not jump while a line is being typed.
        return Annotation{position, say(msg::some_lines_unread)};
    }
    std::vector<std::string> parts = {type_name(chomsky_type(snapshot), say)};
    if (snapshot.is_context_free()) {
        for (const GrammarClass& known : grammar_classes(snapshot, {}, say)) {
            parts.push_back((known.key == "chomsky" || known.key == "greibach") && known.holds == true ? known.label
                                                                                                       : "");
        }
        parts.push_back(snapshot.conflicts().empty() ? "LL(1)" : say(msg::not_ll1));
        parts.push_back(findings.ambiguity ? verdict_for_lens(*findings.ambiguity, say) : "");
        const cfg::Variable start = snapshot.grammar().start();
        const std::string words = sample_words(snapshot, start).plain();
        parts.push_back(words.empty() ? "" : "L = {" + words + "}");
        parts.emplace_back(snapshot.productive().contains(start) ? "" : "L = ∅");
    }
    std::erase(parts, "");
    return Annotation{position, join(parts, " · ")};
}

std::vector<Annotation> set_hints(const Snapshot& snapshot, cfg::Range range, const Wording& say) {
    constexpr std::size_t most_members = 8;
    const cfg::Reading& reading = snapshot.reading();
    std::vector<Annotation> hints;
    for (const std::uint32_t index : snapshot.is_context_free() ? cfg::indices(reading.rules) : cfg::Indices()) {
        const cfg::WrittenRule& rule = reading.rules[index];
        const cfg::Position end = reading.source.clamp({rule.range.begin.line, cfg::none});
        if (reading.definition_of[rule.head] == index && range.touches(end)) {
            hints.push_back({end, say(msg::first) + " " +
                                      snapshot.text().set(snapshot.sets().first(rule.head), most_members) + "  " +
                                      say(msg::follow) + " " +
                                      snapshot.text().set(snapshot.sets().follow(rule.head), most_members)});
        }
    }
    return hints;
}

} // namespace cfgls
