// Aho and Corasick's automaton. A state is a prefix of a pattern, and its fallback is its longest proper suffix that is
// a state too. After each byte of a text, the states that end there are the current one and its fallbacks.
#include "grammar_core/text/substrings.hpp"

#include "grammar_core/model/index_table.hpp"

#include <numeric>

namespace cfg {
namespace {

class PrefixAutomaton {
public:
    static constexpr std::uint32_t root = 0;

    explicit PrefixAutomaton(const std::vector<std::string_view>& patterns) : state_of_pattern_(patterns.size(), root) {
        // By increasing length, so that the fallback of a new state is there already.
        std::vector<std::uint32_t> unfinished(patterns.size());
        std::iota(unfinished.begin(), unfinished.end(), 0);
        for (std::size_t length = 0; !unfinished.empty(); ++length) {
            for (const std::uint32_t pattern : unfinished) {
                state_of_pattern_[pattern] = extend(state_of_pattern_[pattern], patterns[pattern][length]);
            }
            std::erase_if(unfinished, [&](std::uint32_t pattern) { return patterns[pattern].size() == length + 1; });
        }
    }

    std::size_t size() const { return prefixes_.size(); }
    std::uint32_t state_of(std::size_t pattern) const { return state_of_pattern_[pattern]; }
    std::uint32_t fallback(std::uint32_t state) const { return prefixes_[state].fallback; }

    std::uint32_t next(std::uint32_t state, char byte) const {
        std::uint32_t found = child(state, byte);
        while (found == none && state != root) {
            state = fallback(state);
            found = child(state, byte);
        }
        return found == none ? root : found;
    }

private:
    struct Prefix {
        std::uint32_t parent = none;
        std::uint32_t fallback = root;
        char last = 0;
    };

    static std::uint32_t hash(std::uint32_t state, char byte) {
        return hash_mix(state + 1, static_cast<unsigned char>(byte));
    }

    std::uint32_t child(std::uint32_t state, char byte) const {
        return children_.find(hash(state, byte), [&](std::uint32_t known) {
            return prefixes_[known].parent == state && prefixes_[known].last == byte;
        });
    }

    std::uint32_t extend(std::uint32_t state, char byte) {
        if (const std::uint32_t known = child(state, byte); known != none) {
            return known;
        }
        prefixes_.push_back({state, state == root ? root : next(fallback(state), byte), byte});
        return children_.find_or_add(hash(state, byte), size32(prefixes_) - 1, [](std::uint32_t) { return false; });
    }

    std::vector<Prefix> prefixes_{Prefix{none, root, 0}};
    std::vector<std::uint32_t> state_of_pattern_;
    IndexTable children_;
};

} // namespace

std::vector<bool> occur_in_several(const std::vector<std::string_view>& patterns,
                                   const std::vector<std::string_view>& texts) {
    const PrefixAutomaton automaton(patterns);
    std::vector<std::uint32_t> first_text(automaton.size(), none);
    std::vector<bool> in_several(automaton.size(), false);
    for (const std::uint32_t text : indices(texts)) {
        std::uint32_t state = PrefixAutomaton::root;
        for (const char byte : texts[text]) {
            state = automaton.next(state, byte);
            // What is known of a state is known of its fallbacks, so each is visited twice at most.
            for (std::uint32_t seen = state; !in_several[seen] && first_text[seen] != text;
                 seen = automaton.fallback(seen)) {
                in_several[seen] = first_text[seen] != none;
                first_text[seen] = text;
            }
        }
    }
    std::vector<bool> result(patterns.size());
    for (const std::uint32_t pattern : indices(patterns)) {
        result[pattern] = in_several[automaton.state_of(pattern)];
    }
    return result;
}

} // namespace cfg
