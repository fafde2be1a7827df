// A worked solution or a report, before it has an output format.
#pragma once

#include "server/render/text.hpp"

#include <array>
#include <set>
#include <variant>

namespace cfgls {

struct Heading {
    Text text;
};

struct Paragraph {
    Text text;
};

struct List {
    std::vector<Text> items;
};

/// The first row and the first column are headers. A table too wide for the paper is cut into several.
struct Table {
    std::vector<std::vector<Text>> rows;
};

/// A grammar or a drawing, which each format has in its own way.
struct Display {
    std::string plain;
    /// Ready to be typeset, with every user's symbol escaped.
    std::string latex;
    /// For Markdown's code block.
    std::string language = "text";
};

using Block = std::variant<Heading, Paragraph, List, Table, Display>;

/// A picture that has no plain text.
inline bool is_for_latex_only(const Block& block) {
    const auto* display = std::get_if<Display>(&block);
    return display != nullptr && display->plain.empty();
}

struct Page {
    Text title{};
    std::vector<Block> blocks{};
    /// Lines such as \usepackage{tikz}, for what the displays need.
    std::set<std::string> latex_preamble{};

    void add(Block block) { blocks.push_back(std::move(block)); }
};

enum class Format : std::uint8_t {
    text,
    markdown,
    /// A whole document.
    latex,
    /// Its body, to paste into a sheet.
    latex_body,
};

inline constexpr std::array<std::string_view, 4> format_names = {"text", "markdown", "latex", "latex-body"};

std::optional<Format> format_named(std::string_view name);

std::string render(const Page& page, Format format);

std::string page_as_text(const Page& page);
std::string page_as_markdown(const Page& page);
std::string page_as_latex(const Page& page, bool is_whole_document);
std::string inline_markdown(const Text& text);

/// The number of terminal columns that the widest cell of each column fills.
std::vector<std::size_t> column_widths(const Table& table);
/// Tables of at most this width, as far as that is possible. Each repeats the first column.
std::vector<Table> split_columns(const Table& table, std::size_t width);

} // namespace cfgls
