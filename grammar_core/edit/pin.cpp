#include "grammar_core/edit/pin.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/quoting.hpp"

#include <algorithm>

namespace cfg {
namespace {

std::vector<Edit> with_directive(const Reading& reading, const std::string& directive, std::vector<Edit> edits) {
    if (!directive.empty()) {
        edits.insert(edits.begin(), directive_insertion(reading, directive));
    }
    return edits;
}

Reading edited(const Reading& reading, std::vector<Edit> edits) {
    return read_again(reading, reading.source.text_with(std::move(edits)));
}

bool has_directive(const Reading& reading, DirectiveKind kind) {
    return std::any_of(reading.directives.begin(), reading.directives.end(),
                       [&](const Directive& directive) { return directive.kind == kind && !directive.is_header; });
}

std::string typed_variable(const Reading& reading, const std::string& name) {
    return is_plain_name(name) && !reading.notation.variables.empty() ? name : "<" + name + ">";
}

/// The names without rules that no directive of `target` declares yet: its bare terminals, and its undefined variables.
std::vector<std::string> declarations(const Reading& original, const Reading& target) {
    NameTable declared;
    for (const Directive& directive : target.directives) {
        for (const Argument& argument : directive.arguments) {
            declared.add(directive.declares_names() && !directive.is_foreign ? argument.name : "");
        }
    }
    NameTable terminals;
    NameTable undefined;
    for (const Occurrence& occurrence : original.occurrences) {
        const std::string& name = original.grammar.name(occurrence.symbol);
        if (declared.contains(name) || occurrence.form == TokenKind::quoted || occurrence.form == TokenKind::pattern) {
            continue;
        }
        if (occurrence.symbol.is_terminal()) {
            terminals.add(name);
        } else if (!original.is_defined(occurrence.symbol.index())) {
            undefined.add(typed_variable(original, name));
        }
    }
    std::string variables = "%variables";
    for (const std::string& name : undefined) {
        variables += " " + name;
    }
    return {terminals.empty() ? "" : terminals_directive(terminals), undefined.empty() ? "" : variables};
}

/// What `original` has decided and `target` does not say. Some are empty.
std::vector<std::string> directives_for(const Reading& original, const Reading& target) {
    const Dialect& dialect = original.dialect;
    std::vector<std::string> directives;
    const auto add = [&](bool is_needed, DirectiveKind kind, std::string directive) {
        directives.push_back(is_needed && !has_directive(target, kind) ? std::move(directive) : "");
    };
    const auto is_written = [&](const std::string& sign) { return !sign.empty() && sign != " "; };
    add(original.start_range.has_value(), DirectiveKind::start,
        "%start " + typed_variable(original, original.grammar.variable_name(original.grammar.start())));
    add(!dialect.empty_word->empty(), DirectiveKind::epsilon,
        "%epsilon " + (*dialect.empty_word == "#" && *dialect.quotes_terminals ? "'#'" : *dialect.empty_word));
    add(is_written(*dialect.arrow) && arrow_size(*dialect.arrow) != dialect.arrow->size() &&
            dialect.arrow->find(' ') == std::string::npos && *target.dialect.arrow != "->",
        DirectiveKind::arrow, "%arrow " + *dialect.arrow);
    add(is_written(*dialect.bar) && *target.dialect.bar == *dialect.bar, DirectiveKind::bar, "%bar " + *dialect.bar);
    add(is_written(*dialect.terminator), DirectiveKind::terminator, "%terminator " + *dialect.terminator);
    add(!dialect.operators->empty(), DirectiveKind::ebnf, ebnf_directive(*dialect.operators));
    add(!original.rules.empty(), DirectiveKind::symbols,
        original.notation.style == SymbolStyle::words ? "%symbols words" : "%symbols letters");
    const std::vector<std::string> names = declarations(original, target);
    directives.insert(directives.end(), names.begin(), names.end());
    std::erase(directives, "");
    return directives;
}

/// Spaces between glued symbols, and quotes around the signs that are terminals here and operators there.
std::vector<Edit> setting_apart(const Reading& reading) {
    std::vector<Edit> edits;
    Position previous_end = {none, none};
    for (const Occurrence& occurrence : reading.occurrences) {
        const std::string& name = reading.grammar.name(occurrence.symbol);
        if (std::exchange(previous_end, occurrence.range.end) == occurrence.range.begin) {
            edits.push_back({{occurrence.range.begin, occurrence.range.begin}, " "});
        }
        if (!reading.dialect.operators->empty() && is_presumed_terminal(reading, occurrence) &&
            is_listed(name, " ( ) [ ] { } * + ? , - ")) {
            edits.push_back({occurrence.range, quote(name)});
        }
    }
    return edits;
}

} // namespace

Edit directive_insertion(const Reading& reading, std::string_view directive) {
    const Source& source = reading.source;
    std::uint32_t line = 0;
    // A marked line may open a comment or a header that goes on below.
    while (line < source.lines().back() && source.line(line).marks.empty() &&
           (source.line(line).tokens.empty() || source.line(line).starts_with(TokenKind::directive))) {
        ++line;
    }
    return {range_on(line, 0, 0), std::string(directive).append(source.line_ending())};
}

std::vector<Edit> switching_edits(const Reading& reading, const Guess& guess) {
    return with_directive(reading, guess.directive_to_switch, guess.repair);
}

std::vector<Edit> confirming_edits(const Reading& reading, const Guess& guess) {
    return with_directive(reading, guess.directive_to_confirm, guess.confirmation);
}

bool reads_the_same(const Reading& a, const Reading& b) {
    const auto same_name = [&](const Occurrence& one, const Occurrence& other) {
        return one.symbol.is_variable() == other.symbol.is_variable() &&
               a.grammar.name(one.symbol) == b.grammar.name(other.symbol);
    };
    return a.problems.size() == b.problems.size() && a.start_range.has_value() == b.start_range.has_value() &&
           same_rules(a.grammar, b.grammar) && a.has_several_symbol_head == b.has_several_symbol_head &&
           (!a.has_several_symbol_head || std::equal(a.occurrences.begin(), a.occurrences.end(), b.occurrences.begin(),
                                                     b.occurrences.end(), same_name));
}

std::optional<Reading> with_decisions_of(const Reading& original, Reading attempt) {
    if (reads_the_same(original, attempt)) {
        return attempt;
    }
    const std::vector<std::string> directives = directives_for(original, attempt);
    const auto with_all_but = [&](const std::vector<bool>& is_left_out) {
        std::vector<Edit> edits;
        for (const std::uint32_t index : indices(directives)) {
            edits.resize(edits.size() + (is_left_out[index] ? 0 : 1), directive_insertion(attempt, directives[index]));
        }
        return edited(attempt, std::move(edits));
    };
    std::vector<bool> is_left_out(directives.size(), false);
    std::optional<Reading> best;
    for (std::size_t index = 0; index <= directives.size(); ++index) {
        if (index > 0) {
            is_left_out[index - 1] = true;
        }
        if (Reading tried = with_all_but(is_left_out); reads_the_same(original, tried)) {
            best = std::move(tried);
        } else if (index > 0) {
            is_left_out[index - 1] = false;
        }
    }
    return best;
}

Reading pin(const Reading& reading) {
    Reading pinned = reading;
    const auto keep_if_same = [&](std::vector<Edit> edits) {
        Reading attempt = edited(pinned, std::move(edits));
        const bool is_same = reads_the_same(reading, attempt);
        if (is_same) {
            pinned = std::move(attempt);
        }
        return is_same;
    };
    // `%symbols` and `%terminals` settle the others.
    for (std::size_t next = 0, left = 2 * reading.guesses.size(); next < pinned.guesses.size() && left > 0;) {
        const Guess& guess = pinned.guesses[next];
        const bool needs_edits = !guess.confirmation.empty() || guess.kind == GuessKind::maybe_epsilon ||
                                 guess.kind == GuessKind::variable_in_quotes ||
                                 guess.directive_to_confirm.starts_with("%variables");
        left -= needs_edits ? 1 : 0;
        next += needs_edits && keep_if_same(confirming_edits(pinned, guess)) ? 0U : 1U;
    }
    for (const std::string& directive : directives_for(pinned, pinned)) {
        if (!keep_if_same({directive_insertion(pinned, directive)})) {
            keep_if_same(with_directive(pinned, directive, setting_apart(pinned)));
        }
    }
    return pinned;
}

} // namespace cfg
