#include "server/features/course/pushdown.hpp"

#include "server/features/questions/typed_input.hpp"
#include "server/render/messages/claims.hpp"
#include "server/render/messages/pushdown.hpp"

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

void check_pushdown_claims(const cfg::PushdownReading& reading, cfg::Budget& budget, const Wording& say,
                           std::vector<Diagnostic>& diagnostics) {
    const cfg::WordSplitter splitter(reading.automaton.letters);
    const Lazy<cfg::PushdownRunner> runner;
    for (const cfg::PushdownClaim& claim : reading.claims) {
        const auto report = [&](Code code, std::string message) {
            diagnostics.push_back(
                {.code = code, .range = claim.range, .message = std::move(message), .severity = info(code).severity});
        };
        try {
            budget.check();
            const cfg::WordSplit typed = read_word(claim.word, splitter, budget, say);
            const cfg::Run run =
                runner.get([&] { return cfg::PushdownRunner(reading.automaton, budget); }).run(typed.word(), budget);
            if (run.rejection.has_value() == claim.accepts) {
                report(Code::claim_failed, run_sentences(reading.automaton, typed, run, say).plain());
            }
        } catch (const BadInput& bad) {
            report(bad.is_past_limit ? Code::limit : Code::syntax, bad.what());
        } catch (const cfg::Exhausted& exhausted) {
            report(Code::claim_undecided,
                   say(exhausted.resource() == cfg::Resource::time ? msg::claim_out_of_time : msg::claim_out_of_room));
        }
    }
}

} // namespace

std::vector<Diagnostic> pushdown_faults(const cfg::PushdownReading& reading, const Wording& say) {
    std::vector<Diagnostic> diagnostics;
    std::array<std::size_t, 2> counts{};
    for (const cfg::PushdownRemark& remark : reading.remarks) {
        if (++counts.at(remark.is_error() ? 1 : 0) <= max_diagnostics_per_code) {
            diagnostics.push_back({.code = remark.is_error() ? Code::syntax : Code::notation,
                                   .range = remark.range,
                                   .message = remark_message(remark, say),
                                   .severity = remark.is_error() ? Severity::error : Severity::warning});
        }
    }
    return diagnostics;
}

std::vector<Diagnostic> diagnose_pushdown(std::string_view text, double seconds, const Wording& say) {
    cfg::Budget for_reading;
    const cfg::PushdownReading reading = cfg::read_pushdown(text, for_reading);
    std::vector<Diagnostic> diagnostics = pushdown_faults(reading, say);
    if (!reading.has_error()) {
        cfg::Budget budget({.seconds = seconds});
        check_pushdown_claims(reading, budget, say, diagnostics);
    }
    return diagnostics;
}

} // namespace cfgls
