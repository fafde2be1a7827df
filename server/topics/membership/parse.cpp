#include "server/topics/membership/topic.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/question/messages.hpp"
#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages.hpp"
#include "server/render/tree_drawing.hpp"
#include "server/topics/membership/derivations.hpp"
#include "server/topics/membership/membership.hpp"
#include "server/topics/membership/messages.hpp"
#include "server/topics/membership/parser_steps.hpp"
#include "server/topics/membership/sections.hpp"
#include "server/topics/prestar/messages.hpp"
#include "server/topics/prestar/saturation.hpp"

namespace cfgls {
namespace {

std::string count_text(const cfg::TreeCount& count) { return count.infinite ? "infinite" : count.decimal; }

class ParseAnswer {
public:
    ParseAnswer(const Question& question, const Snapshot& snapshot)
        : question_(question), snapshot_(snapshot), rules_(snapshot.rules()), checker_(rules_),
          by_prestar_(question.choice("--method", {"earley", "prestar"}) == 1U) {
        for (const std::string_view option : {"--method", "--draw", "--trees"}) {
            if (rules_.general != nullptr && question.has(option)) {
                throw Failure(question.say(msg::option_needs_context_free, option));
            }
        }
    }

    void answer_word(const std::string& text) const {
        cfg::Budget budget = question_.answer_budget();
        const std::size_t trees =
            question_.count("--trees").value_or(question_.wants_json() || question_.has("--draw") ? 1 : 2);
        const Membership answer = checker_.check(text, {trees, true}, budget, question_.say);
        if (question_.has("--draw")) {
            draw(answer);
        } else if (question_.wants_json()) {
            question_.print(answer_json(answer, budget) + "\n");
        } else {
            question_.show(page_of(answer, budget));
        }
    }

    /// One line for each, whatever happens to the others.
    ExitStatus answer_list(const std::string& path) const {
        ExitStatus status = ExitStatus::answered;
        const std::string list = question_.front.read_other_file(path);
        std::size_t number = 0;
        const auto give_up = [&](const std::string& reason) {
            question_.warn("cfgls: " + path + ":" + std::to_string(number) + ": " + reason);
            status = ExitStatus::refused;
            question_.wants_json()
                ? question_.print_json({{"member", nullptr}, {"trees", nullptr}, {"tree", nullptr}, {"error", reason}})
                : question_.print(question_.say(msg::row_error) + "\n");
        };
        const std::vector<std::string_view> lines = lines_of(list);
        if (lines.size() > 1 && cfg::trim(lines.back()).empty()) {
            question_.note(question_.say(msg::list_ends_blank, path));
        }
        for (const std::string_view line : lines) {
            ++number;
            try {
                cfg::Budget budget = question_.answer_budget();
                const Membership answer =
                    checker_.check(line, {question_.wants_json() ? question_.count("--trees").value_or(1) : 0, true},
                                   budget, question_.say);
                question_.print((question_.wants_json() ? answer_json(answer, budget) : list_row(answer)) + "\n");
            } catch (const BadInput& bad) {
                give_up(bad.what());
            } catch (const cfg::Exhausted& exhausted) {
                give_up(
                    question_.say(exhausted.resource() == cfg::Resource::time ? msg::out_of_time : msg::out_of_memory));
            }
        }
        return status;
    }

private:
    std::string list_row(const Membership& answer) const {
        const Message& verdict = answer.verdict.derives == true ? msg::yes : msg::no;
        return question_.say(answer.verdict.derives ? verdict : msg::undecided) + "\t" +
               (answer.count ? count_text(*answer.count) : "-") + "\t" +
               pieces_formula(answer.typed.pieces, rules_.grammar.terminal_names()).plain();
    }

    Page page_of(const Membership& answer, cfg::Budget& budget) const {
        if (by_prestar_) {
            return word_by_prestar_page(snapshot_.text(), answer.typed,
                                        saturate_word(rules_.grammar, answer.typed, budget), question_.say);
        }
        Page page = membership_page(rules_, Formulas(snapshot_.text()), answer, question_.say);
        if (question_.has("--steps") && rules_.general == nullptr) {
            add_parser_steps(page, snapshot_.text(), answer.typed, budget, question_.say);
        }
        return page;
    }

    /// As text, because a tree may be deeper than the JSON library can write.
    std::string answer_json(const Membership& answer, cfg::Budget& budget) const {
        Json json = Json::object();
        std::optional<bool> is_member = answer.verdict.derives;
        if (by_prestar_) {
            const Saturation saturation = saturate_word(rules_.grammar, answer.typed, budget);
            json = saturation_json(saturation, rules_.grammar);
            is_member = saturation.holds_start;
        }
        json["member"] = is_member ? Json(*is_member) : Json();
        json["trees"] = answer.count ? Json(count_text(*answer.count)) : Json();
        if (answer.rejection) {
            json["position"] = answer.rejection->position;
            json["expected"] = word_json(rules_.grammar, answer.rejection->expected);
        }
        if (rules_.general != nullptr && is_member == true) {
            add_derivation_json(json, rules_, rules_.start(), answer.verdict.steps);
        }
        if (!is_member) {
            json["reason"] = explain_no_verdict(answer.verdict, question_.say);
        }
        if (question_.has("--steps")) {
            json["solution"] = render(page_of(answer, budget), question_.format());
        }
        std::vector<std::string> trees;
        trees.reserve(answer.trees.size());
        for (const cfg::Tree& tree : answer.trees) {
            trees.push_back(tree_json_text(rules_.grammar, tree));
        }
        std::string text = json.dump();
        text.pop_back();
        return text + R"(,"tree":)" + (trees.empty() ? "null" : trees[0]) +
               (question_.has("--trees") ? R"(,"first_trees":[)" + join(trees, ",") + "]}" : "}");
    }

    void draw(const Membership& answer) const {
        using Drawer = std::string (*)(const cfg::Grammar&, const cfg::Tree&);
        const std::array<Drawer, 4> drawers = {
            tree_text, tree_dot,
            [](const cfg::Grammar& grammar, const cfg::Tree& tree) {
                return "% \\usepackage{amsmath,amssymb,forest}\n" + tree_forest(grammar, tree) + "\n";
            },
            [](const cfg::Grammar& grammar, const cfg::Tree& tree) { return tree_svg(grammar, tree) + "\n"; }};
        const Drawer drawer = drawers.at(question_.choice("--draw", {"text", "dot", "tikz", "svg"}).value_or(0));
        if (answer.trees.empty()) {
            question_.warn(membership_sentences(rules_, answer, question_.say).plain());
        }
        for (const cfg::Tree& tree : answer.trees) {
            if (const std::size_t count = node_count(rules_.grammar, tree);
                count > max_drawn_nodes && drawer != tree_dot) {
                throw Failure(question_.say(msg::tree_too_large, count, max_drawn_nodes));
            }
            question_.print((&tree == answer.trees.data() ? "" : "\n") + drawer(rules_.grammar, tree));
        }
    }

    const Question& question_;
    const Snapshot& snapshot_;
    AnyGrammar rules_;
    WordChecker checker_;
    bool by_prestar_;
};

ExitStatus answer_parse(const Question& question) {
    const auto list = question.options.find("--words-from");
    if ((list != question.options.end()) == (question.operands.size() == 2)) {
        throw Failure(question.say(msg::word_or_list));
    }
    forbid_together(question, "--draw", {"--json", "--steps", "--words-from", "--format"});
    if (!question.wants_json()) {
        forbid_together(question, "--words-from", {"--steps", "--method", "--trees", "--format"});
    }
    forbid_second_standard_input(question, {question.operands[0], list == question.options.end() ? "" : list->second});
    const std::shared_ptr<const Snapshot> snapshot = question.grammar(question.operands[0]);
    const ParseAnswer answer(question, *snapshot);
    if (list != question.options.end()) {
        return answer.answer_list(list->second);
    }
    try {
        answer.answer_word(question.operands[1]);
    } catch (const BadInput& bad) {
        throw located_failure(question, "WORD", question.operands[1], bad);
    }
    return ExitStatus::answered;
}

} // namespace

Topic parse_topic() {
    return {.name = "parse",
            .needs = Needs::any_type,
            .answer = answer_parse,
            .usage = Usage{Group::question,
                           "FILE [WORD]",
                           msg::parse_summary,
                           {steps_option,
                            {"--trees", "N", msg::trees_help},
                            {"--draw", "AS", msg::draw_tree_help},
                            {"--method", "M", msg::parse_method_help},
                            {"--words-from", "LIST", msg::words_from_help},
                            format_option},
                           msg::parse_details},
            .sections = {
                {"parse", msg::parse_section_title, 60, parse_section, Needs::any_type, Section::Control::word, 3}}};
}

} // namespace cfgls
