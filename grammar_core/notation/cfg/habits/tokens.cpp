// Names that are spelled like variables and have no rule: `ID` in a file of capitals, `<integer>`, `Paris`.
// They are taken for terminals if most show signs of it, or, in EBNF or a foreign file, if one does. Otherwise that is
// the runner-up. A misspelt variable and the name of a phrase stay variables either way.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/notation/cfg/habits/name_meanings.hpp"
#include "grammar_core/text/near_names.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

struct UndefinedName {
    std::string name;
    std::string typed;
    Range first;
    bool is_always_alone = true;
    NameMeaning meaning = NameMeaning::unknown;
};

/// Those in angle brackets may have rules.
std::vector<UndefinedName> unknown_names(const SyntaxTree& tree, const Fragments& fragments, const Dialect& dialect) {
    NameTable seen;
    std::vector<UndefinedName> found;
    for (const std::uint32_t index : indices(fragments)) {
        const Lexeme& lexeme = tree.lexemes[index];
        for (const Fragment& fragment : fragments[index]) {
            const bool is_undefined =
                fragment.kind == Fragment::Kind::unknown
                    ? dialect.undefined_variables->covers(fragment.name) && can_be_bracketed(fragment.name)
                    : fragment.kind == Fragment::Kind::variable && is_delimited(lexeme.kind);
            if (!is_undefined || !lexeme.in_body) {
                continue;
            }
            if (seen.add(fragment.name) == found.size()) {
                const Position begin = lexeme.first.begin;
                found.push_back({fragment.name, is_delimited(lexeme.kind) ? "<" + fragment.name + ">" : fragment.name,
                                 range_on(begin.line, begin.column + fragment.begin, begin.column + fragment.end)});
            }
            bool& is_alone = found[seen.find(fragment.name)].is_always_alone;
            is_alone = is_alone && fragments[index].size() == 1 && !lexeme.among_spaces;
        }
    }
    return found;
}

NameTable defined_names(const SyntaxTree& tree, const Dialect& dialect) {
    NameTable names;
    std::vector<bool> is_seen(tree.lexemes.size(), false);
    for (const RuleNode& rule : tree.rules) {
        const std::uint32_t head = tree.pieces[rule.head.front()].lexeme;
        if (!is_seen[head]) {
            is_seen[head] = true;
            names.add(whole_name(tree.lexemes[head].kind, tree.lexemes[head].text));
        }
    }
    for (const Directive& directive : tree.directives) {
        for (const Argument& argument : directive.arguments) {
            names.add(directive.kind == DirectiveKind::variables || directive.kind == DirectiveKind::start
                          ? argument.name
                          : "");
        }
    }
    names.add(*dialect.empty_word);
    if (const auto& other = dialect.empty_word.runner_up()) {
        names.add(other->value);
    }
    return names;
}

/// What the rest of the file says of its names without rules.
class TokenJudge {
public:
    TokenJudge(const SyntaxTree& tree, const Fragments& fragments, const NameTable& defined,
               const std::vector<UndefinedName>& names)
        : defined_(defined), near_(defined) {
        constexpr std::size_t capitals_in_a_list = 4;
        constexpr std::size_t fewest_heads = 4;
        std::size_t lone_capitals = 0;
        std::size_t lone_words = 0;
        NameTable undefined;
        for (const UndefinedName& name : names) {
            (is_letter_name(name.name) ? lone_capitals : lone_words) += name.is_always_alone ? 1U : 0U;
            undefined.add(name.name);
        }
        lists_capitals_ = lone_capitals >= capitals_in_a_list || lone_words > 1;
        const auto is_long = [](const std::string& name) { return !name.empty() && !is_letter_name(name); };
        const auto long_heads = static_cast<std::size_t>(std::count_if(defined.begin(), defined.end(), is_long));
        // One or two may be slips.
        capitals_are_apart_ = long_heads > 1 && std::count_if(undefined.begin(), undefined.end(), is_in_capitals) > 2 &&
                              std::none_of(defined.begin(), defined.end(), is_in_capitals);
        survey(tree, fragments, undefined);
        has_no_other_terminal_ = has_no_other_terminal_ && long_heads >= fewest_heads;
    }

    NameMeaning meaning_here(const std::string& name) const {
        return capitals_are_apart_ && is_in_capitals(name) ? NameMeaning::token : meaning_of(name);
    }

    bool is_variable(const UndefinedName& name) {
        constexpr std::size_t most_searches = 2000;
        if (is_letter_name(name.name) && code_point_at(name.name, 0).bytes < 3 && name.name.size() < 4) {
            return !is_word_of_lexicon(name) && !has_no_other_terminal_ && (!lists_capitals_ || !name.is_always_alone);
        }
        if (name.meaning == NameMeaning::token) {
            return false;
        }
        const std::string family = family_of(name.name);
        const bool has_relatives =
            family.size() > 1 && family.size() + 1 < name.name.size() && families().contains(family);
        return ((has_relatives || name.meaning == NameMeaning::phrase) && !is_word_of_lexicon(name)) ||
               (++searches_ <= most_searches && near_.misspelt(name.name) != none);
    }

    bool is_token(const UndefinedName& name) const {
        return name.meaning == NameMeaning::token || is_word_of_lexicon(name) || has_no_other_terminal_;
    }

private:
    /// Those of the variables that have rules.
    const NameTable& families() {
        if (families_.empty()) {
            for (const std::string& name : defined_) {
                families_.add(family_of(name));
            }
        }
        return families_;
    }

    static bool is_in_capitals(const std::string& name) { return letter_case(name) == LetterCase::upper; }

    /// `Paris` in `Noun → city | Paris`.
    bool is_word_of_lexicon(const UndefinedName& name) const {
        return has_lexicon_ && name.is_always_alone && !is_in_capitals(name.name) && name.typed == name.name;
    }

    /// In a grammar with a lexicon, nearly every terminal is a word that stands alone.
    void survey(const SyntaxTree& tree, const Fragments& fragments, const NameTable& undefined) {
        constexpr std::size_t fewest_words = 8;
        std::size_t words = 0;
        std::size_t others = 0;
        for (const std::uint32_t index : indices(fragments)) {
            const Lexeme& lexeme = tree.lexemes[index];
            for (const Fragment& fragment : fragments[index]) {
                if (lexeme.in_body &&
                    (fragment.kind == Fragment::Kind::terminal ||
                     (fragment.kind == Fragment::Kind::unknown && !undefined.contains(fragment.name)))) {
                    const bool is_word = fragments[index].size() == 1 && !lexeme.among_spaces &&
                                         lexeme.kind == TokenKind::text && is_plain_name(fragment.name);
                    ++(is_word ? words : others);
                }
            }
        }
        has_no_other_terminal_ = words + others == 0;
        has_lexicon_ = words >= fewest_words && words > 4 * others;
    }

    const NameTable& defined_;
    NearNames near_;
    NameTable families_;
    std::size_t searches_ = 0;
    /// `Letter → A | B | C | D`. Elsewhere a single capital is a forgotten variable.
    bool lists_capitals_ = false;
    /// No variable is written in capitals, as the tokens of a lexer are.
    bool capitals_are_apart_ = false;
    /// Without these names the language would have no word but ε.
    bool has_no_other_terminal_ = false;
    bool has_lexicon_ = false;
};

} // namespace

void weigh_tokens(const SyntaxTree& tree, const Notation& /*notation*/, const Fragments& fragments, Doubts& doubts) {
    Dialect& dialect = doubts.dialect;
    std::vector<UndefinedName> names = unknown_names(tree, fragments, dialect);
    const NameTable defined = names.empty() ? NameTable() : defined_names(tree, dialect);
    std::erase_if(names, [&](const UndefinedName& name) { return defined.contains(name.name); });
    if (names.empty()) {
        return;
    }
    TokenJudge judge(tree, fragments, defined, names);
    for (UndefinedName& name : names) {
        name.meaning = judge.meaning_here(name.name);
    }
    std::erase_if(names, [&](const UndefinedName& name) { return judge.is_variable(name); });
    if (names.empty()) {
        return;
    }
    std::vector<std::string> tokens;
    std::string typed;
    std::size_t usual = 0;
    for (const UndefinedName& name : names) {
        tokens.push_back(name.name);
        typed.append(typed.empty() ? "" : " ").append(name.typed);
        usual += judge.is_token(name) ? 1U : 0U;
    }
    // Whoever brackets or quotes has said which names are variables. A few such names have lost their rules.
    constexpr std::size_t most_forgotten = 3;
    if (usual == 0 && names.size() <= most_forgotten &&
        (*dialect.quotes_terminals || names[0].typed != names[0].name)) {
        return;
    }
    const Clues clues{size32(names), names[0].first};
    const bool is_a_specification = *dialect.is_foreign || !dialect.operators->empty();
    const bool are_most = usual == names.size() || (usual > 1 && 2 * usual >= names.size());
    // A line that is not read may be the rule of one of them.
    if (tree.unread_lines.empty() && (are_most || (is_a_specification && usual > 0))) {
        dialect.tokens.take(std::move(tokens), clues);
        doubts.raise({GuessKind::taken_as_tokens,
                      clues.first,
                      typed,
                      "",
                      {},
                      "%variables " + typed,
                      "%terminals " + typed,
                      false},
                     &Dialect::tokens, std::vector<std::string>());
    } else {
        dialect.tokens.doubt(std::move(tokens), clues);
    }
}

} // namespace cfg
