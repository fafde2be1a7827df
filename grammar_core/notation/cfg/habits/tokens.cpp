// Names that are spelled like variables and have no rule: `ID` in a file of capitals, `<integer>`, `Paris`.
// They are taken for terminals if most have the usual names of tokens, or, in EBNF or a foreign file, if one has.
// Otherwise that is the runner-up.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/near_names.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

/// Keywords count only in capitals: `If` and `<while>` are as often the names of statements.
bool is_name_of_token(std::string_view name) {
    std::string lower = to_lower(name);
    std::erase_if(lower, [](char c) { return c == '_' || c == '-' || c == ' '; });
    const auto has_affix = [&](std::initializer_list<std::string_view> affixes) {
        return std::any_of(affixes.begin(), affixes.end(),
                           [&](std::string_view affix) { return lower.starts_with(affix) || lower.ends_with(affix); });
    };
    return is_listed(lower, " id idf name nom num number numero número nb nombre int integer entier entero inteiro "
                            "float real reel réel"
                            " string str chaine chaîne cadena char character digit chiffre letter lettre letra const "
                            "constant constante"
                            " digito dígito eof eol newline indent dedent 标识符 整数 数字 字母 常数 ") ||
           has_affix({"ident", "identifier", "literal", "token"}) || lower.ends_with("const") ||
           lower.ends_with("constant") ||
           (letter_case(name) == LetterCase::upper &&
            (is_customary_token(lower) ||
             is_listed(lower, " plus minus times star mul mult div slash assign eq equal equals lt gt le ge comma"
                              " semi semicolon colon dot lparen rparen lpar rpar lbrace rbrace void read write ")));
}

struct UndefinedName {
    std::string name;
    std::string typed;
    Range first;
    bool is_always_alone = true;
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

} // namespace

void weigh_tokens(const SyntaxTree& tree, const Notation& /*notation*/, const Fragments& fragments, Doubts& doubts) {
    constexpr std::size_t most_searches = 2000;
    constexpr std::size_t capitals_in_a_list = 4;
    Dialect& dialect = doubts.dialect;
    std::vector<UndefinedName> names = unknown_names(tree, fragments, dialect);
    const NameTable defined = names.empty() ? NameTable() : defined_names(tree, dialect);
    std::erase_if(names, [&](const UndefinedName& name) { return defined.contains(name.name); });
    if (names.empty()) {
        return;
    }
    // A single capital is a forgotten variable, except in a list such as `Letter → A | B | C | D`.
    const auto is_listed_capital = [](const UndefinedName& name) {
        return is_letter_name(name.name) && name.is_always_alone;
    };
    const auto is_listed_word = [](const UndefinedName& name) {
        return !is_letter_name(name.name) && name.is_always_alone;
    };
    const bool lists_capitals =
        static_cast<std::size_t>(std::count_if(names.begin(), names.end(), is_listed_capital)) >= capitals_in_a_list ||
        std::count_if(names.begin(), names.end(), is_listed_word) > 1;
    const NearNames near(defined);
    std::size_t searches = 0;
    std::erase_if(names, [&](const UndefinedName& name) {
        if (is_letter_name(name.name) && code_point_at(name.name, 0).bytes < 3 && name.name.size() < 4) {
            return !lists_capitals || !name.is_always_alone;
        }
        return !is_name_of_token(name.name) && ++searches <= most_searches && near.misspelt(name.name) != none;
    });
    if (names.empty()) {
        return;
    }
    std::vector<std::string> tokens;
    std::string typed;
    std::size_t usual = 0;
    for (const UndefinedName& name : names) {
        tokens.push_back(name.name);
        typed.append(typed.empty() ? "" : " ").append(name.typed);
        usual += is_name_of_token(name.name) ? 1U : 0U;
    }
    const Clues clues{size32(names), names[0].first};
    // A line that is not read may be the rule of one of them.
    const bool is_a_specification = *dialect.is_foreign || !dialect.operators->empty();
    if (tree.unread_lines.empty() && (2 * usual > names.size() || (is_a_specification && usual > 0))) {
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
