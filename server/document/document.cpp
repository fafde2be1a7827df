#include "server/document/document.hpp"

#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/document/sheets.hpp"

#include <algorithm>

namespace cfgls {
namespace {

std::shared_ptr<const cfg::Source> source_of(const std::shared_ptr<const Snapshot>& snapshot) {
    return {snapshot, &snapshot->source()};
}

Document document_of_one_part(Part part) {
    part.host = part.source;
    part.map = std::make_shared<const cfg::SourceMap>(cfg::SourceMap::identity());
    return {part.source, {part}};
}

Document grammar_document(const std::shared_ptr<const Snapshot>& snapshot) {
    return document_of_one_part({.snapshot = snapshot, .source = source_of(snapshot)});
}

Document pushdown_document(cfg::Source source, cfg::Budget& budget) {
    const auto automaton = std::make_shared<const cfg::PushdownReading>(cfg::read_pushdown(source.text(), budget));
    return document_of_one_part(
        {.automaton = automaton, .source = std::make_shared<const cfg::Source>(std::move(source))});
}

/// A few moves quoted in a handout do not make it an automaton.
bool reads_better(const cfg::PushdownReading& automaton, const cfg::Reading& grammar) {
    const auto errors = std::count_if(automaton.remarks.begin(), automaton.remarks.end(),
                                      [](const cfg::PushdownRemark& remark) { return remark.is_error(); });
    return automaton.automaton.moves.size() >=
           std::max({std::size_t{1}, *grammar.dialect.arrow == "=" ? 0 : grammar.rules.size(),
                     static_cast<std::size_t>(errors)});
}

Document sheet_document(cfg::Source source, DocumentKind kind) {
    Document sheet{std::make_shared<const cfg::Source>(std::move(source))};
    for (cfg::SourceMap& map :
         kind == DocumentKind::markdown ? grammars_in_markdown(*sheet.source) : grammars_in_latex(*sheet.source)) {
        const auto snapshot = std::make_shared<const Snapshot>(map.text());
        sheet.parts.push_back({snapshot, nullptr, source_of(snapshot), sheet.source,
                               std::make_shared<const cfg::SourceMap>(std::move(map))});
    }
    return sheet;
}

} // namespace

std::optional<DocumentKind> kind_named(std::string_view language_id, std::string_view path) {
    const std::string suffix = cfg::to_lower(path.substr(std::min(path.rfind('.'), path.size())));
    if (language_id == "pda" || suffix == ".pda") {
        return DocumentKind::pushdown;
    }
    if (language_id == "cfg" || language_id == "bnf" || language_id == "ebnf") {
        return DocumentKind::grammar;
    }
    if (language_id == "markdown" || suffix == ".md" || suffix == ".markdown") {
        return DocumentKind::markdown;
    }
    if (language_id == "latex" || language_id == "tex" || suffix == ".tex") {
        return DocumentKind::latex;
    }
    return is_grammar_suffix(suffix) ? std::optional(DocumentKind::grammar) : std::nullopt;
}

std::vector<cfg::Edit> Part::edits_in_host(const std::vector<cfg::Edit>& edits) const {
    std::vector<cfg::Edit> mapped;
    for (const cfg::Edit& edit : edits) {
        std::optional<cfg::Edit> in_host =
            map->edit_in_host({{source->clamp(edit.range.begin), source->clamp(edit.range.end)}, edit.text});
        if (!in_host) {
            throw cfg::Unwritable();
        }
        mapped.push_back(std::move(*in_host));
    }
    return mapped;
}

cfg::Position Part::from_host(cfg::Position position) const {
    return map->from_host(position).value_or(position < extent().begin ? cfg::Position() : source->all().end);
}

Document read_document(cfg::Source source, std::optional<DocumentKind> kind, cfg::Budget budget) {
    if (kind == DocumentKind::pushdown) {
        return pushdown_document(std::move(source), budget);
    }
    if (kind && is_sheet(*kind)) {
        return sheet_document(std::move(source), *kind);
    }
    Document grammar = grammar_document(std::make_shared<const Snapshot>(std::move(source)));
    const cfg::Reading& reading = grammar.parts[0].snapshot->reading();
    if (!kind && (!reading.problems.empty() || *reading.dialect.is_foreign || *reading.dialect.has_titles)) {
        Document pushdown = pushdown_document(*grammar.source, budget);
        if (reads_better(*pushdown.parts[0].automaton, reading)) {
            return pushdown;
        }
    }
    return grammar;
}

Document too_large_document() { return grammar_document(std::make_shared<const Snapshot>(Snapshot::TooLarge())); }

} // namespace cfgls
