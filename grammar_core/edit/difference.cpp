#include "grammar_core/edit/difference.hpp"

#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// Replaces what lies between the common beginning and the common end of two lines, in whole characters.
Edit edit_within_line(std::uint32_t number, std::string_view before, std::string_view after) {
    const auto same_bytes = static_cast<std::size_t>(
        std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin());
    const std::size_t same_start = character_start(before, same_bytes);
    auto same_end = static_cast<std::size_t>(
        std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin());
    same_end = std::min(same_end, std::min(before.size(), after.size()) - same_start);
    while (same_end > 0 && is_continuation_byte(before[before.size() - same_end])) {
        --same_end;
    }
    return {range_on(number, same_start, before.size() - same_end),
            std::string(after.substr(same_start, after.size() - same_start - same_end))};
}

} // namespace

std::vector<Edit> edits_between(const Source& source, std::string_view text) {
    const Source target(text);
    const auto same_line = [&](std::uint32_t a, std::uint32_t b) {
        return source.line(a).text == target.line(b).text && source.line(a).ending == target.line(b).ending;
    };
    std::uint32_t first = 0;
    std::uint32_t old_end = source.lines().size();
    std::uint32_t new_end = target.lines().size();
    while (first < std::min(old_end, new_end) && same_line(first, first)) {
        ++first;
    }
    while (first < std::min(old_end, new_end) && same_line(old_end - 1, new_end - 1)) {
        --old_end;
        --new_end;
    }
    std::vector<Edit> edits;
    for (; old_end == new_end && first < old_end && source.line(first).ending == target.line(first).ending; ++first) {
        if (!same_line(first, first)) {
            edits.push_back(edit_within_line(first, source.line(first).text, target.line(first).text));
        }
    }
    if (first < std::max(old_end, new_end)) {
        edits.push_back(
            {{source.clamp({first, 0}), source.clamp({old_end, 0})}, target.text_of({{first, 0}, {new_end, 0}})});
    }
    return edits;
}

} // namespace cfg
