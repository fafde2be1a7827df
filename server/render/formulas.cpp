#include "server/render/formulas.hpp"

#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/render/latex.hpp"

#include <algorithm>

namespace cfgls {

Formulas::Formulas(const GrammarText& text) : text_(text), grammar_(text.grammar()) {
    bool is_terse = true;
    cfg::NameTable looks;
    for (const std::string& name : grammar_.variable_names()) {
        looks.add(latex_variable(name));
    }
    for (const std::string& name : grammar_.variable_names()) {
        variables_.push_back(text.is_operator(cfg::size32(variables_))
                                 ? "\\texttt{" + latex_text(name) + "}"
                                 : latex_variable(name, looks.size() < grammar_.variables().size()));
        is_terse = is_terse && variables_.back().find('\\') == std::string::npos;
    }
    for (const std::string& name : grammar_.terminal_names()) {
        terminals_.push_back(latex_terminal(name));
        is_terse = is_terse && cfg::Spelling(name).size() == 1;
    }
    // A space is also where a line may break.
    gap_ = is_terse ? "\\," : "\\ \\allowbreak ";
}

std::string Formulas::latex_form(cfg::BodyView form) const {
    std::string latex;
    for (const cfg::Symbol symbol : form) {
        latex.append(latex.empty() ? "" : gap_)
            .append((symbol.is_variable() ? variables_ : terminals_)[symbol.index()]);
    }
    return form.empty() ? "\\varepsilon " : latex;
}

Text Formulas::rule(cfg::RuleId rule) const {
    return variable(grammar_.head(rule)) + formula(" → ") + form(grammar_.body(rule));
}

Text Formulas::word(const cfg::Word& word) const {
    cfg::Body symbols(word.size());
    std::transform(word.begin(), word.end(), symbols.begin(), cfg::Symbol::terminal);
    return {text_.word(word), latex_form(symbols)};
}

Text Formulas::leftmost_derivation(const cfg::Tree& tree, std::uint32_t focus, std::size_t longest_form) const {
    Text text = variable(grammar_.head(tree.front()));
    for (const DerivationStep& step : shown_steps(grammar_, tree, focus)) {
        text += (step.follows_gap ? Text(" ⇒* ", " \\Rightarrow^* ") : formula(" ⇒ ")) +
                Text(shorten(text_.form(step.form), longest_form), latex_form(step.form));
    }
    return text;
}

Text Formulas::member(cfg::Terminal terminal) const {
    return terminal == cfg::end_of_input ? formula(text_.end_marker())
                                         : Text(text_.member(terminal), terminals_[terminal]);
}

Text Formulas::set(const cfg::TerminalSet& terminals, std::size_t at_most) const {
    std::vector<Text> members;
    for (const cfg::Terminal terminal : sorted_by_name(grammar_, terminals)) {
        members.push_back(members.size() < at_most ? member(terminal) : formula("…"));
        if (members.size() > at_most) {
            break;
        }
    }
    return set_formula(members);
}

Text Formulas::variable_set(std::vector<cfg::Variable> variables) const {
    std::sort(variables.begin(), variables.end());
    std::vector<Text> members(variables.size());
    std::transform(variables.begin(), variables.end(), members.begin(),
                   [&](cfg::Variable member) { return variable(member); });
    return set_formula(members);
}

Display Formulas::rules() const {
    constexpr std::size_t line_width = 62;
    // TeX holds a whole environment in memory.
    constexpr std::size_t lines_in_environment = 200;
    std::vector<std::string> lines;
    std::string with_operators;
    std::size_t width = 0;
    for (const cfg::RuleId rule : grammar_.rules()) {
        const cfg::Variable head = grammar_.head(rule);
        if (text_.is_operator(head)) {
            continue;
        }
        const std::size_t added = cfg::display_width(text_.form(grammar_.body(rule))) + 3;
        const bool is_first = rule == grammar_.rules_of(head).front();
        if (is_first || width + added > line_width) {
            lines.push_back(is_first ? variables_[head] + " &\\to " : R"(&\mathrel{\phantom{\to}\llap{$\mid$}} )");
            width = cfg::display_width(text_.variable(head));
        } else {
            lines.back() += " \\mid ";
        }
        lines.back() += latex_form(grammar_.body(rule));
        width += added;
        if (text_.has_operators()) {
            with_operators += (is_first ? text_.variable(head) + " → " : " | ") + text_.form(grammar_.body(rule)) +
                              (rule == grammar_.rules_of(head).back() ? "\n" : "");
        }
    }
    std::string latex = lines.empty() ? "\\[ R = \\emptyset \\]\n" : "";
    for (std::span<const std::string> rest = lines; !rest.empty();) {
        const std::size_t count = std::min(rest.size(), lines_in_environment);
        latex += "\\begin{align*}\n" + join(rest.first(count), " \\\\\n") + "\n\\end{align*}\n";
        rest = rest.subspan(count);
    }
    if (text_.has_operators()) {
        return {with_operators, latex};
    }
    cfg::Style style = text_.style();
    style.shape = cfg::Style::Shape::one_line;
    style.line_start = style.line_end = "";
    style.before_arrow = style.after_arrow = " ";
    style.arrow = "→";
    style.bar = " | ";
    style.head_width = 0;
    return {cfg::print(grammar_, style).source.text(), latex, "cfg"};
}

Text variable_formula(const std::string& name) {
    return {cfg::is_plain_name(name) ? name : "<" + name + ">", latex_variable(name)};
}

} // namespace cfgls
