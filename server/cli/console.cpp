#include "server/cli/console.hpp"

#include "server/cli/diagnostic_text.hpp"
#include "server/cli/messages.hpp"
#include "server/diagnostics/diagnose.hpp"
#include "server/document/text_file.hpp"
#include "server/question/messages.hpp"

#include <cstdio>
#include <iostream>

namespace cfgls {
namespace {

/// An error comes with its line of the file. Anything less takes one line.
void warn_of(const std::string& path, const cfg::Source& source, const Diagnostic& diagnostic) {
    const std::string text = diagnostic_text(path, source, diagnostic, is_terminal(2));
    warn(text.substr(0, diagnostic.code == Code::syntax ? text.size() - 1 : text.find('\n')));
}

/// One line on a terminal's standard error that follows a long search, and is erased at the end.
class ProgressLine {
public:
    explicit ProgressLine(const Wording& say) : say_(say) {}
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() { std::fputs(is_shown_ ? erase_line : "", stderr); }

    void show(cfg::Length length) {
        if (is_terminal(2)) {
            is_shown_ = true;
            std::fputs((erase_line + say_(msg::searching) + "… " + say_(msg::length_cleared, length)).c_str(), stderr);
        }
    }

private:
    static constexpr const char* erase_line = "\r\x1b[K";

    Wording say_;
    bool is_shown_ = false;
};

} // namespace

TextFile read_input(const std::string& path, const Arguments& call, bool warns) {
    const std::string charset = call.has("--encoding") ? call.options.find("--encoding")->second : "";
    TextFile file =
        path == "-" ? read_text(std::cin, path, charset, call.say) : read_text_file(path, charset, call.say);
    if (warns && !file.guessed.empty()) {
        warn(path + ": " + call.say(msg::doubtful_encoding, file.guessed, file.rival));
    }
    return file;
}

void warn_of_encoding(const std::string& path, const TextFile& file, const Snapshot& snapshot, const Wording& say) {
    if (file.encoding.charset == cfg::Charset::windows1252 && file.guessed.empty() &&
        !snapshot.reading().problems.empty()) {
        warn(say(msg::read_as_windows1252, path));
    }
}

void warn_of_faults(const std::string& path, const TextFile& file, const Snapshot& snapshot, const Wording& say) {
    warn_of_encoding(path, file, snapshot, say);
    Report report(snapshot, {.language = say.language()});
    report_reading(report);
    cfg::NameTable said;
    for (Diagnostic& diagnostic : std::move(report).finish()) {
        if (diagnostic.code == Code::undefined_variable) {
            if (said.contains(diagnostic.message)) {
                continue;
            }
            said.add(diagnostic.message);
            diagnostic.severity = Severity::warning;
            diagnostic.message += " " + say(diagnostic.covers_several ? msg::derive_nothing : msg::derives_nothing);
        }
        warn_of(path, snapshot.source(), diagnostic);
    }
}

std::shared_ptr<const Snapshot> Console::read_grammar(const std::string& path) {
    const TextFile file = read_input(path, call_);
    std::shared_ptr<const Snapshot> snapshot =
        read_document(cfg::Source(file.text), DocumentKind::grammar).parts[0].snapshot;
    warn_of_faults(path, file, *snapshot, say_);
    return snapshot;
}

cfg::Pushdown Console::read_automaton(const std::string& path, const cfg::Budget& budget) {
    const Part part = read_document(cfg::Source(read_other_file(path)), DocumentKind::pushdown, budget).parts[0];
    for (const Diagnostic& fault : diagnose_pushdown(*part.automaton, {.language = say_.language()})) {
        warn_of(path, *part.source, fault);
    }
    if (part.automaton->has_error()) {
        throw Failure(say_(msg::stopped_by_syntax, path), ExitStatus::error_found);
    }
    return part.automaton->automaton;
}

void Console::point_out(const std::string& path, std::string_view text, cfg::Position place, const std::string& fault) {
    warn_of(path, cfg::Source(text),
            {.code = Code::syntax, .range = {place, place}, .message = fault, .severity = Severity::error});
}

std::function<void(cfg::Length)> Console::progress() {
    return [line = std::make_shared<ProgressLine>(say_)](cfg::Length length) { line->show(length); };
}

} // namespace cfgls
