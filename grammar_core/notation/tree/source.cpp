#include "grammar_core/notation/tree/source.hpp"

#include <algorithm>

namespace cfg {
namespace {

std::string_view ending_at(std::string_view text) {
    if (text.starts_with("\r\n")) {
        return "\r\n";
    }
    if (text.empty()) {
        return "";
    }
    return text.front() == '\r' ? "\r" : "\n";
}

std::vector<std::shared_ptr<const Line>> lex_lines(std::string_view text, const Signs& signs) {
    std::vector<std::shared_ptr<const Line>> lines;
    for (bool more = true; more;) {
        const auto* end =
            std::find_if(text.data(), text.data() + text.size(), [](char c) { return c == '\n' || c == '\r'; });
        const auto size = static_cast<std::size_t>(end - text.data());
        const std::string_view ending = ending_at(text.substr(size));
        lines.push_back(std::make_shared<Line>(tokenize_line(std::string(text.substr(0, size)), ending, signs)));
        text.remove_prefix(size + ending.size());
        more = !ending.empty();
    }
    return lines;
}

} // namespace

Source::Source(std::string_view text) : lines_(lex_lines("", signs_)) { replace({}, text); }

void Source::replace(Range range, std::string_view text) {
    const Position begin = clamp(range.begin);
    const Position end = std::max(begin, clamp(range.end));
    // A line feed typed after a carriage return joins it as one line ending.
    const std::uint32_t first = begin.line > 0 && line(begin.line - 1).ending == "\r" ? begin.line - 1 : begin.line;
    std::string touched = text_of({{first, 0}, begin});
    touched.append(text).append(line(end.line).text, end.column).append(line(end.line).ending);

    const bool quoted_before = quotes_terminals();
    Lines fresh = lex_lines(touched, signs_);
    if (end.line != lines().back()) {
        fresh.pop_back();
    }
    for (const std::uint32_t index : Indices(first, end.line + 1)) {
        size_ -= line(index).text.size() + line(index).ending.size();
        census_.remove(line(index));
    }
    size_ += touched.size();
    for (const auto& added : fresh) {
        census_.add(*added);
    }
    lines_.insert(lines_.erase(lines_.begin() + first, lines_.begin() + end.line + 1),
                  std::make_move_iterator(fresh.begin()), std::make_move_iterator(fresh.end()));

    // The reader would decide the same. Doing it here spares it the lexing at each keystroke.
    if (quotes_terminals() != quoted_before) {
        Signs signs = signs_;
        signs.comment = quotes_terminals() ? "#" : "";
        use_signs(signs);
    }
}

void Source::use_signs(const Signs& signs) {
    std::vector<std::string> changed;
    for (const auto sign : {&Signs::comment, &Signs::terminator}) {
        if (signs_.*sign != signs.*sign) {
            changed.insert(changed.end(), {signs_.*sign, signs.*sign});
        }
    }
    std::erase(changed, "");
    if (changed.empty()) {
        return;
    }
    signs_ = signs;
    for (const std::uint32_t index : lines()) {
        if (std::any_of(changed.begin(), changed.end(),
                        [&](const std::string& sign) { return line(index).text.find(sign) != std::string::npos; })) {
            lex_again(index, line(index).marks);
        }
    }
}

void Source::add_marks(std::uint32_t index, const std::vector<Mark>& marks) {
    std::vector<Mark> merged;
    auto next = marks.begin();
    for (const Mark& old : line(index).marks) {
        while (next != marks.end() && next->end <= old.begin) {
            merged.push_back(*next++);
        }
        if (next == marks.end() || old.end <= next->begin) {
            merged.push_back(old);
        }
    }
    merged.insert(merged.end(), next, marks.end());
    lex_again(index, std::move(merged));
}

void Source::clear_marks() {
    for (std::uint32_t index = 0; census_.marked > 0; ++index) {
        if (!line(index).marks.empty()) {
            lex_again(index, {});
        }
    }
}

void Source::lex_again(std::uint32_t index, std::vector<Mark> marks) {
    census_.remove(line(index));
    lines_[index] =
        std::make_shared<Line>(tokenize_line(line(index).text, line(index).ending, signs_, std::move(marks)));
    census_.add(line(index));
}

std::string Source::text_with(std::vector<Edit> edits) const {
    std::stable_sort(edits.begin(), edits.end(),
                     [](const Edit& a, const Edit& b) { return a.range.begin < b.range.begin; });
    std::string text;
    Position copied;
    for (const Edit& edit : edits) {
        text += text_of({copied, edit.range.begin}) + edit.text;
        copied = edit.range.end;
    }
    return text + text_of({copied, all().end});
}

std::string Source::text_of(Range range) const {
    const Position end = clamp(range.end);
    std::string text;
    Position at = std::min(clamp(range.begin), end);
    for (; at.line < end.line; at = {at.line + 1, 0}) {
        text.append(line(at.line).text, at.column).append(line(at.line).ending);
    }
    text.append(line(at.line).text, at.column, end.column - at.column);
    return text;
}

Position Source::clamp(Position position) const {
    return position.line > lines().back()
               ? all().end
               : Position{position.line, std::min(position.column, size32(line(position.line).text))};
}

} // namespace cfg
