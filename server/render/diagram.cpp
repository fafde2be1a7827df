#include "server/render/diagram.hpp"

#include "grammar_core/text/quoting.hpp"
#include "server/render/formulas.hpp"
#include "server/render/latex.hpp"
#include "server/render/messages.hpp"
#include "server/render/pictures.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <map>

namespace cfgls {
namespace {

using StatePair = std::pair<std::uint32_t, std::uint32_t>;

/// One arrow is drawn for each pair of states, with all its labels.
std::map<StatePair, std::vector<Text>> bundles_of(const Diagram& diagram) {
    std::vector<Diagram::Arrow> arrows = diagram.arrows;
    std::stable_sort(arrows.begin(), arrows.end(), [](const auto& a, const auto& b) { return a.letter < b.letter; });
    std::map<StatePair, std::vector<Text>> bundles;
    for (const auto& [from, letter, to] : arrows) {
        bundles[{from, to}].push_back(diagram.letters[letter].label);
    }
    return bundles;
}

std::string picture_latex(const Text& text) {
    std::string latex;
    for (const Text::Span& span : text.spans()) {
        latex += span.latex ? "$" + *span.latex + "$" : latex_text(span.plain);
    }
    return latex;
}

/// A state's column is its distance from the initial states over terminals, so that what pre* adds moves nothing.
std::vector<StatePair> grid_places(const Diagram& diagram) {
    std::vector<StatePair> places(diagram.states.size(), {cfg::none, 0});
    std::vector<std::uint32_t> heights(places.size() + 1, 0);
    std::vector<std::uint32_t> queue;
    const auto place = [&](std::uint32_t state, std::uint32_t column) {
        if (places[state].first == cfg::none) {
            places[state] = {column, heights[column]++};
            queue.push_back(state);
        }
    };
    for (const std::uint32_t state : cfg::indices(places)) {
        if (diagram.states[state].is_initial) {
            place(state, 0);
        }
    }
    for (std::uint32_t done = 0, unplaced = 0; done < places.size(); ++done) {
        while (done == queue.size()) {
            place(unplaced++, queue.empty() ? 0 : places[queue.back()].first + 1);
        }
        for (const auto& [from, letter, to] : diagram.arrows) {
            if (from == queue[done] && !diagram.letters[letter].is_variable) {
                place(to, places[from].first + 1);
            }
        }
    }
    return places;
}

/// An arrow bends to pass a state, or to keep clear of the arrow that comes back.
std::string arrow_shape(StatePair from, StatePair to, bool has_opposite) {
    constexpr double longest_bend = 8;
    const double across = static_cast<double>(to.first) - from.first;
    const double down = static_cast<double>(to.second) - from.second;
    if (std::abs(across) + std::abs(down) > longest_bend) {
        // TikZ's own `bend` overflows on long arrows.
        return fmt::format("controls={{+({:g}, {:g}) and +({:g}, {:g})}}", (across + down) / 4, (down - across) / 4,
                           (down - across) / 4, -(across + down) / 4);
    }
    if (std::abs(across) > 1 || (across == 0 && std::abs(down) > 1)) {
        return "bend left=40";
    }
    return has_opposite ? "bend left=15" : "";
}

Text marked_state(const Diagram::Node& state) {
    return (state.is_initial ? formula("→ ") : Text("  ")) +
           (state.is_accepting ? Text("* ", "{\\ast}\\,") : Text("  ")) + state.name;
}

Table table_by_letter(const Diagram& diagram, const Wording& say) {
    Table table{{{say(msg::state_column)}}};
    for (const Diagram::Letter& letter : diagram.letters) {
        table.rows[0].push_back(letter.label);
    }
    std::map<StatePair, std::set<std::uint32_t>> cells;
    for (const auto& [from, letter, to] : diagram.arrows) {
        cells[{from, letter}].insert(to);
    }
    for (const std::uint32_t state : cfg::indices(diagram.states)) {
        std::vector<Text>& row = table.rows.emplace_back(1, marked_state(diagram.states[state]));
        for (const std::uint32_t letter : cfg::indices(diagram.letters)) {
            std::vector<Text> targets;
            for (const std::uint32_t target : cells[{state, letter}]) {
                targets.push_back(diagram.states[target].name);
            }
            row.push_back(join(targets, formula(", ")));
        }
    }
    return table;
}

Table table_by_target(const Diagram& diagram, const Wording& say) {
    Table table{{{say(msg::state_column), say(msg::target_column), say(msg::letters_column)}}};
    const auto bundles = bundles_of(diagram);
    auto bundle = bundles.begin();
    for (const std::uint32_t state : cfg::indices(diagram.states)) {
        if (bundle == bundles.end() || bundle->first.first != state) {
            table.rows.push_back({marked_state(diagram.states[state]), {}, {}});
        }
        for (; bundle != bundles.end() && bundle->first.first == state; ++bundle) {
            table.rows.push_back({marked_state(diagram.states[state]), diagram.states[bundle->first.second].name,
                                  join(bundle->second, formula(", "))});
        }
    }
    return table;
}

} // namespace

Text state_formula(const std::string& name) {
    const bool is_numbered = name.size() > 1 && std::isalpha(static_cast<unsigned char>(name[0])) != 0 &&
                             name.find_first_not_of("0123456789", 1) == std::string::npos;
    return {name, is_numbered ? fmt::format("{}_{{{}}}", name[0], name.substr(1)) : latex_variable(name)};
}

Text terminal_formula(const std::string& name) {
    return {cfg::needs_quotes(name) || name == "," ? cfg::quote(name) : name, latex_terminal(name)};
}

Diagram diagram_of(const cfg::Nfa& automaton, const cfg::NameTable& terminals, const cfg::NameTable& variables) {
    Diagram diagram;
    for (const cfg::State state : automaton.states()) {
        diagram.states.push_back({state_formula("q" + std::to_string(state)), state == 0, automaton.accepting[state]});
    }
    const auto precedes = [&](cfg::Symbol a, cfg::Symbol b) {
        if (a.is_variable() != b.is_variable()) {
            return a.is_terminal();
        }
        return a.is_variable() ? a < b : terminals[a.index()] < terminals[b.index()];
    };
    std::map<cfg::Symbol, std::uint32_t, decltype(precedes)> columns(precedes);
    for (const cfg::Transition& transition : automaton.transitions) {
        columns.emplace(transition.letter, 0);
    }
    for (auto& [symbol, column] : columns) {
        column = cfg::size32(diagram.letters);
        const std::string& name = (symbol.is_variable() ? variables : terminals)[symbol.index()];
        diagram.letters.push_back(
            {symbol.is_variable() ? variable_formula(name) : terminal_formula(name), name, symbol.is_variable()});
    }
    for (const auto& [from, letter, to] : automaton.transitions) {
        diagram.arrows.push_back({from, columns.at(letter), to});
    }
    return diagram;
}

std::string diagram_dot(const Diagram& diagram) {
    std::string dot = "digraph automaton {\n  rankdir=LR;\n  node [shape=circle];\n";
    for (const std::uint32_t index : cfg::indices(diagram.states)) {
        const Diagram::Node& state = diagram.states[index];
        dot += fmt::format("  s{} [label={}{}];\n", index, dot_string(state.name.plain()),
                           state.is_accepting ? ", shape=doublecircle" : "");
        dot += state.is_initial
                   ? fmt::format("  start{0} [shape=none, label=\"\", width=0];\n  start{0} -> s{0};\n", index)
                   : "";
    }
    for (const auto& [ends, labels] : bundles_of(diagram)) {
        dot += fmt::format("  s{} -> s{} [label={}];\n", ends.first, ends.second,
                           dot_string(join(labels, diagram.stacks_labels ? "\n" : ", ").plain()));
    }
    return dot + "}\n";
}

std::string diagram_tikz(const Diagram& diagram) {
    const std::vector<StatePair> places = grid_places(diagram);
    const auto bundles = bundles_of(diagram);
    std::string latex = fmt::format("\\begin{{tikzpicture}}[->, >=stealth, auto, initial text=, x={}cm, y=-2.6cm]\n",
                                    diagram.stacks_labels ? 4.2 : 2.6);
    for (const std::uint32_t index : cfg::indices(diagram.states)) {
        const Diagram::Node& state = diagram.states[index];
        latex += fmt::format("  \\node[state{}{}] (s{}) at ({}, {}) {{{}}};\n", state.is_initial ? ", initial" : "",
                             state.is_accepting ? ", accepting" : "", index, places[index].first, places[index].second,
                             picture_latex(state.name));
    }
    const bool goes_back = std::any_of(bundles.begin(), bundles.end(), [&](const auto& bundle) {
        return places[bundle.first.second] < places[bundle.first.first];
    });
    for (const auto& [ends, labels] : bundles) {
        const auto [from, to] = ends;
        const std::string loop = goes_back && places[from].second == 0 ? "loop above" : "loop below";
        const std::string shape =
            from == to ? loop : arrow_shape(places[from], places[to], bundles.contains({to, from}));
        std::vector<std::string> lines(labels.size());
        std::transform(labels.begin(), labels.end(), lines.begin(), picture_latex);
        latex += fmt::format("  \\path (s{}) edge[{}] node[align=center] {{{}}} (s{});\n", from, shape,
                             join(lines, diagram.stacks_labels ? "\\\\" : ", "), to);
    }
    return latex + "\\end{tikzpicture}";
}

nlohmann::json diagram_json(const Diagram& diagram) {
    nlohmann::json json;
    for (const char* key : {"states", "initial", "accepting", "transitions"}) {
        json[key] = nlohmann::json::array();
    }
    for (const Diagram::Node& state : diagram.states) {
        json["states"].push_back(state.name.plain());
        if (state.is_initial) {
            json["initial"].push_back(state.name.plain());
        }
        if (state.is_accepting) {
            json["accepting"].push_back(state.name.plain());
        }
    }
    for (const auto& [from, letter, to] : diagram.arrows) {
        nlohmann::json& transition = json["transitions"].emplace_back();
        transition["from"] = diagram.states[from].name.plain();
        transition[diagram.letters[letter].is_variable ? "variable" : "terminal"] = diagram.letters[letter].name;
        transition["to"] = diagram.states[to].name.plain();
    }
    return json;
}

Block diagram_table(const Diagram& diagram, const Wording& say) {
    constexpr std::size_t most_columns = 16;
    if (diagram.arrows.size() > max_listed_transitions) {
        return Paragraph{say(msg::automaton_too_large, diagram.states.size(), diagram.arrows.size())};
    }
    return diagram.letters.size() <= most_columns ? table_by_letter(diagram, say) : table_by_target(diagram, say);
}

void add_picture(Page& page, const Diagram& diagram) {
    // Beyond this a picture is a tangle.
    constexpr std::size_t most_states = 12;
    constexpr std::size_t most_arrows = 80;
    if (diagram.states.size() <= most_states && diagram.arrows.size() <= most_arrows) {
        page.latex_preamble.insert("\\usepackage{tikz}\\usetikzlibrary{automata}");
        page.add(Display{"", fitted_to_page(diagram_tikz(diagram))});
    }
}

void add_diagram(Page& page, const Diagram& diagram, const Wording& say) {
    add_picture(page, diagram);
    page.add(diagram_table(diagram, say));
}

} // namespace cfgls
