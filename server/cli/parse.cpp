#include "grammar_core/text/unicode.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/features/questions/membership.hpp"
#include "server/features/questions/parser_steps.hpp"
#include "server/features/questions/saturation.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/analysis.hpp"
#include "server/render/messages/commands.hpp"
#include "server/render/messages/question_commands.hpp"
#include "server/render/messages/questions.hpp"
#include "server/render/tree_drawing.hpp"

namespace cfgls {
namespace {

std::string count_text(const cfg::TreeCount& count) { return count.infinite ? "infinite" : count.decimal; }

class ParseCommand {
public:
    ParseCommand(const Invocation& call, const Snapshot& snapshot)
        : call_(call), snapshot_(snapshot), general_(general_rules(snapshot.reading())),
          rules_(any_grammar(snapshot.grammar(), general_)), checker_(rules_),
          by_prestar_(call.choice("--method", {"earley", "prestar"}) == 1U) {
        for (const std::string_view option : {"--method", "--draw", "--trees"}) {
            if (general_ && call.has(option)) {
                throw Failure(call.say(msg::option_needs_context_free, option));
            }
        }
    }

    void answer_word(const std::string& text) const {
        cfg::Budget budget = answer_budget(call_);
        const std::size_t trees = call_.count("--trees").value_or(call_.wants_json() || call_.has("--draw") ? 1 : 2);
        const Membership answer = checker_.check(text, {trees, true}, budget, call_.say);
        if (call_.has("--draw")) {
            draw(answer);
        } else if (call_.wants_json()) {
            print(answer_json(answer, budget) + "\n");
        } else {
            print(render(page_of(answer, budget), call_.format()));
        }
    }

    /// One line for each, whatever happens to the others.
    ExitStatus answer_list(const std::string& path) const {
        ExitStatus status = ExitStatus::answered;
        const std::string list = read_input(path, call_.say).text;
        std::size_t number = 0;
        const auto give_up = [&](const std::string& reason) {
            warn("cfgls: " + path + ":" + std::to_string(number) + ": " + reason);
            status = ExitStatus::refused;
            call_.wants_json()
                ? print_json({{"member", nullptr}, {"trees", nullptr}, {"tree", nullptr}, {"error", reason}})
                : print(call_.say(msg::row_error) + "\n");
        };
        const std::vector<std::string_view> lines = lines_of(list);
        if (lines.size() > 1 && cfg::trim(lines.back()).empty()) {
            warn(call_.say(msg::note, call_.say(msg::list_ends_blank, path)));
        }
        for (const std::string_view line : lines) {
            ++number;
            try {
                cfg::Budget budget = answer_budget(call_);
                const Membership answer = checker_.check(
                    line, {call_.wants_json() ? call_.count("--trees").value_or(1) : 0, true}, budget, call_.say);
                print((call_.wants_json() ? answer_json(answer, budget) : list_row(answer)) + "\n");
            } catch (const BadInput& bad) {
                give_up(bad.what());
            } catch (const cfg::Exhausted& exhausted) {
                give_up(call_.say(exhausted.resource() == cfg::Resource::time ? msg::out_of_time : msg::out_of_memory));
            }
        }
        return status;
    }

private:
    std::string list_row(const Membership& answer) const {
        const Message& verdict = answer.verdict.derives == true ? msg::yes : msg::no;
        return call_.say(answer.verdict.derives ? verdict : msg::undecided) + "\t" +
               (answer.count ? count_text(*answer.count) : "-") + "\t" +
               pieces_formula(answer.typed.pieces, rules_.grammar.terminal_names()).plain();
    }

    Page page_of(const Membership& answer, cfg::Budget& budget) const {
        if (by_prestar_) {
            return word_by_prestar_page(snapshot_.text(), answer.typed,
                                        saturate_word(rules_.grammar, answer.typed, budget), call_.say);
        }
        Page page = membership_page(rules_, Formulas(snapshot_.text()), answer, call_.say);
        if (call_.has("--steps") && !general_) {
            add_parser_steps(page, snapshot_.text(), answer.typed, budget, call_.say);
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
        if (general_ && is_member == true) {
            add_derivation_json(json, rules_, rules_.start(), answer.verdict.steps);
        }
        if (!is_member) {
            json["reason"] = explain_no_verdict(answer.verdict, call_.say);
        }
        if (call_.has("--steps")) {
            json["solution"] = render(page_of(answer, budget), call_.format());
        }
        std::vector<std::string> trees;
        trees.reserve(answer.trees.size());
        for (const cfg::Tree& tree : answer.trees) {
            trees.push_back(tree_json_text(rules_.grammar, tree));
        }
        std::string text = json.dump();
        text.pop_back();
        return text + R"(,"tree":)" + (trees.empty() ? "null" : trees[0]) +
               (call_.has("--trees") ? R"(,"first_trees":[)" + join(trees, ",") + "]}" : "}");
    }

    void draw(const Membership& answer) const {
        using Drawer = std::string (*)(const cfg::Grammar&, const cfg::Tree&);
        const std::array<Drawer, 4> drawers = {
            tree_text, tree_dot,
            [](const cfg::Grammar& grammar, const cfg::Tree& tree) {
                return "% \\usepackage{amsmath,amssymb,forest}\n" + tree_forest(grammar, tree) + "\n";
            },
            [](const cfg::Grammar& grammar, const cfg::Tree& tree) { return tree_svg(grammar, tree) + "\n"; }};
        const Drawer drawer = drawers.at(call_.choice("--draw", {"text", "dot", "tikz", "svg"}).value_or(0));
        if (answer.trees.empty()) {
            warn(membership_sentences(rules_, answer, call_.say).plain());
        }
        for (const cfg::Tree& tree : answer.trees) {
            if (const std::size_t count = node_count(rules_.grammar, tree);
                count > max_drawn_nodes && drawer != tree_dot) {
                throw Failure(call_.say(msg::tree_too_large, count, max_drawn_nodes));
            }
            print((&tree == answer.trees.data() ? "" : "\n") + drawer(rules_.grammar, tree));
        }
    }

    const Invocation& call_;
    const Snapshot& snapshot_;
    std::optional<cfg::GeneralGrammar> general_;
    AnyGrammar rules_;
    WordChecker checker_;
    bool by_prestar_;
};

ExitStatus run_parse(const Invocation& call) {
    const auto list = call.options.find("--words-from");
    if ((list != call.options.end()) == (call.operands.size() == 2)) {
        throw Failure(call.say(msg::word_or_list));
    }
    forbid_together(call, "--draw", {"--json", "--steps", "--words-from", "--format"});
    if (!call.wants_json()) {
        forbid_together(call, "--words-from", {"--steps", "--method", "--trees", "--format"});
    }
    forbid_second_standard_input(call, {call.operands[0], list == call.options.end() ? "" : list->second});
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[0], call.say, Needs::any_type);
    const ParseCommand command(call, *snapshot);
    if (list != call.options.end()) {
        return command.answer_list(list->second);
    }
    try {
        command.answer_word(call.operands[1]);
    } catch (const BadInput& bad) {
        throw located_failure(call, "WORD", call.operands[1], bad);
    }
    return ExitStatus::answered;
}

} // namespace

Command parse_command() {
    return {"parse",
            Group::question,
            "FILE [WORD]",
            msg::parse_summary,
            {steps_option,
             {"--trees", "N", msg::trees_help},
             {"--draw", "AS", msg::draw_tree_help},
             {"--method", "M", msg::parse_method_help},
             {"--words-from", "LIST", msg::words_from_help},
             format_option},
            run_parse,
            msg::parse_details};
}

} // namespace cfgls
