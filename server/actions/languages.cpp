#include "server/actions/languages.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/construct/closure.hpp"
#include "grammar_core/construct/product.hpp"
#include "server/actions/conversions.hpp"
#include "server/actions/messages.hpp"
#include "server/document/written_claims.hpp"
#include "server/question/typed_input.hpp"
#include "server/topics/regular/regular.hpp"

namespace cfgls {
namespace {

Action of_kind(std::string kind, Action action) {
    action.kind = std::move(kind);
    return action;
}

} // namespace

std::vector<Action> language_actions(const Snapshot& snapshot, cfg::Range range, const Wording& say) {

    constexpr std::size_t longest_expression = 40;
    std::vector<Action> actions;
    if (cfg::is_left_regular(snapshot.grammar()) && !cfg::is_right_regular(snapshot.grammar())) {
        actions.push_back(of_kind(
            "refactor.rewrite.right-linear",
            grammar_action(say(msg::to_right_linear), say,
                           [say](const cfg::Grammar& grammar, const cfg::TransformOptions&, cfg::Budget& budget) {
                               return RegularLanguage(grammar, budget, say).right_linear(budget);
                           })));
    }
    actions.push_back(
        of_kind("source.mirror", grammar_action(say(msg::take_mirror), say,
                                                [](const cfg::Grammar& grammar, const cfg::TransformOptions&,
                                                   cfg::Budget&) { return cfg::mirror_of(grammar); })));
    actions.push_back(of_kind(
        "source.star", grammar_action(say(msg::take_star), say,
                                      [](const cfg::Grammar& grammar, const cfg::TransformOptions& options,
                                         cfg::Budget&) { return cfg::star_of(grammar, options.reserved_names); })));
    for (const WrittenClaim& claim : written_claims(snapshot.reading())) {
        if (claim.kind == cfg::DirectiveKind::subset && claim.range.begin.line == range.begin.line) {
            actions.push_back(
                of_kind("source.intersect",
                        grammar_action(say(msg::take_intersection, shorten(claim.text, longest_expression)), say,
                                       [say, text = claim.text](const cfg::Grammar& grammar,
                                                                const cfg::TransformOptions&, cfg::Budget& budget) {
                                           return cfg::intersection_of(
                                               grammar,
                                               cfg::to_nfa(read_expression(text, grammar.terminal_names(), budget, say),
                                                           budget),
                                               budget);
                                       })));
        }
    }
    return actions;
}

} // namespace cfgls
