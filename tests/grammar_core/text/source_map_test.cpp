#include "grammar_core/text/source_map.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

namespace cfg::test {
namespace {

/// Line 3 of the host is `  S &\to aS`, and line 4 is `  | b`.
SourceMap map_of_two_rows() {
    SourceMap map;
    map.copy("S ", {3, 2});
    map.substitute("->", range_on(3, 5, 8));
    map.copy(" aS", {3, 8});
    map.break_line("\n", {{3, 11}, {4, 2}});
    map.copy("| b", {4, 2});
    return map;
}

} // namespace

TEST_CASE("a range maps to the text that it came from") {
    const SourceMap map = map_of_two_rows();
    CHECK(map.text() == "S -> aS\n| b");
    CHECK(map.to_host(range_on(0, 6, 7)) == range_on(3, 10, 11));
    CHECK(map.to_host(range_on(0, 3, 4)) == range_on(3, 5, 8));
    CHECK(map.to_host({{0, 0}, {1, 3}}) == Range{{3, 2}, {4, 5}});
    CHECK(map.to_host(range_on(1, 0, 0)) == range_on(4, 2, 2));
    CHECK(map.from_host({3, 6}) == Position{0, 2});
    CHECK_FALSE(map.from_host({2, 0}));
    CHECK_FALSE(map.from_host({4, 6}));
    CHECK(SourceMap::identity().to_host(range_on(7, 1, 2)) == range_on(7, 1, 2));
}

TEST_CASE("an edit neither cuts what was substituted nor destroys what was left out") {
    const SourceMap map = map_of_two_rows();
    CHECK(map.edit_in_host({range_on(0, 2, 7), "x"}).value().range == range_on(3, 5, 11));
    CHECK(map.edit_in_host({{{0, 7}, {1, 3}}, ""}).value().range == Range{{3, 11}, {4, 5}});
    CHECK_FALSE(map.edit_in_host({range_on(0, 3, 3), "x"}));
    CHECK_FALSE(map.edit_in_host({range_on(0, 3, 6), "x"}));
    CHECK_FALSE(map.edit_in_host({range_on(0, 0, 4), "x"}));
}

TEST_CASE("each character maps to the origin that was noted beside it") {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        INFO(seed);
        Random random(seed);
        SourceMap map;
        std::vector<std::pair<Range, Range>> origins;
        Position inner;
        Position host{random.below(3), 0};
        for (int part = 0; part < 12; ++part) {
            host.column += random.below(2);
            const std::string text(1 + random.below(3), 'x');
            const bool is_copied = random.one_in(2);
            const Range original = range_on(host.line, host.column, host.column + (is_copied ? text.size() : 2));
            is_copied ? map.copy(text, host) : map.substitute(text, original);
            for (std::size_t at = 0; at < text.size(); ++at, ++inner.column) {
                origins.emplace_back(range_on(inner.line, inner.column, inner.column + 1),
                                     is_copied ? range_on(host.line, host.column + at, host.column + at + 1)
                                               : original);
            }
            host = original.end;
            if (random.one_in(4)) {
                const Position next{host.line + 1, random.below(3)};
                map.break_line("\n", {host, next});
                host = next;
                inner = {inner.line + 1, 0};
            }
        }
        for (const auto& [character, origin] : origins) {
            REQUIRE(map.to_host(character) == origin);
            const Position back = map.from_host(origin.end).value();
            REQUIRE(map.to_host({character.begin, back}) == origin);
        }
    }
}

} // namespace cfg::test
