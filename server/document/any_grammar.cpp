#include "server/document/any_grammar.hpp"

#include "grammar_core/hierarchy/rewriting.hpp"

namespace cfgls {

cfg::GeneralRule AnyGrammar::rule(std::uint32_t index) const {
    if (general != nullptr) {
        return general->rules[index];
    }
    return {{cfg::Symbol::variable(grammar.head(index))}, {grammar.body(index).begin(), grammar.body(index).end()}};
}

void AnyGrammar::apply(cfg::DerivationStep step, cfg::Body& form) const {
    general != nullptr ? cfg::apply_step(*general, step, form) : cfg::apply_step(grammar, step, form);
}

} // namespace cfgls
