#include "server/render/tree_drawing.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/render/latex.hpp"
#include "server/render/messages.hpp"
#include "server/render/pictures.hpp"

#include <fmt/format.h>

namespace cfgls {
namespace {

struct DrawnNode {
    /// Nothing for ε.
    std::optional<cfg::Symbol> symbol{};
    std::string label{};
    /// Its index in the Tree, or `none` for a leaf.
    std::uint32_t inner = cfg::none;
    std::uint32_t parent = cfg::none;
    std::size_t depth = 0;
    std::vector<std::uint32_t> children{};
    /// In columns of text: the room of its subtree, and its place.
    std::size_t width = 0;
    std::size_t left = 0;
    std::size_t centre = 0;

    std::size_t label_width() const { return std::max<std::size_t>(1, cfg::display_width(label)); }
};

/// In preorder.
std::vector<DrawnNode> drawn_nodes(const cfg::Grammar& grammar, const cfg::Tree& tree) {
    std::vector<DrawnNode> nodes;
    std::uint32_t next = 0;
    for (std::vector<DrawnNode> pending{{cfg::Symbol::variable(grammar.head(tree.front()))}}; !pending.empty();) {
        const std::uint32_t index = cfg::size32(nodes);
        DrawnNode& node = nodes.emplace_back(std::move(pending.back()));
        pending.pop_back();
        node.label = node.symbol ? grammar.name(*node.symbol) : "ε";
        if (node.parent != cfg::none) {
            nodes[node.parent].children.push_back(index);
        }
        if (node.symbol && node.symbol->is_variable()) {
            node.inner = next++;
            const cfg::BodyView body = grammar.body(tree[node.inner]);
            for (std::size_t at = std::max<std::size_t>(body.size(), 1); at-- > 0;) {
                pending.push_back({.symbol = body.empty() ? std::nullopt : std::optional(body[at]),
                                   .parent = index,
                                   .depth = node.depth + 1});
            }
        } else if (node.symbol && node.label != ";" && cfg::needs_quotes(node.label)) {
            node.label = cfg::quote(node.label);
        }
    }
    return nodes;
}

/// Subtrees stand side by side, and a node is centred over its children as far as its label allows.
std::vector<DrawnNode> placed(std::vector<DrawnNode> nodes) {
    constexpr std::size_t gap = 2;
    std::vector<std::size_t> below(nodes.size(), 0); // the room of the children
    for (std::size_t index = nodes.size(); index-- > 0;) {
        for (const std::uint32_t child : nodes[index].children) {
            below[index] += nodes[child].width + (below[index] == 0 ? 0 : gap);
        }
        nodes[index].width = std::max(below[index], nodes[index].label_width());
    }
    for (const std::uint32_t index : cfg::indices(nodes)) {
        std::size_t left = nodes[index].left + (nodes[index].width - below[index]) / 2;
        for (const std::uint32_t child : nodes[index].children) {
            nodes[child].left = std::exchange(left, left + nodes[child].width + gap);
        }
    }
    for (std::size_t index = nodes.size(); index-- > 0;) {
        DrawnNode& node = nodes[index];
        const std::size_t count = node.children.size();
        const std::size_t least = node.left + (node.label_width() - 1) / 2;
        const std::size_t wanted =
            count == 0 ? least
                       : (nodes[node.children[(count - 1) / 2]].centre + nodes[node.children[count / 2]].centre) / 2;
        node.centre = std::clamp(wanted, least, least + node.width - node.label_width());
    }
    return nodes;
}

/// The line between a node and its children, and the column where it starts.
std::pair<std::size_t, std::string> branches(const std::vector<DrawnNode>& nodes, const DrawnNode& node) {
    // By which of up, down, left and right a sign reaches.
    constexpr std::array<std::string_view, 16> signs = {" ", "│", "│", "│", "─", "┘", "┐", "┤",
                                                        "─", "└", "┌", "├", "─", "┴", "┬", "┼"};
    const std::size_t first = std::min(node.centre, nodes[node.children.front()].centre);
    const std::size_t last = std::max(node.centre, nodes[node.children.back()].centre);
    std::string line;
    for (std::size_t column = first; column <= last; ++column) {
        const bool goes_down = std::any_of(node.children.begin(), node.children.end(),
                                           [&](std::uint32_t child) { return nodes[child].centre == column; });
        line += signs.at((column == node.centre ? 1U : 0U) | (goes_down ? 2U : 0U) | (column > first ? 4U : 0U) |
                         (column < last ? 8U : 0U));
    }
    return {first, line};
}

std::string top_down_text(const std::vector<DrawnNode>& nodes) {
    std::vector<std::string> lines;
    const auto put = [&](std::size_t row, std::size_t column, const std::string& text) {
        lines.resize(std::max(lines.size(), row + 1));
        lines[row].append(column - std::min(column, cfg::display_width(lines[row])), ' ').append(text);
    };
    for (const DrawnNode& node : nodes) {
        put(2 * node.depth, node.centre - (node.label_width() - 1) / 2, node.label);
        if (!node.children.empty()) {
            const auto [column, line] = branches(nodes, node);
            put(2 * node.depth + 1, column, line);
        }
    }
    return join(lines, "\n") + "\n";
}

std::string outline_text(const std::vector<DrawnNode>& nodes) {
    std::string text;
    std::vector<std::string_view> margin;
    for (const std::uint32_t index : cfg::indices(nodes)) {
        const DrawnNode& node = nodes[index];
        if (node.depth > 0) {
            margin.resize(node.depth - 1);
            for (const std::string_view part : margin) {
                text += part;
            }
            const bool is_last = nodes[node.parent].children.back() == index;
            text += is_last ? "└─ " : "├─ ";
            margin.emplace_back(is_last ? "   " : "│  ");
        }
        text += node.label + "\n";
    }
    return text;
}

} // namespace

std::size_t node_count(const cfg::Grammar& grammar, const cfg::Tree& tree) {
    std::size_t count = 1;
    for (const cfg::RuleId rule : tree) {
        count += std::max<std::size_t>(1, grammar.body(rule).size());
    }
    return count;
}

std::string tree_text(const cfg::Grammar& grammar, const cfg::Tree& tree) {
    constexpr std::size_t widest = 100;
    const std::vector<DrawnNode> nodes = placed(drawn_nodes(grammar, tree));
    return nodes.front().width <= widest ? top_down_text(nodes) : outline_text(nodes);
}

std::string tree_dot(const cfg::Grammar& grammar, const cfg::Tree& tree) {
    std::string dot = "digraph tree {\n  ordering=out;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n";
    const std::vector<DrawnNode> nodes = drawn_nodes(grammar, tree);
    for (const std::uint32_t index : cfg::indices(nodes)) {
        const DrawnNode& node = nodes[index];
        dot += fmt::format("  n{} [label={}{}];\n", index, dot_string(node.label),
                           node.inner == cfg::none ? ", fontname=\"monospace\"" : "");
        dot += node.parent == cfg::none ? "" : fmt::format("  n{} -> n{};\n", node.parent, index);
    }
    return dot + "}\n";
}

std::string tree_forest(const cfg::Grammar& grammar, const cfg::Tree& tree) {
    std::string latex = "\\begin{forest}";
    std::size_t open = 0;
    for (const DrawnNode& node : drawn_nodes(grammar, tree)) {
        std::string label = "\\varepsilon";
        if (node.symbol) {
            const std::string& name = grammar.name(*node.symbol);
            label = node.symbol->is_variable() ? latex_variable(name) : latex_terminal(name);
        }
        latex.append(std::exchange(open, node.depth + 1) - node.depth, ']');
        latex.append("\n").append(node.depth + 1, ' ').append("[{$" + label + "$}");
    }
    return latex.append(open, ']').append("\n\\end{forest}");
}

std::string tree_svg(const cfg::Grammar& grammar, const cfg::Tree& tree, const std::set<std::uint32_t>& marked) {
    constexpr std::size_t column = 10;
    constexpr std::size_t row = 44;
    const std::vector<DrawnNode> nodes = placed(drawn_nodes(grammar, tree));
    // A label of even width has its middle between two columns.
    const auto x = [&](const DrawnNode& node) {
        return column * (node.centre + 2) - column / 2 * (node.label_width() % 2);
    };
    const auto y = [&](const DrawnNode& node) { return row * node.depth + 20; };
    std::string lines;
    std::string labels;
    std::size_t height = 0;
    for (const DrawnNode& node : nodes) {
        height = std::max(height, y(node) + 12);
        if (node.parent != cfg::none) {
            lines +=
                fmt::format("M{} {}L{} {}", x(nodes[node.parent]), y(nodes[node.parent]) + 7, x(node), y(node) - 16);
        }
        const std::string label =
            fmt::format(R"(<text x="{}" y="{}"{}>{}</text>)", x(node), y(node),
                        node.inner == cfg::none ? "" : R"( font-style="italic")", svg_text(node.label));
        const std::size_t frame = column * (node.label_width() + 1);
        labels +=
            marked.contains(node.inner)
                ? fmt::format(R"(<g class="marked"><rect x="{}" y="{}" width="{}" height="22" rx="4" fill="none" )"
                              R"(stroke="currentColor"/>{}</g>)",
                              x(node) - frame / 2, y(node) - 16, frame, label)
                : label;
    }
    return fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
                       R"(font-family="monospace" font-size="15" text-anchor="middle" fill="currentColor">)"
                       R"(<path d="{2}" fill="none" stroke="currentColor"/>{3}</svg>)",
                       column * (nodes.front().width + 2), height, lines, labels);
}

void add_tree(Page& page, const cfg::Grammar& grammar, const cfg::Tree& tree, const Wording& say) {
    if (const std::size_t count = node_count(grammar, tree); count > max_drawn_nodes) {
        page.add(Paragraph{say(msg::tree_too_large, count, max_drawn_nodes)});
        return;
    }
    page.latex_preamble.insert("\\usepackage{forest}");
    page.add(Display{tree_text(grammar, tree), fitted_to_page(tree_forest(grammar, tree))});
}

} // namespace cfgls
