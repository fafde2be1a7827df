#pragma once

#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

#include <algorithm>

namespace cfg::test {

/// One terminal for each byte; `none` for a foreign one.
inline Word word_of(const Grammar& grammar, std::string_view text) {
    Word word;
    for (std::size_t at = 0; at < text.size(); ++at) {
        word.push_back(grammar.terminal_names().find(text.substr(at, 1)));
    }
    return word;
}

inline Body form_of_word(const Word& word) {
    Body form(word.size());
    std::transform(word.begin(), word.end(), form.begin(), Symbol::terminal);
    return form;
}

/// Every sequence of the letters up to a length, shortest first.
template <typename Letter>
std::vector<std::vector<Letter>> all_sequences(const std::vector<Letter>& letters, std::size_t max_length) {
    std::vector<std::vector<Letter>> sequences(1);
    for (std::size_t at = 0; at < sequences.size() && sequences[at].size() < max_length; ++at) {
        for (const Letter letter : letters) {
            sequences.push_back(sequences[at]);
            sequences.back().push_back(letter);
        }
    }
    return sequences;
}

inline Word all_letters(const Grammar& grammar) {
    Word letters;
    for (const Terminal terminal : grammar.terminals()) {
        letters.push_back(terminal);
    }
    return letters;
}

inline std::vector<Word> all_words(const Grammar& grammar, std::size_t max_length) {
    return all_sequences(all_letters(grammar), max_length);
}

} // namespace cfg::test
