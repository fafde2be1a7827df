// Symbols, rules, words and derivations as they appear in a sentence.
#pragma once

#include "grammar_core/edit/style.hpp"
#include "grammar_core/model/terminal_set.hpp"
#include "grammar_core/model/tree.hpp"
#include "server/render/wording.hpp"

namespace cfgls {

class GrammarText {
public:
    /// Follows the file's style, LaTeX markup aside. The grammar must outlive this object.
    /// With `operators`, which must too, its helpers are named by their operators.
    GrammarText(const cfg::Grammar& grammar, cfg::Style style, const cfg::Notation& declared,
                const cfg::Reading* operators = nullptr);

    bool has_operators() const { return operators_ != nullptr; }
    bool is_operator(cfg::Variable variable) const {
        return has_operators() && operators_->helper(variable) != nullptr;
    }

    const cfg::Grammar& grammar() const { return grammar_; }
    const cfg::Style& style() const { return style_; }

    const std::string& variable(cfg::Variable variable) const { return writer_.text(cfg::Symbol::variable(variable)); }
    std::string form(cfg::BodyView form) const { return writer_.text(form); }
    /// "S → aSb", cut short if it is very long.
    std::string rule(cfg::RuleId rule) const;
    /// Glued if every terminal of the grammar is one character, else with spaces. "ε" when empty.
    std::string word(const cfg::Word& word) const;

    /// In quotes, or "the end of input".
    std::string lookahead(cfg::Terminal terminal, const Wording& say) const;
    /// A member of a set: bare where that is clear. The end of input is `end_marker`.
    std::string member(cfg::Terminal terminal) const;
    /// "{a, b, $}", sorted by name. Past `at_most` members it ends in "…".
    std::string set(const cfg::TerminalSet& terminals, std::size_t at_most = cfg::none) const;
    /// "$", or another sign if the grammar has that terminal.
    const std::string& end_marker() const { return end_marker_; }

    /// The word with brackets around each subtree of several symbols: "[a+a]+a".
    std::string bracketing(const cfg::Tree& tree) const;

private:
    const cfg::Grammar& grammar_;
    cfg::Style style_;
    cfg::SymbolWriter writer_;
    bool glues_words_;
    std::string end_marker_;
    const cfg::Reading* operators_;
};

struct DerivationStep {
    /// Steps were left out before this one.
    bool follows_gap = false;
    cfg::Body form;
};

/// The forms of a leftmost derivation. Of a long one, only its end and the steps around `focus`.
std::vector<DerivationStep> shown_steps(const cfg::Grammar& grammar, const cfg::Tree& tree, std::uint32_t focus);

/// Every terminal by name, then the end of input: the columns of a parser's table.
std::vector<cfg::Terminal> all_lookaheads(const cfg::Grammar& grammar);

/// Sorted by name, with the end of input last.
std::vector<cfg::Terminal> sorted_by_name(const cfg::Grammar& grammar, const cfg::TerminalSet& terminals);

std::vector<std::string> terminal_names(const cfg::Grammar& grammar, const cfg::Word& word);

} // namespace cfgls
