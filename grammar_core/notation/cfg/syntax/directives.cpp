#include "grammar_core/notation/cfg/syntax/directives.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> list) {
    return std::find(list.begin(), list.end(), text) != list.end();
}

Problem unknown_directive(std::string_view name, Range range) {
    Problem problem{.kind = ProblemKind::unknown_directive, .range = range, .subject = std::string(name)};
    if (is_one_of(name, {"%token", "%left", "%right", "%nonassoc", "%union", "%type", "%define"})) {
        problem.kind = ProblemKind::yacc_file;
        return problem;
    }
    for (const DirectiveSyntax& syntax : all_directives()) {
        if (problem.other.empty() && name_distance(name, syntax.name, 2) <= 2) {
            problem.other = syntax.name;
            problem.repair = {{range, problem.other}};
        }
    }
    return problem;
}

bool can_name_variable(const Argument& argument) { return can_be_bracketed(argument.name); }

bool is_made_of_signs(std::string_view text) {
    const std::u32string characters = code_points(text);
    return !text.empty() && std::none_of(characters.begin(), characters.end(), is_name_character);
}

bool has_right_arguments(const Directive& directive) {
    const std::vector<Argument>& arguments = directive.arguments;
    switch (directive.kind) {
    case DirectiveKind::start: return arguments.size() == 1 && can_name_variable(arguments[0]);
    case DirectiveKind::symbols: return arguments.size() == 1 && is_one_of(arguments[0].name, {"letters", "words"});
    case DirectiveKind::variables:
        return !arguments.empty() && std::all_of(arguments.begin(), arguments.end(), can_name_variable);
    case DirectiveKind::arrow:
    case DirectiveKind::bar:
    case DirectiveKind::terminator: return arguments.size() == 1 && is_made_of_signs(arguments[0].name);
    case DirectiveKind::ebnf:
        return std::all_of(arguments.begin(), arguments.end(), [](const Argument& argument) {
            return argument.name.find_first_not_of("()[]{}*+?,-") == std::string::npos;
        });
    // Nothing is a way to write the empty word.
    case DirectiveKind::accept:
    case DirectiveKind::reject: return true;
    default: return !arguments.empty();
    }
}

bool contradicts(const Directive& directive, SyntaxTree& tree) {
    using enum DirectiveKind;
    if (const DirectiveKind kind = directive.kind;
        kind != start && kind != symbols && kind != arrow && kind != bar && kind != terminator) {
        return false;
    }
    const std::string& choice = directive.arguments[0].name;
    return tree.first_choices.emplace(directive.kind, choice).first->second != choice;
}

std::optional<DirectiveKind> header_kind(std::string_view label) {
    if (is_one_of(label, {"v", "n", "vn", "v_n", "variables", "nonterminals", "non-terminals", "non-terminaux",
                          "non terminaux"})) {
        return DirectiveKind::variables;
    }
    if (is_one_of(label, {"σ", "∑", "sigma", "\\sigma", "t", "vt", "v_t", "terminals", "terminaux", "alphabet"})) {
        return DirectiveKind::terminals;
    }
    if (is_one_of(label, {"start", "start symbol", "start variable", "axiom", "axiome"})) {
        return DirectiveKind::start;
    }
    return std::nullopt;
}

/// `G = (V, Σ, R, S)` names the start last. Courses that put it third end with the rules.
void read_tuple(const Line& line, Range range, std::size_t open, SyntaxTree& tree) {
    std::vector<Argument> items = list_items(line.text, range.begin.line, open + 1, range.end.column - 1);
    if (is_one_of(items.back().name, {"R", "P"})) {
        items.pop_back();
    }
    if (is_plain_name(items.back().name) || line.text[items.back().range.begin.column] == '<') {
        tree.directives.push_back({DirectiveKind::start, range, {items.back()}, true});
    }
}

} // namespace

std::vector<Argument> list_items(std::string_view text, std::uint32_t line, std::size_t at, std::size_t end) {
    text = text.substr(0, end);
    const auto separates = [&](std::size_t offset) {
        return text[offset] == ',' || is_space(code_point_at(text, offset).value);
    };
    std::vector<Argument> items;
    while (at < end) {
        const std::string_view rest = text.substr(at);
        if (separates(at)) {
            at += code_point_at(text, at).bytes;
            continue;
        }
        TokenKind kind = is_opening_quote(code_point_at(text, at).value) ? TokenKind::quoted : TokenKind::bracketed;
        std::size_t size = kind == TokenKind::quoted ? quoted_size(rest) : bracketed_size(rest);
        if (size == 0) {
            kind = TokenKind::text;
            while (size < rest.size() && !separates(at + size)) {
                size += code_point_at(rest, size).bytes;
            }
        }
        items.push_back({whole_name(kind, rest.substr(0, size)), range_on(line, at, at + size)});
        at += size;
    }
    return items;
}

const std::vector<DirectiveSyntax>& all_directives() {
    static const std::vector<DirectiveSyntax> all = [] {
        std::vector<DirectiveSyntax> both(directive_syntaxes.begin(), directive_syntaxes.end());
        both.insert(both.end(), dialect_directive_syntaxes.begin(), dialect_directive_syntaxes.end());
        return both;
    }();
    return all;
}

std::string terminals_directive(const NameTable& names) {
    std::string directive = "%terminals";
    for (const std::string& name : names) {
        directive +=
            " " + ((needs_quotes(name) && name != ";") || name.find('#') != std::string::npos ? quote(name) : name);
    }
    return directive;
}

std::string spelled_operators(const std::string& signs) {
    std::string text;
    for (const char sign : signs) {
        text.append(text.empty() ? "" : " ").append(1, sign);
        if (const std::size_t pair = std::string_view("([{").find(sign); pair != std::string_view::npos) {
            text.append(" ").append(1, std::string_view(")]}").at(pair));
        }
    }
    return text;
}

void read_directive(const Line& line, std::uint32_t number, SyntaxTree& tree) {
    const Token& first = line.tokens.front();
    const std::string name = "%" + std::string(trim(line.text_of(first).substr(1)));
    const auto syntax = std::find_if(all_directives().begin(), all_directives().end(),
                                     [&](const DirectiveSyntax& known) { return known.name == name; });
    if (syntax == all_directives().end()) {
        tree.problems.push_back(unknown_directive(name, range_on(number, first.begin, first.end)));
        return;
    }
    Directive directive{syntax->kind, range_on(number, first.begin, line.tokens.back().end), {}, false};
    for (const Token& token : std::span(line.tokens).subspan(1)) {
        directive.arguments.push_back(
            {whole_name(token.kind, line.text_of(token)), range_on(number, token.begin, token.end)});
    }
    if (!has_right_arguments(directive) || (line.ends_with(TokenKind::unclosed) && !directive.is_claim())) {
        tree.problems.push_back({ProblemKind::bad_argument, directive.range, name, std::string(syntax->example)});
    } else if (contradicts(directive, tree)) {
        tree.problems.push_back({ProblemKind::repeated_directive, directive.range, name});
    } else {
        tree.directives.push_back(std::move(directive));
    }
}

bool read_header(const Line& line, std::uint32_t number, bool colon_is_free, SyntaxTree& tree) {
    if (line.has_arrow() && !line.arrow_is_colon()) {
        return false;
    }
    const Range range = range_on(number, line.tokens.front().begin, line.tokens.back().end);
    const std::string_view text = std::string_view(line.text).substr(0, range.end.column);
    const std::size_t sign = text.find_first_of("=:");
    if (sign == std::string_view::npos || (text[sign] == ':' && !colon_is_free)) {
        return false;
    }
    const std::string label = to_lower(Spelling(trim(text.substr(0, sign))).text());
    const std::string_view value = trim(text.substr(sign + 1));
    const std::size_t open = text.size() - value.size();
    if (is_one_of(label, {"r", "p", "rules", "règles", "productions"}) && value.empty()) {
        return true;
    }
    if (label.starts_with('g') && is_letter_name(label) && value.starts_with('(') && value.ends_with(')') &&
        list_items(text, number, open + 1, text.size() - 1).size() >= 4) {
        read_tuple(line, range, open, tree);
        return true;
    }
    const std::optional<DirectiveKind> kind = header_kind(label);
    const bool braced = value.starts_with('{') && value.ends_with('}');
    // Without braces, `T = a` and `V : x` are more likely rules.
    const bool is_declaration = braced || (label.size() > 3 && value.find('|') == std::string_view::npos);
    if (!kind || !is_declaration) {
        return false;
    }
    const std::size_t margin = braced ? 1 : 0;
    Directive header{*kind, range, list_items(text, number, open + margin, text.size() - margin), true};
    if (kind == DirectiveKind::start && !has_right_arguments(header)) {
        return false;
    }
    if (const auto bad = std::find_if_not(header.arguments.begin(), header.arguments.end(), can_name_variable);
        kind == DirectiveKind::variables && bad != header.arguments.end()) {
        tree.problems.push_back(
            {ProblemKind::bad_argument, bad->range, std::string(trim(text.substr(0, sign))), "V = {S, T}"});
        return true;
    }
    tree.directives.push_back(std::move(header));
    return true;
}

} // namespace cfg
