#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/index_table.hpp"

#include <algorithm>

namespace cfg {

/// Distinct bodies in the order in which they were added. It refuses to grow past a size, so an
/// algorithm that explodes stops by itself.
class Alternatives {
public:
    class Iterator {
    public:
        Iterator(const Alternatives& owner, std::uint32_t index) : owner_(&owner), index_(index) {}
        BodyView operator*() const { return (*owner_)[index_]; }
        void operator++() { ++index_; }
        friend bool operator==(Iterator, Iterator) = default;

    private:
        const Alternatives* owner_;
        std::uint32_t index_;
    };

    Alternatives(std::size_t max_size, Budget& budget) : max_size_(max_size), budget_(&budget) {}

    /// Returns whether the body is new.
    bool add(BodyView body) {
        budget_->spend(1 + body.size());
        const auto is_same = [&](std::uint32_t known) {
            const BodyView other = (*this)[known];
            return std::equal(body.begin(), body.end(), other.begin(), other.end());
        };
        if (known_.find_or_add(hash_body(0, body), count(), is_same) != count()) {
            return false;
        }
        symbols_.insert(symbols_.end(), body.begin(), body.end());
        ends_.push_back(size32(symbols_));
        if (size() > max_size_) {
            throw Exhausted(Resource::result_size);
        }
        return true;
    }
    void add(Symbol symbol) { add(BodyView(&symbol, 1)); }
    void add_empty() { add(BodyView()); }
    /// Adds each of the others, followed by the suffix.
    void add_all(const Alternatives& others, BodyView suffix = {}) {
        for (const BodyView body : others) {
            add(concat(body, suffix));
        }
    }

    BodyView operator[](std::uint32_t index) const {
        const std::uint32_t first = index == 0 ? 0 : ends_[index - 1];
        return BodyView(symbols_).subspan(first, ends_[index] - first);
    }
    Iterator begin() const { return {*this, 0}; }
    Iterator end() const { return {*this, count()}; }
    std::uint32_t count() const { return size32(ends_); }
    bool empty() const { return ends_.empty(); }
    /// As Grammar::size() counts.
    std::size_t size() const { return ends_.size() + symbols_.size(); }
    /// All bodies, end to end.
    BodyView symbols() const { return symbols_; }

    friend bool operator==(const Alternatives& a, const Alternatives& b) {
        return a.ends_ == b.ends_ && a.symbols_ == b.symbols_;
    }

private:
    Body symbols_;
    std::vector<std::uint32_t> ends_;
    IndexTable known_;
    std::size_t max_size_;
    Budget* budget_;
};

/// The variable that a body starts with, or `none`.
inline Variable leading_variable(BodyView body) {
    return !body.empty() && body.front().is_variable() ? body.front().index() : none;
}

} // namespace cfg
