#include "server/topics/inclusion/inclusion.hpp"

#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/decide/inclusion.hpp"
#include "server/question/typed_input.hpp"
#include "server/topics/inclusion/messages.hpp"
#include "server/topics/prestar/saturation.hpp"

namespace cfgls {

std::optional<cfg::Word> word_outside(const cfg::Grammar& grammar, const cfg::Regex& regex, cfg::Budget& budget) {
    // pre* is cubic in the states, so it pays to minimise.
    return cfg::inclusion_counterexample(
        grammar, cfg::compact(cfg::to_nfa(regex, budget), grammar.terminals().size(), budget), budget);
}

Text inclusion_sentences(const cfg::Grammar& grammar, std::string_view expression,
                         const std::optional<cfg::Word>& counterexample, const Wording& say) {
    return counterexample
               ? fill(say, msg::is_not_subset, {word_formula(grammar, *counterexample), expression_formula(expression)})
               : fill(say, msg::is_subset, {expression_formula(expression)});
}

void add_inclusion_steps(Page& page, const GrammarText& text, std::string_view expression, const cfg::Regex& regex,
                         cfg::Budget& budget, const Wording& say) {
    const cfg::Grammar& grammar = text.grammar();
    const Formulas formulas(text);
    const cfg::Dfa inside =
        cfg::minimize(cfg::determinize(cfg::to_nfa(regex, budget), grammar.terminals().size(), budget), budget);
    const Saturation saturation =
        saturate(grammar, cfg::to_nfa(cfg::complement(inside), budget), grammar.terminal_names(), budget);
    const Text start = formulas.variable(grammar.start());
    const Text name = formula("C");
    page.add(Paragraph{fill(say, msg::subset_why, {expression_formula(expression), in_prestar(start, false, name)})});
    add_saturation(page, saturation, name, formulas, say);
    page.add(Paragraph{fill(say, saturation.holds_start ? msg::start_in_prestar : msg::start_not_in_prestar,
                            {in_prestar(start, saturation.holds_start, name), name})});
}

} // namespace cfgls
