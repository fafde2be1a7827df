#include "grammar_core/transform/local_steps.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/features/actions/conversions.hpp"
#include "server/features/solutions/transformation.hpp"
#include "server/render/formulas.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/actions.hpp"
#include "server/render/messages/commands.hpp"

namespace cfgls {
namespace {

struct ChosenTransformation {
    GrammarChange change;
    std::string title;
    cfg::Method method = cfg::Method::automatic;
    bool aims_at_ll1 = false;
};

cfg::Method chosen_method(const Invocation& call, std::span<const cfg::Method> methods) {
    if (methods.empty() && call.has("--method")) {
        throw Failure(call.say(msg::has_no_method, call.operands[0]));
    }
    std::vector<std::string> names(methods.size());
    std::transform(methods.begin(), methods.end(), names.begin(), method_name);
    const std::optional<std::size_t> index = call.choice("--method", names);
    return index ? methods[*index] : cfg::Method::automatic;
}

ChosenTransformation chosen_transformation(const Invocation& call) {
    std::vector<std::string> names;
    for (const Conversion& known : conversions()) {
        names.emplace_back(known.name);
    }
    names.emplace_back("ll1");
    const std::size_t index = call.as_choice(call.operands[0], "NAME", names);
    if (index == conversions().size()) {
        return {cfg::try_make_ll1, call.say(msg::try_ll1), chosen_method(call, {}), true};
    }
    const Conversion& known = conversions()[index];
    const cfg::Method method = chosen_method(call, cfg::methods_of(known.transformation));
    return {std::bind_front(cfg::transform, known.transformation), conversion_title(known, method, call.say), method};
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

ExitStatus run_transform(const Invocation& call) {
    const ChosenTransformation chosen = chosen_transformation(call);
    const Format format = call.format();
    std::vector<cfg::Step> steps;
    const cfg::TransformOptions options{chosen.method, call.count("--max-size").value_or(cfg::default_max_size),
                                        call.has("--steps") ? &steps : nullptr};
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[1], call.say);
    // A transformation is not a search: its size bounds it, and --time-limit does not.
    cfg::Budget budget;
    const cfg::Reading result = convert(*snapshot, chosen.change, options, budget, call.say);
    if (call.wants_json()) {
        print_json({{"grammar", grammar_json(result.grammar)}, {"steps", steps_json(steps, format, call.say)}});
    } else if (call.has("--steps")) {
        print(render(transformation_page(*snapshot, chosen.title, steps, chosen.aims_at_ll1, call.say), format));
    } else if (format == Format::text) {
        print_grammar(call, result);
    } else {
        print(
            render({{}, {Formulas(GrammarText(result.grammar, snapshot->style(), result.notation)).rules()}}, format));
    }
    if (chosen.aims_at_ll1) {
        warn(ll1_verdict(GrammarText(result.grammar, snapshot->style(), result.notation), call.say).plain());
    }
    return ExitStatus::answered;
}

} // namespace

Command transform_command() {
    return {"transform",
            Group::construction,
            "NAME FILE",
            msg::transform_summary,
            {{"--method", "M", msg::method_help}, steps_option, format_option, {"--max-size", "N", msg::max_size_help}},
            run_transform,
            msg::transform_details};
}

} // namespace cfgls
