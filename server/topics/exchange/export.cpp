#include "server/topics/exchange/topic.hpp"

#include "server/render/formulas.hpp"
#include "server/topics/exchange/messages.hpp"
#include "server/topics/exchange/other_tools.hpp"
#include "server/topics/railroad/railroad.hpp"

#include <nlohmann/json.hpp>

namespace cfgls {
namespace {

std::string exported(const Snapshot& snapshot, const std::string& target, const Wording& say) {
    if (const std::optional<Format> format = format_named(target)) {
        return render({{}, {Formulas(snapshot.text()).rules()}}, *format);
    }
    if (target == "railroad") {
        constexpr std::size_t most_shapes = 1'000'000;
        return railroad_svg(snapshot, drawn_variables(snapshot), most_shapes) + "\n";
    }
    try {
        return target == "nltk" ? as_nltk(snapshot.grammar(), say) : as_bison(snapshot.grammar(), say);
    } catch (const NotExportable& reason) {
        throw Failure(reason.what());
    }
}

ExitStatus answer_export(const Question& question) {
    question.as_choice(question.operands[0], "TARGET",
                       {"latex", "latex-body", "markdown", "nltk", "bison", "railroad"});
    const std::string text =
        exported(*question.expanded_grammar(question.operands[1]), question.operands[0], question.say);
    if (question.wants_json()) {
        question.print_json({{"text", text}});
    } else {
        question.print(text);
    }
    return ExitStatus::answered;
}

} // namespace

Topic export_topic() {
    return {.name = "export",
            .answer = answer_export,
            .usage = Usage{Group::file, "TARGET FILE", msg::export_summary, {}, msg::export_details}};
}

} // namespace cfgls
