#include "server/diagnostics/diagnose.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/transform/local_steps.hpp"
#include "server/actions/conversions.hpp"
#include "server/actions/steps.hpp"
#include "server/diagnostics/messages.hpp"

#include <algorithm>

namespace cfgls {
namespace {

constexpr std::size_t most_clashes = 3;
constexpr std::size_t most_other_rules = 2;
constexpr std::size_t most_lookaheads = 5;

/// Two rules that share some cells of the table, for one reason.
struct Clash {
    cfg::Selection first;
    cfg::Selection second;
    /// The rest of the first lookahead's cell.
    std::vector<cfg::Selection> others{};
    std::vector<cfg::Terminal> lookaheads{};
};

/// The lookaheads that select the rule for the same reason as in this cell.
cfg::TerminalSet selected_alike(const Snapshot& snapshot, cfg::Selection selection) {
    const cfg::Grammar& grammar = snapshot.grammar();
    return selection.position == cfg::none
               ? snapshot.sets().follow(grammar.head(selection.rule))
               : snapshot.sets().first(grammar.body(selection.rule).subspan(selection.position, 1));
}

/// Takes from `pending` its first lookahead and all those with the same explanation.
Clash take_clash(const Snapshot& snapshot, cfg::Variable variable, std::vector<cfg::Terminal>& pending) {
    const std::vector<cfg::Selection> cell =
        cfg::ll1_cell(snapshot.grammar(), snapshot.sets(), variable, pending.front());
    Clash clash{cell[0], cell[1], {cell.begin() + 2, cell.end()}};
    const cfg::TerminalSet shared = selected_alike(snapshot, cell[0]).intersection(selected_alike(snapshot, cell[1]));
    const auto taken = std::stable_partition(pending.begin(), pending.end(),
                                             [&](cfg::Terminal terminal) { return !shared.contains(terminal); });
    clash.lookaheads.assign(taken, pending.end());
    pending.erase(taken, pending.end());
    return clash;
}

class ConflictDescriber {
public:
    ConflictDescriber(const Snapshot& snapshot, const Wording& say)
        : snapshot_(snapshot), grammar_(snapshot.grammar()), text_(snapshot.text()), say_(say) {}

    Diagnostic describe(const cfg::Ll1Conflict& conflict) const {
        Diagnostic diagnostic{Code::ll1_conflict, snapshot_.reading().head_range_of(conflict.variable)};
        std::vector<cfg::Terminal> pending = conflict.lookaheads.members();
        std::vector<std::string> lines;
        while (!pending.empty() && lines.size() < most_clashes) {
            const Clash clash = take_clash(snapshot_, conflict.variable, pending);
            lines.push_back(sentence(clash));
            for (const cfg::Selection selection : {clash.first, clash.second}) {
                const cfg::Range range = snapshot_.reading().range_of(selection.rule);
                if (std::none_of(diagnostic.related.begin(), diagnostic.related.end(),
                                 [&](const Related& known) { return known.range == range; })) {
                    diagnostic.related.push_back(
                        {range, say_(msg::rule_applies_on, text_.rule(selection.rule), lookahead_list(clash))});
                }
            }
        }
        if (!pending.empty()) {
            lines.push_back(say_(msg::more_lookaheads, pending.size()));
        }
        diagnostic.message = join(lines, "\n");
        return diagnostic;
    }

private:
    std::string lookahead_list(const Clash& clash) const {
        std::vector<std::string> names(clash.lookaheads.size());
        for (std::size_t index = 0; index < std::min(names.size(), most_lookaheads + 1); ++index) {
            names[index] = text_.lookahead(clash.lookaheads[index], say_);
        }
        return say_.any_of(std::move(names), most_lookaheads);
    }

    /// For the choice between entering an operator and passing it by. Empty for any other.
    std::string sentence_about_operator(const Clash& clash) const {
        using enum cfg::Helper::Kind;
        const cfg::Helper* helper = snapshot_.reading().helper(grammar_.head(clash.first.rule));
        if (helper == nullptr || helper->kind == group || !grammar_.body(clash.second.rule).empty()) {
            return "";
        }
        const std::string& name = text_.variable((helper->kind == more ? std::next(helper) : helper)->variable);
        const Message& overlap = helper->kind == option ? msg::option_clash : msg::repetition_clash;
        return say_(clash.first.position == cfg::none ? msg::empty_operand_clash : overlap, name,
                    lookahead_list(clash));
    }

    std::string sentence(const Clash& clash) const {
        if (std::string text = sentence_about_operator(clash); !text.empty()) {
            return text;
        }
        const int by_follow =
            static_cast<int>(clash.first.position == cfg::none) + static_cast<int>(clash.second.position == cfg::none);
        const std::array kinds = {&msg::first_first, &msg::first_follow, &msg::follow_follow};
        const std::string lookaheads = lookahead_list(clash);
        const std::string referent = clash.lookaheads.size() == 1 ? lookaheads : say_(msg::each_of_these);
        cfg::NameTable reasons;
        for (const cfg::Selection selection : {clash.first, clash.second}) {
            add_reasons(selection, clash.lookaheads, referent, reasons);
        }
        const std::string cause =
            reasons.empty() ? say_(msg::both_start_with, lookaheads) : say_.all_of({reasons.begin(), reasons.end()});
        std::string text = say_(msg::ll1_clash, say_(*kinds.at(static_cast<std::size_t>(by_follow))), lookaheads,
                                text_.rule(clash.first.rule), text_.rule(clash.second.rule), cause);
        std::vector<std::string> others(clash.others.size());
        for (std::size_t index = 0; index < std::min(others.size(), most_other_rules + 1); ++index) {
            others[index] = text_.rule(clash.others[index].rule);
        }
        if (!others.empty()) {
            const Message& more = others.size() == 1 ? msg::one_more_in_cell : msg::more_in_cell;
            text += " " + say_(more, say_.all_of(std::move(others), most_other_rules),
                               text_.lookahead(clash.lookaheads.front(), say_));
        }
        return text;
    }

    /// A rule that visibly starts with the lookahead needs no reason.
    void add_reasons(cfg::Selection selection, const std::vector<cfg::Terminal>& lookaheads,
                     const std::string& referent, cfg::NameTable& reasons) const {
        const cfg::BodyView body = grammar_.body(selection.rule);
        if (const cfg::BodyView vanishing = body.first(std::min<std::size_t>(selection.position, body.size()));
            !vanishing.empty()) {
            reasons.add(say_(msg::can_vanish, shorten(text_.form(vanishing), 100)));
        }
        if (selection.position == cfg::none) {
            const std::string& head = text_.variable(grammar_.head(selection.rule));
            const Message& reason = lookaheads.size() == 1 ? msg::can_follow : msg::can_be_followed;
            reasons.add(lookaheads == std::vector{cfg::end_of_input} ? say_(msg::can_end_input, head)
                                                                     : say_(reason, referent, head));
        } else if (body[selection.position].is_variable()) {
            reasons.add(say_(msg::can_start_with, text_.variable(body[selection.position].index()), referent));
        }
    }

    const Snapshot& snapshot_;
    const cfg::Grammar& grammar_;
    const GrammarText& text_;
    const Wording& say_;
};

std::vector<Action> conflict_fixes(const cfg::Grammar& grammar, cfg::Variable variable, const Wording& say) {
    std::vector<Action> fixes;
    if (cfg::can_remove_direct_recursion(grammar, variable)) {
        fixes.push_back(conversion_fix(cfg::Transformation::left_recursion, say));
    }
    if (!cfg::is_left_factored(grammar, variable)) {
        fixes.push_back(conversion_fix(cfg::Transformation::left_factor, say));
    }
    fixes.push_back(make_ll1_action(say));
    return fixes;
}

} // namespace

void report_ll1_conflicts(Report& report) {
    if (!report.is_enabled(Code::ll1_conflict)) {
        return;
    }
    const Snapshot& snapshot = report.snapshot();
    try {
        snapshot.sets();
    } catch (const cfg::Exhausted&) {
        if (report.admits(Code::limit)) {
            report.add({Code::limit, snapshot.reading().start_range.value_or(cfg::Range()),
                        report.say()(msg::sets_too_large, cfg::max_set_bytes >> 20U)});
        }
        return;
    }
    for (const cfg::Ll1Conflict& conflict : snapshot.conflicts()) {
        if (!report.admits(Code::ll1_conflict)) {
            continue;
        }
        Diagnostic diagnostic = ConflictDescriber(snapshot, report.say()).describe(conflict);
        if (snapshot.reading().is_complete()) {
            diagnostic.fixes = conflict_fixes(snapshot.grammar(), conflict.variable, report.say());
        }
        report.add(std::move(diagnostic));
    }
}

} // namespace cfgls
