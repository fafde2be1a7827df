#include "server/topics/parsers/parser_plan.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/platform/terminal.hpp"
#include "server/topics/parsers/messages.hpp"

#include <fmt/format.h>

namespace cfgls {
namespace {

constexpr std::string_view python_opening = R"py("""{}

{}
"""

from __future__ import annotations

import sys
from collections.abc import Sequence


class ParseError(Exception):
    pass


def peek(tokens: Sequence[str], at: int) -> str | None:
    return tokens[at] if at < len(tokens) else None


def expect(terminal: str, tokens: Sequence[str], at: int) -> int:
    if peek(tokens, at) != terminal:
        raise ParseError(at)
    return at + 1
)py";

constexpr std::string_view python_closing = R"py(

def accepts(tokens: Sequence[str]) -> bool:
    # {}
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(min(limit + {} * (len(tokens) + 2), 2**31 - 1))
    try:
        return {}(tokens, 0) == len(tokens)
    except ParseError:
        return False
    finally:
        sys.setrecursionlimit(limit)


if __name__ == "__main__":
    print(accepts(sys.argv[1:]))
)py";

std::string python_literal(std::string_view text) {
    std::string literal = "\"";
    for (const char32_t c : cfg::code_points(text)) {
        if (cfg::is_letter(c) || (c >= ' ' && c <= '~')) {
            cfg::append_utf8(literal.append(c == '"' || c == '\\' ? "\\" : ""), c);
        } else {
            literal +=
                c <= 0xFFFF ? fmt::format("\\u{:04x}", std::uint32_t{c}) : fmt::format("\\U{:08x}", std::uint32_t{c});
        }
    }
    return literal + "\"";
}

std::string python_test(const cfg::Grammar& grammar, const std::vector<cfg::Terminal>& lookaheads) {
    std::vector<std::string> values;
    values.reserve(lookaheads.size());
    for (const cfg::Terminal terminal : lookaheads) {
        values.push_back(terminal == cfg::end_of_input ? "None" : python_literal(grammar.terminal_name(terminal)));
    }
    if (values.size() > 1) {
        return "in (" + join(values, ", ") + ")";
    }
    return (lookaheads[0] == cfg::end_of_input ? "is " : "== ") + values[0];
}

} // namespace

std::string python_parser(const ParserPlan& plan, const Wording& say) {
    const cfg::Grammar& grammar = plan.grammar;
    cfg::NameTable functions;
    for (const std::string& name : grammar.variable_names()) {
        const std::size_t stem = name.find_last_not_of('\'') + 1;
        unique_identifier(functions,
                          "parse_" + identifier_part(name.substr(0, stem)) + std::string(name.size() - stem, '_'));
    }
    std::string text = fmt::format(python_opening, say(msg::parser_comment), say(msg::parser_python_comment));
    for (const cfg::Variable variable : grammar.variables()) {
        text += fmt::format("\n\ndef {}(tokens: Sequence[str], at: int) -> int:\n", functions[variable]);
        for (const auto& [rule, lookaheads] : plan.branches[variable]) {
            text += fmt::format("    if peek(tokens, at) {}:  # {}\n", python_test(grammar, lookaheads),
                                plan.comment(rule, python_literal));
            const cfg::BodyView body = grammar.body(rule);
            for (const cfg::Symbol& symbol : body) {
                const std::string call = symbol.is_variable() ? functions[symbol.index()] + "("
                                                              : "expect(" + python_literal(grammar.name(symbol)) + ", ";
                text += fmt::format("        {} {}tokens, at)\n", &symbol == &body.back() ? "return" : "at =", call);
            }
            text += body.empty() ? "        return at\n" : "";
        }
        text += "    raise ParseError(at)\n";
    }
    return text + fmt::format(python_closing, say(msg::parser_depth_comment), grammar.variables().size(),
                              functions[grammar.start()]);
}

} // namespace cfgls
