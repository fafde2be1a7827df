// Left factoring: A → αβ₁ | αβ₂ becomes A → αA', A' → β₁ | β₂, where α is the longest prefix common
// to all the alternatives that start with the same symbol. Substituting A' gives the old rules back.
// A' is then factored in turn. Each symbol is copied once, so the time is linear.
#include "grammar_core/transform/operations.hpp"

#include <unordered_map>

namespace cfg {
namespace {

using BodyGroup = std::vector<BodyView>;

/// In the order in which the first symbols appear. ε is alone in its group.
std::vector<BodyGroup> group_by_first_symbol(const BodyGroup& bodies) {
    std::vector<BodyGroup> groups;
    std::unordered_map<std::uint32_t, std::size_t> group_of;
    for (const BodyView body : bodies) {
        const auto [entry, is_new] = group_of.emplace(body.empty() ? none : body.front().code(), groups.size());
        if (is_new) {
            groups.emplace_back();
        }
        groups[entry->second].push_back(body);
    }
    return groups;
}

std::size_t common_prefix_length(const BodyGroup& group) {
    std::size_t length = 0;
    const auto goes_on = [&](BodyView body) { return length < body.size() && body[length] == group.front()[length]; };
    while (std::all_of(group.begin(), group.end(), goes_on)) {
        ++length;
    }
    return length;
}

} // namespace

void factor_variable(Solution& draft, Variable variable) {
    const Alternatives old_rules = draft.rules(variable);
    std::vector<std::pair<Variable, BodyGroup>> pending(1, {variable, {}});
    for (const BodyView body : old_rules) {
        pending.front().second.push_back(body);
    }
    for (std::size_t next = 0; next < pending.size(); ++next) {
        Alternatives rules = draft.new_list();
        for (BodyGroup& group : group_by_first_symbol(std::exchange(pending[next].second, {}))) {
            if (group.size() == 1) {
                rules.add(group.front());
                continue;
            }
            const std::size_t length = common_prefix_length(group);
            const Variable fresh = draft.add_primed(variable);
            rules.add(concat(group.front().first(length), Symbol::variable(fresh)));
            for (BodyView& body : group) {
                body = body.subspan(length);
            }
            pending.emplace_back(fresh, std::move(group));
        }
        draft.set_rules(pending[next].first, std::move(rules));
    }
    if (pending.size() > 1) {
        draft.record(StepKind::left_factor, {{variable}});
    }
}

void factor_all(Solution& draft) {
    for (const Variable variable : draft.written_order()) {
        factor_variable(draft, variable);
    }
}

} // namespace cfg
