#include "grammar_core/notation/cfg/reader.hpp"
#include "grammar_core/notation/cfg/syntax/operators.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"

#include <array>

namespace cfg::test {
namespace {

struct Parsed {
    explicit Parsed(std::string_view text) : source(text), tree(read_tree(source, dialect)) {
        find_operators({}, tree);
    }

    Source source;
    Dialect dialect;
    SyntaxTree tree;
};

/// With a bracket for each node, except a sequence or a choice of one.
std::string nested(const cfg::Expression& expression) {
    constexpr std::array names = {"", "sequence", "choice", "group", "option", "star", "plus"};
    std::vector<std::string> stack;
    for (const cfg::Expression::Node& node : expression.postfix) {
        const bool is_list = node.kind == cfg::Expression::Kind::sequence || node.kind == cfg::Expression::Kind::choice;
        if (node.kind == cfg::Expression::Kind::symbol) {
            stack.emplace_back(node.text);
        } else if (!is_list || node.operands != 1) {
            std::string text = std::string("(") + names.at(static_cast<std::size_t>(node.kind));
            std::for_each(stack.end() - node.operands, stack.end(),
                          [&](const std::string& part) { text += " " + part; });
            stack.resize(stack.size() - node.operands);
            stack.push_back(text + ")");
        }
    }
    return stack.size() == 1 ? stack[0] : "no tree";
}

} // namespace

TEST_CASE("every line has a role") {
    using enum LineRole;
    CHECK(Parsed("%start S\n// none\nS -> a\n  | b\nwhat is this?").tree.roles ==
          std::vector{declaration, blank, head, continuation, unread});
}

TEST_CASE("operators nest") {
    const auto [text, expected] = GENERATE(table<std::string, std::string>({
        {"sum -> term { '+' term }", "(sequence term (star (sequence '+' term)))"},
        {"s -> ['-'] digit+ | 'x'?", "(choice (sequence (option '-') (plus digit)) (option 'x'))"},
        {"s -> ('a' | ['b' |])*", "(star (group (choice 'a' (option (choice 'b' (sequence))))))"},
        {"s -> ['a'\n  | 'b']", "(option (choice 'a' 'b'))"},
        {"s -> ['a' }", "no tree"},
        {"s -> { 'a'", "no tree"},
    }));
    const Parsed parsed(text);
    REQUIRE(parsed.tree.expressions.size() == 1);
    CHECK(nested(parsed.tree.expressions[0]) == expected);
}

TEST_CASE("a node knows its text, however deep it lies") {
    constexpr std::size_t depth = 20'000;
    const Parsed parsed("s -> 'a' " + std::string(depth, '[') + "'b'" + std::string(depth, ']'));
    const std::vector<cfg::Expression::Node>& nodes = parsed.tree.expressions.at(0).postfix;
    const auto innermost = std::find_if(nodes.begin(), nodes.end(), [](const cfg::Expression::Node& node) {
        return node.kind == cfg::Expression::Kind::option;
    });
    REQUIRE(innermost != nodes.end());
    CHECK(parsed.source.text_of(innermost->range) == "['b']");
    CHECK(nodes.back().range == range_on(0, 5, (2 * depth) + 12));
}

TEST_CASE("any text gives a tree, whose nodes hold their operands") {
    for (std::uint32_t seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        const std::string text = random_scraps(random, 30);
        INFO(text);
        const Parsed parsed(text);
        REQUIRE(parsed.source.text() == text);
        REQUIRE(parsed.tree.roles.size() == (*parsed.dialect.is_grammar ? parsed.source.lines().size() : 0));
        for (const cfg::Expression& expression : parsed.tree.expressions) {
            std::vector<Range> stack;
            for (const cfg::Expression::Node& node : expression.postfix) {
                REQUIRE(node.operands <= stack.size());
                for (std::uint32_t operand = 0; operand < node.operands; ++operand, stack.pop_back()) {
                    REQUIRE((node.range.begin <= stack.back().begin && stack.back().end <= node.range.end));
                }
                stack.push_back(node.range);
            }
            REQUIRE(stack.size() == (expression.postfix.empty() ? 0 : 1));
        }
    }
}

} // namespace cfg::test
