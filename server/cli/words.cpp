#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/features/questions/word_list.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/question_commands.hpp"
#include "server/render/messages/questions.hpp"

namespace cfgls {
namespace {

WordRequest word_request(const Invocation& call) {
    forbid_together(call, "--forms", {"--random", "--seed"});
    forbid_together(call, "--variables-only", {"--random", "--seed"});
    forbid_together(call, "--plain", {"--json", "--format"});
    WordRequest request{.count = call.count("--count")};
    if (const std::optional<std::size_t> length = call.count("--max-length")) {
        request.max_length = static_cast<cfg::Length>(*length);
    }
    if (call.has("--random") || call.has("--seed")) {
        request.random_seed = static_cast<std::uint32_t>(call.count("--seed").value_or(1));
    }
    if (call.has("--forms") || call.has("--variables-only")) {
        request.forms = call.has("--variables-only") ? cfg::FormSymbols::variables_only : cfg::FormSymbols::all;
    }
    return request;
}

/// One entry at a time, since a million of them would fill the memory as JSON values.
void print_list_json(const cfg::Grammar& grammar, const WordRequest& request, const WordList& list) {
    constexpr std::array sizes = {"empty", "finite", "infinite"};
    const Json facts = {{"language", list.size ? Json(sizes.at(static_cast<std::size_t>(*list.size))) : Json()},
                        {"complete", !list.is_cut && !list.form_bound && !request.random_seed}};
    print(request.forms ? R"({"forms":[)" : R"({"words":[)");
    for (const cfg::Body& entry : list.entries) {
        Json symbols = request.forms ? form_json(grammar, entry) : Json::array();
        for (std::size_t at = 0; !request.forms && at < entry.size(); ++at) {
            symbols.push_back(grammar.name(entry[at]));
        }
        print((&entry == list.entries.data() ? "" : ",") + symbols.dump());
    }
    print("]," + facts.dump().substr(1) + "\n");
}

ExitStatus run_words(const Invocation& call) {
    const WordRequest request = word_request(call);
    const std::unique_ptr<Snapshot> snapshot = load_grammar(
        call.operands[0], call.say, request.forms || request.random_seed ? Needs::context_free : Needs::any_type);
    const std::optional<cfg::GeneralGrammar> general = general_rules(snapshot->reading());
    cfg::Budget budget = answer_budget(call);
    const WordList list = list_words(any_grammar(snapshot->grammar(), general), request, budget, call.say);
    if (call.wants_json()) {
        print_list_json(snapshot->grammar(), request, list);
    } else if (call.has("--plain")) {
        for (const cfg::Body& entry : list.entries) {
            print(entry_text(snapshot->text(), request, entry) + "\n");
        }
        if (list.form_bound) {
            warn(call.say(msg::note, call.say(msg::list_may_lack, *list.form_bound)));
        }
    } else {
        print(render(word_list_page(snapshot->text(), request, list, call.say), call.format()));
    }
    return ExitStatus::answered;
}

} // namespace

Command words_command() {
    return {"words",
            Group::question,
            "FILE",
            msg::words_summary,
            {{"--max-length", "N", msg::max_length_help},
             {"--count", "N", msg::count_help},
             {"--random", "", msg::random_help},
             {"--seed", "N", msg::seed_help},
             {"--forms", "", msg::forms_help},
             {"--variables-only", "", msg::variables_only_help},
             {"--plain", "", msg::plain_help},
             format_option},
            run_words,
            msg::words_details};
}

} // namespace cfgls
