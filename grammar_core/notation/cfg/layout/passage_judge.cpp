#include "grammar_core/notation/cfg/layout/passage_judge.hpp"

#include "grammar_core/notation/cfg/layout/habits.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {

bool PassageJudge::is_head(const Argument& item) {
    return markup_.heads().contains(item.name) && can_be_bracketed(item.name);
}

std::size_t PassageJudge::heads_in(const Items& items) {
    return count_items(items, [&](const Argument& item) { return is_head(item); });
}
std::size_t PassageJudge::symbols_in(const Items& items) {
    return count_items(items, [&](const Argument& item) { return is_head(item) || markup_.is_used(item.name); });
}

std::size_t PassageJudge::prose_in(const Items& items) {
    return count_items(items, [&](const Argument& item) {
        return item.name.size() > 2 && is_pronounceable(item.name) && !is_head(item) && !markup_.is_used(item.name);
    });
}

bool PassageJudge::are_all(HeaderKind kind, const Items& items) {
    if (items.empty() || kind == HeaderKind::rules || (kind == HeaderKind::start && items.size() > 1)) {
        return false;
    }
    const std::size_t epsilons = count_items(items, [](const Argument& item) { return is_epsilon_name(item.name); });
    return kind == HeaderKind::terminals ? heads_in(items) == 0 && symbols_in(items) + epsilons >= items.size()
                                         : heads_in(items) == items.size();
}

bool PassageJudge::lists_every_symbol(const Items& items) {
    constexpr std::size_t fewest_heads = 4;
    NameTable distinct;
    for (const Argument& item : items) {
        distinct.add(item.name);
    }
    const std::size_t heads = heads_in(items);
    return distinct.size() == items.size() && heads >= fewest_heads &&
           10 * heads >= 9 * std::size_t{markup_.heads().size()} && 10 * symbols_in(items) >= 9 * items.size();
}

bool PassageJudge::fits_label(const Passage& passage) {
    const Items& items = passage.items();
    const bool is_short = code_points(passage.label).size() == 1;
    if (passage.kind == HeaderKind::start) {
        return is_short ? items.size() == 1 && heads_in(items) == 1 : heads_in(items) <= 1 && symbols_in(items) <= 1;
    }
    if (passage.kind == HeaderKind::variables) {
        return !is_short ||
               (2 * heads_in(items) > items.size() &&
                count_items(items, [](const Argument& item) { return is_all_signs(item.name); }) == 0) ||
               items.empty();
    }
    if (passage.kind == HeaderKind::terminals) {
        return !is_short || (heads_in(items) == 0 && 2 * symbols_in(items) >= items.size());
    }
    return items.empty() || !is_short;
}

bool PassageJudge::looks_like_rule(const Line& line, const Passage& passage) {
    const auto is_sign_of_rule = [&](const Token& token) {
        return token.kind == TokenKind::bar || token.kind == TokenKind::unreadable ||
               (token.kind == TokenKind::arrow && line.text_of(token) != ":");
    };
    const std::string_view text = line.content();
    if (std::any_of(line.tokens.begin(), line.tokens.end(), is_sign_of_rule) || text.starts_with('%') ||
        text.starts_with(':')) {
        return true;
    }
    const std::string_view typed = text.substr(0, name_size(text, text.find('-') > 2));
    const std::string first = whole_name(typed.starts_with('<') ? TokenKind::bracketed : TokenKind::text, typed);
    const std::string_view rest = text.substr(skip_spaces(text, typed.size()));
    const Items& items = passage.items();
    const std::size_t prose = prose_in(items);
    const bool is_variable = !first.empty() && (markup_.heads().contains(first) || typed.starts_with('<') ||
                                                (letter_case(first) == LetterCase::single_capital && first[0] != 'G'));
    const bool mentions_head = heads_in(items) > (markup_.heads().contains(first) ? 1U : 0U);
    if (markup_.heads().contains(first) && rest.starts_with("- ") && prose > 0 && items.size() > 3 && !mentions_head) {
        return false; // a legend, which says what the variable stands for
    }
    if (!first.empty() && other_arrow_size(rest) > 0 && !rest.starts_with(',') &&
        (prose < 3 || (typed.starts_with('<') && !markup_.heads().contains(first))) && (is_variable || mentions_head)) {
        return true;
    }
    const auto is_quoted = [](const Token& token) { return token.kind == TokenKind::quoted; };
    if (!first.empty() && rest.starts_with("= ") && !passage.kind &&
        std::any_of(line.tokens.begin(), line.tokens.end(), is_quoted)) {
        return true;
    }
    if (rest.empty()) {
        return is_variable && !markup_.heads().contains(first);
    }
    return (is_variable && prose == 0) || (mentions_head && prose <= 1 && 2 * symbols_in(items) > items.size());
}

std::optional<HeaderKind> PassageJudge::kind_of(Items items) {
    if (items.size() > 2 && is_listed(items.back().name, " # * $ ")) {
        items.pop_back(); // it may only end the list
    }
    const std::size_t heads = heads_in(items);
    if (heads == 0) {
        return !items.empty() && 2 * symbols_in(items) >= items.size() ? std::optional(HeaderKind::terminals)
                                                                       : std::nullopt;
    }
    if (items.size() == 1) {
        return HeaderKind::start;
    }
    NameTable distinct;
    const std::size_t alike = count_items(items, [&](const Argument& item) {
        distinct.add(item.name);
        return is_head(item) ||
               (letter_case(item.name) == letter_case(markup_.heads()[0]) && !is_customary_token(item.name));
    });
    const bool is_whole = alike == items.size() && distinct.size() == items.size() &&
                          3 * heads >= 2 * std::size_t{markup_.heads().size()};
    return is_whole ? std::optional(HeaderKind::variables) : std::nullopt;
}

} // namespace cfg
