#include "server/render/page.hpp"

namespace cfgls {
namespace {

std::string with_backslashes(std::string_view text, std::string_view before) {
    std::string escaped;
    for (const char c : text) {
        escaped.append(before.find(c) == std::string_view::npos ? "" : "\\")
            .push_back(c == '\n' || c == '\r' ? ' ' : c);
    }
    return escaped;
}

/// More backticks than the text has in a row.
std::string fence_for(std::string_view text, std::size_t at_least) {
    std::size_t run = 0;
    for (const char c : text) {
        run = c == '`' ? run + 1 : 0;
        at_least = std::max(at_least, run + 1);
    }
    return std::string(at_least, '`'); // NOLINT(modernize-return-braced-init-list): braces would list two characters
}

std::string code_span(std::string_view text) {
    const std::string fence = fence_for(text, 1);
    const std::string padding = fence.size() > 1 ? " " : "";
    return text.empty() ? "" : fence + padding + with_backslashes(text, "") + padding + fence;
}

struct MarkdownBlocks {
    std::string operator()(const Heading& heading) const { return "## " + inline_markdown(heading.text) + "\n"; }
    std::string operator()(const Paragraph& paragraph) const { return inline_markdown(paragraph.text) + "\n"; }

    std::string operator()(const List& list) const {
        std::string text;
        for (const Text& item : list.items) {
            text += "- " + inline_markdown(item) + "\n";
        }
        return text;
    }

    std::string operator()(const Table& table) const {
        std::string text;
        for (const std::vector<Text>& row : table.rows) {
            std::string rule;
            for (const Text& cell : row) {
                // A bar ends a cell even inside a code span.
                text += "| " + with_backslashes(inline_markdown(cell), "|") + " ";
                rule += "|---";
            }
            text.append("|\n").append(&row == table.rows.data() ? rule + "|\n" : "");
        }
        return text;
    }

    std::string operator()(const Display& display) const {
        const std::string fence = fence_for(display.plain, 3);
        return fence + display.language + "\n" + display.plain + (display.plain.ends_with('\n') ? "" : "\n") + fence +
               "\n";
    }
};

} // namespace

std::string inline_markdown(const Text& text) {
    std::string markdown;
    for (const Text::Span& span : text.spans()) {
        markdown += span.latex ? code_span(span.plain) : with_backslashes(span.plain, "\\`*_[]<>#$&~");
    }
    return markdown;
}

std::string page_as_markdown(const Page& page) {
    std::string text = page.title.empty() ? "" : "# " + inline_markdown(page.title) + "\n";
    for (const Block& block : page.blocks) {
        if (!is_for_latex_only(block)) {
            text.append(text.empty() ? "" : "\n").append(std::visit(MarkdownBlocks(), block));
        }
    }
    return text;
}

} // namespace cfgls
