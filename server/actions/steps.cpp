#include "server/actions/steps.hpp"

#include "grammar_core/edit/difference.hpp"
#include "grammar_core/transform/local_steps.hpp"
#include "server/actions/conversions.hpp"
#include "server/actions/messages.hpp"
#include "server/document/cursor.hpp"
#include "server/question/arguments.hpp"
#include "server/topics/ll1/table.hpp"
#include "server/topics/normal_forms/conversions.hpp"
#include "server/topics/normal_forms/messages.hpp"

namespace cfgls {
namespace {

struct StepOnVariable {
    std::string_view kind;
    Message title;
    bool (*applies)(const cfg::Grammar&, cfg::Variable);
    cfg::Grammar (*apply)(const cfg::Grammar&, cfg::Variable, const cfg::TransformOptions&, cfg::Budget&);
};

/// In the order of VariableStep.
constexpr std::array<StepOnVariable, 5> variable_steps = {{
    {"refactor.rewrite.step.recursion", msg::step_recursion, cfg::can_remove_direct_recursion,
     cfg::remove_direct_recursion},
    {"refactor.rewrite.step.inversion", msg::step_invert, cfg::can_remove_direct_recursion,
     cfg::invert_direct_recursion},
    {"refactor.rewrite.step.factor", msg::step_factor, cfg::can_left_factor, cfg::left_factor},
    {"refactor.rewrite.step.precedence", msg::step_precedence, cfg::can_add_precedence, cfg::add_precedence},
    {"refactor.rewrite.step.else", msg::step_nearest, cfg::can_bind_else, cfg::bind_else},
}};

/// `apply` takes the grammar, the arguments, the options and the budget.
template <typename Apply, typename... Arguments>
Action step_action(std::string_view kind, std::string title, const Wording& say, Apply apply, Arguments... arguments) {
    Action action = grammar_action(std::move(title), say,
                                   [=](const cfg::Grammar& grammar, const cfg::TransformOptions& options,
                                       cfg::Budget& budget) { return apply(grammar, arguments..., options, budget); });
    action.kind = kind;
    return action;
}

void add_steps_in_body(const Snapshot& snapshot, const cfg::WrittenAlternative& alternative, cfg::Range range,
                       const Wording& say, std::vector<Action>& actions) {
    const cfg::BodyView body = snapshot.grammar().body(alternative.rule);
    std::vector<std::size_t> selected;
    std::size_t substituted = cfg::none;
    for (const std::uint32_t position : cfg::indices(body)) {
        const cfg::Range place = snapshot.reading().occurrences[alternative.symbols.front() + position].range;
        if (place.begin < range.end && range.begin < place.end) {
            selected.push_back(position);
        }
        if (place.touches(range.begin) && place.touches(range.end) &&
            cfg::can_substitute(snapshot.grammar(), alternative.rule, position)) {
            substituted = position;
        }
    }
    if (substituted != cfg::none) {
        const std::string& name = snapshot.text().variable(body[substituted].index());
        actions.push_back(step_action("refactor.inline", say(msg::step_substitute, name), say, cfg::substitute,
                                      alternative.rule, substituted));
    }
    if (!range.empty() && !selected.empty() && alternative_at(snapshot.reading(), range.end) == &alternative) {
        const std::string part = shorten(snapshot.text().form(body.subspan(selected.front(), selected.size())), 40);
        actions.push_back(step_action("refactor.extract", say(msg::step_extract, part), say, cfg::extract,
                                      alternative.rule, selected.front(), selected.back() + 1));
    }
}

} // namespace

void offer_step(VariableStep step, const Snapshot& snapshot, cfg::Variable variable, const Wording& say,
                std::vector<Action>& actions) {
    const StepOnVariable& known = variable_steps.at(static_cast<std::size_t>(step));
    if (snapshot.reading().is_complete() && known.applies(snapshot.grammar(), variable)) {
        actions.push_back(
            step_action("quickfix", say(known.title, snapshot.text().variable(variable)), say, known.apply, variable));
    }
}

Action make_ll1_action(const Wording& say) {
    Action action{say(msg::try_ll1), [say](const Snapshot& snapshot, cfg::Budget& budget) {
                      const cfg::Reading result = convert(snapshot, cfg::try_make_ll1, {}, budget, say);
                      if (cfg::same_rules(result.grammar, snapshot.reading().grammar)) {
                          throw Refusal(say(msg::no_better_ll1) + " " + ll1_verdict(snapshot.text(), say).plain());
                      }
                      return cfg::edits_between(snapshot.source(), result.source.text());
                  }};
    action.reports_conflicts = true;
    return action;
}

std::vector<Action> steps_at(const Snapshot& snapshot, cfg::Range range, const Wording& say) {
    const cfg::Grammar& grammar = snapshot.grammar();
    std::vector<Action> actions;
    if (const cfg::WrittenAlternative* alternative = alternative_at(snapshot.reading(), range.begin);
        alternative != nullptr && !alternative->is_expression) {
        add_steps_in_body(snapshot, *alternative, range, say, actions);
    }
    if (const cfg::WrittenRule* rule = rule_at(snapshot.reading(), range.begin)) {
        for (const StepOnVariable& step : variable_steps) {
            if (step.applies(grammar, rule->head)) {
                actions.push_back(step_action(step.kind, say(step.title, snapshot.text().variable(rule->head)), say,
                                              step.apply, rule->head));
            }
        }
        if (rule->head == grammar.start() && cfg::can_add_start(grammar)) {
            const auto add_start = [](const cfg::Grammar& source, const cfg::TransformOptions& options,
                                      cfg::Budget& budget) { return cfg::add_start(source, options, budget); };
            actions.push_back(step_action("refactor.rewrite.step.start", say(msg::step_start), say, add_start));
        }
    }
    if (!snapshot.conflicts().empty()) {
        actions.push_back(make_ll1_action(say));
        actions.back().kind = "refactor.rewrite.ll1";
    }
    return actions;
}

} // namespace cfgls
