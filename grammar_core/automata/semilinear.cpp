#include "grammar_core/automata/semilinear.hpp"

#include "grammar_core/analysis/shortest.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <set>

namespace cfg {
namespace {

/// a − times·b, if no number in it is negative.
std::optional<ParikhVector> parikh_difference(const ParikhVector& a, const ParikhVector& b, std::uint64_t times = 1) {
    if (!std::equal(a.begin(), a.end(), b.begin(), [&](std::uint32_t x, std::uint32_t y) { return x >= times * y; })) {
        return std::nullopt;
    }
    ParikhVector difference = a;
    for (const std::uint32_t at : indices(a)) {
        difference[at] -= static_cast<std::uint32_t>(times * b[at]);
    }
    return difference;
}

ParikhVector parikh_sum(ParikhVector a, const ParikhVector& b) {
    for (const std::uint32_t at : indices(a)) {
        a[at] += b[at];
        if (a[at] >= too_long) {
            throw Exhausted(Resource::result_size);
        }
    }
    return a;
}

/// Shorter words first; then more of the earlier terminals first.
bool parikh_precedes(const ParikhVector& a, const ParikhVector& b) {
    const std::uint64_t a_length = std::accumulate(a.begin(), a.end(), std::uint64_t{0});
    const std::uint64_t b_length = std::accumulate(b.begin(), b.end(), std::uint64_t{0});
    return a_length != b_length ? a_length < b_length : a > b;
}

} // namespace

// Whether the target is a sum of periods. The question is NP-complete and only serves to simplify,
// so a long search gives up and says no.
bool SemilinearAlgebra::generates(const std::vector<ParikhVector>& periods, const ParikhVector& target) {
    constexpr std::size_t max_tries = 2000;
    if (target == zero_ || std::find(periods.begin(), periods.end(), target) != periods.end()) {
        return true;
    }
    std::set<ParikhVector> tried;
    for (std::vector<ParikhVector> pending{target}; !pending.empty() && tried.size() < max_tries;) {
        const ParikhVector rest = std::move(pending.back());
        pending.pop_back();
        // Some period must supply the first terminal that is left.
        std::size_t first = 0;
        while (rest[first] == 0) {
            ++first;
        }
        for (const ParikhVector& period : periods) {
            budget_.spend(1 + rest.size() / 4);
            const std::optional<ParikhVector> less =
                period[first] == 0 ? std::nullopt : parikh_difference(rest, period);
            if (less && parikh_difference(rest, period, rest[first] / period[first]) == zero_) {
                return true;
            }
            if (less && tried.insert(*less).second) {
                pending.push_back(*less);
            }
        }
    }
    return false;
}

// A sufficient condition.
bool SemilinearAlgebra::includes(const LinearSet& large, const LinearSet& small) {
    budget_.spend(1 + zero_.size() / 4);
    const std::optional<ParikhVector> offset = parikh_difference(small.base, large.base);
    return offset && generates(large.periods, *offset) &&
           std::all_of(small.periods.begin(), small.periods.end(),
                       [&](const ParikhVector& period) { return generates(large.periods, period); });
}

void SemilinearAlgebra::drop_redundant_periods(LinearSet& linear) {
    std::sort(linear.periods.begin(), linear.periods.end(), parikh_precedes);
    for (ParikhVector& period : std::exchange(linear.periods, {})) {
        if (!generates(linear.periods, period)) {
            linear.periods.push_back(std::move(period));
        }
    }
}

// (b, P) is the union of (b + p, P) and (b, P − {p}). So when the whole holds the last, the second
// can grow into the first, which often swallows other sets: {0} ∪ (p + ℕp) becomes ℕp.
bool SemilinearAlgebra::lower_base(LinearSet& linear, const SemilinearSet& whole) {
    for (const ParikhVector& period : linear.periods) {
        if (const std::optional<ParikhVector> lower = parikh_difference(linear.base, period)) {
            LinearSet face{*lower, linear.periods};
            std::erase(face.periods, period);
            if (std::any_of(whole.begin(), whole.end(), [&](const LinearSet& part) { return includes(part, face); })) {
                linear.base = *lower;
                return true;
            }
        }
    }
    return false;
}

void SemilinearAlgebra::insert(SemilinearSet& set, LinearSet linear) {
    if (std::none_of(set.begin(), set.end(), [&](const LinearSet& part) { return includes(part, linear); })) {
        std::erase_if(set, [&](const LinearSet& part) { return includes(linear, part); });
        drop_redundant_periods(linear);
        set.push_back(std::move(linear));
    }
}

void SemilinearAlgebra::tidy(SemilinearSet& set) {
    for (std::size_t at = 0; at < set.size();) {
        LinearSet linear = set[at];
        if (lower_base(linear, set)) {
            set.erase(set.begin() + static_cast<std::ptrdiff_t>(at));
            insert(set, std::move(linear));
            at = 0;
        } else {
            ++at;
        }
    }
    std::sort(set.begin(), set.end(), [](const LinearSet& a, const LinearSet& b) {
        return a.base != b.base ? parikh_precedes(a.base, b.base) : a.periods > b.periods;
    });
}

SemilinearSet SemilinearAlgebra::unite(SemilinearSet a, const SemilinearSet& b) {
    for (const LinearSet& linear : b) {
        insert(a, linear);
    }
    tidy(a);
    return a;
}

SemilinearSet SemilinearAlgebra::add(const SemilinearSet& a, const SemilinearSet& b) {
    SemilinearSet sums;
    for (const LinearSet& left : a) {
        for (const LinearSet& right : b) {
            budget_.spend(1 + zero_.size() / 4);
            LinearSet sum{parikh_sum(left.base, right.base), left.periods};
            sum.periods.insert(sum.periods.end(), right.periods.begin(), right.periods.end());
            insert(sums, std::move(sum));
        }
    }
    tidy(sums);
    return sums;
}

// Order does not matter, so (A ∪ B)* = A* + B*; and (b, P)* = {0} ∪ (b, P ∪ {b}).
SemilinearSet SemilinearAlgebra::star(const SemilinearSet& set) {
    SemilinearSet result = zero();
    for (LinearSet linear : set) {
        linear.periods.push_back(linear.base);
        result = add(result, unite(zero(), {linear}));
    }
    return result;
}

} // namespace cfg
