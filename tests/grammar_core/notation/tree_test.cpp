#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {

TEST_CASE("every line has a role") {
    using enum LineRole;
    Source source("%start S\n// none\nS -> a\n  | b\nwhat is this?");
    Dialect dialect;
    CHECK(read_tree(source, dialect).roles == std::vector{declaration, blank, head, continuation, unread});
}

TEST_CASE("any text keeps all its characters, and the marks of an earlier reading leave no trace") {
    for (std::uint32_t seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        const std::string text = random_scraps(random, 30);
        const std::string more = random_scraps(random, 4);
        INFO(text << "\nthen " << more);
        Source source = read(text).source;
        REQUIRE(source.text() == text);
        source.replace({source.all().end, source.all().end}, more);
        const Reading again = read(source);
        const Reading fresh = read(text + more);
        REQUIRE(again.grammar == fresh.grammar);
        REQUIRE(again.problems.size() == fresh.problems.size());
        REQUIRE(again.guesses.size() == fresh.guesses.size());
    }
}

} // namespace cfg::test
