#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/analysis/recursion.hpp"
#include "grammar_core/analysis/shortest.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

namespace cfg::test {
namespace {

using enum Pattern::Gap;
constexpr std::uint32_t sample_count = 2000;

TerminalSet first_by_definition(const Grammar& grammar, BodyView body) {
    TerminalSet first;
    for (const Terminal terminal : grammar.terminals()) {
        if (derives_match(grammar, body, {nothing, {Symbol::terminal(terminal)}, anything})) {
            first.insert(terminal);
        }
    }
    return first;
}

TerminalSet follow_by_definition(const Grammar& grammar, Variable variable) {
    TerminalSet follow;
    const Symbol symbol = Symbol::variable(variable);
    for (const Terminal terminal : grammar.terminals()) {
        if (derives_match(grammar, grammar.start(), {anything, {symbol, Symbol::terminal(terminal)}, anything})) {
            follow.insert(terminal);
        }
    }
    if (derives_match(grammar, grammar.start(), {anything, {symbol}, nothing})) {
        follow.insert(end_of_input);
    }
    return follow;
}

std::string names_of(const Grammar& grammar, const TerminalSet& set) {
    std::string text;
    for (const Terminal terminal : set.members()) {
        text += terminal == end_of_input ? "$" : grammar.terminal_name(terminal);
    }
    return text;
}

} // namespace

TEST_CASE("nullable, productive, reachable and useful variables follow their definitions") {
    for (std::uint32_t seed = 0; seed < sample_count; ++seed) {
        const Grammar grammar = random_grammar(seed, {.variables = 6});
        INFO(show(grammar));
        const VariableSet productive = productive_variables(grammar);
        for (const Variable variable : grammar.variables()) {
            const Body alone{Symbol::variable(variable)};
            REQUIRE(nullable_variables(grammar).contains(variable) == derives_match(grammar, variable, {}));
            REQUIRE(productive.contains(variable) == derives_match(grammar, variable, {terminals}));
            REQUIRE(reachable_variables(grammar).contains(variable) ==
                    derives_match(grammar, grammar.start(), {anything, alone, anything}));
            REQUIRE(useful_variables(grammar, productive).contains(variable) ==
                    (productive.contains(variable) &&
                     derives_match(grammar, grammar.start(), {terminals, alone, terminals})));
        }
    }
}

TEST_CASE("FIRST and FOLLOW follow their definitions, in one pass or by rounds") {
    for (std::uint32_t seed = 0; seed < sample_count; ++seed) {
        const Grammar grammar = random_grammar(seed, {.variables = 5});
        INFO(show(grammar));
        FirstFollowRounds rounds;
        const FirstFollow sets(grammar, seed % 2 == 0 ? &rounds : nullptr);
        for (const Variable variable : grammar.variables()) {
            REQUIRE(sets.first(variable) == first_by_definition(grammar, Body{Symbol::variable(variable)}));
            REQUIRE(sets.follow(variable) == follow_by_definition(grammar, variable));
        }
    }
}

TEST_CASE("the LL(1) conflicts are the cells with two rules") {
    for (std::uint32_t seed = 0; seed < sample_count; ++seed) {
        const Grammar grammar = random_grammar(seed);
        INFO(show(grammar));
        std::map<std::pair<Variable, Terminal>, std::size_t> expected;
        for (const RuleId rule : grammar.rules()) {
            TerminalSet columns = first_by_definition(grammar, grammar.body(rule));
            if (derives_match(grammar, grammar.body(rule), {})) {
                columns.insert_all(follow_by_definition(grammar, grammar.head(rule)));
            }
            for (const Terminal terminal : columns.members()) {
                ++expected[{grammar.head(rule), terminal}];
            }
        }
        std::erase_if(expected, [](const auto& cell) { return cell.second < 2; });

        const FirstFollow sets(grammar);
        decltype(expected) found;
        for (const Ll1Conflict& conflict : ll1_conflicts(grammar, sets)) {
            for (const Terminal terminal : conflict.lookaheads.members()) {
                found[{conflict.variable, terminal}] = ll1_cell(grammar, sets, conflict.variable, terminal).size();
            }
        }
        REQUIRE(found == expected);
    }
}

TEST_CASE("the listed cycles cover exactly the left-recursive and the cyclic variables") {
    for (std::uint32_t seed = 0; seed < sample_count; ++seed) {
        const Grammar grammar = random_grammar(seed, {.variables = 5});
        INFO(show(grammar));
        const VariableSet nullable = nullable_variables(grammar);
        for (const Pattern::Gap rest : {anything, nothing}) {
            std::set<Variable> expected;
            for (const RuleId rule : grammar.rules()) {
                if (derives_match(grammar, grammar.body(rule),
                                  {nothing, {Symbol::variable(grammar.head(rule))}, rest})) {
                    expected.insert(grammar.head(rule));
                }
            }
            std::set<Variable> found;
            const Graph graph = rest == anything ? left_corner_graph(grammar, nullable) : unit_graph(grammar, nullable);
            for (const auto& cycle : covering_cycles(graph, 100)) {
                for (const std::uint32_t step : indices(cycle)) {
                    REQUIRE(cycle[step].to == cycle[(step + 1) % cycle.size()].from);
                    found.insert(cycle[step].from);
                }
            }
            REQUIRE(found == expected);
        }
    }
}

TEST_CASE("a shortest word comes with its tree, and no word is shorter") {
    for (std::uint32_t seed = 0; seed < sample_count; ++seed) {
        const Grammar grammar = random_grammar(seed);
        INFO(show(grammar));
        const ShortestWords shortest(grammar);
        const Body start{Symbol::variable(grammar.start())};
        const Length length = shortest.length(start);
        REQUIRE((length != no_length) == derives_match(grammar, start, {terminals}));
        if (length <= 5) {
            Tree tree;
            Budget budget;
            shortest.append_trees(start, tree, budget);
            REQUIRE(is_derivation_of(grammar, tree, yield(grammar, tree)));
            REQUIRE(yield(grammar, tree).size() == length);
            REQUIRE((length == 0 || words_up_to(grammar, length - 1).empty()));
        }
    }
}

TEST_CASE("FIRST and FOLLOW where memoised searches go wrong") {
    const Grammar nullable_left = grammar_of("S→ABC; A→a; B→BbC|ε; C→cA");
    CHECK(names_of(nullable_left, FirstFollow(nullable_left).first(2)) == "b");
    const Grammar mutual = grammar_of("A→E,; E→iT|ε; T→+E|ε");
    CHECK(names_of(mutual, FirstFollow(mutual).follow(2)) == ",");
    const Grammar unreachable = grammar_of("S→a; U→Sb");
    CHECK(names_of(unreachable, FirstFollow(unreachable).follow(0)) == "$");
}

TEST_CASE("the LL(1) table at the end of input") {
    const Grammar optional = grammar_of("S→A; A→a|ε");
    CHECK(names_of(optional, lookaheads(optional, FirstFollow(optional), 0)) == "a$");
    const Grammar two_ways = grammar_of("S→A|B; A→ε; B→ε");
    CHECK(names_of(two_ways, ll1_conflicts(two_ways, FirstFollow(two_ways)).at(0).lookaheads) == "$");
    const Grammar ll1 = grammar_of("S→AaAb|BbBa; A→ε; B→ε");
    CHECK(ll1_conflicts(ll1, FirstFollow(ll1)).empty());
}

TEST_CASE("left recursion hides behind a nullable variable") {
    const Grammar hidden = grammar_of("S→ASb|c; A→a|ε");
    CHECK(has_hidden_left_recursion(hidden, nullable_variables(hidden)));
    const Grammar direct = grammar_of("S→Sb|c");
    CHECK_FALSE(has_hidden_left_recursion(direct, nullable_variables(direct)));
}

} // namespace cfg::test
