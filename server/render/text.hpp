// Prose with formulas in it. It has no markup, so that a user's symbol is text in every output format.
#pragma once

#include "server/render/wording.hpp"

#include <optional>

namespace cfgls {

class Text {
public:
    struct Span {
        std::string plain;
        /// For LaTeX's maths mode. Prose has none.
        std::optional<std::string> latex{};
    };

    Text() = default;
    Text(std::string prose);
    Text(const char* prose) : Text(std::string(prose)) {}
    Text(std::string plain, std::string latex) : spans_{{std::move(plain), std::move(latex)}} {}

    const std::vector<Span>& spans() const { return spans_; }
    bool empty() const { return spans_.empty(); }
    std::string plain() const;

    /// Two formulas side by side become one.
    Text& operator+=(const Text& more);
    friend Text operator+(Text left, const Text& right) { return std::move(left += right); }

private:
    std::vector<Span> spans_;
};

/// Signs and short names, such as "E₀ = ∅". For a grammar's symbols, see Formulas.
Text formula(std::string_view plain);

/// As it would be typed.
Text verbatim(std::string_view plain);

Text join(std::span<const Text> items, const Text& separator);
/// "{a, b}", or "∅".
Text set_formula(std::span<const Text> members);
/// 12 gives "₁₂".
std::string subscript(std::size_t number);

/// Like Wording's call operator, for arguments that may be formulas.
Text fill(const Wording& say, const Message& message, const std::vector<Text>& arguments);
Text all_of(const Wording& say, const std::vector<Text>& items, std::size_t at_most = 12);

} // namespace cfgls
