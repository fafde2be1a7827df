// Full stops, commas and semicolons after the rules.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

struct FinalSign {
    std::string_view sign{};
    Range range{};
    /// Nobody ends a body with ε and a terminal.
    bool follows_epsilon = false;
    bool is_whole_alternative = false;

    bool shows_itself(bool dot_may_end_empty_rules) const {
        return follows_epsilon || (is_whole_alternative && sign == "." && dot_may_end_empty_rules);
    }
};

FinalSign final_sign(const Line& line, std::uint32_t number) {
    if (!line.ends_with(TokenKind::text) && !line.ends_with(TokenKind::semicolon)) {
        return {};
    }
    const std::size_t end = line.tokens.back().end;
    const std::string_view text = std::string_view(line.text).substr(0, end);
    for (const std::string_view sign : {".", ",", ";", "。", "，", "；"}) {
        if (!text.ends_with(sign) || text.ends_with("..")) {
            continue;
        }
        std::size_t index = line.tokens.size() - 1;
        std::string_view before = line.text_of(line.tokens[index]);
        before.remove_suffix(std::min(before.size(), sign.size()));
        if (before.empty() && index > 0) {
            before = line.text_of(line.tokens[--index]);
        }
        const auto opens_alternative = [&](std::size_t at) {
            return line.tokens[at].kind == TokenKind::bar || line.tokens[at].kind == TokenKind::arrow;
        };
        return {sign, range_on(number, end - sign.size(), end),
                (is_epsilon_name(before) || (bracketed_size(before) > 0 && is_word_for_nothing(unbracket(before)))) &&
                    (index == 0 || opens_alternative(index - 1)),
                opens_alternative(index)};
    }
    return {};
}

/// Such a dot is a terminal, and so may the others be.
bool has_inner_dot(Markup& markup) {
    for (const Indices rule : markup.rules_with(".")) {
        const std::vector<BodyToken> body = markup.body(rule);
        if (std::any_of(body.begin(), body.end(), [&](const BodyToken& token) {
                return token.kind == TokenKind::text && token.text == "." && &token != &body.back();
            })) {
            return true;
        }
    }
    return false;
}

/// Before wrapped lines are known, a rule ends where the next starts.
std::vector<FinalSign> signs_before_heads(Markup& markup) {
    std::vector<FinalSign> signs;
    const std::vector<LineRole>& roles = markup.outline().roles;
    for (const std::uint32_t number : indices(roles)) {
        if (roles[number] == LineRole::head) {
            signs.emplace_back();
        }
        if (const Line& line = markup.source.line(number);
            !signs.empty() && !line.tokens.empty() && roles[number] != LineRole::declaration) {
            const FinalSign sign = final_sign(line, number);
            signs.back() = sign.sign.empty() && roles[number] == LineRole::unread ? signs.back() : sign;
        }
    }
    return signs;
}

} // namespace

/// A file that has shown itself to be EBNF, or foreign, may forget its terminator here and there.
void weigh_terminators(Markup& markup) {
    Dialect& dialect = markup.dialect;
    if (markup.rules_with(".;").empty() && markup.outline().unread_lines.empty()) {
        return;
    }
    const std::vector<FinalSign> signs = signs_before_heads(markup);
    const bool is_ebnf = *dialect.quotes_terminals && (*dialect.is_foreign || !markup.rules_with("[{*?").empty());
    const bool may_end_empty_rules = signs.size() > 2 && !has_inner_dot(markup);
    for (const std::string sign : {".", ";"}) {
        Clues clues;
        bool is_evident = false;
        for (const FinalSign& final : signs) {
            if (final.sign == sign) {
                clues.add(final.range);
                is_evident = is_evident || final.shows_itself(may_end_empty_rules);
            }
        }
        const bool ends_all = clues.count == signs.size();
        const bool ends_all_but_last = clues.count + 1 == signs.size() && clues.count > 1 && signs.back().sign.empty();
        const bool is_taken = is_ebnf ? 2 * std::size_t{clues.count} > signs.size()
                                      : (ends_all && (is_evident || (*dialect.is_foreign && clues.count > 1))) ||
                                            (ends_all_but_last && (is_evident || *dialect.is_foreign));
        if (is_taken && clues.count > 0 && (is_ebnf || is_evident || !markup.is_terminal(sign))) {
            dialect.terminator.take(sign, clues);
            dialect.rules_run_on.take(true, clues);
            markup.follow_dialect();
            return;
        }
    }
}

void mark_punctuation(Markup& markup) {
    Marks all;
    Marks after_epsilon;
    bool has_other_sign = false;
    for (const Indices rule :
         markup.dialect.terminator->empty() ? markup.rules_with(".,;。") : std::vector<Indices>()) {
        const FinalSign final = final_sign(markup.source.line(rule.back()), rule.back());
        if (!final.sign.empty() && !final.is_whole_alternative) {
            all.push_back({MarkKind::ornament, final.range});
            has_other_sign = has_other_sign || final.sign != ";";
        }
        if (final.follows_epsilon && !final.is_whole_alternative) {
            after_epsilon.push_back(all.back());
        }
    }
    // Semicolons after all the rules are terminators.
    if (!has_other_sign && all.size() == markup.rules().size()) {
        return;
    }
    const bool is_everywhere = all.size() + 1 >= markup.rules().size();
    const bool is_evident = !after_epsilon.empty() || (*markup.dialect.is_foreign && has_other_sign &&
                                                       !markup.is_terminal(markup.source.text_of(all[0].range)) &&
                                                       (all.size() > 1 || markup.source.text_of(all[0].range) == ","));
    markup.decide(markup.dialect.has_punctuation, is_everywhere && is_evident ? all : after_epsilon);
}

} // namespace cfg
