#include "server/render/latex.hpp"
#include "server/render/page.hpp"

#include <fmt/format.h>

namespace cfgls {
namespace {

/// In characters, for A4 with the margins below.
constexpr std::size_t paper_width = 74;
constexpr std::size_t lines_in_tabular = 24;

std::string inline_latex(const Text& text) {
    std::string latex;
    for (const Text::Span& span : text.spans()) {
        latex += span.latex ? "\\(" + *span.latex + "\\)" : latex_text(span.plain);
    }
    return latex;
}

std::string tabular(const Table& table) {
    const std::vector<std::size_t> widths = column_widths(table);
    std::string columns = "|";
    for (const std::size_t width : widths) {
        const bool must_wrap = width + widths[0] > paper_width;
        columns += must_wrap ? fmt::format("p{{{:.2f}\\linewidth}}|", widths[0] > paper_width / 4 ? 0.45 : 0.7) : "l|";
    }
    const auto row_latex = [](const std::vector<Text>& row) {
        std::vector<std::string> cells(row.size());
        std::transform(row.begin(), row.end(), cells.begin(), inline_latex);
        return join(cells, " & ") + " \\\\\n";
    };
    // A tabular cannot break across pages, and a longtable is aligned only by a second run of LaTeX.
    std::string latex;
    std::size_t row = 1;
    do {
        latex +=
            "\\begin{center}\\begin{tabular}{" + columns + "}\n\\hline\n" + row_latex(table.rows.at(0)) + "\\hline\n";
        for (std::size_t lines = 0; row < table.rows.size() && lines < lines_in_tabular; ++row) {
            latex += row_latex(table.rows[row]);
            lines += 1 + join(table.rows[row], " ").plain().size() / paper_width;
        }
        latex += "\\hline\n\\end{tabular}\\end{center}\n";
    } while (row < table.rows.size());
    return latex;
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
            latex += tabular(part);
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
    std::vector<std::string> preamble = {"\\usepackage{amsmath,amssymb}"};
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
