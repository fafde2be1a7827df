#include "tests/fuzz/readers.hpp"
#include "grammar_core/automata/regex.hpp"
#include "grammar_core/edit/format.hpp"
#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/notation/pda/notation.hpp"
#include "grammar_core/notation/regex/reader.hpp"
#include "grammar_core/notation/yacc/yacc.hpp"
#include "grammar_core/text/encoding.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/diagnostics/diagnose.hpp"
#include "server/document/encodings.hpp"
#include "server/editing/colours.hpp"
#include "server/editing/fix_all.hpp"
#include "tests/server/by_hand.hpp"

namespace cfgls::test {
namespace {

void promise(bool is_kept, const char* what) {
    if (!is_kept) {
        throw std::logic_error(what);
    }
}

void check_printing(const cfg::Grammar& grammar, const cfg::Style& style) {
    promise(cfg::same_rules(cfg::read(cfg::print(grammar, style).source.text()).grammar, grammar),
            "a printed grammar reads back");
}

void check_notation(std::string_view bytes) {
    const std::string text = decode_guessing(std::string(bytes)).text;
    const Snapshot snapshot(text);
    const cfg::Source& source = snapshot.source();
    promise(source.text() == text, "the lines hold the whole text");
    const auto is_in_text = [&](cfg::Range range) {
        return range.begin <= range.end && source.clamp(range.begin) == range.begin &&
               source.clamp(range.end) == range.end;
    };
    for (const Diagnostic& diagnostic : diagnose(snapshot, {})) {
        promise(is_in_text(diagnostic.range), "a diagnostic lies in the text");
    }
    for (const ColouredText& coloured : colours(snapshot.reading())) {
        promise(is_in_text(coloured.range), "a colour lies in the text");
    }
    const cfg::Reading tidy = cfg::read(cfg::format(snapshot.reading()));
    promise(cfg::same_rules(tidy.grammar, snapshot.reading().grammar), "formatting keeps the grammar");
    promise(cfg::format(tidy) == tidy.source.text(), "formatting twice is formatting once");
    if (snapshot.reading().is_complete()) {
        check_printing(snapshot.reading().grammar, snapshot.expanded().style());
        promise(cfg::same_rules(cfg::read(cfg::expand_operators(snapshot.reading()).source.text()).grammar,
                                snapshot.reading().grammar),
                "plain rules say what the operators did");
    }
    promise(cfg::reads_the_same(cfg::pin(snapshot.reading()), snapshot.reading()), "pinning keeps the reading");
    cfg::Budget budget;
    const std::string fixed = fix_all(snapshot, Wording(), budget).text;
    promise(fix_all(Snapshot(fixed), Wording(), budget).text == fixed, "fixing twice is fixing once");
}

void check_regex(std::string_view bytes) {
    const std::string text = cfg::to_nfc(cfg::decode_text(std::string(bytes)).text);
    cfg::NameTable terminals;
    for (const char* name : {"a", "b", "ab", "if", "(", "é"}) {
        cfg::Budget budget({.steps = 200'000});
        try {
            const cfg::RegexReading reading = cfg::read_regex(text, terminals, budget);
            promise(reading.error
                        ? reading.error->offset + reading.error->length <= text.size()
                        : cfg::to_nfa(reading.regex, budget).states().size() <= reading.regex.postfix.size() + 1,
                    "an error lies in the text, and an automaton is no larger than its expression");
        } catch (const cfg::Exhausted&) {
            return;
        }
        terminals.add(name);
    }
}

void check_yacc(std::string_view bytes) {
    const cfg::Source source(cfg::decode_text(std::string(bytes)).text);
    try {
        const cfg::Grammar grammar = cfg::import_yacc(source.text()).grammar;
        check_printing(grammar, cfg::natural_style(grammar));
    } catch (const cfg::YaccError& error) {
        promise(source.clamp(error.position) == error.position, "an error lies in the text");
    }
}

void check_automaton(std::string_view bytes) {
    const cfg::Source source(cfg::decode_text(std::string(bytes)).text);
    cfg::Budget budget;
    const cfg::PushdownReading reading = cfg::read_pushdown(source.text(), budget);
    for (const cfg::PushdownRemark& remark : reading.remarks) {
        promise(source.clamp(remark.range.begin) == remark.range.begin, "a remark lies in the text");
    }
    if (!reading.has_error()) {
        const std::string written = cfg::PushdownWriter(reading.automaton).text();
        const cfg::PushdownReading again = cfg::read_pushdown(written, budget);
        promise(!again.has_error() && cfg::PushdownWriter(again.automaton).text() == written,
                "a written automaton reads back");
    }
}

std::vector<lsp::Frame> frames_in(std::string_view bytes, std::size_t portion) {
    lsp::FrameReader reader;
    std::vector<lsp::Frame> frames;
    for (std::size_t at = 0; at < bytes.size(); at += portion) {
        reader.feed(bytes.substr(at, portion));
        while (std::optional<lsp::Frame> frame = reader.next()) {
            frames.push_back(std::move(*frame));
        }
    }
    return frames;
}

void check_framing(std::string_view bytes) {
    std::vector<lsp::Frame> frames = frames_in(bytes, bytes.size());
    const std::vector<lsp::Frame> split = frames_in(bytes, 7);
    promise(std::equal(
                frames.begin(), frames.end(), split.begin(), split.end(),
                [](const lsp::Frame& a, const lsp::Frame& b) { return a.content == b.content && a.fault == b.fault; }),
            "the portions in which bytes arrive do not matter");
    // A mutation rarely keeps Content-Length right, so each line also counts as a message.
    const cfg::Source lines(bytes);
    for (const std::uint32_t number : lines.lines()) {
        frames.push_back({lines.line(number).text});
    }
    ManualSession editor(R"({"capabilities": {"workspace": {"applyEdit": true}}})");
    editor.open("S → aT | ε\nT → bS\n");
    std::ptrdiff_t unanswered = 0;
    for (const lsp::Frame& frame : frames) {
        const lsp::Incoming message = lsp::parse_message(frame);
        if (message.method != "exit") {
            unanswered +=
                message.kind == lsp::Incoming::Kind::request || message.kind == lsp::Incoming::Kind::invalid ? 1 : 0;
            editor.session.receive(message);
        }
    }
    for (const Lane lane : {Lane::session, Lane::request, Lane::session}) {
        editor.scheduler.run(lane);
    }
    for (const Json& message : editor.sent) {
        unanswered -= message.contains("method") ? 0 : 1;
        promise(lsp::field(message, "/error/code") != lsp::ErrorCode::internal_error, "no request fails by accident");
    }
    promise(unanswered == 0, "every request gets exactly one response");
}

} // namespace

const std::map<std::string, ReaderCheck>& reader_checks() {
    static const std::map<std::string, ReaderCheck> checks = {{"notation", check_notation},
                                                              {"regex", check_regex},
                                                              {"yacc", check_yacc},
                                                              {"automaton", check_automaton},
                                                              {"framing", check_framing}};
    return checks;
}

} // namespace cfgls::test
