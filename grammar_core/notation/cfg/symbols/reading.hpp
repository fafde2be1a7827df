// A source read as a grammar, with the place where each part of it was written.
#pragma once

#include "grammar_core/model/grammar.hpp"
#include "grammar_core/notation/cfg/symbols/splitter.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

struct Occurrence {
    Range range;
    Symbol symbol;
    /// Bare text, quoted, bracketed or a macro.
    TokenKind form = TokenKind::text;
};

struct WrittenAlternative {
    /// With no text, the arrow or bar that stands before.
    Range range;
    /// Into `Reading::occurrences`.
    Indices symbols;
    /// Into `Reading::rules`.
    std::uint32_t written_rule = 0;
    /// `none` if it is broken, if its head is not one variable, or if it gives several rules, as `[a-z]` does.
    RuleId rule = none;
    bool has_text = true;
    bool is_broken = false;
    /// It has an operator or a pattern, so `symbols` is not its body.
    bool is_expression = false;
};

/// A variable that the reader makes up for an operator of EBNF.
struct Helper {
    enum class Kind : std::uint8_t {
        group,  ///< H → α | β
        set,    ///< H → a | b | c
        option, ///< H → α | ε
        star,   ///< H → αH | ε
        plus,   ///< H → αT
        more,   ///< T → H | ε, for the plus H that comes next
    };
    Variable variable = none;
    Kind kind = Kind::group;
    /// The operator with its operand, and the operator alone.
    Range range{};
    Range sign{};
    /// Into `Reading::alternatives`.
    std::uint32_t alternative = 0;
};

/// One head with the alternatives that follow it.
struct WrittenRule {
    /// `none` for a head of several symbols.
    Variable head = none;
    /// Into `Reading::occurrences`.
    Indices head_symbols;
    Range head_range;
    Range arrow;
    /// Into `Reading::alternatives`.
    Indices alternatives;
    Range range;
    bool is_terminated = false;
};

struct Reading {
    Source source;
    Notation notation;
    /// The rules that could be read and have one variable as their head.
    Grammar grammar;

    /// All in the order of the text.
    std::vector<WrittenRule> rules;
    std::vector<WrittenAlternative> alternatives;
    std::vector<Occurrence> occurrences;
    std::vector<Range> epsilons;
    std::vector<Directive> directives;
    std::vector<std::uint32_t> unread_lines;
    std::vector<Problem> problems;
    std::vector<Guess> guesses;

    /// For each RuleId, where it is first written.
    std::vector<std::uint32_t> alternative_of;
    /// For each variable, its first written rule, or `none`.
    std::vector<std::uint32_t> definition_of;
    /// Where the start is named: in a directive, or as the first head. Nothing in a file without either.
    std::optional<Range> start_range;
    bool has_several_symbol_head = false;
    /// What the caller gave, which holds for an edited text too, and what the text then showed.
    Dialect given{};
    Dialect dialect{};
    /// By increasing variable. Each comes after those that it holds. For `definition_of` and `alternative_of`, a helper
    /// is written where its operator is.
    std::vector<Helper> helpers{};
    /// For each RuleId, in a file that has expressions.
    std::vector<Range> rule_ranges{};

    Range range_of(RuleId rule) const {
        return has_expressions() ? rule_ranges[rule] : alternatives[alternative_of[rule]].range;
    }
    bool has_expressions() const { return !rule_ranges.empty(); }
    /// Null for a variable of the text.
    const Helper* helper(Variable variable) const;
    bool is_defined(Variable variable) const { return definition_of[variable] != none; }
    /// The variable must be defined.
    Range head_range_of(Variable variable) const {
        return helper(variable) != nullptr ? helper(variable)->sign : rules[definition_of[variable]].head_range;
    }
    bool is_duplicate(std::uint32_t alternative) const {
        return alternatives[alternative].rule != none && alternative_of[alternatives[alternative].rule] != alternative;
    }
    /// Whether `grammar` is all that the file says.
    bool is_complete() const { return problems.empty() && !has_several_symbol_head && start_range.has_value(); }
    Body symbols_of(Indices some_occurrences) const;
    /// The places where directives and headers name a variable or a terminal of the grammar.
    std::vector<Occurrence> mentions() const;
};

/// Whether that occurrence and the one before it are both among the symbols, with no space between them.
bool is_glued(const Reading& reading, Indices symbols, std::uint32_t occurrence);

/// The name of a terminal without quotes. Otherwise nothing.
std::string_view bare_terminal(const Reading& reading, std::uint32_t occurrence);

/// A bare terminal that no directive has declared.
bool is_presumed_terminal(const Reading& reading, const Occurrence& occurrence);

/// Whether such a directive lists the name. Another program's header does not count, as it is itself read by guessing.
bool is_declared(const Reading& reading, DirectiveKind kind, const std::string& name);

} // namespace cfg
