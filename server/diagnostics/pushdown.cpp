#include "server/diagnostics/diagnose.hpp"

#include "server/diagnostics/messages.hpp"
#include "server/topics/pushdown/messages.hpp"

namespace cfgls {
namespace {

std::string remark_message(const cfg::PushdownRemark& remark, const Wording& say) {
    using enum cfg::PushdownRemark::Kind;
    constexpr std::size_t longest_subject = 60;
    const std::string subject = shorten(remark.subject, longest_subject);
    const auto expected = [&](const std::string& what) {
        return subject.empty() ? say(msg::pda_cut_short, what) : say(msg::pda_found, what, subject);
    };
    switch (remark.kind) {
    case expected_statement: return expected(say(msg::pda_a_statement));
    case expected_sign: return expected("'" + remark.other + "'");
    case expected_state: return expected(say(msg::pda_a_state));
    case expected_letter: return expected(say(msg::pda_a_letter));
    case expected_stack_symbol: return expected(say(msg::pda_a_stack_symbol));
    case expected_acceptance: return expected(say(msg::pda_an_acceptance));
    case pops_nothing: return say(msg::pda_pops_nothing);
    case pops_several: return say(msg::pda_pops_several, subject);
    case ambiguous_push: return say(msg::pda_ambiguous_push, subject);
    case repeated_declaration: return say(msg::pda_repeated, subject);
    case no_moves: return say(msg::pda_no_moves);
    case undeclared_state: return say(msg::pda_undeclared_state, subject);
    case undeclared_letter: return say(msg::pda_undeclared_letter, subject);
    case undeclared_stack_symbol: return say(msg::pda_undeclared_symbol, subject);
    case no_final_state: return say(msg::pda_no_final_state);
    case assumed_start: return say(msg::pda_assumed_start, subject);
    case assumed_bottom: break;
    }
    return say(msg::pda_assumed_bottom, subject);
}

} // namespace

std::vector<Diagnostic> diagnose_pushdown(const cfg::PushdownReading& reading, const Settings& settings,
                                          const Findings& findings) {
    const Wording say(settings.language);
    std::vector<Diagnostic> diagnostics;
    const auto add = [&](Code code, Severity usual, cfg::Range range, std::string message) {
        if (const Severity severity = settings.severities.at(index_of(code)).value_or(usual);
            severity != Severity::off) {
            diagnostics.push_back({.code = code, .range = range, .message = std::move(message), .severity = severity});
        }
    };
    std::array<std::size_t, 2> counts{};
    for (const cfg::PushdownRemark& remark : reading.remarks) {
        if (++counts.at(remark.is_error() ? 1 : 0) <= max_diagnostics_per_code) {
            add(remark.is_error() ? Code::syntax : Code::notation,
                remark.is_error() ? Severity::error : Severity::warning, remark.range, remark_message(remark, say));
        }
    }
    for (const std::uint32_t index : cfg::indices(findings.claims)) {
        if (const std::optional<ClaimOutcome>& outcome = findings.claims[index]; outcome && outcome->code) {
            add(*outcome->code, info(*outcome->code).severity, reading.claims[index].range, outcome->message);
        }
    }
    return diagnostics;
}

} // namespace cfgls
