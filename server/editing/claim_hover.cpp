#include "server/editing/hover.hpp"

#include "server/render/refusal.hpp"
#include "server/render/tree_drawing.hpp"
#include "server/topics/membership/derivations.hpp"
#include "server/topics/membership/membership.hpp"

namespace cfgls {
namespace {

Hover word_hover(const Snapshot& snapshot, const WrittenClaim& claim, const Wording& say) {
    constexpr std::uint64_t quick_steps = 500'000;
    constexpr std::size_t most_steps = 30;
    constexpr std::size_t most_nodes = 60;
    cfg::Budget budget({.steps = quick_steps});
    const AnyGrammar rules = snapshot.rules();
    const Membership answer = WordChecker(rules).check(claim.text, {.count = true}, budget, say);
    Hover hover{claim.range, {membership_sentences(rules, answer, say)}};
    if (answer.verdict.derives == true) {
        hover.paragraphs.push_back(join(
            derivation_lines(rules, Formulas(snapshot.text()), rules.start(), derivation_of(rules, answer), most_steps),
            formula(" ")));
    }
    if (!answer.trees.empty() && node_count(rules.grammar, answer.trees[0]) <= most_nodes) {
        hover.picture = tree_text(rules.grammar, answer.trees[0]);
    }
    return hover;
}

} // namespace

std::optional<Hover> claim_hover(const Snapshot& snapshot, cfg::Position position, const Wording& say) {
    for (const WrittenClaim& claim : written_claims(snapshot.reading())) {
        const bool has_word = claim.kind == cfg::DirectiveKind::accept || claim.kind == cfg::DirectiveKind::reject;
        if (!has_word || !claim.range.touches(position) || !has_all_its_rules(snapshot.reading())) {
            continue;
        }
        try {
            return word_hover(snapshot, claim, say);
        } catch (const Refusal&) {
            break; // the claim's diagnostic says why
        } catch (const cfg::Exhausted&) {
            break;
        }
    }
    return std::nullopt;
}

} // namespace cfgls
