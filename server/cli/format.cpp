#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/features/embedded.hpp"
#include "server/features/files.hpp"
#include "server/render/messages/commands.hpp"
#include "server/render/messages/files.hpp"

#include <nlohmann/json.hpp>

namespace cfgls {
namespace {

std::string formatted_sheet(const cfg::Source& source, Host host) {
    std::vector<cfg::Edit> edits;
    for (const EmbeddedGrammar& part : grammars_in(source, host)) {
        const cfg::Position end = part.source.all().end;
        edits.push_back({{{part.first_line, 0}, {part.first_line + end.line, end.column}},
                         formatted(cfg::read(part.source), host)});
    }
    return source.text_with(std::move(edits));
}

ExitStatus format_file(const Invocation& call, const std::string& path, nlohmann::json& files) {
    const cfg::DecodedText file = read_input(path, call.say);
    const Host host = host_of("", path);
    if (host == Host::none && !cfg::read(file.text).problems.empty()) {
        read_and_warn(path, file, call.say);
        throw Failure(call.say(msg::stopped_by_syntax, path), ExitStatus::error_found);
    }
    const std::string text = formatted_sheet(cfg::Source(file.text), host);
    const bool changes = text != file.text;
    files.push_back({{"file", path}, {"changed", changes}, {"text", text}});
    if (call.has("--check")) {
        print(changes && !call.wants_json() ? call.say(msg::not_formatted, path) + "\n" : "");
        return changes ? ExitStatus::error_found : ExitStatus::answered;
    }
    if (!call.has("--write") || path == "-") {
        print(call.wants_json() ? "" : text);
    } else if (changes) {
        // Damaged bytes in a comment were read as U+FFFD, and writing that back would lose them.
        const std::optional<std::string> bytes = cfg::encode_text(text, file.encoding);
        if (!bytes || text.find("\uFFFD") != std::string::npos) {
            throw Refusal(call.say(msg::file_damaged, path));
        }
        replace_file(path, *bytes, call.say);
    }
    return ExitStatus::answered;
}

ExitStatus run_format(const Invocation& call) {
    if (call.operands.size() > 1 && !call.has("--write") && !call.has("--check")) {
        throw Failure(call.say(msg::several_files_need_flag));
    }
    ExitStatus status = ExitStatus::answered;
    nlohmann::json files = nlohmann::json::array();
    for (const std::string& path : call.operands) {
        try {
            status = std::max(status, format_file(call, path, files));
        } catch (const Failure& failure) {
            warn(std::string("cfgls: ") + failure.what());
            status = std::max(status, failure.status());
        } catch (const Refusal& refusal) {
            warn(std::string("cfgls: ") + refusal.what());
            status = ExitStatus::refused;
        }
    }
    if (call.wants_json()) {
        print_json(files);
    }
    return status;
}

} // namespace

Command format_command() {
    return {"format",
            Group::file,
            "FILE...",
            msg::format_summary,
            {{"--check", "", msg::format_check_help}, {"--write", "", msg::format_write_help}},
            run_format,
            msg::format_details};
}

} // namespace cfgls
