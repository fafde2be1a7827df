#include "server/topics/words/word_list.hpp"

#include "grammar_core/hierarchy/rewriting.hpp"
#include "grammar_core/parsing/random_words.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/render/formulas.hpp"
#include "server/render/messages.hpp"
#include "server/render/refusal.hpp"
#include "server/topics/words/messages.hpp"

namespace cfgls {
namespace {

constexpr std::size_t few_words = 20;

cfg::Word word_of_entry(const cfg::Body& entry) {
    cfg::Word word(entry.size());
    std::transform(entry.begin(), entry.end(), word.begin(), [](cfg::Symbol symbol) { return symbol.index(); });
    return word;
}

std::vector<cfg::Body> entries_of(std::vector<cfg::Word> words) {
    std::vector<cfg::Body> entries;
    entries.reserve(words.size());
    for (cfg::Word& word : words) {
        std::transform(word.begin(), word.end(), entries.emplace_back(word.size()).begin(), cfg::Symbol::terminal);
        word = cfg::Word();
    }
    return entries;
}

std::vector<cfg::Word> in_dictionary_order(std::vector<cfg::Word> words, const cfg::Grammar& grammar) {
    const auto by_name = [&](cfg::Terminal a, cfg::Terminal b) {
        return grammar.terminal_name(a) < grammar.terminal_name(b);
    };
    std::sort(words.begin(), words.end(), [&](const cfg::Word& a, const cfg::Word& b) {
        return a.size() != b.size() ? a.size() < b.size()
                                    : std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(), by_name);
    });
    return words;
}

std::vector<cfg::Word> sample_words(const cfg::Grammar& grammar, const cfg::WordLimits& limits, std::uint32_t seed,
                                    cfg::Budget& budget) {
    // Drawing cannot tell that it has seen every word.
    constexpr std::size_t patience = 1000;
    cfg::RandomWords source(grammar, grammar.start(), limits.max_length, seed, budget);
    std::set<cfg::Word> words;
    for (std::size_t repeats = 0; words.size() < limits.max_count && repeats < patience;) {
        const std::optional<cfg::Word> word = source.next(budget);
        const bool is_new = word && words.insert(*word).second;
        budget.allocate(is_new ? 64 + 3 * word->size() * sizeof(cfg::Terminal) : 0);
        repeats = is_new ? 0 : repeats + 1;
    }
    return in_dictionary_order({words.begin(), words.end()}, grammar);
}

std::vector<std::string> remarks_on_list(const WordRequest& request, const WordList& list, const Wording& say) {
    constexpr std::array sizes = {msg::language_is_empty, msg::language_is_finite, msg::language_is_infinite};
    std::vector<std::string> remarks;
    if (list.size && !request.forms) {
        remarks.push_back(say(sizes.at(static_cast<std::size_t>(*list.size))));
    }
    if (list.entries.empty() && list.max_length && !list.is_cut && !list.form_bound &&
        list.size != cfg::LanguageSize::empty) {
        remarks.push_back(say(msg::none_so_short, *list.max_length));
    }
    if (request.random_seed && !list.entries.empty()) {
        remarks.push_back(say(msg::list_is_random, *request.random_seed));
    }
    if (list.is_cut) {
        remarks.push_back(say(msg::list_is_cut, list.entries.size()));
    }
    if (!request.max_length && list.max_length && !list.is_cut && !list.entries.empty()) {
        remarks.push_back(say(msg::list_goes_up_to, *list.max_length));
    }
    if (list.form_bound) {
        remarks.push_back(say(msg::list_may_lack, *list.form_bound));
    }
    return remarks;
}

} // namespace

WordList list_words(const AnyGrammar& rules, const WordRequest& request, cfg::Budget& budget, const Wording& say) {
    constexpr cfg::Length usual_length = 9;
    constexpr cfg::Length usual_spread = 20;
    const cfg::Grammar& grammar = rules.grammar;
    const bool wants_all = request.max_length && !request.count && !request.random_seed;
    const std::size_t count =
        std::min(request.count.value_or(wants_all ? max_listed_words : few_words), max_listed_words);
    WordList list{.max_length = request.max_length};
    // One more shows whether the list goes on.
    const cfg::WordLimits limits{std::min(request.max_length.value_or(cfg::too_long), cfg::too_long - 1), count + 1};
    if (rules.general != nullptr) {
        list.max_length = request.max_length ? limits.max_length : usual_length;
        cfg::RewrittenWords found = cfg::words_by_rewriting(*rules.general, *list.max_length, budget);
        list.entries = entries_of(in_dictionary_order(std::move(found.words), grammar));
        list.form_bound = found.form_bound;
    } else if (request.forms) {
        list.entries = cfg::sentential_forms(grammar, limits, budget, *request.forms);
    } else if (request.random_seed) {
        const cfg::Length shortest = cfg::ShortestWords(grammar).length(rules.start());
        const cfg::Length longest =
            request.max_length ? limits.max_length : std::min(shortest, cfg::too_long) + usual_spread;
        list.entries = entries_of(sample_words(grammar, {longest, count}, *request.random_seed, budget));
    } else {
        list.entries = entries_of(cfg::first_words(grammar, grammar.start(), limits, budget));
    }
    list.is_cut = list.entries.size() > count;
    if (list.is_cut && count == max_listed_words && request.count != count) {
        throw Refusal(say(msg::too_many_words, max_listed_words));
    }
    list.entries.resize(std::min(list.entries.size(), count));
    if (rules.general == nullptr) {
        list.size = cfg::language_size(grammar, grammar.start(), budget);
    }
    return list;
}

std::string entry_text(const GrammarText& text, const WordRequest& request, const cfg::Body& entry) {
    return request.forms ? text.form(entry) : text.word(word_of_entry(entry));
}

Page word_list_page(const GrammarText& text, const WordRequest& request, const WordList& list, const Wording& say) {
    constexpr std::size_t row_width = 70;
    const std::vector<std::string> remarks = remarks_on_list(request, list, say);
    Page page;
    if (!remarks.empty()) {
        page.add(Paragraph{join(remarks, " ")});
    }
    const Formulas formulas(text);
    Table table{{{say(msg::length_column), say(request.forms ? msg::forms_column : msg::words_column)}}};
    std::size_t width = 0;
    for (const std::uint32_t index : cfg::indices(list.entries)) {
        const cfg::Body& entry = list.entries[index];
        const Text shown = request.forms ? formulas.form(entry) : formulas.word(word_of_entry(entry));
        const std::size_t added = cfg::display_width(shown.plain()) + 3;
        const bool is_first = index == 0 || list.entries[index - 1].size() != entry.size();
        if (is_first || width + added > row_width) {
            table.rows.push_back({is_first ? std::to_string(entry.size()) : "", shown});
            width = 0;
        } else {
            // A comma may be a terminal.
            table.rows.back().back() +=
                (text.grammar().terminal_names().contains(",") ? formula(" | ") : Text(", ")) + shown;
        }
        width += added;
    }
    if (!list.entries.empty()) {
        page.add(std::move(table));
    }
    return page;
}

} // namespace cfgls
