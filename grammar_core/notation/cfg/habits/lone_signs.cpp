#include "grammar_core/notation/cfg/habits/lone_signs.hpp"

#include "grammar_core/notation/cfg/habits/name_meanings.hpp"
#include "grammar_core/notation/cfg/layout/markup.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

constexpr std::size_t longest_sign = 16;

bool may_mean_nothing(TokenKind form, const std::string& name) {
    const bool is_bare = form == TokenKind::text || form == TokenKind::macro;
    // A lone `"` may be a misread `''`, and some programs want their `\L` in quotes.
    const bool is_set_off =
        form == TokenKind::literal
            ? name == "\""
            : form == TokenKind::quoted && (name == " " || is_listed(name, R"( \L \l \E \eps \empty # $ @ & ~ )"));
    return is_word_for_nothing(name) || is_set_off || (is_bare && (is_sign_for_nothing(name) || is_spare_sign(name))) ||
           (form == TokenKind::bracketed && is_spare_sign(name) && name.size() > 1);
}

std::string spaced(const std::vector<Fragment>& symbols) {
    std::string text;
    for (const Fragment& symbol : symbols) {
        text += (text.empty() ? "" : " ") + symbol.name;
    }
    return symbols.size() > 1 ? text : "";
}

class LoneSignFinder {
public:
    LoneSignFinder(const SyntaxTree& tree, const Fragments& fragments, const Dialect& dialect)
        : tree_(tree), fragments_(fragments), quotes_terminals_(*dialect.quotes_terminals),
          sign_of_(tree.lexemes.size(), none) {}

    LoneSigns run() {
        for (const std::uint32_t lexeme : indices(fragments_)) {
            if (is_epsilon(lexeme) && tree_.lexemes[lexeme].kind != TokenKind::bracketed) {
                return {};
            }
        }
        find_signs();
        if (found_.signs.empty() || !survey_names()) {
            return {};
        }
        survey_directives();
        find_uses();
        survey_siblings();
        std::erase_if(found_.signs,
                      [&](const LoneSign& sign) { return is_epsilon(sign.lexeme) || taken_.contains(sign.name); });
        return std::move(found_);
    }

private:
    using Kind = Fragment::Kind;

    bool is_epsilon(std::uint32_t lexeme) const {
        return fragments_[lexeme].size() == 1 && fragments_[lexeme][0].kind == Kind::epsilon;
    }
    std::uint32_t head_of(const RuleNode& rule) const { return tree_.pieces[rule.head.front()].lexeme; }

    /// As a whole alternative. One between brackets counts only where a terminal would have quotes: `(E | e)`.
    bool stands_alone(Indices pieces, std::uint32_t piece) const {
        const auto is_one_of = [&](std::uint32_t other, std::string_view signs) {
            return !is_operand(tree_.lexeme_of(other).kind) && is_listed(tree_.lexeme_of(other).text, signs);
        };
        return pieces.size() == 1 ||
               (quotes_terminals_ && !is_all_signs(tree_.lexeme_of(piece).text) && piece > pieces.front() &&
                piece < pieces.back() && is_one_of(piece - 1, " | ") && is_one_of(piece + 1, " | ) ] } "));
    }

    void find_signs() {
        // A slip or a note may once put it beside another symbol.
        constexpr int weight_of_company = 4;
        std::vector<int> balance(tree_.lexemes.size(), 0);
        for (const AlternativeNode& alternative : tree_.alternatives) {
            for (const std::uint32_t piece : alternative.pieces) {
                balance[tree_.pieces[piece].lexeme] += stands_alone(alternative.pieces, piece) ? 1 : -weight_of_company;
            }
        }
        std::vector<std::pair<int, std::uint32_t>> others;
        for (const std::uint32_t index : indices(tree_.lexemes)) {
            const Lexeme& lexeme = tree_.lexemes[index];
            if (balance[index] <= 0 || !is_operand(lexeme.kind) || lexeme.text.size() > longest_sign ||
                fragments_[index].empty() ||
                (lexeme.kind == TokenKind::text && fragments_[index][0].kind == Kind::variable)) {
                continue;
            }
            if (std::string name = whole_name(lexeme.kind, lexeme.text); may_mean_nothing(lexeme.kind, name)) {
                sign_of_[index] = size32(found_.signs);
                found_.signs.push_back({index, std::move(name), lexeme.kind, {}, spaced(fragments_[index])});
            } else if (lexeme.kind == TokenKind::text) {
                others.emplace_back(balance[index], index);
            }
        }
        if (found_.signs.empty()) {
            add_unusual_sign(std::move(others));
        }
    }

    /// A word of any language, if it is a whole alternative far more often than any other.
    void add_unusual_sign(std::vector<std::pair<int, std::uint32_t>> by_balance) {
        constexpr int fewest_uses = 3;
        by_balance.resize(std::max<std::size_t>(by_balance.size(), 2));
        std::partial_sort(by_balance.begin(), by_balance.begin() + 2, by_balance.end(), std::greater());
        const auto [uses, index] = by_balance[0];
        if (uses < fewest_uses || uses < 2 * by_balance[1].first) {
            return;
        }
        std::string name(tree_.lexemes[index].text);
        if (fragments_[index].size() == 1 && !is_letter_name(name) && !is_number(name) &&
            meaning_of(name) == NameMeaning::unknown && !is_customary_token(to_lower(name))) {
            sign_of_[index] = 0;
            found_.signs.push_back({.lexeme = index, .name = std::move(name), .is_unusual = true});
        }
    }

    /// `<vide>` is ε, which speaks for a bare `vide` and not against it. Returns whether there is one.
    bool pair_with_bare_twin(std::uint32_t lexeme) {
        if (sign_of_[lexeme] == none || tree_.lexemes[lexeme].kind != TokenKind::bracketed || !is_epsilon(lexeme)) {
            return false;
        }
        for (LoneSign& other : found_.signs) {
            if (other.form == TokenKind::text && other.name == found_.signs[sign_of_[lexeme]].name &&
                !is_epsilon(other.lexeme)) {
                return other.has_twin = true;
            }
        }
        return false;
    }

    /// Returns false if the file has an ε already.
    bool survey_names() {
        for (const std::uint32_t lexeme : indices(fragments_)) {
            if (pair_with_bare_twin(lexeme)) {
                continue;
            }
            const bool is_glued = fragments_[lexeme].size() > 1;
            for (const Fragment& fragment : fragments_[lexeme]) {
                if (fragment.kind == Kind::epsilon || (fragment.kind == Kind::lambda && !is_glued)) {
                    return false;
                }
                if (fragment.name.size() > longest_sign) {
                    continue;
                }
                found_.names.add(fragment.name);
                if (is_glued && sign_of_[lexeme] == none) {
                    taken_.add(fragment.name);
                }
            }
        }
        return true;
    }

    void survey_directives() {
        for (const Directive& directive : tree_.directives) {
            for (const Argument& argument : directive.arguments) {
                (directive.is_foreign ? found_.listed : taken_).add(directive.declares_names() ? argument.name : "");
            }
            found_.lists_terminals =
                found_.lists_terminals ||
                (directive.is_header && directive.kind == DirectiveKind::terminals && directive.arguments.size() > 1);
        }
    }

    void find_uses() {
        std::vector<bool> is_seen(tree_.lexemes.size(), false);
        for (const RuleNode& rule : tree_.rules) {
            const std::uint32_t head = head_of(rule);
            if (!is_seen[head] && tree_.lexemes[head].text.size() <= longest_sign) {
                is_seen[head] = true;
                taken_.add(whole_name(tree_.lexemes[head].kind, tree_.lexemes[head].text));
            }
            for (const std::uint32_t alternative : rule.alternatives) {
                const Indices pieces = tree_.alternatives[alternative].pieces;
                for (const std::uint32_t piece : pieces) {
                    if (const std::uint32_t sign = sign_of_[tree_.pieces[piece].lexeme];
                        sign != none && stands_alone(pieces, piece)) {
                        found_.signs[sign].uses.push_back({tree_.pieces[piece].range, head});
                        found_.siblings.try_emplace(head);
                    }
                }
            }
        }
    }

    void survey_siblings() {
        for (const RuleNode& rule : tree_.rules) {
            const auto siblings = found_.siblings.find(head_of(rule));
            for (const std::uint32_t alternative : siblings != found_.siblings.end() ? rule.alternatives : Indices()) {
                count(siblings->first, tree_.alternatives[alternative].pieces, siblings->second);
            }
        }
    }

    void count(std::uint32_t head, Indices pieces, Siblings& siblings) const {
        const auto is_head = [&](const Fragment& symbol) {
            return symbol.kind == Kind::variable && !fragments_[head].empty() &&
                   symbol.name == fragments_[head][0].name;
        };
        ++siblings.alternatives;
        for (const std::uint32_t piece : pieces) {
            const std::uint32_t index = tree_.pieces[piece].lexeme;
            const Lexeme& lexeme = tree_.lexemes[index];
            const std::vector<Fragment>& symbols = fragments_[index];
            if (pieces.size() == 1 && (sign_of_[index] != none || is_all_signs(lexeme.text) ||
                                       (symbols.size() == 1 && symbols[0].kind != Kind::variable))) {
                ++(is_all_signs(whole_name(lexeme.kind, lexeme.text)) ? siblings.signs : siblings.letters);
            }
            siblings.has_range = siblings.has_range || lexeme.kind == TokenKind::pattern;
            siblings.is_recursive = siblings.is_recursive || std::any_of(symbols.begin(), symbols.end(), is_head);
        }
    }

    const SyntaxTree& tree_;
    const Fragments& fragments_;
    bool quotes_terminals_;
    LoneSigns found_;
    std::vector<std::uint32_t> sign_of_; // for each lexeme
    NameTable taken_;                    // declared, defined, or glued to some other symbol
};

} // namespace

LoneSigns find_lone_signs(const SyntaxTree& tree, const Notation& notation, const Fragments& fragments,
                          const Dialect& dialect) {
    return notation.epsilons.empty() ? LoneSignFinder(tree, fragments, dialect).run() : LoneSigns();
}

} // namespace cfg
