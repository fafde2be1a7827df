// A name that is read as a variable, where it may be the terminal of the same name.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

bool is_keyword(const std::string& name) {
    return is_listed(to_lower(name),
                     " if else while for do loop repeat switch case return print read write input output call let var "
                     "const import class function def break si sinon tantque pour ");
}

/// For each variable, whether it has rules and each starts with that variable, so that it derives no word.
std::vector<bool> always_start_with_themselves(const Grammar& grammar) {
    std::vector<bool> found;
    for (const Variable variable : grammar.variables()) {
        bool always = !grammar.rules_of(variable).empty();
        for (const RuleId rule : grammar.rules_of(variable)) {
            always = always && !grammar.body(rule).empty() && grammar.body(rule).front() == Symbol::variable(variable);
        }
        found.push_back(always);
    }
    return found;
}

/// Once a file quotes a word, its bare signs can be operators.
void quote_signs(const Reading& reading, std::vector<Edit>& edits) {
    for (const Occurrence& occurrence : reading.occurrences) {
        const std::string& name = reading.grammar.name(occurrence.symbol);
        if (is_presumed_terminal(reading, occurrence) && name.find_first_of("()[]{}*+?,-#") != std::string::npos) {
            const Position begin = occurrence.range.begin;
            const bool is_glued = begin.column > 0 && reading.source.line(begin.line).text[begin.column - 1] != ' ';
            edits.push_back({occurrence.range, (is_glued ? " " : "") + quote(name)});
        }
    }
}

/// The rest of a guess whose repair quotes some variables.
void raise_quoting(const Reading& reading, Guess guess, const NameTable& names, Doubts& doubts) {
    if (names.empty()) {
        return;
    }
    guess.range = guess.repair[0].range;
    guess.subject = names[0];
    guess.directive_to_confirm = "%variables";
    for (const std::string& name : names) {
        guess.directive_to_confirm += " " + name;
    }
    if (!*reading.dialect.quotes_terminals) {
        quote_signs(reading, guess.repair);
    }
    doubts.raise(std::move(guess));
}

/// The ASCII letter that is the whole alternative, bare. Otherwise 0.
char lone_letter(const Reading& reading, std::size_t alternative) {
    if (alternative >= reading.alternatives.size() || reading.alternatives[alternative].symbols.size() != 1) {
        return 0;
    }
    const Occurrence& only = reading.occurrences[reading.alternatives[alternative].symbols.front()];
    const std::string& name = reading.grammar.name(only.symbol);
    return only.form == TokenKind::text && name.size() == 1 && is_letter(code_point_at(name, 0).value) ? name[0] : '\0';
}

} // namespace

/// `while → while ( test ) block`: a statement that is named after its keyword.
void doubt_keywords(const Reading& reading, Doubts& doubts) {
    const std::vector<bool> is_suspect = always_start_with_themselves(reading.grammar);
    Guess guess{.kind = GuessKind::maybe_keyword};
    NameTable names;
    for (const WrittenAlternative& alternative : reading.alternatives) {
        const Variable head = reading.rules[alternative.written_rule].head;
        if (alternative.symbols.size() < 2 || head == none || !is_suspect[head]) {
            continue;
        }
        const Occurrence& first = reading.occurrences[alternative.symbols.front()];
        const std::string& name = reading.grammar.variable_name(head);
        if (first.form == TokenKind::text && first.symbol == Symbol::variable(head) && is_keyword(name) &&
            !is_declared(reading, DirectiveKind::variables, name)) {
            guess.repair.push_back({first.range, quote(name)});
            names.add(name);
        }
    }
    raise_quoting(reading, std::move(guess), names, doubts);
}

/// `L → J | K | L | M | N`: five letters in the order of the alphabet, most of which have no rule.
void doubt_letters_of_alphabet(const Reading& reading, Doubts& doubts) {
    constexpr std::uint32_t shortest_run = 5;
    Guess guess{.kind = GuessKind::letter_as_variable};
    NameTable names;
    for (std::uint32_t first = 0, last = 1; first < reading.alternatives.size(); first = last++) {
        while (lone_letter(reading, last - 1) != 0 &&
               lone_letter(reading, last) == lone_letter(reading, last - 1) + 1) {
            ++last;
        }
        std::vector<const Occurrence*> variables;
        for (const std::uint32_t index : last - first >= shortest_run ? Indices(first, last) : Indices()) {
            const Occurrence& letter = reading.occurrences[reading.alternatives[index].symbols.front()];
            if (letter.symbol.is_variable() && reading.is_defined(letter.symbol.index())) {
                variables.push_back(&letter);
            }
        }
        variables.resize(2 * variables.size() < last - first ? variables.size() : 0);
        for (const Occurrence* letter : variables) {
            if (const std::string& name = reading.grammar.name(letter->symbol);
                !is_declared(reading, DirectiveKind::variables, name)) {
                guess.repair.push_back({letter->range, quote(name)});
                names.add(name);
            }
        }
    }
    raise_quoting(reading, std::move(guess), names, doubts);
}

} // namespace cfg
