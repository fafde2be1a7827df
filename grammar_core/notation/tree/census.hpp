// How many lines of a text have each trait. It is kept up to date as lines change, so that a habit which concerns none
// of them need not visit them: in a large file, each visit is a cache miss.
#pragma once

#include "grammar_core/notation/tree/line.hpp"

#include <array>

namespace cfg {

class Census {
public:
    std::uint32_t marked = 0;
    std::uint32_t directives = 0;
    std::uint32_t quoting_by_choice = 0;
    std::uint32_t with_empty_quotes = 0;
    std::uint32_t with_arrow = 0;
    /// With any arrow but a colon.
    std::uint32_t with_real_arrow = 0;
    std::uint32_t terminated = 0;

    void add(const Line& line) { count(line, true); }
    void remove(const Line& line) { count(line, false); }

    /// As `Line::has_bare`, for any line.
    bool has_bare(std::string_view signs) const;

private:
    void count(const Line& line, bool is_added);

    std::array<std::uint32_t, 128> with_bare_sign_{};
};

} // namespace cfg
