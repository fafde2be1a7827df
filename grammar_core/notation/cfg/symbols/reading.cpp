#include "grammar_core/notation/cfg/symbols/reading.hpp"

#include "grammar_core/text/quoting.hpp"

#include <algorithm>

namespace cfg {

const Helper* Reading::helper(Variable variable) const {
    const auto found = std::partition_point(helpers.begin(), helpers.end(),
                                            [&](const Helper& known) { return known.variable < variable; });
    return found != helpers.end() && found->variable == variable ? &*found : nullptr;
}

Body Reading::symbols_of(Indices some_occurrences) const {
    Body body;
    for (const std::uint32_t index : some_occurrences) {
        body.push_back(occurrences[index].symbol);
    }
    return body;
}

std::vector<Occurrence> Reading::mentions() const {
    std::vector<Occurrence> found;
    for (const Directive& directive : directives) {
        const bool names_terminals = directive.kind == DirectiveKind::terminals;
        if (!names_terminals && directive.kind != DirectiveKind::start && directive.kind != DirectiveKind::variables) {
            continue;
        }
        for (const Argument& argument : directive.arguments) {
            const std::uint32_t index =
                (names_terminals ? grammar.terminal_names() : grammar.variable_names()).find(argument.name);
            const bool is_bracketed = bracketed_size(source.text_of(argument.range)) > 0;
            if (index != none) {
                found.push_back({argument.range, names_terminals ? Symbol::terminal(index) : Symbol::variable(index),
                                 is_bracketed ? TokenKind::bracketed : TokenKind::text});
            }
        }
    }
    return found;
}

bool is_glued(const Reading& reading, Indices symbols, std::uint32_t occurrence) {
    return occurrence > symbols.front() && occurrence < symbols.front() + symbols.size() &&
           reading.occurrences[occurrence - 1].range.end == reading.occurrences[occurrence].range.begin;
}

std::string_view bare_terminal(const Reading& reading, std::uint32_t occurrence) {
    const Occurrence& place = reading.occurrences[occurrence];
    return place.symbol.is_terminal() && place.form == TokenKind::text
               ? std::string_view(reading.grammar.name(place.symbol))
               : "";
}

bool is_presumed_terminal(const Reading& reading, const Occurrence& occurrence) {
    return occurrence.symbol.is_terminal() &&
           (occurrence.form == TokenKind::text || occurrence.form == TokenKind::macro) &&
           !reading.notation.terminals.contains(reading.grammar.name(occurrence.symbol));
}

bool is_declared(const Reading& reading, DirectiveKind kind, const std::string& name) {
    return std::any_of(reading.directives.begin(), reading.directives.end(), [&](const Directive& directive) {
        return directive.kind == kind && !directive.is_foreign &&
               std::any_of(directive.arguments.begin(), directive.arguments.end(),
                           [&](const Argument& argument) { return argument.name == name; });
    });
}

} // namespace cfg
