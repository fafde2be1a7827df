// An automaton with its names, and the ways to show it.
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/model/name_table.hpp"
#include "server/render/page.hpp"

#include <nlohmann/json_fwd.hpp>

namespace cfgls {

/// A larger automaton has no TikZ picture, and a far larger one no table.
inline constexpr std::size_t max_drawn_states = 40;
inline constexpr std::size_t max_listed_transitions = 5000;

struct Diagram {
    struct Node {
        Text name;
        bool is_initial = false;
        bool is_accepting = false;
    };
    struct Letter {
        Text label;
        std::string name{};
        bool is_variable = false;
    };
    struct Arrow {
        std::uint32_t from = 0;
        std::uint32_t letter = 0;
        std::uint32_t to = 0;
    };

    std::vector<Node> states{};
    std::vector<Letter> letters{};
    std::vector<Arrow> arrows{};
    /// The labels of one arrow go one below the other, as for a pushdown automaton.
    bool stacks_labels = false;
};

/// `q0` becomes q₀ in LaTeX.
Text state_formula(const std::string& name);
Text terminal_formula(const std::string& name);

/// States are q0, q1, …. It has the letters that occur: terminals by name, then variables.
Diagram diagram_of(const cfg::Nfa& automaton, const cfg::NameTable& terminals, const cfg::NameTable& variables = {});

std::string diagram_dot(const Diagram& diagram);
/// It needs TikZ's library `automata`.
std::string diagram_tikz(const Diagram& diagram);
nlohmann::json diagram_json(const Diagram& diagram);

/// The table of transitions, or a sentence if it is too large.
Block diagram_table(const Diagram& diagram, const Wording& say);
/// Only LaTeX shows it, and only if it is small.
void add_picture(Page& page, const Diagram& diagram);
/// Both.
void add_diagram(Page& page, const Diagram& diagram, const Wording& say);

} // namespace cfgls
