#include "grammar_core/edit/rewrite.hpp"

#include "grammar_core/edit/rule_merger.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"

namespace cfg {
namespace {

/// What `#` means depends on whether the file quotes its terminals, and a rewrite can change that.
/// This text means the same either way: its `#` comments are `//` ones, and its directives quote the sign.
std::string without_bare_hashes(const Reading& reading) {
    std::vector<Edit> edits;
    for (const std::uint32_t number : reading.source.lines()) {
        const Line& line = reading.source.line(number);
        if (!line.tokens.empty() && line.text[line.comment] == '#') {
            edits.push_back({range_on(number, line.comment, line.comment), " // "});
        }
    }
    for (const Directive& directive : reading.directives) {
        for (const Argument& argument : directive.arguments) {
            const std::string typed = reading.source.text_of(argument.range);
            if (typed != argument.name || typed.find('#') == std::string::npos ||
                directive.kind == DirectiveKind::equivalent) {
                continue;
            }
            std::string word;
            for (const char c : typed) {
                word += c == '#' ? std::string(" '#' ") : std::string(1, c);
            }
            edits.push_back({argument.range, directive.is_claim() ? word : quote(typed)});
        }
    }
    return reading.source.text_with(std::move(edits));
}

Reading write_until_it_reads_back(const Reading& original, const Grammar& grammar, Style style) {
    enum class Step : std::uint8_t { as_the_author, spaces, quotes, brackets, plain_lines };
    std::optional<Reading> explicit_copy;
    for (const Step step : {Step::as_the_author, Step::spaces, Step::quotes, Step::brackets, Step::plain_lines}) {
        style.glues_symbols = style.glues_symbols && step < Step::spaces;
        if (step == Step::quotes) {
            explicit_copy = read_again(original, without_bare_hashes(original));
            style.quote = style.quote != 0 ? style.quote : '\'';
            style.epsilon = "''";
            style.typed_terminals.clear();
        }
        if (step == Step::brackets) {
            style.brackets_variables = true;
            style.typed_variables.clear();
        }
        if (step == Step::plain_lines) {
            style = {
                .epsilon = style.epsilon, .symbols = style.symbols, .brackets_variables = true, .quote = style.quote};
        }
        const Reading& reading = explicit_copy ? *explicit_copy : original;
        if (auto result = settle(read_again(reading, merge_rules(reading, grammar, style, step == Step::as_the_author)),
                                 grammar, style.symbols)) {
            return std::move(*result);
        }
    }
    throw Unwritable();
}

} // namespace

Reading rewrite(const Reading& reading, const Grammar& grammar) {
    return write_until_it_reads_back(reading, grammar,
                                     reading.rules.empty() ? natural_style(grammar) : style_of(reading));
}

Reading print(const Grammar& grammar, const Style& style) {
    Style standalone = style;
    standalone.epsilon = is_epsilon_name(style.epsilon) ? style.epsilon : "ε";
    return write_until_it_reads_back(read(""), grammar, std::move(standalone));
}

std::optional<Reading> settle(Reading attempt, const Grammar& wanted, SymbolStyle style) {
    const auto agrees = [&] { return attempt.is_complete() && same_rules(attempt.grammar, wanted); };
    const auto declare = [&](const std::string& directive) {
        attempt = read_again(attempt, attempt.source.text_with({directive_insertion(attempt, directive)}));
        return agrees();
    };
    if (agrees() || (attempt.notation.style != style && !attempt.notation.style_is_declared &&
                     declare(style == SymbolStyle::words ? "%symbols words" : "%symbols letters"))) {
        return attempt;
    }
    std::string misread;
    for (const std::string& name : wanted.terminal_names()) {
        if (!attempt.grammar.terminal_names().contains(name) && !needs_quotes(name)) {
            misread += " " + name;
        }
    }
    if (!misread.empty() && declare("%terminals" + misread)) {
        return attempt;
    }
    return std::nullopt;
}

Edit directive_insertion(const Reading& reading, std::string_view directive) {
    const Source& source = reading.source;
    std::uint32_t line = 0;
    while (line < source.lines().back() &&
           (source.line(line).tokens.empty() || source.line(line).starts_with(TokenKind::directive))) {
        ++line;
    }
    return {range_on(line, 0, 0), std::string(directive).append(source.line_ending())};
}

} // namespace cfg
