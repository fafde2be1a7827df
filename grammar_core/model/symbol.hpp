#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace cfg {

// Variables, terminals and rules are each numbered from 0 within their grammar.
using Variable = std::uint32_t;
using Terminal = std::uint32_t;
using RuleId = std::uint32_t;

/// Stands for "no such variable, rule or index".
inline constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

/// A variable or a terminal.
class Symbol {
public:
    constexpr Symbol() = default;
    static constexpr Symbol variable(Variable index) { return Symbol((index << 1U) | 1U); }
    static constexpr Symbol terminal(Terminal index) { return Symbol(index << 1U); }

    constexpr bool is_variable() const { return (bits_ & 1U) != 0; }
    constexpr bool is_terminal() const { return !is_variable(); }
    constexpr std::uint32_t index() const { return bits_ >> 1U; }
    /// Differs between any two symbols, so it can index a table of both kinds.
    constexpr std::uint32_t code() const { return bits_; }

    friend constexpr bool operator==(Symbol, Symbol) = default;
    friend constexpr bool operator<(Symbol a, Symbol b) { return a.bits_ < b.bits_; }

private:
    explicit constexpr Symbol(std::uint32_t bits) : bits_(bits) {}
    std::uint32_t bits_ = 0;
};

using Word = std::vector<Terminal>;
/// A right-hand side, or any sentential form.
using Body = std::vector<Symbol>;
using BodyView = std::span<const Symbol>;

/// The size of a container as an index. The size limits keep every count below 2³².
template <typename Container> constexpr std::uint32_t size32(const Container& container) {
    return static_cast<std::uint32_t>(container.size());
}

inline Body concat(BodyView left, BodyView right) {
    Body body;
    body.reserve(left.size() + right.size());
    body.insert(body.end(), left.begin(), left.end());
    body.insert(body.end(), right.begin(), right.end());
    return body;
}

inline Body concat(BodyView left, Symbol right) { return concat(left, BodyView(&right, 1)); }

/// The integers first, first + 1, …, last − 1, for use in a range-based loop.
class Indices {
public:
    class Iterator {
    public:
        explicit Iterator(std::uint32_t value) : value_(value) {}
        std::uint32_t operator*() const { return value_; }
        void operator++() { ++value_; }
        friend bool operator==(Iterator, Iterator) = default;

    private:
        std::uint32_t value_;
    };

    Indices() = default;
    Indices(std::uint32_t first, std::uint32_t last) : first_(first), last_(last) {}
    Iterator begin() const { return Iterator(first_); }
    Iterator end() const { return Iterator(last_); }
    std::uint32_t front() const { return first_; }
    std::uint32_t back() const { return last_ - 1; }
    std::uint32_t size() const { return last_ - first_; }
    bool empty() const { return first_ == last_; }

private:
    std::uint32_t first_ = 0;
    std::uint32_t last_ = 0;
};

template <typename Container> Indices indices(const Container& container) { return {0, size32(container)}; }

} // namespace cfg
