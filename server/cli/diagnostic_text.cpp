#include "server/cli/diagnostic_text.hpp"

#include "grammar_core/text/unicode.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace cfgls {
namespace {

/// A file's text must not move the terminal's cursor.
std::string printable(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const auto plain = static_cast<std::size_t>(
            std::find_if(text.begin(), text.end(), [](char c) { return (c < ' ' || c > '~') && c != '\n'; }) -
            text.begin());
        const auto [c, size] = cfg::code_point_at(text, plain);
        shown += text.substr(0, plain);
        if (cfg::is_space(c)) {
            shown += ' ';
        } else if (size > 0) {
            cfg::append_utf8(shown, cfg::is_unreadable(c) ? cfg::replacement_character : c);
        }
        text.remove_prefix(plain + size);
    }
    return shown;
}

struct Excerpt {
    std::string line;
    std::size_t indent = 0;
    std::size_t width = 0;
};

/// The first line of the range, cut around it if it is long.
Excerpt excerpt_of(const cfg::Source& source, cfg::Range range) {
    constexpr std::size_t before = 60;
    constexpr std::size_t after = 100;
    const std::string_view text = source.line(range.begin.line).text;
    const std::size_t begin = std::min<std::size_t>(range.begin.column, text.size());
    const std::size_t first = cfg::character_start(text, begin - std::min(begin, before));
    const std::size_t last = cfg::character_start(text, std::min(begin + after, text.size()));
    const std::size_t end = range.end.line == range.begin.line ? std::min<std::size_t>(range.end.column, last) : last;
    const std::string left = (first > 0 ? "…" : "") + printable(text.substr(first, begin - first));
    return {left + printable(text.substr(begin, last - begin)) + (last < text.size() ? "…" : ""),
            cfg::display_width(left),
            std::max<std::size_t>(1, cfg::display_width(printable(text.substr(begin, end - begin))))};
}

} // namespace

std::string diagnostic_text(const std::string& path, const cfg::Source& source, const Diagnostic& diagnostic,
                            bool in_colour) {
    constexpr std::array<std::string_view, 5> colours = {"0", "1;31", "1;33", "1;36", "1;32"};
    const auto severity = static_cast<std::size_t>(diagnostic.severity);
    const auto paint = [&](std::string_view colour, const std::string& text) {
        return in_colour && std::getenv("NO_COLOR") == nullptr ? fmt::format("\x1b[{}m{}\x1b[0m", colour, text) : text;
    };
    const cfg::Position at = diagnostic.range.begin;
    const std::string_view before = std::string_view(source.line(at.line).text).substr(0, at.column);
    const std::string place = fmt::format("{}:{}:{}:", path, at.line + 1, cfg::code_points(before).size() + 1);

    const std::string message = printable(diagnostic.message);
    const std::size_t headline = std::min(message.find('\n'), message.size());
    std::string text = fmt::format("{} {} {} [{}]\n", paint("1", place),
                                   paint(colours.at(severity), std::string(severity_names.at(severity)) + ":"),
                                   message.substr(0, headline), info(diagnostic.code).name);
    const Excerpt excerpt = excerpt_of(source, diagnostic.range);
    text += fmt::format("{:>5} | {}\n      | {}{}\n", at.line + 1, excerpt.line, std::string(excerpt.indent, ' '),
                        paint(colours.at(severity), "^" + std::string(excerpt.width - 1, '~')));
    for (std::size_t begin = headline + 1; begin < message.size();) {
        const std::size_t end = std::min(message.find('\n', begin), message.size());
        text += "      = " + message.substr(begin, end - begin) + "\n";
        begin = end + 1;
    }
    return text;
}

} // namespace cfgls
