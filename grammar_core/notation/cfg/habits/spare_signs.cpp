// Signs that are read as terminals, but stand so regularly that they may be another notation's layout.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool has_variable_in_angles(const Reading& reading, std::string_view text) {
    for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', at + 1)) {
        const std::size_t size = bracketed_size(text.substr(at));
        const Variable variable =
            size > 0 ? reading.grammar.variable_names().find(unbracket(text.substr(at, size))) : none;
        if (variable != none && reading.is_defined(variable) &&
            reading.source.text_of(reading.head_range_of(variable)).starts_with('<')) {
            return true;
        }
    }
    return false;
}

} // namespace

/// `S → NP,VP` and `S → A.B`: one sign between all neighbours.
void doubt_joining_signs(const Reading& reading, Doubts& doubts) {
    Guess guess{.kind = GuessKind::maybe_joining_sign};
    std::size_t joined = 0;
    for (const WrittenAlternative& alternative : reading.alternatives) {
        const Indices symbols = alternative.symbols;
        if (symbols.size() < 2) {
            continue;
        }
        for (std::uint32_t index = symbols.front() + 1; index <= symbols.back(); index += 2) {
            const std::string_view sign = bare_terminal(reading, index);
            if (index == symbols.back() || !is_listed(sign, " , . · ⋅ # $ ") ||
                (!guess.subject.empty() && sign != guess.subject)) {
                return;
            }
            guess.subject = sign;
            guess.repair.push_back({reading.occurrences[index].range, " "});
        }
        ++joined;
    }
    // One such rule is a list.
    if (joined > 1 && !reading.notation.terminals.contains(guess.subject) && !reading.dialect.bar.runner_up()) {
        guess.range = guess.repair[0].range;
        guess.directive_to_confirm = "%terminals " + quote(guess.subject);
        guess.is_likely = joined > 2 || guess.repair.size() > 3;
        doubts.raise(std::move(guess));
    }
}

/// `S → <S>S` may be a word of angle brackets.
void doubt_angles(const Reading& reading, Doubts& doubts) {
    for (const Occurrence& occurrence : reading.occurrences) {
        if (occurrence.form != TokenKind::bracketed) {
            continue;
        }
        const std::string& name = reading.grammar.name(occurrence.symbol);
        if (reading.notation.variables.contains(name) && is_letter_name(name) &&
            reading.is_defined(occurrence.symbol.index()) &&
            reading.source.text_of(reading.head_range_of(occurrence.symbol.index())) == name) {
            doubts.raise_once(
                {.kind = GuessKind::angles_as_variable,
                 .range = occurrence.range,
                 .subject = name,
                 .repair = {{occurrence.range, "< " + name + " >"}},
                 .is_likely = reading.grammar.terminals().empty() || reading.grammar.terminal_names().contains("["),
                 .confirmation = {{occurrence.range, " " + name + " "}}});
        }
    }
}

/// `"<letter>"`, where the quotes may be terminals. With closing tags, it is a grammar of markup.
void doubt_quoted_variables(const Reading& reading, Doubts& doubts) {
    const NameTable& terminals = reading.grammar.terminal_names();
    if (std::none_of(terminals.begin(), terminals.end(),
                     [&](const std::string& name) { return has_variable_in_angles(reading, name); }) ||
        std::any_of(terminals.begin(), terminals.end(),
                    [](const std::string& name) { return name.find("</") != std::string::npos; })) {
        return;
    }
    Guess guess{.kind = GuessKind::variable_in_quotes};
    NameTable suspects;
    for (const Occurrence& occurrence : reading.occurrences) {
        const std::string& name = reading.grammar.name(occurrence.symbol);
        if (occurrence.form == TokenKind::quoted && !reading.notation.terminals.contains(name) &&
            has_variable_in_angles(reading, name)) {
            const std::string typed = reading.source.text_of(occurrence.range);
            const std::string mark = quote(typed.substr(0, code_point_at(typed, 0).bytes));
            guess.repair.push_back(
                {occurrence.range, std::string(mark).append(" ").append(name).append(" ").append(mark)});
            suspects.add(name);
        }
    }
    if (!suspects.empty()) {
        guess.range = guess.repair[0].range;
        guess.subject = reading.source.text_of(guess.range);
        guess.other = guess.repair[0].text;
        guess.directive_to_confirm = terminals_directive(suspects);
        doubts.raise(std::move(guess));
    }
}

} // namespace cfg
