// Other signs for the empty word. Such a sign stands only as a whole alternative, where a base case would, in a file
// that has no other ε.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/notation/cfg/habits/lone_signs.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"

namespace cfg {
namespace {

/// Where one sign stands.
struct Places {
    /// Its uses that could be base cases.
    std::uint32_t base_cases = 0;
    /// Its uses as the only rule of a variable, other than one that names it, as in `Hash → #`.
    std::uint32_t only_rules = 0;
    bool ends_a_recursion = false;
    bool is_always_listed = true;
};

enum class Verdict : std::uint8_t { terminal, unlikely, likely };

/// For these, `A → a | #` is enough.
bool is_seldom_an_operator(std::string_view name) { return is_listed(name, " # $ @ & ^ ~ _ e E null NULL "); }

class EmptyWordWeigher {
public:
    EmptyWordWeigher(const SyntaxTree& tree, const Notation& notation, const Fragments& fragments,
                     const Dialect& dialect)
        : tree_(tree), notation_(notation), fragments_(fragments),
          found_(find_lone_signs(tree, notation, fragments, dialect)) {}

    void run(Doubts& doubts) const {
        const LoneSign* best = nullptr;
        std::tuple<Verdict, std::uint32_t, bool> best_rank;
        for (const LoneSign& sign : found_.signs) {
            const Places places = places_of(sign);
            const Verdict verdict = judge(sign, places);
            if (const std::tuple rank(verdict, places.base_cases, !is_letter_name(sign.name));
                verdict != Verdict::terminal && rank > best_rank) {
                best = &sign;
                best_rank = rank;
            }
        }
        if (best != nullptr) {
            settle(*best, std::get<Verdict>(best_rank) == Verdict::likely, doubts);
        }
    }

private:
    Places places_of(const LoneSign& sign) const {
        constexpr std::uint32_t alphabet = 10;
        const bool is_sign = is_all_signs(sign.name);
        const bool is_usual =
            (!is_spare_sign(sign.name) && sign.form != TokenKind::literal) || is_seldom_an_operator(sign.name);
        Places places;
        for (const auto& [range, head] : sign.uses) {
            const Siblings& siblings = found_.siblings.at(head);
            const bool is_in_a_list =
                is_sign
                    ? siblings.signs > 1 || (sign.name == "_" && (siblings.has_range || siblings.letters > alphabet))
                    : siblings.letters > 2;
            places.is_always_listed = places.is_always_listed && is_in_a_list;
            if (!is_in_a_list && (siblings.has_long_one() || (is_usual && siblings.alternatives > 1))) {
                ++places.base_cases;
                places.ends_a_recursion = places.ends_a_recursion || siblings.is_recursive;
            } else if (is_usual && siblings.alternatives == 1 &&
                       (sign.uses.size() > 1 ||
                        (is_sign && is_letter_name(whole_name(tree_.lexemes[head].kind, tree_.lexemes[head].text))))) {
                ++places.only_rules;
            }
        }
        return places;
    }

    Verdict judge(const LoneSign& sign, const Places& places) const {
        if (sign.uses.empty()) {
            return Verdict::terminal;
        }
        if (sign.is_unusual) {
            return judge_unusual(sign, places);
        }
        if (!is_spare_sign(sign.name) && sign.name != " ") {
            // A grammar of regular expressions has the terminals | and ε, and a lexicon has the word `empty`.
            const bool is_meant = sign.is_in_quotes()
                                      ? found_.names.contains("|") || places.base_cases == 0
                                      : places.is_always_listed && is_listed(sign.name, " empty vide nothing rien ");
            return is_meant ? Verdict::terminal : Verdict::likely;
        }
        if (sign.form == TokenKind::quoted) {
            return places.base_cases > 1 && places.ends_a_recursion ? Verdict::likely : Verdict::terminal;
        }
        const bool is_unlisted = found_.lists_terminals && fragments_[sign.lexeme][0].kind == Fragment::Kind::unknown;
        if (places.base_cases == 0 && is_unlisted && !places.is_always_listed) {
            return Verdict::likely;
        }
        if (places.base_cases == 0 && places.only_rules > 0) {
            return places.only_rules > 1 || is_the_only_sign(sign.name) ? Verdict::likely : Verdict::unlikely;
        }
        return places.base_cases == 0 ? Verdict::terminal : judge_base_cases(sign.name, places, is_unlisted);
    }

    static Verdict judge_unusual(const LoneSign& sign, const Places& places) {
        const bool is_well_placed =
            places.ends_a_recursion && 4 * std::size_t{places.base_cases} >= 3 * sign.uses.size();
        return is_well_placed && !places.is_always_listed ? Verdict::likely : Verdict::terminal;
    }

    /// The other symbols are all letters or digits, as in an exercise on words.
    bool is_the_only_sign(const std::string& name) const {
        return is_all_signs(name) &&
               std::all_of(found_.names.begin(), found_.names.end(), [&](const std::string& other) {
                   return other == name || is_letter_name(other) || is_number(other);
               });
    }

    bool has_any(std::initializer_list<std::string_view> names) const {
        return std::any_of(names.begin(), names.end(),
                           [&](std::string_view name) { return found_.names.contains(name); });
    }

    Verdict judge_base_cases(const std::string& name, const Places& places, bool is_unlisted) const {
        // Beside `true`, `null` is a value, and beside 1, 0 is a digit.
        if ((name.size() > 2 && has_any({"true", "TRUE", "True"})) || (name == "0" && has_any({"1", "s", "succ"}))) {
            return Verdict::terminal;
        }
        const bool is_well_placed = places.ends_a_recursion || places.base_cases > 1 || is_unlisted;
        if (name == "e" && (found_.names.contains("d") || found_.listed.contains(name))) {
            // After d, it may be only the next letter.
            const bool is_likely =
                places.base_cases > 1 || is_unlisted ||
                (places.ends_a_recursion && !found_.listed.contains(name) && !found_.names.contains("f"));
            return is_likely ? Verdict::likely : Verdict::unlikely;
        }
        if (name == "l") {
            return places.ends_a_recursion ? Verdict::unlikely : Verdict::terminal;
        }
        if (name == "E" || name == "0") {
            return is_well_placed ? Verdict::likely : Verdict::terminal;
        }
        return is_well_placed || is_seldom_an_operator(name) || is_the_only_sign(name) ? Verdict::likely
                                                                                       : Verdict::unlikely;
    }

    void settle(const LoneSign& sign, bool is_likely, Doubts& doubts) const {
        Dialect& dialect = doubts.dialect;
        const std::string& name = sign.name;
        const Clues clues{size32(sign.uses), sign.uses[0].range};
        const std::string typed = sign.form == TokenKind::bracketed ? "<" + name + ">" : name;
        Guess guess{GuessKind::maybe_epsilon, clues.first,           name,     "", {},
                    "%epsilon " + typed,      "%terminals " + typed, is_likely};
        // As a variable without rules it would be an error, so no released file reads it so.
        const bool would_be_undefined =
            sign.form == TokenKind::bracketed || (dialect.undefined_variables->covers(name) && can_be_bracketed(name) &&
                                                  !notation_.terminals.contains(name));
        if (sign.is_in_quotes()) {
            guess.directive_to_switch.clear();
            guess.directive_to_confirm = "%terminals " + quote(name);
            for (const auto& [range, head] : sign.uses) {
                guess.repair.push_back({range, "''"});
            }
            doubts.raise(std::move(guess));
        } else if (is_likely && !sign.is_unusual && (*dialect.is_foreign || (would_be_undefined && name != "E"))) {
            dialect.empty_word.take(name, clues);
            guess.kind = GuessKind::taken_as_epsilon;
            guess.is_likely = false;
            std::swap(guess.directive_to_switch, guess.directive_to_confirm);
            doubts.raise(std::move(guess), &Dialect::empty_word, std::string());
        } else if (!sign.letters.empty() || sign.has_twin) {
            // To declare it a terminal would change the reading.
            guess.kind = sign.letters.empty() ? guess.kind : GuessKind::letters_or_epsilon;
            guess.directive_to_confirm.clear();
            for (const auto& [range, head] : sign.uses) {
                guess.confirmation.push_back({range, sign.letters.empty() ? quote(name) : sign.letters});
            }
            doubts.raise(std::move(guess), &Dialect::empty_word, name);
        } else {
            guess.kind = would_be_undefined ? GuessKind::undefined_or_epsilon : guess.kind;
            doubts.raise(std::move(guess), &Dialect::empty_word, name);
        }
    }

    const SyntaxTree& tree_;
    const Notation& notation_;
    const Fragments& fragments_;
    LoneSigns found_;
};

} // namespace

void weigh_empty_word(const SyntaxTree& tree, const Notation& notation, const Fragments& fragments, Doubts& doubts) {
    EmptyWordWeigher(tree, notation, fragments, doubts.dialect).run(doubts);
}

} // namespace cfg
