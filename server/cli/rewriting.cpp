// The commands that give a file's new text: `format` and `fix`.
#include "grammar_core/edit/pin.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/console.hpp"
#include "server/cli/messages.hpp"
#include "server/document/text_file.hpp"
#include "server/editing/fix_all.hpp"
#include "server/editing/formatting.hpp"
#include "server/question/messages.hpp"

#include <nlohmann/json.hpp>

namespace cfgls {
namespace {

struct InputFile {
    const Question& question;
    const std::string& path;
    TextFile content;
    /// What the faults that stay in the new text deserve.
    ExitStatus status = ExitStatus::answered;
};

struct Rewriter {
    /// In the document's positions.
    std::vector<cfg::Edit> (*edits)(InputFile&, const Part&);
    Message would_change;
};

std::vector<cfg::Edit> edits_of_format(InputFile& file, const Part& part) {
    if (part.is_whole_document() && !part.snapshot->reading().problems.empty()) {
        warn_of_faults(file.path, file.content, *part.snapshot, file.question.say);
        throw Failure(file.question.say(msg::stopped_by_syntax, file.path), status_of_faults(part.snapshot->reading()));
    }
    return formatting_edits(part);
}

std::vector<cfg::Edit> edits_of_fix(InputFile& file, const Part& part) {
    const Question& question = file.question;
    cfg::Budget budget = question.front.budget(cfg::Budget::Limits().seconds);
    FixedText fixed = fix_all(*part.snapshot, question.say, budget);
    for (const std::string& title : fixed.applied) {
        warn(file.path + ": " + title);
    }
    if (question.has("--pin")) {
        fixed.text = cfg::pin(cfg::read(fixed.text)).source.text();
    }
    const Snapshot result(fixed.text);
    file.status = std::max(file.status, status_of_faults(result.reading()));
    if (part.is_whole_document()) {
        warn_of_faults(file.path, file.content, result, question.say);
    }
    return fixed.text == part.source->text() ? std::vector<cfg::Edit>() : edits_to_text(part, std::move(fixed.text));
}

ExitStatus rewrite_file(const Question& question, const Rewriter& rewriter, const std::string& path,
                        nlohmann::json& files) {
    InputFile file{question, path, read_input(path, question)};
    const DocumentKind named = kind_named("", path).value_or(DocumentKind::grammar);
    const Document document =
        read_document(cfg::Source(file.content.text), is_sheet(named) ? named : DocumentKind::grammar);
    std::vector<cfg::Edit> edits;
    for (const Part& part : document.parts) {
        const std::vector<cfg::Edit> more = rewriter.edits(file, part);
        edits.insert(edits.end(), more.begin(), more.end());
    }
    const std::string text = document.source->text_with(std::move(edits));
    const bool changes = text != file.content.text;
    files.push_back({{"file", path}, {"changed", changes}, {"text", text}});
    if (question.has("--check")) {
        print(changes && !question.wants_json() ? question.say(rewriter.would_change, path) + "\n" : "");
        return std::max(file.status, changes ? ExitStatus::error_found : ExitStatus::answered);
    }
    if (!question.has("--write") || path == "-") {
        print(question.wants_json() ? "" : text);
    } else if (changes) {
        write_text_file(path, text, file.content, question.say);
    }
    return file.status;
}

ExitStatus rewrite_files(const Question& question, const Rewriter& rewriter) {
    if (question.operands.size() > 1 && !question.has("--write") && !question.has("--check")) {
        throw Failure(question.say(msg::several_files_need_flag));
    }
    ExitStatus status = ExitStatus::answered;
    nlohmann::json files = nlohmann::json::array();
    for (const std::string& path : question.operands) {
        try {
            status = std::max(status, rewrite_file(question, rewriter, path, files));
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

ExitStatus answer_format(const Question& question) {
    return rewrite_files(question, {edits_of_format, msg::not_formatted});
}

ExitStatus answer_fix(const Question& question) {
    for (const std::string& path : question.operands) {
        if (kind_named("", path) == DocumentKind::pushdown) {
            throw Failure(question.say(msg::fix_needs_grammar, path));
        }
    }
    return rewrite_files(question, {edits_of_fix, msg::not_fixed});
}

} // namespace

Topic fix_topic() {
    return {.name = "fix",
            .answer = answer_fix,
            .usage = Usage{Group::file,
                           "FILE...",
                           msg::fix_summary,
                           {{"--check", "", msg::format_check_help},
                            {"--write", "", msg::format_write_help},
                            {"--pin", "", msg::pin_help}},
                           msg::fix_details}};
}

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
