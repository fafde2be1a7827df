#pragma once

#include "grammar_core/model/symbol.hpp"
#include "grammar_core/notation/tree/census.hpp"
#include "grammar_core/notation/tree/line.hpp"
#include "grammar_core/text/range.hpp"

#include <memory>

namespace cfg {

/// A text as lexed lines. Copies share their lines, so a snapshot costs one pointer for each line.
class Source {
public:
    explicit Source(std::string_view text = "");

    /// Lexes only the lines that it touches, unless the edit changes what `#` means in this file.
    /// A position past the end of its line or of the text stands for that end.
    void replace(Range range, std::string_view text);
    /// Lexes again the lines that hold a sign which has changed.
    void use_signs(const Signs& signs);
    /// Lexes the line again. The marks come from left to right, and replace the older ones that they overlap.
    void add_marks(std::uint32_t index, const std::vector<Mark>& marks);
    void clear_marks();

    /// The edits must not overlap. Their positions all refer to the text as it is before the first.
    std::string text_with(std::vector<Edit> edits) const;

    /// There is always a last line, which may be empty.
    Indices lines() const { return indices(lines_); }
    const Line& line(std::uint32_t index) const { return *lines_[index]; }
    std::string text() const { return text_of(all()); }
    std::string text_of(Range range) const;
    std::size_t size() const { return size_; }
    Range all() const { return {{}, {lines().back(), size32(lines_.back()->text)}}; }
    Position clamp(Position position) const;

    /// The ending of the first line, or "\n".
    std::string_view line_ending() const { return lines_.size() > 1 ? lines_[0]->ending : "\n"; }
    const Census& census() const { return census_; }
    bool quotes_terminals() const { return census_.quoting_by_choice > 0; }

private:
    using Lines = std::vector<std::shared_ptr<const Line>>;

    void lex_again(std::uint32_t index, std::vector<Mark> marks);

    Signs signs_;
    Lines lines_;
    std::size_t size_ = 0;
    Census census_;
};

} // namespace cfg
