#include "server/topics/membership/sections.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/render/tree_view.hpp"
#include "server/topics/membership/derivations.hpp"
#include "server/topics/membership/membership.hpp"

namespace cfgls {

panel::View parse_section(const PanelQuestion& question) {
    panel::View view;
    if (cfg::trim(question.input).empty()) {
        return view;
    }
    const Snapshot& snapshot = question.snapshot;
    const Wording& say = question.say;
    const AnyGrammar rules = snapshot.rules();
    const Membership answer =
        WordChecker(rules).check(question.input, {.trees = 2, .count = true}, question.budget, say);
    view.add_text(membership_sentences(rules, answer, say));
    add_trees(view, snapshot.grammar(), answer.trees, say);

    const Formulas formulas(snapshot.text());
    List derivations;
    for (const cfg::Tree& tree : answer.trees) {
        derivations.items.push_back(formulas.leftmost_derivation(tree));
    }
    if (!answer.verdict.steps.empty()) {
        derivations = derivation_block(derivation_lines(rules, formulas, rules.start(), answer.verdict.steps));
    }
    view.add(std::move(derivations));
    return view;
}

} // namespace cfgls
