#include "grammar_core/notation/cfg/syntax/stray_lines.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <map>

namespace cfg {
namespace {

template <typename Test> std::size_t skip_characters(std::string_view text, std::size_t at, const Test& test) {
    while (at < text.size() && test(code_point_at(text, at).value)) {
        at += code_point_at(text, at).bytes;
    }
    return at;
}

/// The columns of a sign that stands where the arrow should, just after one name.
std::optional<std::pair<std::size_t, std::size_t>> find_false_arrow(const Line& line) {
    const Token& first = line.tokens.front();
    const std::string_view text = std::string_view(line.text).substr(0, line.comment);
    const std::size_t head_end =
        first.kind == TokenKind::bracketed ||
                (is_plain_name(line.text_of(first)) && line.tokens.size() > 1 && line.tokens[1].kind != TokenKind::bar)
            ? first.end
            : skip_characters(text, first.begin, [](char32_t c) { return is_name_character(c) || is_prime(c); });
    const std::size_t begin = skip_characters(text, head_end, is_space);
    if (head_end == first.begin || (line.has_arrow() && line.tokens[line.arrow].begin == begin)) {
        return std::nullopt;
    }
    for (const std::string_view sign :
         {"- >", "==>", "=>", "⇒", "⟹", "↦", "\\Rightarrow", "<-", "←", ">", "--", "-", "="}) {
        if (text.substr(begin).starts_with(sign)) {
            return std::pair(begin, begin + sign.size());
        }
    }
    return std::nullopt;
}

/// `1.`, `(2)`, `3)` or a bullet.
bool is_rule_label(std::string_view text) {
    return text == "-" || text == "*" || text == "•" ||
           (text.find_first_not_of("0123456789().") == std::string_view::npos &&
            text.find_first_of("0123456789") != std::string_view::npos &&
            !is_digit(static_cast<unsigned char>(text.back())));
}

bool is_symbol_list(const Line& line) {
    const auto is_short = [&](const Token& token) { return code_points(line.text_of(token)).size() <= 3; };
    return line.tokens.size() == 1 ? line.content().find(',') != std::string_view::npos
                                   : std::all_of(line.tokens.begin(), line.tokens.end(), is_short);
}

/// The ASCII sign that a full-width one stands for, or 0.
char narrow_sign(char32_t c) {
    constexpr char32_t to_ascii = U'！' - '!';
    if (c == U'\u2329' || c == U'\u3008' || c == U'\u232A' || c == U'\u3009') {
        return c == U'\u2329' || c == U'\u3008' ? '<' : '>';
    }
    return c >= U'！' && c <= U'～' ? static_cast<char>(c - to_ascii) : '\0';
}

void add_narrowing(const Line& line, std::uint32_t number, std::vector<Edit>& edits) {
    for (const Token& token : line.tokens) {
        for (std::size_t at = token.begin; at < token.end && token.kind != TokenKind::quoted;
             at += code_point_at(line.text, at).bytes) {
            if (const CodePoint c = code_point_at(line.text, at); narrow_sign(c.value) != 0) {
                edits.push_back({range_on(number, at, at + c.bytes), std::string(1, narrow_sign(c.value))});
            }
        }
    }
}

/// Its repair covers the lines up to the next rule.
Problem wide_signs_problem(const Source& source, std::uint32_t number) {
    const Line& line = source.line(number);
    Problem problem{ProblemKind::wide_signs, range_on(number, line.tokens[0].begin, line.tokens[line.arrow - 1].end)};
    problem.subject = source.text_of(problem.range);
    for (std::uint32_t next = number;
         next == number || (next < source.lines().size() && !source.line(next).has_arrow()); ++next) {
        add_narrowing(source.line(next), next, problem.repair);
    }
    return problem;
}

Problem diagnose_head(const Line& line, std::uint32_t number) {
    const Token& first = line.tokens.front();
    if (line.arrow >= 2 && is_rule_label(line.text_of(first))) {
        return {.kind = ProblemKind::rule_label,
                .range = range_on(number, first.begin, first.end),
                .subject = std::string(line.text_of(first)),
                .repair = {{range_on(number, first.begin, line.tokens[1].begin), ""}}};
    }
    const std::string head = line.text.substr(first.begin, line.tokens[line.arrow - 1].end - first.begin);
    Problem problem{ProblemKind::bad_head, range_on(number, first.begin, first.begin + head.size()), head};
    if (can_be_bracketed(head)) {
        problem.repair = {{problem.range, "<" + head + ">"}};
    }
    return problem;
}

bool is_shared_by_the_file(ProblemKind kind) {
    using enum ProblemKind;
    return kind == unknown_arrow || kind == symbol_list || kind == rule_label || kind == yacc_file || kind == feature ||
           kind == lookahead || kind == wide_signs || kind == too_many;
}

} // namespace

bool has_impossible_head(const Line& line) {
    const auto is_symbol = [](const Token& token) { return is_operand(token.kind); };
    return !std::all_of(line.tokens.begin(), line.tokens.begin() + line.arrow, is_symbol) ||
           (line.arrow >= 2 && (is_rule_label(line.text_of(line.tokens.front())) || find_false_arrow(line)));
}

Problem stray_line_problem(const Source& source, std::uint32_t number, const Dialect& dialect, bool before_first_rule) {
    const Line& line = source.line(number);
    const Token& first = line.tokens.front();
    const std::string first_text(line.text_of(first));
    const Range first_range = range_on(number, first.begin, first.end);
    if (first.kind == TokenKind::arrow || first.kind == TokenKind::bar) {
        return {ProblemKind::missing_head, first_range, first_text};
    }
    for (const Token& token : line.tokens) {
        if (token.kind == TokenKind::unreadable) {
            return {ProblemKind::unreadable_character, range_on(number, token.begin, token.end),
                    std::string(line.text_of(token))};
        }
    }
    if (first_text == "%%" || first_text == "%{") {
        return {ProblemKind::yacc_file, first_range, first_text};
    }
    if (const auto sign = find_false_arrow(line)) {
        const Range range = range_on(number, sign->first, sign->second);
        return {ProblemKind::unknown_arrow, range, source.text_of(range), "", {{range, *dialect.arrow}}};
    }
    if (line.has_arrow() && !line.arrow_is_colon()) {
        return narrow_sign(code_point_at(first_text, 0).value) == '<' ? wide_signs_problem(source, number)
                                                                      : diagnose_head(line, number);
    }
    Problem problem{.kind = ProblemKind::stray_text,
                    .range = range_on(number, first.begin, line.tokens.back().end),
                    .subject = first_text,
                    .repair = {{range_on(number, first.begin, first.begin), "// "}}};
    if (before_first_rule && is_symbol_list(line)) {
        problem.kind = ProblemKind::symbol_list;
    } else if (line.tokens.size() == 1 && (first.kind == TokenKind::bracketed || is_plain_name(first_text))) {
        problem.kind = ProblemKind::missing_arrow;
    }
    // To make a comment of a rule would change the language.
    problem.is_likely = problem.kind != ProblemKind::stray_text ||
                        (first.kind != TokenKind::bracketed && letter_case(first_text) != LetterCase::single_capital &&
                         std::none_of(line.tokens.begin(), line.tokens.end(),
                                      [](const Token& token) { return token.kind == TokenKind::bar; }));
    return problem;
}

std::optional<Problem> features_problem(const Source& source, std::uint32_t number, const Dialect& dialect) {
    const Line& line = source.line(number);
    const std::string_view text = std::string_view(line.text).substr(0, line.comment);
    if (text.find('[') == std::string_view::npos) {
        return std::nullopt;
    }
    std::vector<Edit> removals;
    bool is_certain = false;
    std::size_t covered = 0;
    for (const std::uint32_t index : indices(line.tokens)) {
        const Token& token = line.tokens[index];
        const std::size_t bracket = token.kind == TokenKind::text ? line.text_of(token).find('[') : 0;
        if (bracket == 0 || bracket == std::string_view::npos || token.begin < covered ||
            !is_plain_name(line.text_of(token).substr(0, bracket))) {
            continue;
        }
        const std::size_t open = token.begin + bracket;
        covered = open;
        for (int depth = 0; covered < text.size() && (depth > 0 || covered == open); ++covered) {
            depth += static_cast<int>(text[covered] == '[') - static_cast<int>(text[covered] == ']');
        }
        const std::string_view list = text.substr(open, covered - open);
        if (list.ends_with(']') && (list.find('=') != std::string_view::npos || list[1] == '+' || list[1] == '-')) {
            removals.push_back({range_on(number, open, covered), ""});
            // In `T[i=E]` the brackets may be terminals, unless the file would have quoted them.
            is_certain = is_certain || *dialect.quotes_terminals || (line.has_arrow() && index < line.arrow) ||
                         list.find("=?") != std::string_view::npos;
        }
    }
    if (!is_certain) {
        return std::nullopt;
    }
    return Problem{ProblemKind::feature, removals[0].range, source.text_of(removals[0].range), "", removals};
}

void merge_problems(std::vector<Problem>& problems) {
    std::stable_sort(problems.begin(), problems.end(),
                     [](const Problem& a, const Problem& b) { return a.range.begin < b.range.begin; });
    std::vector<Problem> merged;
    std::map<ProblemKind, std::size_t> first_of_kind;
    for (Problem& problem : problems) {
        const std::size_t first = first_of_kind.emplace(problem.kind, merged.size()).first->second;
        if (first < merged.size() && is_shared_by_the_file(problem.kind)) {
            merged[first].repair.insert(merged[first].repair.end(), problem.repair.begin(), problem.repair.end());
        } else if (merged.empty() || merged.back().range.begin.line != problem.range.begin.line) {
            merged.push_back(std::move(problem));
        } else if (first == merged.size()) {
            first_of_kind.erase(problem.kind);
        }
    }
    problems = std::move(merged);
}

} // namespace cfg
