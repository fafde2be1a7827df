#include "grammar_core/parsing/dotted_rules.hpp"

#include "grammar_core/analysis/variable_sets.hpp"

#include <algorithm>

namespace cfg {
namespace {

Graph begins_graph(const Grammar& grammar) {
    const VariableSet nullable = nullable_variables(grammar);
    const std::uint32_t code_count = 2 * std::max(grammar.variables().size(), grammar.terminals().size());
    std::vector<Variable> last_head(code_count, none);
    std::vector<Graph::Edge> edges;
    for (const RuleId rule : grammar.rules()) {
        const Variable head = grammar.head(rule);
        for (const Symbol symbol : leading_symbols(grammar.body(rule), nullable)) {
            if (std::exchange(last_head[symbol.code()], head) != head) {
                edges.push_back({symbol.code(), Symbol::variable(head).code(), rule});
            }
        }
    }
    return {code_count, edges};
}

void plant_empty_trees(const Grammar& grammar, Forest& forest, std::vector<Forest::Node>& node_of) {
    const VariableSet nullable = nullable_variables(grammar);
    const auto has_node = [&](Symbol symbol) { return symbol.is_variable() && node_of[symbol.index()] != none; };
    const auto is_ready = [&](RuleId rule) {
        return std::all_of(grammar.body(rule).begin(), grammar.body(rule).end(), has_node);
    };
    const auto children = [&](RuleId rule) {
        Forest::Node all = none;
        for (const Symbol symbol : grammar.body(rule)) {
            all = forest.join(all, node_of[symbol.index()]);
        }
        return all;
    };
    // The rule that made a variable nullable comes first, as it uses only earlier variables.
    std::vector<RuleId> first_rule(node_of.size(), none);
    for (const Variable variable : nullable.members()) {
        RuleId rule = grammar.rules_of(variable).front();
        while (!is_ready(rule)) {
            ++rule;
        }
        first_rule[variable] = rule;
        node_of[variable] = forest.add_node(Forest::leaf(rule), children(rule));
    }
    for (const RuleId rule : grammar.rules()) {
        if (rule != first_rule[grammar.head(rule)] && is_ready(rule)) {
            forest.add_alternative(node_of[grammar.head(rule)], Forest::leaf(rule), children(rule));
        }
    }
}

} // namespace

std::vector<bool> derives_letters(const Grammar& grammar) {
    const VariableSet productive = productive_variables(grammar);
    std::vector<bool> finishes(grammar.rules().size());
    std::vector<bool> found(grammar.variables().size(), false);
    std::vector<Variable> pending;
    const auto add_head = [&](RuleId rule) {
        if (finishes[rule] && !found[grammar.head(rule)]) {
            found[grammar.head(rule)] = true;
            pending.push_back(grammar.head(rule));
        }
    };
    for (const RuleId rule : grammar.rules()) {
        const BodyView body = grammar.body(rule);
        finishes[rule] = can_finish(body, productive);
        if (std::any_of(body.begin(), body.end(), [](Symbol symbol) { return symbol.is_terminal(); })) {
            add_head(rule);
        }
    }
    const Graph occurrences = occurrence_graph(grammar);
    while (!pending.empty()) {
        const Variable variable = pending.back();
        pending.pop_back();
        for (const Graph::Edge& occurrence : occurrences.edges_from(variable)) {
            add_head(occurrence.label);
        }
    }
    return found;
}

DottedRules::DottedRules(const Grammar& grammar)
    : start(grammar.start()), terminal_count(grammar.terminals().size()), beginnings(grammar.variables().size()),
      begins(begins_graph(grammar)), empty_node(beginnings.size(), none) {
    plant_empty_trees(grammar, empty_trees, empty_node);
    const VariableSet productive = productive_variables(grammar);
    const std::vector<bool> has_letters = derives_letters(grammar);
    for (const RuleId rule : grammar.rules()) {
        const BodyView body = grammar.body(rule);
        if (!can_finish(body, productive)) {
            continue;
        }
        const Dot first = size32(positions);
        beginnings[grammar.head(rule)].push_back({rule, first});
        positions.resize(first + body.size() + 1, {.at_end = true, .rest_is_void = true});
        for (std::uint32_t at = size32(body); at-- > 0;) {
            const bool nullable = body[at].is_variable() && empty_node[body[at].index()] != none;
            const bool is_void = nullable && !has_letters[body[at].index()];
            positions[first + at] = {body[at], false, nullable, is_void && positions[first + at + 1].rest_is_void};
        }
    }
}

} // namespace cfg
