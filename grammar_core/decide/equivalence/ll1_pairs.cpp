// Equivalence of LL(1) grammars, in the manner of Korenjak and Hopcroft, and Olshansky and Pnueli.
//
// Equations u ≡ v are between sentential forms that end with a marker $. In an LL(1) grammar, what
// remains of a form after reading a word w is again one form, written u/w. So u ≡ v exactly when
// FIRST(u) = FIRST(v), and u/a ≡ v/a for each a in that set. An equation that was met before may be
// assumed: a shortest counterexample would get shorter on the way round.
//
// To meet only finitely many, long equations are cut. Write v = Bβ, where B stops at the first symbol
// that is not nullable, and take a word w of B. If u ≡ Bβ, then β ≡ ⟨G⟩u/w, where G is FIRST(β) and
// the guard ⟨G⟩ keeps the words that start in G (the others continue B). Reading w touches only a
// bounded start u₁ of u = u₁u₂. Products are unambiguous, so u₂ can be cancelled, and u ≡ v becomes
//
//     u₁ ≡ B⟨G⟩u₁/w, which is short,    and    ⟨G⟩(u₁/w)u₂ ≡ β, whose right side is shorter.
//
// Conversely, these two give back u ≡ v. Guards also keep the forms deterministic.
#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/decide/equivalence/both_grammars.hpp"
#include "grammar_core/decide/equivalence/proofs.hpp"
#include "grammar_core/model/sequence_table.hpp"

namespace cfg {
namespace {

class Ll1Prover {
public:
    Ll1Prover(const Grammar& both, Budget& budget)
        : grammar_(both), budget_(budget), sets_(both), shortest_(both), marker_(both.terminals().size()) {}

    bool run() {
        const Entry end = Symbol::terminal(marker_).code();
        if (!cut({end, Symbol::variable(start_of(Side::left)).code()},
                 {end, Symbol::variable(start_of(Side::right)).code()})) {
            return false;
        }
        for (std::uint32_t next = 0; next < equations_.size(); ++next) {
            const SequenceTable::Sequence sides = equations_[next];
            if (!holds_after_each_terminal(forms_[sides[0]], forms_[sides[1]])) {
                return false;
            }
        }
        return true;
    }

private:
    /// The code of a symbol, or `first_guard` plus the number of a guard.
    using Entry = std::uint32_t;
    /// A stack: the form starts at the back.
    using Form = std::vector<Entry>;
    static constexpr Entry first_guard = 1U << 31U;

    static bool is_guard(Entry entry) { return entry >= first_guard; }
    static Symbol symbol_of(Entry entry) {
        return entry % 2 == 1 ? Symbol::variable(entry / 2) : Symbol::terminal(entry / 2);
    }
    static Form from_height(const Form& form, std::size_t height) {
        return {form.begin() + static_cast<std::ptrdiff_t>(height), form.end()};
    }

    /// The index of the first symbol below `height` that is not nullable.
    std::size_t solid_below(const Form& form, std::size_t height) const {
        do {
            --height;
        } while (is_guard(form[height]) || sets_.nullable().contains(symbol_of(form[height])));
        return height;
    }

    TerminalSet first(const Form& form) const {
        TerminalSet set;
        for (std::size_t at = solid_below(form, form.size()); at < form.size(); ++at) {
            budget_.spend();
            if (is_guard(form[at])) {
                set = set.intersection(guards_[form[at] - first_guard]);
            } else {
                set.insert_all(sets_.first(Body{symbol_of(form[at])}));
            }
        }
        return set;
    }

    Entry guard_for(const TerminalSet& allowed) {
        const std::uint32_t index = guard_numbers_.add(allowed.members(), budget_);
        guards_.resize(guard_numbers_.size(), allowed);
        return first_guard + index;
    }

    void expand(Form& form, Variable variable, Terminal next) const {
        RuleId rule = grammar_.rules_of(variable).front();
        for (; !sets_.first(grammar_.body(rule)).contains(next); ++rule) {
            budget_.spend();
        }
        const BodyView body = grammar_.body(rule);
        for (std::size_t at = body.size(); at-- > 0;) {
            // Variables that derive only ε would pile up.
            if (body[at].is_terminal() || !sets_.first(body[at].index()).empty()) {
                form.push_back(body[at].code());
            }
        }
    }

    /// Turns u into u/a, and returns how many entries it left alone; nothing if u cannot start with a.
    std::optional<std::size_t> read(Form& form, Terminal terminal) const {
        for (std::size_t untouched = form.size();;) {
            budget_.spend();
            const Entry top = form.back();
            form.pop_back();
            untouched = std::min(untouched, form.size());
            const Symbol symbol = symbol_of(top);
            if (is_guard(top)) {
                if (!guards_[top - first_guard].contains(terminal)) {
                    return std::nullopt;
                }
            } else if (symbol.is_terminal()) {
                return symbol.index() == terminal ? std::optional(untouched) : std::nullopt;
            } else if (sets_.first(symbol.index()).contains(terminal)) {
                expand(form, symbol.index(), terminal);
            } else if (!sets_.nullable().contains(symbol)) {
                return std::nullopt;
            }
        }
    }

    Word short_word_of(Form block) const {
        BudgetShare share(budget_, Budget::all_steps); // to get the memory back
        Word word;
        while (!block.empty()) {
            const Symbol symbol = symbol_of(block.back());
            if (is_guard(block.back())) {
                word.push_back(first(block).front());
                read(block, word.back());
                continue;
            }
            block.pop_back();
            if (symbol.is_terminal()) {
                word.push_back(symbol.index());
            } else if (shortest_.length(symbol) > 0) {
                Tree tree;
                shortest_.append_trees(Body{symbol}, tree, share);
                const Word part = yield(grammar_, tree);
                word.insert(word.end(), part.begin(), part.end());
            }
        }
        return word;
    }

    void assume(const Form& left, const Form& right) {
        equations_.add({forms_.add(left, budget_), forms_.add(right, budget_)}, budget_);
    }

    /// Replaces an equation by short ones. Returns false if it is seen not to hold.
    bool cut(Form left, Form right) {
        while (first(left) == first(right)) {
            budget_.spend(left.size());
            const std::size_t beta_size = solid_below(right, right.size());
            if (beta_size == 0) {
                assume(left, right);
                return true;
            }
            const Form block = from_height(right, beta_size);
            right.resize(beta_size);
            Form after = left;
            std::size_t untouched = left.size();
            for (const Terminal terminal : short_word_of(block)) {
                const std::optional<std::size_t> height = read(after, terminal);
                if (!height) {
                    return false;
                }
                untouched = std::min(untouched, *height);
            }
            if (const TerminalSet allowed = first(right); allowed != first(after)) {
                after.push_back(guard_for(allowed));
            }
            // u₁ ends with a symbol that is not nullable, so no guard can see into u₂.
            const std::size_t tail_size = solid_below(left, untouched);
            Form short_left = from_height(left, tail_size);
            Form short_right = from_height(after, tail_size);
            short_right.insert(short_right.end(), block.begin(), block.end());
            if (tail_size > 0) {
                short_left.insert(short_left.begin(), left.front());
                short_right.insert(short_right.begin(), left.front());
            }
            assume(short_left, short_right);
            left = std::move(after);
        }
        return false;
    }

    bool holds_after_each_terminal(const Form& left, const Form& right) {
        const TerminalSet terminals = first(left);
        if (terminals != first(right)) {
            return false;
        }
        for (const Terminal terminal : terminals.members()) {
            Form left_after = left;
            Form right_after = right;
            read(left_after, terminal);
            read(right_after, terminal);
            if (left_after != right_after && !cut(left_after, right_after)) {
                return false;
            }
        }
        return true;
    }

    const Grammar& grammar_;
    Budget& budget_;
    FirstFollow sets_;
    ShortestWords shortest_;
    Terminal marker_;
    SequenceTable guard_numbers_;
    std::vector<TerminalSet> guards_;
    SequenceTable forms_;
    SequenceTable equations_;
};

bool is_reduced_ll1(const Grammar& grammar) {
    return !grammar.rules().empty() && is_reduced(grammar) && ll1_conflicts(grammar, FirstFollow(grammar)).empty();
}

} // namespace

bool equivalent_as_ll1(const Grammar& left, const Grammar& right, Budget& budget) {
    return is_reduced_ll1(left) && is_reduced_ll1(right) && Ll1Prover(both_grammars(left, right, budget), budget).run();
}

} // namespace cfg
