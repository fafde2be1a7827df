#include "server/topics/normal_forms/topic.hpp"

#include "grammar_core/transform/local_steps.hpp"
#include "server/question/new_grammar.hpp"
#include "server/render/grammar_json.hpp"
#include "server/topics/ll1/table.hpp"
#include "server/topics/normal_forms/conversions.hpp"
#include "server/topics/normal_forms/messages.hpp"
#include "server/topics/normal_forms/solution.hpp"

namespace cfgls {
namespace {

struct ChosenTransformation {
    GrammarChange change;
    std::string title;
    cfg::Method method = cfg::Method::automatic;
    bool aims_at_ll1 = false;
    bool expands_operators = false;
};

cfg::Method chosen_method(const Question& question, std::span<const cfg::Method> methods) {
    if (methods.empty() && question.has("--method")) {
        throw Failure(question.say(msg::has_no_method, question.operands[0]));
    }
    std::vector<std::string> names(methods.size());
    std::transform(methods.begin(), methods.end(), names.begin(), method_name);
    const std::optional<std::size_t> index = question.choice("--method", names);
    return index ? methods[*index] : cfg::Method::automatic;
}

ChosenTransformation chosen_transformation(const Question& question) {
    std::vector<std::string> names;
    for (const Conversion& known : conversions()) {
        names.emplace_back(known.name);
    }
    names.insert(names.end(), {"ll1", "plain"});
    const std::size_t index = question.as_choice(question.operands[0], "NAME", names);
    if (index == conversions().size()) {
        return {cfg::try_make_ll1, question.say(msg::try_ll1), chosen_method(question, {}), true};
    }
    if (index > conversions().size()) {
        return {{}, question.say(msg::convert_plain), chosen_method(question, {}), false, true};
    }
    const Conversion& known = conversions()[index];
    const cfg::Method method = chosen_method(question, cfg::methods_of(known.transformation));
    return {std::bind_front(cfg::transform, known.transformation), conversion_title(known, method, question.say),
            method};
}

Json steps_json(const std::vector<cfg::Step>& steps, Format format, const Wording& say) {
    Json json = Json::array();
    for (const cfg::Step& step : steps) {
        StepText text = describe_step(step, say);
        const std::string explanation =
            render({{}, std::move(text.explanation)}, format == Format::latex ? Format::latex_body : format);
        json.push_back(
            {{"title", text.title.plain()}, {"explanation", explanation}, {"grammar", grammar_json(step.grammar)}});
    }
    return json;
}

std::vector<Exercise> conversion_exercises(const Snapshot& /*snapshot*/, const Wording& say) {
    std::vector<Exercise> exercises;
    for (const Conversion& known : conversions()) {
        const std::string name(known.name);
        exercises.push_back({name, say(known.title), {name, open_file}, {{"--steps", ""}}});
        const std::span<const cfg::Method> methods = cfg::methods_of(known.transformation);
        for (const cfg::Method method : methods.size() > 1 ? methods : methods.first(0)) {
            const std::string way(method_name(method));
            exercises.push_back({std::string(name).append("/").append(way),
                                 conversion_title(known, method, say),
                                 {name, open_file},
                                 {{"--steps", ""}, {"--method", way}}});
        }
    }
    exercises.push_back({"ll1", say(msg::try_ll1), {"ll1", open_file}, {{"--steps", ""}}});
    return exercises;
}

ExitStatus answer_transform(const Question& question) {
    const ChosenTransformation chosen = chosen_transformation(question);
    const Format format = question.format();
    std::vector<cfg::Step> steps;
    const cfg::TransformOptions options{chosen.method, question.count("--max-size").value_or(cfg::default_max_size),
                                        question.has("--steps") ? &steps : nullptr};
    const std::shared_ptr<const Snapshot> snapshot = question.expanded_grammar(question.operands[1]);
    // A transformation is not a search: its size bounds it, and --time-limit does not.
    cfg::Budget budget = question.front.budget(cfg::Budget::Limits().seconds);
    const cfg::Reading result = chosen.expands_operators
                                    ? plain_rules(*snapshot, question.say)
                                    : convert(*snapshot, chosen.change, options, budget, question.say);
    if (question.wants_json()) {
        question.print_json(
            {{"grammar", grammar_json(result.grammar)}, {"steps", steps_json(steps, format, question.say)}});
    } else if (question.has("--steps")) {
        question.show(transformation_page(*snapshot, chosen.title, steps, chosen.aims_at_ll1, question.say));
    } else if (format == Format::text) {
        print_grammar(question, result);
    } else {
        question.show({{}, {Formulas(GrammarText(result.grammar, snapshot->style(), result.notation)).rules()}});
    }
    if (chosen.aims_at_ll1) {
        question.warn(
            ll1_verdict(GrammarText(result.grammar, snapshot->style(), result.notation), question.say).plain());
    }
    return ExitStatus::answered;
}

} // namespace

Topic transform_topic() {
    return {.name = "transform",
            .answer = answer_transform,
            .usage = Usage{Group::construction,
                           "NAME FILE",
                           msg::transform_summary,
                           {{"--method", "M", msg::method_help},
                            steps_option,
                            format_option,
                            {"--max-size", "N", msg::max_size_help}},
                           msg::transform_details},
            .exercises = conversion_exercises};
}

} // namespace cfgls
