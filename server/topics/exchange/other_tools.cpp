#include "server/topics/exchange/other_tools.hpp"

#include "grammar_core/analysis/variable_sets.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

#include <fmt/format.h>

#include <map>

namespace cfgls {
namespace {

constexpr Message renamed{"{0} stands for <{1}>.", "{0} représente <{1}>."};
constexpr Message both_quotes{"NLTK cannot write the terminal {0}, which has both kinds of quote.",
                              "NLTK ne peut pas écrire le terminal {0}, qui contient les deux sortes de guillemets."};
constexpr Message rule_for_nothing{"The language is empty, but NLTK needs a rule.",
                                   "Le langage est vide, mais NLTK exige une règle."};
constexpr Message empty_for_bison{"The language is empty, and Bison accepts no such grammar.",
                                  "Le langage est vide, et Bison n'accepte pas une telle grammaire."};

/// Hands out distinct identifiers that are close to the names.
class Identifiers {
public:
    explicit Identifiers(bool allows_any_script) : allows_any_script_(allows_any_script) {}

    void reserve(std::string_view name) { taken_.add(name); }

    /// A name that is valid stays as it is, whatever the others become.
    std::vector<std::string> of(const cfg::NameTable& names) {
        std::vector<std::string> identifiers(names.size());
        for (const bool valid_only : {true, false}) {
            for (const std::uint32_t index : cfg::indices(names)) {
                if (identifiers[index].empty() &&
                    (!valid_only || (spelled(names[index]) == names[index] && !taken_.contains(names[index])))) {
                    identifiers[index] = fresh(names[index]);
                }
            }
        }
        return identifiers;
    }

    std::string fresh(std::string_view name) {
        const std::string stem = spelled(name);
        std::string identifier = stem;
        while (taken_.contains(identifier)) {
            identifier = stem + "_" + std::to_string(++last_suffix_[stem]);
        }
        taken_.add(identifier);
        return identifier;
    }

private:
    std::string spelled(std::string_view name) const {
        std::string text;
        for (const char32_t c : cfg::code_points(name)) {
            if (cfg::is_digit(c) || (cfg::is_letter(c) && (c < 0x80 || allows_any_script_))) {
                cfg::append_utf8(text, c);
            } else if (c >= U'₀' && c <= U'₉') {
                text += static_cast<char>(c - U'₀' + '0');
            } else {
                text += c == '\'' ? "_prime" : "_";
            }
        }
        return text.empty() || cfg::is_digit(static_cast<unsigned char>(text.front())) ? "_" + text : text;
    }

    bool allows_any_script_;
    cfg::NameTable taken_;
    std::map<std::string, std::size_t> last_suffix_;
};

struct ExportedNames {
    std::vector<std::string> variables;
    std::vector<std::string> terminals{};

    std::string renamings(const cfg::Grammar& grammar, std::string_view comment, const Wording& say) const {
        std::string text;
        for (const cfg::Variable variable : grammar.variables()) {
            if (variables[variable] != grammar.variable_name(variable)) {
                text +=
                    fmt::format("{} {}\n", comment, say(renamed, variables[variable], grammar.variable_name(variable)));
            }
        }
        return text;
    }

    std::vector<std::string> bodies(const cfg::Grammar& grammar, cfg::Variable head, std::string_view empty) const {
        std::vector<std::string> texts;
        for (const cfg::RuleId rule : grammar.rules_of(head)) {
            std::string& text = texts.emplace_back(grammar.body(rule).empty() ? empty : "");
            for (const cfg::Symbol symbol : grammar.body(rule)) {
                text += " " + (symbol.is_variable() ? variables : terminals)[symbol.index()];
            }
        }
        return texts;
    }
};

std::string c_literal(std::string_view text, char mark) {
    std::string literal(1, mark);
    for (const char c : text) {
        literal.append(c == mark || c == '\\' ? "\\" : "").push_back(c);
    }
    return literal + mark;
}

} // namespace

std::string as_nltk(const cfg::Grammar& grammar, const Wording& say) {
    ExportedNames names{Identifiers(true).of(grammar.variable_names())};
    for (const std::string& name : grammar.terminal_names()) {
        const char mark = name.find('\'') == std::string::npos ? '\'' : '"';
        if (name.find(mark) != std::string::npos) {
            throw NotExportable(say(both_quotes, cfg::quote(name)));
        }
        names.terminals.push_back(mark + name + mark);
    }
    const std::string& start = names.variables[grammar.start()];
    std::string text = names.renamings(grammar, "#", say) + "%start " + start + "\n";
    for (const cfg::Variable head : grammar.variables()) {
        if (!grammar.rules_of(head).empty()) {
            text += names.variables[head] + " ->" + join(names.bodies(grammar, head, ""), " |") + "\n";
        }
    }
    return grammar.rules().empty() ? fmt::format("{}# {}\n{} -> {}\n", text, say(rule_for_nothing), start, start)
                                   : text;
}

std::string as_bison(const cfg::Grammar& grammar, const Wording& say) {
    if (!cfg::productive_variables(grammar).contains(grammar.start())) {
        throw NotExportable(say(empty_for_bison));
    }
    Identifiers identifiers(false);
    for (const char* reserved : {"error", "YYEOF", "YYerror", "YYUNDEF", "YYEMPTY", "YYACCEPT"}) {
        identifiers.reserve(reserved);
    }
    ExportedNames names{identifiers.of(grammar.variable_names())};
    std::string text = names.renamings(grammar, "//", say);
    for (const std::string& name : grammar.terminal_names()) {
        names.terminals.push_back(c_literal(name, name.size() == 1 ? '\'' : '"'));
        // The prefix keeps a token such as `if` from being a keyword of the generated C.
        text +=
            name.size() == 1 ? "" : "%token " + identifiers.fresh("T_" + name) + " " + names.terminals.back() + "\n";
    }
    std::string rules;
    for (const cfg::Variable head : grammar.variables()) {
        if (grammar.rules_of(head).empty()) {
            text += "%nterm " + names.variables[head] + "\n";
        } else {
            rules += "\n" + names.variables[head] +
                     "\n    :" + join(names.bodies(grammar, head, " %empty"), "\n    |") + "\n    ;\n";
        }
    }
    return text + "%start " + names.variables[grammar.start()] + "\n\n%%\n" + rules;
}

} // namespace cfgls
