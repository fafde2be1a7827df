#include "grammar_core/text/unicode.hpp"
#include "tests/server/by_hand.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"

namespace cfgls::test {
namespace {

bool has_code(const Json& notification, std::string_view code) {
    const Json& diagnostics = notification.at("params").at("diagnostics");
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [&](const Json& diagnostic) { return diagnostic.at("code") == code; });
}

/// Counted here from code points, and not by the server's own conversion.
lsp::Position position_in(const std::u32string& text, std::size_t offset) {
    lsp::Position position;
    for (std::size_t at = 0; at < offset; ++at) {
        position.character += text[at] > 0xFFFF ? 2U : 1U;
        if (text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n')) {
            position = {position.line + 1, 0};
        }
    }
    return position;
}

std::string utf8_of(const std::u32string& characters) {
    std::string text;
    for (const char32_t c : characters) {
        cfg::append_utf8(text, c);
    }
    return text;
}

/// The diagnostics and the colours of the open document.
std::vector<Json> view_of(ManualSession& editor) {
    editor.sent.clear();
    editor.ask("textDocument/semanticTokens/full");
    editor.scheduler.run_all();
    return {editor.sent.at(0).at("params").at("diagnostics"), editor.sent.at(1).at("result")};
}

} // namespace

TEST_CASE("the quick diagnostics come before any search, and a burst of edits is diagnosed once") {
    ManualSession editor;
    editor.open("S → a");
    editor.change({{"text", "S → S"}});
    editor.change({{"text", "S → SS | a"}});
    editor.scheduler.run(Lane::session);
    REQUIRE(editor.sent.size() == 1);
    CHECK(editor.sent[0]["params"]["version"] == 3);
    CHECK_FALSE(has_code(editor.sent[0], "ambiguous"));
    editor.scheduler.run_all();
    CHECK(has_code(editor.sent.at(1), "ambiguous"));
}

TEST_CASE("the findings for an older grammar are never published") {
    ManualSession editor;
    editor.open("S → SS | a");
    editor.scheduler.run(Lane::session);
    editor.scheduler.run(Lane::search);
    editor.change({{"text", "S → a"}});
    editor.scheduler.run_all();
    for (const Json& message : editor.sent) {
        CHECK_FALSE(has_code(message, "ambiguous"));
    }
    CHECK(editor.sent.back()["params"]["version"] == 2);
}

TEST_CASE("edits computed for an older version are withheld") {
    ManualSession editor(R"({"capabilities": {"textDocument": {"codeAction": {"codeActionLiteralSupport": {}}}}})");
    editor.open("S → aS | ε");
    editor.ask("textDocument/codeAction", {{"range", lsp::Range()}});
    editor.scheduler.run(Lane::request);
    editor.change({{"text", "S → b"}});
    editor.scheduler.run_all();
    CHECK(editor.sent.back()["error"]["code"] == lsp::ErrorCode::content_modified);
}

TEST_CASE("random edits give what reopening gives") {
    constexpr std::string_view no_search = R"({"initializationOptions": {"searchTime": 0}})";
    for (std::uint32_t seed = 0; seed < 40; ++seed) {
        cfg::test::Random random(seed);
        std::u32string text = U"S → aT | 😀\r\nT → bS | ε\n";
        ManualSession editor(no_search);
        editor.open(utf8_of(text));
        for (int edit = 0; edit < 10; ++edit) {
            // LSP has no position between \r and \n.
            const auto outside_line_break = [&](std::size_t at) {
                return at > 0 && text[at - 1] == '\r' && text[at] == '\n' ? at - 1 : at;
            };
            const std::size_t begin = outside_line_break(random.below(text.size() + 1));
            const std::size_t end =
                std::max(begin, outside_line_break(std::min<std::size_t>(begin + random.below(6), text.size())));
            const std::u32string typed = cfg::code_points(cfg::test::random_scraps(random, 4));
            editor.change(
                {{"range", lsp::Range{position_in(text, begin), position_in(text, end)}}, {"text", utf8_of(typed)}});
            text.replace(begin, end - begin, typed);

            ManualSession reopened(no_search);
            reopened.open(utf8_of(text));
            INFO(utf8_of(text));
            REQUIRE(view_of(editor) == view_of(reopened));
        }
    }
}

TEST_CASE("no text makes a request fail by accident") {
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
        cfg::test::Random random(seed);
        const std::string text =
            (random.one_in(2) ? "S → aT\nT → " : "") + utf8_of(cfg::code_points(cfg::test::random_scraps(random, 25)));
        ManualSession editor(R"({"capabilities": {"textDocument": {"codeAction": {"codeActionLiteralSupport": {}}}},
                                 "initializationOptions": {"searchTime": 0, "inlayHints": true}})");
        editor.open(text);
        const lsp::Position position{random.below(3), random.below(10)};
        for (const std::string method : {"hover", "definition", "completion", "rename", "formatting", "documentSymbol",
                                         "foldingRange", "inlayHint", "codeLens", "codeAction"}) {
            editor.ask("textDocument/" + method,
                       {{"position", position}, {"range", lsp::Range{position, {3, 0}}}, {"newName", "N"}});
        }
        editor.scheduler.run_all();
        for (const Json& message : editor.sent) {
            INFO(text << "\n" << message);
            REQUIRE((!message.contains("error") || message["error"]["code"] == lsp::ErrorCode::request_failed));
            REQUIRE(lsp::field(message, "/method") != "window/logMessage");
        }
    }
}

} // namespace cfgls::test
