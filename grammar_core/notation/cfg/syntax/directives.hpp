// Lines that describe the grammar without being rules: `%start S`, and headers such as `Σ = {a, b}`.
#pragma once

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

/// Adds the directive on this line to the tree, or a problem.
void read_directive(const Line& line, std::uint32_t number, SyntaxTree& tree);

/// If the line belongs to a handout's header, adds what it declares and returns true.
/// `colon_is_free` says that this file's rules use another arrow, so that `R:` is not a rule.
bool read_header(const Line& line, std::uint32_t number, bool colon_is_free, SyntaxTree& tree);

} // namespace cfg
