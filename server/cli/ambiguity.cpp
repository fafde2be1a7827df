#include "server/features/solutions/ambiguity.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/progress.hpp"
#include "server/render/grammar_json.hpp"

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

cfg::AmbiguityVerdict search_ambiguity(const Invocation& call, const cfg::Grammar& grammar) {
    if (call.seconds() == 0) {
        return {};
    }
    cfg::Budget budget = call.budget();
    ProgressLine progress(call.say);
    return cfg::decide_ambiguity(grammar, budget, {.progress = progress.listener()});
}

ExitStatus run_ambiguity(const Invocation& call) {
    const Format format = call.format();
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[0], call.say);
    const cfg::AmbiguityVerdict verdict = search_ambiguity(call, snapshot->grammar());
    print(call.wants_json() ? verdict_json(snapshot->grammar(), verdict, call.say) + "\n"
                            : render(ambiguity_page(*snapshot, verdict, call.say), format));
    return ExitStatus::answered;
}

} // namespace

Command ambiguity_command() {
    return {"ambiguity", Group::check, "FILE", msg::ambiguity_summary, {format_option}, run_ambiguity};
}

} // namespace cfgls
