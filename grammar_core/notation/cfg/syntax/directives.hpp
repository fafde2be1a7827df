// Lines that describe the grammar without being rules: `%start S`, and headers such as `Σ = {a, b}`.
#pragma once

#include "grammar_core/model/name_table.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

#include <array>

namespace cfg {

struct DirectiveSyntax {
    DirectiveKind kind;
    std::string_view name;
    std::string_view example;
};

inline constexpr std::array<DirectiveSyntax, 10> directive_syntaxes = {{
    {DirectiveKind::start, "%start", "%start S"},
    {DirectiveKind::epsilon, "%epsilon", "%epsilon &"},
    {DirectiveKind::symbols, "%symbols", "%symbols letters, %symbols words"},
    {DirectiveKind::terminals, "%terminals", "%terminals id num"},
    {DirectiveKind::allow, "%allow", "%allow ambiguous"},
    {DirectiveKind::accept, "%accept", "%accept aabb, %accept ε"},
    {DirectiveKind::reject, "%reject", "%reject aab, %reject ε"},
    {DirectiveKind::subset, "%subset", "%subset a*b*"},
    {DirectiveKind::equivalent, "%equivalent", "%equivalent solution.cfg"},
    {DirectiveKind::expect, "%expect", "%expect ll1"},
}};

/// Those that write down how a file is read. They have a table of their own, as the size of the first is released.
inline constexpr std::array<DirectiveSyntax, 5> dialect_directive_syntaxes = {{
    {DirectiveKind::variables, "%variables", "%variables Id Number"},
    {DirectiveKind::arrow, "%arrow", "%arrow =>"},
    {DirectiveKind::bar, "%bar", "%bar /"},
    {DirectiveKind::terminator, "%terminator", "%terminator ."},
    {DirectiveKind::ebnf, "%ebnf", "%ebnf, %ebnf ( ) * ?"},
}};

/// Both tables.
const std::vector<DirectiveSyntax>& all_directives();

/// The signs that `%ebnf` can list. An opening bracket stands for the pair.
inline constexpr std::string_view ebnf_signs = "([{*+?,-";

/// `%terminals` with these names, in quotes where they need them.
std::string terminals_directive(const NameTable& names);

/// "( ) *" for "(*".
std::string spelled_operators(const std::string& signs);
inline std::string ebnf_directive(const std::string& signs) { return "%ebnf " + spelled_operators(signs); }

/// The items of a list such as `a, b, 'c'` between two columns.
std::vector<Argument> list_items(std::string_view text, std::uint32_t line, std::size_t at, std::size_t end);

/// Adds the directive on this line to the tree, or a problem.
void read_directive(const Line& line, std::uint32_t number, SyntaxTree& tree);

/// If the line belongs to a handout's header, adds what it declares and returns true.
/// `colon_is_free` says that this file's rules use another arrow, so that `R:` is not a rule.
bool read_header(const Line& line, std::uint32_t number, bool colon_is_free, SyntaxTree& tree);

} // namespace cfg
