#include "grammar_core/notation/cfg/layout/would_be_rules.hpp"

#include "grammar_core/notation/cfg/layout/markup.hpp"
#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <span>

namespace cfg {
namespace {

/// Unlike a list, it has its first symbol twice.
bool is_recursive(const WouldBeRule& rule) {
    const std::vector<Argument> items = list_items(rule.body, 0, 0, rule.body.size());
    return std::any_of(items.begin(), items.end(), [&](const Argument& item) { return item.name == rule.head; });
}

/// Whether the first lists the heads, and nothing else.
bool lists_every_head(std::span<const WouldBeRule> rules) {
    NameTable heads;
    for (const WouldBeRule& rule : rules.subspan(1)) {
        heads.add(rule.head);
    }
    const std::vector<Argument> items = list_items(rules[0].body, 0, 0, rules[0].body.size());
    return items.size() + 1 >= heads.size() && heads.contains(rules[0].head) &&
           std::all_of(items.begin(), items.end(), [&](const Argument& item) {
               return item.name != rules[0].head && (heads.contains(item.name) || is_letter_name(item.name)) &&
                      letter_case(item.name) == letter_case(rules[0].head);
           });
}

} // namespace

bool heads_are_used(const WouldBeRules& rules) {
    NameTable heads;
    NameTable used;
    for (const WouldBeRule& rule : rules) {
        heads.add(rule.head);
        for (std::size_t at = 0; at < rule.body.size();) {
            const std::string_view word = rule.body.substr(at, name_size(rule.body.substr(at)));
            const bool is_glued = word.size() < 4 || !is_lower(code_point_at(word, 2).value) || !is_pronounceable(word);
            for (std::size_t letter = 0; is_glued && letter < word.size(); ++letter) {
                used.add(is_upper(static_cast<unsigned char>(word[letter])) ? word.substr(letter, 1) : word);
            }
            used.add(word);
            at += std::max<std::size_t>(word.size(), 1);
        }
    }
    const auto count =
        std::count_if(heads.begin(), heads.end(), [&](const std::string& head) { return used.contains(head); });
    return count > 0 && 2 * static_cast<std::size_t>(count) + 1 >= heads.size();
}

void drop_lists(WouldBeRules& rules) {
    constexpr std::size_t most_lists = 4;
    if (rules.empty()) {
        return;
    }
    const auto starts_in_lower_case = [](const WouldBeRule& rule) {
        return letter_case(rule.head) == LetterCase::lower;
    };
    const bool heads_are_lower = starts_in_lower_case(rules[rules.size() * 2 / 3]);
    std::size_t lists = 0;
    for (std::size_t index = 0; index < std::min(most_lists, rules.size() - 1); ++index) {
        const WouldBeRule& rule = rules[index];
        if (is_recursive(rule)) {
            break;
        }
        lists = rule.body.empty() || starts_in_lower_case(rule) != heads_are_lower ? index + 1 : lists;
    }
    const bool has_listed_heads =
        std::any_of(rules.begin(), rules.begin() + static_cast<std::ptrdiff_t>(lists), [&](const WouldBeRule& rule) {
            return !rule.body.empty() && starts_in_lower_case(rule) == heads_are_lower;
        });
    if (lists > 0 && !has_listed_heads && lists_every_head(std::span(rules).subspan(lists))) {
        ++lists;
    }
    rules.erase(rules.begin(), rules.begin() + static_cast<std::ptrdiff_t>(lists));
    // A head alone, just below another of its rules, has the empty body.
    std::string_view previous;
    std::erase_if(rules, [&](const WouldBeRule& rule) {
        return std::exchange(previous, rule.head) != rule.head && rule.arrow.empty();
    });
}

} // namespace cfg
