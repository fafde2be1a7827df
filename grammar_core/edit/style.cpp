#include "grammar_core/edit/style.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// Runs of blanks, and line breaks, become one space.
std::string squeeze_gap(const Source& source, Range gap) {
    if (gap.begin.line != gap.end.line) {
        return " ";
    }
    std::string text = source.text_of(gap);
    std::replace(text.begin(), text.end(), '\t', ' ');
    text.erase(std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }), text.end());
    return text;
}

void note_rule_habits(const Reading& reading, Style& style) {
    const Source& source = reading.source;
    const WrittenRule& first = reading.rules.front();
    const WrittenAlternative& opening = reading.alternatives[first.alternatives.front()];
    const Line& last_line = source.line(first.range.end.line);
    style.is_latex = source.line(first.arrow.begin.line).is_latex;
    // Labels and comments there are no habit to copy.
    const std::vector<Mark>& first_marks = source.line(first.range.begin.line).marks;
    const bool is_plain =
        std::all_of(first_marks.begin(), first_marks.end(), [](const Mark& mark) { return mark.gives_token(); });
    style.line_start = is_plain ? source.text_of({{first.range.begin.line, 0}, first.range.begin}) : "";
    const std::string_view marks = trim(
        std::string_view(last_line.text).substr(first.range.end.column, last_line.comment - first.range.end.column));
    style.line_end = (first.is_terminated ? " " + *reading.dialect.terminator : "") +
                     std::string(marks.starts_with('\\') ? " " : "").append(style.is_latex ? marks : "");
    const bool has_arrow = *reading.dialect.arrow != " ";
    style.before_arrow = is_plain && has_arrow ? squeeze_gap(source, {first.head_range.end, first.arrow.begin}) : " ";
    style.arrow = has_arrow ? source.text_of(first.arrow) : "->";
    style.after_arrow = opening.has_text && !style.is_latex && is_plain && has_arrow
                            ? squeeze_gap(source, {first.arrow.end, opening.range.begin})
                            : " ";
    const std::string usual_bar = style.is_latex ? "\\mid" : "|";
    style.bar = style.after_arrow + usual_bar + style.after_arrow;
    style.epsilon = style.is_latex ? "\\varepsilon" : style.epsilon;

    bool is_aligned = true;
    bool is_padded = false;
    const auto arrow_column = [&](const WrittenRule& rule) {
        return display_width(source.text_of({rule.range.begin, rule.arrow.begin}));
    };
    for (const WrittenRule& rule : reading.rules) {
        is_aligned =
            is_aligned && rule.arrow.begin.line == rule.range.begin.line && arrow_column(rule) == arrow_column(first);
        is_padded = is_padded || rule.arrow.begin.column > rule.head_range.end.column + style.before_arrow.size();
    }
    style.head_width = is_aligned && is_padded ? arrow_column(first) - display_width(style.before_arrow) : 0;
}

void note_alternative_habits(const Reading& reading, Style& style) {
    std::size_t on_one_line = 0;
    std::size_t on_next_line = 0;
    std::size_t repeated_heads = 0;
    for (const std::uint32_t index : indices(reading.alternatives)) {
        const WrittenAlternative& alternative = reading.alternatives[index];
        const WrittenRule& rule = reading.rules[alternative.written_rule];
        if (index == rule.alternatives.front()) {
            repeated_heads +=
                rule.head != none && reading.definition_of[rule.head] != alternative.written_rule ? 1U : 0U;
            continue;
        }
        const WrittenAlternative& previous = reading.alternatives[index - 1];
        if (previous.range.end.line != alternative.range.begin.line) {
            ++on_next_line;
        } else if (++on_one_line == 1 && previous.has_text && alternative.has_text && !style.is_latex &&
                   !reading.source.line(previous.range.end.line).is_latex &&
                   reading.source.line(previous.range.end.line).marks.empty() && !previous.is_broken &&
                   !alternative.is_broken) {
            style.bar = squeeze_gap(reading.source, {previous.range.end, alternative.range.begin});
        }
    }
    if (on_next_line > on_one_line && !style.is_latex) {
        style.shape = Style::Shape::bar_per_line;
    } else if (on_one_line == 0 && repeated_heads > 0) {
        style.shape = Style::Shape::repeated_head;
    }
}

bool mostly_glues(const Reading& reading) {
    std::ptrdiff_t lead_of_glue = 0;
    for (const WrittenAlternative& alternative : reading.alternatives) {
        for (const std::uint32_t index : alternative.symbols) {
            if (index > alternative.symbols.front()) {
                lead_of_glue +=
                    reading.occurrences[index - 1].range.end == reading.occurrences[index].range.begin ? 1 : -1;
            }
        }
    }
    return lead_of_glue >= 0;
}

void note_symbol_habits(const Reading& reading, Style& style) {
    const Grammar& grammar = reading.grammar;
    std::vector<bool> seen(2 * std::size_t{std::max(grammar.variables().size(), grammar.terminals().size())}, false);
    for (const Occurrence& occurrence : reading.occurrences) {
        if (seen[occurrence.symbol.code()]) {
            continue;
        }
        seen[occurrence.symbol.code()] = true;
        std::string typed = reading.source.text_of(occurrence.range);
        if (occurrence.form == TokenKind::quoted && style.quote == 0 && *reading.dialect.quotes_terminals) {
            style.quote = typed.front() == '"' ? '"' : '\'';
        }
        if (occurrence.form == TokenKind::literal || occurrence.form == TokenKind::pattern) {
            continue; // only its surroundings make it one terminal
        }
        if (occurrence.symbol.is_terminal()) {
            style.typed_terminals.emplace(grammar.name(occurrence.symbol), std::move(typed));
        } else if (typed != grammar.name(occurrence.symbol)) {
            style.typed_variables.emplace(grammar.name(occurrence.symbol), std::move(typed));
        }
    }
    style.symbols = reading.notation.style;
    style.quote =
        style.quote == 0 && *reading.dialect.quotes_terminals && reading.has_expressions() ? '\'' : style.quote;
    style.glues_symbols = style.symbols == SymbolStyle::letters && mostly_glues(reading);
    style.brackets_variables = reading.notation.variables.empty();
    if (!reading.epsilons.empty()) {
        style.epsilon = reading.source.text_of(reading.epsilons.front());
    }
}

std::string variable_text(const std::string& name, const Style& style) {
    if (const auto typed = style.typed_variables.find(name); typed != style.typed_variables.end()) {
        return typed->second;
    }
    if (style.brackets_variables || !is_plain_name(name)) {
        return "<" + name + ">";
    }
    const std::size_t underscore = name.find('_');
    const std::size_t end = std::min(name.find('\''), name.size());
    if (style.is_latex && underscore != std::string::npos && end > underscore + 2) {
        return name.substr(0, underscore + 1) + "{" + name.substr(underscore + 1, end - underscore - 1) + "}" +
               name.substr(end);
    }
    return name;
}

std::string terminal_text(const std::string& name, const Style& style) {
    if (const auto typed = style.typed_terminals.find(name); typed != style.typed_terminals.end()) {
        return typed->second;
    }
    return style.quote != 0 || needs_quotes(name) ? quote(name, style.quote != 0 ? style.quote : '\'') : name;
}

Notation notation_for(const Grammar& grammar, const Style& style, Notation declared) {
    declared.style = style.symbols;
    declared.variables = style.glues_symbols && !style.brackets_variables ? grammar.variable_names() : NameTable();
    return declared;
}

/// People misread `X_a` before a letter, `A1` before `0`, and any long name among letters.
bool looks_clear_glued(const std::string& left, const std::string& right) {
    const auto is_long = [](const std::string& text) {
        return text.front() != '<' && text.find('_') < text.size() && code_points(text).size() > 4;
    };
    const char32_t next = code_point_at(right, 0).value;
    const bool ends_in_index = left.size() > 1 && left.back() != '\'' && left.back() != '>' && left.back() != '}';
    return !is_long(left) && !is_long(right) &&
           !(ends_in_index && (is_digit(next) || (is_letter(next) && left.find('_') < left.size())));
}

} // namespace

Style style_of(const Reading& reading) {
    Style style;
    if (!reading.rules.empty()) {
        note_rule_habits(reading, style);
        note_alternative_habits(reading, style);
        note_symbol_habits(reading, style);
    }
    return style;
}

Style natural_style(const Grammar& grammar) {
    const NameTable& variables = grammar.variable_names();
    const NameTable& terminals = grammar.terminal_names();
    const auto is_one_letter = [](const std::string& name) { return Spelling(name).size() == 1; };
    const auto can_go_bare = [&](const std::string& name) {
        const LetterCase letters = letter_case(name);
        return !variables.contains(name) && !needs_quotes(name) &&
               (letters == LetterCase::lower ? is_plain_name(name) : letters == LetterCase::not_a_name);
    };
    Style style;
    const bool has_capital_variables = std::none_of(variables.begin(), variables.end(), [](const std::string& name) {
        return letter_case(name) == LetterCase::lower;
    });
    if (!has_capital_variables || !std::all_of(terminals.begin(), terminals.end(), can_go_bare)) {
        style.quote = '\'';
    } else if (std::all_of(variables.begin(), variables.end(), is_letter_name) &&
               std::all_of(terminals.begin(), terminals.end(), is_one_letter)) {
        style.symbols = SymbolStyle::letters;
        style.glues_symbols = true;
    }
    return style;
}

SymbolWriter::SymbolWriter(const Grammar& grammar, const Style& style, const Notation& declared)
    : grammar_(grammar), style_(style), notation_(notation_for(grammar, style, declared)), splitter_(notation_) {
    for (const std::string& name : grammar.variable_names()) {
        variables_.push_back(variable_text(name, style));
    }
    for (const std::string& name : grammar.terminal_names()) {
        terminals_.push_back(terminal_text(name, style));
    }
}

std::string SymbolWriter::text(BodyView body) const {
    if (body.empty()) {
        return style_.epsilon;
    }
    std::string spaced = text(body[0]);
    std::string glued = spaced;
    bool may_glue = style_.glues_symbols;
    for (std::size_t at = 1; at < body.size(); ++at) {
        spaced.append(style_.between_symbols).append(text(body[at]));
        may_glue = may_glue && looks_clear_glued(text(body[at - 1]), text(body[at]));
        if (may_glue) {
            glued += text(body[at]);
        }
    }
    return may_glue && reads_back(glued, body) ? glued : spaced;
}

bool SymbolWriter::reads_back(const std::string& glued, BodyView body) const {
    const Line line =
        tokenize_line((style_.is_latex ? "\\mid " : "|") + glued, "", {.comment = style_.quote != 0 ? "#" : ""});
    std::vector<std::string> names;
    for (const Token& token : std::span(line.tokens).subspan(1)) {
        if (token.kind != TokenKind::text) {
            names.push_back(whole_name(token.kind, line.text_of(token)));
            continue;
        }
        for (Fragment& fragment : splitter_.split(line.text_of(token))) {
            names.push_back(std::move(fragment.name));
        }
    }
    return std::equal(names.begin(), names.end(), body.begin(), body.end(),
                      [&](const std::string& name, Symbol symbol) { return name == grammar_.name(symbol); });
}

} // namespace cfg
