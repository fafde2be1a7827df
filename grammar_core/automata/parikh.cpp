// The rules are equations X = f(X) between images, solved one group of mutually recursive variables
// at a time by Newton's method (Hopkins and Kozen; Esparza, Kiefer and Luttenberger).
//
// Follow one branch of a tree, and give the subtrees beside it their images from the last round. As
// the order of letters does not matter, this makes the equations linear, Xᵢ = Σ AᵢⱼXⱼ + Bᵢ, and Arden's
// lemma solves them. Round k covers the trees of Strahler number k. Moving pumps about brings any
// tree over n variables to a Strahler number of at most n, with the same letters, so n rounds are enough.
#include "grammar_core/automata/parikh.hpp"

#include "grammar_core/analysis/variable_sets.hpp"
#include "grammar_core/model/memory_meter.hpp"

#include <algorithm>
#include <map>

namespace cfg {
namespace {

class ParikhSolver {
public:
    ParikhSolver(const Grammar& grammar, Budget& budget)
        : grammar_(grammar), budget_(budget), algebra_(grammar.terminals().size(), budget),
          groups_(occurrence_graph(grammar)), images_(grammar.variables().size()) {}

    SemilinearSet run() {
        const VariableSet useful = useful_variables(grammar_, productive_variables(grammar_));
        for (std::uint32_t group = groups_.all().size(); group-- > 0;) {
            std::vector<Variable> members(groups_.members(group).begin(), groups_.members(group).end());
            std::erase_if(members, [&](Variable variable) { return !useful.contains(variable); });
            // Round 0 starts from empty images.
            std::size_t round = 0;
            while (round <= members.size() && improve(members)) {
                ++round;
            }
            for (const Variable variable : members) {
                budget_.allocate(bytes(images_[variable]));
            }
        }
        return images_[grammar_.start()];
    }

private:
    /// The coefficient of each variable, and at `none` the constant.
    using Equation = std::map<Variable, SemilinearSet>;

    static std::size_t bytes(const SemilinearSet& set) {
        std::size_t total = 0;
        for (const LinearSet& linear : set) {
            total += (1 + linear.periods.size()) * (sizeof(LinearSet) + linear.base.size() * sizeof(std::uint32_t));
        }
        return total;
    }

    SemilinearSet image_without(BodyView body, std::uint32_t skipped) {
        SemilinearSet image = algebra_.zero();
        for (const Symbol symbol : body) {
            if (symbol.is_terminal()) {
                ++image.front().base[symbol.index()];
            }
        }
        budget_.spend(body.size());
        for (const std::uint32_t at : indices(body)) {
            if (at != skipped && body[at].is_variable()) {
                image = algebra_.add(image, images_[body[at].index()]);
            }
        }
        return image;
    }

    void add_term(Equation& equation, Variable variable, const SemilinearSet& term, MemoryMeter& memory) {
        if (!term.empty()) {
            memory.allocate(bytes(term));
            equation[variable] = algebra_.unite(std::move(equation[variable]), term);
        }
    }

    Equation linearize(Variable head, MemoryMeter& memory) {
        Equation equation;
        for (const RuleId rule : grammar_.rules_of(head)) {
            const BodyView body = grammar_.body(rule);
            bool is_recursive = false;
            for (const std::uint32_t at : indices(body)) {
                if (body[at].is_variable() && groups_.of(body[at].index()) == groups_.of(head)) {
                    is_recursive = true;
                    add_term(equation, body[at].index(), image_without(body, at), memory);
                }
            }
            if (!is_recursive) {
                add_term(equation, none, image_without(body, none), memory);
            }
        }
        return equation;
    }

    /// One round, by Gauss–Jordan elimination. Returns whether an image changed.
    bool improve(const std::vector<Variable>& members) {
        BudgetShare share(budget_, 0); // holds the memory of this round
        MemoryMeter memory(share);
        std::map<Variable, Equation> system;
        for (const Variable variable : members) {
            system[variable] = linearize(variable, memory);
        }
        for (auto& [variable, equation] : system) {
            // X = AX + B has the least solution A*B.
            if (const auto own = equation.extract(variable)) {
                const SemilinearSet loops = algebra_.star(own.mapped());
                for (auto& term : equation) {
                    term.second = algebra_.add(loops, term.second);
                }
            }
            for (auto& other : system) {
                budget_.spend();
                const auto use = other.second.extract(variable);
                for (auto term = equation.begin(); use && term != equation.end(); ++term) {
                    add_term(other.second, term->first, algebra_.add(use.mapped(), term->second), memory);
                }
            }
        }
        bool changed = false;
        for (auto& [variable, equation] : system) {
            changed = changed || images_[variable] != equation[none];
            images_[variable] = std::move(equation[none]);
        }
        return changed;
    }

    const Grammar& grammar_;
    Budget& budget_;
    SemilinearAlgebra algebra_;
    Components groups_;
    std::vector<SemilinearSet> images_;
};

void add_parikh_path(NfaBuilder& builder, State from, const ParikhVector& counts, State to) {
    for (const Terminal terminal : indices(counts)) {
        for (std::uint32_t count = 0; count < counts[terminal]; ++count) {
            const State next = builder.add_state();
            builder.add(std::exchange(from, next), Symbol::terminal(terminal), next);
        }
    }
    builder.add_epsilon(from, to);
}

} // namespace

SemilinearSet parikh_image(const Grammar& grammar, Budget& budget) { return ParikhSolver(grammar, budget).run(); }

Nfa parikh_automaton(const SemilinearSet& image, Budget& budget) {
    NfaBuilder builder(budget);
    const State initial = builder.add_state();
    const State accepting = builder.add_state();
    for (const LinearSet& linear : image) {
        const State hub = builder.add_state();
        add_parikh_path(builder, initial, linear.base, hub);
        for (const ParikhVector& period : linear.periods) {
            add_parikh_path(builder, hub, period, hub);
        }
        builder.add_epsilon(hub, accepting);
    }
    return builder.build(initial, accepting);
}

} // namespace cfg
