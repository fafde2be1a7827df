// A λ that may be ε, a word that may be several symbols, a misspelt variable.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/notation/cfg/habits/name_meanings.hpp"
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
    bool opens_rule = false;
    std::vector<Range> places;
};

/// Unlike `until`, it cannot be a keyword of the statement that it names.
bool is_phrase_name(const std::string& name) {
    constexpr std::array endings = {"stmt", "stmts", "statement", "expr", "expression", "term", "factor", "list"};
    return name.find_first_of("_-") != std::string::npos ||
           std::any_of(endings.begin(), endings.end(), [&](const char* ending) { return name.ends_with(ending); });
}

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
        if (!forgotten_.empty()) {
            doubts_.raise({GuessKind::maybe_forgotten_variable,
                           first_forgotten_,
                           forgotten_.substr(1),
                           "",
                           {},
                           "%variables" + forgotten_,
                           "%terminals" + forgotten_});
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
                               "%symbols letters",
                               false},
                              &Dialect::heads_are_letters, true);
            }
        }
    }

private:
    void survey() {
        uses_.resize(grammar_.terminals().size());
        const NameTable& terminals = grammar_.terminal_names();
        has_one_name_in_capitals_ = std::count_if(terminals.begin(), terminals.end(), [](const std::string& name) {
                                        return letter_case(name) == LetterCase::upper;
                                    }) == 1;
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
                    use.opens_rule = index == alternative.symbols.front();
                }
                use.places.push_back(occurrence.range);
            }
        }
    }

    void check_terminal(const std::string& name, const TerminalUse& use) {
        Guess guess{.range = use.first->range, .subject = name, .directive_to_confirm = "%terminals " + name};
        if (is_lambda_name(name)) {
            guess.kind = GuessKind::lambda_as_terminal;
            guess.directive_to_switch = "%epsilon " + name;
            guess.is_likely = false;
            doubts_.raise(std::move(guess), &Dialect::empty_word, name);
        } else if (const Variable variable = nearby_variable(name, use); variable != none) {
            report_near_variable(std::move(guess), variable, use);
        } else if (may_be_forgotten(name)) {
            first_forgotten_ = forgotten_.empty() ? guess.range : first_forgotten_;
            forgotten_.append(" ").append(name);
        } else if (is_epsilon_with_signs(name) ||
                   (may_be_several_symbols(name) && !is_customary_token(name) && !lists_alphabet(name) &&
                    (name.size() < 4 || !is_pronounceable(name)))) {
            guess.kind = is_epsilon_with_signs(name) ? GuessKind::epsilon_in_terminal : GuessKind::word_kept_whole;
            guess.is_likely = is_epsilon_with_signs(name) || !is_pronounceable(name) || is_pair_of_variables(name);
            for (const Range place : use.places) {
                guess.repair.push_back({place, spaced_letters(name)});
            }
            doubts_.dialect.symbols.doubt(SymbolStyle::letters, Clues::at(guess.range));
            doubts_.raise_once(std::move(guess));
        } else if (const std::string parts = words_and_signs(name); !parts.empty()) {
            guess.kind = GuessKind::sign_in_terminal;
            guess.other = parts;
            for (const Range place : use.places) {
                guess.repair.push_back({place, parts});
            }
            doubts_.raise_once(std::move(guess));
        }
    }

    void report_near_variable(Guess guess, Variable variable, const TerminalUse& use) {
        const std::string name = guess.subject;
        if (doubts_.covers(guess.range)) {
            return;
        }
        guess.kind = GuessKind::near_variable;
        guess.other = grammar_.variable_name(variable);
        const bool lacks_brackets = name == guess.other && is_phrase_name(name);
        for (const Range place : std::span(use.places).first(lacks_brackets ? use.places.size() : 1)) {
            guess.repair.push_back({place, reading_.source.text_of(reading_.head_range_of(variable))});
        }
        // `list` and `List`, or `type` and `types`, may both be meant.
        const std::string one = to_lower(name);
        const std::string other = to_lower(guess.other);
        guess.is_likely =
            lacks_brackets || name == "<" + guess.other || name == guess.other + ">" ||
            (variable != grammar_.start() && !is_used(grammar_, variable)) ||
            (use.places.size() == 1 && letter_case(name) == letter_case(guess.other) && one + "s" != other &&
             other + "s" != one && !is_digit(static_cast<unsigned char>(other.back())));
        doubts_.raise(std::move(guess));
    }

    /// `expr`, spelled as the variables are. In a short exercise it would stand for any expression.
    bool may_be_forgotten(const std::string& name) const {
        constexpr std::size_t fewest_variables = 8;
        const NameTable& variables = reading_.notation.variables;
        return variables.size() >= fewest_variables && letter_case(variables[0]) == letter_case(name) &&
               name.size() > 3 && name_size(name) == name.size() &&
               !is_listed(to_lower(name), " list lista liste block body term tail cond param params sequence ") &&
               meaning_of(name) == NameMeaning::phrase;
    }

    bool is_pair_of_variables(const std::string& name) const {
        const NameTable& variables = reading_.notation.variables;
        return name.size() == 2 && variables.contains(name.substr(0, 1)) && variables.contains(name.substr(1)) &&
               !is_customary_token(to_lower(name));
    }

    /// `01` is two symbols over a binary alphabet, and `22` one number among many digits.
    bool has_many_digits() const {
        constexpr std::string_view others = "3456789";
        return std::any_of(others.begin(), others.end(),
                           [&](char digit) { return grammar_.terminal_names().contains(std::string(1, digit)); });
    }

    /// Where the whole alphabet is listed, every keyword is made of terminals.
    bool lists_alphabet(const std::string& name) const {
        const std::string_view letters = is_upper(code_point_at(name, 0).value) ? "GJKQWX" : "gjkqwx";
        return std::all_of(letters.begin(), letters.end(),
                           [&](char letter) { return grammar_.terminal_names().contains(std::string(1, letter)); });
    }

    /// `end .` for `end.`, if the file has the word by itself too, and `0 num` for a digit glued to a variable.
    /// Otherwise nothing.
    std::string words_and_signs(std::string_view name) const {
        if (const std::size_t digits = name.find_first_not_of("0123456789");
            digits > 0 && digits != std::string_view::npos &&
            reading_.notation.variables.contains(name.substr(digits))) {
            return std::string(name).insert(digits, " ");
        }
        constexpr std::string_view signs = ".:=+*/<>!?";
        std::string parts;
        for (std::size_t at = 0; at < name.size();) {
            const bool is_sign = signs.find(name[at]) != std::string_view::npos;
            const std::size_t end = is_sign ? name.find_first_not_of(signs, at) : name.find_first_of(signs, at);
            const std::string_view part = name.substr(at, end - at);
            if (part == name || (!is_sign && !(is_plain_name(part) && (grammar_.terminal_names().contains(part) ||
                                                                       is_customary_token(part))))) {
                return "";
            }
            parts.append(at > 0 ? " " : "").append(part);
            at += part.size();
        }
        return parts;
    }

    /// `Nl` for a lone `NL`, in a file that has no other terminal in capitals.
    Variable variable_in_other_case(const std::string& name, const TerminalUse& use) const {
        if (!has_one_name_in_capitals_ || letter_case(name) != LetterCase::upper || use.places.size() > 1) {
            return none;
        }
        for (const Variable variable : grammar_.variables()) {
            if (variable != use.head && reading_.is_defined(variable) &&
                to_lower(grammar_.variable_name(variable)) == to_lower(name)) {
                return variable;
            }
        }
        return none;
    }

    Variable nearby_variable(const std::string& name, const TerminalUse& use) {
        constexpr std::size_t shortest_name = 4;
        constexpr std::size_t most_comparisons = 200'000;
        if (is_letter_name(name) || is_customary_token(name) || comparisons_ > most_comparisons) {
            return none;
        }
        if (const Variable variable = variable_in_other_case(name, use);
            variable != none || name.size() < shortest_name) {
            return variable;
        }
        comparisons_ += grammar_.variables().size();
        for (const Variable variable : grammar_.variables()) {
            const std::string& other = grammar_.variable_name(variable);
            // `Nombre → nombre` and `name → NAME` are on purpose.
            const bool is_on_purpose =
                letter_case(other) == letter_case(name)
                    ? variable == use.head && other == name && (use.opens_rule || !is_phrase_name(name))
                    : variable == use.head || letter_case(name) == LetterCase::upper;
            if (reading_.is_defined(variable) && reading_.helper(variable) == nullptr && !is_on_purpose &&
                name_distance(name, other, 1) <= 1) {
                return variable;
            }
        }
        return none;
    }

    /// `ε.`, in a file of words.
    static bool is_epsilon_with_signs(std::string name) {
        const std::size_t at = name.find("ε");
        return at != std::string::npos && is_all_signs(name.erase(at, std::string_view("ε").size()));
    }

    /// `ab` as one terminal, in a file that also has the terminals a and b.
    bool may_be_several_symbols(const std::string& name) const {
        const Spelling letters(name);
        if ((reading_.notation.style_is_declared && reading_.notation.style == SymbolStyle::words) ||
            (is_number(name) && has_many_digits())) {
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

    const Reading& reading_;
    const Grammar& grammar_;
    Doubts& doubts_;
    std::vector<TerminalUse> uses_;
    std::size_t comparisons_ = 0;
    std::string forgotten_; // each name after a space
    Range first_forgotten_;
    bool has_one_name_in_capitals_ = false;
};

} // namespace

void doubt_terminals(const Reading& reading, Doubts& doubts) { SymbolGuesser(reading, doubts).check_terminals(); }

void doubt_heads(const Reading& reading, Doubts& doubts) { SymbolGuesser(reading, doubts).check_heads(); }

} // namespace cfg
