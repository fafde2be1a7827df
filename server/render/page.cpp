#include "server/render/page.hpp"

#include "grammar_core/text/unicode.hpp"

namespace cfgls {

std::optional<Format> format_named(std::string_view name) {
    for (std::size_t index = 0; index < format_names.size(); ++index) {
        if (format_names.at(index) == name) {
            return static_cast<Format>(index);
        }
    }
    return std::nullopt;
}

std::string render(const Page& page, Format format) {
    if (format == Format::text) {
        return page_as_text(page);
    }
    return format == Format::markdown ? page_as_markdown(page) : page_as_latex(page, format == Format::latex);
}

std::vector<std::size_t> column_widths(const Table& table) {
    std::vector<std::size_t> widths;
    for (const std::vector<Text>& row : table.rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], cfg::display_width(row[column].plain()));
        }
    }
    return widths;
}

std::vector<Table> split_columns(const Table& table, std::size_t width) {
    constexpr std::size_t gap = 3;
    const std::vector<std::size_t> widths = column_widths(table);
    std::vector<Table> parts;
    std::size_t used = 0;
    for (std::size_t column = 1; column < widths.size(); ++column) {
        if (parts.empty() || used + gap + widths[column] > width) {
            parts.emplace_back();
            for (const std::vector<Text>& row : table.rows) {
                parts.back().rows.push_back({row.at(0)});
            }
            used = widths[0];
        }
        used += gap + widths[column];
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            parts.back().rows[row].push_back(column < table.rows[row].size() ? table.rows[row][column] : Text());
        }
    }
    return parts.empty() ? std::vector{table} : parts;
}

} // namespace cfgls
