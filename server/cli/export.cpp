#include "server/render/export.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/render/formulas.hpp"
#include "server/render/messages/commands.hpp"

#include <nlohmann/json.hpp>

namespace cfgls {
namespace {

std::string exported(const Snapshot& snapshot, const std::string& target, const Wording& say) {
    if (const std::optional<Format> format = format_named(target)) {
        return render({{}, {Formulas(snapshot.text()).rules()}}, *format);
    }
    try {
        return target == "nltk" ? as_nltk(snapshot.grammar(), say) : as_bison(snapshot.grammar(), say);
    } catch (const NotExportable& reason) {
        throw Failure(reason.what());
    }
}

ExitStatus run_export(const Invocation& call) {
    call.as_choice(call.operands[0], "TARGET", {"latex", "latex-body", "markdown", "nltk", "bison"});
    const std::string text = exported(*load_grammar(call.operands[1], call.say), call.operands[0], call.say);
    if (call.wants_json()) {
        print_json({{"text", text}});
    } else {
        print(text);
    }
    return ExitStatus::answered;
}

} // namespace

Command export_command() {
    return {"export", Group::file, "TARGET FILE", msg::export_summary, {}, run_export, msg::export_details};
}

} // namespace cfgls
