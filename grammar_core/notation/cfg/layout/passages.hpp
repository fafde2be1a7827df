// Text around the rules, cut into the lists that it holds.
#pragma once

#include "grammar_core/notation/cfg/layout/header_labels.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

struct Passage {
    Range range{};
    /// What stands before its `:` or `=`, or all of it if it is only a label.
    std::string label{};
    std::optional<HeaderKind> kind{};
    /// One, unless it is a tuple. Each name outside a tuple's braces is a list by itself.
    std::vector<std::vector<Argument>> lists{};
    bool is_tuple = false;

    const std::vector<Argument>& items() const { return lists.front(); }
};

/// From the first token of a line to its last.
Range content_of(const Source& source, std::uint32_t number);

Passage read_passage(const Source& source, Range range);

} // namespace cfg
