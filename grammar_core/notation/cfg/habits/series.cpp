#include "grammar_core/notation/cfg/habits/series.hpp"

#include "grammar_core/notation/cfg/syntax/patterns.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// Two texts that differ in one letter or digit.
struct Gap {
    std::size_t at = 0;
    int size = 0;
};

/// Of size 0 for other texts.
Gap gap_between(std::string_view a, std::string_view b) {
    const auto at = static_cast<std::size_t>(std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin());
    const bool is_one = a.size() == b.size() && at < a.size() && a.substr(at + 1) == b.substr(at + 1) &&
                        is_ascii(std::string{a[at], b[at]}) &&
                        are_of_one_kind(code_point_at(a, at).value, code_point_at(b, at).value);
    return is_one ? Gap{at, b[at] - a[at]} : Gap();
}

/// `before` runs backwards from the dots, and `after` forwards. The series repeats every `period` alternatives.
std::string missing_terms(const std::vector<std::string>& before, const std::vector<std::string>& after,
                          std::size_t period) {
    if (before.size() < period || after.size() < period) {
        return "";
    }
    const int span = gap_between(before[0], after[period - 1]).size;
    const int step = before.size() > period ? std::max(gap_between(before[period], before[0]).size, 1) : 1;
    std::string terms;
    for (int offset = step; offset < span && span % step == 0; offset += step) {
        for (std::size_t index = 0; index < period; ++index) {
            std::string term = before[period - 1 - index];
            const Gap gap = gap_between(term, after[index]);
            if (gap.size != span) {
                return "";
            }
            term[gap.at] = static_cast<char>(term[gap.at] + offset);
            terms += (terms.empty() ? "" : " | ") + term;
        }
    }
    return terms;
}

} // namespace

std::vector<Edit> written_out(const Reading& reading, const WrittenAlternative& dots) {
    constexpr std::uint32_t longest_period = 2;
    const Indices all = reading.rules[dots.written_rule].alternatives;
    const auto here = static_cast<std::uint32_t>(&dots - reading.alternatives.data());
    const auto text_of = [&](std::uint32_t index) { return reading.source.text_of(reading.alternatives[index].range); };
    // The bar after the dots is often left out.
    const std::string typed = text_of(here);
    const std::string rest(trim(std::string_view(typed).substr(dots_size(typed))));
    std::vector<std::string> before;
    std::vector<std::string> after(rest.empty() ? 0 : 1, rest);
    for (std::uint32_t distance = 1; distance <= longest_period + 1; ++distance) {
        if (here >= all.front() + distance) {
            before.push_back(text_of(here - distance));
        }
        if (here + distance <= all.back()) {
            after.push_back(text_of(here + distance));
        }
    }
    for (std::uint32_t period = 1; period <= longest_period && dots_size(typed) > 0; ++period) {
        if (std::string terms = missing_terms(before, after, period); !terms.empty()) {
            return {{dots.range, terms.append(rest.empty() ? "" : " | ").append(rest)}};
        }
    }
    return {};
}

} // namespace cfg
