#include "grammar_core/text/unicode.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/console.hpp"
#include "server/cli/diagnostic_text.hpp"
#include "server/cli/messages.hpp"
#include "server/diagnostics/diagnose.hpp"
#include "server/document/text_file.hpp"
#include "server/lsp/places.hpp"
#include "server/lsp/uri.hpp"

namespace cfgls {
namespace {

std::vector<Diagnostic> diagnose_with_searches(const Question& question, const Part& part, const std::string& path) {
    const Settings settings{.language = question.say.language(),
                            .search_seconds = question.seconds(Settings().search_seconds)};
    const std::optional<SearchPlan> plan = plan_searches(part, settings, {path == "-" ? "" : path});
    return diagnose(part, settings, plan ? run_searches(*plan, {.progress = question.front.progress()}) : Findings());
}

cfg::Range first_foreign_character(const cfg::Source& source) {
    for (const std::uint32_t number : source.lines()) {
        const std::string& text = source.line(number).text;
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (const cfg::CodePoint c = cfg::code_point_at(text, at); c.bytes > 1) {
                return cfg::range_on(number, at, at + c.bytes);
            }
        }
    }
    return {};
}

/// Prints the diagnostics, or appends them to `json`.
ExitStatus check_file(const Question& question, const std::string& path, Json& json) {
    constexpr lsp::ClientCapabilities everything{
        .related_information = true, .unnecessary_tag = true, .diagnostic_data = true};
    const std::string uri = path == "-" ? "untitled:-" : uri_of_path(path);
    const TextFile file = read_input(path, question, false);
    ExitStatus status = ExitStatus::answered;
    const Document document = read_document(cfg::Source(file.text), kind_named("", path));
    if (!file.guessed.empty()) {
        const Diagnostic doubt{.code = Code::notation,
                               .range = first_foreign_character(*document.source),
                               .message = question.say(msg::doubtful_encoding, file.guessed, file.rival),
                               .severity = info(Code::notation).severity};
        question.wants_json() ? json.push_back(diagnostic_json(
                                    doubt, Places(*document.source, lsp::PositionEncoding::utf16), uri, everything))
                              : print(diagnostic_text(path, *document.source, doubt, is_terminal(1)));
    }
    for (const Part& part : document.parts) {
        if (part.snapshot) {
            warn_of_encoding(path, file, *part.snapshot, question.say);
            status = std::max(status, status_of_faults(part.snapshot->reading()));
        }
        const Places places(part, lsp::PositionEncoding::utf16);
        for (Diagnostic& diagnostic : diagnose_with_searches(question, part, path)) {
            status = std::max(status,
                              diagnostic.severity == Severity::error ? ExitStatus::error_found : ExitStatus::answered);
            if (question.wants_json()) {
                json.push_back(diagnostic_json(diagnostic, places, uri, everything));
            } else {
                diagnostic.range = part.to_host(diagnostic.range);
                print(diagnostic_text(path, *document.source, diagnostic, is_terminal(1)));
            }
        }
    }
    return status;
}

ExitStatus answer_check(const Question& question) {
    ExitStatus status = ExitStatus::answered;
    Json files = Json::array();
    for (const std::string& path : question.operands) {
        Json& file = files.emplace_back(Json{{"file", path}, {"diagnostics", Json::array()}});
        try {
            status = std::max(status, check_file(question, path, file["diagnostics"]));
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
    if (question.wants_json()) {
        question.print_json(files);
    }
    return status;
}

} // namespace

Topic check_topic() {
    return {.name = "check",
            .answer = answer_check,
            .usage = Usage{Group::check, "FILE...", msg::check_summary, {}, msg::check_details}};
}

} // namespace cfgls
