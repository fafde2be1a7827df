// What a passage is, as the symbols of the rules show: a list of them, a rule with a slip, or prose.
#pragma once

#include "grammar_core/notation/cfg/layout/markup.hpp"
#include "grammar_core/notation/cfg/layout/passages.hpp"

namespace cfg {

using Items = std::vector<Argument>;

template <typename Test> std::size_t count_items(const Items& items, const Test& test) {
    return static_cast<std::size_t>(std::count_if(items.begin(), items.end(), test));
}

class PassageJudge {
public:
    explicit PassageJudge(Markup& markup) : markup_(markup) {}

    bool is_head(const Argument& item);
    std::size_t heads_in(const Items& items);
    std::size_t symbols_in(const Items& items);
    /// The words that are no symbols.
    std::size_t prose_in(const Items& items);
    /// There are some, and each is a symbol of that kind.
    bool are_all(HeaderKind kind, const Items& items);
    /// It has most variables, and terminals too, each once.
    bool lists_every_symbol(const Items& items);

    /// A label of one letter, as in `T = a b`, needs the right members.
    bool fits_label(const Passage& passage);
    /// Unlike prose, it is made of the grammar's symbols, or starts as a rule does.
    bool looks_like_rule(const Line& line, const Passage& passage);
    /// What a list without a label holds.
    std::optional<HeaderKind> kind_of(Items items);

private:
    Markup& markup_;
};

} // namespace cfg
