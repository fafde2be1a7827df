// What one section of the editor's panel shows. Every string is plain text, except the drawings.
#pragma once

#include "grammar_core/text/range.hpp"
#include "server/render/page.hpp"

namespace cfgls {

struct GrammarClass {
    /// For JSON.
    std::string_view key;
    std::string label;
    /// Absent if it was not decided in time.
    std::optional<bool> holds;
};

} // namespace cfgls

namespace cfgls::panel {

/// With a range, a link to the grammar's text.
struct Entry {
    std::string text;
    std::optional<cfg::Range> range{};
};

struct Cell {
    std::vector<Entry> entries{};
    bool is_conflict = false;
};

/// The first row and the first column are headers.
struct Grid {
    std::vector<std::vector<Cell>> rows{};
};

struct Badges {
    std::vector<GrammarClass> classes{};
};

/// Each reads back as a word.
struct Words {
    std::vector<std::string> words{};
};

struct TreeDrawing {
    std::string svg;
    std::string dot;
    std::string forest;
};

/// Side by side.
struct Trees {
    std::vector<TreeDrawing> drawings{};
};

struct Graph {
    std::string dot;
};

struct Railroad {
    std::string svg;
};

using Item = std::variant<Block, Grid, Badges, Words, Trees, Graph, Railroad>;

struct Choice {
    std::string id;
    std::string title;
};

struct View {
    std::vector<Item> items{};
    /// For a section with a menu.
    std::vector<Choice> choices{};
    std::string chosen{};
    /// A search is still running, so asking again will tell more.
    bool is_pending = false;

    void add(Item item) { items.push_back(std::move(item)); }
    void add_text(Text text) { add(Paragraph{std::move(text)}); }
};

} // namespace cfgls::panel
