#include "server/topics/parsers/parser_plan.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/topics/parsers/messages.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace cfgls {
namespace {

std::string ocaml_literal(std::string_view text) {
    std::string literal = "\"";
    while (!text.empty()) {
        const auto [c, size] = cfg::code_point_at(text, 0);
        const bool is_plain = cfg::is_letter(c) || (c >= ' ' && c <= '~');
        literal += c == '"' || c == '\\' ? "\\" : "";
        for (const char byte : text.substr(0, size)) {
            literal += is_plain ? std::string(1, byte) : fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
        }
        text.remove_prefix(size);
    }
    return literal + "\"";
}

/// Whether the terminal ends every word and stands nowhere else, as the # of S → L#.
bool is_end_marker(const cfg::Grammar& grammar, cfg::Terminal terminal) {
    for (const cfg::RuleId rule : grammar.rules()) {
        const cfg::BodyView body = grammar.body(rule);
        const auto after = body.end() - std::find(body.begin(), body.end(), cfg::Symbol::terminal(terminal));
        if (after != (grammar.head(rule) == grammar.start() ? 1 : 0)) {
            return false;
        }
    }
    return !cfg::is_used(grammar, grammar.start());
}

std::vector<std::string> with_eof_last(std::vector<std::string> constructors) {
    std::stable_partition(constructors.begin(), constructors.end(),
                          [](const std::string& name) { return name != "Eof"; });
    return constructors;
}

class OcamlWriter {
public:
    explicit OcamlWriter(const ParserPlan& plan) : plan_(plan), grammar_(plan.grammar) {
        cfg::NameTable taken;
        for (const std::string_view name : {"SyntaxError", "None", "Some"}) {
            taken.add(name);
        }
        for (const cfg::Terminal terminal : grammar_.terminals()) {
            const std::string& name = grammar_.terminal_name(terminal);
            std::string part =
                (name == "#" || name == "$") && is_end_marker(grammar_, terminal) ? "Eof" : identifier_part(name);
            part.insert(0, part.empty() || !cfg::is_letter(static_cast<unsigned char>(part[0])) ? "T" : "");
            part[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(part[0])));
            constructors_.push_back(unique_identifier(taken, part));
        }
        for (const std::string& name : grammar_.variable_names()) {
            const std::size_t stem = name.find_last_not_of('\'') + 1;
            const std::string part = identifier_part(name.substr(0, stem));
            const bool is_capitalised = !part.empty() && cfg::is_upper(static_cast<unsigned char>(part[0]));
            functions_.push_back(
                unique_identifier(taken, (is_capitalised ? "parse" : "parse_") + part + name.substr(stem)));
        }
    }

    std::string program(const Wording& say) const {
        constexpr std::size_t most_on_one_line = 8;
        const bool is_short = !constructors_.empty() && constructors_.size() <= most_on_one_line;
        std::string text = fmt::format("(* {}\n   {} *)\n\ntype token ={}{}\n", say(msg::parser_comment),
                                       say(msg::parser_ocaml_comment), is_short ? " " : "\n  | ",
                                       join(with_eof_last(constructors_), is_short ? " | " : "\n  | "));
        text += R"(
exception SyntaxError

let expect (t : token) l = match l with
  | first :: rest when first = t -> rest
  | _ -> raise SyntaxError
)";
        for (const cfg::Variable variable : grammar_.variables()) {
            text += fmt::format("\n{} {} (l : token list) : token list = match l with\n{}",
                                variable == 0 ? "let rec" : "and", functions_[variable], cases(variable));
        }
        text += fmt::format("\nlet accepts l = try {} l = [] with SyntaxError -> false\n\nlet token_of_string : string "
                            "-> token option = function\n",
                            functions_[grammar_.start()]);
        for (const cfg::Terminal terminal : grammar_.terminals()) {
            text += fmt::format("  | {} -> Some {}\n", ocaml_literal(grammar_.terminal_name(terminal)),
                                constructors_[terminal]);
        }
        return text + "  | _ -> None\n";
    }

private:
    std::string pattern(const std::vector<cfg::Terminal>& lookaheads) const {
        std::vector<std::string> names;
        for (const cfg::Terminal terminal : lookaheads) {
            if (terminal != cfg::end_of_input) {
                names.push_back(constructors_[terminal]);
            }
        }
        if (names.empty()) {
            return "[]";
        }
        return (names.size() == 1 ? names[0] : "(" + join(with_eof_last(names), " | ") + ")") + " :: _" +
               (names.size() < lookaheads.size() ? " | []" : "");
    }

    std::string cases(cfg::Variable variable) const {
        std::string text;
        std::size_t covered = 0;
        for (const auto& [rule, lookaheads] : plan_.branches[variable]) {
            text += fmt::format("  (* {} *)\n  | {} -> l", plan_.comment(rule, ocaml_literal), pattern(lookaheads));
            for (const cfg::Symbol symbol : grammar_.body(rule)) {
                text += " |> " +
                        (symbol.is_variable() ? functions_[symbol.index()] : "expect " + constructors_[symbol.index()]);
            }
            text += "\n";
            covered += lookaheads.size();
        }
        return covered > constructors_.size() ? text : text + "  | _ -> raise SyntaxError\n";
    }

    const ParserPlan& plan_;
    const cfg::Grammar& grammar_;
    std::vector<std::string> constructors_;
    std::vector<std::string> functions_;
};

} // namespace

std::string ocaml_parser(const ParserPlan& plan, const Wording& say) { return OcamlWriter(plan).program(say); }

} // namespace cfgls
