#include "grammar_core/edit/restate.hpp"

#include "grammar_core/notation/cfg/layout/markup.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool ends_inside_comment(const Line& line) {
    if (line.marks.empty() || line.marks.back().kind != MarkKind::comment || line.marks.back().end < line.text.size()) {
        return false;
    }
    return !line.text.ends_with("*/") && !line.text.ends_with("*)") && !line.text.ends_with("-}");
}

/// A comment of several lines is converted whole or not at all.
std::vector<bool> lines_whose_comments_change(const Reading& reading, const std::vector<bool>* will_change) {
    const Source& source = reading.source;
    std::vector<bool> changes(source.lines().size(), will_change == nullptr);
    for (const std::uint32_t index : will_change != nullptr ? indices(reading.rules) : Indices()) {
        const Range range = reading.rules[index].range;
        for (const std::uint32_t number : Indices(range.begin.line, range.end.line + 1)) {
            changes[number] = changes[number] || (*will_change)[index] || *reading.dialect.rules_share_lines;
        }
        // New rules may follow this line.
        changes[range.end.line] = changes[range.end.line] || ends_inside_comment(source.line(range.end.line));
    }
    for (std::uint32_t number = source.lines().back(); number-- > 0;) {
        changes[number] = changes[number] || (changes[number + 1] && ends_inside_comment(source.line(number)));
    }
    for (const std::uint32_t number : Indices(1, source.lines().size())) {
        changes[number] = changes[number] || (changes[number - 1] && ends_inside_comment(source.line(number - 1)));
    }
    return changes;
}

class LineRestater {
public:
    LineRestater(const Reading& reading, std::uint32_t number, std::vector<Edit>& edits)
        : source_(reading.source), line_(source_.line(number)), number_(number), edits_(edits) {}

    void run(bool changes_comments, bool changes_all) {
        const auto is_dropped = [&](const Mark& mark) {
            return mark.kind == MarkKind::header || mark.kind == MarkKind::weight ||
                   (mark.kind == MarkKind::comment && changes_comments) ||
                   (mark.kind == MarkKind::title && changes_all);
        };
        if (line_.tokens.empty()) {
            if (std::any_of(line_.marks.begin(), line_.marks.end(), is_dropped) && !trim(line_.text).empty()) {
                const std::size_t begin = skip_spaces(line_.text, 0);
                edits_.push_back({range_on(number_, begin, begin), "// "});
            }
            return;
        }
        for (const Mark& mark : line_.marks) {
            if (is_dropped(mark) || mark.kind == MarkKind::ornament) {
                drop(mark);
            } else {
                respell(mark, changes_all);
            }
        }
        if (!aside_.empty()) {
            edits_.push_back({range_on(number_, line_.comment, line_.comment),
                              " //" + aside_ + (line_.comment < line_.text.size() ? " " : "")});
        }
    }

private:
    std::string_view text_of(const Mark& mark) const {
        return std::string_view(line_.text).substr(mark.begin, mark.end - mark.begin);
    }

    void replace(std::size_t begin, std::size_t end, std::string text) {
        edits_.push_back({range_on(number_, std::max(begin, done_), std::max(end, done_)), std::move(text)});
        done_ = std::max(end, done_);
    }

    void drop(const Mark& mark) {
        const std::string_view text = trim(text_of(mark));
        if (mark.kind != MarkKind::ornament && !is_all_signs(text)) {
            aside_.append(" ").append(text);
        }
        const bool is_inside = mark.begin > line_.tokens[0].begin && mark.end < line_.tokens.back().end;
        const std::size_t end = mark.begin < line_.tokens[0].begin
                                    ? std::min<std::size_t>(skip_spaces(line_.text, mark.end), line_.tokens[0].begin)
                                    : mark.end;
        const std::size_t begin =
            mark.begin > line_.tokens[0].begin ? line_.text.find_last_not_of(" \t", mark.begin - 1) + 1 : mark.begin;
        replace(begin, end, is_inside && !is_space(code_point_at(line_.text, mark.end).value) ? " " : "");
    }

    void respell(const Mark& mark, bool changes_all) {
        const std::string_view text = text_of(mark);
        if (mark.kind == MarkKind::separator) {
            replace(line_.text.find_last_not_of(" \t", mark.begin - 1) + 1, skip_spaces(line_.text, mark.end),
                    std::string(source_.line_ending()));
        } else if (mark.kind == MarkKind::bar) {
            const std::string gap = text.empty() ? "| " : " | ";
            replace(mark.begin, mark.end, trim(text).empty() ? gap : "|");
        } else if (mark.kind == MarkKind::arrow &&
                   (trim(text).empty() || (changes_all && arrow_size(text) != text.size()))) {
            replace(mark.begin, mark.end, " -> ");
        } else if (mark.kind == MarkKind::name && changes_all) {
            replace(mark.begin, mark.end, "<" + whole_name(TokenKind::name, text) + ">");
        }
    }

    const Source& source_;
    const Line& line_;
    std::uint32_t number_;
    std::vector<Edit>& edits_;
    std::string aside_;
    std::size_t done_ = 0;
};

} // namespace

std::string commented_out(const Reading& reading) {
    std::vector<bool> stays(reading.source.lines().size(), false);
    for (const Directive& directive : reading.directives) {
        stays[directive.range.begin.line] = directive.is_claim() || directive.kind == DirectiveKind::allow;
    }
    std::vector<Edit> edits;
    for (const std::uint32_t number : reading.source.lines()) {
        if (const Line& line = reading.source.line(number);
            !stays[number] && (!line.tokens.empty() || !line.marks.empty())) {
            edits.push_back({range_on(number, 0, 0), "// "});
        }
    }
    return reading.source.text_with(std::move(edits));
}

std::string restated(const Reading& reading, const std::vector<bool>* will_change) {
    const std::vector<bool> changes_comments = lines_whose_comments_change(reading, will_change);
    std::vector<Edit> edits;
    for (const std::uint32_t number : reading.source.lines()) {
        if (!reading.source.line(number).marks.empty()) {
            LineRestater(reading, number, edits).run(changes_comments[number], will_change == nullptr);
        }
    }
    return reading.source.text_with(std::move(edits));
}

} // namespace cfg
