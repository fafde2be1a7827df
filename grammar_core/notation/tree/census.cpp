#include "grammar_core/notation/tree/census.hpp"

#include <algorithm>
#include <bit>

namespace cfg {

bool Census::has_bare(std::string_view signs) const {
    const std::bitset<128> wanted = bits_of_signs(signs);
    for (std::size_t sign = 0; sign < wanted.size(); ++sign) {
        if (wanted[sign] && with_bare_sign_.at(sign) > 0) {
            return true;
        }
    }
    return false;
}

void Census::count(const Line& line, bool is_added) {
    const auto note = [&](std::uint32_t& lines, bool has_trait) {
        const std::uint32_t change = has_trait ? 1 : 0;
        lines = is_added ? lines + change : lines - change;
    };
    note(marked, !line.marks.empty());
    note(directives, line.starts_with(TokenKind::directive));
    note(quoting_by_choice, line.quotes_by_choice);
    note(with_empty_quotes, std::any_of(line.tokens.begin(), line.tokens.end(), [](const Token& token) {
             return token.kind == TokenKind::quoted && token.end == token.begin + 2;
         }));
    note(with_arrow, line.has_arrow());
    note(with_real_arrow, line.has_arrow() && !line.arrow_is_colon());
    note(terminated, line.ends_with(TokenKind::semicolon));
    constexpr std::size_t word = 64;
    for (const std::size_t first : {std::size_t{0}, word}) {
        for (auto bits = (line.bare_signs << (word - first) >> word).to_ullong(); bits != 0; bits &= bits - 1) {
            note(with_bare_sign_.at(first + static_cast<std::size_t>(std::countr_zero(bits))), true);
        }
    }
}

} // namespace cfg
