#include "grammar_core/model/tree.hpp"

namespace cfg {

Word yield(const Grammar& grammar, const Tree& tree) {
    LeftmostDerivation derivation(grammar, grammar.head(tree.front()));
    for (const RuleId rule : tree) {
        derivation.apply(rule);
    }
    return derivation.prefix();
}

LeftmostDerivation::LeftmostDerivation(const Grammar& grammar, Variable root)
    : grammar_(grammar), rest_reversed_{Symbol::variable(root)} {}

void LeftmostDerivation::apply(RuleId rule) {
    const BodyView body = grammar_.body(rule);
    rest_reversed_.pop_back();
    rest_reversed_.insert(rest_reversed_.end(), body.rbegin(), body.rend());
    while (!rest_reversed_.empty() && rest_reversed_.back().is_terminal()) {
        prefix_.push_back(rest_reversed_.back().index());
        rest_reversed_.pop_back();
    }
}

Body LeftmostDerivation::form() const {
    Body form;
    for (const Terminal terminal : prefix_) {
        form.push_back(Symbol::terminal(terminal));
    }
    form.insert(form.end(), rest_reversed_.rbegin(), rest_reversed_.rend());
    return form;
}

} // namespace cfg
