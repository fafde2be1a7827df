#include "server/topics/ambiguity/topic.hpp"

#include "server/render/grammar_json.hpp"
#include "server/render/tree_view.hpp"
#include "server/topics/ambiguity/messages.hpp"
#include "server/topics/ambiguity/verdict.hpp"

namespace cfgls {
namespace {

/// As text, because a tree may be deeper than the JSON library can write.
std::string verdict_json(const cfg::Grammar& grammar, const cfg::AmbiguityVerdict& verdict, const Wording& say) {
    if (verdict.kind == cfg::AmbiguityVerdict::Kind::unambiguous) {
        return Json{{"verdict", "unambiguous"},
                    {"reason", explain_proof(verdict.proof, say)},
                    {"proof", proof_name(verdict.proof)}}
            .dump();
    }
    if (verdict.kind == cfg::AmbiguityVerdict::Kind::unknown) {
        return Json{{"verdict", "unknown"},
                    {"checked_length", verdict.checked_length ? std::int64_t{*verdict.checked_length} : -1}}
            .dump();
    }
    constexpr std::array<std::string_view, 6> causes = {"associativity", "precedence", "dangling-else",
                                                        "empty-word",    "cycle",      "other"};
    const cfg::Witness& witness = verdict.witnesses.front();
    std::string text = Json{{"verdict", "ambiguous"},
                            {"word", word_json(grammar, witness.word)},
                            {"shortest", witness.shortest},
                            {"cause", causes.at(static_cast<std::size_t>(witness.cause))}}
                           .dump();
    text.pop_back();
    return text + R"(,"trees":[)" + tree_json_text(grammar, witness.trees[0]) + "," +
           tree_json_text(grammar, witness.trees[1]) + "]}";
}

cfg::AmbiguityVerdict search_ambiguity(const Question& question, const cfg::Grammar& grammar) {
    if (question.seconds() == 0) {
        return {};
    }
    cfg::Budget budget = question.search_budget();

    return cfg::decide_ambiguity(grammar, budget, {.progress = question.front.progress()});
}

void add_witness(panel::View& view, const Snapshot& snapshot, const cfg::Witness& witness, const Wording& say) {
    const std::vector<std::string> lines = explain_witness(snapshot.text(), witness, say);
    view.add_text(lines[0]);
    add_trees(view, snapshot.grammar(), witness.trees, say);
    view.add(List{{lines[1], lines[2]}});
    view.add_text(join(std::span(lines).subspan(3), " "));
}

panel::View ambiguity_section(const PanelQuestion& question) {
    const Snapshot& snapshot = question.snapshot;
    const Wording& say = question.say;
    const std::optional<cfg::AmbiguityVerdict>& verdict = question.ambiguity;
    panel::View view;
    if (!verdict) {
        view.is_pending = question.is_searching;
        view.add_text(say(question.is_searching ? msg::panel_searching : msg::panel_search_is_off));
        return view;
    }
    if (verdict->witnesses.empty()) {
        view.add(ambiguity_page(snapshot, *verdict, say).blocks.front());
        return view;
    }
    constexpr std::size_t longest_title = 60;
    std::vector<MenuItem> offers;
    for (const cfg::Witness& witness : verdict->witnesses) {
        const std::size_t number = offers.size() + 1;
        const std::string word = shorten(snapshot.text().word(witness.word), longest_title);
        offers.push_back({{std::to_string(number), say(msg::panel_witness, number, verdict->witnesses.size(), word)},
                          [&](panel::View& chosen) { add_witness(chosen, snapshot, witness, say); }});
    }
    return show_chosen(offers, question);
}

ExitStatus answer_ambiguity(const Question& question) {
    question.format(); // a wrong one is refused before the search
    const std::shared_ptr<const Snapshot> snapshot = question.grammar(question.operands[0]);
    const cfg::AmbiguityVerdict verdict = search_ambiguity(question, snapshot->grammar());
    if (question.wants_json()) {
        question.print(verdict_json(snapshot->grammar(), verdict, question.say) + "\n");
    } else {
        question.show(ambiguity_page(*snapshot, verdict, question.say));
    }
    return ExitStatus::answered;
}

} // namespace

Topic ambiguity_topic() {
    return {.name = "ambiguity",
            .answer = answer_ambiguity,
            .usage = Usage{Group::check, "FILE", msg::ambiguity_summary, {format_option}},
            .exercises = one_exercise("ambiguity", msg::ambiguity_title, {}, false),
            .sections = {{"ambiguity", msg::ambiguity_title, 20, ambiguity_section, Needs::context_free,
                          Section::Control::menu}}};
}

} // namespace cfgls
