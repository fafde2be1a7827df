#include "grammar_core/model/terminal_set.hpp"
#include "grammar_core/parsing/earley.hpp"
#include "grammar_core/parsing/earley_lists.hpp"
#include "grammar_core/parsing/predictive.hpp"
#include "grammar_core/parsing/sentential_forms.hpp"
#include "tests/grammar_core/parsing/samples.hpp"

#include <algorithm>

namespace cfg::test {
namespace {

using ItemSet = std::set<std::tuple<RuleId, std::uint32_t, std::uint32_t>>;

/// Applies the steps, checking that each rewrites its rule's head and that `check` accepts its place.
template <typename Check> Body replay(const Grammar& grammar, Body form, const Derivation& steps, const Check& check) {
    for (const DerivationStep step : steps) {
        REQUIRE(form.at(step.position) == Symbol::variable(grammar.head(step.rule)));
        REQUIRE(check(BodyView(form).first(step.position), BodyView(form).subspan(step.position + 1)));
        apply_step(grammar, step, form);
    }
    return form;
}

bool has_no_variable(BodyView form) {
    return std::all_of(form.begin(), form.end(), [](Symbol symbol) { return symbol.is_terminal(); });
}

std::vector<Body> all_forms(const Grammar& grammar, std::size_t max_length) {
    Body symbols = form_of_word(all_letters(grammar));
    for (const Variable variable : grammar.variables()) {
        symbols.push_back(Symbol::variable(variable));
    }
    return all_sequences(symbols, max_length);
}

ItemSet items_by_definition(const Grammar& grammar, const Body& word, std::uint32_t end) {
    ItemSet items;
    for (const RuleId rule : grammar.rules()) {
        for (std::uint32_t origin = 0; origin <= end; ++origin) {
            const Body before = concat(BodyView(word).first(origin), Symbol::variable(grammar.head(rule)));
            if (!derives_match(grammar, grammar.start(), {.middle = before, .after = Pattern::Gap::anything})) {
                continue;
            }
            const Pattern read{.middle = Body(word.begin() + origin, word.begin() + end)};
            for (std::uint32_t dot = 0; dot <= grammar.body(rule).size(); ++dot) {
                if (derives_match(grammar, grammar.body(rule).first(dot), read)) {
                    items.emplace(rule, dot, origin);
                }
            }
        }
    }
    return items;
}

} // namespace

TEST_CASE("leftmost and rightmost derivations lead to the word") {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        const Grammar grammar = random_grammar(seed);
        INFO(show(grammar));
        Budget budget;
        const Body start{Symbol::variable(grammar.start())};
        for (const Word& word : first_words(grammar, grammar.start(), {.max_count = 4}, budget)) {
            const Tree tree = EarleyParser(grammar).parse(word, budget).forest.trees(3, budget).back();
            REQUIRE(replay(grammar, start, leftmost_derivation(grammar, tree),
                           [](BodyView left, BodyView) { return has_no_variable(left); }) == form_of_word(word));
            REQUIRE(replay(grammar, start, rightmost_derivation(grammar, tree),
                           [](BodyView, BodyView right) { return has_no_variable(right); }) == form_of_word(word));
        }
    }
}

TEST_CASE("derives and post* agree with brute force") {
    for (std::uint32_t seed = 0; seed < 120; ++seed) {
        const Grammar grammar = random_grammar(seed, {.variables = 3, .terminals = 2});
        INFO(show(grammar));
        Budget budget;
        const std::vector<Body> forms = all_forms(grammar, 3);
        const Body from = Random(seed).pick(forms);
        std::multiset<Body> reached;
        std::multiset<Body> without_terminals;
        for (const Body& to : forms) {
            const std::optional<Derivation> steps = derives(grammar, from, to, budget);
            REQUIRE(steps.has_value() == derives_match(grammar, from, {.middle = to}));
            REQUIRE((!steps || replay(grammar, from, *steps, [](BodyView, BodyView) { return true; }) == to));
            if (derives_match(grammar, grammar.start(), {.middle = to})) {
                reached.insert(to);
            }
        }
        std::copy_if(
            reached.begin(), reached.end(), std::inserter(without_terminals, without_terminals.end()),
            [](const Body& form) { return std::all_of(form.begin(), form.end(), std::mem_fn(&Symbol::is_variable)); });
        std::vector<Body> listed = sentential_forms(grammar, {.max_length = 3}, budget);
        REQUIRE(std::multiset<Body>(listed.begin(), listed.end()) == reached);
        listed = sentential_forms(grammar, {.max_length = 3}, budget, FormSymbols::variables_only);
        REQUIRE(std::multiset<Body>(listed.begin(), listed.end()) == without_terminals);
    }
}

TEST_CASE("derives takes the fewest steps") {
    const Grammar grammar = grammar_of("S→A|SS|aS|ε; A→B; B→aS");
    const Body start{Symbol::variable(0)};
    Budget budget;
    CHECK(derives(grammar, start, start, budget).value_or(Derivation(9)).empty());
    CHECK(derives(grammar, start, grammar.body(2), budget).value_or(Derivation()).size() == 1);
}

TEST_CASE("Earley's lists hold exactly the items of their definition") {
    for (std::uint32_t seed = 0; seed < 100; ++seed) {
        const Grammar grammar = random_grammar(seed, {.terminals = 2});
        INFO(show(grammar));
        Budget budget;
        const Word word = Random(seed).pick(all_words(grammar, 4));
        const std::vector<EarleyList> lists = earley_lists(grammar, word, budget);
        REQUIRE(lists.size() == word.size() + 1);
        for (const std::uint32_t end : indices(lists)) {
            ItemSet items;
            for (const EarleyItem& item : lists[end]) {
                REQUIRE(items.emplace(item.rule, item.dot, item.origin).second);
            }
            REQUIRE(items == items_by_definition(grammar, form_of_word(word), end));
        }
    }
}

TEST_CASE("the predictive parser accepts the language, by a leftmost derivation") {
    std::size_t accepted = 0;
    for (std::uint32_t seed = 0; seed < 800; ++seed) {
        const Grammar grammar = random_grammar(seed, {.alternatives = 2});
        INFO(show(grammar));
        Budget budget;
        const std::set<std::string> language = words_up_to(grammar, 3);
        for (const Word& word : all_words(grammar, 3)) {
            const std::optional<PredictiveTrace> trace = predictive_trace(grammar, word, budget);
            if (!trace) {
                break;
            }
            Tree tree;
            for (const PredictiveTrace::Step& step : trace->steps) {
                tree.insert(tree.end(), step.action == PredictiveTrace::Action::expand ? 1 : 0, step.rule);
            }
            const bool accepts = trace->steps.back().action == PredictiveTrace::Action::accept;
            REQUIRE(accepts == language.contains(spell(grammar, word)));
            REQUIRE(accepts == is_derivation_of(grammar, tree, word));
            accepted += accepts ? 1 : 0;
        }
    }
    CHECK(accepted > 200);
}

TEST_CASE("a failed trace shows its stack and what it expected") {
    const Grammar grammar = grammar_of("S→aSb|ε");
    Budget budget;
    const PredictiveTrace trace = predictive_trace(grammar, word_of(grammar, "a?"), budget).value_or(PredictiveTrace());
    REQUIRE(trace.steps.size() == 3);
    CHECK(trace.steps.back().position == 1);
    CHECK(trace.stack(trace.steps.back()) == Body{Symbol::variable(0), Symbol::terminal(1)});
    CHECK(trace.expected == std::vector<Terminal>{0, 1, end_of_input});
    CHECK_FALSE(predictive_trace(grammar_of("S→a|ab"), {}, budget));
}

} // namespace cfg::test
