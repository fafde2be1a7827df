#pragma once

#include <cstdint>
#include <string>

namespace cfg {

/// Both numbers start at 0. The column counts bytes of UTF-8.
struct Position {
    std::uint32_t line = 0;
    std::uint32_t column = 0;

    friend bool operator==(Position, Position) = default;
    friend bool operator<(Position a, Position b) { return a.line != b.line ? a.line < b.line : a.column < b.column; }
    friend bool operator<=(Position a, Position b) { return !(b < a); }
};

struct Range {
    Position begin;
    Position end;

    bool empty() const { return begin == end; }
    /// A cursor just after the last character still touches the range.
    bool touches(Position position) const { return begin <= position && position <= end; }
    bool touches(Range other) const { return begin <= other.end && other.begin <= end; }
    friend bool operator==(Range, Range) = default;
};

inline Range range_on(std::uint32_t line, std::size_t begin, std::size_t end) {
    return {{line, static_cast<std::uint32_t>(begin)}, {line, static_cast<std::uint32_t>(end)}};
}

struct Edit {
    Range range;
    std::string text;
};

} // namespace cfg
