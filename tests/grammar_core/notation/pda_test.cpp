#include "grammar_core/notation/pda/notation.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {
namespace {

using Remarked = PushdownRemark::Kind;

PushdownReading pushdown_of(std::string_view text) {
    Budget budget;
    return read_pushdown(text, budget);
}

std::string moves_of(std::string_view text) {
    const PushdownReading reading = pushdown_of(text);
    REQUIRE_FALSE(reading.has_error());
    std::string moves;
    for (const Move& move : reading.automaton.moves) {
        moves += PushdownWriter(reading.automaton).move(move) + "; ";
    }
    return moves;
}

void check_only_remark(std::string_view text, Remarked kind, Position place, std::string_view subject) {
    INFO(text);
    const std::vector<PushdownRemark> remarks = pushdown_of(text).remarks;
    REQUIRE(remarks.size() == 1);
    CHECK(remarks[0].kind == kind);
    CHECK(remarks[0].range.begin.line == place.line);
    CHECK(remarks[0].range.begin.column == place.column);
    CHECK(remarks[0].subject == subject);
}

} // namespace

TEST_CASE("moves are read however they are typed") {
    for (const std::string_view text : {
             "δ(q0, a, Z0) = {(q0, AZ0), (q1, ε)}",
             "delta(q0,a,Z0)={(q0,A Z0),(q1,eps)}.",
             "# moves\r\nδ(q₀, a, Z₀) = {\r\n  (q₀, AZ₀), // push\r\n  (q₁, λ)\r\n}\r\n",
             "d(q0, a, Z0) -> (q0, AZ0), d(q0, a, Z0) ∋ (q1, ''); δ(q1, a, A) = ∅",
             R"($$\begin{aligned} \delta(q_0, a, Z_{0}) &= \{(q_0, AZ_0), (q_1, \epsilon)\} \\ \end{aligned}$$)",
         }) {
        CHECK(moves_of(text) == "δ(q0, a, Z0) ∋ (q0, AZ0); δ(q0, a, Z0) ∋ (q1, ε); ");
    }
    CHECK(moves_of("δ(q, (, $) = {(q, ($)}\nδ(q, ), () = {(q, ε)}") ==
          "δ(q, '(', '$') ∋ (q, '(' '$'); δ(q, ')', '(') ∋ (q, ε); ");
    CHECK(moves_of("δ(q, id, Expr) = {(q, Term Expr)}") == "δ(q, id, Expr) ∋ (q, Term Expr); ");
}

TEST_CASE("the start, the bottom and the way to accept are declared or taken from custom") {
    const auto summary = [](const std::string& header) {
        const Pushdown automaton = pushdown_of(header + "\nδ(p, a, A) = {(q0, Z0)}").automaton;
        return automaton.states[automaton.initial] + " " + automaton.stack_symbols[automaton.bottom] +
               (automaton.acceptance == Acceptance::final_state ? " state" : " stack");
    };
    CHECK(summary("") == "q0 Z0 stack");
    CHECK(summary("F = {p}") == "q0 Z0 state");
    CHECK(summary("M = (Q, Σ, Γ, δ, p, A, F), F = {p}\naccept = empty stack") == "p A stack");
    CHECK(summary("initial: p\nfond: A\nacceptation = état final") == "p A state");
}

TEST_CASE("errors and warnings are located") {
    check_only_remark("Q = {q0}\nd(q0, a, Z0) = {(q2, A)}", Remarked::undeclared_state, {1, 17}, "q2");
    check_only_remark("Sigma = {a}\nd(q0, b, Z0) = {(q0, A)}", Remarked::undeclared_letter, {1, 6}, "b");
    check_only_remark("Gamma = {Z0}\nd(q0, b, Z0) = {(q0, BZ0)}", Remarked::undeclared_stack_symbol, {1, 21}, "B");
    check_only_remark("d(q0, a, Z0) = {(q0, A)\nd(q0, b, A) = {(q0, A)}", Remarked::expected_sign, {0, 23}, "");
    check_only_remark("d(q0, a) = {(q0, A)}", Remarked::expected_sign, {0, 7}, ")");
    check_only_remark("d(q0, a, eps) = {(q0, Z0)}", Remarked::pops_nothing, {0, 9}, "eps");
    check_only_remark("Gamma = {A, Z0}\nd(q0, a, AZ0) = {(q0, A)}", Remarked::pops_several, {1, 9}, "AZ0");
    check_only_remark("S -> aSb", Remarked::expected_statement, {0, 0}, "S");
    check_only_remark("d(p, a, Z0) = {(r, Z0)}", Remarked::assumed_start, {0, 2}, "p");
    check_only_remark("F = {q0}\nF = {q0}\nd(q0, a, Z0) = {(q0, A)}", Remarked::repeated_declaration, {1, 0}, "F");
    check_only_remark("# nothing", Remarked::no_moves, {0, 0}, "");
}

TEST_CASE("a damaged text gives errors or a whole automaton") {
    const std::string whole = "M = (Q, Σ, Γ, q0, Z0, F, δ)\nQ = {q0, q1}, F = {q1}\n%accept ab\n"
                              "δ(q0, a, Z0) = {(q0, AZ_{0}), (q1, ε)}\n\\delta(q1, 'b', A) = \\{(q1, AA)\\}\n";
    for (std::uint32_t seed = 0; seed < 3000; ++seed) {
        Random random(seed);
        std::string text = whole;
        const std::size_t place = random.below(text.size());
        const std::size_t length = random.below(6);
        text.replace(place, length, seed % 2 == 0 ? "" : random_scraps(random, 2));
        INFO(text);
        const PushdownReading reading = pushdown_of(text);
        if (!reading.has_error()) {
            REQUIRE_FALSE(pushdown_of(PushdownWriter(reading.automaton).text()).has_error());
        }
    }
}

} // namespace cfg::test
