// Chomsky normal form: A → BC, A → a and S → ε, with S on no right-hand side and every variable useful.
//
// The methods differ in the order of the same operations. ε-rules must go before unit rules, since
// their variants can be unit rules, and either can leave useless variables. Naming a terminal or the
// end of a body by a variable with that one rule changes no language, and can be done at any time.
#include "grammar_core/transform/operations.hpp"

#include <unordered_map>

namespace cfg {
namespace {

/// A → X₁X₂…Xₙ becomes A → X₁Y₁, Y₁ → X₂Y₂, and so on. Equal ends of bodies share their variable.
class BodySplitter {
public:
    explicit BodySplitter(Draft& draft) : draft_(draft) {}

    Body split(Variable head, BodyView body) {
        // `rest` stands for body[end…], the longest end that has a symbol already.
        std::size_t end = body.size() - 1;
        Symbol rest = body.back();
        for (; end > 1; --end) {
            const auto known = variable_of_pair_.find(key(body[end - 1], rest));
            if (known == variable_of_pair_.end()) {
                break;
            }
            rest = Symbol::variable(known->second);
        }
        // The variables are made first, so that their numbers grow from left to right.
        std::vector<Variable> fresh(end - 1);
        std::generate(fresh.begin(), fresh.end(), [&] { return draft_.add_numbered(head, "Y"); });
        for (; end > 1; --end) {
            const Variable variable = fresh[end - 2];
            draft_.set_rule(variable, Body{body[end - 1], rest});
            variable_of_pair_.emplace(key(body[end - 1], rest), variable);
            rest = Symbol::variable(variable);
        }
        return {body.front(), rest};
    }

private:
    static std::uint64_t key(Symbol first, Symbol second) {
        return (std::uint64_t{first.code()} << 32U) | second.code();
    }

    Draft& draft_;
    std::unordered_map<std::uint64_t, Variable> variable_of_pair_;
};

/// Replaces each body of at least that length. `rewrite` may add variables.
template <typename Rewrite> void rewrite_long_bodies(Draft& draft, std::size_t length, const Rewrite& rewrite) {
    for (const Variable head : draft.written_order()) {
        const Alternatives old_rules = draft.rules(head);
        Alternatives rules = draft.new_list();
        for (const BodyView body : old_rules) {
            if (body.size() >= length) {
                rules.add(rewrite(head, body));
            } else {
                rules.add(body);
            }
        }
        draft.set_rules(head, std::move(rules));
    }
}

void shorten_bodies(Solution& draft) {
    isolate_terminals(draft, 0);
    BodySplitter splitter(draft);
    rewrite_long_bodies(draft, 3, [&](Variable head, BodyView body) { return splitter.split(head, body); });
    draft.record(StepKind::split_long_rules);
}

void remove_short_rules(Solution& draft) {
    remove_epsilon_rules(draft);
    remove_unit_rules(draft);
    remove_leftovers(draft);
}

} // namespace

void isolate_terminals(Solution& draft, std::size_t from_position) {
    std::vector<Variable> variable_of(draft.terminals().size(), none);
    rewrite_long_bodies(draft, 2, [&](Variable, BodyView old_body) {
        Body body(old_body.begin(), old_body.end());
        for (Symbol& symbol : std::span(body).subspan(from_position)) {
            if (symbol.is_terminal()) {
                Variable& variable = variable_of[symbol.index()];
                variable = variable == none ? draft.add_for_terminal(symbol.index()) : variable;
                symbol = Symbol::variable(variable);
            }
        }
        return body;
    });
    draft.record(StepKind::isolate_terminals);
}

// A body of two symbols has at most three variants, so the result is at most quadratic.
void make_binary(Solution& draft) {
    shorten_bodies(draft);
    remove_short_rules(draft);
}

void chomsky_hopcroft_ullman(Solution& draft) {
    separate_start(draft);
    remove_epsilon_rules(draft);
    remove_unit_rules(draft);
    reduce(draft);
    shorten_bodies(draft);
}

void chomsky_sipser(Solution& draft) {
    remove_epsilon_rules_one_by_one(draft);
    remove_unit_rules_one_by_one(draft);
    reduce(draft);
    separate_start(draft);
    shorten_bodies(draft);
}

void chomsky_but_for_start(Solution& draft) {
    reduce(draft);
    remove_short_rules(draft);
    shorten_bodies(draft);
}

void chomsky_short(Solution& draft) {
    chomsky_but_for_start(draft);
    separate_start(draft);
}

void chomsky_splitting_first(Solution& draft) {
    reduce(draft);
    make_binary(draft);
    separate_start(draft);
}

} // namespace cfg
