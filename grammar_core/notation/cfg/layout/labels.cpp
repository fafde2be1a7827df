// Numbers, bullets and weights before and after rules.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

constexpr std::string_view decimal_digits = "0123456789";

/// Of the `12` or `0.25` with which the text starts.
std::size_t number_size(std::string_view text) {
    const std::size_t whole = std::min(text.find_first_not_of(decimal_digits), text.size());
    const bool has_fraction = text.substr(whole).starts_with('.') && is_digit(code_point_at(text, whole + 1).value);
    return has_fraction ? std::min(text.find_first_not_of(decimal_digits, whole + 1), text.size()) : whole;
}

/// The number in `12`, `(12)` or `[0.5]`, or nothing.
std::string_view number_in(std::string_view text) {
    if (text.size() > 2 && is_listed(std::string{text.front(), text.back()}, " () [] ")) {
        text = text.substr(1, text.size() - 2);
    }
    const std::size_t size = number_size(text);
    return size == text.size() || (size > 0 && text.substr(size) == ".") ? text : "";
}

struct Label {
    std::size_t size = 0;
    /// `1 S` could be a head of two symbols, and `R1: S` a head with its arrow.
    bool needs_company = false;
};

Label label_at(std::string_view text) {
    const CodePoint first = code_point_at(text, 0);
    if (std::u32string_view(U"-*•·–●▪").find(first.value) != std::u32string_view::npos) {
        return {is_space(code_point_at(text, first.bytes).value) ? first.bytes : 0};
    }
    // The words of ANTLR and of BNFC, which also names its rules, as in `Plus. Exp ::= …`.
    if (text.starts_with("fragment ") || text.starts_with("rules ")) {
        return {text.find(' ')};
    }
    if (const std::size_t name =
            is_letter(first.value) && text.find("::=") != std::string_view::npos ? name_size(text) : 0;
        name > 2 && text.substr(name).starts_with(". ")) {
        return {name + 1};
    }
    const std::size_t opening = first.value == '(' || first.value == '[' ? 1 : 0;
    const std::size_t letter =
        std::u32string_view(U"RrPp").find(code_point_at(text, opening).value) != std::u32string_view::npos ? 1 : 0;
    const std::size_t end = opening + letter + number_size(text.substr(opening + letter));
    if (end == opening + letter) {
        return {};
    }
    const CodePoint next = code_point_at(text, end);
    if (std::u32string_view(opening > 0 ? U")]" : U".):、）").find(next.value) != std::u32string_view::npos &&
        arrow_size(text.substr(end)) <= 1) {
        return {end + next.bytes +
                    (text.substr(end).starts_with(".-") && arrow_size(text.substr(end + 1)) == 0 ? 1 : 0),
                letter > 0 && opening == 0};
    }
    return {opening + letter == 0 && is_space(next.value) ? end : 0,
            text.substr(0, end).find('.') == std::string_view::npos};
}

/// Such a line has no label, and nearly every line of a large file is one.
bool has_a_word_as_head(const Line& line) {
    const std::string_view first = line.text_of(line.tokens[0]);
    return line.arrow == 1 && line.has_arrow() && is_letter(code_point_at(first, 0).value) &&
           is_letter(code_point_at(first, 1).value);
}

MarkKind kind_of_label(Label label, std::string_view text) {
    return label.size > 0 && number_size(text) == label.size && !label.needs_company ? MarkKind::weight
                                                                                     : MarkKind::ornament;
}

bool starts_with_rule(std::string_view text) {
    const std::size_t head = signed_name_size(text);
    const std::string_view rest = text.substr(skip_spaces(text, head));
    return head > 0 && !is_digit(code_point_at(text, 0).value) && (arrow_size(rest) > 0 || other_arrow_size(rest) > 0);
}

/// The `0.3`, `(0.3)` or `; 0.3` that ends an alternative and has a symbol before it. With a sign, it can be glued.
std::optional<Range> weight_at_end(const BodyToken* before, const BodyToken& last) {
    if (last.kind != TokenKind::text) {
        return std::nullopt;
    }
    if (!number_in(last.text).empty()) {
        const bool has_separator = before != nullptr && is_listed(before->text, " ; : , ") &&
                                   before->range.begin.line == last.range.begin.line;
        return before == nullptr
                   ? std::nullopt
                   : std::optional(Range{has_separator ? before->range.begin : last.range.begin, last.range.end});
    }
    const std::size_t sign = last.text.find_last_of(":;,([");
    if (sign == std::string_view::npos || (sign == 0 && before == nullptr)) {
        return std::nullopt;
    }
    const bool is_bracket = last.text[sign] == '(' || last.text[sign] == '[';
    return number_in(last.text.substr(is_bracket ? sign : sign + 1)).empty()
               ? std::nullopt
               : std::optional(last.part(sign, last.text.size()));
}

/// Nothing unless every alternative has one.
Marks final_weights(Markup& markup) {
    Marks marks;
    bool has_fraction = false;
    for (const Indices rule : markup.rules()) {
        const std::vector<BodyToken> body = markup.body(rule);
        for (const std::uint32_t index : indices(body)) {
            const bool is_last = index + 1 == body.size() || body[index + 1].ends_alternative() ||
                                 body[index + 1].kind == TokenKind::semicolon;
            if (!is_last || !is_operand(body[index].kind)) {
                continue;
            }
            const std::optional<Range> weight = weight_at_end(
                index > 0 && !body[index - 1].ends_alternative() ? &body[index - 1] : nullptr, body[index]);
            if (!weight || markup.is_terminal(body[index].text)) {
                return {};
            }
            has_fraction = has_fraction || markup.source.text_of(*weight).find('.') != std::string::npos;
            marks.push_back({MarkKind::weight, *weight});
        }
    }
    return has_fraction && marks.size() > 1 ? marks : Marks();
}

} // namespace

void mark_rule_labels(Markup& markup) {
    Marks sure;
    Marks all;
    std::size_t unlabelled_rules = 0;
    bool has_arrows = false;
    Marks before_names;
    for (const std::uint32_t number : markup.source.lines()) {
        const Line& line = markup.source.line(number);
        if (line.tokens.empty()) {
            continue;
        }
        const std::size_t begin = line.tokens[0].begin;
        const std::string_view text = std::string_view(line.text).substr(0, line.comment);
        const Label label = has_a_word_as_head(line) ? Label() : label_at(text.substr(begin));
        const std::string_view rest = label.size > 0 ? text.substr(skip_spaces(text, begin + label.size)) : "";
        const PlacedMark mark{kind_of_label(label, text.substr(begin)), range_on(number, begin, begin + label.size)};
        const bool has_real_arrow = line.has_arrow() && !line.arrow_is_colon();
        has_arrows = has_arrows || has_real_arrow;
        if (label.size > 0 && (starts_with_rule(rest) ||
                               (!all.empty() && rest.starts_with('|') && (label.size > 1 || label.needs_company)))) {
            all.push_back(mark);
            if (!label.needs_company) {
                sure.push_back(mark);
            }
        } else if (label.size > 0 && name_size(rest) < rest.size() && is_letter(code_point_at(rest, 0).value) &&
                   is_digit(code_point_at(text, begin).value)) {
            before_names.push_back(mark);
        } else if (has_real_arrow) {
            ++unlabelled_rules;
        }
    }
    // Rules without arrows have numbers too.
    if (!has_arrows && before_names.size() > all.size() + 1) {
        all.insert(all.end(), before_names.begin(), before_names.end());
    }
    constexpr std::size_t many = 6;
    const bool is_habit = unlabelled_rules == 0 ? all.size() > 1 : all.size() > many + 4 * unlabelled_rules;
    markup.decide(markup.dialect.has_rule_labels, is_habit ? all : sure);
}

/// `(1)`, `(2)`, … after the rules, in that order.
void mark_rule_numbers(Markup& markup) {
    constexpr std::size_t most_digits = 6;
    Marks marks;
    std::size_t expected = 0;
    for (const Indices rule : markup.rules_with("([")) {
        for (const std::uint32_t number : rule) {
            const Line& line = markup.source.line(number);
            const std::size_t count = line.tokens.size();
            if (count < 3 || !is_operand(line.tokens[count - 2].kind) ||
                line.tokens[count - 2].end == line.tokens.back().begin) {
                continue;
            }
            const std::string_view text = line.text_of(line.tokens.back());
            const std::string value(number_in(text));
            if (value.empty() || value == text || value.size() > most_digits || value.find('.') != std::string::npos) {
                continue;
            }
            if (!marks.empty() && std::stoul(value) != expected) {
                return;
            }
            expected = std::stoul(value) + 1;
            marks.push_back({MarkKind::ornament, range_on(number, line.tokens.back().begin, line.tokens.back().end)});
        }
    }
    // In `A → a (0)` and `B → b (1)`, the numbers are as likely terminals.
    if (marks.size() > 1 && marks.size() >= markup.rules().size() && expected > 2) {
        markup.decide(markup.dialect.has_rule_labels, std::move(marks));
    }
}

void mark_weights(Markup& markup) {
    Marks marks;
    bool has_fraction = false;
    for (const Indices rule : markup.rules_with("[")) {
        for (const BodyToken& token : markup.body(rule)) {
            if (token.kind == TokenKind::text && token.text.starts_with('[') && !number_in(token.text).empty() &&
                (number_in(token.text).find('.') != std::string_view::npos || token.text == "[1]")) {
                has_fraction = has_fraction || token.text != "[1]";
                marks.push_back({MarkKind::weight, token.range});
            }
        }
    }
    if (has_fraction) {
        markup.decide(markup.dialect.has_weights, std::move(marks));
        return;
    }
    marks = final_weights(markup);
    if (*markup.dialect.is_foreign || markup.dialect.has_weights.is_pinned()) {
        markup.decide(markup.dialect.has_weights, std::move(marks));
    } else if (!marks.empty()) {
        markup.dialect.has_weights.doubt(true, clues_of(marks));
        Guess guess{GuessKind::maybe_weight, marks[0].range, markup.source.text_of(marks[0].range)};
        for (const PlacedMark& mark : marks) {
            const std::string weight = markup.source.text_of(mark.range);
            const std::string_view last = std::string_view(weight).substr(weight.find_last_of(" \t:;,") + 1);
            const std::string_view value = number_in(last);
            const Position begin = mark.range.begin;
            const bool is_glued = begin.column > 0 && markup.source.line(begin.line).text[begin.column - 1] != ' ';
            guess.repair.push_back({mark.range, (is_glued ? " [" : "[") + std::string(value) +
                                                    (value.find('.') == std::string_view::npos ? ".0]" : "]")});
        }
        markup.guesses.push_back(std::move(guess));
    }
}

} // namespace cfg
