// A text made from parts of a host document, such as the grammar in a sheet, and the way back to them.
#pragma once

#include "grammar_core/text/range.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace cfg {

class SourceMap {
public:
    /// A text that is its whole host.
    static SourceMap identity() {
        SourceMap map;
        map.is_identity_ = true;
        return map;
    }

    // The text is built from left to right, and its parts come in the order of the host. None holds a line break.

    /// Appends what stands in the host at `from`, unchanged.
    void copy(std::string_view part, Position from);
    /// Appends what stands for `original`, as ε does for a macro. Each of its characters maps to all of that range.
    void substitute(std::string_view part, Range original);
    /// Appends a line break that stands for `original`: the host's own, with the margin of the next line if it has one.
    void break_line(std::string_view ending, Range original);

    /// Empty for the identity.
    const std::string& text() const { return text_; }

    Range to_host(Range range) const;
    /// Nothing for a place that gave no part of the text.
    std::optional<Position> from_host(Position position) const;
    /// Nothing if the edit would cut what was substituted, or destroy what the text leaves out.
    std::optional<Edit> edit_in_host(const Edit& edit) const;

private:
    enum class Origin : std::uint8_t { copied, substituted, line_break };
    struct Segment {
        Range inner;
        Range host;
        Origin origin = Origin::copied;
    };

    void append(std::string_view part, Position end, Range host, Origin origin);
    Position end_of_text() const { return segments_.empty() ? Position() : segments_.back().inner.end; }
    /// The segment that holds the character after the position, or the last one.
    const Segment* segment_after(Position position) const;
    /// The segment that holds the character before the position. There must be one.
    const Segment* segment_before(Position position) const;

    bool is_identity_ = false;
    std::string text_;
    std::vector<Segment> segments_;
};

} // namespace cfg
