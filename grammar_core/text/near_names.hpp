#pragma once

#include "grammar_core/model/name_table.hpp"

#include <bitset>

namespace cfg {

/// Finds, among some names, the one of which another may be a misspelling.
class NearNames {
public:
    /// The names must outlive this object. Only the first 20,000 are searched.
    explicit NearNames(const NameTable& names);

    /// Its number, or `none`. One letter is not near another letter; longer names may differ by more.
    std::uint32_t nearest(std::string_view name) const;
    /// The same, if the two are so close that hardly anyone would choose both: not `expr1` and `expr2`.
    std::uint32_t misspelt(std::string_view name) const;

private:
    /// Which ASCII letters occur an odd number of times, whatever their case. An edit changes at most two bits.
    using Sketch = std::bitset<32>;

    static Sketch sketch_of(std::string_view name);

    const NameTable& names_;
    std::vector<Sketch> sketches_;
};

} // namespace cfg
