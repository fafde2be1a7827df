// A declaration may follow the rules that use it, so rules are first collected as tokens and named at the end.
#include "grammar_core/notation/yacc/yacc.hpp"

#include "grammar_core/notation/yacc/lexer.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <unordered_set>

namespace cfg {
namespace {

/// Bison allows `.a` and `a-`, which angle brackets cannot hold. It allows no prime, so these names clash with none.
std::string writable_name(const std::string& identifier) {
    if (identifier.starts_with('.')) {
        return "_" + identifier + "''";
    }
    return identifier.ends_with('-') ? identifier + "'" : identifier;
}

/// The same for two spellings of one symbol, and different for `a`, `'a'` and `"a"`.
std::string key_of(const YaccToken& symbol) {
    if (symbol.kind == YaccToken::Kind::name) {
        return symbol.text == "YYerror" ? "error" : to_nfc(symbol.text);
    }
    return symbol.text.front() + yacc_literal_name(symbol) + symbol.text.front();
}

bool is_literal_key(std::string_view key) { return key.starts_with('\'') || key.starts_with('"'); }

bool may_stand_among_rules(std::string_view directive) {
    constexpr std::array<std::string_view, 16> declarations = {
        "%token",      "%term",  "%nterm", "%type", "%left",       "%right",   "%nonassoc",     "%binary",
        "%precedence", "%start", "%union", "%code", "%destructor", "%printer", "%default-prec", "%no-default-prec"};
    return std::find(declarations.begin(), declarations.end(), directive) != declarations.end();
}

class YaccReader {
public:
    explicit YaccReader(std::string_view text) : tokens_(lex_yacc(text)) {}

    YaccImport run() && {
        read_declarations();
        read_rules();
        build();
        return std::move(result_);
    }

private:
    using Kind = YaccToken::Kind;

    struct Rule {
        YaccToken head;
        std::vector<std::string> body;
    };

    const YaccToken& peek(std::size_t ahead = 0) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }
    const YaccToken& next() { return tokens_[at_++]; }

    bool take(Kind kind) {
        const bool found = peek().kind == kind;
        at_ += found ? 1 : 0;
        return found;
    }

    [[noreturn]] static void fail(YaccFault fault, const YaccToken& token) {
        const bool is_block = token.kind == Kind::code || token.kind == Kind::prologue || token.kind == Kind::predicate;
        const std::size_t size = is_block ? token.text.find('{') + 1 : token.text.find_first_of("\r\n");
        throw YaccError(fault, token.position, std::string(token.text.substr(0, size)));
    }

    /// The `;` after a rule is optional, so only the colon shows where the next one starts.
    bool at_head() const {
        return peek().kind == Kind::name && peek(peek(1).kind == Kind::reference ? 2 : 1).kind == Kind::colon;
    }

    void read_declarations() {
        const auto is_separator = [](const YaccToken& token) { return token.kind == Kind::separator; };
        if (std::none_of(tokens_.begin(), tokens_.end(), is_separator)) {
            throw YaccError(YaccFault::no_rules, {}, "");
        }
        while (!take(Kind::separator)) {
            if (peek().kind == Kind::directive) {
                read_declaration();
            } else if (!take(Kind::prologue) && !take(Kind::semicolon)) {
                fail(YaccFault::unexpected, peek());
            }
        }
    }

    /// Declarations that say nothing of the grammar, known or not, are skipped with their arguments.
    void read_declaration() {
        const YaccToken& directive = next();
        std::vector<YaccToken> symbols;
        while (!at_head() && (peek().is_symbol() || peek().kind == Kind::number || peek().kind == Kind::tag ||
                              peek().kind == Kind::code || peek().kind == Kind::equals)) {
            if (const YaccToken& argument = next(); argument.is_symbol()) {
                symbols.push_back(argument);
            }
        }
        const std::string_view name = directive.text;
        if (name == "%token" || name == "%term") {
            declare_tokens(symbols);
        } else if (name == "%left" || name == "%right" || name == "%nonassoc" || name == "%binary" ||
                   name == "%precedence") {
            std::string& level = result_.precedence_levels.emplace_back(name);
            for (const YaccToken& symbol : symbols) {
                declared_tokens_.insert(key_of(symbol));
                level += " " + token_of(key_of(symbol));
            }
        } else if (name == "%nterm") {
            for (const YaccToken& symbol : symbols) {
                variables_.insert(key_of(symbol));
            }
        } else if (name == "%start") {
            if (symbols.empty()) {
                fail(YaccFault::missing_argument, directive);
            }
            starts_.insert(starts_.end(), symbols.begin(), symbols.end());
        }
    }

    /// A string is the alias of the token before it.
    void declare_tokens(const std::vector<YaccToken>& symbols) {
        for (const std::uint32_t at : indices(symbols)) {
            declared_tokens_.insert(key_of(symbols[at]));
            if (at > 0 && symbols[at].kind == Kind::string && symbols[at - 1].kind != Kind::string) {
                token_of_alias_.emplace(key_of(symbols[at]), key_of(symbols[at - 1]));
            }
        }
    }

    std::string token_of(const std::string& key) const {
        const auto alias = token_of_alias_.find(key);
        return alias == token_of_alias_.end() ? key : alias->second;
    }

    void read_rules() {
        const Position separator = tokens_[at_ - 1].position;
        while (peek().kind != Kind::end) {
            if (at_head()) {
                read_rule();
            } else if (const YaccToken& directive = peek(); may_stand_among_rules(directive.text)) {
                read_declaration();
                if (!take(Kind::semicolon)) {
                    fail(YaccFault::unexpected, directive);
                }
            } else if (!take(Kind::prologue) && !take(Kind::semicolon)) {
                fail(YaccFault::unexpected, peek());
            }
        }
        if (rules_.empty()) {
            throw YaccError(YaccFault::no_rules, separator, "");
        }
    }

    void read_rule() {
        const YaccToken& head = next();
        take(Kind::reference);
        take(Kind::colon);
        do {
            rules_.push_back({head, read_body()});
            // POSIX allows `a: b; | c`.
            while (take(Kind::semicolon)) {
            }
        } while (take(Kind::bar));
    }

    std::vector<std::string> read_body() {
        std::vector<std::string> body;
        std::uint32_t actions = 0;
        bool ends_with_action = false;
        while (!at_head()) {
            // A type may stand before an action, and in old files an equals sign.
            if ((peek().kind == Kind::tag || peek().kind == Kind::equals) && peek(1).kind == Kind::code) {
                next();
            }
            if (peek().is_symbol()) {
                body.push_back(key_of(next()));
                ends_with_action = false;
                take(Kind::reference);
            } else if (take(Kind::code)) {
                ++actions;
                ends_with_action = true;
                take(Kind::reference);
            } else if (take(Kind::predicate)) {
                ++result_.predicates;
            } else if (!read_annotation()) {
                break;
            }
        }
        result_.actions += ends_with_action ? 1 : 0;
        result_.mid_rule_actions += actions - (ends_with_action ? 1 : 0);
        return body;
    }

    /// The directives that may stand inside a rule.
    bool read_annotation() {
        const YaccToken& directive = peek();
        const std::string_view name = directive.text;
        const bool disambiguates = name == "%prec" || name == "%dprec" || name == "%merge";
        if (!disambiguates && name != "%empty" && name != "%expect" && name != "%expect-rr") {
            return false;
        }
        next();
        result_.disambiguations += disambiguates ? 1 : 0;
        if (name == "%prec" && peek().is_symbol() && !at_head()) {
            declared_tokens_.insert(key_of(next()));
        } else if (name == "%prec" || (name != "%empty" && !take(name == "%merge" ? Kind::tag : Kind::number))) {
            fail(YaccFault::missing_argument, directive);
        }
        return true;
    }

    /// Replaces aliases, and gives each token of the rules a name of its own. Identifiers keep theirs.
    std::unordered_map<std::string, std::string> name_terminals() {
        NameTable literals;
        std::unordered_map<std::string, std::string> names;
        std::unordered_set<std::string> taken{""};
        for (Rule& rule : rules_) {
            for (std::string& key : rule.body) {
                key = token_of(key);
                if (is_literal_key(key)) {
                    literals.add(key);
                } else if (!variables_.contains(key) && names.emplace(key, key).second) {
                    taken.insert(key);
                    if (!declared_tokens_.contains(key)) {
                        result_.undeclared.push_back(key);
                    }
                }
            }
        }
        for (const std::string& key : literals) {
            std::string name = key.substr(1, key.size() - 2);
            while (!taken.insert(name).second) {
                name.insert(0, 1, key.front()).push_back(key.front());
            }
            names.emplace(key, name);
        }
        return names;
    }

    void build() {
        GrammarBuilder builder;
        std::unordered_set<std::string> heads;
        for (const Rule& rule : rules_) {
            if (declared_tokens_.contains(key_of(rule.head))) {
                fail(YaccFault::rule_for_token, rule.head);
            }
            heads.insert(key_of(rule.head));
            builder.variable(writable_name(key_of(rule.head)));
        }
        variables_.insert(heads.begin(), heads.end());
        const std::string start = key_of(starts_.empty() ? rules_.front().head : starts_.front());
        for (const YaccToken& symbol : starts_) {
            if (!heads.contains(key_of(symbol))) {
                fail(YaccFault::start_without_rule, symbol);
            }
            if (key_of(symbol) != start) {
                result_.other_starts.push_back(key_of(symbol));
            }
        }
        const std::unordered_map<std::string, std::string> terminal_names = name_terminals();
        result_.uses_error_token = terminal_names.contains("error");
        for (const Rule& rule : rules_) {
            Body body;
            for (const std::string& key : rule.body) {
                const auto terminal = terminal_names.find(key);
                body.push_back(terminal == terminal_names.end() ? Symbol::variable(builder.variable(writable_name(key)))
                                                                : Symbol::terminal(builder.terminal(terminal->second)));
            }
            builder.add_rule(builder.variable(writable_name(key_of(rule.head))), body);
        }
        result_.repeated_rules = size32(rules_) - builder.rule_count();
        const Variable start_variable = builder.variable(writable_name(start));
        result_.grammar = std::move(builder).build(start_variable);
    }

    std::vector<YaccToken> tokens_;
    std::size_t at_ = 0;
    std::vector<Rule> rules_;
    std::vector<YaccToken> starts_;
    std::unordered_set<std::string> declared_tokens_{"error", "YYEOF", "YYUNDEF"};
    std::unordered_set<std::string> variables_;
    std::unordered_map<std::string, std::string> token_of_alias_;
    YaccImport result_;
};

} // namespace

YaccImport import_yacc(std::string_view text) { return YaccReader(text).run(); }

} // namespace cfg
