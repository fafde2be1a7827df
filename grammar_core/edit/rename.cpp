#include "grammar_core/edit/rename.hpp"

#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// A helper is named after its head, so each takes the name that it has in `attempt`.
Grammar with_name(const Reading& reading, Symbol renamed, std::string_view name, const Reading& attempt) {
    const Grammar& grammar = reading.grammar;
    const auto new_name = [&](Variable variable) -> std::string_view {
        if (const Helper* helper = reading.helper(variable);
            helper != nullptr && attempt.helpers.size() == reading.helpers.size()) {
            return attempt.grammar.variable_name(
                attempt.helpers[static_cast<std::size_t>(helper - reading.helpers.data())].variable);
        }
        return renamed == Symbol::variable(variable) ? name : grammar.variable_name(variable);
    };
    GrammarBuilder builder;
    for (const Variable variable : grammar.variables()) {
        // A name that is taken would shift the numbers.
        for (std::string fresh(new_name(variable)); builder.variable(fresh) != variable;) {
            fresh += '_';
        }
    }
    for (const Terminal terminal : grammar.terminals()) {
        builder.terminal(renamed == Symbol::terminal(terminal) ? name : grammar.terminal_name(terminal));
    }
    for (const RuleId rule : grammar.rules()) {
        builder.add_rule(grammar.head(rule), grammar.body(rule));
    }
    return std::move(builder).build(grammar.start());
}

/// Empty if the text is no name for this kind of symbol.
std::string name_in(std::string_view typed, bool is_variable) {
    const std::u32string characters = code_points(typed);
    if (typed.empty() || std::any_of(characters.begin(), characters.end(),
                                     [](char32_t c) { return is_unreadable(c) || c == '\n' || c == '\r'; })) {
        return "";
    }
    if (!is_variable) {
        return is_opening_quote(characters[0]) && quoted_size(typed) == typed.size() ? unquote(typed) : to_nfc(typed);
    }
    const std::string bracketed =
        bracketed_size(typed) == typed.size() ? std::string(typed) : "<" + std::string(typed) + ">";
    const bool is_valid =
        bracketed_size(bracketed) == bracketed.size() && !is_epsilon_name(typed) && arrow_size(typed) == 0;
    return is_valid ? unbracket(bracketed) : "";
}

enum class Spacing : std::uint8_t { as_it_is, around_the_symbol, everywhere };

std::string substitute(const Reading& reading, Symbol symbol, const std::string& name, Spacing spacing, bool delimit) {
    const auto spell = [&](const Occurrence& occurrence) {
        if (symbol.is_variable()) {
            const bool may_have_spaces = occurrence.form == TokenKind::name;
            return delimit || occurrence.form == TokenKind::bracketed || (!is_plain_name(name) && !may_have_spaces)
                       ? "<" + name + ">"
                       : name;
        }
        const bool is_quoted = delimit || occurrence.form == TokenKind::quoted || needs_quotes(name);
        return is_quoted ? quote(name, reading.source.text_of(occurrence.range).starts_with('"') ? '"' : '\'') : name;
    };
    std::vector<Edit> edits;
    const Occurrence* previous = nullptr;
    for (const Occurrence& occurrence : reading.occurrences) {
        if (previous != nullptr && previous->range.end == occurrence.range.begin &&
            (spacing == Spacing::everywhere ||
             (spacing == Spacing::around_the_symbol && (previous->symbol == symbol || occurrence.symbol == symbol)))) {
            edits.push_back({{occurrence.range.begin, occurrence.range.begin}, " "});
        }
        if (occurrence.symbol == symbol) {
            edits.push_back({occurrence.range, spell(occurrence)});
        }
        previous = &occurrence;
    }
    for (const Occurrence& mention : reading.mentions()) {
        if (mention.symbol == symbol) {
            edits.push_back({mention.range, spell(mention)});
        }
    }
    return reading.source.text_with(std::move(edits));
}

} // namespace

std::variant<std::string, RenameRefusal> rename_symbol(const Reading& reading, Symbol symbol, std::string_view typed) {
    if (!reading.is_complete()) {
        return RenameRefusal::incomplete_file;
    }
    const Grammar& grammar = reading.grammar;
    const std::string name = name_in(trim(typed), symbol.is_variable());
    if (name.empty()) {
        return RenameRefusal::invalid_name;
    }
    if (name == grammar.name(symbol)) {
        return reading.source.text();
    }
    // Only quotes or brackets let a variable and a terminal share a name.
    const bool may_share = *reading.dialect.quotes_terminals || reading.notation.variables.empty();
    if ((grammar.variable_names().contains(name) && (symbol.is_variable() || !may_share)) ||
        (grammar.terminal_names().contains(name) && (symbol.is_terminal() || !may_share))) {
        return RenameRefusal::name_in_use;
    }

    // `aExprb` would read back, but nobody could see why.
    const bool is_long =
        symbol.is_variable() ? !is_letter_name(name) && is_plain_name(name) : code_points(name).size() > 1;
    const bool needs_room = is_long && reading.notation.style == SymbolStyle::letters;
    for (const bool delimit : {false, true}) {
        for (const Spacing spacing : {Spacing::as_it_is, Spacing::around_the_symbol, Spacing::everywhere}) {
            if (spacing == Spacing::as_it_is && needs_room) {
                continue;
            }
            const Reading attempt = read_again(reading, substitute(reading, symbol, name, spacing, delimit));
            if (const auto result =
                    settle(attempt, with_name(reading, symbol, name, attempt), reading.notation.style)) {
                return result->source.text();
            }
        }
    }
    try {
        return rewrite(reading, with_name(reading, symbol, name, reading)).source.text();
    } catch (const Unwritable&) {
        return RenameRefusal::invalid_name;
    }
}

} // namespace cfg
