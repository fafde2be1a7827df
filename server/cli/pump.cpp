#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/features/course/pumping.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/course_commands.hpp"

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

ExitStatus run_pump(const Invocation& call) {
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[0], call.say);
    const cfg::Grammar& grammar = snapshot->grammar();
    cfg::Budget budget = answer_budget(call);
    std::optional<Membership> word;
    if (call.operands.size() > 1) {
        try {
            word = WordChecker({grammar}).check(call.operands[1], {trees_for_pumping}, budget, call.say);
        } catch (const BadInput& bad) {
            throw located_failure(call, "WORD", call.operands[1], bad);
        }
    }
    const std::optional<cfg::Pumping> split =
        word ? pump_trees(grammar, word->trees) : pump_short_word(grammar, budget);
    if (call.wants_json()) {
        print_json(pumping_json(grammar, split, word));
    } else {
        print(render(pumping_page(snapshot->text(), split, word ? &*word : nullptr, budget, call.say), call.format()));
    }
    return ExitStatus::answered;
}

} // namespace

Command pump_command() {
    return {"pump", Group::question, "FILE [WORD]", msg::pump_summary, {format_option}, run_pump, msg::pump_details};
}

} // namespace cfgls
