#include "grammar_core/notation/cfg/reader.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {
namespace {

std::string describe_lines(const Source& source) {
    std::string text;
    for (const std::uint32_t number : source.lines()) {
        const Line& line = source.line(number);
        for (const Token& token : line.tokens) {
            text += std::to_string(static_cast<int>(token.kind)) + "«" + std::string(line.text_of(token)) + "»";
        }
        text += std::to_string(line.comment) + std::string(line.ending);
    }
    return text;
}

Position random_position(Random& random, const Source& source) {
    const std::uint32_t line = random.below(source.lines().size());
    const std::string& text = source.line(line).text;
    std::uint32_t column = random.below(text.size() + 1);
    while ((static_cast<unsigned char>(text[column]) & 0xC0U) == 0x80U) {
        --column;
    }
    return {line, column};
}

} // namespace

TEST_CASE("any sequence of edits gives what reopening gives") {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        Random random(seed);
        Source source(random_scraps(random, 40));
        for (int edit = 0; edit < 20; ++edit) {
            const Position a = random_position(random, source);
            const Position b = random.one_in(4) ? random_position(random, source) : a;
            const Edit change{{std::min(a, b), std::max(a, b)}, random_scraps(random, 3)};
            const std::string expected = source.text_with({change});
            source.replace(change.range, change.text);
            INFO(expected);
            REQUIRE(source.text() == expected);
            REQUIRE(source.size() == expected.size());
            REQUIRE(describe_lines(source) == describe_lines(Source(expected)));
            REQUIRE(read(source).grammar == read(expected).grammar);
        }
    }
}

TEST_CASE("an edit lexes only the lines that it touches") {
    const Source before("S -> aT\nT -> b\nU -> c # d\n");
    Source after = before;
    after.replace(range_on(1, 5, 6), "x\nV -> y");
    CHECK(&after.line(0) == &before.line(0));
    CHECK(&after.line(3) == &before.line(2));

    after.replace(range_on(1, 5, 6), "'x'");
    CHECK(after.line(3).comment == 7);
}

TEST_CASE("positions past the end stand for the end") {
    Source source("S -> a\nT -> b");
    source.replace({{0, 99}, {0, 100}}, "b");
    source.replace({{7, 0}, {9, 0}}, "c");
    CHECK(source.text() == "S -> ab\nT -> bc");
}

TEST_CASE("the census follows the edits and the marks") {
    Source source("%start S\nS -> a* ;\nT : ''");
    CHECK(source.census().has_bare("*"));
    CHECK(source.census().terminated == 1);
    source.add_marks(1, {{MarkKind::ornament, 6, 7}});
    CHECK_FALSE(source.census().has_bare("*"));
    source.clear_marks();
    source.replace({{0, 0}, {1, 0}}, "U → é\n");
    CHECK(source.census().has_bare("*"));
    CHECK(source.census().has_bare("é"));
    CHECK(source.census().directives == 0);
    CHECK(source.census().with_arrow == 3);
    CHECK(source.census().with_real_arrow == 2);
    CHECK(source.census().with_empty_quotes == 1);
}

} // namespace cfg::test
