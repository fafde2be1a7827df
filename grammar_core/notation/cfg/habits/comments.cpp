// Comments that may be more: a file that is nothing else, and a `//` or a `#` that may be a symbol.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

bool reads_as_rule(std::string_view text) {
    const std::size_t head = name_size(text);
    const std::string_view rest = text.substr(skip_spaces(text, head));
    return head > 0 && (arrow_size(rest) > 1 || rest.starts_with('='));
}

/// Removes the signs of the first `/* … */` that holds rules, and the stars of its margin. Otherwise nothing.
std::vector<Edit> opening_of_block(const Source& source) {
    std::vector<Edit> edits;
    std::size_t rules = 0;
    for (const std::uint32_t number : source.lines()) {
        const std::string_view text = source.line(number).text;
        const std::size_t begin = skip_spaces(text, 0);
        const std::size_t end = std::min(text.find_first_not_of("/*", begin), text.size());
        const std::string_view sign = text.substr(begin, end - begin);
        if (edits.empty() ? sign.starts_with("/*") : sign.starts_with('*')) {
            edits.push_back({range_on(number, begin, end), ""});
        }
        if (const std::size_t closing = text.find("*/", begin); !edits.empty() && closing != std::string_view::npos) {
            edits.resize(edits.size() + (closing >= end ? 1 : 0), {range_on(number, closing, closing + 2), ""});
            if (rules > 1) {
                return edits;
            }
            edits.clear();
            rules = 0;
        }
        rules += !edits.empty() && sign != "//" && reads_as_rule(text.substr(skip_spaces(text, end))) ? 1U : 0U;
    }
    return {};
}

/// `Op → / | // | %`, or `E → E // T`.
bool may_be_terminal(const Reading& reading, const Line& line) {
    const std::string_view after = trim(std::string_view(line.text).substr(line.comment + 2));
    const bool starts_alternative = line.ends_with(TokenKind::bar) || line.ends_with(TokenKind::arrow);
    if (starts_alternative && (after.empty() || after.starts_with('|'))) {
        return !after.empty() || reading.grammar.terminal_names().contains("/");
    }
    std::string_view rest = after;
    for (std::size_t size = 0; (size = name_size(rest)) > 0; rest = trim(rest.substr(size))) {
        if (!reading.grammar.variable_names().contains(
                whole_name(rest[0] == '<' ? TokenKind::bracketed : TokenKind::text, rest.substr(0, size)))) {
            return false;
        }
    }
    return rest.size() < after.size() && (rest.empty() || rest.starts_with('|')) &&
           (reading.grammar.terminal_names().contains("/") || (starts_alternative && !reading.epsilons.empty()));
}

/// `A → # | 'a'`: it starts an alternative, and what it hides is the rest of the rule.
bool may_be_epsilon(const Source& source, std::uint32_t number) {
    const Line& line = source.line(number);
    const Line& opening = line.tokens.empty() && number > 0 ? source.line(number - 1) : line;
    const std::string_view after = trim(std::string_view(line.text).substr(line.comment + 1));
    return (opening.ends_with(TokenKind::bar) || opening.ends_with(TokenKind::arrow)) &&
           (after == ";" || after == "." || (after.starts_with('|') && !line.tokens.empty()));
}

} // namespace

void doubt_lack_of_rules(const Reading& reading, Doubts& doubts) {
    if (!reading.rules.empty()) {
        return;
    }
    if (std::vector<Edit> edits = opening_of_block(reading.source); !edits.empty() && !reading.start_range) {
        doubts.raise({GuessKind::rules_in_block, edits[0].range, "", "", std::move(edits)});
        return;
    }
    std::optional<Range> first;
    std::vector<Edit> uncommenting;
    for (const std::uint32_t number : reading.source.lines()) {
        const std::string_view text = reading.source.line(number).text;
        const std::size_t begin = skip_spaces(text, 0);
        first = first || begin == text.size() ? first : range_on(number, begin, text.size());
        const std::size_t sign = std::min(text.find_first_not_of("#/%", begin), text.size());
        const std::size_t end = skip_spaces(text, sign);
        const bool goes_on = !uncommenting.empty() && text.substr(end).starts_with('|');
        if (is_listed(text.substr(begin, sign - begin), " # ## // % ") &&
            (reads_as_rule(text.substr(end)) || goes_on)) {
            uncommenting.push_back({range_on(number, begin, end), ""});
        }
    }
    // A conversion that leaves no rule writes `%start`, and makes comments of the rules.
    if (!uncommenting.empty() &&
        (!reading.start_range || reading.source.text_of(uncommenting[0].range).starts_with('%'))) {
        doubts.raise({GuessKind::commented_rules,
                      {uncommenting[0].range.begin, reading.source.clamp({uncommenting[0].range.begin.line, none})},
                      std::string(trim(reading.source.text_of(uncommenting[0].range))),
                      "",
                      uncommenting});
    } else if (first && reading.problems.empty() && !reading.start_range) {
        doubts.raise({GuessKind::no_rule, *first});
    }
}

void doubt_comments(const Reading& reading, Doubts& doubts) {
    const Source& source = reading.source;
    for (const std::uint32_t number :
         reading.rules.empty() ? Indices() : Indices(reading.rules[0].range.begin.line, source.lines().size())) {
        const Line& line = source.line(number);
        const std::string_view comment = std::string_view(line.text).substr(line.comment);
        if (comment.starts_with("//") && !line.tokens.empty() && !*reading.dialect.quotes_terminals &&
            may_be_terminal(reading, line)) {
            const Range sign = range_on(number, line.comment, line.comment + 2);
            doubts.raise_once({.kind = GuessKind::slashes_as_comment,
                               .range = sign,
                               .subject = "//",
                               .repair = {{sign, "'//'"}},
                               .confirmation = {{sign, "// --"}}});
        } else if (comment.starts_with('#') && may_be_epsilon(source, number)) {
            const Range sign = range_on(number, line.comment, line.comment + 1);
            doubts.raise_once({.kind = GuessKind::hash_as_comment,
                               .range = sign,
                               .subject = "#",
                               .repair = {{sign, "''"}},
                               .confirmation = {{sign, "// --"}}});
        }
    }
}

} // namespace cfg
