// The two lemmas behind Greibach's construction.
//
// Substitution: A → Bγ can be replaced by A → βγ for each B → β, since that B is rewritten sooner or later.
// Inversion: with A → Aα | β, rewriting the leading A again and again gives β α … α. A fresh variable
// can make the same sequence of α from the left.
#include "grammar_core/transform/operations.hpp"

namespace cfg {

void substitute_leading(Solution& draft, Variable head, const std::function<bool(Variable)>& is_chosen) {
    Alternatives rules = draft.new_list();
    // Spares repeated work, and stops a substitution whose intermediate bodies explode.
    Alternatives expanded = draft.new_list();
    std::vector<Variable> replaced;
    std::vector<Body> pending;
    for (const BodyView original : draft.rules(head)) {
        pending.emplace_back(original.begin(), original.end());
        std::size_t pending_size = original.size();
        while (!pending.empty()) {
            const Body body = std::move(pending.back());
            pending.pop_back();
            pending_size -= body.size();
            const Variable first = leading_variable(body);
            if (first == none || !is_chosen(first)) {
                rules.add(body);
            } else if (expanded.add(body)) {
                replaced.push_back(first);
                const Alternatives& inner = draft.rules(first);
                pending_size += inner.symbols().size() + (inner.count() * (body.size() - 1));
                draft.check_size(pending_size);
                for (std::uint32_t rank = inner.count(); rank > 0; --rank) {
                    pending.push_back(concat(inner[rank - 1], BodyView(body).subspan(1)));
                }
            }
        }
    }
    if (!replaced.empty()) {
        draft.set_rules(head, std::move(rules));
        std::sort(replaced.begin(), replaced.end());
        replaced.erase(std::unique(replaced.begin(), replaced.end()), replaced.end());
        replaced.insert(replaced.begin(), head);
        draft.record(StepKind::substitute, {std::move(replaced)});
    }
}

void remove_direct_recursion(Solution& draft, Variable head, Tail tail) {
    Alternatives tails = draft.new_list();
    Alternatives seeds = draft.new_list();
    bool tail_starts_with_head = false;
    for (const BodyView body : draft.rules(head)) {
        if (leading_variable(body) != head) {
            seeds.add(body);
        } else if (body.size() > 1) {
            tails.add(body.subspan(1));
            tail_starts_with_head = tail_starts_with_head || leading_variable(body.subspan(1)) == head;
        }
    }
    if (seeds.count() == draft.rules(head).count()) {
        return;
    }
    if (seeds.empty() || tails.empty()) {
        const StepKind kind = seeds.empty() ? StepKind::remove_endless_recursion : StepKind::remove_loops;
        draft.set_rules(head, std::move(seeds));
        draft.record(kind, {{head}});
        return;
    }

    // Repeats the bodies before the given variable, and says how to stop.
    const auto repeat = [&](Variable variable, const Alternatives& bodies, bool stop_with_epsilon) {
        Alternatives rules = draft.new_list();
        rules.add_all(bodies, Body{Symbol::variable(variable)});
        if (stop_with_epsilon) {
            rules.add_empty();
        }
        if (tail == Tail::without_epsilon) {
            rules.add_all(bodies);
        }
        return rules;
    };
    const bool with_epsilon = tail == Tail::with_epsilon;
    if (with_epsilon && seeds.symbols().empty() && !tail_starts_with_head) {
        draft.set_rules(head, repeat(head, tails, true));
        draft.record(StepKind::turn_recursion, {{head}});
        return;
    }
    const Variable fresh = with_epsilon ? draft.add_primed(head) : draft.add_numbered(head, "Z");
    draft.set_rules(head, repeat(fresh, seeds, false));
    draft.set_rules(fresh, repeat(fresh, tails, with_epsilon));
    draft.record(with_epsilon ? StepKind::remove_direct_recursion : StepKind::invert, {{head, fresh}});
}

} // namespace cfg
