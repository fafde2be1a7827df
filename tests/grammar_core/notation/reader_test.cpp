#include "grammar_core/edit/pin.hpp"
#include "grammar_core/text/encoding.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {

TEST_CASE("grammars are read as their authors mean, without a remark") {
    const auto [text, expected] = GENERATE(table<std::string, std::string>({
        {"S → AB | CA | BD", "S→<A> <B>|<C> <A>|<B> <D>"},
        {"S -> iEtS | iEtSeS | a\nE -> b", "S→i <E> t <S>|i <E> t <S> e <S>|a; E→b"},
        {"S -> ifEthenS | id\nE -> b", "S→if <E> then <S>|id; E→b"},
        {"S -> ab S ba | eps", "S→a b <S> b a|ε"},
        {"S -> XaXb\nXa -> a\nXb -> b", "S→<Xa> <Xb>; Xa→a; Xb→b"},
        {"Start -> aSb\nS -> aSb | c", "Start→a <S> b; S→a <S> b|c"},
        {"S -> aS' | b", "S→a <S'>|b"},
        {"E -> E PLUS T | T\nT -> NUM", "E→<E> PLUS <T>|<T>; T→NUM"},
        {"E -> E+T | T\nT -> (E) | nombre", "E→<E> + <T>|<T>; T→( <E> )|nombre"},
        {"Expr -> Expr+Term | Term\nTerm -> f(id, Expr)", "Expr→<Expr> + <Term>|<Term>; Term→f ( id , <Expr> )"},
        {"P -> le N V\nN -> chat\nV -> dort", "P→le <N> <V>; N→chat; V→dort"},
        {"if-stmt -> if expr-list\nexpr-list -> x-y", "if-stmt→if <expr-list>; expr-list→x-y"},
        {"S -> 'a'S'b' | ''", "S→a <S> b|ε"},
        {R"(S -> ''' | '\' | '\'x' | "\n")", R"(S→'|\|'x|\n)"},
        {"<id> ::= id | <id> x", "id→id|<id> x"},
        {"s\n  : a s\n    b\n  |\n  ;", "s→a <s> b|ε"},
        {"S -> a |\n  b", "S→a|b"},
        {"% start T\nS -> 'a'\nT -> S", "T→<S>; S→a"},
        {"G = ({S, T}, {a, b}, R, T)\nS → a\nT → Sb", "T→<S> b; S→a"},
        {"Terminaux : oui, non\nS → ouiS | non", "S→oui <S>|non"},
        {"\\begin{align*}\nA_{1} &\\to \\text{if}A_1\\{ \\\\ % note\n&\\mid \\alpha\n\\end{align*}",
         "A_1→if <A_1> {|\\alpha"},
        {"$S \\rightarrow aS \\mid \\lambda$", "S→a <S>|ε"},
        {"S –> ab ∣ c", "S→a b|c"},
        {"Фраза → слово Фраза | ε", "Фраза→слово <Фраза>|ε"},
        {"S -> aS\rS -> b\r", "S→a <S>|b"},
        {"E -> E/T | T\nT -> a", "E→<E> / <T>|<T>; T→a"},
        {"E -> E + T | '(' E ')'\nT -> id", "E→<E> + <T>|( <E> ); T→id"},
        {"L -> a | b | c | d | e | LL", "L→a|b|c|d|e|<L> <L>"},
    }));
    INFO(text);
    const Reading reading = read(text);
    CHECK(as_read(reading) == expected);
    CHECK(reading.problems.empty());
    CHECK(reading.guesses.empty());
}

TEST_CASE("what is not read gets one problem, whose repair gives the intended grammar") {
    using enum ProblemKind;
    const auto [text, kind, repaired] = GENERATE(table<std::string, ProblemKind, std::string>({
        {"S -> aT\nT = b", unknown_arrow, "S→a <T>; T→b"},
        {"S > aS\n  | b", unknown_arrow, "S→a <S>|b"},
        {"S-aS|b", unknown_arrow, "S→a <S>|b"},
        {"S -> a\nExercice 3 : palindromes", stray_text, "S→a"},
        {"S -> a\nNote: easy", stray_text, "S→a"},
        {"S -> a\nitem list -> b", bad_head, "S→a; item list→b"},
        {"%strat T\nS -> a\nT -> S", unknown_directive, "T→<S>; S→a"},
        {"S -> N[NUM=?n] 'v'\nN[NUM='sg', +A] -> 'n'", feature, "S→<N> v; N→n"},
    }));
    INFO(text);
    const Reading reading = read(text);
    REQUIRE(reading.problems.size() == 1);
    CHECK(reading.problems[0].kind == kind);
    const Reading mended = read(reading.source.text_with(reading.problems[0].repair));
    CHECK(mended.problems.empty());
    CHECK(as_read(mended) == repaired);
}

TEST_CASE("a half-typed line gets one problem and spares the other lines") {
    using enum ProblemKind;
    const auto [line, kind] = GENERATE(table<std::string, ProblemKind>({
        {"T", missing_arrow},
        {"T -", unknown_arrow},
        {"T -> 'b", unclosed_quote},
        {"-> b", missing_head},
        {"T -> \x01 \x02", unreadable_character},
        {"%start", bad_argument},
        {"%symbols let", bad_argument},
        {"%token X", yacc_file},
    }));
    INFO(line);
    const Reading reading = read("S -> aS | b\n" + line + "\nU -> c");
    REQUIRE(reading.problems.size() == 1);
    CHECK(reading.problems[0].kind == kind);
    CHECK(reading.problems[0].range.begin.line == 1);
    CHECK(as_read(reading) == "S→a <S>|b; U→c");
}

TEST_CASE("a guess is told, and its fix gives the other reading") {
    using enum GuessKind;
    const auto [text, kind, other] = GENERATE(table<std::string, GuessKind, std::string>({
        {"S -> aSb | &", maybe_epsilon, "S→a <S> b|ε"},
        {"S -> aSb | e", maybe_epsilon, "S→a <S> b|ε"},
        {"T -> λx.T | x", lambda_as_terminal, "T→x . <T>|x"},
        {"A -> a\nS -> AA", maybe_other_start, "S→<A> <A>; A→a"},
        {"stmt -> print exprr\nexpr -> id", near_variable, "stmt→print <expr>; expr→id"},
        {"S -> aSb | bSa | oui", word_was_split, "S→a <S> b|b <S> a|oui"},
        {"I -> si C alors I | fin | aIb\nC -> vrai", word_was_split, "I→si <C> alors <I>|fin|aIb; C→vrai"},
        {"Mot -> a Mot b | ab", word_kept_whole, "Mot→a <Mot> b|a b"},
        {"S -> <S>S | ε", angles_as_variable, "S→< <S> > <S>|ε"},
        {"S -> aSb | ε # base case", maybe_comment, "S→a <S> b|ε"},
        {"S -> aT.\nT -> b.", maybe_punctuation, "S→a <T>; T→b"},
        {"s: t ;\nt: u ;\nu: X", missing_terminator, "s→<t>; t→<u>; u→X"},
        {"S -> a T   T -> b", maybe_second_rule, "S→a <T>; T→b"},
        {"S -> aS / b", maybe_bar, "S→a <S>|b"},
        {"S ->\n  | a\n  | b", leading_bar, "S→a|b"},
        {"S -> aT | ε |\nT -> b |", trailing_bar, "S→a <T>|ε; T→b"},
        {"S -> aSb + ε | c", epsilon_in_company, "S→a <S> b|ε|c"},
        {"S -> aεb", epsilon_in_company, "S→a ε b"},
        {"S -> aS + b", maybe_bar, "S→a <S>|b"},
        {"S -> aSb ab", maybe_spaces_are_bars, "S→a <S> b|a b"},
        {"S -> aSb || ab\nS -> c", doubled_bar_as_terminal, "S→a <S> b|a b|c"},
        {"S -> aS||b", doubled_bar, "S→a <S>|b"},
        {"Op -> / | // | %", slashes_as_comment, "Op→/|//|%"},
        {"S = aSb | #", taken_as_epsilon, "S→a <S> b|#"},
        {"S -> 'a' S | 'epsilon'", maybe_epsilon, "S→a <S>|ε"},
        {"A -> aS | a\nS -> AA", maybe_usual_start, "S→<A> <A>; A→a <S>|a"},
        {"<s> ::= <s> + <number> | x", taken_as_tokens, "s→<s> + <number>|x"},
        {"S -> a T 0.4\nT -> b 1.0", maybe_weight, "S→a <T>; T→b"},
        {"S -> a b\n     c d", line_as_alternative, "S→a b c d"},
        {"S -> T | a\nT -> b\n     c\n     d", line_as_continuation, "S→<T>|a; T→b|c|d"},
        {"S -> x<=x | x", maybe_one_sign, "S→x <= x|x"},
        {"list -> item (, item)*\nitem -> x | ( list )", maybe_ebnf,
         "list→<item> <list_list>; item→x|( <list> ); list_list→, <item> <list_list>|ε"},
    }));
    INFO(text);
    const Reading reading = read(text);
    CHECK(reading.problems.empty());
    REQUIRE(reading.guesses.size() == 1);
    const Guess& guess = reading.guesses[0];
    CHECK(guess.kind == kind);
    CHECK(as_read(read(reading.source.text_with(switching_edits(reading, guess)))) == other);
    if (const std::vector<Edit> edits = confirming_edits(reading, guess); !edits.empty()) {
        const Reading confirmed = read(reading.source.text_with(edits));
        CHECK((confirmed.guesses.empty() || confirmed.guesses[0].kind != kind));
        CHECK(as_read(confirmed) == as_read(reading));
    }
}

TEST_CASE("dots that make no plain range are terminals, and a guess says so") {
    const Reading reading = read(GENERATE("D -> 0 | 2 | ... | 8", "D -> a | b | ..."));
    REQUIRE(reading.guesses.size() == 1);
    CHECK(reading.guesses[0].kind == GuessKind::maybe_ellipsis);
}

TEST_CASE("an INI file gets one remark and nothing else") {
    const Reading reading =
        read(GENERATE("# setup\n[metadata]\nname = demo\nurl: x\nsummary = a -> b\n  more", "width=3\nheight=4\n"));
    CHECK(reading.problems.empty());
    REQUIRE(reading.guesses.size() == 1);
    CHECK(reading.guesses[0].kind == GuessKind::not_a_grammar);
}

TEST_CASE("a head of several symbols is not a name") {
    CHECK(read("S → aSBC | aBC\nCB → BC\naB → ab\nbB → bb\nbC → bc").has_several_symbol_head);
    CHECK(read("S → a A b\na A → a a").has_several_symbol_head);
    CHECK_FALSE(read("S → NP VP\nNP → a\nVP → V NP\nV → b").has_several_symbol_head);
}

TEST_CASE("text survives a round trip through each encoding") {
    const std::string text = "Élève -> œ € | 'a'\r\n";
    for (const Encoding encoding :
         {Encoding{Charset::utf8, true}, Encoding{Charset::utf16le, true}, Encoding{Charset::utf16be, true},
          Encoding{Charset::utf16le, false}, Encoding{Charset::windows1252, false}}) {
        const DecodedText decoded = decode_text(*encode_text(text, encoding));
        CHECK(decoded.text == text);
        CHECK(decoded.encoding.charset == encoding.charset);
        CHECK(decoded.encoding.byte_order_mark == encoding.byte_order_mark);
    }
    CHECK(decode_text(*encode_text("S → 𝑎", {Charset::utf16be, true})).text == "S → 𝑎");
    CHECK_FALSE(encode_text("S → ε", {Charset::windows1252, false}));
    CHECK(read(decode_text("S → a\xFF").text).problems.at(0).kind == ProblemKind::unreadable_character);
}

} // namespace cfg::test
