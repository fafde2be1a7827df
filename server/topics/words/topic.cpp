#include "server/topics/words/topic.hpp"

#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/topics/words/messages.hpp"
#include "server/topics/words/word_list.hpp"

namespace cfgls {
namespace {

WordRequest word_request(const Question& question) {
    forbid_together(question, "--forms", {"--random", "--seed"});
    forbid_together(question, "--variables-only", {"--random", "--seed"});
    forbid_together(question, "--plain", {"--json", "--format"});
    WordRequest request{.count = question.count("--count")};
    if (const std::optional<std::size_t> length = question.count("--max-length")) {
        request.max_length = static_cast<cfg::Length>(*length);
    }
    if (question.has("--random") || question.has("--seed")) {
        request.random_seed = static_cast<std::uint32_t>(question.count("--seed").value_or(1));
    }
    if (question.has("--forms") || question.has("--variables-only")) {
        request.forms = question.has("--variables-only") ? cfg::FormSymbols::variables_only : cfg::FormSymbols::all;
    }
    return request;
}

/// One entry at a time, since a million of them would fill the memory as JSON values.
void print_list_json(const Question& question, const cfg::Grammar& grammar, const WordRequest& request,
                     const WordList& list) {
    constexpr std::array sizes = {"empty", "finite", "infinite"};
    const Json facts = {{"language", list.size ? Json(sizes.at(static_cast<std::size_t>(*list.size))) : Json()},
                        {"complete", !list.is_cut && !list.form_bound && !request.random_seed}};
    question.print(request.forms ? R"({"forms":[)" : R"({"words":[)");
    for (const cfg::Body& entry : list.entries) {
        Json symbols = request.forms ? form_json(grammar, entry) : Json::array();
        for (std::size_t at = 0; !request.forms && at < entry.size(); ++at) {
            symbols.push_back(grammar.name(entry[at]));
        }
        question.print((&entry == list.entries.data() ? "" : ",") + symbols.dump());
    }
    question.print("]," + facts.dump().substr(1) + "\n");
}

panel::View words_section(const PanelQuestion& question) {
    constexpr std::size_t longest_word = 1000;
    constexpr std::size_t word_count = 20;
    const Snapshot& snapshot = question.snapshot;
    const Wording& say = question.say;
    const WordRequest request{.count = word_count};
    const WordList list = list_words(snapshot.rules(), request, question.budget, say);
    panel::View view;
    // The page's remarks say whether the language is finite and the list complete.
    for (Block& block : word_list_page(snapshot.text(), request, list, say).blocks) {
        if (std::holds_alternative<Paragraph>(block)) {
            view.add(std::move(block));
        }
    }
    panel::Words words;
    for (const cfg::Body& entry : list.entries) {
        if (entry.size() > longest_word) {
            view.add_text(say(msg::panel_long_words, longest_word));
            break;
        }
        words.words.push_back(entry_text(snapshot.text(), request, entry));
    }
    view.add(std::move(words));
    return view;
}

ExitStatus answer_words(const Question& question) {
    const WordRequest request = word_request(question);
    const std::shared_ptr<const Snapshot> snapshot = question.grammar(
        question.operands[0], request.forms || request.random_seed ? Needs::context_free : Needs::any_type);
    cfg::Budget budget = question.answer_budget();
    const WordList list = list_words(snapshot->rules(), request, budget, question.say);
    if (question.wants_json()) {
        print_list_json(question, snapshot->grammar(), request, list);
    } else if (question.has("--plain")) {
        for (const cfg::Body& entry : list.entries) {
            question.print(entry_text(snapshot->text(), request, entry) + "\n");
        }
        if (list.form_bound) {
            question.note(question.say(msg::list_may_lack, *list.form_bound));
        }
    } else {
        question.show(word_list_page(snapshot->text(), request, list, question.say));
    }
    return ExitStatus::answered;
}

} // namespace

Topic words_topic() {
    return {.name = "words",
            .needs = Needs::any_type,
            .answer = answer_words,
            .usage = Usage{Group::question,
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
                           msg::words_details},
            .exercises = one_exercise("words", msg::words_title, {{"--count", "50"}}),
            .sections = {{"words", msg::words_section_title, 50, words_section, Needs::any_type}}};
}

Topic sentential_forms_topic() {
    return {.name = "sentential forms",
            .answer = answer_words,
            .exercises = one_exercise("forms", msg::forms_title, {{"--forms", ""}, {"--count", "50"}})};
}

} // namespace cfgls
