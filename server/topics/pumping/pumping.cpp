#include "server/topics/pumping/pumping.hpp"

#include "grammar_core/parsing/words.hpp"
#include "server/question/typed_input.hpp"
#include "server/topics/pumping/messages.hpp"

namespace cfgls {
namespace {

Text why_no_split(const cfg::Grammar& grammar, const Membership* word, cfg::Budget& budget, const Wording& say) {
    if (word != nullptr && word->verdict.derives != true) {
        return membership_sentences({grammar}, *word, say);
    }
    if (word == nullptr || cfg::language_size(grammar, grammar.start(), budget) != cfg::LanguageSize::infinite) {
        return say(msg::pumping_finite);
    }
    const cfg::Length bound = cfg::longest_word_without_pumping(grammar);
    return fill(say, msg::pumping_too_short, {pieces_formula(word->typed.pieces, grammar.terminal_names())}) +
           (bound < cfg::too_long ? " " + say(msg::pumping_bound, bound) : "");
}

} // namespace

std::optional<cfg::Pumping> pump_trees(const cfg::Grammar& grammar, const std::vector<cfg::Tree>& trees) {
    for (const cfg::Tree& tree : trees) {
        if (std::optional<cfg::Pumping> split = cfg::find_pumping(grammar, tree)) {
            return split;
        }
    }
    return std::nullopt;
}

std::optional<cfg::Pumping> pump_short_word(const cfg::Grammar& grammar, cfg::Budget& budget) {
    constexpr std::size_t words_of_each_length = 20;
    if (cfg::language_size(grammar, grammar.start(), budget) != cfg::LanguageSize::infinite) {
        return std::nullopt;
    }
    const cfg::EarleyParser parser(grammar);
    cfg::WordEnumerator words(grammar, grammar.start(), budget);
    std::optional<cfg::Pumping> split;
    while (!split) {
        if (words.next_length() >= cfg::too_long) {
            throw cfg::Exhausted(cfg::Resource::result_size);
        }
        const std::size_t count = words.advance(words_of_each_length);
        for (std::size_t index = 0; index < count && !split; ++index) {
            split =
                pump_trees(grammar, parser.parse(words.word(index), budget).forest.trees(trees_for_pumping, budget));
        }
    }
    return split;
}

Page pumping_page(const GrammarText& text, const std::optional<cfg::Pumping>& split, const Membership* word,
                  cfg::Budget& budget, const Wording& say) {
    const cfg::Grammar& grammar = text.grammar();
    if (!split) {
        return {{}, {Paragraph{why_no_split(grammar, word, budget, say)}}};
    }
    const Formulas formulas(text);
    const Text variable = formulas.variable(split->variable);
    const Text derives(" ⇒* ", " \\Rightarrow^* ");
    const auto part = [&](std::size_t index) { return word_formula(grammar, split->parts.at(index)); };
    const auto around = [&](std::size_t before, std::size_t after) {
        const Text space(" ", "\\,");
        return (split->parts.at(before).empty() ? Text() : part(before) + space) + variable +
               (split->parts.at(after).empty() ? Text() : space + part(after));
    };
    std::vector<Text> parts;
    for (const std::uint32_t index : cfg::indices(split->parts)) {
        parts.push_back(formula(std::string(1, std::string_view("uvxyz")[index]) + " = ") + part(index));
    }
    Table words{{{formula("i"), formula("u vⁱ x yⁱ z")}}};
    for (std::uint32_t times = 0; times < pumped_words; ++times) {
        words.rows.push_back({std::to_string(times), word_formula(grammar, split->pumped(times))});
    }
    Page page;
    page.add(Paragraph{fill(say, msg::pumping_found, {word_formula(grammar, split->pumped(1)), variable})});
    page.add(List{{formulas.variable(grammar.start()) + derives + around(0, 4), variable + derives + around(1, 3),
                   variable + derives + part(2)}});
    page.add(Paragraph{fill(say, msg::pumping_parts, {formula("u v x y z")})});
    page.add(List{parts});
    page.add(Paragraph{fill(say, msg::pumping_words, {words.rows[0][1]})});
    page.add(std::move(words));
    return page;
}

} // namespace cfgls
