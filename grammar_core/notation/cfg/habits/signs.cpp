// What the signs of a file mean, as far as its lines show.
#include "grammar_core/notation/cfg/habits/habits.hpp"

namespace cfg {
namespace {

/// The census has counted the lines that pass the test.
template <typename Test> Clues lines_where(const Source& source, std::uint32_t count, const Test& test) {
    for (const std::uint32_t number : count > 0 ? source.lines() : Indices()) {
        if (const Line& line = source.line(number); !line.tokens.empty() && test(line)) {
            return {count, range_on(number, line.tokens.front().begin, line.tokens.back().end)};
        }
    }
    return {};
}

} // namespace

void weigh_quotes(const Source& source, Dialect& dialect) {
    if (source.quotes_terminals()) {
        dialect.quotes_terminals.take(true, lines_where(source, source.census().quoting_by_choice,
                                                        [](const Line& line) { return line.quotes_by_choice; }));
    }
    // Such a file would have quoted this sign if it were a terminal.
    if (*dialect.quotes_terminals) {
        dialect.comment.take("#", dialect.quotes_terminals.clues());
    }
}

void weigh_arrow(const Source& source, Dialect& dialect) {
    if (dialect.arrow.clues().count > 0) {
        return; // the file has an arrow of its own
    }
    for (const std::uint32_t number : source.lines()) {
        if (const Line& line = source.line(number);
            line.arrow == 1 && line.has_arrow() && !line.arrow_is_colon() && !line.is_latex) {
            const Token& arrow = line.tokens[1];
            dialect.arrow.take(std::string(line.text_of(arrow)), Clues::at(range_on(number, arrow.begin, arrow.end)));
            return;
        }
    }
}

void weigh_colons(const Source& source, Dialect& dialect) {
    const Clues other_arrows = lines_where(source, source.census().with_real_arrow,
                                           [](const Line& line) { return line.has_arrow() && !line.arrow_is_colon(); });
    dialect.colon_marks_labels.take(other_arrows.count > 0, other_arrows);
}

void weigh_running_rules(const Source& source, Dialect& dialect) {
    const Clues ends = lines_where(source, source.census().terminated,
                                   [](const Line& line) { return line.ends_with(TokenKind::semicolon); });
    if (2 * ends.count > source.census().with_arrow) {
        dialect.rules_run_on.take(true, ends);
    }
}

/// A rule that is being typed, and so has an open quote, does not count against it.
void weigh_semicolons(Markup& markup) {
    const Source& source = markup.source;
    const SyntaxTree& outline = markup.outline();
    Dialect& dialect = markup.dialect;
    Clues ends;
    bool is_last_of_rule = true;
    for (std::uint32_t number = source.lines().size(); number-- > 0;) {
        const Line& line = source.line(number);
        if (!is_part_of_rule(outline.roles[number])) {
            continue;
        }
        if (is_last_of_rule && line.ends_with(TokenKind::semicolon)) {
            ends = {ends.count + 1, range_on(number, line.tokens.back().begin, line.tokens.back().end)};
        } else if (is_last_of_rule && !line.ends_with(TokenKind::unclosed)) {
            return;
        }
        is_last_of_rule = outline.roles[number] == LineRole::head;
    }
    if (ends.count > 0 && dialect.terminator->empty()) {
        dialect.terminator.take(";", ends);
    }
}

void doubt_arrow(const Reading& reading, Doubts& doubts) {
    for (const Problem& problem : reading.problems) {
        if (problem.kind == ProblemKind::unknown_arrow) {
            doubts.dialect.arrow.doubt(problem.subject, {size32(problem.repair), problem.range});
        }
    }
    if (!reading.source.census().has_bare("=>-:")) {
        return;
    }
    // `:==` among `::=`. In `Op ->> | <`, the sign is a whole alternative.
    for (const WrittenRule& rule : reading.rules) {
        const Position end = rule.arrow.end;
        const std::string_view text = reading.source.line(end.line).text;
        const std::size_t longer = rule.arrow.begin.column + other_arrow_size(text.substr(rule.arrow.begin.column));
        if (longer > end.column && text.substr(longer).starts_with(' ') && !rule.arrow.empty() &&
            reading.alternatives[rule.alternatives.front()].symbols.size() > 1) {
            const Range sign = range_on(end.line, end.column, longer);
            doubts.raise_once({.kind = GuessKind::maybe_longer_arrow,
                               .range = sign,
                               .subject = reading.source.text_of(sign),
                               .repair = {{sign, ""}},
                               .confirmation = {{{end, end}, " "}}});
        }
    }
}

} // namespace cfg
