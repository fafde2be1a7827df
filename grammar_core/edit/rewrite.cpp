#include "grammar_core/edit/rewrite.hpp"

#include "grammar_core/edit/restate.hpp"
#include "grammar_core/edit/rule_merger.hpp"
#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/notation/cfg/syntax/patterns.hpp"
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

Reading in_plain_layout(const Reading& reading, const std::vector<bool>* will_change) {
    const std::string text = restated(reading, will_change);
    std::optional<Reading> plain =
        text == reading.source.text() ? reading : with_decisions_of(reading, read_again(reading, text));
    if (!plain && will_change != nullptr) {
        plain = with_decisions_of(reading, read_again(reading, restated(reading, nullptr)));
    }
    if (!plain) {
        throw Unwritable();
    }
    // The evidence for a sign of ε may go with the rules that change.
    if (const std::string& sign = *plain->dialect.empty_word; !sign.empty() && !plain->dialect.empty_word.is_pinned()) {
        plain = read_again(*plain, plain->source.text_with({directive_insertion(*plain, "%epsilon " + sign)}));
    }
    return std::move(*plain);
}

bool has_marks(const Source& source) {
    for (const std::uint32_t number : source.lines()) {
        if (!source.line(number).marks.empty()) {
            return true;
        }
    }
    return false;
}

std::optional<Reading> write_and_read_back(const Reading& reading, const Grammar& grammar, const Style& style,
                                           Reuse reuse) {
    const Reading attempt = read_again(reading, merge_rules(reading, grammar, style, reuse));
    if (std::optional<Reading> result = settle(attempt, grammar, style.symbols)) {
        return result;
    }
    // The new rules may no longer show what the file's own signs mean.
    std::vector<Edit> pins;
    const auto pin_if_lost = [&](Decision<std::string> Dialect::* sign, const std::string& directive) {
        if (const std::string& before = *(reading.dialect.*sign);
            !before.empty() && before != *(attempt.dialect.*sign)) {
            pins.push_back(directive_insertion(attempt, directive + " " + before));
        }
    };
    pin_if_lost(&Dialect::terminator, "%terminator");
    if (arrow_size(*reading.dialect.arrow) != reading.dialect.arrow->size()) {
        pin_if_lost(&Dialect::arrow, "%arrow");
    }
    return pins.empty() ? std::nullopt
                        : settle(read_again(attempt, attempt.source.text_with(pins)), grammar, style.symbols);
}

Reading write_until_it_reads_back(const Reading& original, const Grammar& grammar, Style style) {
    enum class Step : std::uint8_t { as_the_author, spaces, quotes, brackets, plain_lines };
    std::optional<Reading> explicit_copy;
    for (const Step step : {Step::as_the_author, Step::spaces, Step::quotes, Step::brackets, Step::plain_lines}) {
        style.glues_symbols = style.glues_symbols && step < Step::spaces;
        if (step == Step::spaces && has_marks(original.source)) {
            explicit_copy = in_plain_layout(original, nullptr);
            style.arrow = arrow_size(style.arrow) == style.arrow.size() ? style.arrow : "->";
        }
        if (step == Step::quotes) {
            explicit_copy = read_again(original, without_bare_hashes(explicit_copy ? *explicit_copy : original));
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
        if (auto result = write_and_read_back(reading, grammar, style,
                                              step == Step::as_the_author ? Reuse::plain_text : Reuse::nothing)) {
            return std::move(*result);
        }
    }
    throw Unwritable();
}

Reading rewrite_in_place(const Reading& original, const Grammar& grammar, Reuse reuse) {
    if (original.rules.empty()) {
        return write_until_it_reads_back(original, grammar, natural_style(grammar));
    }
    if (!has_marks(original.source) && original.dialect.empty_word->empty()) {
        return write_until_it_reads_back(original, grammar, style_of(original));
    }
    const auto plain_for = [&](Reuse kept) {
        const std::vector<bool> will_change = rules_that_change(original, grammar, kept);
        return in_plain_layout(original, &will_change);
    };
    if (reuse == Reuse::expressions && original.has_expressions()) {
        const Reading reading = plain_for(reuse);
        Style style = style_of(reading);
        style.between_symbols = reading.dialect.operators->find(',') != std::string::npos ? ", " : " ";
        if (std::optional<Reading> result = write_and_read_back(reading, grammar, style, reuse)) {
            return std::move(*result);
        }
    }
    const Reading reading = plain_for(Reuse::plain_text);
    return write_until_it_reads_back(reading, grammar, style_of(reading));
}

Reading rewrite_keeping(const Reading& original, const Grammar& grammar, Reuse reuse) {
    try {
        return rewrite_in_place(original, grammar, reuse);
    } catch (const Unwritable&) {
        const Reading emptied =
            read_again(original, commented_out(read_again(original, without_bare_hashes(original))));
        return write_until_it_reads_back(emptied, grammar, natural_style(grammar));
    }
}

} // namespace

Reading rewrite(const Reading& reading, const Grammar& grammar) {
    return rewrite_keeping(reading, grammar, Reuse::expressions);
}

Reading expand_operators(const Reading& reading) {
    return reading.has_expressions() ? rewrite_keeping(reading, reading.grammar, Reuse::plain_text) : reading;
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
    NameTable terminals;
    for (const std::string& name : wanted.terminal_names()) {
        const bool may_link_a_range = attempt.has_expressions() && dots_size(name) == name.size();
        if ((may_link_a_range || !attempt.grammar.terminal_names().contains(name)) &&
            (!needs_quotes(name) || attempt.grammar.variable_names().contains(name))) {
            terminals.add(name);
        }
    }
    if (!terminals.empty() && declare(terminals_directive(terminals))) {
        return attempt;
    }
    std::string variables;
    for (const Variable variable : wanted.variables()) {
        const std::string& name = wanted.variable_name(variable);
        if (wanted.rules_of(variable).empty() && !attempt.grammar.variable_names().contains(name) &&
            is_used(wanted, variable)) {
            variables += " " + (attempt.notation.variables.empty() || !is_plain_name(name) ? "<" + name + ">" : name);
        }
    }
    if (!variables.empty() && declare("%variables" + variables)) {
        return attempt;
    }
    return std::nullopt;
}

} // namespace cfg
