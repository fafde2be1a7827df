// Elimination of ε-rules. Each rule is replaced by its variants: one for each way of leaving out
// some of its nullable variables. A tree that has a subtree without leaves then has a twin that
// uses a variant instead, so the rules A → ε can go, and every variable loses only the word ε.
//
// A rule with k nullable variables has 2ᵏ variants, so a rule with many is cut up first.
#include "grammar_core/transform/operations.hpp"

#include <bit>

namespace cfg {
namespace {

constexpr std::size_t max_optional_per_rule = 6;
constexpr std::size_t max_optional_per_piece = 3;
/// Beyond this, a step for each nullable variable would be slow and would teach nothing.
constexpr std::size_t max_single_epsilon_steps = 24;

/// The variables that derive a word other than ε.
VariableSet deriving_letters(const Grammar& grammar) {
    const VariableSet productive = productive_variables(grammar);
    std::vector<bool> finishes(grammar.rules().size());
    VariableSet set(grammar.variables().size());
    for (const RuleId rule : grammar.rules()) {
        const BodyView body = grammar.body(rule);
        finishes[rule] = can_finish(body, productive);
        if (finishes[rule] && std::any_of(body.begin(), body.end(), std::mem_fn(&Symbol::is_terminal))) {
            set.add(grammar.head(rule), 0);
        }
    }
    const Graph occurrences = occurrence_graph(grammar);
    for (std::size_t next = 0; next < set.members().size(); ++next) {
        for (const Graph::Edge& use : occurrences.edges_from(set.members()[next])) {
            if (finishes[use.label]) {
                set.add(use.to, 0);
            }
        }
    }
    return set;
}

/// The nullable variables, of two kinds: those that may be left out and those that derive only ε.
struct Nullables {
    explicit Nullables(const Grammar& grammar)
        : all(nullable_variables(grammar)), optional(grammar.variables().size()), erased(grammar.variables().size()) {
        const VariableSet solid = deriving_letters(grammar);
        for (const Variable variable : all.members()) {
            (solid.contains(variable) ? optional : erased).add(variable, 0);
        }
    }

    VariableSet all;
    VariableSet optional;
    VariableSet erased;
};

std::vector<std::size_t> positions_of(const VariableSet& set, BodyView body) {
    std::vector<std::size_t> positions;
    for (std::size_t position = 0; position < body.size(); ++position) {
        if (set.contains(body[position])) {
            positions.push_back(position);
        }
    }
    return positions;
}

/// Returns a body of two fresh variables, each for half of the optional symbols, and cuts these in
/// turn. Halving keeps the chains of unit rules among the variants short.
Body cut_in_halves(Draft& draft, Variable head, BodyView whole, const VariableSet& optional) {
    std::vector<std::pair<Variable, BodyView>> pieces;
    const auto halve = [&](BodyView body, const std::vector<std::size_t>& positions) {
        const std::size_t middle = positions[positions.size() / 2];
        Body halves;
        for (const BodyView half : {body.first(middle), body.subspan(middle)}) {
            pieces.emplace_back(draft.add_numbered(head, "Y"), half);
            halves.push_back(Symbol::variable(pieces.back().first));
        }
        return halves;
    };
    Body top = halve(whole, positions_of(optional, whole));
    for (std::size_t next = 0; next < pieces.size();) {
        const auto [variable, body] = pieces[next++];
        const std::vector<std::size_t> positions = positions_of(optional, body);
        if (positions.size() > max_optional_per_piece) {
            draft.set_rule(variable, halve(body, positions));
        } else {
            draft.set_rule(variable, body);
        }
    }
    return top;
}

/// Returns whether some rule had to be cut. `grammar` is the draft, frozen.
bool split_nullable_rules(Solution& draft, const Grammar& grammar, const VariableSet& optional) {
    for (const Variable head : grammar.variables()) {
        Alternatives rules = draft.new_list();
        for (const RuleId rule : grammar.rules_of(head)) {
            const BodyView body = grammar.body(rule);
            if (positions_of(optional, body).size() > max_optional_per_rule) {
                rules.add(cut_in_halves(draft, head, body, optional));
            } else {
                rules.add(body);
            }
        }
        draft.set_rules(head, std::move(rules));
    }
    draft.record(StepKind::split_nullable_rules);
    return draft.variables().size() > grammar.variables().size();
}

/// Adds the variants of a body, longest first. A new rule A → A would be of no use.
void add_variants(Variable head, BodyView body, const VariableSet& optional, const VariableSet& erased, bool keep_empty,
                  Alternatives& into) {
    const std::size_t count = positions_of(optional, body).size();
    Body variant;
    for (int left_out = 0; static_cast<std::size_t>(left_out) <= count; ++left_out) {
        for (std::uint32_t choice = 0; choice < (1U << count); ++choice) {
            if (std::popcount(choice) != left_out) {
                continue;
            }
            variant.clear();
            std::uint32_t bit = 0;
            std::copy_if(body.begin(), body.end(), std::back_inserter(variant), [&](Symbol symbol) {
                return optional.contains(symbol) ? ((choice >> bit++) & 1U) == 0 : !erased.contains(symbol);
            });
            const bool is_new_loop = body.size() > 1 && variant.size() == 1 && leading_variable(variant) == head;
            if (!is_new_loop && (keep_empty || !variant.empty())) {
                into.add(variant);
            }
        }
    }
}

void replace_by_variants(Draft& draft, Variable head, const VariableSet& optional, const VariableSet& erased,
                         bool keep_empty) {
    Alternatives variants = draft.new_list();
    for (const BodyView body : draft.rules(head)) {
        add_variants(head, body, optional, erased, keep_empty, variants);
    }
    draft.set_rules(head, std::move(variants));
}

} // namespace

void remove_epsilon_rules(Solution& draft) {
    const Grammar grammar = draft.frozen();
    Nullables nullables(grammar);
    if (nullables.all.members().empty()) {
        return;
    }
    if (split_nullable_rules(draft, grammar, nullables.optional)) {
        nullables = Nullables(draft.frozen());
    }
    draft.record(StepKind::find_nullable, {.rounds = &nullables.all});
    if (nullables.all.contains(draft.start())) {
        draft.set_empty_word_aside();
    }
    for (const Variable head : draft.variables()) {
        if (nullables.erased.contains(head)) {
            draft.clear(head);
        } else {
            replace_by_variants(draft, head, nullables.optional, nullables.erased, /*keep_empty=*/false);
        }
    }
    draft.record(StepKind::remove_epsilon_rules, {nullables.erased.members()});
}

// Variables are taken in the order in which they turn out to be nullable, so each has its rule
// A → ε when its turn comes. One that has had its turn is optional everywhere and needs none again.
void remove_epsilon_rules_one_by_one(Solution& draft) {
    const Grammar grammar = draft.frozen();
    VariableSet nullable = nullable_variables(grammar);
    if (split_nullable_rules(draft, grammar, nullable)) {
        nullable = nullable_variables(draft.frozen());
    }
    if (nullable.members().size() > max_single_epsilon_steps) {
        remove_epsilon_rules(draft);
        return;
    }
    const VariableSet nothing(draft.variables().size());
    VariableSet done = nothing;
    for (const Variable variable : nullable.members()) {
        if (variable == draft.start()) {
            draft.set_empty_word_aside();
        }
        VariableSet optional = nothing;
        optional.add(variable, 0);
        done.add(variable, 0);
        for (const Variable head : draft.variables()) {
            replace_by_variants(draft, head, optional, nothing, /*keep_empty=*/!done.contains(head));
        }
        draft.record(StepKind::remove_epsilon_rule, {{variable}});
    }
}

void make_epsilon_free(Solution& draft) {
    if (draft.is_used(draft.start()) && Nullables(draft.frozen()).optional.contains(draft.start())) {
        add_start(draft);
    }
    remove_epsilon_rules(draft);
}

} // namespace cfg
