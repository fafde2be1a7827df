#include "grammar_core/notation/cfg/layout/passages.hpp"

#include "grammar_core/notation/cfg/layout/markup.hpp"
#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <span>

namespace cfg {
namespace {

/// `S;A;B`, and `a:b:c:d`. One colon makes a label.
std::vector<Argument> cut_at_separator(const Argument& whole) {
    const std::string& text = whole.name;
    const char separator = std::count(text.begin(), text.end(), ':') > 2 ? ':' : ';';
    const std::uint32_t column = whole.range.begin.column;
    if (text.size() < 3 || text.size() != whole.range.end.column - column) {
        return {whole};
    }
    std::vector<Argument> items;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find(separator, at + 1), text.size());
        items.push_back({text.substr(at, end - at), range_on(whole.range.begin.line, column + at, column + end)});
        at = end + 1;
    }
    return items;
}

/// `a; b; c`
std::vector<Argument> without_semicolons(std::vector<Argument> items) {
    const auto has_one = [](const Argument& item) { return item.name.size() > 1 && item.name.ends_with(';'); };
    if (!items.empty() && std::all_of(items.begin(), items.end() - 1, has_one)) {
        for (Argument& item : std::span(items).first(items.size() - 1)) {
            item.name.pop_back();
            --item.range.end.column;
        }
    }
    return items;
}

/// Without the brackets or the full stop around the list. Brackets among its items stay.
std::vector<Argument> items_between(std::string_view text, std::uint32_t line, std::size_t begin, std::size_t end) {
    begin = std::min(skip_spaces(text, begin), end);
    std::string_view inside = trim(text.substr(begin, end - begin));
    if (inside.size() > 2 && (inside.ends_with(';') || inside.ends_with('.')) && inside[inside.size() - 2] != ' ') {
        inside.remove_suffix(1);
    }
    const bool is_set =
        (inside.starts_with('{') && (inside.ends_with('}') || inside.find('}') == std::string_view::npos)) ||
        (inside.starts_with('[') && inside.ends_with(']') && inside.size() > 3);
    const std::size_t opening = is_set ? 1 : 0;
    const std::size_t closing = is_set && inside.size() > 1 && (inside.ends_with('}') || inside.ends_with(']')) ? 1 : 0;
    std::vector<Argument> items = list_items(text, line, begin + opening, begin + inside.size() - closing);
    return items.size() == 1 ? cut_at_separator(items[0]) : without_semicolons(std::move(items));
}

std::vector<std::vector<Argument>> lists_of_tuple(std::string_view text, std::uint32_t line, std::size_t at) {
    std::vector<std::vector<Argument>> lists;
    while (at < text.size()) {
        const std::size_t name = name_size(text.substr(at));
        const std::size_t close = text[at] == '{' ? std::min(text.find('}', at), text.size()) : at;
        if (name > 0 || close > at) {
            lists.push_back(name > 0 ? list_items(text, line, at, at + name) : list_items(text, line, at + 1, close));
        }
        at = std::max(close + 1, at + name);
    }
    lists.resize(std::max<std::size_t>(lists.size(), 1));
    return lists;
}

} // namespace

Range content_of(const Source& source, std::uint32_t number) {
    const Line& line = source.line(number);
    return range_on(number, line.tokens.front().begin, line.tokens.back().end);
}

Passage read_passage(const Source& source, Range range) {
    const std::uint32_t line = range.begin.line;
    const std::string_view text = std::string_view(source.line(line).text).substr(0, range.end.column);
    const std::size_t begin = range.begin.column;
    const std::string_view whole = trim(text.substr(begin));
    Passage passage{range};
    const std::size_t sign = std::min(text.find_first_of(":=~", begin), text.find("：", begin));
    const std::size_t first_word = begin + name_size(text.substr(begin));
    const std::string_view before_sign = trim(text.substr(begin, std::min(sign, text.size()) - begin));
    std::size_t value = begin;
    if (whole.starts_with("G[") || whole.starts_with("G(") || (whole.starts_with('}') && whole.size() > 2)) {
        passage.is_tuple = true;
        value = begin + 1;
    } else if (sign != std::string_view::npos && !before_sign.starts_with('<') && label_kind(before_sign)) {
        passage.label = before_sign;
        value = text.find_first_not_of(":=", sign + code_point_at(text, sign).bytes);
    } else if (sign != std::string_view::npos && whole.starts_with('G') &&
               text.find_first_of("(<", sign) != std::string_view::npos) {
        passage.is_tuple = true;
        value = sign;
    } else if (first_word > begin + 4 && label_kind(text.substr(begin, first_word - begin))) {
        passage.label = text.substr(begin, first_word - begin);
        value = first_word;
    } else if (whole.size() > 2 && std::count(whole.begin(), whole.end(), ' ') < 3 && !is_all_signs(whole) &&
               whole.find(',') == std::string_view::npos &&
               name_size(whole.substr(whole.starts_with('[') ? 1 : 0)) > 1 && label_kind(whole)) {
        passage.label = whole;
        value = text.size();
    }
    value = std::min(value, text.size());
    passage.kind = passage.label.empty() ? std::nullopt : label_kind(passage.label);
    passage.lists = passage.is_tuple
                        ? lists_of_tuple(text, line, value)
                        : std::vector<std::vector<Argument>>{items_between(text, line, value, text.size())};
    return passage;
}

} // namespace cfg
