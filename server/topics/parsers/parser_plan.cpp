#include "server/topics/parsers/parser_plan.hpp"

#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"
#include "grammar_core/transform/fresh_names.hpp"

#include <algorithm>

namespace cfgls {

ParserPlan::ParserPlan(const cfg::Grammar& rules, const cfg::FirstFollow& sets)
    : grammar(rules), branches(rules.variables().size()) {
    for (const cfg::RuleId rule : grammar.rules()) {
        if (const cfg::TerminalSet terminals = cfg::lookaheads(grammar, sets, rule); !terminals.empty()) {
            branches[grammar.head(rule)].push_back({rule, terminals.members()});
        }
    }
}

std::string ParserPlan::comment(cfg::RuleId rule, std::string (*literal)(std::string_view)) const {
    const auto shown = [&](cfg::Symbol symbol) {
        const std::string& name = grammar.name(symbol);
        const std::u32string characters = cfg::code_points(name);
        const auto is_harmless = [&](char32_t c) {
            return cfg::is_letter(c) || (c == '\'' && symbol.is_variable()) ||
                   (c > ' ' && c <= '~' && std::u32string_view(U"\"'*\\{}|").find(c) == std::u32string_view::npos);
        };
        return std::all_of(characters.begin(), characters.end(), is_harmless) && !cfg::is_epsilon_name(name)
                   ? name
                   : literal(name);
    };
    std::string text = shown(cfg::Symbol::variable(grammar.head(rule))) + " →";
    for (const cfg::Symbol symbol : grammar.body(rule)) {
        text += " " + shown(symbol);
    }
    return grammar.body(rule).empty() ? text + " ε" : text;
}

std::string identifier_part(std::string_view name) {
    std::string part;
    bool follows_sign = false;
    for (const char32_t c : cfg::code_points(name)) {
        std::string character;
        cfg::append_utf8(character, c >= U'₀' && c <= U'₉' ? c - U'₀' + U'0' : c);
        const std::string spelled = c == '-' && cfg::is_plain_name(name) ? "_" : cfg::spelled_for_names(character);
        const bool is_sign = spelled.size() > 1;
        if (cfg::is_ascii(spelled)) {
            part.append((is_sign || follows_sign) && !part.empty() ? "_" : "").append(spelled);
            follows_sign = is_sign;
        }
    }
    return part;
}

std::string unique_identifier(cfg::NameTable& taken, const std::string& identifier) {
    std::string name = identifier;
    // Starting at the size of the table keeps many equal names from taking quadratic time.
    for (std::uint32_t number = taken.size(); taken.contains(name); ++number) {
        name = identifier + "_" + std::to_string(number);
    }
    return taken[taken.add(name)];
}

} // namespace cfgls
