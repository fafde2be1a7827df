// Words and regular expressions as users type them, on the command line or in a claim.
#pragma once

#include "grammar_core/automata/regex.hpp"
#include "grammar_core/notation/words/word_splitter.hpp"
#include "server/render/refusal.hpp"
#include "server/render/text.hpp"

namespace cfgls {

inline constexpr std::size_t max_word_bytes = 2'000'000;
inline constexpr std::size_t max_regex_bytes = 100'000;

/// A text that cannot be read, and the bytes of it that are at fault.
class BadInput : public Refusal {
public:
    BadInput(const std::string& message, std::size_t first, std::size_t size, bool past_limit = false)
        : Refusal(message), offset(first), length(size), is_past_limit(past_limit) {}

    std::size_t offset;
    std::size_t length;
    bool is_past_limit;
};

/// A word or a sentential form. Throws BadInput if it is too long, or can be cut in several ways.
cfg::WordSplit read_word(std::string_view text, const cfg::WordSplitter& splitter, cfg::Budget& budget,
                         const Wording& say);

/// Throws BadInput.
cfg::Regex read_expression(std::string_view text, const cfg::NameTable& terminals, cfg::Budget& budget,
                           const Wording& say);

/// Sentences about what the expression's author may have meant otherwise, such as + for a union.
/// `terminals` are those with which it was read.
std::vector<std::string> doubts_about_expression(std::string_view text, const cfg::Regex& regex,
                                                 const cfg::NameTable& terminals, const Wording& say);

Text piece_formula(const cfg::WordPiece& piece);
/// Pieces as they were typed, foreign ones included. They are glued if they and the terminals are single characters.
/// Of very many, only the ends are shown.
Text pieces_formula(std::span<const cfg::WordPiece> pieces, const cfg::NameTable& terminals);
Text word_formula(const cfg::Grammar& grammar, const cfg::Word& word);
Text expression_formula(std::string_view text);

} // namespace cfgls
