// Other signs for the empty word. Such a sign stands only as a whole alternative, where a base case would, in a file
// that has no other ε.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

/// What the rules of one variable are like.
struct Siblings {
    std::uint32_t alternatives = 0;
    /// Alternatives that are one sign, as in a list of operators, or one other terminal.
    std::uint32_t signs = 0;
    std::uint32_t letters = 0;
    bool has_range = false;
    bool is_recursive = false;

    bool has_long_one() const { return alternatives > signs + letters; }
};

struct Suspect {
    std::string name{};
    TokenKind form = TokenKind::text;
    /// Where it is a whole alternative, and the head there.
    std::vector<std::pair<Range, std::uint32_t>> uses{};
    bool has_company = false;
    /// Its symbols with spaces between them, if it is read as several.
    std::string letters{};
    /// Its uses that could be base cases.
    std::uint32_t base_cases = 0;
    /// Its uses as the only rule of a variable, other than one that names it, as in `Hash → #`.
    std::uint32_t only_rules = 0;
    bool ends_a_recursion = false;
    bool is_always_listed = true;
};

bool is_in_quotes(const Suspect& suspect) {
    return suspect.form == TokenKind::quoted || suspect.form == TokenKind::literal;
}

enum class Verdict : std::uint8_t { terminal, unlikely, likely };

class EmptyWordWeigher {
public:
    EmptyWordWeigher(const SyntaxTree& tree, const Notation& notation, const Fragments& fragments)
        : tree_(tree), notation_(notation), fragments_(fragments) {}

    void run(Doubts& doubts) {
        if (has_bare_epsilon()) {
            return;
        }
        find_suspects();
        if (suspects_.empty() || !survey_names()) {
            return;
        }
        survey_directives();
        survey_rules();
        const Suspect* best = nullptr;
        Verdict best_verdict = Verdict::terminal;
        for (auto& [lexeme, suspect] : suspects_) {
            const Verdict verdict = judge(lexeme, suspect);
            if (verdict > best_verdict || (best != nullptr && verdict == best_verdict && rank(suspect) > rank(*best))) {
                best = &suspect;
                best_verdict = verdict;
            }
        }
        if (best != nullptr) {
            settle(*best, best_verdict == Verdict::likely, doubts);
        }
    }

private:
    using Kind = Fragment::Kind;

    static std::pair<std::uint32_t, bool> rank(const Suspect& suspect) {
        return {suspect.base_cases, !is_letter_name(suspect.name)};
    }

    bool has_bare_epsilon() const {
        for (const std::uint32_t lexeme : indices(fragments_)) {
            if (tree_.lexemes[lexeme].kind != TokenKind::bracketed && fragments_[lexeme].size() == 1 &&
                fragments_[lexeme][0].kind == Kind::epsilon) {
                return true;
            }
        }
        return false;
    }

    void find_suspects() {
        std::vector<bool> stands_alone(tree_.lexemes.size(), false);
        for (const AlternativeNode& alternative : tree_.alternatives) {
            if (alternative.pieces.size() == 1) {
                stands_alone[tree_.pieces[alternative.pieces.front()].lexeme] = true;
            }
        }
        for (const std::uint32_t index : indices(tree_.lexemes)) {
            const Lexeme& lexeme = tree_.lexemes[index];
            constexpr std::size_t longest_suspect = 16;
            if (!stands_alone[index] || !is_operand(lexeme.kind) || lexeme.text.size() > longest_suspect ||
                fragments_[index].empty() ||
                (lexeme.kind == TokenKind::text && fragments_[index][0].kind == Kind::variable)) {
                continue;
            }
            std::string name = whole_name(lexeme.kind, lexeme.text);
            const bool is_bare = lexeme.kind == TokenKind::text || lexeme.kind == TokenKind::macro;
            // A lone `"` may be a misread `''`, and some programs want their `\L` in quotes.
            const bool is_set_off =
                lexeme.kind == TokenKind::literal
                    ? name == "\""
                    : lexeme.kind == TokenKind::quoted && is_listed(name, R"( \L \l \E \eps \empty )");
            if (is_word_for_nothing(name) || is_set_off ||
                (is_bare && (is_sign_for_nothing(name) || is_spare_sign(name))) ||
                (lexeme.kind == TokenKind::bracketed && is_spare_sign(name) && name.size() > 1)) {
                suspects_[index] = {.name = std::move(name), .form = lexeme.kind, .letters = spaced(fragments_[index])};
            }
        }
    }

    static std::string spaced(const std::vector<Fragment>& symbols) {
        std::string text;
        for (const Fragment& symbol : symbols) {
            text += (text.empty() ? "" : " ") + symbol.name;
        }
        return symbols.size() > 1 ? text : "";
    }

    /// `<vide>` is ε, which speaks for a bare `vide` and not against it.
    bool has_bare_twin(std::uint32_t lexeme) const {
        const auto found = suspects_.find(lexeme);
        return found != suspects_.end() && found->second.form == TokenKind::bracketed &&
               fragments_[lexeme][0].kind == Kind::epsilon &&
               std::any_of(suspects_.begin(), suspects_.end(), [&](const auto& other) {
                   return other.second.form == TokenKind::text && other.second.name == found->second.name &&
                          fragments_[other.first][0].kind != Kind::epsilon;
               });
    }

    void survey_directives() {
        for (const Directive& directive : tree_.directives) {
            for (const Argument& argument : directive.arguments) {
                (directive.is_foreign ? listed_ : declared_)
                    .add(directive.kind == DirectiveKind::terminals || directive.kind == DirectiveKind::variables
                             ? argument.name
                             : "");
            }
            lists_terminals_ = lists_terminals_ || (directive.is_header && directive.kind == DirectiveKind::terminals &&
                                                    directive.arguments.size() > 1);
        }
    }

    /// Returns false if the file has an ε already.
    bool survey_names() {
        for (const std::uint32_t lexeme : indices(fragments_)) {
            if (has_bare_twin(lexeme)) {
                in_angles_.add(suspects_[lexeme].name);
                suspects_.erase(lexeme);
                continue;
            }
            for (const Fragment& fragment : fragments_[lexeme]) {
                if (fragment.kind == Kind::epsilon ||
                    (fragment.kind == Kind::lambda && fragments_[lexeme].size() == 1)) {
                    return false;
                }
                names_.add(fragment.name);
                glued_.add(fragments_[lexeme].size() > 1 && !suspects_.contains(lexeme) ? fragment.name : "");
            }
        }
        return notation_.epsilons.empty();
    }

    void survey_rules() {
        for (const RuleNode& rule : tree_.rules) {
            const std::uint32_t head = tree_.pieces[rule.head.front()].lexeme;
            if (!siblings_.contains(head)) {
                declared_.add(whole_name(tree_.lexemes[head].kind, tree_.lexemes[head].text));
            }
            for (const std::uint32_t alternative : rule.alternatives) {
                survey_alternative(head, tree_.alternatives[alternative].pieces);
            }
        }
    }

    void survey_alternative(std::uint32_t head, Indices pieces) {
        Siblings& siblings = siblings_[head];
        ++siblings.alternatives;
        for (const std::uint32_t piece : pieces) {
            const std::uint32_t lexeme = tree_.pieces[piece].lexeme;
            const std::vector<Fragment>& symbols = fragments_[lexeme];
            const auto suspect = suspects_.find(lexeme);
            siblings.has_range = siblings.has_range || tree_.lexemes[lexeme].kind == TokenKind::pattern;
            if (suspect != suspects_.end() && pieces.size() == 1) {
                suspect->second.uses.emplace_back(tree_.pieces[piece].range, head);
            } else if (suspect != suspects_.end()) {
                suspect->second.has_company = true;
            }
            if (pieces.size() == 1 && (suspect != suspects_.end() || is_all_signs(tree_.lexemes[lexeme].text) ||
                                       (symbols.size() == 1 && symbols[0].kind != Kind::variable))) {
                ++(is_all_signs(whole_name(tree_.lexemes[lexeme].kind, tree_.lexemes[lexeme].text)) ? siblings.signs
                                                                                                    : siblings.letters);
            }
            siblings.is_recursive =
                siblings.is_recursive || std::any_of(symbols.begin(), symbols.end(), [&](const Fragment& symbol) {
                    return symbol.kind == Kind::variable && !fragments_[head].empty() &&
                           symbol.name == fragments_[head][0].name;
                });
        }
    }

    void count_base_cases(Suspect& suspect) {
        const bool is_sign = is_all_signs(suspect.name);
        // These are seldom operators, so `A → a | #` is enough.
        const bool is_usual = (!is_spare_sign(suspect.name) && suspect.form != TokenKind::literal) ||
                              is_listed(suspect.name, " # $ @ & ^ ~ _ e E null NULL ");
        for (const auto& [range, head] : suspect.uses) {
            const Siblings& siblings = siblings_[head];
            constexpr std::uint32_t alphabet = 10;
            const bool is_in_a_list =
                is_sign
                    ? siblings.signs > 1 || (suspect.name == "_" && (siblings.has_range || siblings.letters > alphabet))
                    : siblings.letters > 2;
            suspect.is_always_listed = suspect.is_always_listed && is_in_a_list;
            if (!is_in_a_list && (siblings.has_long_one() || (is_usual && siblings.alternatives > 1))) {
                ++suspect.base_cases;
                suspect.ends_a_recursion = suspect.ends_a_recursion || siblings.is_recursive;
            } else if (is_usual && siblings.alternatives == 1 &&
                       (suspect.uses.size() > 1 || (is_sign && is_letter_name(tree_.lexemes[head].text)))) {
                ++suspect.only_rules;
            }
        }
    }

    Verdict judge(std::uint32_t lexeme, Suspect& suspect) {
        const std::string& name = suspect.name;
        if (suspect.uses.empty() || suspect.has_company || declared_.contains(name) || glued_.contains(name)) {
            return Verdict::terminal;
        }
        count_base_cases(suspect);
        if (!is_spare_sign(name)) {
            // A grammar of regular expressions has the terminals | and ε, and a lexicon has the word `empty`.
            const bool is_meant = is_in_quotes(suspect)
                                      ? names_.contains("|") || suspect.base_cases == 0
                                      : suspect.is_always_listed && is_listed(name, " empty vide nothing rien ");
            return is_meant ? Verdict::terminal : Verdict::likely;
        }
        const bool is_unlisted = lists_terminals_ && fragments_[lexeme][0].kind == Kind::unknown;
        if (suspect.base_cases == 0 && is_unlisted && !suspect.is_always_listed) {
            return Verdict::likely;
        }
        if (suspect.base_cases == 0 && suspect.only_rules > 0) {
            return suspect.only_rules > 1 ? Verdict::likely : Verdict::unlikely;
        }
        return suspect.base_cases == 0 ? Verdict::terminal : judge_base_cases(suspect, is_unlisted);
    }

    bool has_any(std::initializer_list<std::string_view> names) const {
        return std::any_of(names.begin(), names.end(), [&](std::string_view name) { return names_.contains(name); });
    }

    Verdict judge_base_cases(const Suspect& suspect, bool is_unlisted) const {
        const std::string& name = suspect.name;
        // Beside `true`, `null` is a value, and beside 1, 0 is a digit.
        if ((name.size() > 2 && has_any({"true", "TRUE", "True"})) || (name == "0" && has_any({"1", "s", "succ"}))) {
            return Verdict::terminal;
        }
        const bool is_well_placed = suspect.ends_a_recursion || suspect.base_cases > 1 || is_unlisted;
        if (name == "e" && (names_.contains("d") || listed_.contains(name))) {
            // After d, it may be only the next letter.
            const bool is_likely = suspect.base_cases > 1 || is_unlisted ||
                                   (suspect.ends_a_recursion && !listed_.contains(name) && !names_.contains("f"));
            return is_likely ? Verdict::likely : Verdict::unlikely;
        }
        if (name == "l") {
            return suspect.ends_a_recursion ? Verdict::unlikely : Verdict::terminal;
        }
        if (name == "E" || name == "0") {
            return is_well_placed ? Verdict::likely : Verdict::terminal;
        }
        return is_well_placed || is_listed(name, " # $ @ & ^ ~ _ e null NULL ") ? Verdict::likely : Verdict::unlikely;
    }

    void settle(const Suspect& suspect, bool is_likely, Doubts& doubts) const {
        Dialect& dialect = doubts.dialect;
        const std::string& name = suspect.name;
        const Clues clues{size32(suspect.uses), suspect.uses[0].first};
        const std::string typed = suspect.form == TokenKind::bracketed ? "<" + name + ">" : name;
        Guess guess{GuessKind::maybe_epsilon, clues.first,           name,     "", {},
                    "%epsilon " + typed,      "%terminals " + typed, is_likely};
        // As a variable without rules it would be an error, so no released file reads it so.
        const bool would_be_undefined =
            suspect.form == TokenKind::bracketed || (dialect.undefined_variables->covers(name) &&
                                                     can_be_bracketed(name) && !notation_.terminals.contains(name));
        if (is_in_quotes(suspect)) {
            guess.directive_to_switch.clear();
            guess.directive_to_confirm = "%terminals " + quote(name);
            for (const auto& [range, head] : suspect.uses) {
                guess.repair.push_back({range, "''"});
            }
            doubts.raise(std::move(guess));
        } else if (is_likely && (*dialect.is_foreign || (would_be_undefined && name != "E"))) {
            dialect.empty_word.take(name, clues);
            guess.kind = GuessKind::taken_as_epsilon;
            guess.is_likely = false;
            std::swap(guess.directive_to_switch, guess.directive_to_confirm);
            doubts.raise(std::move(guess), &Dialect::empty_word, std::string());
        } else if (!suspect.letters.empty() || in_angles_.contains(name)) {
            // To declare it a terminal would change the reading.
            guess.kind = suspect.letters.empty() ? guess.kind : GuessKind::letters_or_epsilon;
            guess.directive_to_confirm.clear();
            for (const auto& [range, head] : suspect.uses) {
                guess.confirmation.push_back({range, suspect.letters.empty() ? quote(name) : suspect.letters});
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
    std::map<std::uint32_t, Suspect> suspects_;  // by lexeme
    std::map<std::uint32_t, Siblings> siblings_; // by the lexeme of the head
    NameTable names_;
    NameTable in_angles_; // the words that are ε there
    NameTable glued_;     // to some other symbol
    NameTable declared_;  // as a terminal or a variable
    NameTable listed_;    // by a foreign header, which may list its ε too
    bool lists_terminals_ = false;
};

} // namespace

void weigh_empty_word(const SyntaxTree& tree, const Notation& notation, const Fragments& fragments, Doubts& doubts) {
    EmptyWordWeigher(tree, notation, fragments).run(doubts);
}

/// Nobody writes ε beside other symbols without a reason: a bar is missing, or it is a terminal.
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
