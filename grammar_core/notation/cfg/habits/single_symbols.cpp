// A sign that may be ε, a word that may be several symbols, a misspelt variable.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

struct TerminalUse {
    /// The first occurrence that is bare and undeclared.
    const Occurrence* first = nullptr;
    /// The head of that occurrence's rule.
    Variable head = none;
    bool has_company = false;
    /// Alone in a rule of a variable that has a rule with other symbols: where a base case would stand.
    bool is_base_case = false;
};

class SymbolGuesser {
public:
    SymbolGuesser(const Reading& reading, Doubts& doubts)
        : reading_(reading), grammar_(reading.grammar), doubts_(doubts) {}

    void check_terminals() {
        survey();
        for (const Terminal terminal : grammar_.terminals()) {
            if (uses_[terminal].first != nullptr) {
                check_terminal(grammar_.terminal_name(terminal), uses_[terminal]);
            }
        }
    }

    void check_splits() {
        for (const WrittenAlternative& alternative : reading_.alternatives) {
            check_splits(alternative.symbols);
        }
    }

    /// `AB → …` where A and B are variables too.
    void check_heads() {
        if (reading_.notation.style != SymbolStyle::letters || reading_.notation.style_is_declared) {
            return;
        }
        for (const std::string& name : reading_.notation.variables) {
            const Variable variable = grammar_.variable_names().find(name);
            if (variable != none && reading_.is_defined(variable) && !is_letter_name(name) &&
                may_be_several_symbols(name)) {
                const Range range = reading_.head_range_of(variable);
                doubts_.raise({GuessKind::head_kept_whole,
                               range,
                               name,
                               "",
                               {{range, spaced_letters(name)}},
                               "",
                               "%symbols letters"},
                              &Dialect::heads_are_letters, true);
            }
        }
    }

    /// `S → <S>S` may be a word of angle brackets.
    void check_angles() {
        for (const Occurrence& occurrence : reading_.occurrences) {
            if (occurrence.form != TokenKind::bracketed) {
                continue;
            }
            const std::string& name = grammar_.name(occurrence.symbol);
            if (reading_.notation.variables.contains(name) && is_letter_name(name) &&
                reading_.is_defined(occurrence.symbol.index()) &&
                reading_.source.text_of(reading_.head_range_of(occurrence.symbol.index())) == name) {
                doubts_.raise({GuessKind::angles_as_variable,
                               occurrence.range,
                               name,
                               "",
                               {{occurrence.range, "< " + name + " >"}}});
                return;
            }
        }
    }

private:
    void survey() {
        uses_.resize(grammar_.terminals().size());
        std::vector<bool> has_long_rule(grammar_.variables().size(), false);
        for (const RuleId rule : grammar_.rules()) {
            const BodyView body = grammar_.body(rule);
            if (body.size() > 1 || (body.size() == 1 && body[0].is_variable())) {
                has_long_rule[grammar_.head(rule)] = true;
            }
        }
        for (const WrittenAlternative& alternative : reading_.alternatives) {
            const Variable head = reading_.rules[alternative.written_rule].head;
            for (const std::uint32_t index : alternative.symbols) {
                const Occurrence& occurrence = reading_.occurrences[index];
                if (!is_presumed_terminal(reading_, occurrence)) {
                    continue;
                }
                TerminalUse& use = uses_[occurrence.symbol.index()];
                if (use.first == nullptr) {
                    use.first = &occurrence;
                    use.head = head;
                }
                use.has_company = use.has_company || alternative.symbols.size() > 1;
                use.is_base_case = use.is_base_case || (head != none && has_long_rule[head]);
            }
        }
    }

    void check_terminal(const std::string& name, const TerminalUse& use) {
        Guess guess{.range = use.first->range, .subject = name, .directive_to_confirm = "%terminals " + name};
        if (may_be_epsilon(name, use) || is_lambda_name(name)) {
            guess.kind = is_lambda_name(name) ? GuessKind::lambda_as_terminal : GuessKind::maybe_epsilon;
            guess.directive_to_switch = "%epsilon " + name;
            doubts_.raise(std::move(guess), &Dialect::empty_word, name);
        } else if (const Variable variable = nearby_variable(name, use); variable != none) {
            guess.kind = GuessKind::near_variable;
            guess.other = grammar_.variable_name(variable);
            guess.repair = {{guess.range, reading_.source.text_of(reading_.head_range_of(variable))}};
            doubts_.raise(std::move(guess));
        } else if (may_be_several_symbols(name)) {
            guess.kind = GuessKind::word_kept_whole;
            guess.repair = {{guess.range, spaced_letters(name)}};
            doubts_.dialect.symbols.doubt(SymbolStyle::letters, Clues::at(guess.range));
            doubts_.raise(std::move(guess));
        }
    }

    bool may_be_epsilon(std::string_view name, const TerminalUse& use) const {
        const auto is = [&](std::initializer_list<std::string_view> list) {
            return std::find(list.begin(), list.end(), name) != list.end();
        };
        if (use.has_company || !reading_.epsilons.empty() || !reading_.notation.epsilons.empty()) {
            return false;
        }
        // After d, the letter e is only the next terminal. Beside `true`, `null` is a value.
        const NameTable& terminals = grammar_.terminal_names();
        const bool is_doubtful = is({"#", "&", "$", "^", "~", "@", "?", "_", "!"}) ||
                                 (is({"e"}) && !terminals.contains("d")) ||
                                 (is({"null", "NULL"}) && !terminals.contains("true") && !terminals.contains("TRUE"));
        return is({"€", "∈", "Λ", "∅", "Ɛ", "є", "empty", "vide", "EMPTY", "\\emptyset"}) ||
               (use.is_base_case && is_doubtful);
    }

    Variable nearby_variable(const std::string& name, const TerminalUse& use) {
        constexpr std::size_t shortest_name = 4;
        constexpr std::size_t most_comparisons = 200'000;
        if (name.size() < shortest_name || is_customary_token(name) || comparisons_ > most_comparisons) {
            return none;
        }
        comparisons_ += grammar_.variables().size();
        for (const Variable variable : grammar_.variables()) {
            const std::string& other = grammar_.variable_name(variable);
            // `Nombre → nombre` and `name → NAME` are on purpose.
            const bool is_on_purpose = letter_case(other) == letter_case(name)
                                           ? variable == use.head && other == name
                                           : variable == use.head || letter_case(name) == LetterCase::upper;
            if (reading_.is_defined(variable) && !is_on_purpose && name_distance(name, other, 1) <= 1) {
                return variable;
            }
        }
        return none;
    }

    /// `ab` as one terminal, in a file that also has the terminals a and b.
    bool may_be_several_symbols(const std::string& name) const {
        const Spelling letters(name);
        if (reading_.notation.style_is_declared && reading_.notation.style == SymbolStyle::words) {
            return false;
        }
        for (const std::uint32_t glyph : Indices(0, letters.size())) {
            const std::string_view letter = letters.slice(glyph, glyph + 1);
            if (!is_name_character(letters.at(glyph)) ||
                !(grammar_.terminal_names().contains(letter) || reading_.notation.variables.contains(letter))) {
                return false;
            }
        }
        return letters.size() > 1;
    }

    static std::string spaced_letters(std::string_view name) {
        const Spelling letters(name);
        std::string spaced;
        for (const std::uint32_t glyph : Indices(0, letters.size())) {
            spaced.append(glyph == 0 ? "" : " ").append(letters.slice(glyph, glyph + 1));
        }
        return spaced;
    }

    /// In a file of letters, only terminals can spell a word. In a file of words, any glued names are a surprise.
    bool may_be_part_of_word(const Occurrence& occurrence) const {
        const char32_t initial = code_point_at(grammar_.name(occurrence.symbol), 0).value;
        return occurrence.form == TokenKind::text &&
               (reading_.notation.style == SymbolStyle::words
                    ? is_name_character(initial)
                    : is_letter(initial) && is_presumed_terminal(reading_, occurrence));
    }

    void check_splits(Indices symbols) {
        if (reading_.notation.style_is_declared) {
            return;
        }
        const std::vector<Occurrence>& all = reading_.occurrences;
        for (std::uint32_t first = symbols.front(); first + 1 < symbols.front() + symbols.size();) {
            std::uint32_t last = first + 1;
            while (last <= symbols.back() && all[last - 1].range.end == all[last].range.begin &&
                   may_be_part_of_word(all[last - 1]) && may_be_part_of_word(all[last])) {
                ++last;
            }
            if (last - first >= (reading_.notation.style == SymbolStyle::words ? 2U : 3U)) {
                report_split({first, last});
            }
            first = last;
        }
    }

    void report_split(Indices run) {
        Guess guess{GuessKind::word_was_split,
                    {reading_.occurrences[run.front()].range.begin, reading_.occurrences[run.back()].range.end}};
        guess.subject = reading_.source.text_of(guess.range);
        const bool is_words = reading_.notation.style == SymbolStyle::words;
        if ((!is_words && !is_pronounceable(guess.subject)) || reported_.contains(guess.subject)) {
            return;
        }
        reported_.add(guess.subject);
        for (const Symbol symbol : reading_.symbols_of(run)) {
            guess.other += (guess.other.empty() ? "" : " ") + grammar_.name(symbol);
        }
        guess.directive_to_switch = "%terminals " + guess.subject;
        if (is_words) {
            guess.repair = {{guess.range, guess.other}};
        } else {
            guess.directive_to_confirm = "%symbols letters";
        }
        doubts_.raise(std::move(guess), &Dialect::symbols, is_words ? SymbolStyle::letters : SymbolStyle::words);
    }

    const Reading& reading_;
    const Grammar& grammar_;
    Doubts& doubts_;
    std::vector<TerminalUse> uses_;
    NameTable reported_;
    std::size_t comparisons_ = 0;
};

} // namespace

void doubt_terminals(const Reading& reading, Doubts& doubts) { SymbolGuesser(reading, doubts).check_terminals(); }

void doubt_splits(const Reading& reading, Doubts& doubts) { SymbolGuesser(reading, doubts).check_splits(); }

void doubt_heads(const Reading& reading, Doubts& doubts) { SymbolGuesser(reading, doubts).check_heads(); }

void doubt_angles(const Reading& reading, Doubts& doubts) { SymbolGuesser(reading, doubts).check_angles(); }

} // namespace cfg
