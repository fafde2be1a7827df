#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/notation/pda/notation.hpp"
#include "grammar_core/notation/regex/reader.hpp"
#include "grammar_core/pushdown/configurations.hpp"
#include "grammar_core/pushdown/run.hpp"
#include "tests/grammar_core/parsing/samples.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {
namespace {

struct Configuration {
    State state = 0;
    Stack stack{};
    Word read{};

    friend bool operator<(const Configuration& a, const Configuration& b) {
        return std::tie(a.state, a.stack, a.read) < std::tie(b.state, b.stack, b.read);
    }
};

std::optional<Configuration> after_move(Configuration current, const Move& move) {
    if (current.state != move.from || current.stack.empty() || current.stack.front() != move.pop) {
        return std::nullopt;
    }
    current.state = move.to;
    current.stack.insert(current.stack.erase(current.stack.begin()), move.push.begin(), move.push.end());
    if (move.letter != none) {
        current.read.push_back(move.letter);
    }
    return current;
}

/// Tries every move, with a bound on the stack. With no bound on the word, it forgets what it reads.
std::set<Configuration> reachable(const Pushdown& automaton, const Configuration& first, std::size_t height,
                                  std::optional<std::size_t> length) {
    std::set<Configuration> seen{first};
    for (std::vector<Configuration> pending{first}; !pending.empty();) {
        const Configuration current = pending.back();
        pending.pop_back();
        for (const Move& move : automaton.moves) {
            std::optional<Configuration> next = after_move(current, move);
            if (next && !length) {
                next->read.clear();
            }
            if (next && next->stack.size() <= height && next->read.size() <= length.value_or(0) &&
                seen.insert(*next).second) {
                pending.push_back(*next);
            }
        }
    }
    return seen;
}

bool is_accepting(const Pushdown& automaton, const Configuration& last) {
    return automaton.acceptance == Acceptance::empty_stack ? last.stack.empty() : automaton.is_final[last.state];
}

Pushdown random_pushdown(std::uint32_t seed) {
    Random random(seed);
    Pushdown automaton{letters_of("pqr"), letters_of("ab"), letters_of("AZ"), random.below(3), random.below(2)};
    automaton.is_final = {random.one_in(3), random.one_in(3), true};
    automaton.acceptance = seed % 2 == 0 ? Acceptance::final_state : Acceptance::empty_stack;
    while (automaton.moves.size() < 9) {
        Move move{random.below(3), random.one_in(4) ? none : random.below(2), random.below(2), random.below(3)};
        for (std::uint32_t count = random.pick(std::array{0U, 0U, 0U, 1U, 1U, 2U, 2U, 4U}); count > 0; --count) {
            move.push.push_back(random.below(2));
        }
        if (std::find(automaton.moves.begin(), automaton.moves.end(), move) == automaton.moves.end()) {
            automaton.moves.push_back(move);
        }
    }
    return automaton;
}

void require_accepting_run(const Pushdown& automaton, const Run& run, const Word& word) {
    std::optional<Configuration> current = Configuration{automaton.initial, {automaton.bottom}};
    for (const std::uint32_t move : run.moves) {
        current = after_move(*current, automaton.moves[move]);
        REQUIRE(current);
    }
    REQUIRE(current->read == word);
    REQUIRE(is_accepting(automaton, *current));
}

void require_to_read_back(const Pushdown& automaton) {
    const std::string text = PushdownWriter(automaton).text();
    INFO(text);
    Budget budget;
    const PushdownReading reading = read_pushdown(text, budget);
    REQUIRE(reading.remarks.empty());
    const Pushdown& again = reading.automaton;
    REQUIRE(std::tie(again.states, again.letters, again.stack_symbols, again.initial, again.bottom, again.acceptance) ==
            std::tie(automaton.states, automaton.letters, automaton.stack_symbols, automaton.initial, automaton.bottom,
                     automaton.acceptance));
    REQUIRE(
        std::is_permutation(again.moves.begin(), again.moves.end(), automaton.moves.begin(), automaton.moves.end()));
}

} // namespace

TEST_CASE("an accepted word comes with a run, and no run accepts a rejected one") {
    std::size_t accepted = 0;
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        const Pushdown automaton = random_pushdown(seed);
        INFO(PushdownWriter(automaton).text());
        std::set<Word> found;
        for (const Configuration& last : reachable(automaton, {automaton.initial, {automaton.bottom}}, 6, 3)) {
            if (is_accepting(automaton, last)) {
                found.insert(last.read);
            }
        }
        Budget budget;
        const PushdownRunner runner(automaton, budget);
        const Grammar grammar = grammar_of_pushdown(automaton, budget).grammar;
        const std::set<std::string> words = words_up_to(grammar, 3);
        for (const Word& word : all_words(grammar, 3)) {
            const Run run = runner.run(word, budget);
            REQUIRE(words.contains(spell(grammar, word)) == !run.rejection);
            if (run.rejection) {
                REQUIRE_FALSE(found.contains(word));
            } else {
                require_accepting_run(automaton, run, word);
                ++accepted;
            }
        }
        require_to_read_back(automaton);
    }
    CHECK(accepted > 500);
}

TEST_CASE("a grammar's automaton accepts its language") {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        const Grammar grammar = random_grammar(seed, {.body_length = 4});
        INFO(show(grammar));
        const Pushdown automaton =
            pushdown_of_grammar(grammar, seed % 2 == 0 ? Acceptance::final_state : Acceptance::empty_stack);
        const std::set<std::string> words = words_up_to(grammar, 4);
        Budget budget;
        const PushdownRunner runner(automaton, budget);
        for (const Word& word : all_words(grammar, 4)) {
            const Run run = runner.run(word, budget);
            REQUIRE(words.contains(spell(grammar, word)) == !run.rejection);
            if (!run.rejection) {
                require_accepting_run(automaton, run, word);
            }
        }
    }
}

TEST_CASE("awkward names survive the way to an automaton and back") {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        const Pushdown automaton = pushdown_of_grammar(awkward_grammar(seed), Acceptance::final_state);
        require_to_read_back(automaton);
        Budget budget;
        const Grammar grammar = grammar_of_pushdown(automaton, budget).grammar;
        REQUIRE(same_rules(print(grammar).grammar, grammar));
    }
}

TEST_CASE("pre* holds the configurations from which the set is reached") {
    const std::array<std::pair<std::string_view, bool (*)(const Configuration&)>, 3> sets = {{
        {"r", [](const Configuration& last) { return last.state == 2 && last.stack.empty(); }},
        {"q (A|Z)*", [](const Configuration& last) { return last.state == 1; }},
        {"(p|q) AZ | A p", [](const Configuration& last) { return last.state < 2 && last.stack == Stack{0, 1}; }},
    }};
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
        const Pushdown automaton = random_pushdown(seed);
        const auto& [text, is_member] = sets.at(seed % sets.size());
        INFO(PushdownWriter(automaton).text() << text);
        Budget budget;
        const Regex regex = read_regex(text, configuration_names(automaton), budget).regex;
        const Nfa before = prestar(automaton, configuration_automaton(automaton, regex, budget), budget);
        for (const State state : indices(automaton.states)) {
            const Nfa stacks = stacks_of_state(before, state);
            for (const Stack& stack : all_sequences<StackSymbol>({0, 1}, 2)) {
                const bool is_in = stacks.accepts(form_of_word(stack), budget);
                // Runs that exist are looked for with ever higher stacks.
                bool is_found = false;
                for (std::size_t height = 6; !is_found && height <= (is_in ? 18 : 6); height += 3) {
                    const std::set<Configuration> later = reachable(automaton, {state, stack}, height, std::nullopt);
                    is_found = std::any_of(later.begin(), later.end(), is_member);
                }
                REQUIRE(is_in == is_found);
            }
        }
    }
}

} // namespace cfg::test
