#include "server/render/latex.hpp"
#include "server/render/page.hpp"

#include <fmt/format.h>

namespace cfgls {
namespace {

/// In characters, for A4 with the margins below.
constexpr std::size_t paper_width = 74;

std::string inline_latex(const Text& text) {
    std::string latex;
    for (const Text::Span& span : text.spans()) {
        latex += span.latex ? "\\(" + *span.latex + "\\)" : latex_text(span.plain);
    }
    return latex;
}

std::string long_table(const Table& table) {
    const std::vector<std::size_t> widths = column_widths(table);
    std::string columns = "|";
    for (const std::size_t width : widths) {
        const bool must_wrap = width + widths[0] > paper_width;
        columns += must_wrap ? fmt::format("p{{{:.2f}\\linewidth}}|", widths[0] > paper_width / 4 ? 0.45 : 0.7) : "l|";
    }
    std::string latex = "\\begin{longtable}{" + columns + "}\n\\hline\n";
    for (const std::vector<Text>& row : table.rows) {
        for (const Text& cell : row) {
            latex.append(&cell == row.data() ? "" : " & ").append(inline_latex(cell));
        }
        latex += &row == table.rows.data() ? " \\\\\n\\hline\n\\endhead\n" : " \\\\\n";
    }
    return latex + "\\hline\n\\end{longtable}\n";
}

struct LatexBlocks {
    std::string operator()(const Heading& heading) const {
        return "\\subsection*{" + inline_latex(heading.text) + "}\n";
    }
    std::string operator()(const Paragraph& paragraph) const { return inline_latex(paragraph.text) + "\n"; }
    std::string operator()(const Display& display) const { return display.latex; }

    std::string operator()(const List& list) const {
        std::string latex;
        for (const Text& item : list.items) {
            latex += "\\item[] " + inline_latex(item) + "\n";
        }
        return latex.empty()
                   ? ""
                   : "\\begin{itemize}\\raggedright\\setlength{\\itemsep}{0pt}\n" + latex + "\\end{itemize}\n";
    }

    std::string operator()(const Table& table) const {
        std::string latex;
        for (const Table& part : split_columns(table, paper_width)) {
            latex += long_table(part);
        }
        return latex;
    }
};

} // namespace

std::string page_as_latex(const Page& page, bool is_whole_document) {
    std::string body = page.title.empty() ? "" : "\\section*{" + inline_latex(page.title) + "}\n";
    for (const Block& block : page.blocks) {
        // An empty line before displayed maths would leave a gap.
        body.append(body.empty() || std::holds_alternative<Display>(block) ? "" : "\n")
            .append(std::visit(LatexBlocks(), block));
    }
    std::vector<std::string> preamble = {"\\usepackage{amsmath,amssymb,longtable}"};
    preamble.insert(preamble.end(), page.latex_preamble.begin(), page.latex_preamble.end());
    if (!is_whole_document) {
        return "% " + join(preamble, "\n% ") + "\n" + body;
    }
    return "\\documentclass[a4paper,11pt]{article}\n\\usepackage[margin=2cm]{geometry}\n" + join(preamble, "\n") +
           "\n\\allowdisplaybreaks\n\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{0.5ex}\n\\sloppy\n\\begin{"
           "document}\n\n" +
           body + "\n\\end{document}\n";
}

} // namespace cfgls
