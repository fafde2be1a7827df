// Turns the statements into an automaton: numbers the names, cuts what a move pushes into symbols,
// and compares both with the declarations.
#include "grammar_core/model/sequence_table.hpp"
#include "grammar_core/notation/pda/statements.hpp"
#include "grammar_core/notation/words/word_splitter.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

class PushdownAssembler {
public:
    PushdownAssembler(PushdownStatements statements, Budget& budget)
        : written_(std::move(statements)), budget_(budget), remarks_(std::move(written_.errors)) {}

    PushdownReading run() && {
        declare(written_.states, automaton_.states);
        declare(written_.letters, automaton_.letters);
        declare(written_.stack_symbols, automaton_.stack_symbols);
        const NameTable declared_symbols = automaton_.stack_symbols;
        const WordSplitter declared(declared_symbols);
        std::vector<State> finals;
        for (const PushdownToken& token : written_.finals.value_or(Tokens())) {
            finals.push_back(state(token));
        }
        if (written_.bottom) {
            automaton_.bottom = stack_symbol(written_.bottom->text, written_.bottom->range);
        }
        for (const PushdownStatements::WrittenMove& move : written_.moves) {
            check_pop(move.pop, declared);
        }
        add_moves();
        if (!written_.moves.empty() || (written_.start && written_.bottom)) {
            choose_start();
        } else if (std::none_of(remarks_.begin(), remarks_.end(), std::mem_fn(&PushdownRemark::is_error))) {
            remarks_.push_back({Kind::no_moves});
        }
        choose_acceptance(finals);
        std::stable_sort(remarks_.begin(), remarks_.end(), [](const PushdownRemark& a, const PushdownRemark& b) {
            return a.range.begin < b.range.begin;
        });
        return {std::move(automaton_), std::move(remarks_), std::move(written_.claims)};
    }

private:
    using Kind = PushdownRemark::Kind;
    using Tokens = PushdownStatements::Tokens;

    static void declare(const std::optional<Tokens>& members, NameTable& names) {
        for (const PushdownToken& member : members.value_or(Tokens())) {
            names.add(member.text);
        }
    }

    std::uint32_t look_up(NameTable& names, bool is_declared, const PushdownRemark& if_new) {
        if (is_declared && !names.contains(if_new.subject)) {
            remarks_.push_back(if_new);
        }
        return names.add(if_new.subject);
    }
    State state(const PushdownToken& token) {
        return look_up(automaton_.states, written_.states.has_value(),
                       {Kind::undeclared_state, token.range, token.text});
    }
    Terminal letter(const PushdownToken& token) {
        return is_empty_word(token) ? none
                                    : look_up(automaton_.letters, written_.letters.has_value(),
                                              {Kind::undeclared_letter, token.range, token.text});
    }
    StackSymbol stack_symbol(const std::string& name, Range range) {
        return look_up(automaton_.stack_symbols, written_.stack_symbols.has_value(),
                       {Kind::undeclared_stack_symbol, range, name});
    }

    void check_pop(const PushdownToken& pop, const WordSplitter& declared) {
        if (is_empty_word(pop)) {
            remarks_.push_back({Kind::pops_nothing, pop.range, pop.text});
            return;
        }
        const WordSplit split = declared.split(pop.kind == PushdownToken::Kind::name ? pop.text : "", budget_);
        if (split.pieces.size() > 1 && split.foreign() == nullptr) {
            remarks_.push_back({Kind::pops_several, pop.range, pop.text});
        } else {
            stack_symbol(pop.text, pop.range);
        }
    }

    /// Where the known symbols do not explain a run, each letter starts a symbol, unless the run is a word.
    void push_unknown(const PushdownToken& run, Stack& push) {
        if (is_pronounceable(run.text) && letter_case(run.text) != LetterCase::upper) {
            push.push_back(stack_symbol(run.text, run.range));
            return;
        }
        const Spelling text(run.text);
        for (std::uint32_t first = 0, last = 0; first < text.size(); first = last) {
            last = is_letter(text.at(first)) ? text.skip_decorations(text.skip_while(first + 1, is_digit)) : first + 1;
            push.push_back(stack_symbol(std::string(text.slice(first, last)), run.range));
        }
    }

    void push_run(const PushdownToken& run, const WordSplitter& known, Stack& push) {
        const WordSplit split = known.split(run.text, budget_);
        if (split.foreign() != nullptr) {
            push_unknown(run, push);
            return;
        }
        if (split.ambiguity) {
            remarks_.push_back({Kind::ambiguous_push, run.range, run.text});
        }
        const Word symbols = split.word();
        push.insert(push.end(), symbols.begin(), symbols.end());
    }

    void add_moves() {
        const NameTable known_symbols = automaton_.stack_symbols;
        const WordSplitter known(known_symbols);
        SequenceTable distinct;
        for (const PushdownStatements::WrittenMove& written : written_.moves) {
            Move move{state(written.from), letter(written.letter), known_symbols.find(written.pop.text),
                      state(written.to)};
            for (const PushdownToken& token : written.push) {
                if (is_empty_word(token)) {
                    continue;
                }
                token.kind == PushdownToken::Kind::name ? push_run(token, known, move.push)
                                                        : move.push.push_back(stack_symbol(token.text, token.range));
            }
            SequenceTable::Sequence key = move.push;
            key.insert(key.end(), {move.from, move.letter, move.pop, move.to});
            if (distinct.add(key, budget_) == automaton_.moves.size()) {
                automaton_.moves.push_back(std::move(move));
            }
        }
    }

    /// Unless told, q0 and Z0; failing those, what the first move uses.
    void choose_start() {
        automaton_.initial = written_.start ? state(*written_.start) : automaton_.states.find("q0");
        if (automaton_.initial == none) {
            const PushdownToken& first = written_.moves.front().from;
            automaton_.initial = state(first);
            if (automaton_.states.size() > 1) {
                remarks_.push_back({Kind::assumed_start, first.range, first.text});
            }
        }
        automaton_.bottom = written_.bottom ? automaton_.bottom : automaton_.stack_symbols.find("Z0");
        if (automaton_.bottom == none) {
            const PushdownToken& first = written_.moves.front().pop;
            automaton_.bottom = automaton_.stack_symbols.find(first.text);
            if (automaton_.stack_symbols.size() > 1) {
                remarks_.push_back({Kind::assumed_bottom, first.range, first.text});
            }
        }
    }

    void choose_acceptance(const std::vector<State>& finals) {
        automaton_.is_final.assign(automaton_.states.size(), false);
        for (const State final_state : finals) {
            automaton_.is_final[final_state] = true;
        }
        automaton_.acceptance =
            written_.acceptance.value_or(finals.empty() ? Acceptance::empty_stack : Acceptance::final_state);
        if (automaton_.acceptance == Acceptance::final_state && finals.empty()) {
            remarks_.push_back({Kind::no_final_state, written_.acceptance_range});
        }
    }

    PushdownStatements written_;
    Budget& budget_;
    std::vector<PushdownRemark> remarks_;
    Pushdown automaton_;
};

} // namespace

bool PushdownReading::has_error() const {
    return std::any_of(remarks.begin(), remarks.end(), [](const PushdownRemark& remark) { return remark.is_error(); });
}

PushdownReading read_pushdown(std::string_view text, Budget& budget) {
    return PushdownAssembler(read_statements(text), budget).run();
}

} // namespace cfg
