// Signs that are read as terminals, but end so many rules that they may be punctuation.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// The bare terminal that ends an alternative. Otherwise it has no name.
struct Ending {
    std::string_view name{};
    Range range{};
};

Ending bare_ending_of(const Reading& reading, std::uint32_t alternative) {
    const Indices symbols = reading.alternatives[alternative].symbols;
    return symbols.empty() ? Ending()
                           : Ending{bare_terminal(reading, symbols.back()), reading.occurrences[symbols.back()].range};
}

/// Without a name if it is declared.
Ending ending_of(const Reading& reading, std::uint32_t alternative) {
    const Ending ending = bare_ending_of(reading, alternative);
    return reading.notation.terminals.contains(ending.name) ? Ending() : ending;
}

Ending ending_of(const Reading& reading, const WrittenRule& rule) {
    return ending_of(reading, rule.alternatives.back());
}

/// Where terminals have quotes, a bare sign is suspect sooner.
std::size_t most_rules(const Reading& reading) {
    const std::size_t rules = reading.rules.size();
    return std::max<std::size_t>(3, *reading.dialect.quotes_terminals ? rules / 2 + 1 : (2 * rules + 2) / 3);
}

Guess punctuation(const Reading& reading, Range first, std::vector<Edit> removals, const std::string& terminals) {
    return {GuessKind::maybe_punctuation, first, reading.source.text_of(first), "",
            std::move(removals),          "",    "%terminals " + terminals};
}

/// A full stop or a comma after most rules.
void doubt_full_stops(const Reading& reading, Doubts& doubts) {
    std::vector<Edit> removals;
    for (const WrittenRule& rule : reading.rules) {
        if (const auto [name, range] = ending_of(reading, rule);
            (name.ends_with('.') || name.ends_with(',')) && !name.ends_with("..")) {
            removals.push_back({{{range.end.line, range.end.column - 1}, range.end}, ""});
        }
    }
    if (removals.size() >= std::min(most_rules(reading), std::max<std::size_t>(2, reading.rules.size() - 1))) {
        const Range first = removals[0].range;
        doubts.raise(punctuation(reading, first, std::move(removals), ". ,"), &Dialect::terminator,
                     reading.source.text_of(first));
    }
}

/// In a grammar of statements, a semicolon ends other alternatives than the last.
bool has_semicolons_only_after_choices(const Reading& reading) {
    std::size_t choices = 0;
    for (const WrittenRule& rule : reading.rules) {
        for (const std::uint32_t index : rule.alternatives) {
            if (ending_of(reading, index).name != ";") {
                continue;
            }
            if (index != rule.alternatives.back()) {
                return false;
            }
            choices += rule.alternatives.size() > 1 ? 1U : 0U;
        }
    }
    return choices > 2;
}

/// A semicolon after nearly all rules.
void doubt_missing_terminators(const Reading& reading, Doubts& doubts) {
    std::vector<const WrittenRule*> without;
    bool stands_alone = false;
    for (const WrittenRule& rule : reading.rules) {
        if (const Ending ending = ending_of(reading, rule); ending.name == ";") {
            stands_alone = stands_alone || reading.source.line(ending.range.begin.line).tokens.size() == 1;
        } else if (!rule.is_terminated) {
            without.push_back(&rule);
        }
    }
    const std::size_t rules = reading.rules.size();
    const bool ends_most = rules - without.size() >= most_rules(reading) &&
                           (*reading.dialect.quotes_terminals || has_semicolons_only_after_choices(reading));
    if (without.empty() || !(stands_alone || (without.size() == 1 && rules > 2) || ends_most)) {
        return;
    }
    Guess guess{.kind = GuessKind::missing_terminator,
                .range = without[0]->head_range,
                .subject = reading.source.text_of(without[0]->head_range),
                .directive_to_confirm = "%terminals ;",
                // In a small grammar of statements, most rules do end with that terminal.
                .is_likely = stands_alone || rules > 3 || without[0] == &reading.rules.back()};
    for (const WrittenRule* rule : without) {
        guess.repair.push_back({{rule->range.end, rule->range.end}, " ;"});
    }
    doubts.raise(std::move(guess), &Dialect::terminator, std::string(";"));
}

/// A `;` on a line of its own after `B → b;`, in a file whose other rules end on their last line.
void doubt_spare_terminators(const Reading& reading, Doubts& doubts) {
    std::vector<Edit> removals;
    Range first;
    for (const WrittenRule& rule : reading.rules) {
        const std::uint32_t number = rule.range.end.line;
        const Line& line = reading.source.line(number);
        if (!rule.is_terminated || line.tokens.size() != 1) {
            continue;
        }
        const Ending ending = ending_of(reading, rule);
        if (ending.name != ";") {
            return;
        }
        first = removals.empty() ? ending.range : first;
        removals.push_back({range_on(number, line.tokens[0].begin, line.tokens[0].end), ""});
    }
    if (!removals.empty() && removals.size() < reading.rules.size()) {
        doubts.raise(punctuation(reading, first, std::move(removals), ";"));
    }
}

/// `S → a S #`, with that sign after every rule. It may end the lists of a header too.
void doubt_end_marks(const Reading& reading, Doubts& doubts) {
    constexpr std::size_t fewest_rules = 3;
    const Ending first =
        reading.rules.size() < fewest_rules ? Ending() : bare_ending_of(reading, reading.rules[0].alternatives.back());
    std::vector<Edit> removals;
    for (const WrittenRule& rule : reading.rules) {
        const Ending ending = bare_ending_of(reading, rule.alternatives.back());
        if (ending.name != first.name || !is_listed(ending.name, " # * $ @ ! % & ~ ^ / _ ")) {
            return;
        }
        removals.push_back({ending.range, ""});
    }
    if (!removals.empty() && !is_declared(reading, DirectiveKind::terminals, std::string(first.name))) {
        doubts.raise(punctuation(reading, first.range, std::move(removals), quote(first.name)));
    }
}

} // namespace

void doubt_final_signs(const Reading& reading, Doubts& doubts) {
    if (reading.source.census().has_bare(".,;")) {
        if (reading.rules.size() > 1 && reading.dialect.terminator->empty()) {
            doubt_full_stops(reading, doubts);
            doubt_missing_terminators(reading, doubts);
        }
        doubt_spare_terminators(reading, doubts);
    }
    doubt_end_marks(reading, doubts);
}

} // namespace cfg
