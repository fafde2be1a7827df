// A grammar's symbols, rules and sets as formulas for a Page.
#pragma once

#include "server/render/grammar_text.hpp"
#include "server/render/page.hpp"

namespace cfgls {

class Formulas {
public:
    /// The GrammarText must outlive this object.
    explicit Formulas(const GrammarText& text);

    Text variable(cfg::Variable variable) const { return {text_.variable(variable), variables_[variable]}; }
    Text form(cfg::BodyView form) const { return {text_.form(form), latex_form(form)}; }
    Text rule(cfg::RuleId rule) const;
    Text word(const cfg::Word& word) const;
    /// "S ⇒ aSb ⇒ ab". A long one shows its end and the steps around `focus`.
    /// In the plain text, each form is cut to `longest_form` bytes.
    Text leftmost_derivation(const cfg::Tree& tree, std::uint32_t focus = 0,
                             std::size_t longest_form = cfg::none) const;
    /// A terminal as a member of a set, or the end of input.
    Text member(cfg::Terminal terminal) const;
    Text set(const cfg::TerminalSet& terminals, std::size_t at_most = cfg::none) const;
    /// In the order of the grammar.
    Text variable_set(std::vector<cfg::Variable> variables) const;

    /// All the rules, one variable to a line. Without operators, the plain text reads back as this grammar. May throw
    /// cfg::Unwritable.
    Display rules() const;

private:
    std::string latex_form(cfg::BodyView form) const;

    const GrammarText& text_;
    const cfg::Grammar& grammar_;
    std::vector<std::string> variables_;
    std::vector<std::string> terminals_;
    /// Between two symbols: next to nothing if each is one character.
    std::string gap_;
};

/// For a variable that is known only by its name.
Text variable_formula(const std::string& name);

} // namespace cfgls
