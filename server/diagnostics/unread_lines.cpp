#include "server/diagnostics/unread_lines.hpp"

namespace cfgls {
namespace {

class HopefulRules {
public:
    explicit HopefulRules(const cfg::Reading& reading)
        : reading_(reading), notation_(with_all_variables(reading)), splitter_(notation_) {
        const cfg::Grammar& grammar = reading.grammar;
        for (const std::string& name : grammar.variable_names()) {
            builder_.variable(name);
        }
        for (const std::string& name : grammar.terminal_names()) {
            builder_.terminal(name);
        }
        for (const cfg::RuleId rule : grammar.rules()) {
            builder_.add_rule(grammar.head(rule), grammar.body(rule));
        }
    }

    /// With no known head, the line's variables count as used by the start.
    void add_line(std::uint32_t number, cfg::Variable head) {
        const cfg::Line& line = reading_.source.line(number);
        std::vector<cfg::Variable> named;
        for (const cfg::Token& token : line.tokens) {
            add_variables_in(token.kind, line.text_of(token), named);
        }
        if (head == cfg::none && !named.empty() && !line.starts_with(cfg::TokenKind::bar)) {
            head = named.front();
        }
        if (head != cfg::none) {
            builder_.add_rule(head, {});
        }
        for (const cfg::Variable variable : named) {
            builder_.add_rule(reading_.grammar.start(), cfg::Body{cfg::Symbol::variable(variable)});
        }
    }

    cfg::Grammar build() && { return std::move(builder_).build(reading_.grammar.start()); }

private:
    static cfg::Notation with_all_variables(const cfg::Reading& reading) {
        cfg::Notation notation = reading.notation;
        notation.variables = reading.grammar.variable_names();
        return notation;
    }

    void add_variables_in(cfg::TokenKind kind, std::string_view text, std::vector<cfg::Variable>& named) const {
        const auto add = [&](std::string_view name) {
            if (const cfg::Variable variable = reading_.grammar.variable_names().find(name); variable != cfg::none) {
                named.push_back(variable);
            }
        };
        if (kind == cfg::TokenKind::bracketed) {
            add(cfg::whole_name(kind, text));
        }
        // An open quote swallows the rest of its line, spaces included.
        while ((kind == cfg::TokenKind::text || kind == cfg::TokenKind::unclosed) && !text.empty()) {
            const std::size_t end = std::min(text.find_first_of(" \t|"), text.size());
            for (const cfg::Fragment& fragment :
                 end == 0 ? std::vector<cfg::Fragment>() : splitter_.split(text.substr(0, end))) {
                add(fragment.name);
            }
            text.remove_prefix(std::min(end + 1, text.size()));
        }
    }

    const cfg::Reading& reading_;
    cfg::Notation notation_;
    cfg::Splitter splitter_;
    cfg::GrammarBuilder builder_;
};

} // namespace

std::optional<cfg::Grammar> hopeful_grammar(const cfg::Reading& reading) {
    if (reading.problems.empty()) {
        return std::nullopt;
    }
    HopefulRules rules(reading);
    for (const std::uint32_t number : reading.unread_lines) {
        rules.add_line(number, cfg::none);
    }
    for (const cfg::WrittenRule& rule : reading.rules) {
        bool is_broken = false;
        for (const std::uint32_t alternative : rule.alternatives) {
            is_broken = is_broken || reading.alternatives[alternative].is_broken;
        }
        for (std::uint32_t number = rule.range.begin.line; is_broken && number <= rule.range.end.line; ++number) {
            rules.add_line(number, rule.head);
        }
    }
    return std::move(rules).build();
}

} // namespace cfgls
