#include "server/diagnostics/diagnose.hpp"

#include "server/actions/conversions.hpp"
#include "server/actions/steps.hpp"
#include "server/diagnostics/messages.hpp"
#include "server/topics/ambiguity/verdict.hpp"

namespace cfgls {
namespace {

std::vector<Action> fixes_for(const Snapshot& snapshot, const cfg::Witness& witness, const Wording& say) {
    const cfg::Variable variable = snapshot.grammar().head(witness.trees[0][witness.fork]);
    std::vector<Action> fixes;
    const auto offer = [&](cfg::Transformation transformation) {
        if (snapshot.reading().is_complete() && !cfg::has_form(transformation, snapshot.grammar())) {
            fixes.push_back(conversion_fix(transformation, say));
        }
    };
    switch (witness.cause) {
    case cfg::Cause::associativity:
    case cfg::Cause::precedence: offer_step(VariableStep::add_precedence, snapshot, variable, say, fixes); break;
    case cfg::Cause::dangling_else: offer_step(VariableStep::bind_else, snapshot, variable, say, fixes); break;
    case cfg::Cause::empty_word: offer(cfg::Transformation::epsilon); break;
    case cfg::Cause::cycle:
        offer(cfg::Transformation::unit);
        offer(cfg::Transformation::epsilon);
        break;
    case cfg::Cause::other: break;
    }
    return fixes;
}

Diagnostic describe_witness(const Snapshot& snapshot, const cfg::Witness& witness, const Wording& say) {
    const GrammarText& text = snapshot.text();
    const cfg::RuleId fork = std::min(witness.trees[0][witness.fork], witness.trees[1][witness.fork]);
    Diagnostic diagnostic{Code::ambiguous, snapshot.reading().range_of(fork),
                          join(explain_witness(text, witness, say), "\n")};
    for (const std::uint32_t side : cfg::indices(witness.trees)) {
        const cfg::RuleId rule = witness.trees.at(side)[witness.parting];
        diagnostic.related.push_back(
            {snapshot.reading().range_of(rule), say(msg::tree_takes_rule, side + 1, text.rule(rule))});
    }
    diagnostic.fixes = fixes_for(snapshot, witness, say);
    diagnostic.word = terminal_names(snapshot.grammar(), witness.word);
    return diagnostic;
}

} // namespace

void report_ambiguity(Report& report, const cfg::AmbiguityVerdict& verdict) {
    for (const cfg::Witness& witness : verdict.witnesses) {
        if (report.admits(Code::ambiguous)) {
            report.add(describe_witness(report.snapshot(), witness, report.say()));
        }
    }
}

} // namespace cfgls
