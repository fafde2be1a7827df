#include "server/features/action.hpp"

#include "grammar_core/edit/rewrite.hpp"

#include <algorithm>

namespace cfgls {
namespace {

/// Replaces what lies between the common beginning and the common end of two lines, in whole characters.
cfg::Edit edit_within_line(std::uint32_t number, std::string_view before, std::string_view after) {
    const auto is_inside_character = [&](std::size_t at) {
        return at < before.size() && static_cast<unsigned char>(before[at]) >> 6U == 2;
    };
    auto same_start = static_cast<std::size_t>(
        std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin());
    while (same_start > 0 && is_inside_character(same_start)) {
        --same_start;
    }
    auto same_end = static_cast<std::size_t>(
        std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin());
    same_end = std::min(same_end, std::min(before.size(), after.size()) - same_start);
    while (is_inside_character(before.size() - same_end)) {
        --same_end;
    }
    return {cfg::range_on(number, same_start, before.size() - same_end),
            std::string(after.substr(same_start, after.size() - same_start - same_end))};
}

} // namespace

Action add_directive(std::string title, std::string directive) {
    return {std::move(title), [directive = std::move(directive)](const Snapshot& snapshot, cfg::Budget&) {
                return std::vector{cfg::directive_insertion(snapshot.reading(), directive)};
            }};
}

std::vector<cfg::Edit> edits_between(const cfg::Source& source, std::string_view text) {
    const cfg::Source target(text);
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
    std::vector<cfg::Edit> edits;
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

} // namespace cfgls
