#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/graph.hpp"
#include "grammar_core/model/terminal_set.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

#include <set>

namespace cfg::test {

TEST_CASE("rules are a set, grouped by head in the order given") {
    CHECK(show(grammar_of("S→aA|b; A→ε; S→b|A")) == "S→a A|b|A; A→ε");
    CHECK(same_rules(grammar_of("S→a|A; A→b"), grammar_of("S→A; A→b; S→a")));
    CHECK_FALSE(same_rules(grammar_of("S→a|A; A→b"), grammar_of("S→a|A; A→a")));
}

TEST_CASE("terminal sets behave like std::set") {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        Random random(seed);
        std::array<TerminalSet, 2> sets;
        std::array<std::set<Terminal>, 2> expected;
        for (std::uint32_t count = random.below(60); count > 0; --count) {
            const Terminal terminal = random.one_in(20) ? end_of_input : random.below(400);
            sets.at(count % 2).insert(terminal);
            expected.at(count % 2).insert(terminal);
        }
        std::vector<Terminal> common;
        std::set_intersection(expected[0].begin(), expected[0].end(), expected[1].begin(), expected[1].end(),
                              std::back_inserter(common));
        REQUIRE(sets[0].intersection(sets[1]).members() == common);
        sets[0].insert_all(sets[1]);
        expected[0].merge(expected[1]);
        REQUIRE(sets[0].members() == std::vector(expected[0].begin(), expected[0].end()));
    }
}

TEST_CASE("a cycle of 200,000 nodes is one component, with no deep recursion") {
    constexpr std::uint32_t count = 200'000;
    std::vector<Graph::Edge> edges;
    for (const std::uint32_t node : Indices(0, count)) {
        edges.push_back({node, (node + 1) % count, 0});
    }
    const Graph graph(count, edges);
    const Components components(graph);
    CHECK(components.all().size() == 1);
    CHECK(shortest_cycle(graph, components, edges[0]).size() == count);
}

TEST_CASE("a budget stops for memory, time and cancellation") {
    const std::atomic<bool> cancelled = true;
    CHECK_THROWS_AS(Budget({.bytes = 10}).allocate(11), Exhausted);
    CHECK_THROWS_AS(Budget({.seconds = 0}).spend(), Exhausted);
    CHECK_THROWS_AS(Budget({.cancelled = &cancelled}).spend(), Exhausted);
    CHECK_NOTHROW(Budget().spend(1'000'000));
}

} // namespace cfg::test
