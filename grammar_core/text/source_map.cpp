#include "grammar_core/text/source_map.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// The position that is as far into `to` as this one is into `from`. Both lie on one line.
Position carried_over(Position position, Range from, Range to) {
    return {to.begin.line, to.begin.column + (position.column - from.begin.column)};
}

} // namespace

void SourceMap::append(std::string_view part, Position end, Range host, Origin origin) {
    text_ += part;
    segments_.push_back({{end_of_text(), end}, host, origin});
}

void SourceMap::copy(std::string_view part, Position from) {
    const Position at = end_of_text();
    append(part, range_on(at.line, 0, at.column + part.size()).end,
           range_on(from.line, from.column, from.column + part.size()), Origin::copied);
}

void SourceMap::substitute(std::string_view part, Range original) {
    const Position at = end_of_text();
    append(part, range_on(at.line, 0, at.column + part.size()).end, original, Origin::substituted);
}

void SourceMap::break_line(std::string_view ending, Range original) {
    append(ending, {end_of_text().line + 1, 0}, original, Origin::line_break);
}

const SourceMap::Segment* SourceMap::segment_after(Position position) const {
    return &*std::partition_point(segments_.begin(), segments_.end() - 1,
                                  [&](const Segment& segment) { return segment.inner.end <= position; });
}

const SourceMap::Segment* SourceMap::segment_before(Position position) const {
    return &*std::partition_point(segments_.begin(), segments_.end() - 1,
                                  [&](const Segment& segment) { return segment.inner.end < position; });
}

Range SourceMap::to_host(Range range) const {
    if (is_identity_ || segments_.empty()) {
        return range;
    }
    range = {std::min(range.begin, end_of_text()), std::min(range.end, end_of_text())};
    const Segment& first = *segment_after(range.begin);
    Position begin = first.inner.end <= range.begin ? first.host.end : first.host.begin;
    if (first.origin == Origin::copied) {
        begin = carried_over(range.begin, first.inner, first.host);
    }
    if (range.empty()) {
        return {begin, begin};
    }
    const Segment& last = *segment_before(range.end);
    return {begin, last.origin == Origin::copied ? carried_over(range.end, last.inner, last.host) : last.host.end};
}

std::optional<Position> SourceMap::from_host(Position position) const {
    if (is_identity_) {
        return position;
    }
    const auto segment = std::partition_point(segments_.begin(), segments_.end(),
                                              [&](const Segment& known) { return known.host.end < position; });
    if (segment == segments_.end() || position < segment->host.begin) {
        return std::nullopt;
    }
    if (segment->origin == Origin::copied) {
        return carried_over(position, segment->host, segment->inner);
    }
    return position == segment->host.end ? segment->inner.end : segment->inner.begin;
}

std::optional<Edit> SourceMap::edit_in_host(const Edit& edit) const {
    if (is_identity_ || segments_.empty()) {
        return edit;
    }
    const Segment* first = segment_after(edit.range.begin);
    const Segment* last = edit.range.empty() ? first : segment_before(edit.range.end);
    const auto is_cut = [](const Segment* segment, Position at) {
        return segment->origin == Origin::substituted && segment->inner.begin < at && at < segment->inner.end;
    };
    const auto leaves_out = [](const Segment& left, const Segment& right) { return left.host.end != right.host.begin; };
    if (is_cut(first, edit.range.begin) || is_cut(last, edit.range.end) ||
        std::adjacent_find(first, last + 1, leaves_out) != last + 1) {
        return std::nullopt;
    }
    return Edit{to_host(edit.range), edit.text};
}

} // namespace cfg
