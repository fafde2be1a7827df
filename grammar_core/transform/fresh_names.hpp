#pragma once

#include "grammar_core/model/grammar.hpp"

#include <unordered_map>

namespace cfg {

/// Spells the text with the characters of names: `lpar` for `(`. Empty if that is impossible or long.
std::string spelled_for_names(std::string_view text);

/// Makes names in a course's style. Each differs from every known name. Unless `_` starts a symbol,
/// none can be mistaken for known symbols written without spaces, as A1 for "A, then 1".
class FreshNames {
public:
    FreshNames(const Grammar& grammar, const NameTable* reserved);

    /// A', A'', A''', then as `numbered`.
    std::string primed(std::string_view base);
    /// Z1, Z2, …
    std::string numbered(std::string_view base);
    /// X_a, X_plus, A_B.
    std::string subscripted(std::string_view base, std::string_view subscript);

private:
    /// The known names form a trie.
    struct Node {
        std::uint32_t first_child = none;
        std::uint32_t next_sibling = none;
        char byte = 0;
        bool ends_name = false;
    };

    std::uint32_t child(std::uint32_t node, char byte) const;
    std::uint32_t find(std::string_view text) const;
    bool is_known(std::string_view name) const;
    bool spells_symbols(std::string_view name) const;
    bool extends_to_name(std::string_view name) const;
    void remember(std::string_view name);
    bool take(std::string_view name);

    std::vector<Node> nodes_{Node{}};
    std::unordered_map<std::string, std::uint32_t> last_number_;
};

} // namespace cfg
