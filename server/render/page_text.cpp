#include "server/render/page.hpp"

#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfgls {
namespace {

constexpr std::size_t terminal_width = 110;

std::string repeated(std::string_view sign, std::size_t count) {
    std::string text;
    while (count-- > 0) {
        text += sign;
    }
    return text;
}

std::string underlined(const Text& text, std::string_view sign) {
    return text.plain() + "\n" + repeated(sign, cfg::display_width(text.plain())) + "\n";
}

std::string ruled_table(const Table& table) {
    // One long cell would pad every other row to its length.
    constexpr std::size_t widest_padding = 60;
    const std::vector<std::size_t> widths = column_widths(table);
    std::string text;
    for (const std::vector<Text>& row : table.rows) {
        std::string line;
        std::string rule;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string cell = row[column].plain();
            const std::size_t width = std::min(widths[column], widest_padding);
            line.append(column == 0 ? "  " : " │ ")
                .append(cell)
                .append(width - std::min(width, cfg::display_width(cell)), ' ');
            rule.append(column == 0 ? "  " : "─┼─").append(repeated("─", width));
        }
        text.append(line, 0, line.find_last_not_of(' ') + 1)
            .append("\n")
            .append(&row == table.rows.data() ? rule + "\n" : "");
    }
    return text;
}

struct TextBlocks {
    std::string operator()(const Heading& heading) const { return underlined(heading.text, "-"); }
    std::string operator()(const Paragraph& paragraph) const { return paragraph.text.plain() + "\n"; }

    std::string operator()(const List& list) const {
        std::string text;
        for (const Text& item : list.items) {
            text += "  " + item.plain() + "\n";
        }
        return text;
    }

    std::string operator()(const Table& table) const {
        std::vector<std::string> parts;
        for (const Table& part : split_columns(table, terminal_width)) {
            parts.push_back(ruled_table(part));
        }
        return join(parts, "\n");
    }

    std::string operator()(const Display& display) const {
        std::string text;
        for (const char c : display.plain) {
            text.append((text.empty() || text.back() == '\n') && c != '\n' ? "  " : "").push_back(c);
        }
        return text.ends_with('\n') ? text : text + "\n";
    }
};

} // namespace

std::string page_as_text(const Page& page) {
    // A page that is one file, such as a program, is not indented.
    const Display* first = page.blocks.empty() ? nullptr : std::get_if<Display>(page.blocks.data());
    if (first != nullptr && !first->plain.empty() && page.title.empty() &&
        std::all_of(page.blocks.begin() + 1, page.blocks.end(), is_for_latex_only)) {
        return first->plain;
    }
    std::string text = page.title.empty() ? "" : underlined(page.title, "=");
    for (const Block& block : page.blocks) {
        if (!is_for_latex_only(block)) {
            text.append(text.empty() ? "" : "\n").append(std::visit(TextBlocks(), block));
        }
    }
    return text;
}

} // namespace cfgls
