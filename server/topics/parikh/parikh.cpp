#include "server/topics/parikh/parikh.hpp"

#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/automata/parikh.hpp"
#include "server/render/messages.hpp"
#include "server/topics/parikh/messages.hpp"

namespace cfgls {
namespace {

Text vector_formula(const cfg::ParikhVector& counts) {
    std::vector<std::string> numbers(counts.size());
    std::transform(counts.begin(), counts.end(), numbers.begin(),
                   [](std::uint32_t count) { return std::to_string(count); });
    return formula("(" + join(numbers, ", ") + ")");
}

/// "(1, 0) + n(1, 1), n ∈ ℕ"
Text linear_formula(const cfg::LinearSet& linear) {
    std::vector<Text> terms;
    std::vector<Text> factors;
    if (linear.periods.empty() || linear.base != cfg::ParikhVector(linear.base.size(), 0)) {
        terms.push_back(vector_formula(linear.base));
    }
    for (const cfg::ParikhVector& period : linear.periods) {
        factors.push_back(formula("n" + (linear.periods.size() == 1 ? "" : subscript(factors.size() + 1))));
        terms.push_back(factors.back() + vector_formula(period));
    }
    return join(terms, formula(" + ")) +
           (factors.empty() ? Text() : ",  " + join(factors, formula(", ")) + formula(" ∈ ℕ"));
}

} // namespace

ParikhAnswer find_parikh_image(const cfg::Grammar& grammar, cfg::Budget& budget) {
    ParikhAnswer answer{{grammar.terminal_names().begin(), grammar.terminal_names().end()},
                        cfg::parikh_image(grammar, budget)};
    std::sort(answer.terminals.begin(), answer.terminals.end());
    cfg::NameTable sorted;
    for (const std::string& name : answer.terminals) {
        sorted.add(name);
    }
    const auto reorder = [&](cfg::ParikhVector& counts) {
        const cfg::ParikhVector before = counts;
        for (const cfg::Terminal terminal : grammar.terminals()) {
            counts[sorted.find(grammar.terminal_name(terminal))] = before[terminal];
        }
    };
    for (cfg::LinearSet& linear : answer.image) {
        reorder(linear.base);
        std::for_each(linear.periods.begin(), linear.periods.end(), reorder);
    }
    const cfg::Nfa plain = cfg::parikh_automaton(answer.image, budget);
    const cfg::Nfa minimal = cfg::compact(plain, sorted.size(), budget);
    answer.automaton = diagram_of(minimal.states().size() <= plain.states().size() ? minimal : plain, sorted);
    return answer;
}

Page parikh_page(const ParikhAnswer& answer, const Wording& say) {
    if (answer.image.empty()) {
        return {{}, {Paragraph{say(msg::parikh_is_empty)}}};
    }
    std::vector<Text> terminals(answer.terminals.size());
    std::transform(answer.terminals.begin(), answer.terminals.end(), terminals.begin(), terminal_formula);
    List sets{std::vector<Text>(answer.image.size())};
    std::transform(answer.image.begin(), answer.image.end(), sets.items.begin(), linear_formula);
    Page page;
    page.add(Paragraph{fill(say, msg::parikh_vectors, {formula("(") + join(terminals, formula(", ")) + formula(")")})});
    page.add(std::move(sets));
    page.add(Paragraph{say(msg::table_legend) + " " + say(msg::parikh_automaton)});
    add_diagram(page, answer.automaton, say);
    return page;
}

} // namespace cfgls
