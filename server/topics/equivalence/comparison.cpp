#include "server/topics/equivalence/comparison.hpp"

#include "server/question/typed_input.hpp"
#include "server/render/messages.hpp"
#include "server/topics/equivalence/messages.hpp"

namespace cfgls {

std::string_view proof_name(cfg::EquivalenceProof proof) {
    constexpr std::array<std::string_view, 5> names = {"same-rules", "same-normal-form", "finite", "regular", "ll1"};
    return names.at(static_cast<std::size_t>(proof));
}

std::string explain_proof(cfg::EquivalenceProof proof, const Wording& say) {
    constexpr std::array clauses = {msg::by_same_rules, msg::by_same_normal_form, msg::by_finite, msg::by_regular,
                                    msg::by_ll1};
    return say(clauses.at(static_cast<std::size_t>(proof)));
}

Text comparison_sentences(const NamedGrammar& left, const NamedGrammar& right, const cfg::Comparison& comparison,
                          const Wording& say) {
    if (const auto* difference = std::get_if<cfg::Difference>(&comparison)) {
        const NamedGrammar& owner = difference->side == cfg::Side::left ? left : right;
        const NamedGrammar& other = difference->side == cfg::Side::left ? right : left;
        return fill(say, msg::languages_differ,
                    {word_formula(owner.grammar, difference->word), owner.name, other.name}) +
               (difference->shortest ? " " + say(msg::difference_is_shortest) : "");
    }
    if (const auto* proof = std::get_if<cfg::EquivalenceProof>(&comparison)) {
        return say(msg::languages_are_equal, explain_proof(*proof, say));
    }
    const std::optional<cfg::Length> length = std::get<cfg::UndecidedEquivalence>(comparison).checked_length;
    return say(msg::equality_unknown) + (length ? " " + say(msg::equal_up_to, *length) : "");
}

Text comparison_mark(const cfg::Grammar& reference, const cfg::Grammar& answer, const cfg::Comparison& comparison,
                     const Wording& say) {
    if (const auto* difference = std::get_if<cfg::Difference>(&comparison)) {
        const bool is_missing = difference->side == cfg::Side::left;
        return fill(say, is_missing ? msg::lacks_word : msg::has_extra_word,
                    {word_formula(is_missing ? reference : answer, difference->word)});
    }
    if (const auto* proof = std::get_if<cfg::EquivalenceProof>(&comparison)) {
        return say(msg::verdict_equivalent, explain_proof(*proof, say));
    }
    const std::optional<cfg::Length> length = std::get<cfg::UndecidedEquivalence>(comparison).checked_length;
    return length ? say(msg::same_words_up_to, *length) : say(msg::undecided);
}

} // namespace cfgls
