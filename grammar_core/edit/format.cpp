#include "grammar_core/edit/format.hpp"

#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// One long head should not push all its neighbours to the right.
constexpr std::size_t widest_aligned_head = 24;

std::string without_final_spaces(const std::string& text) {
    const std::string_view content = trim(text);
    return content.empty() ? ""
                           : text.substr(0, static_cast<std::size_t>(content.data() - text.data()) + content.size());
}

class Formatter {
public:
    explicit Formatter(const Reading& reading) : reading_(reading), source_(reading.source) {}

    std::string run() {
        for (const std::uint32_t number : source_.lines()) {
            lines_.push_back(without_final_spaces(source_.line(number).text));
        }
        std::vector<const WrittenRule*> paragraph;
        for (const WrittenRule& rule : reading_.rules) {
            if (!paragraph.empty() && has_blank_line(paragraph.back()->range.end.line, rule.range.begin.line)) {
                format_paragraph(std::exchange(paragraph, {}));
            }
            if (is_formattable(rule)) {
                paragraph.push_back(&rule);
            }
        }
        format_paragraph(paragraph);

        while (!lines_.empty() && lines_.back().empty()) {
            lines_.pop_back();
        }
        std::string text;
        for (const std::uint32_t number : indices(lines_)) {
            text.append(lines_[number]).append(source_.line_ending());
        }
        return text;
    }

private:
    bool has_blank_line(std::uint32_t after, std::uint32_t before) const {
        return std::any_of(lines_.begin() + after, lines_.begin() + before,
                           [](const std::string& line) { return line.empty(); });
    }

    bool is_formattable(const WrittenRule& rule) const {
        for (const std::uint32_t alternative : rule.alternatives) {
            if (reading_.alternatives[alternative].is_broken) {
                return false;
            }
        }
        for (const std::uint32_t number : Indices(rule.range.begin.line, rule.range.end.line + 1)) {
            if (!is_all_tokens(source_.line(number))) {
                return false;
            }
        }
        return !source_.line(rule.arrow.begin.line).is_latex;
    }

    /// Up to its last token, a line may have labels, spaces that are signs, or a second rule.
    static bool is_all_tokens(const Line& line) {
        return line.tokens.empty() || std::all_of(line.marks.begin(), line.marks.end(), [&](const Mark& mark) {
                   return mark.gives_token() ? mark.kind != MarkKind::separator &&
                                                   !trim(line.text.substr(mark.begin, mark.end - mark.begin)).empty()
                                             : mark.end == 0 || mark.begin >= line.tokens.back().end;
               });
    }

    /// Yacc's `head:` with its alternatives below takes no part in the alignment.
    bool starts_below(const WrittenRule& rule) const {
        return rule.range.end.line > rule.range.begin.line &&
               (rule.arrow.begin.line > rule.range.begin.line ||
                source_.line(rule.range.begin.line).ends_with(TokenKind::arrow));
    }

    std::string head_text(const WrittenRule& rule) const {
        const Line& line = source_.line(rule.range.begin.line);
        return join_tokens(line, {0, line.arrow});
    }

    void format_paragraph(const std::vector<const WrittenRule*>& rules) {
        std::size_t width = 0;
        for (const WrittenRule* rule : rules) {
            const std::size_t own = display_width(head_text(*rule));
            width = starts_below(*rule) || own > widest_aligned_head ? width : std::max(width, own);
        }
        for (const WrittenRule* rule : rules) {
            format_rule(*rule, width);
        }
    }

    void format_rule(const WrittenRule& rule, std::size_t width) {
        const std::string arrow = source_.text_of(rule.arrow);
        std::string head = head_text(rule);
        if (!starts_below(rule)) {
            head.resize(head.size() + width - std::min(width, display_width(head)), ' ');
        }
        // The bar stands under the arrow's last character, so that the bodies line up.
        const std::size_t bar_column = starts_below(rule) ? 2 : display_width(head) + display_width(arrow);
        for (const std::uint32_t number : Indices(rule.range.begin.line, rule.range.end.line + 1)) {
            const Line& line = source_.line(number);
            if (line.tokens.empty() || line.is_latex) {
                continue;
            }
            std::string text;
            if (number == rule.range.begin.line) {
                const bool is_tight = !line.has_arrow() || (starts_below(rule) && arrow == ":");
                text = head + (is_tight ? "" : " ") + join_tokens(line, {line.arrow, size32(line.tokens)});
            } else {
                const bool starts_with_sign =
                    !is_operand(line.tokens[0].kind) && line.tokens[0].kind != TokenKind::operation;
                text = std::string(starts_with_sign ? bar_column : bar_column + 2, ' ') +
                       join_tokens(line, indices(line.tokens));
            }
            const std::string_view rest = std::string_view(line.text).substr(line.tokens.back().end);
            const bool is_apart = line.comment == line.tokens.back().end || is_space(code_point_at(rest, 0).value);
            lines_[number] = trim(rest).empty() ? text : text.append(is_apart ? "  " : "").append(trim(rest));
        }
    }

    /// Symbols that touch stay so, as a space could change how the file is read.
    static std::string join_tokens(const Line& line, Indices tokens) {
        const auto is_sign = [](const Token& token) {
            return token.kind == TokenKind::arrow || token.kind == TokenKind::bar;
        };
        std::string text;
        for (const std::uint32_t index : tokens) {
            const Token& token = line.tokens[index];
            if (index > tokens.front() &&
                (line.tokens[index - 1].end < token.begin || is_sign(token) || is_sign(line.tokens[index - 1]))) {
                text += ' ';
            }
            text += line.text_of(token);
        }
        return text;
    }

    const Reading& reading_;
    const Source& source_;
    std::vector<std::string> lines_;
};

} // namespace

std::string format(const Reading& reading) {
    if (reading.rules.empty() && reading.directives.empty()) {
        return reading.source.text();
    }
    // Indentation decides whether a stray line continues a rule, so the result is checked.
    const Reading result = read_again(reading, Formatter(reading).run());
    const bool is_same =
        result.grammar == reading.grammar && result.problems.size() == reading.problems.size() &&
        std::equal(result.rules.begin(), result.rules.end(), reading.rules.begin(), reading.rules.end(),
                   [](const WrittenRule& a, const WrittenRule& b) { return a.range.end.line == b.range.end.line; });
    return (is_same ? result : reading).source.text();
}

} // namespace cfg
