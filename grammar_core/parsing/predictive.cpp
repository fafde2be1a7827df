#include "grammar_core/parsing/predictive.hpp"

#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/model/memory_meter.hpp"

namespace cfg {
namespace {

std::vector<Terminal> lookaheads_with_a_move(const Grammar& grammar, const FirstFollow& sets, BodyView stack) {
    if (stack.empty() || stack.front().is_terminal()) {
        return {stack.empty() ? end_of_input : stack.front().index()};
    }
    TerminalSet row;
    for (const RuleId rule : grammar.rules_of(stack.front().index())) {
        row.insert_all(lookaheads(grammar, sets, rule));
    }
    return row.members();
}

PredictiveTrace::Step predictive_move(const Grammar& grammar, const FirstFollow& sets, Symbol top, Terminal next) {
    using Action = PredictiveTrace::Action;
    if (top.is_terminal()) {
        return {.action = top.index() == next ? Action::match : Action::fail};
    }
    const std::vector<Selection> cell = ll1_cell(grammar, sets, top.index(), next);
    return {.action = cell.empty() ? Action::fail : Action::expand, .rule = cell.empty() ? none : cell.front().rule};
}

} // namespace

Body PredictiveTrace::stack(const Step& step) const {
    Body symbols;
    for (std::uint32_t cell = step.top; cell != none; cell = cells[cell].below) {
        symbols.push_back(cells[cell].symbol);
    }
    return symbols;
}

std::optional<PredictiveTrace> predictive_trace(const Grammar& grammar, const Word& word, Budget& budget) {
    using Action = PredictiveTrace::Action;
    const FirstFollow sets(grammar);
    if (!ll1_conflicts(grammar, sets).empty()) {
        return std::nullopt;
    }
    MemoryMeter memory(budget);
    PredictiveTrace trace;
    trace.cells.push_back({Symbol::variable(grammar.start()), none});
    std::uint32_t top = 0;
    std::uint32_t position = 0;
    while (top != none) {
        // A foreign terminal must not be taken for the end of the input.
        const Terminal next = position < word.size() ? std::min(word[position], end_of_input - 1) : end_of_input;
        const auto [symbol, below] = trace.cells[top];
        budget.spend(symbol.is_variable() ? 1 + grammar.rules_of(symbol.index()).size() : 1);
        const PredictiveTrace::Step move = predictive_move(grammar, sets, symbol, next);
        if (move.action == Action::fail) {
            break;
        }
        trace.steps.push_back({move.action, position, move.rule, top});
        top = below;
        position += move.action == Action::match ? 1 : 0;
        const BodyView body = move.action == Action::expand ? grammar.body(move.rule) : BodyView();
        memory.allocate(2 * (sizeof(move) + body.size() * sizeof(PredictiveTrace::Cell)));
        for (std::size_t at = body.size(); at-- > 0;) {
            trace.cells.push_back({body[at], std::exchange(top, size32(trace.cells))});
        }
    }
    const bool accepted = top == none && position == word.size();
    trace.steps.push_back({accepted ? Action::accept : Action::fail, position, none, top});
    if (!accepted) {
        trace.expected = lookaheads_with_a_move(grammar, sets, trace.stack(trace.steps.back()));
    }
    return trace;
}

} // namespace cfg
