#include "server/cli/commands.hpp"
#include "server/cli/console.hpp"
#include "server/cli/messages.hpp"
#include "server/document/text_file.hpp"
#include "server/editing/formatting.hpp"
#include "server/question/messages.hpp"

#include <nlohmann/json.hpp>

namespace cfgls {
namespace {

std::string formatted_text(const Document& document) {
    std::vector<cfg::Edit> edits;
    for (const Part& part : document.parts) {
        const std::vector<cfg::Edit> more = formatting_edits(part);
        edits.insert(edits.end(), more.begin(), more.end());
    }
    return document.source->text_with(std::move(edits));
}

ExitStatus format_file(const Question& question, const std::string& path, nlohmann::json& files) {
    const cfg::DecodedText file = read_input(path, question.say);
    const DocumentKind named = kind_named("", path).value_or(DocumentKind::grammar);
    const Document document = read_document(cfg::Source(file.text), is_sheet(named) ? named : DocumentKind::grammar);
    if (!is_sheet(named) && !document.parts[0].snapshot->reading().problems.empty()) {
        warn_of_faults(path, file.encoding, *document.parts[0].snapshot, question.say);
        throw Failure(question.say(msg::stopped_by_syntax, path), ExitStatus::error_found);
    }
    const std::string text = formatted_text(document);
    const bool changes = text != file.text;
    files.push_back({{"file", path}, {"changed", changes}, {"text", text}});
    if (question.has("--check")) {
        print(changes && !question.wants_json() ? question.say(msg::not_formatted, path) + "\n" : "");
        return changes ? ExitStatus::error_found : ExitStatus::answered;
    }
    if (!question.has("--write") || path == "-") {
        print(question.wants_json() ? "" : text);
    } else if (changes) {
        write_text_file(path, {text, file.encoding}, question.say);
    }
    return ExitStatus::answered;
}

ExitStatus answer_format(const Question& question) {
    if (question.operands.size() > 1 && !question.has("--write") && !question.has("--check")) {
        throw Failure(question.say(msg::several_files_need_flag));
    }
    ExitStatus status = ExitStatus::answered;
    nlohmann::json files = nlohmann::json::array();
    for (const std::string& path : question.operands) {
        try {
            status = std::max(status, format_file(question, path, files));
        } catch (const Failure& failure) {
            warn(std::string("cfgls: ") + failure.what());
            status = std::max(status, failure.status());
        } catch (const Refusal& refusal) {
            warn(std::string("cfgls: ") + refusal.what());
            status = ExitStatus::refused;
        }
    }
    if (question.wants_json()) {
        question.print_json(files);
    }
    return status;
}

} // namespace

Topic format_topic() {
    return {.name = "format",
            .answer = answer_format,
            .usage = Usage{Group::file,
                           "FILE...",
                           msg::format_summary,
                           {{"--check", "", msg::format_check_help}, {"--write", "", msg::format_write_help}},
                           msg::format_details}};
}

} // namespace cfgls
