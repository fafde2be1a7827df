// The Parikh image of a language, for people and for scripts.
#pragma once

#include "grammar_core/automata/semilinear.hpp"
#include "grammar_core/model/grammar.hpp"
#include "server/render/diagram.hpp"

namespace cfgls {

struct ParikhAnswer {
    /// By name. The vectors follow this order.
    std::vector<std::string> terminals{};
    cfg::SemilinearSet image{};
    Diagram automaton{};
};

ParikhAnswer find_parikh_image(const cfg::Grammar& grammar, cfg::Budget& budget);
Page parikh_page(const ParikhAnswer& answer, const Wording& say);

} // namespace cfgls
