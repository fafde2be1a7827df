// Text that was cut into several symbols, and may be one word.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

class SplitGuesser {
public:
    SplitGuesser(const Reading& reading, Doubts& doubts)
        : reading_(reading), grammar_(reading.grammar), doubts_(doubts) {}

    void run() {
        for (const WrittenAlternative& alternative : reading_.alternatives) {
            if (!check_capitals(alternative.symbols)) {
                check_words(alternative.symbols);
            }
        }
        for (Guess& guess : doubts_.guesses) {
            if (guess.kind == GuessKind::word_was_split) {
                guess.directive_to_switch = terminals_directive(split_words_);
            }
        }
    }

private:
    /// Each longest run of two or more glued symbols that pass the test.
    template <typename Test, typename Visit>
    void for_each_run(Indices symbols, const Test& test, const Visit& visit) const {
        const std::vector<Occurrence>& all = reading_.occurrences;
        for (std::uint32_t first = symbols.front(), last = first + 1; last < symbols.front() + symbols.size();
             first = last++) {
            while (is_glued(reading_, symbols, last) && test(all[last - 1]) && test(all[last])) {
                ++last;
            }
            if (last > first + 1) {
                visit(Indices(first, last));
            }
        }
    }

    /// In a file of letters, only terminals can spell a word. In a file of words, any glued names are a surprise.
    bool may_be_part_of_word(const Occurrence& occurrence) const {
        const char32_t initial = code_point_at(grammar_.name(occurrence.symbol), 0).value;
        return occurrence.form == TokenKind::text &&
               (reading_.notation.style == SymbolStyle::words
                    ? is_name_character(initial)
                    : is_letter(initial) && is_presumed_terminal(reading_, occurrence));
    }

    void check_words(Indices symbols) {
        if (reading_.dialect.symbols.is_pinned()) {
            return;
        }
        for_each_run(
            symbols, [&](const Occurrence& symbol) { return may_be_part_of_word(symbol); },
            [&](Indices run) {
                if (run.size() > 2 || reading_.notation.style == SymbolStyle::words) {
                    report_split(run);
                }
            });
    }

    /// `ID` and `While`, in a file of letters where one of their capitals has no rule. Returns whether there is one.
    bool check_capitals(Indices symbols) {
        if (reading_.notation.style != SymbolStyle::letters) {
            return false;
        }
        const auto is_a_letter = [&](const Occurrence& symbol) {
            return symbol.form == TokenKind::text && is_letter_name(grammar_.name(symbol.symbol));
        };
        const auto is_undefined = [&](const Occurrence& letter) {
            return letter.symbol.is_variable() && !reading_.is_defined(letter.symbol.index());
        };
        bool is_found = false;
        for_each_run(symbols, is_a_letter, [&](Indices run) {
            const auto letters = std::span(reading_.occurrences).subspan(run.front(), run.size());
            if (std::any_of(letters.begin(), letters.end(), is_undefined) &&
                is_customary_token(
                    to_lower(reading_.source.text_of({letters.front().range.begin, letters.back().range.end})))) {
                report_split(run);
                is_found = true;
            }
        });
        return is_found;
    }

    void report_split(Indices run) {
        Guess guess{GuessKind::word_was_split,
                    {reading_.occurrences[run.front()].range.begin, reading_.occurrences[run.back()].range.end}};
        guess.subject = reading_.source.text_of(guess.range);
        const bool is_words = reading_.notation.style == SymbolStyle::words;
        const auto& other_epsilon = reading_.dialect.empty_word.runner_up();
        if ((!is_words && !is_pronounceable(guess.subject)) ||
            (other_epsilon && other_epsilon->value == guess.subject)) {
            return;
        }
        for (const Symbol symbol : reading_.symbols_of(run)) {
            guess.other += (guess.other.empty() ? "" : " ") + grammar_.name(symbol);
        }
        split_words_.add(guess.subject);
        guess.is_likely = !is_words || is_customary_token(to_lower(guess.subject));
        if (is_words) {
            guess.confirmation = {{guess.range, guess.other}};
        } else {
            guess.directive_to_confirm = "%symbols letters";
        }
        doubts_.dialect.symbols.doubt(is_words ? SymbolStyle::letters : SymbolStyle::words, Clues::at(guess.range));
        doubts_.raise_once(std::move(guess));
    }

    const Reading& reading_;
    const Grammar& grammar_;
    Doubts& doubts_;
    NameTable split_words_;
};

} // namespace

void doubt_splits(const Reading& reading, Doubts& doubts) {
    if (!reading.notation.style_is_declared) {
        SplitGuesser(reading, doubts).run();
    }
}

} // namespace cfg
