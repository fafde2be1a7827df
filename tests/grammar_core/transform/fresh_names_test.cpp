#include "grammar_core/transform/fresh_names.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

namespace cfg::test {

TEST_CASE("fresh names avoid variables, terminals and reserved names") {
    NameTable reserved;
    reserved.add("S''");
    FreshNames names(grammar_of("S→SS|a|x z1; S'→b; Z1→c; X_a→d"), &reserved);
    CHECK(names.primed("S") == "S'''");
    CHECK(names.primed("S'") == "S1");
    CHECK(names.numbered("Z") == "Z2");
    CHECK(names.numbered("z") == "z2");
    CHECK(names.subscripted("X", "a") == "X_a'");
    CHECK(names.primed("item list") == "item list'");
}

TEST_CASE("subscripts hold only letters, digits and underscores") {
    FreshNames names(grammar_of("S→a"), nullptr);
    CHECK(names.subscripted("X", "(") == "X_lpar");
    CHECK(names.subscripted("X", "<=") == "X_lteq");
    CHECK(names.subscripted("X", "×") == "X_times");
    CHECK(names.subscripted("X", "é") == "X_é");
    CHECK(names.subscripted("X", "♥") == "X1");
    CHECK(names.subscripted("X", std::string(100, 'a')) == "X2");
    CHECK(names.subscripted("A'", "B'") == "A_B");
}

TEST_CASE("fresh names do not capture symbols written without spaces") {
    CHECK(FreshNames(grammar_of("S→A1|1A; A→a|ε"), nullptr).numbered("A") == "A_1");
    CHECK(FreshNames(grammar_of("S→S'|a"), nullptr).primed("S") == "S1");
    CHECK(FreshNames(grammar_of("S→Z10 0; Z10→a"), nullptr).numbered("Z") == "Z_1");
}

TEST_CASE("thousands of fresh names stay short and are never another name followed by a digit") {
    FreshNames names(grammar_of("S→0123456789"), nullptr);
    NameTable made;
    for (int count = 0; count < 5000; ++count) {
        made.add(names.primed("S"));
    }
    CHECK(made.size() == 5000);
    CHECK(std::none_of(made.begin(), made.end(), [&](const std::string& name) {
        const bool ends_in_digit = name.back() >= '0' && name.back() <= '9';
        return name.size() > 7 || (ends_in_digit && made.contains(name.substr(0, name.size() - 1)));
    }));
}

} // namespace cfg::test
