#include "grammar_core/transform/draft.hpp"

#include "grammar_core/analysis/variable_sets.hpp"

#include <numeric>
#include <tuple>

namespace cfg {

Draft::Draft(const Grammar& source, const TransformOptions& options, Budget& budget)
    : source_(source), reserved_names_(options.reserved_names), max_size_(options.max_size), budget_(budget),
      start_(source.start()) {
    const VariableSet reachable = reachable_variables(source);
    for (const Variable variable : source.variables()) {
        add_variable(source.variable_name(variable), variable);
        left_unreachable_[variable] = !reachable.contains(variable);
        for (const RuleId rule : source.rules_of(variable)) {
            rules_[variable].add(source.body(rule));
        }
    }
    size_ = source.size();
}

bool Draft::is_used(Variable variable) const {
    return std::any_of(rules_.begin(), rules_.end(), [&](const Alternatives& list) {
        const BodyView symbols = list.symbols();
        return std::find(symbols.begin(), symbols.end(), Symbol::variable(variable)) != symbols.end();
    });
}

std::vector<Variable> Draft::all_in_order() const {
    std::vector<Variable> order(rules_.size());
    std::iota(order.begin(), order.end(), 0);
    const auto place = [&](Variable variable) { return std::tuple(variable != start_, ancestor_[variable], variable); };
    std::sort(order.begin(), order.end(), [&](Variable a, Variable b) { return place(a) < place(b); });
    return order;
}

std::vector<Variable> Draft::written_order() const {
    std::vector<Variable> order = all_in_order();
    std::erase_if(order, [&](Variable variable) { return rules_[variable].empty(); });
    return order;
}

void Draft::check_size(std::size_t size) const {
    if (size > max_size_) {
        throw Exhausted(Resource::result_size);
    }
}

void Draft::set_rules(Variable head, Alternatives rules) {
    const std::size_t before = size_;
    size_ = size_ - rules_[head].size() + rules.size();
    rules_[head] = std::move(rules);
    if (size_ > before) {
        check_size(size_);
    }
}

void Draft::set_rule(Variable head, BodyView body) {
    Alternatives list = new_list();
    list.add(body);
    set_rules(head, std::move(list));
}

void Draft::set_empty_word_aside() {
    empty_word_rank_ = none;
    for (std::uint32_t rank = 0; rank + 1 < rules(start_).count(); ++rank) {
        if (rules(start_)[rank].empty()) {
            empty_word_rank_ = rank;
        }
    }
    filter(start_, [](BodyView body) { return !body.empty(); });
}

FreshNames& Draft::fresh_names() {
    if (!fresh_names_) {
        return fresh_names_.emplace(source_, reserved_names_);
    }
    return *fresh_names_;
}

Variable Draft::add_variable(std::string name, Variable ancestor) {
    names_.push_back(std::move(name));
    rules_.push_back(new_list());
    ancestor_.push_back(ancestor);
    left_unreachable_.push_back(false);
    return variables().back();
}

// Names are built on the author's, so that they do not grow from one generation to the next.
const std::string& Draft::family_name(Variable variable) const {
    return names_[ancestor_[variable] == none ? variable : ancestor_[variable]];
}

Variable Draft::add_primed(Variable origin) {
    return add_variable(fresh_names().primed(family_name(origin)), ancestor_[origin]);
}

Variable Draft::add_numbered(Variable origin, std::string_view letter) {
    return add_variable(fresh_names().numbered(letter.empty() ? family_name(origin) : letter), ancestor_[origin]);
}

Variable Draft::add_pair(Variable origin, Variable second) {
    return add_variable(fresh_names().subscripted(names_[origin], names_[second]), ancestor_[origin]);
}

Variable Draft::add_for_terminal(Terminal terminal) {
    const Variable variable = add_variable(fresh_names().subscripted("X", source_.terminal_name(terminal)), none);
    set_rule(variable, Body{Symbol::terminal(terminal)});
    return variable;
}

Grammar Draft::frozen() const {
    budget_.spend(size_ + rules_.size());
    GrammarBuilder builder;
    for (const std::string& terminal : source_.terminal_names()) {
        builder.terminal(terminal);
    }
    for (const Variable head : variables()) {
        builder.variable(names_[head]);
        for (const BodyView body : rules_[head]) {
            builder.add_rule(head, body);
        }
    }
    return std::move(builder).build(start_);
}

std::vector<bool> Draft::ruleless() const {
    std::vector<bool> is_ruleless(rules_.size(), false);
    std::vector<std::uint32_t> rules_left(rules_.size());
    std::vector<Variable> pending;
    for (const Variable variable : variables()) {
        rules_left[variable] = rules_[variable].count();
        if (rules_left[variable] == 0) {
            is_ruleless[variable] = true;
            pending.push_back(variable);
        }
    }
    if (std::none_of(rules_.begin(), rules_.end(),
                     [&](const Alternatives& list) { return uses_any(list.symbols(), is_ruleless); })) {
        return is_ruleless;
    }

    const Grammar grammar = frozen();
    const Graph occurrences = occurrence_graph(grammar);
    std::vector<bool> is_lost(grammar.rules().size(), false);
    while (!pending.empty()) {
        const Variable variable = pending.back();
        pending.pop_back();
        for (const Graph::Edge& use : occurrences.edges_from(variable)) {
            if (!is_lost[use.label] && --rules_left[use.to] == 0) {
                is_ruleless[use.to] = true;
                pending.push_back(use.to);
            }
            is_lost[use.label] = true;
        }
    }
    return is_ruleless;
}

std::vector<BodyView> Draft::written_bodies(Variable head, const std::vector<bool>& hidden) const {
    std::vector<BodyView> bodies;
    for (const BodyView body : rules_[head]) {
        if (!uses_any(body, hidden)) {
            bodies.push_back(body);
        }
    }
    if (head == start_ && empty_word_rank_) {
        const auto rank = static_cast<std::ptrdiff_t>(std::min(*empty_word_rank_, bodies.size()));
        bodies.insert(bodies.begin() + rank, BodyView());
    }
    return bodies;
}

Grammar Draft::written(const std::vector<bool>& hidden) const {
    budget_.spend(size_ + rules_.size());
    std::vector<std::vector<BodyView>> bodies(rules_.size());
    std::vector<bool> appears(2 * std::size_t{std::max(variables().size(), terminals().size())}, false);
    for (const Variable head : variables()) {
        bodies[head] = written_bodies(head, hidden);
        for (const BodyView body : bodies[head]) {
            std::for_each(body.begin(), body.end(), [&](Symbol symbol) { appears[symbol.code()] = true; });
        }
    }

    GrammarBuilder builder;
    std::vector<Symbol> renumbered(appears.size());
    for (const Terminal terminal : terminals()) {
        if (const Symbol symbol = Symbol::terminal(terminal); appears[symbol.code()]) {
            renumbered[symbol.code()] = builder.import(source_, symbol);
        }
    }
    for (const Variable variable : all_in_order()) {
        const Symbol symbol = Symbol::variable(variable);
        if (variable == start_ || appears[symbol.code()] || !bodies[variable].empty()) {
            renumbered[symbol.code()] = Symbol::variable(builder.variable(names_[variable]));
        }
    }
    Body copy;
    for (const Variable head : variables()) {
        for (const BodyView body : bodies[head]) {
            copy.resize(body.size());
            std::transform(body.begin(), body.end(), copy.begin(),
                           [&](Symbol symbol) { return renumbered[symbol.code()]; });
            builder.add_rule(renumbered[Symbol::variable(head).code()].index(), copy);
        }
    }
    return std::move(builder).build(0);
}

} // namespace cfg
