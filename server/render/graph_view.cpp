#include "server/render/graph_view.hpp"

#include "server/render/messages.hpp"

namespace cfgls {
namespace {

/// Graphviz would keep the page busy for seconds with more.
constexpr std::size_t most_states = 80;
constexpr std::size_t most_arrows = 300;
constexpr std::size_t longest_dot = 100'000;

} // namespace

void add_graph(panel::View& view, std::size_t states, std::size_t arrows, const std::function<std::string()>& write,
               const Wording& say) {
    std::string dot = states <= most_states && arrows <= most_arrows ? write() : "";
    if (dot.empty() || dot.size() > longest_dot) {
        view.add_text(say(msg::panel_too_large_to_draw, states, arrows));
    } else {
        view.add(panel::Graph{std::move(dot)});
    }
}

void add_diagram_graph(panel::View& view, const Diagram& diagram, const Wording& say) {
    add_graph(view, diagram.states.size(), diagram.arrows.size(), [&] { return diagram_dot(diagram); }, say);
}

} // namespace cfgls
