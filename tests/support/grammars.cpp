#include "tests/support/grammars.hpp"

namespace cfg::test {
namespace {

std::vector<std::string_view> split_at(std::string_view text, std::string_view separator) {
    std::vector<std::string_view> parts;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find(separator), text.size());
        if (end > 0) {
            parts.push_back(text.substr(0, end));
        }
        text.remove_prefix(std::min(end + separator.size(), text.size()));
    }
    return parts;
}

std::vector<std::string_view> names_in(std::string_view body, const NameTable& heads) {
    if (body == "ε") {
        return {};
    }
    if (body.find(' ') != std::string_view::npos || heads.contains(body)) {
        return split_at(body, " ");
    }
    std::vector<std::string_view> names;
    names.reserve(body.size());
    for (std::size_t at = 0; at < body.size(); ++at) {
        names.push_back(body.substr(at, 1));
    }
    return names;
}

} // namespace

Grammar grammar_of(std::string_view text) {
    GrammarBuilder builder;
    NameTable heads;
    for (const std::string_view line : split_at(text, "; ")) {
        heads.add(split_at(line, "→").front());
        builder.variable(split_at(line, "→").front());
    }
    for (const std::string_view line : split_at(text, "; ")) {
        const std::vector<std::string_view> sides = split_at(line, "→");
        for (const std::string_view alternative : split_at(sides.size() > 1 ? sides[1] : "", "|")) {
            Body body;
            for (const std::string_view name : names_in(alternative, heads)) {
                const bool is_variable = heads.contains(name) || (name[0] >= 'A' && name[0] <= 'Z');
                body.push_back(is_variable ? Symbol::variable(builder.variable(name))
                                           : Symbol::terminal(builder.terminal(name)));
            }
            builder.add_rule(builder.variable(sides[0]), body);
        }
    }
    return std::move(builder).build(0);
}

std::string show(const Grammar& grammar) {
    std::string text;
    for (const Variable variable : grammar.variables()) {
        text += (variable == 0 ? "" : "; ") + grammar.variable_name(variable) + "→";
        for (const RuleId rule : grammar.rules_of(variable)) {
            std::string body;
            for (const Symbol symbol : grammar.body(rule)) {
                body += (body.empty() ? "" : " ") + grammar.name(symbol);
            }
            text += (rule == grammar.rules_of(variable).front() ? "" : "|") + (body.empty() ? "ε" : body);
        }
    }
    return text;
}

Grammar random_grammar(std::uint32_t seed, const Shape& shape) {
    Random random(seed);
    const std::string_view variables = std::string_view("SABCDEFGHIJK").substr(0, 1 + random.below(shape.variables));
    const std::string_view terminals = std::string_view("abcdefghijkl").substr(0, 1 + random.below(shape.terminals));
    const std::uint32_t terminal_weight = 1 + random.below(3);

    GrammarBuilder builder;
    for (const std::uint32_t variable : indices(variables)) {
        builder.variable(variables.substr(variable, 1));
    }
    for (const Variable head : indices(variables)) {
        const std::uint32_t alternatives = random.one_in(25) ? 0 : 1 + random.below(shape.alternatives);
        for (std::uint32_t alternative = 0; alternative < alternatives; ++alternative) {
            Body body(random.one_in(7) ? 0 : 1 + random.below(shape.body_length));
            for (Symbol& symbol : body) {
                symbol = random.below(2 + terminal_weight) < 2
                             ? Symbol::variable(random.below(variables.size()))
                             : Symbol::terminal(builder.terminal(terminals.substr(random.below(terminals.size()), 1)));
            }
            builder.add_rule(head, body);
        }
    }
    return std::move(builder).build(0);
}

} // namespace cfg::test
