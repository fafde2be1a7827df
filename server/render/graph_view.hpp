// Automata in the panel, which lays them out with Graphviz.
#pragma once

#include "server/render/diagram.hpp"
#include "server/render/view.hpp"

#include <functional>

namespace cfgls {

/// `write` gives the DOT text. It is not called for a graph that is too large, which gets a sentence instead.
void add_graph(panel::View& view, std::size_t states, std::size_t arrows, const std::function<std::string()>& write,
               const Wording& say);

void add_diagram_graph(panel::View& view, const Diagram& diagram, const Wording& say);

} // namespace cfgls
