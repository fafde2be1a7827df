// Elimination of unit rules. (A, B) is a unit pair when A ⇒* B by unit rules alone. A gets every
// other rule of each such B, which does in one step what a run of unit rules and one more did.
//
// Variables on a cycle of unit rules derive the same words, so one of them can replace the rest.
#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/transform/operations.hpp"

#include <numeric>
#include <set>

namespace cfg {
namespace {

/// Up to this many variables, all are treated and all unit pairs are listed, as on paper.
constexpr std::uint32_t max_variables_on_paper = 100;
/// Each member of a cycle gets the rules of all the others, so longer cycles are merged instead.
constexpr std::size_t max_copied_cycle = 8;

Graph graph_of_unit_rules(const Draft& draft) {
    std::vector<Graph::Edge> edges;
    for (const Variable head : draft.variables()) {
        for (const BodyView body : draft.rules(head)) {
            if (is_unit(body)) {
                edges.push_back({head, body.front().index(), 0});
            }
        }
    }
    return {draft.variables().size(), edges};
}

void replace_variables(Draft& draft, const std::vector<Variable>& replacement) {
    std::vector<Alternatives> merged(draft.variables().size(), draft.new_list());
    for (const Variable head : draft.variables()) {
        for (const BodyView body : draft.rules(head)) {
            Body renamed(body.begin(), body.end());
            for (Symbol& symbol : renamed) {
                symbol = symbol.is_variable() ? Symbol::variable(replacement[symbol.index()]) : symbol;
            }
            if (!is_unit(renamed) || leading_variable(renamed) != replacement[head]) {
                merged[replacement[head]].add(renamed);
            }
        }
        draft.clear(head);
    }
    for (const Variable head : draft.variables()) {
        draft.set_rules(head, std::move(merged[head]));
    }
}

void merge_cycles_longer_than(Solution& draft, std::size_t length) {
    const Components components(graph_of_unit_rules(draft));
    std::vector<Variable> replacement(draft.variables().size());
    std::iota(replacement.begin(), replacement.end(), 0);
    VariablePairs merged;
    for (const Variable variable : draft.variables()) {
        const std::uint32_t component = components.of(variable);
        const auto members = components.members(component);
        const Variable kept = component == components.of(draft.start()) ? draft.start() : members.front();
        if (members.size() > length && variable != kept) {
            replacement[variable] = kept;
            merged.emplace_back(variable, kept);
        }
    }
    if (!merged.empty()) {
        replace_variables(draft, replacement);
        draft.record(StepKind::merge_cycles, {.pairs = std::move(merged)});
    }
}

/// The variables worth treating: those that stay in use, and those whose result several others share.
/// Skipping the rest keeps a long chain of unit rules linear.
std::vector<bool> worth_treating(const Draft& draft) {
    std::vector<bool> worth(draft.variables().size(), draft.variables().size() <= max_variables_on_paper);
    std::vector<bool> seen(draft.variables().size(), false);
    for (const Variable head : draft.variables()) {
        worth[head] = worth[head] || draft.is_root(head);
        for (const BodyView body : draft.rules(head)) {
            for (const Symbol symbol : body) {
                if (symbol.is_variable()) {
                    worth[symbol.index()] = worth[symbol.index()] || body.size() > 1 || seen[symbol.index()];
                    seen[symbol.index()] = true;
                }
            }
        }
    }
    return worth;
}

class UnitEliminator {
public:
    explicit UnitEliminator(Solution& draft)
        : draft_(draft), visitor_(draft.variables().size(), none),
          reached_(draft.is_recording() && draft.variables().size() <= max_variables_on_paper ? draft.variables().size()
                                                                                              : 0) {}

    /// A depth-first search, so that the rules of B take the place of A → B.
    void treat(Variable head) {
        Alternatives rules = draft_.new_list();
        std::vector<std::pair<Variable, std::uint32_t>> path{{head, 0}};
        visitor_[head] = head;
        while (!path.empty()) {
            draft_.budget().spend();
            const Alternatives& list = draft_.rules(path.back().first);
            if (path.back().second == list.count()) {
                path.pop_back();
            } else if (const BodyView body = list[path.back().second++]; !is_unit(body)) {
                rules.add(body);
            } else if (const Variable next = leading_variable(body); visitor_[next] != head) {
                visitor_[next] = head;
                path.emplace_back(next, 0);
                note_pair(head, next);
            }
        }
        draft_.set_rules(head, std::move(rules));
    }

    void append_pairs(Variable head, VariablePairs& pairs) const {
        if (!reached_.empty()) {
            for (const Variable other : reached_[head]) {
                pairs.emplace_back(head, other);
            }
        }
    }

private:
    // The search stops at a variable that was treated, so its pairs are taken over.
    void note_pair(Variable head, Variable other) {
        if (!reached_.empty()) {
            reached_[head].insert(other);
            reached_[head].insert(reached_[other].begin(), reached_[other].end());
            reached_[head].erase(head);
        }
    }

    Solution& draft_;
    std::vector<Variable> visitor_;
    /// Empty unless the pairs are to be listed.
    std::vector<std::set<Variable>> reached_;
};

} // namespace

void remove_unit_rules(Solution& draft) {
    merge_cycles_longer_than(draft, max_copied_cycle);
    const Graph graph = graph_of_unit_rules(draft);
    const Components components(graph);
    const std::vector<bool> worth = worth_treating(draft);
    UnitEliminator eliminator(draft);
    for (const std::uint32_t component : components.all()) {
        for (const Variable head : components.members(component)) {
            if (worth[head] && !graph.edges_from(head).empty()) {
                eliminator.treat(head);
            }
        }
    }
    VariablePairs pairs;
    for (const Variable head : draft.variables()) {
        if (!worth[head]) {
            draft.clear(head);
        }
    }
    for (const Variable head : draft.written_order()) {
        eliminator.append_pairs(head, pairs);
    }
    draft.record(StepKind::remove_unit_rules, {.pairs = std::move(pairs)});
}

void remove_unit_rules_one_by_one(Solution& draft) {
    if (draft.variables().size() > max_variables_on_paper) {
        remove_unit_rules(draft);
        return;
    }
    const Components components(graph_of_unit_rules(draft));
    UnitEliminator eliminator(draft);
    for (const std::uint32_t component : components.all()) {
        for (const Variable head : components.members(component)) {
            eliminator.treat(head);
            Evidence evidence{{head}};
            eliminator.append_pairs(head, evidence.pairs);
            draft.record(StepKind::remove_unit_rules_of, evidence);
        }
    }
}

void remove_unit_cycles(Solution& draft) {
    const Graph graph = graph_of_unit_rules(draft);
    Evidence loops;
    for (const Graph::Edge& edge : graph.edges()) {
        if (edge.from == edge.to) {
            draft.filter(edge.from, [&](BodyView body) { return !is_unit(body) || leading_variable(body) != edge.to; });
            loops.subjects.push_back(edge.from);
        }
    }
    draft.record(StepKind::remove_loops, loops);
    merge_cycles_longer_than(draft, 1);
}

} // namespace cfg
