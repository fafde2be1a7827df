#include "server/cli/input.hpp"

#include "server/features/diagnostics/diagnose.hpp"
#include "server/features/files.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/commands.hpp"

#include <iostream>

namespace cfgls {

cfg::DecodedText read_input(const std::string& path, const Wording& say) {
    return path == "-" ? read_text(std::cin, path, say) : read_text_file(path, say);
}

void warn_of_encoding(const std::string& path, cfg::Encoding encoding, const Snapshot& snapshot, const Wording& say) {
    if (encoding.charset == cfg::Charset::windows1252 && !snapshot.reading().problems.empty()) {
        warn(say(msg::read_as_windows1252, path));
    }
}

std::unique_ptr<Snapshot> read_and_warn(const std::string& path, const cfg::DecodedText& file, const Wording& say) {
    auto result = std::make_unique<Snapshot>(file.text);
    const Snapshot& snapshot = *result;
    warn_of_encoding(path, file.encoding, snapshot, say);
    Report report(snapshot, {.language = say.language()});
    report_syntax(report);
    report_notation(report);
    if (snapshot.is_context_free()) {
        report_undefined_variables(report);
    }
    cfg::NameTable said;
    for (Diagnostic& diagnostic : std::move(report).finish()) {
        if (diagnostic.code == Code::undefined_variable) {
            if (said.contains(diagnostic.message)) {
                continue;
            }
            said.add(diagnostic.message);
            diagnostic.severity = Severity::warning;
            diagnostic.message.insert(std::min(diagnostic.message.find('\n'), diagnostic.message.size()),
                                      " " + say(msg::derives_nothing));
        }
        std::string text = diagnostic_text(path, snapshot.source(), diagnostic, is_terminal(2));
        text.pop_back();
        warn(diagnostic.code == Code::syntax ? text : text.substr(0, text.find('\n')));
    }
    return result;
}

void require_grammar(const std::string& path, const Snapshot& snapshot, const Wording& say, Needs needs) {
    const cfg::Reading& reading = snapshot.reading();
    if (!reading.problems.empty()) {
        throw Failure(say(msg::stopped_by_syntax, path), ExitStatus::error_found);
    }
    if (!reading.start_range) {
        throw Failure(say(msg::no_grammar, path));
    }
    for (const cfg::WrittenRule& rule : reading.rules) {
        if (needs == Needs::context_free && rule.head == cfg::none) {
            throw Failure(say(msg::needs_context_free, path, rule.head_range.begin.line + 1));
        }
    }
}

std::unique_ptr<Snapshot> load_grammar(const std::string& path, const Wording& say, Needs needs) {
    std::unique_ptr<Snapshot> snapshot = read_and_warn(path, read_input(path, say), say);
    require_grammar(path, *snapshot, say, needs);
    return snapshot;
}

void print_grammar(const Invocation& call, const cfg::Reading& result) {
    if (call.wants_json()) {
        print_json({{"grammar", grammar_json(result.grammar)}});
        return;
    }
    const std::string text = result.source.text();
    print(text.ends_with('\n') || text.ends_with('\r') ? text : text + std::string(result.source.line_ending()));
}

} // namespace cfgls
