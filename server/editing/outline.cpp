#include "server/editing/outline.hpp"

#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfgls {

std::vector<OutlineEntry> outline(const Snapshot& snapshot) {
    constexpr std::size_t longest_detail = 60;
    const cfg::Reading& reading = snapshot.reading();
    std::vector<OutlineEntry> entries;
    cfg::Variable previous = cfg::none;
    for (const cfg::WrittenRule& rule : reading.rules) {
        if (std::exchange(previous, rule.head) != rule.head || rule.head == cfg::none) {
            entries.push_back({rule.head == cfg::none ? reading.source.text_of(rule.head_range)
                                                      : reading.grammar.variable_name(rule.head),
                               "", rule.range, rule.head_range});
        }
        OutlineEntry& entry = entries.back();
        entry.range.end = rule.range.end;
        for (const std::uint32_t index : rule.alternatives) {
            if (const cfg::WrittenAlternative& alternative = reading.alternatives[index];
                entry.detail.size() <= longest_detail && !alternative.is_broken) {
                entry.detail.append(entry.detail.empty() ? "→ " : " | ")
                    .append(alternative.is_expression ? cfg::squeeze_spaces(reading.source.text_of(alternative.range))
                                                      : snapshot.text().form(reading.symbols_of(alternative.symbols)));
            }
        }
    }
    for (OutlineEntry& entry : entries) {
        entry.detail = shorten(std::move(entry.detail), longest_detail);
    }
    return entries;
}

std::vector<Fold> folds(const Snapshot& snapshot) {
    std::vector<Fold> all;
    for (const std::uint32_t number : snapshot.source().lines()) {
        const cfg::Line& line = snapshot.source().line(number);
        if (!line.tokens.empty() || (line.comment == line.text.size() &&
                                     (line.marks.empty() || line.marks[0].kind != cfg::MarkKind::comment))) {
            continue;
        }
        if (all.empty() || all.back().last_line + 1 != number) {
            all.push_back({number, number, true});
        }
        all.back().last_line = number;
    }
    for (const OutlineEntry& entry : outline(snapshot)) {
        all.push_back({entry.range.begin.line, entry.range.end.line});
    }
    std::erase_if(all, [](const Fold& fold) { return fold.first_line == fold.last_line; });
    std::sort(all.begin(), all.end(), [](const Fold& a, const Fold& b) { return a.first_line < b.first_line; });
    return all;
}

} // namespace cfgls
