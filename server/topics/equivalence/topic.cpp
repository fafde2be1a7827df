#include "server/topics/equivalence/topic.hpp"

#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages.hpp"
#include "server/topics/ambiguity/verdict.hpp"
#include "server/topics/equivalence/comparison.hpp"
#include "server/topics/equivalence/messages.hpp"

namespace cfgls {
namespace {

cfg::Comparison search_difference(const Question& question, const cfg::Grammar& left, const cfg::Grammar& right) {
    constexpr double usual_seconds = 3;
    constexpr std::size_t usual_length = 200;
    const auto length = static_cast<cfg::Length>(question.count("--max-length").value_or(usual_length));
    cfg::Budget budget = question.front.budget(question.seconds(usual_seconds));
    return question.seconds() == 0 ? cfg::UndecidedEquivalence() : cfg::compare_languages(left, right, budget, length);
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
ExitStatus mark_answers(const Question& question, const cfg::Grammar& reference) {
    const Wording& say = question.say;
    ExitStatus status = ExitStatus::answered;
    Json rows = Json::array();
    Table table{{{say(msg::file_column), say(msg::verdict_column)}}};
    for (const std::string& path : std::span(question.operands).subspan(1)) {
        std::shared_ptr<const Snapshot> answer;
        const auto give_up = [&](std::string_view reason, ExitStatus outcome) {
            rows.push_back({{"verdict", "error"}, {"error", reason}});
            // The row names the file already.
            const std::string label = say(msg::labelled, path, "");
            reason.remove_prefix(reason.starts_with(label) ? label.size() : 0);
            table.rows.push_back({path, say(msg::labelled, say(msg::verdict_unread), reason)});
            status = std::max(status, outcome);
        };
        try {
            answer = question.grammar(path);
        } catch (const Failure& failure) {
            give_up(failure.what(), failure.status());
        } catch (const Refusal& refusal) {
            give_up(refusal.what(), ExitStatus::refused);
        }
        if (answer) {
            const cfg::Comparison comparison = search_difference(question, reference, answer->grammar());
            rows.push_back(comparison_json(reference, answer->grammar(), comparison, say));
            table.rows.push_back({path, comparison_mark(reference, answer->grammar(), comparison, say)});
        }
        rows.back()["file"] = path;
    }
    question.wants_json() ? question.print_json(rows) : question.show({{}, {table}});
    return status;
}

ExitStatus answer_compare(const Question& question) {
    question.format(); // a wrong one is refused before the search
    forbid_second_standard_input(question, question.operands);
    const std::shared_ptr<const Snapshot> left = question.grammar(question.operands[0]);
    if (question.operands.size() > 2 || question.has("--table")) {
        return mark_answers(question, left->grammar());
    }
    const std::shared_ptr<const Snapshot> right = question.grammar(question.operands[1]);
    const cfg::Comparison comparison = search_difference(question, left->grammar(), right->grammar());
    if (question.wants_json()) {
        question.print_json(comparison_json(left->grammar(), right->grammar(), comparison, question.say));
    } else {
        question.show(
            {{},
             {Paragraph{comparison_sentences({left->grammar(), question.operands[0]},
                                             {right->grammar(), question.operands[1]}, comparison, question.say)}}});
    }
    return ExitStatus::answered;
}

} // namespace

Topic compare_topic() {
    return {
        .name = "compare",
        .answer = answer_compare,
        .usage = Usage{
            Group::question,
            "LEFT RIGHT...",
            msg::compare_summary,
            {{"--max-length", "N", msg::compare_length_help}, {"--table", "", msg::compare_table_help}, format_option},
            msg::compare_details}};
}

} // namespace cfgls
