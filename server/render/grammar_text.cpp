#include "server/render/grammar_text.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"

#include <algorithm>

namespace cfgls {
namespace {

constexpr Message the_end_of_input{"the end of input", "la fin du mot"};
constexpr std::size_t longest_form = 200;

cfg::Style for_prose(cfg::Style style) {
    style.epsilon = "ε";
    if (std::exchange(style.is_latex, false)) {
        style.typed_variables.clear();
        style.typed_terminals.clear();
    }
    return style;
}

std::string unused_sign(const cfg::Grammar& grammar) {
    std::string sign = grammar.terminal_names().contains("$") ? "⊣" : "$";
    while (grammar.terminal_names().contains(sign)) {
        sign += "⊣";
    }
    return sign;
}

} // namespace

GrammarText::GrammarText(const cfg::Grammar& grammar, cfg::Style style, const cfg::Notation& declared,
                         const cfg::Reading* operators)
    : grammar_(grammar), style_(for_prose(std::move(style))), writer_(grammar, style_, declared),
      glues_words_(std::all_of(
          grammar.terminal_names().begin(), grammar.terminal_names().end(),
          [](const std::string& name) { return cfg::Spelling(name).size() == 1 && !cfg::needs_quotes(name); })),
      end_marker_(unused_sign(grammar)), operators_(operators) {}

std::string GrammarText::rule(cfg::RuleId rule) const {
    const cfg::BodyView body = grammar_.body(rule);
    return shorten(variable(grammar_.head(rule)) + " → " + form(body.first(std::min(body.size(), longest_form))),
                   longest_form);
}

std::string GrammarText::word(const cfg::Word& word) const {
    std::string text;
    for (const cfg::Terminal terminal : word) {
        const std::string& name = grammar_.terminal_name(terminal);
        text.append(text.empty() || glues_words_ ? "" : " ")
            .append(name != ";" && cfg::needs_quotes(name) ? cfg::quote(name) : name);
    }
    return word.empty() ? "ε" : text;
}

std::string GrammarText::lookahead(cfg::Terminal terminal, const Wording& say) const {
    return terminal == cfg::end_of_input ? say(the_end_of_input) : cfg::quote(grammar_.terminal_name(terminal));
}

std::string GrammarText::member(cfg::Terminal terminal) const {
    if (terminal == cfg::end_of_input) {
        return end_marker_;
    }
    const std::string& name = grammar_.terminal_name(terminal);
    return cfg::needs_quotes(name) || name.find_first_of(",{}") != std::string::npos ? cfg::quote(name) : name;
}

std::string GrammarText::set(const cfg::TerminalSet& terminals, std::size_t at_most) const {
    std::vector<std::string> members;
    for (const cfg::Terminal terminal : sorted_by_name(grammar_, terminals)) {
        if (members.size() == at_most) {
            members.emplace_back("…");
            break;
        }
        members.push_back(member(terminal));
    }
    return members.empty() ? "∅" : "{" + join(members, ", ") + "}";
}

std::string GrammarText::bracketing(const cfg::Tree& tree) const {
    const bool has_square = grammar_.terminal_names().contains("[") || grammar_.terminal_names().contains("]");
    const std::string_view opening = has_square ? "⟦" : "[";
    const std::string_view closing = has_square ? "⟧" : "]";
    struct Open {
        cfg::BodyView rest;
        bool is_bracketed;
    };
    std::vector<Open> open{{grammar_.body(tree.front()), false}};
    std::size_t next = 1;
    bool below_fork = open.back().rest.size() > 1;
    std::string text;
    bool needs_space = false;
    while (!open.empty()) {
        if (open.back().rest.empty()) {
            text += open.back().is_bracketed ? closing : "";
            open.pop_back();
            continue;
        }
        const cfg::Symbol symbol = open.back().rest.front();
        open.back().rest = open.back().rest.subspan(1);
        const std::string_view space = needs_space && !glues_words_ ? " " : "";
        if (symbol.is_terminal()) {
            text.append(space).append(word({symbol.index()}));
            needs_space = true;
            continue;
        }
        // The outermost pair would say nothing.
        const cfg::BodyView body = grammar_.body(tree[next++]);
        open.push_back({body, body.size() > 1 && std::exchange(below_fork, true)});
        if (open.back().is_bracketed) {
            text.append(space).append(opening);
            needs_space = false;
        }
    }
    return text.empty() ? "ε" : text;
}

std::vector<DerivationStep> shown_steps(const cfg::Grammar& grammar, const cfg::Tree& tree, std::uint32_t focus) {
    constexpr std::size_t most_steps = 24;
    constexpr std::size_t steps_after_focus = 4;
    std::vector<DerivationStep> steps;
    cfg::LeftmostDerivation derivation(grammar, grammar.head(tree.front()));
    bool skipped = false;
    for (const std::uint32_t step : cfg::indices(tree)) {
        derivation.apply(tree[step]);
        const bool is_shown = tree.size() <= most_steps || step + 1 == tree.size() ||
                              (step + 1 >= focus && step <= focus + steps_after_focus);
        if (is_shown) {
            steps.push_back({skipped, derivation.form()});
        }
        skipped = !is_shown;
    }
    return steps;
}

std::vector<cfg::Terminal> all_lookaheads(const cfg::Grammar& grammar) {
    cfg::TerminalSet all;
    for (const cfg::Terminal terminal : grammar.terminals()) {
        all.insert(terminal);
    }
    all.insert(cfg::end_of_input);
    return sorted_by_name(grammar, all);
}

std::vector<cfg::Terminal> sorted_by_name(const cfg::Grammar& grammar, const cfg::TerminalSet& terminals) {
    std::vector<cfg::Terminal> sorted = terminals.members();
    std::sort(sorted.begin(), sorted.end() - (terminals.contains(cfg::end_of_input) ? 1 : 0),
              [&](cfg::Terminal a, cfg::Terminal b) { return grammar.terminal_name(a) < grammar.terminal_name(b); });
    return sorted;
}

std::vector<std::string> terminal_names(const cfg::Grammar& grammar, const cfg::Word& word) {
    std::vector<std::string> names(word.size());
    std::transform(word.begin(), word.end(), names.begin(),
                   [&](cfg::Terminal terminal) { return grammar.terminal_name(terminal); });
    return names;
}

} // namespace cfgls
