// Semilinear sets: finite unions of sets base + ℕ·p₁ + … + ℕ·pₖ of vectors of natural numbers.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/symbol.hpp"

namespace cfg {

/// How many times each terminal occurs.
using ParikhVector = std::vector<std::uint32_t>;

struct LinearSet {
    ParikhVector base{};
    std::vector<ParikhVector> periods{};
    friend bool operator==(const LinearSet&, const LinearSet&) = default;
};

using SemilinearSet = std::vector<LinearSet>;

/// The images of union, concatenation and star. Results are simplified: sorted, without the periods
/// and linear sets that are seen to be redundant. They are small, but not always the smallest.
class SemilinearAlgebra {
public:
    SemilinearAlgebra(std::uint32_t dimension, Budget& budget) : zero_(dimension, 0), budget_(budget) {}

    /// The image of {ε}.
    SemilinearSet zero() const { return {{.base = zero_}}; }
    SemilinearSet unite(SemilinearSet a, const SemilinearSet& b);
    /// Throws Exhausted(result_size) when a number reaches 2³⁰.
    SemilinearSet add(const SemilinearSet& a, const SemilinearSet& b);
    SemilinearSet star(const SemilinearSet& set);

private:
    bool generates(const std::vector<ParikhVector>& periods, const ParikhVector& target);
    bool includes(const LinearSet& large, const LinearSet& small);
    void drop_redundant_periods(LinearSet& linear);
    bool lower_base(LinearSet& linear, const SemilinearSet& whole);
    void insert(SemilinearSet& set, LinearSet linear);
    void tidy(SemilinearSet& set);

    ParikhVector zero_;
    Budget& budget_;
};

} // namespace cfg
