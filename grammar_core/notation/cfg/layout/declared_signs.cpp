#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"

namespace cfg {
namespace {

/// Alone, `%ebnf` leaves the comma to the evidence: most spellings of EBNF have no use for it.
std::string listed_operators(const Directive& directive) {
    std::string listed;
    for (const Argument& argument : directive.arguments) {
        listed += argument.name;
    }
    std::string operators;
    for (const char sign : ebnf_signs) {
        if (listed.empty() ? sign != ',' : listed.find(sign) != std::string::npos) {
            operators += sign;
        }
    }
    return operators;
}

} // namespace

void pin_declared_signs(Markup& markup) {
    Dialect& dialect = markup.dialect;
    for (const Directive& directive : directives_in(markup.source)) {
        const Clues place = Clues::at(directive.range);
        switch (directive.kind) {
        case DirectiveKind::arrow: dialect.arrow.pin(directive.arguments[0].name, place); break;
        case DirectiveKind::bar: dialect.bar.pin(directive.arguments[0].name, place); break;
        case DirectiveKind::terminator: dialect.terminator.pin(directive.arguments[0].name, place); break;
        case DirectiveKind::ebnf: dialect.operators.pin(listed_operators(directive), place); break;
        default: break;
        }
    }
}

void weigh_foreign_layout(Markup& markup) {
    Dialect& dialect = markup.dialect;
    const bool has_other_arrow = arrow_size(*dialect.arrow) != dialect.arrow->size();
    if (has_other_arrow || *dialect.has_headers || *dialect.has_rule_labels) {
        const Clues& around = *dialect.has_headers ? dialect.has_headers.clues() : dialect.has_rule_labels.clues();
        dialect.is_foreign.take(true, has_other_arrow ? dialect.arrow.clues() : around);
    }
}

} // namespace cfg
