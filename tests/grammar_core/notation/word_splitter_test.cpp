#include "grammar_core/notation/words/word_splitter.hpp"
#include "tests/grammar_core/parsing/samples.hpp"

namespace cfg::test {
namespace {

/// The pieces with commas: variables as <A>, foreign pieces as name@offset.
std::string split_text(std::string_view rules, std::string_view text, bool as_form = false) {
    const Grammar grammar = grammar_of(rules);
    Budget budget;
    const WordSplit split =
        WordSplitter(grammar.terminal_names(), as_form ? &grammar.variable_names() : nullptr).split(text, budget);
    if (split.ambiguity) {
        return "ambiguous@" + std::to_string(split.ambiguity->offset);
    }
    std::string shown;
    for (const WordPiece& piece : split.pieces) {
        shown += shown.empty() ? "" : ",";
        shown += piece.symbol && piece.symbol->is_variable() ? "<" + piece.name + ">" : piece.name;
        shown += piece.symbol ? "" : "@" + std::to_string(piece.offset);
    }
    return shown;
}

std::string joined_names(const NameTable& names, const Body& body) {
    std::string text;
    for (const Symbol symbol : body) {
        text += names[symbol.index()];
    }
    return text;
}

std::size_t count_cuts(const NameTable& names, const std::string& text) {
    std::vector<std::size_t> ways(text.size() + 1, 0);
    ways[0] = 1;
    for (std::size_t end = 1; end <= text.size(); ++end) {
        for (std::size_t start = 0; start < end; ++start) {
            ways[end] += names.contains(text.substr(start, end - start)) ? ways[start] : 0;
        }
    }
    return ways.back();
}

} // namespace

TEST_CASE("words are split by the terminals") {
    CHECK(split_text("S→id + num", "id+ num+id") == "id,+,num,+,id");
    CHECK(split_text("S→a ab bc", "abc") == "a,bc");
    CHECK(split_text("S→in to into", "into in\u00A0to") == "into,in,to");
    CHECK(split_text("S→a b ab", "a abab") == "ambiguous@2");
    CHECK(split_text("S→a b ab", "'ab'\"a\"b") == "ab,a,b");
    CHECK(split_text("S→it 's ' a", "it's 'a'") == "it,'s,',a,'");
}

TEST_CASE("the empty word has several spellings, unless they are terminals") {
    for (const char* text : {"", " ", "ε", "λ", "''", "\"\"", "Eps", "epsilon", "%empty"}) {
        CHECK(split_text("S→ab", text).empty());
    }
    CHECK(split_text("S→ab", "aεb") == "a,b");
    CHECK(split_text("S→λ x", "λx'x'") == "λ,x,x");
    CHECK(split_text("S→eps", "eps") == "e,p,s");
}

TEST_CASE("foreign pieces are located") {
    CHECK(split_text("S→ab", "aébS") == "a,é@1,b,S@4");
    CHECK(split_text("S→id + été", "id+idx+étés") == "id,+,idx@3,+,étés@7");
    CHECK(split_text("S→ab", "a'x y'b 'a") == "a,x y@1,b,'@8,a");
}

TEST_CASE("an unknown word is not cut into the letters of a dictionary") {
    CHECK(split_text("S→n o t . no not on to ton", "not too t.") == "not,too@4,t,.");
    CHECK(split_text("S→n o t . not", "not too t.") == "not,t,o,o,t,.");
}

TEST_CASE("sentential forms hold variables too") {
    CHECK(split_text("S→a S' b; S'→c", "aS'Sb", true) == "a,<S'>,<S>,b");
    CHECK(split_text("S→a Expr; Expr→a", "<Expr>a 'S'", true) == "<Expr>,a,S@8");
}

TEST_CASE("a split is ambiguous or foreign exactly when there are several cuts or none") {
    for (std::uint32_t seed = 0; seed < 3000; ++seed) {
        Random random(seed);
        const auto letters = [&](std::size_t at_most) {
            std::string text(1 + random.below(at_most), 'a');
            for (char& letter : text) {
                letter = random.one_in(2) ? 'a' : 'b';
            }
            return text;
        };
        NameTable names;
        for (int count = 0; count < 4; ++count) {
            names.add(letters(3));
        }
        const std::string text = letters(8);
        INFO(seed);
        Budget budget;
        const WordSplit split = WordSplitter(names).split(text, budget);
        const std::size_t cuts = names.contains(text) ? 1 : count_cuts(names, text);
        REQUIRE((split.foreign() != nullptr) == (cuts == 0));
        REQUIRE(split.ambiguity.has_value() == (cuts > 1));
        REQUIRE((cuts == 0 || joined_names(names, split.form()) == text));
        if (split.ambiguity) {
            REQUIRE(split.ambiguity->one != split.ambiguity->other);
            REQUIRE(joined_names(names, split.ambiguity->other) == text);
        }
    }
}

TEST_CASE("splitting a long word takes linear time") {
    const Grammar grammar = grammar_of("S→ab");
    for (const char letter : {'a', 'z'}) {
        Budget budget({.steps = 1'000'000});
        CHECK(WordSplitter(grammar.terminal_names()).split(std::string(100'000, letter), budget).word().size() ==
              100'000);
    }
}

} // namespace cfg::test
