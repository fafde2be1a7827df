// A run is a sequence of moves that suits both the stack and the states. The first is a grammar and
// the second a finite automaton, so the runs are their product. Writing each move as the letter that
// it reads then gives the textbook's grammar of triples.
#include "grammar_core/pushdown/conversions.hpp"

#include "grammar_core/construct/names.hpp"
#include "grammar_core/construct/product.hpp"

namespace cfg {
namespace {

/// From a final state it may go to a new final state, where it pops what is left.
Pushdown with_draining_state(Pushdown automaton) {
    const State drain = add_with_primes(automaton.states, "qf");
    automaton.is_final.push_back(true);
    for (const State state : indices(automaton.states)) {
        for (StackSymbol top = 0; automaton.is_final[state] && top < automaton.stack_symbols.size(); ++top) {
            automaton.moves.push_back({state, none, top, drain});
        }
    }
    return automaton;
}

/// The grammar of the runs that end with an empty stack, in a state that the automaton accepts.
Grammar grammar_of_runs(const Pushdown& automaton, Budget& budget) {
    // The initial state of a finite automaton is 0, so those two exchange their numbers.
    const auto exchanged = [&](State state) {
        const State other = state == 0 ? automaton.initial : state;
        return state == automaton.initial ? 0 : other;
    };
    Nfa control{.accepting = {}};
    NameTable names;
    for (const State state : indices(automaton.states)) {
        names.add(automaton.states[exchanged(state)]);
        control.accepting.push_back(automaton.acceptance == Acceptance::empty_stack ||
                                    automaton.is_final[exchanged(state)]);
    }
    for (const std::uint32_t index : indices(automaton.moves)) {
        const Move& move = automaton.moves[index];
        control.transitions.push_back({exchanged(move.from), Symbol::terminal(index), exchanged(move.to)});
    }
    NameTable letters = automaton.letters;
    const std::uint32_t start = add_with_primes(letters, "S");
    return product_grammar(stack_grammar(automaton), control, names, letters[start], budget);
}

} // namespace

Pushdown pushdown_of_grammar(const Grammar& grammar, Acceptance acceptance) {
    Pushdown automaton{
        .letters = grammar.terminal_names(), .stack_symbols = grammar.variable_names(), .acceptance = acceptance};
    const bool by_state = acceptance == Acceptance::final_state;
    for (const std::string_view name : {"q0", "q1", "q2"}) {
        if (by_state || automaton.states.empty()) {
            automaton.is_final.push_back(automaton.states.add(name) == 2);
        }
    }
    const State working = by_state ? 1 : 0;
    const StackSymbol first_terminal = grammar.variables().size();
    for (const std::string& name : grammar.terminal_names()) {
        add_with_primes(automaton.stack_symbols, name);
    }
    automaton.bottom = by_state ? add_with_primes(automaton.stack_symbols, "Z0") : grammar.start();
    if (by_state) {
        automaton.moves.push_back({0, none, automaton.bottom, working, {grammar.start(), automaton.bottom}});
    }
    for (const RuleId rule : grammar.rules()) {
        automaton.moves.push_back({working, none, grammar.head(rule), working});
        for (const Symbol symbol : grammar.body(rule)) {
            automaton.moves.back().push.push_back(symbol.index() + (symbol.is_terminal() ? first_terminal : 0));
        }
    }
    for (const Terminal terminal : grammar.terminals()) {
        automaton.moves.push_back({working, terminal, first_terminal + terminal, working});
    }
    if (by_state) {
        automaton.moves.push_back({working, none, automaton.bottom, 2});
    }
    return automaton;
}

Grammar stack_grammar(const Pushdown& automaton) {
    GrammarBuilder builder = builder_with_names(automaton.stack_symbols, {});
    for (const std::uint32_t index : indices(automaton.moves)) {
        Body body{Symbol::terminal(builder.terminal("move " + std::to_string(index)))};
        for (const StackSymbol symbol : automaton.moves[index].push) {
            body.push_back(Symbol::variable(symbol));
        }
        builder.add_rule(automaton.moves[index].pop, body);
    }
    return std::move(builder).build(automaton.bottom);
}

PushdownGrammar grammar_of_pushdown(const Pushdown& automaton, Budget& budget) {
    budget.allocate(std::size_t{automaton.states.size()} * automaton.stack_symbols.size() * sizeof(Move));
    const Grammar runs = grammar_of_runs(
        automaton.acceptance == Acceptance::final_state ? with_draining_state(automaton) : automaton, budget);
    GrammarBuilder builder = builder_with_names(runs.variable_names(), automaton.letters);
    std::vector<std::uint32_t> moves;
    for (const RuleId rule : runs.rules()) {
        budget.spend();
        Body body(runs.body(rule).begin(), runs.body(rule).end());
        std::uint32_t move = none;
        if (body.front().is_terminal()) {
            move = body.front().index() < automaton.moves.size() ? body.front().index() : none;
            body.erase(body.begin());
        }
        if (move != none && automaton.moves[move].letter != none) {
            body.insert(body.begin(), Symbol::terminal(automaton.moves[move].letter));
        }
        // The rules come sorted by head, so a rank is the rule's number.
        moves.resize(std::max<std::size_t>(moves.size(), builder.add_rule(runs.head(rule), body) + 1), move);
    }
    return {std::move(builder).build(runs.start()), std::move(moves)};
}

} // namespace cfg
