#include "server/document/sheets.hpp"

#include "grammar_core/text/unicode.hpp"

#include <optional>

namespace cfgls {
namespace {

/// Any block of code, since one in another language may quote a grammar's fences.
struct Fence {
    std::string closing;
    bool holds_grammar = false;
    /// Nothing may follow the closing sign on its line, but more of it.
    bool closes_alone = false;
};

std::optional<Fence> markdown_fence(std::string_view line) {
    const std::size_t size =
        line.starts_with("```") || line.starts_with("~~~") ? std::min(line.find_first_not_of(line[0]), line.size()) : 0;
    const std::string_view info = cfg::trim(line.substr(size));
    if (size == 0 || (line[0] == '`' && info.find('`') != std::string_view::npos)) {
        return std::nullopt;
    }
    return Fence{std::string(line.substr(0, size)), cfg::to_lower(info.substr(0, info.find_first_of(" \t{"))) == "cfg",
                 true};
}

std::optional<Fence> latex_fence(std::string_view line) {
    for (const std::string name : {"cfg", "cfg*", "verbatim", "lstlisting", "comment"}) {
        if (line.starts_with("\\begin{" + name + "}") && line.find("\\end{" + name + "}") == std::string_view::npos) {
            return Fence{"\\end{" + name + "}", name.starts_with("cfg")};
        }
    }
    return std::nullopt;
}

bool closes(const Fence& fence, std::string_view line) {
    return line.starts_with(fence.closing) &&
           (!fence.closes_alone || line.find_first_not_of(line[0]) == std::string_view::npos);
}

cfg::SourceMap copy_of_lines(const cfg::Source& sheet, cfg::Indices numbers) {
    cfg::SourceMap map;
    for (const std::uint32_t number : numbers) {
        const cfg::Line& line = sheet.line(number);
        map.copy(line.text, {number, 0});
        if (number < numbers.back()) {
            map.break_line(line.ending, {{number, cfg::size32(line.text)}, {number + 1, 0}});
        }
    }
    return map;
}

std::vector<cfg::SourceMap> fenced_grammars(const cfg::Source& sheet,
                                            std::optional<Fence> (*fence_on)(std::string_view)) {
    std::vector<cfg::SourceMap> grammars;
    std::optional<Fence> open;
    std::uint32_t first = 0;
    for (const std::uint32_t number : sheet.lines()) {
        const std::string_view line = cfg::trim(sheet.line(number).text);
        if (!open) {
            open = fence_on(line);
            first = number + 1;
        } else if (closes(*open, line)) {
            if (open->holds_grammar && number > first) {
                grammars.push_back(copy_of_lines(sheet, {first, number}));
            }
            open.reset();
        }
    }
    return grammars;
}

} // namespace

std::vector<cfg::SourceMap> grammars_in_markdown(const cfg::Source& sheet) {
    return fenced_grammars(sheet, markdown_fence);
}

std::vector<cfg::SourceMap> grammars_in_latex(const cfg::Source& sheet) { return fenced_grammars(sheet, latex_fence); }

} // namespace cfgls
