// The words that `%accept` and `%reject` name, parsed step by step.
#include "server/topics/membership/topic.hpp"

#include "server/document/written_claims.hpp"
#include "server/question/typed_input.hpp"
#include "server/topics/membership/membership.hpp"
#include "server/topics/membership/messages.hpp"
#include "server/topics/membership/parser_steps.hpp"

namespace cfgls {
namespace {

std::vector<std::string> claimed_words(const Snapshot& snapshot) {
    constexpr std::size_t most_words = 10;
    std::vector<std::string> words;
    for (WrittenClaim& claim : written_claims(snapshot.reading())) {
        if ((claim.kind == cfg::DirectiveKind::accept || claim.kind == cfg::DirectiveKind::reject) &&
            words.size() < most_words) {
            words.push_back(std::move(claim.text));
        }
    }
    return words;
}

Page claimed_words_page(const Snapshot& snapshot, cfg::Budget& budget, const Wording& say) {
    const AnyGrammar rules = snapshot.rules();
    const WordChecker checker(rules);
    const Formulas formulas(snapshot.text());
    Page page;
    for (const std::string& word : claimed_words(snapshot)) {
        const Membership answer = checker.check(word, {.count = true}, budget, say);
        const Page part = membership_page(rules, formulas, answer, say);
        page.add(Heading{pieces_formula(answer.typed.pieces, rules.grammar.terminal_names())});
        page.blocks.insert(page.blocks.end(), part.blocks.begin(), part.blocks.end());
        page.latex_preamble.insert(part.latex_preamble.begin(), part.latex_preamble.end());
        if (rules.general == nullptr) {
            add_parser_steps(page, snapshot.text(), answer.typed, budget, say);
        }
    }
    return page;
}

ExitStatus answer_claimed_words(const Question& question) {
    cfg::Budget budget = question.answer_budget();
    question.show(claimed_words_page(*question.grammar(question.operands[0]), budget, question.say));
    return ExitStatus::answered;
}

std::vector<Exercise> claimed_words_exercises(const Snapshot& snapshot, const Wording& say) {
    if (claimed_words(snapshot).empty()) {
        return {};
    }
    return {{"parse", say(msg::claimed_words_title)}};
}

} // namespace

Topic claimed_words_topic() {
    return {.name = "claimed words",
            .needs = Needs::any_type,
            .answer = answer_claimed_words,
            .exercises = claimed_words_exercises};
}

} // namespace cfgls
