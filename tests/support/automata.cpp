#include "tests/support/automata.hpp"

namespace cfg::test {

Nfa random_automaton(std::uint32_t seed, std::uint32_t terminal_count, std::uint32_t most_states) {
    Random random(seed);
    Nfa automaton{.accepting = {}};
    const std::uint32_t count = 1 + random.below(most_states);
    for (const State from : Indices(0, count)) {
        automaton.accepting.push_back(random.one_in(2));
        for (const std::uint32_t choice : Indices(0, count * terminal_count)) {
            if (random.one_in(1 + count / 2 + random.below(2))) {
                automaton.transitions.push_back({from, Symbol::terminal(choice / count), choice % count});
            }
        }
    }
    return automaton;
}

std::set<std::string> words_up_to(const Nfa& automaton, const NameTable& terminals, std::size_t max_length) {
    std::set<std::string> words;
    std::set<std::pair<State, std::string>> paths{{0, ""}};
    for (std::size_t length = 0; length <= max_length; ++length) {
        for (const auto& [state, word] : std::exchange(paths, {})) {
            if (automaton.accepting[state]) {
                words.insert(word);
            }
            for (const Transition& transition : automaton.transitions) {
                if (transition.from == state) {
                    paths.insert({transition.to, word + terminals[transition.letter.index()]});
                }
            }
        }
    }
    return words;
}

NameTable letters_of(std::string_view letters) {
    NameTable names;
    for (std::size_t at = 0; at < letters.size(); ++at) {
        names.add(letters.substr(at, 1));
    }
    return names;
}

} // namespace cfg::test
