#include "grammar_core/analysis/variable_sets.hpp"
#include "grammar_core/automata/prestar_questions.hpp"
#include "grammar_core/parsing/earley.hpp"
#include "tests/grammar_core/parsing/samples.hpp"

namespace cfg::test {
namespace {

using Relation = std::set<std::tuple<State, Symbol, State>>;

std::set<State> states_reached(const Relation& relation, State start, BodyView body) {
    std::set<State> current{start};
    for (const Symbol symbol : body) {
        const std::set<State> before = std::exchange(current, {});
        for (const auto& [from, letter, to] : relation) {
            if (letter == symbol && before.contains(from)) {
                current.insert(to);
            }
        }
    }
    return current;
}

Relation after_one_round(const Grammar& grammar, const Relation& relation, Indices states) {
    Relation next = relation;
    for (const RuleId rule : grammar.rules()) {
        for (const State from : states) {
            for (const State to : states_reached(relation, from, grammar.body(rule))) {
                next.emplace(from, Symbol::variable(grammar.head(rule)), to);
            }
        }
    }
    return next;
}

std::vector<Variable> sorted_members(const VariableSet& set) {
    const std::set<Variable> members(set.members().begin(), set.members().end());
    return {members.begin(), members.end()};
}

} // namespace

TEST_CASE("the rounds of pre* are those of the plain algorithm") {
    for (std::uint32_t seed = 0; seed < 500; ++seed) {
        const Grammar grammar = random_grammar(seed);
        INFO(show(grammar));
        Random random(seed);
        Nfa automaton{.accepting = std::vector<bool>(4)};
        Relation relation;
        for (int count = 0; count < 7; ++count) {
            const Symbol letter =
                random.one_in(6) ? Symbol::variable(random.below(4)) : Symbol::terminal(random.below(3));
            automaton.transitions.push_back({random.below(4), letter, random.below(4)});
            relation.emplace(automaton.transitions.back().from, letter, automaton.transitions.back().to);
        }
        Budget budget;
        SaturationRounds rounds;
        prestar(grammar, automaton, budget, &rounds);
        for (const std::vector<AddedTransition>& round : rounds) {
            const Relation before = relation;
            for (const auto& [added, rule, path] : round) {
                REQUIRE(relation.emplace(added.from, added.letter, added.to).second);
                REQUIRE((path.front() == added.from && path.back() == added.to));
                for (const std::uint32_t at : indices(grammar.body(rule))) {
                    REQUIRE(before.contains({path.at(at), grammar.body(rule)[at], path.at(at + 1)}));
                }
            }
            REQUIRE(relation == after_one_round(grammar, before, automaton.states()));
        }
        REQUIRE(relation == after_one_round(grammar, relation, automaton.states()));
    }
}

TEST_CASE("pre*, Earley and brute force agree") {
    for (std::uint32_t seed = 0; seed < 400; ++seed) {
        const Grammar grammar = random_grammar(seed, {.terminals = 2});
        INFO(show(grammar));
        Budget budget;
        const std::set<std::string> language = words_up_to(grammar, 4);
        const EarleyParser parser(grammar);
        for (const Word& word : all_words(grammar, 4)) {
            const bool expected = language.contains(spell(grammar, word));
            REQUIRE(accepts_by_prestar(grammar, word, budget) == expected);
            REQUIRE(parser.accepts(word, budget) == expected);
        }
        REQUIRE_FALSE(accepts_by_prestar(grammar, {none}, budget));
        const VariableSet productive = productive_variables(grammar);
        REQUIRE(nullable_by_prestar(grammar, budget) == sorted_members(nullable_variables(grammar)));
        REQUIRE(productive_by_prestar(grammar, budget) == sorted_members(productive));
        REQUIRE(useful_by_prestar(grammar, budget) == sorted_members(useful_variables(grammar, productive)));
    }
}

} // namespace cfg::test
