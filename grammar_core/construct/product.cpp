#include "grammar_core/construct/product.hpp"

#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/automata/prestar.hpp"
#include "grammar_core/construct/names.hpp"
#include "grammar_core/model/sequence_table.hpp"
#include "grammar_core/transform/fresh_names.hpp"
#include "grammar_core/transform/transformations.hpp"

namespace cfg {
namespace {

/// A body with k variables gives up to |Q|ᵏ⁺¹ rules, so the end of a longer one goes to a new variable.
Grammar with_few_variables_in_bodies(const Grammar& grammar, std::size_t at_most) {
    GrammarBuilder builder = builder_with_names_of(grammar);
    FreshNames fresh(grammar, nullptr);
    for (const RuleId rule : grammar.rules()) {
        const BodyView whole = grammar.body(rule);
        auto left = static_cast<std::size_t>(
            std::count_if(whole.begin(), whole.end(), [](Symbol symbol) { return symbol.is_variable(); }));
        Variable head = grammar.head(rule);
        Body body;
        std::size_t taken = 0;
        for (const Symbol symbol : whole) {
            if (symbol.is_variable() && taken + 1 == at_most && left > 1) {
                const Variable rest = builder.variable(fresh.numbered(grammar.variable_name(grammar.head(rule))));
                builder.add_rule(std::exchange(head, rest), concat(body, Symbol::variable(rest)));
                body.clear();
                taken = 0;
            }
            body.push_back(symbol);
            taken += symbol.is_variable() ? 1U : 0U;
            left -= symbol.is_variable() ? 1U : 0U;
        }
        builder.add_rule(head, body);
    }
    return std::move(builder).build(grammar.start());
}

/// Without the signs that cannot stand between angle brackets.
std::string fit_for_brackets(std::string name) {
    for (const std::string_view sign : {"<", ">", "|", "⟨", "⟩"}) {
        for (std::size_t at = name.find(sign); at != std::string::npos; at = name.find(sign, at)) {
            name.replace(at, sign.size(), "_");
        }
    }
    return name;
}

class ProductMaker {
public:
    ProductMaker(const Grammar& grammar, const Nfa& automaton, const NameTable& state_names, Budget& budget)
        : grammar_(grammar), saturated_(prestar(grammar, automaton, budget)), state_names_(state_names),
          budget_(budget), builder_(builder_with_names({}, grammar.terminal_names())) {
        std::sort(saturated_.transitions.begin(), saturated_.transitions.end(),
                  [](const Transition& a, const Transition& b) {
                      return std::tie(a.from, a.letter, a.to) < std::tie(b.from, b.letter, b.to);
                  });
    }

    Grammar run(std::string_view start_name) && {
        triples_.add({}, budget_);
        builder_.variable(names_[names_.add(start_name)]);
        for (const Transition& whole : leaving(0, Symbol::variable(grammar_.start()))) {
            if (saturated_.accepting[whole.to]) {
                builder_.add_rule(0, Body{triple(0, grammar_.start(), whole.to)});
            }
        }
        for (Variable head = 1; head < triples_.size(); ++head) {
            const SequenceTable::Sequence parts = triples_[head];
            for (const RuleId rule : grammar_.rules_of(parts[1])) {
                for (const Path& path : paths(parts[0], grammar_.body(rule))) {
                    if (path.back() == parts[2]) {
                        add_rule(head, grammar_.body(rule), path);
                    }
                }
            }
        }
        return std::move(builder_).build(0);
    }

private:
    /// The states before and after each variable of a body, then the state at its end.
    using Path = std::vector<State>;

    std::span<const Transition> leaving(State from, Symbol letter) const {
        const auto [first, last] =
            std::equal_range(saturated_.transitions.begin(), saturated_.transitions.end(), Transition{from, letter},
                             [](const Transition& a, const Transition& b) {
                                 return std::tie(a.from, a.letter) < std::tie(b.from, b.letter);
                             });
        return std::span(saturated_.transitions)
            .subspan(static_cast<std::size_t>(first - saturated_.transitions.begin()),
                     static_cast<std::size_t>(last - first));
    }

    std::vector<Path> paths(State from, BodyView body) const {
        BudgetShare share(budget_, Budget::all_steps); // to get the memory back
        std::vector<Path> found{{from}};
        for (const Symbol symbol : body) {
            for (const Path& path : std::exchange(found, {})) {
                for (const Transition& step : leaving(path.back(), symbol)) {
                    share.spend(path.size());
                    share.allocate(symbol.is_variable() ? 4 * sizeof(Path) : 0);
                    Path& longer = found.emplace_back(path);
                    longer.resize(path.size() + (symbol.is_variable() ? 2 : 0), step.to);
                    longer.back() = step.to;
                }
            }
            sort_without_repeats(found);
        }
        return found;
    }

    Symbol triple(State from, Variable variable, State to) {
        const Variable index = triples_.add({from, variable, to}, budget_);
        if (index == names_.size()) {
            const std::string name =
                state_names_[from] + "," + grammar_.variable_name(variable) + "," + state_names_[to];
            builder_.variable(names_[add_with_primes(names_, fit_for_brackets(name))]);
        }
        return Symbol::variable(index);
    }

    void add_rule(Variable head, BodyView pattern, const Path& path) {
        budget_.spend(1 + pattern.size());
        size_ += 1 + pattern.size();
        if (size_ > default_max_size) {
            throw Exhausted(Resource::result_size);
        }
        Body body(pattern.begin(), pattern.end());
        std::size_t at = 0;
        for (Symbol& symbol : body) {
            if (symbol.is_variable()) {
                symbol = triple(path[at], symbol.index(), path[at + 1]);
                at += 2;
            }
        }
        builder_.add_rule(head, body);
    }

    const Grammar& grammar_;
    Nfa saturated_;
    const NameTable& state_names_;
    Budget& budget_;
    GrammarBuilder builder_;
    SequenceTable triples_; // numbered like the variables of the result
    NameTable names_;
    std::size_t size_ = 0;
};

} // namespace

Grammar product_grammar(const Grammar& grammar, const Nfa& automaton, const NameTable& state_names,
                        std::string_view start_name, Budget& budget) {
    constexpr std::uint32_t few_states = 6;
    const Grammar cut = with_few_variables_in_bodies(grammar, automaton.states().size() <= few_states ? 3 : 2);
    return ProductMaker(cut, automaton, state_names, budget).run(start_name);
}

Grammar intersection_of(const Grammar& grammar, const Nfa& automaton, Budget& budget) {
    const Nfa small = compact(automaton, grammar.terminals().size(), budget);
    NameTable state_names;
    for (const State state : small.states()) {
        state_names.add("q" + std::to_string(state));
    }
    return product_grammar(grammar, small, state_names, grammar.variable_name(grammar.start()), budget);
}

} // namespace cfg
