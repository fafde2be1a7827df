// Files that have another sign for the arrow, or none.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/layout/header_labels.hpp"
#include "grammar_core/notation/cfg/layout/other_arrows.hpp"
#include "grammar_core/notation/cfg/layout/would_be_rules.hpp"
#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// The end of `digit excluding zero`, in ISO's spelling.
std::size_t end_of_spaced_name(std::string_view text, std::size_t end) {
    for (std::size_t next = skip_spaces(text, end); next > end && is_name_character(code_point_at(text, next).value);
         next = skip_spaces(text, end)) {
        end = next + name_size(text.substr(next));
    }
    return end;
}

std::size_t end_of_first_name(const Line& line) {
    const bool is_name = line.starts_with(TokenKind::name) ||
                         (line.arrow == 1 && line.starts_with(TokenKind::text) && line.has_no_bare_sign());
    return is_name ? line.tokens[0].end : line.tokens[0].begin + name_size(line.content());
}

bool is_header(const Line& line) {
    SyntaxTree scratch;
    return read_header(line, 0, true, scratch);
}

class ArrowWeigher {
public:
    explicit ArrowWeigher(Markup& markup) : markup_(markup), arrow_(markup.dialect.arrow) {
        for (const std::uint32_t number : markup.source.lines()) {
            survey(number);
        }
    }

    void run() {
        for (const auto& [sign, rules] : candidates_) {
            if (other_arrow_at(sign) != nullptr && other_arrow_at(sign)->strength == Strength::damaged) {
                mark(rules);
            }
        }
        if (!arrow_.is_pinned()) {
            choose();
        }
        if (*arrow_ == " ") {
            mark_without_arrows();
        } else if (const auto chosen = candidates_.find(*arrow_); chosen != candidates_.end()) {
            mark(chosen->second);
            mark_repeated_arrows(chosen->second[0].arrow.begin.line);
        }
        marks_.insert(marks_.end(), listed_signs_.begin(), listed_signs_.end());
        markup_.apply(std::move(marks_));
    }

private:
    void survey(std::uint32_t number) {
        const Line& line = markup_.source.line(number);
        if (line.tokens.empty() || line.is_latex || !is_operand(line.tokens[0].kind)) {
            return;
        }
        const std::string_view text = std::string_view(line.text).substr(0, line.tokens.back().end);
        const std::size_t begin = line.tokens[0].begin;
        const std::size_t end = end_of_first_name(line);
        if (line.arrow_is_colon() && colons_.count == 0 && is_header(line)) {
            return;
        }
        if (line.has_arrow() && line.arrow == 1 && line.tokens[0].end == end &&
            other_arrow_at(text.substr(line.tokens[1].begin)) == nullptr) {
            (line.arrow_is_colon() ? colons_ : arrows_).add(range_on(number, begin, end));
            if (line.arrow_is_colon() && line.tokens.size() == 2 && end < line.tokens[1].begin) {
                without_arrow_.push_back(
                    {range_on(number, end, line.tokens[1].begin), text.substr(begin, end - begin), ":"});
            }
            return;
        }
        // A list of terminals above the rules may hold `:=`.
        if (line.has_arrow() && line.arrow > 2 && arrows_.count + colons_.count == 0 &&
            line.text_of(line.tokens[line.arrow]) == ":=") {
            listed_signs_.push_back(
                {MarkKind::literal, range_on(number, line.tokens[line.arrow].begin, line.tokens[line.arrow].end)});
        }
        ++other_lines_;
        if (end == begin || is_digit(code_point_at(text, begin).value) ||
            (is_header(line) && !is_rule_with_braces(line))) {
            return;
        }
        const std::size_t short_end = begin + name_size(text.substr(begin), false);
        const std::size_t long_end = *markup_.dialect.quotes_terminals ? end_of_spaced_name(text, end) : end;
        if (long_end == text.size()) {
            note_arrow_below(number, text.substr(begin));
        }
        bool has_sign = note(number, text, begin, end);
        has_sign = (short_end < end && note(number, text, begin, short_end)) || has_sign;
        if (long_end > end && text.substr(skip_spaces(text, long_end)).starts_with('=')) {
            has_sign = note(number, text, begin, long_end);
        }
        if (!has_sign && line.has_arrow() && !line.arrow_is_colon() && line.arrow == 1) {
            arrows_.add(range_on(number, begin, end));
        }
        const Range gap = {{number, static_cast<std::uint32_t>(end)},
                           {number, static_cast<std::uint32_t>(skip_spaces(text, end))}};
        without_arrow_.push_back({gap, text.substr(begin, end - begin), text.substr(gap.end.column)});
    }

    /// `T = { F }` is EBNF, and `T = {a, b}` a header.
    bool is_rule_with_braces(const Line& line) const {
        return *markup_.dialect.quotes_terminals && candidates_.contains("=") && !line.has_bare(",");
    }

    bool note(std::uint32_t number, std::string_view text, std::size_t begin, std::size_t end) {
        std::size_t at = skip_spaces(text, end);
        if (text.substr(at).starts_with(']') && !markup_.source.line(number).marks.empty()) {
            at = skip_spaces(text, at + 1); // `[ S ] >`
        }
        const OtherArrow* known = other_arrow_at(text.substr(at));
        std::string_view sign = known != nullptr ? known->sign : "";
        if (arrow_.is_pinned() && *arrow_ != " " && arrow_->size() > arrow_size(text.substr(at)) &&
            text.substr(at).starts_with(*arrow_)) {
            sign = *arrow_;
        }
        if (!sign.empty()) {
            candidates_[std::string(sign)].push_back({range_on(number, at, at + sign.size()),
                                                      text.substr(begin, end - begin), text.substr(at + sign.size())});
        }
        return !sign.empty();
    }

    void note_arrow_below(std::uint32_t number, std::string_view head) {
        const Source& source = markup_.source;
        if (number == source.lines().back() || source.line(number + 1).tokens.empty()) {
            return;
        }
        const Line& below = source.line(number + 1);
        const std::uint32_t at = below.tokens[0].begin;
        const OtherArrow* arrow = other_arrow_at(below.content());
        if (arrow != nullptr && arrow->strength == Strength::clear && at >= source.line(number).tokens[0].begin &&
            below.text_of(below.tokens[0]) == arrow->sign) {
            candidates_[std::string(arrow->sign)].push_back({range_on(number + 1, at, at + arrow->sign.size()), head,
                                                             below.content().substr(arrow->sign.size()), true});
        }
    }

    bool is_plausible(const OtherArrow& arrow, const WouldBeRules& rules) const {
        // A few such lines above rules with a real arrow are headers.
        constexpr std::size_t most_headers = 4;
        const bool precedes_colons = colons_.count > 1 && rules.back().arrow.begin < colons_.first.begin;
        if ((arrows_.count > 0 && rules.size() <= most_headers + 2 * std::size_t{arrows_.count}) || precedes_colons ||
            colons_.count > most_headers + rules.size()) {
            return false;
        }
        if (arrow.strength != Strength::weak) {
            return colons_.count <= rules.size() || colons_.first.begin < rules.front().arrow.begin;
        }
        const bool starts_as_arrow = arrow_size(arrow.sign) > 0;
        // In `A#: a`, the sign is part of a head of type 0.
        const bool is_in_heads =
            colons_.count > 0 && std::all_of(rules.begin(), rules.end(), [&](const WouldBeRule& rule) {
                return markup_.source.line(rule.arrow.begin.line).has_arrow();
            });
        return rules.size() > 1 && !is_in_heads &&
               (starts_as_arrow ? colons_.count + arrows_.count == 0
                                : 2 * rules.size() + most_headers > other_lines_) &&
               heads_are_used(rules);
    }

    /// Headers have an equals sign too, so `N = …` does not count for it, and it loses a tie.
    static std::size_t weight_of(const std::string& sign, const WouldBeRules& rules) {
        const auto labels = std::count_if(rules.begin(), rules.end(),
                                          [](const WouldBeRule& rule) { return label_kind(rule.head).has_value(); });
        const bool are_headers = sign == "=" && static_cast<std::size_t>(labels) == rules.size();
        return are_headers ? 1 : 2 * rules.size() + (sign.size() > 1 ? 1 : 0);
    }

    void choose() {
        const std::pair<const std::string, WouldBeRules>* best = nullptr;
        for (const auto& candidate : candidates_) {
            if (is_plausible(*other_arrow_at(candidate.first), candidate.second) &&
                (best == nullptr ||
                 weight_of(candidate.first, candidate.second) > weight_of(best->first, best->second))) {
                best = &candidate;
            }
        }
        drop_lists(without_arrow_);
        const bool may_lack_arrows = arrows_.count == 0 && without_arrow_.size() > 1 + 4 * std::size_t{colons_.count} &&
                                     heads_are_used(without_arrow_);
        const auto starts_rules = [&](const WouldBeRule& rule) {
            return markup_.source.line(rule.arrow.begin.line).tokens[0].begin == 0;
        };
        const auto unindented =
            static_cast<std::size_t>(std::count_if(without_arrow_.begin(), without_arrow_.end(), starts_rules));
        if (best != nullptr && (!may_lack_arrows || 3 * best->second.size() > unindented)) {
            arrow_.take(best->first, {size32(best->second), best->second[0].arrow});
        } else if (may_lack_arrows) {
            arrow_.take(" ", {size32(without_arrow_), without_arrow_[0].arrow});
        }
    }

    void mark(const WouldBeRules& rules) {
        for (const WouldBeRule& rule : rules) {
            const std::uint32_t number = rule.arrow.begin.line - (rule.is_below_head ? 1 : 0);
            const Token& first = markup_.source.line(number).tokens[0];
            if (first.kind != TokenKind::name && name_size(rule.head) < rule.head.size()) {
                marks_.push_back({MarkKind::name, range_on(number, first.begin, first.begin + rule.head.size())});
            }
            marks_.push_back({MarkKind::arrow, rule.arrow});
        }
    }

    /// An indented `= 'b'` under `s = 'a'` is another alternative. Where it is an arrow, that mark came first and
    /// holds.
    void mark_repeated_arrows(std::uint32_t first_rule) {
        const Source& source = markup_.source;
        for (const std::uint32_t number :
             *markup_.dialect.quotes_terminals ? Indices(first_rule + 1, source.lines().size()) : Indices()) {
            const Line& line = source.line(number);
            if (!line.tokens.empty() && line.tokens[0].begin > 0 && line.text_of(line.tokens[0]) == *arrow_) {
                marks_.push_back({MarkKind::bar, range_on(number, line.tokens[0].begin, line.tokens[0].end)});
            }
        }
    }

    void mark_without_arrows() {
        if (arrow_.is_pinned()) {
            drop_lists(without_arrow_);
        }
        mark(without_arrow_);
        if (!arrow_.is_pinned() && !without_arrow_.empty()) {
            const WouldBeRule& first = without_arrow_[0];
            const Range head = {{first.arrow.begin.line, first.arrow.begin.column - size32(first.head)},
                                first.arrow.begin};
            markup_.guesses.push_back({.kind = GuessKind::no_arrows,
                                       .range = head,
                                       .subject = std::string(first.head),
                                       .is_likely = false,
                                       .confirmation = replacing(marks_, " -> ")});
        }
    }

    Markup& markup_;
    Decision<std::string>& arrow_;
    Clues arrows_;
    Clues colons_;
    std::size_t other_lines_ = 0;
    std::map<std::string, WouldBeRules> candidates_;
    WouldBeRules without_arrow_;
    Marks marks_;
    Marks listed_signs_;
};

} // namespace

void mark_arrows(Markup& markup) {
    // A file of indented alternatives has its arrows already.
    if (!*markup.dialect.line_breaks_are_bars || markup.dialect.line_breaks_are_bars.is_pinned()) {
        ArrowWeigher(markup).run();
    }
}

} // namespace cfg
