// Nobody writes ε beside other symbols without a reason: a bar is missing, or it is a terminal.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"

namespace cfg {

void doubt_epsilons(const Reading& reading, Doubts& doubts) {
    auto alternative = reading.alternatives.begin();
    for (const Range epsilon : reading.epsilons) {
        alternative = std::find_if(alternative, reading.alternatives.end(),
                                   [&](const WrittenAlternative& known) { return epsilon.end <= known.range.end; });
        const std::string typed = reading.source.text_of(epsilon);
        if (alternative == reading.alternatives.end() || alternative->symbols.empty() || alternative->is_expression) {
            continue;
        }
        Guess guess{.kind = GuessKind::epsilon_in_company,
                    .range = epsilon,
                    .subject = typed,
                    .other = quote(typed),
                    .repair = {{epsilon, " " + quote(typed) + " "}},
                    .is_likely = false,
                    .confirmation = {{epsilon, " "}}};
        const Occurrence& last = reading.occurrences[alternative->symbols.back()];
        if (epsilon.end == alternative->range.end && last.range.end <= epsilon.begin) {
            const bool is_bar =
                is_presumed_terminal(reading, last) && is_listed(reading.grammar.name(last.symbol), " + / , ; ");
            guess.repair = {is_bar ? Edit{last.range, "|"} : Edit{{epsilon.begin, epsilon.begin}, "| "}};
            guess.other = "| " + typed;
            guess.is_likely = is_bar && alternative->symbols.size() > 1;
        }
        doubts.raise_once(std::move(guess));
    }
}

} // namespace cfg
