#include "server/topics/pumping/topic.hpp"

#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/topics/pumping/messages.hpp"
#include "server/topics/pumping/pumping.hpp"

namespace cfgls {
namespace {

Json pumping_json(const cfg::Grammar& grammar, const std::optional<cfg::Pumping>& split,
                  const std::optional<Membership>& word) {
    Json json = {
        {"member", split || (word && word->verdict.derives == true)}, {"split", nullptr}, {"pumped", Json::array()}};
    if (split) {
        json["split"]["variable"] = grammar.variable_name(split->variable);
        for (const std::uint32_t part : cfg::indices(split->parts)) {
            json["split"][std::string(1, std::string_view("uvxyz")[part])] = word_json(grammar, split->parts.at(part));
        }
        for (std::uint32_t times = 0; times < pumped_words; ++times) {
            json["pumped"].push_back(word_json(grammar, split->pumped(times)));
        }
    }
    return json;
}

ExitStatus answer_pump(const Question& question) {
    const std::shared_ptr<const Snapshot> snapshot = question.grammar(question.operands[0]);
    const cfg::Grammar& grammar = snapshot->grammar();
    cfg::Budget budget = question.answer_budget();
    std::optional<Membership> word;
    if (question.operands.size() > 1) {
        try {
            word = WordChecker({grammar}).check(question.operands[1], {trees_for_pumping}, budget, question.say);
        } catch (const BadInput& bad) {
            throw located_failure(question, "WORD", question.operands[1], bad);
        }
    }
    const std::optional<cfg::Pumping> split =
        word ? pump_trees(grammar, word->trees) : pump_short_word(grammar, budget);
    question.give([&] { return pumping_json(grammar, split, word); },
                  [&] { return pumping_page(snapshot->text(), split, word ? &*word : nullptr, budget, question.say); });
    return ExitStatus::answered;
}

} // namespace

Topic pump_topic() {
    return {.name = "pump",
            .answer = answer_pump,
            .usage = Usage{Group::question, "FILE [WORD]", msg::pump_summary, {format_option}, msg::pump_details},
            .exercises = one_exercise("pumping", msg::pumping_title)};
}

} // namespace cfgls
