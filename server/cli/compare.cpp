#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/features/questions/comparison.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/analysis.hpp"
#include "server/render/messages/question_commands.hpp"
#include "server/render/messages/questions.hpp"

namespace cfgls {
namespace {

cfg::Comparison search_difference(const Invocation& call, const cfg::Grammar& left, const cfg::Grammar& right) {
    constexpr double usual_seconds = 3;
    constexpr std::size_t usual_length = 200;
    const auto length = static_cast<cfg::Length>(call.count("--max-length").value_or(usual_length));
    cfg::Budget budget({.seconds = call.seconds(usual_seconds)});
    return call.seconds() == 0 ? cfg::UndecidedEquivalence() : cfg::compare_languages(left, right, budget, length);
}

Json comparison_json(const cfg::Grammar& left, const cfg::Grammar& right, const cfg::Comparison& comparison,
                     const Wording& say) {
    if (const auto* difference = std::get_if<cfg::Difference>(&comparison)) {
        const bool in_left = difference->side == cfg::Side::left;
        return {{"verdict", "different"},
                {"word", word_json(in_left ? left : right, difference->word)},
                {"in", in_left ? "left" : "right"},
                {"shortest", difference->shortest}};
    }
    if (const auto* proof = std::get_if<cfg::EquivalenceProof>(&comparison)) {
        return {{"verdict", "equivalent"}, {"reason", explain_proof(*proof, say)}, {"proof", proof_name(*proof)}};
    }
    const std::optional<cfg::Length> length = std::get<cfg::UndecidedEquivalence>(comparison).checked_length;
    return {{"verdict", "unknown"}, {"checked_length", length ? std::int64_t{*length} : -1}};
}

/// A file that cannot be read gets its row like the others.
ExitStatus mark_answers(const Invocation& call, const cfg::Grammar& reference, Format format) {
    const Wording& say = call.say;
    ExitStatus status = ExitStatus::answered;
    Json rows = Json::array();
    Table table{{{say(msg::file_column), say(msg::verdict_column)}}};
    for (const std::string& path : std::span(call.operands).subspan(1)) {
        std::unique_ptr<Snapshot> answer;
        const auto give_up = [&](std::string_view reason, ExitStatus outcome) {
            rows.push_back({{"verdict", "error"}, {"error", reason}});
            // The row names the file already.
            const std::string label = say(msg::labelled, path, "");
            reason.remove_prefix(reason.starts_with(label) ? label.size() : 0);
            table.rows.push_back({path, say(msg::labelled, say(msg::verdict_unread), reason)});
            status = std::max(status, outcome);
        };
        try {
            answer = load_grammar(path, say);
        } catch (const Failure& failure) {
            give_up(failure.what(), failure.status());
        } catch (const Refusal& refusal) {
            give_up(refusal.what(), ExitStatus::refused);
        }
        if (answer) {
            const cfg::Comparison comparison = search_difference(call, reference, answer->grammar());
            rows.push_back(comparison_json(reference, answer->grammar(), comparison, say));
            table.rows.push_back({path, comparison_mark(reference, answer->grammar(), comparison, say)});
        }
        rows.back()["file"] = path;
    }
    call.wants_json() ? print_json(rows) : print(render({{}, {table}}, format));
    return status;
}

ExitStatus run_compare(const Invocation& call) {
    const Format format = call.format();
    forbid_second_standard_input(call, call.operands);
    const std::unique_ptr<Snapshot> left = load_grammar(call.operands[0], call.say);
    if (call.operands.size() > 2 || call.has("--table")) {
        return mark_answers(call, left->grammar(), format);
    }
    const std::unique_ptr<Snapshot> right = load_grammar(call.operands[1], call.say);
    const cfg::Comparison comparison = search_difference(call, left->grammar(), right->grammar());
    if (call.wants_json()) {
        print_json(comparison_json(left->grammar(), right->grammar(), comparison, call.say));
    } else {
        print(render({{},
                      {Paragraph{comparison_sentences({left->grammar(), call.operands[0]},
                                                      {right->grammar(), call.operands[1]}, comparison, call.say)}}},
                     format));
    }
    return ExitStatus::answered;
}

} // namespace

Command compare_command() {
    return {"compare",
            Group::question,
            "LEFT RIGHT...",
            msg::compare_summary,
            {{"--max-length", "N", msg::compare_length_help}, {"--table", "", msg::compare_table_help}, format_option},
            run_compare,
            msg::compare_details};
}

} // namespace cfgls
