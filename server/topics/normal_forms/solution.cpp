#include "server/topics/normal_forms/solution.hpp"

#include "server/render/formulas.hpp"
#include "server/render/messages.hpp"
#include "server/render/set_sequence.hpp"
#include "server/topics/ll1/table.hpp"
#include "server/topics/normal_forms/messages.hpp"

namespace cfgls {
namespace {

/// The title and the reason. In both, {0} and {1} are those of `step_arguments`.
std::pair<Message, Message> step_wording(cfg::StepKind kind) {
    using enum cfg::StepKind;
    switch (kind) {
    case empty_language: return {msg::empty_language_title, msg::empty_language_why};
    case remove_non_productive: return {msg::productive_title, msg::non_productive_go};
    case remove_unreachable: return {msg::reachable_title, msg::unreachable_go};
    case remove_ruleless: return {msg::ruleless_title, msg::ruleless_why};
    case remove_unused: return {msg::unused_title, msg::unused_why};
    case add_start: return {msg::start_title, msg::add_start_why};
    case copy_start: return {msg::start_title, msg::copy_start_why};
    case split_nullable_rules: return {msg::split_nullable_title, msg::split_nullable_why};
    case find_nullable: return {msg::nullable_title, msg::nullable_why};
    case remove_epsilon_rules: return {msg::epsilon_title, msg::epsilon_why};
    case remove_epsilon_rule: return {msg::one_epsilon_title, msg::one_epsilon_why};
    case remove_unit_rules: return {msg::unit_title, msg::unit_why};
    case remove_unit_rules_of: return {msg::one_unit_title, msg::unit_why};
    case remove_loops: return {msg::loops_title, msg::loops_why};
    case merge_cycles: return {msg::cycles_title, msg::cycles_why};
    case isolate_terminals: return {msg::terminals_title, msg::terminals_why};
    case split_long_rules: return {msg::long_rules_title, msg::long_rules_why};
    case order_variables: return {msg::order_title, msg::order_why};
    case substitute: return {msg::substitute_title, msg::substitute_why};
    case remove_direct_recursion: return {msg::recursion_title, msg::recursion_why};
    case remove_endless_recursion: return {msg::recursion_title, msg::endless_why};
    case turn_recursion: return {msg::recursion_title, msg::turn_why};
    case invert: return {msg::recursion_title, msg::invert_why};
    case left_corner: return {msg::corner_title, msg::corner_why};
    case left_factor: return {msg::factor_title, msg::factor_why};
    case extract: return {msg::extract_title, msg::extract_why};
    case precedence_levels: return {msg::levels_title, msg::levels_why};
    case match_else: return {msg::else_title, msg::else_why};
    case omitted: break;
    }
    return {msg::omitted_title, msg::omitted_why};
}

std::vector<Text> step_arguments(const cfg::Step& step, const Wording& say) {
    const std::vector<Text> subjects = variable_formulas(step.subjects);
    switch (step.kind) {
    case cfg::StepKind::order_variables: return {join(subjects, formula(" < "))};
    case cfg::StepKind::left_corner: return {all_of(say, subjects), variable_formula("A_B")};
    case cfg::StepKind::remove_loops:
    case cfg::StepKind::precedence_levels: return {all_of(say, subjects)};
    default: break;
    }
    return subjects.empty() ? subjects
                            : std::vector{subjects.front(), all_of(say, {subjects.begin() + 1, subjects.end()})};
}

bool only_finds_facts(const cfg::Step& step) {
    return step.kind == cfg::StepKind::find_nullable || step.kind == cfg::StepKind::order_variables;
}

Text epsilon_remarks(const cfg::Step& step, const Wording& say) {
    Text text;
    if (step.kind == cfg::StepKind::remove_epsilon_rules && !step.subjects.empty()) {
        text += " " + fill(say, msg::only_epsilon, {all_of(say, variable_formulas(step.subjects))});
    }
    const std::string& start = step.grammar.variable_name(step.grammar.start());
    for (const cfg::RuleId rule : step.grammar.rules_of(step.grammar.start())) {
        if (step.grammar.body(rule).empty() &&
            (step.kind == cfg::StepKind::remove_epsilon_rules || step.subjects.at(0) == start)) {
            text += " " + fill(say, msg::start_keeps_epsilon,
                               {variable_formula(start), variable_formula(start) + formula(" → ε")});
        }
    }
    return text;
}

Text step_reason(const cfg::Step& step, const Wording& say) {
    Text text = fill(say, step_wording(step.kind).second, step_arguments(step, say));
    if (step.kind == cfg::StepKind::remove_epsilon_rules || step.kind == cfg::StepKind::remove_epsilon_rule) {
        text += epsilon_remarks(step, say);
    }
    if (!step.pairs.empty()) {
        std::vector<Text> pairs;
        pairs.reserve(step.pairs.size());
        for (const auto& [from, to] : step.pairs) {
            pairs.push_back(formula("(") + variable_formula(from) + formula(", ") + variable_formula(to) +
                            formula(")"));
        }
        text += " " + fill(say, step.kind == cfg::StepKind::merge_cycles ? msg::cycle_pairs : msg::unit_pairs,
                           {all_of(say, pairs, 200)});
    }
    const bool names_its_additions = step.subjects.size() == 2 && step.kind != cfg::StepKind::left_corner;
    if (!step.added.empty() && !names_its_additions) {
        text += " " + fill(say, msg::variables_added, {all_of(say, variable_formulas(step.added))});
    }
    if (!step.removed.empty()) {
        text += " " + fill(say, msg::variables_removed, {all_of(say, variable_formulas(step.removed))});
    }
    return text;
}

} // namespace

StepText describe_step(const cfg::Step& step, const Wording& say) {
    StepText text{fill(say, step_wording(step.kind).first, step_arguments(step, say))};
    const bool is_reachable = step.kind == cfg::StepKind::remove_unreachable;
    if (is_reachable || step.kind == cfg::StepKind::remove_non_productive ||
        step.kind == cfg::StepKind::empty_language) {
        text.explanation = {Paragraph{say(is_reachable ? msg::reachable_why : msg::productive_why)},
                            set_sequence(is_reachable ? "A" : "P", step.rounds)};
        if (step.kind != cfg::StepKind::empty_language && step.removed.empty()) {
            return text;
        }
    }
    text.explanation.emplace_back(Paragraph{step_reason(step, say)});
    if (step.kind == cfg::StepKind::find_nullable) {
        text.explanation.emplace_back(set_sequence("E", step.rounds));
    }
    return text;
}

Page transformation_page(const Snapshot& snapshot, const std::string& title, const std::vector<cfg::Step>& steps,
                         bool aims_at_ll1, const Wording& say) {
    const auto text_of = [&](const cfg::Grammar& grammar) {
        return GrammarText(grammar, snapshot.style(), cfg::Notation());
    };
    const auto start_of = [](const cfg::Grammar& grammar) {
        return variable_formula(grammar.variable_name(grammar.start()));
    };
    const cfg::Grammar* shown = &snapshot.grammar();
    Page page{title};
    if (!snapshot.reading().helpers.empty()) {
        page.add(Paragraph{say(msg::operators_are_expanded)});
    }
    page.add(Paragraph{fill(say, msg::starting_grammar, {start_of(*shown)})});
    page.add(Formulas(snapshot.text()).rules());
    for (const std::uint32_t index : cfg::indices(steps)) {
        const cfg::Step& step = steps[index];
        StepText text = describe_step(step, say);
        page.add(Heading{std::to_string(index + 1) + ". " + text.title});
        page.blocks.insert(page.blocks.end(), text.explanation.begin(), text.explanation.end());
        const bool is_changed = !cfg::same_rules(step.grammar, *shown);
        if (!is_changed && !only_finds_facts(step)) {
            page.add(Paragraph{say(msg::nothing_changes)});
        }
        if (is_changed || index + 1 == steps.size()) {
            shown = &step.grammar;
            page.add(Formulas(text_of(*shown)).rules());
        }
    }
    if (aims_at_ll1) {
        page.add(Paragraph{ll1_verdict(text_of(*shown), say)});
    } else {
        page.add(
            Paragraph{steps.empty() ? say(msg::already_in_form) : fill(say, msg::final_grammar, {start_of(*shown)})});
    }
    return page;
}

} // namespace cfgls
