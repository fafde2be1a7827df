#include "server/features/diagnostics/diagnose.hpp"

#include "server/render/messages/diagnostics.hpp"

namespace cfgls {
namespace {

Diagnostic describe_witness(const Snapshot& snapshot, const cfg::Witness& witness, const Wording& say) {
    constexpr std::size_t longest_word = 400;
    const GrammarText& text = snapshot.text();
    const std::array forks = {witness.trees[0][witness.fork], witness.trees[1][witness.fork]};
    Diagnostic diagnostic{Code::ambiguous, snapshot.reading().range_of(std::min(forks[0], forks[1]))};
    diagnostic.message = say(witness.shortest ? msg::ambiguous_shortest : msg::ambiguous,
                             shorten(text.word(witness.word), longest_word));
    for (const std::uint32_t side : cfg::indices(witness.trees)) {
        const cfg::Tree& tree = witness.trees.at(side);
        diagnostic.message += "\n" + text.leftmost_derivation(tree, witness.parting);
        diagnostic.related.push_back({snapshot.reading().range_of(tree[witness.parting]),
                                      say(msg::tree_takes_rule, side + 1, text.rule(tree[witness.parting]))});
    }
    diagnostic.word.emplace();
    for (const cfg::Terminal terminal : witness.word) {
        diagnostic.word->push_back(snapshot.grammar().terminal_name(terminal));
    }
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
