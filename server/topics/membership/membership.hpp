// Whether a word is in the language, and the evidence in words.
#pragma once

#include "grammar_core/hierarchy/rewriting.hpp"
#include "grammar_core/notation/words/word_splitter.hpp"
#include "grammar_core/parsing/earley.hpp"
#include "server/document/any_grammar.hpp"
#include "server/render/formulas.hpp"

namespace cfgls {

struct Membership {
    cfg::WordSplit typed{};
    /// For a context-free grammar only `derives` is set: the trees are the evidence.
    cfg::RewritingVerdict verdict{};
    std::optional<cfg::Rejection> rejection{};
    /// Absent if the trees were not counted.
    std::optional<cfg::TreeCount> count{};
    std::vector<cfg::Tree> trees{};
};

/// Prepared once for any number of words. What `rules` refers to must outlive it.
class WordChecker {
public:
    struct Wanted {
        std::size_t trees = 1;
        bool count = false;
    };

    explicit WordChecker(const AnyGrammar& rules)
        : rules_(rules), splitter_(rules.grammar.terminal_names()), parser_(rules.grammar) {}

    /// Throws BadInput or Exhausted. If only the count is out of reach, it answers without it.
    Membership check(std::string_view text, Wanted wanted, cfg::Budget& budget, const Wording& say) const;

private:
    void parse(Membership& answer, Wanted wanted, cfg::Budget& budget) const;

    AnyGrammar rules_;
    cfg::WordSplitter splitter_;
    cfg::EarleyParser parser_;
};

/// Where a word fails, and what was expected there. `terminals` name what the rejection numbers.
Text explain_rejection(const cfg::WordSplit& typed, const cfg::Rejection& rejection, const cfg::NameTable& terminals,
                       const Wording& say);

/// The verdict, then the number of trees or the reason for a rejection.
Text membership_sentences(const AnyGrammar& rules, const Membership& answer, const Wording& say);
/// The leftmost derivation of the first tree, or the derivation that was found. The word must be in the language.
cfg::Derivation derivation_of(const AnyGrammar& rules, const Membership& answer);

/// The sentences, and each tree with its two derivations.
Page membership_page(const AnyGrammar& rules, const Formulas& formulas, const Membership& answer, const Wording& say);

} // namespace cfgls
