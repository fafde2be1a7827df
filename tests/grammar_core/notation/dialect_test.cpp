#include "grammar_core/notation/cfg/reader.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {
namespace {

template <typename Visit> void for_each_decision(Dialect& dialect, const Visit& visit) {
    // This stops compiling when the dialect gains a decision.
    auto& [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, aa, ab, ac, ad] = dialect;
    std::apply([&](auto&... decision) { (visit(decision), ...); },
               std::tie(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, aa, ab, ac, ad));
}

Dialect all_pinned(Dialect dialect) {
    for_each_decision(dialect, [](auto& decision) { decision.pin(*decision); });
    return dialect;
}

/// Reads the text again, with the runner-up of one decision.
template <typename Value> Reading second_reading(std::string_view text, Decision<Value> Dialect::* decision) {
    const Reading first = read(text);
    REQUIRE((first.dialect.*decision).runner_up());
    CHECK(first.guesses.size() + first.problems.size() > 0);
    Dialect given;
    (given.*decision).pin((first.dialect.*decision).runner_up().value().value);
    return read_in_dialect(Source(text), given);
}

} // namespace

TEST_CASE("a decision keeps its clues and its strongest rival, until it is pinned") {
    Decision<char> sign('a');
    sign.take('b', {3, range_on(1, 0, 1)});
    sign.doubt('c', {2, range_on(2, 0, 1)});
    sign.doubt('d', {1, range_on(3, 0, 1)});
    CHECK((*sign == 'b' && sign.clues().count == 3 && sign.runner_up().value().value == 'c'));
    sign.take('c', {5, {}});
    CHECK(sign.runner_up().value().value == 'b');
    sign.pin('e');
    sign.take('f', {9, {}});
    sign.doubt('g', {9, {}});
    sign.pin('h');
    CHECK((*sign == 'e' && !sign.runner_up()));
}

TEST_CASE("the dialect says what was decided, and where the file shows it") {
    const Dialect dialect = read("// sums\nsum ::= sum '+' 'n'\n  | 'n' ;").dialect;
    CHECK(*dialect.arrow == "::=");
    CHECK(dialect.arrow.clues().first == range_on(1, 4, 7));
    CHECK(*dialect.terminator == ";");
    CHECK(dialect.terminator.clues().first == range_on(2, 8, 9));
    CHECK(*dialect.quotes_terminals);
    CHECK(*dialect.symbols == SymbolStyle::words);
    CHECK(read("%symbols words\nS -> ab").dialect.symbols.is_pinned());
    CHECK_FALSE(*read("[metadata]\nname = demo").dialect.is_grammar);
}

TEST_CASE("a runner-up, once pinned, gives the other reading and raises no more doubt") {
    const auto check = [](const Reading& reading, std::string_view expected) {
        CHECK(show(reading.grammar) == expected);
        CHECK(reading.problems.empty());
        CHECK(reading.guesses.empty());
    };
    check(second_reading("S -> aSb | e", &Dialect::empty_word), "S→a S b|ε");
    check(second_reading("S > aSb | c", &Dialect::arrow), "S→a S b|c");
    check(second_reading("S -> aSb / c", &Dialect::bar), "S→a S b|c");
    check(second_reading("S -> aT.\nT -> b.", &Dialect::terminator), "S→a T; T→b");
    check(second_reading("T -> a\nS -> TT", &Dialect::start), "S→T T; T→a");
}

TEST_CASE("a text and its dialect, written down, give the same reading") {
    for (std::uint32_t seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        const std::string text = random_scraps(random, 30);
        INFO(text);
        const Reading free = read(text);
        const Reading pinned = read_in_dialect(Source(text), all_pinned(free.dialect));
        REQUIRE(show(pinned.grammar) == show(free.grammar));
        REQUIRE(pinned.unread_lines == free.unread_lines);
        REQUIRE(pinned.problems.size() == free.problems.size());
    }
}

TEST_CASE("no reading depends on the length of the file") {
    const std::string padding(600, '\n');
    const Reading titled = read("Note: two rules\nS -> aS | b" + padding);
    CHECK(show(titled.grammar) == "S→a S|b");
    CHECK(show(read("Rest: b\nS -> a Rest" + padding).grammar) == "Rest→b; S→a Rest");
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        Random random(seed);
        const std::string text = (seed % 2 == 0 ? "Note: " : "") + random_scraps(random, 30) + "\n";
        INFO(text);
        const Reading short_one = read(text);
        const Reading long_one = read(text + padding);
        REQUIRE(show(long_one.grammar) == show(short_one.grammar));
        REQUIRE(long_one.problems.size() == short_one.problems.size());
        REQUIRE(long_one.guesses.size() == short_one.guesses.size());
    }
}

} // namespace cfg::test
