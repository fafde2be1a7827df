// Parse trees as pictures.
#pragma once

#include "grammar_core/model/tree.hpp"
#include "server/render/page.hpp"

namespace cfgls {

/// A tree with more nodes is not drawn on a page, in SVG or in LaTeX.
inline constexpr std::size_t max_drawn_nodes = 400;

/// Leaves included.
std::size_t node_count(const cfg::Grammar& grammar, const cfg::Tree& tree);

/// From the top down if that fits a terminal's width; otherwise as an outline.
std::string tree_text(const cfg::Grammar& grammar, const cfg::Tree& tree);
/// For Graphviz.
std::string tree_dot(const cfg::Grammar& grammar, const cfg::Tree& tree);
/// For LaTeX's package `forest`.
std::string tree_forest(const cfg::Grammar& grammar, const cfg::Tree& tree);
/// It is drawn in `currentColor`, without style sheets. `marked` holds indices into the tree;
/// those nodes get a frame and the class "marked".
std::string tree_svg(const cfg::Grammar& grammar, const cfg::Tree& tree, const std::set<std::uint32_t>& marked = {});

/// The picture, or a sentence if the tree is too large.
void add_tree(Page& page, const cfg::Grammar& grammar, const cfg::Tree& tree, const Wording& say);

} // namespace cfgls
