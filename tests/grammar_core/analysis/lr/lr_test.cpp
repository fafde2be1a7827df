#include "grammar_core/analysis/lr/classes.hpp"
#include "grammar_core/analysis/lr/lr1.hpp"
#include "tests/grammar_core/analysis/lr/canonical.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

namespace cfg::test {
namespace {

// Variables with the same words between varying neighbours: where SLR(1), LALR(1) and LR(1) differ.
Grammar lookahead_sample(std::uint32_t seed) {
    Random random(seed);
    const auto one_of = [&](const std::vector<std::string>& options) { return random.pick(options); };
    std::string text = "S→z";
    for (const std::string_view left : {"aA", "aB", "bA", "bB"}) {
        text.append("|").append(left).append(one_of({"c", "d", "c", "d", "", "N", "Nc"}));
    }
    text += "; A→" + one_of({"e", "e", "C", "eN", "xC", "ε"});
    text += "; B→" + one_of({"e", "e", "D", "DN", "xD", "ε"});
    text += "; C→" + one_of({"e", "ε", "e|xA"});
    text += "; D→" + one_of({"e", "ε", "e|xB"});
    return grammar_of(text + "; N→" + one_of({"ε", "ε|n", "ε|d"}));
}

Grammar lr_sample(std::uint32_t seed) {
    switch (seed % 3) {
    case 0: return random_grammar(seed);
    case 1: return random_grammar(seed, {.variables = 5, .terminals = 5, .alternatives = 2, .body_length = 4});
    default: return lookahead_sample(seed);
    }
}

using Reductions = std::map<Terminal, std::set<RuleId>>;

/// The tables by their definitions, from the canonical automaton.
class ExpectedTables {
public:
    explicit ExpectedTables(const LrAutomaton& automaton)
        : automaton_(automaton), canonical_(canonical_automaton(automaton.grammar())), core_(canonical_.size(), 0),
          merged_(automaton.states().size()) {
        for (const std::uint32_t state : indices(canonical_)) {
            for (const auto& [symbol, target] : canonical_[state].next) {
                core_[target] = automaton.next(core_[state], symbol);
            }
            for (const auto& [lookahead, rules] : reductions(state)) {
                merged_.at(core_[state])[lookahead].insert(rules.begin(), rules.end());
                for (const RuleId rule : rules) {
                    follow_.emplace(head(rule), lookahead);
                }
            }
        }
    }

    void require_same_states() const {
        std::set<std::set<LrItem>> cores;
        for (const std::uint32_t state : indices(canonical_)) {
            std::set<LrItem> core;
            for (const auto& [rule, dot, lookahead] : canonical_[state].items) {
                core.insert({rule, dot});
            }
            const std::vector<LrItem> items = automaton_.items(core_[state]);
            REQUIRE((std::set(items.begin(), items.end()) == core && items.size() == core.size()));
            REQUIRE(core_[after(automaton_.prefix(core_[state]))] == core_[state]);
            cores.insert(core);
        }
        REQUIRE(cores.size() == automaton_.states().size());
    }

    std::vector<RuleId> reducing(LrMethod method, LrState state, Terminal lookahead) {
        std::set<RuleId> rules;
        for (const auto& [valid_lookahead, valid] : merged_[state]) {
            for (const RuleId rule : valid) {
                if (method == LrMethod::lr0 || valid_lookahead == lookahead ||
                    (method == LrMethod::slr1 && follow_.contains({head(rule), lookahead}))) {
                    rules.insert(rule);
                }
            }
        }
        return {rules.begin(), rules.end()};
    }

    bool is_lr1() const {
        for (const std::uint32_t state : indices(canonical_)) {
            for (const auto& [lookahead, rules] : reductions(state)) {
                if (rules.size() > 1 || shifts(state, lookahead)) {
                    return false;
                }
            }
        }
        return true;
    }

    void require_real(const Lr1Conflict& conflict) const {
        const std::uint32_t state = after(conflict.prefix);
        REQUIRE(core_[state] == conflict.state);
        const std::set<RuleId> named(conflict.actions.reductions.begin(), conflict.actions.reductions.end());
        REQUIRE(named.size() == (conflict.actions.shift == none ? 2 : 1));
        REQUIRE((conflict.actions.shift == none || shifts(state, conflict.lookahead)));
        for (const RuleId rule : named) {
            REQUIRE(reductions(state)[conflict.lookahead].contains(rule));
        }
    }

private:
    Variable head(RuleId rule) const { return rule == accept_rule ? none : automaton_.grammar().head(rule); }
    bool shifts(std::uint32_t state, Terminal lookahead) const {
        return lookahead != end_of_input && canonical_[state].next.contains(Symbol::terminal(lookahead));
    }
    std::uint32_t after(const Body& prefix) const {
        std::uint32_t state = 0;
        for (const Symbol symbol : prefix) {
            state = canonical_[state].next.at(symbol);
        }
        return state;
    }
    Reductions reductions(std::uint32_t state) const {
        Reductions found;
        for (const auto& [rule, dot, lookahead] : canonical_[state].items) {
            if (dot == automaton_.body(rule).size()) {
                found[lookahead].insert(rule);
            }
        }
        return found;
    }

    const LrAutomaton& automaton_;
    std::vector<CanonicalState> canonical_;
    std::vector<LrState> core_;
    std::vector<Reductions> merged_;
    std::set<std::pair<Variable, Terminal>> follow_;
};

/// Compares every cell and the list of conflicts, and returns whether there is none.
bool check_table(const LrTable& table, LrMethod method, ExpectedTables& expected) {
    const LrAutomaton& automaton = table.automaton();
    std::vector<Terminal> columns{end_of_input};
    for (const Terminal terminal : automaton.grammar().terminals()) {
        columns.push_back(terminal);
    }
    std::map<LrState, TerminalSet> conflicts;
    bool cells_agree = true;
    for (const LrState state : automaton.states()) {
        for (const Terminal lookahead : columns) {
            const LrCell cell = table.cell(state, lookahead);
            cells_agree = cells_agree && cell.reductions == expected.reducing(method, state, lookahead);
            if (cell.reductions.size() + (cell.shift == none ? 0 : 1) > 1) {
                conflicts[state].insert(lookahead);
            }
        }
    }
    REQUIRE(cells_agree);
    REQUIRE(table.conflicts().size() == conflicts.size());
    for (const LrConflict& conflict : table.conflicts()) {
        REQUIRE((conflict.lookaheads == conflicts[conflict.state]));
    }
    return conflicts.empty();
}

std::string least_class(const Grammar& grammar) {
    Budget budget({.steps = 1'000'000});
    const LrClasses classes = lr_classes(grammar, budget);
    const std::map<std::string, LrClasses> names{{"LR(0)", {true, true, true, true}},
                                                 {"SLR(1)", {false, true, true, true}},
                                                 {"LALR(1)", {false, false, true, true}},
                                                 {"LR(1)", {false, false, false, true}},
                                                 {"none", {false, false, false, false}}};
    for (const auto& [name, value] : names) {
        if (value == classes) {
            return name;
        }
    }
    return "undecided";
}

} // namespace

TEST_CASE("automata, tables and classes agree with the canonical construction") {
    std::map<std::string, unsigned> seen;
    for (const std::uint32_t seed : Indices(0, 3000)) {
        const Grammar grammar = lr_sample(seed);
        INFO(show(grammar));
        Budget budget;
        const LrAutomaton automaton(grammar, budget);
        const LrFollow sets(automaton, budget);
        ExpectedTables expected(automaton);
        expected.require_same_states();
        const auto holds = [&](LrMethod method) {
            return check_table(LrTable(sets, method, budget), method, expected);
        };
        const LrClasses classes{holds(LrMethod::lr0), holds(LrMethod::slr1), holds(LrMethod::lalr1), expected.is_lr1()};
        REQUIRE((lr_classes(grammar, budget) == classes));
        const std::optional<Lr1Conflict> conflict =
            find_lr1_conflict(sets, LrTable(sets, LrMethod::lalr1, budget), budget);
        REQUIRE(conflict.has_value() != expected.is_lr1());
        if (conflict) {
            expected.require_real(*conflict);
        }
        ++seen[least_class(grammar)];
    }
    for (const char* name : {"LR(0)", "SLR(1)", "LALR(1)", "LR(1)", "none"}) {
        INFO(name);
        CHECK(seen[name] >= 10);
    }
}

TEST_CASE("the classes of textbook grammars") {
    CHECK(least_class(grammar_of("S→(S)|a")) == "LR(0)");
    CHECK(least_class(grammar_of("E→E+T|T; T→T*F|F; F→(E)|a")) == "SLR(1)");
    CHECK(least_class(grammar_of("S→L=R|R; L→*R|a; R→L")) == "LALR(1)");
    CHECK(least_class(grammar_of("S→aAd|bBd|aBe|bAe; A→c; B→c")) == "LR(1)");
    CHECK(least_class(grammar_of("S→aSa|bSb|ε")) == "none");
    CHECK(least_class(grammar_of("S→CaBC|B; B→ε; C→BSB")) == "none");
}

TEST_CASE("accepting counts as a reduction") {
    CHECK(least_class(grammar_of("S→Sa|b")) == "SLR(1)");
    CHECK(least_class(grammar_of("S→S|a")) == "none");
}

TEST_CASE("useless rules change no class") {
    CHECK(least_class(grammar_of("S→a|BC; B→b|bB|Bb; C→Cc")) == "LR(0)");
    CHECK(least_class(grammar_of("S→Ab; A→a|aa; U→Aa")) == "SLR(1)");
    CHECK(least_class(grammar_of("S→Sa|Sb|S")) == "LR(0)");
}

TEST_CASE("LR(1) is decided where the canonical automaton is exponential") {
    // T0 is followed by any subset of the 30 terminals tᵢ, according to which aᵢ came before it.
    std::string text = "S→x A d|y B d|x B e|y A e|z T30; A→c ; B→c ; T0→end ";
    for (const std::uint32_t i : Indices(0, 30)) {
        const std::string n = std::to_string(i);
        text.append("; T").append(std::to_string(i + 1)).append("→b T").append(n);
        text.append("|a T").append(n).append(" O").append(n).append("; O").append(n).append("→ε|t").append(n).append(
            " u");
    }
    CHECK(least_class(grammar_of(text)) == "LR(1)");
}

TEST_CASE("classes stay undecided when the budget ends, and cancellation escapes") {
    const Grammar grammar = grammar_of("S→(S)|a");
    Budget late({.seconds = 0});
    CHECK((lr_classes(grammar, late) == LrClasses{}));
    const std::atomic<bool> cancelled{true};
    Budget stopped({.cancelled = &cancelled});
    CHECK_THROWS_AS(lr_classes(grammar, stopped), Exhausted);
}

} // namespace cfg::test
