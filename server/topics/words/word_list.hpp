// Some words of a language, or some of its sentential forms.
#pragma once

#include "grammar_core/parsing/sentential_forms.hpp"
#include "server/document/any_grammar.hpp"
#include "server/render/grammar_text.hpp"
#include "server/render/page.hpp"

namespace cfgls {

inline constexpr std::size_t max_listed_words = 1'000'000;

struct WordRequest {
    /// With neither limit, the first few are listed.
    std::optional<cfg::Length> max_length{};
    std::optional<std::size_t> count{};
    // These two are for context-free grammars.
    std::optional<std::uint32_t> random_seed{};
    std::optional<cfg::FormSymbols> forms{};
};

struct WordList {
    /// Shortest first, without repeats.
    std::vector<cfg::Body> entries{};
    /// Known for a context-free grammar.
    std::optional<cfg::LanguageSize> size{};
    /// The longest that was asked for.
    std::optional<cfg::Length> max_length{};
    /// More would have come, but for the count.
    bool is_cut = false;
    /// See cfg::RewrittenWords.
    std::optional<cfg::Length> form_bound{};
};

/// Throws Refusal past `max_listed_words`.
WordList list_words(const AnyGrammar& rules, const WordRequest& request, cfg::Budget& budget, const Wording& say);

/// An entry of the list, so that it reads back as a word or a form.
std::string entry_text(const GrammarText& text, const WordRequest& request, const cfg::Body& entry);

Page word_list_page(const GrammarText& text, const WordRequest& request, const WordList& list, const Wording& say);

} // namespace cfgls
