// `while → while ( test ) block`: a statement that is named after its keyword.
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

} // namespace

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

} // namespace cfg
