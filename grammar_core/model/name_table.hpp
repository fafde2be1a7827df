#pragma once

#include "grammar_core/model/index_table.hpp"

#include <string>

namespace cfg {

/// Distinct names, numbered in the order in which they were added.
class NameTable {
public:
    std::uint32_t add(std::string_view name) {
        const std::uint32_t index =
            table_.find_or_add(hash_text(name), size(), [&](std::uint32_t known) { return names_[known] == name; });
        if (index == size()) {
            names_.emplace_back(name);
        }
        return index;
    }

    /// The name's number, or `none`.
    std::uint32_t find(std::string_view name) const {
        return table_.find(hash_text(name), [&](std::uint32_t known) { return names_[known] == name; });
    }

    bool contains(std::string_view name) const { return find(name) != none; }
    const std::string& operator[](std::uint32_t index) const { return names_[index]; }
    std::uint32_t size() const { return size32(names_); }
    bool empty() const { return names_.empty(); }
    auto begin() const { return names_.begin(); }
    auto end() const { return names_.end(); }

    friend bool operator==(const NameTable& a, const NameTable& b) { return a.names_ == b.names_; }

private:
    std::vector<std::string> names_;
    IndexTable table_;
};

} // namespace cfg
