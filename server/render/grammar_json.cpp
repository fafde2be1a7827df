#include "server/render/grammar_json.hpp"

#include "server/render/grammar_text.hpp"

namespace cfgls {

Json form_json(const cfg::Grammar& grammar, cfg::BodyView form) {
    Json symbols = Json::array();
    for (const cfg::Symbol symbol : form) {
        symbols.emplace_back()[symbol.is_variable() ? "variable" : "terminal"] = grammar.name(symbol);
    }
    return symbols;
}

Json grammar_json(const cfg::Grammar& grammar) {
    Json rules = Json::array();
    for (const cfg::RuleId rule : grammar.rules()) {
        Json& entry = rules.emplace_back();
        entry["head"] = grammar.variable_name(grammar.head(rule));
        entry["body"] = form_json(grammar, grammar.body(rule));
    }
    std::vector<std::string> terminals(grammar.terminal_names().begin(), grammar.terminal_names().end());
    std::sort(terminals.begin(), terminals.end());
    return {{"start", grammar.variable_name(grammar.start())},
            {"variables", std::vector(grammar.variable_names().begin(), grammar.variable_names().end())},
            {"terminals", terminals},
            {"rules", std::move(rules)}};
}

Json word_json(const cfg::Grammar& grammar, const cfg::Word& word) {
    Json names = Json::array();
    for (const cfg::Terminal terminal : word) {
        names.push_back(lookahead_json(grammar, terminal));
    }
    return names;
}

Json lookahead_json(const cfg::Grammar& grammar, cfg::Terminal terminal) {
    return terminal == cfg::end_of_input ? Json() : Json(grammar.terminal_name(terminal));
}

Json set_json(const cfg::Grammar& grammar, const cfg::TerminalSet& terminals) {
    return word_json(grammar, sorted_by_name(grammar, terminals));
}

std::string tree_json_text(const cfg::Grammar& grammar, const cfg::Tree& tree) {
    const cfg::Symbol root = cfg::Symbol::variable(grammar.head(tree.front()));
    std::vector<cfg::BodyView> open{cfg::BodyView(&root, 1)};
    std::string text;
    for (std::size_t next = 0; open.size() > 1 || !open.back().empty();) {
        if (open.back().empty()) {
            text += "]}";
            open.pop_back();
            continue;
        }
        const cfg::Symbol symbol = open.back().front();
        open.back() = open.back().subspan(1);
        text.append(text.ends_with('}') ? "," : "")
            .append(symbol.is_terminal() ? R"({"terminal":)" : R"({"variable":)");
        text.append(Json(grammar.name(symbol)).dump()).append(symbol.is_terminal() ? "}" : R"(,"children":[)");
        if (symbol.is_variable()) {
            open.push_back(grammar.body(tree[next++]));
        }
    }
    return text;
}

} // namespace cfgls
