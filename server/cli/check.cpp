#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/progress.hpp"
#include "server/features/course/pushdown.hpp"
#include "server/features/diagnostics/diagnose.hpp"
#include "server/features/embedded.hpp"
#include "server/lsp/places.hpp"
#include "server/lsp/uri.hpp"

namespace cfgls {
namespace {

std::vector<Diagnostic> diagnose_with_searches(const Snapshot& snapshot, const Settings& settings,
                                               const std::string& path) {
    const std::optional<SearchPlan> plan = plan_searches(snapshot, settings, {path == "-" ? "" : path});
    ProgressLine progress{Wording(settings.language)};
    return diagnose(snapshot, settings, plan ? run_searches(*plan, {.progress = progress.listener()}) : Findings());
}

/// Prints the diagnostics, or appends them to `json`. Returns whether one is an error.
bool check_file(const Invocation& call, const std::string& path, Json& json) {
    constexpr lsp::ClientCapabilities everything{
        .related_information = true, .unnecessary_tag = true, .diagnostic_data = true};
    const Settings settings{.language = call.say.language(), .search_seconds = call.seconds(Settings().search_seconds)};
    const std::string uri = path == "-" ? "untitled:-" : uri_of_path(path);
    const cfg::DecodedText file = read_input(path, call.say);
    bool has_error = false;
    const bool is_pushdown = path.ends_with(".pda");
    for (const EmbeddedGrammar& part : grammars_in(cfg::Source(file.text), host_of("", path))) {
        const Snapshot snapshot(is_pushdown ? cfg::Source() : part.source);
        warn_of_encoding(path, file.encoding, snapshot, call.say);
        const Places places(part.source, lsp::PositionEncoding::utf16, part.first_line);
        for (const Diagnostic& diagnostic :
             is_pushdown ? diagnose_pushdown(part.source.text(), settings.search_seconds, call.say)
                         : diagnose_with_searches(snapshot, settings, path)) {
            has_error = has_error || diagnostic.severity == Severity::error;
            if (call.wants_json()) {
                json.push_back(diagnostic_json(diagnostic, places, uri, everything));
            } else {
                print(diagnostic_text(path, part.source, diagnostic, is_terminal(1), part.first_line));
            }
        }
    }
    return has_error;
}

ExitStatus run_check(const Invocation& call) {
    ExitStatus status = ExitStatus::answered;
    Json files = Json::array();
    for (const std::string& path : call.operands) {
        Json& file = files.emplace_back(Json{{"file", path}, {"diagnostics", Json::array()}});
        try {
            status = std::max(status, check_file(call, path, file["diagnostics"]) ? ExitStatus::error_found
                                                                                  : ExitStatus::answered);
        } catch (const Refusal& refusal) {
            warn(std::string("cfgls: ") + refusal.what());
            file["error"] = refusal.what();
            if (dynamic_cast<const FileTooLarge*>(&refusal) != nullptr) {
                const Diagnostic limit{.code = Code::limit, .message = refusal.what(), .severity = Severity::error};
                file["diagnostics"].push_back(diagnostic_json(limit, Places(cfg::Source(), {}), "", {}));
            }
            status = ExitStatus::refused;
        }
    }
    if (call.wants_json()) {
        print_json(files);
    }
    return status;
}

} // namespace

Command check_command() {
    return {"check", Group::check, "FILE...", msg::check_summary, {}, run_check, msg::check_details};
}

} // namespace cfgls
