#include "server/editing/colours.hpp"

#include <algorithm>

namespace cfgls {
namespace {

void colour_signs(const cfg::Line& line, std::uint32_t number, std::vector<ColouredText>& all) {
    for (const cfg::Token& token : line.tokens) {
        if (token.kind == cfg::TokenKind::directive) {
            all.push_back({cfg::range_on(number, token.begin, token.end), Colour::keyword});
        } else if (token.kind == cfg::TokenKind::arrow || token.kind == cfg::TokenKind::bar ||
                   token.kind == cfg::TokenKind::semicolon || token.kind == cfg::TokenKind::operation ||
                   token.kind == cfg::TokenKind::separator) {
            all.push_back({cfg::range_on(number, token.begin, token.end), Colour::sign});
        } else if (token.kind == cfg::TokenKind::pattern) {
            all.push_back({cfg::range_on(number, token.begin, token.end), Colour::terminal});
        }
    }
    // A header and a token's definition show their names instead.
    for (const cfg::Mark& mark : line.marks) {
        if (!mark.gives_token() && mark.kind != cfg::MarkKind::header && mark.kind != cfg::MarkKind::definition) {
            all.push_back({cfg::range_on(number, mark.begin, mark.end), Colour::comment});
        }
    }
    all.push_back({cfg::range_on(number, line.comment, line.text.size()), Colour::comment});
}

} // namespace

std::vector<ColouredText> colours(const cfg::Reading& reading) {
    // Where two claim the same text, as with a `;` that is a terminal, the first added wins.
    std::vector<ColouredText> all;
    const auto add_symbol = [&](const cfg::Occurrence& symbol) {
        all.push_back({symbol.range, symbol.symbol.is_variable() ? Colour::variable : Colour::terminal});
    };
    std::for_each(reading.occurrences.begin(), reading.occurrences.end(), add_symbol);
    for (const cfg::WrittenRule& rule : reading.rules) {
        for (const std::uint32_t index : rule.head_symbols) {
            all[index].is_head = true;
        }
    }
    const std::vector<cfg::Occurrence> mentions = reading.mentions();
    std::for_each(mentions.begin(), mentions.end(), add_symbol);
    for (const cfg::Range range : reading.epsilons) {
        all.push_back({range, Colour::keyword});
    }
    for (const std::uint32_t number : reading.source.lines()) {
        colour_signs(reading.source.line(number), number, all);
    }
    std::stable_sort(all.begin(), all.end(),
                     [](const ColouredText& a, const ColouredText& b) { return a.range.begin < b.range.begin; });

    std::vector<ColouredText> kept;
    for (ColouredText& text : all) {
        if (text.range.empty() || text.range.begin.line != text.range.end.line ||
            (!kept.empty() && text.range.begin < kept.back().range.end)) {
            continue;
        }
        const bool is_symbol = text.colour == Colour::variable || text.colour == Colour::terminal;
        text.alternates = is_symbol && !kept.empty() && kept.back().range.end == text.range.begin &&
                          kept.back().colour == text.colour && !kept.back().alternates;
        kept.push_back(text);
    }
    return kept;
}

} // namespace cfgls
