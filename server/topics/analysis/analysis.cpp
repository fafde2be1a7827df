#include "server/topics/analysis/analysis.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "server/render/formulas.hpp"
#include "server/render/messages.hpp"
#include "server/render/set_sequence.hpp"
#include "server/topics/analysis/messages.hpp"
#include "server/topics/hierarchy/hierarchy.hpp"
#include "server/topics/hierarchy/messages.hpp"
#include "server/topics/ll1/table.hpp"
#include "server/topics/prestar/messages.hpp"

namespace cfgls {
namespace {

/// Rounds take quadratic room in the variables, and nobody reads so many.
constexpr std::size_t most_variables_in_rounds = 100;

std::string answer(std::optional<bool> holds, const Wording& say) {
    if (!holds) {
        return say(msg::undecided);
    }
    return say(*holds ? msg::yes : msg::no);
}

class AnalysisWriter {
public:
    AnalysisWriter(const Snapshot& snapshot, const Wording& say)
        : snapshot_(snapshot), grammar_(snapshot.grammar()), formulas_(snapshot.text()), say_(say) {}

    Page write() && {
        page_.title = say_(msg::analysis_title);
        page_.add(Paragraph{fill(say_, msg::starting_grammar, {formulas_.variable(grammar_.start())})});
        page_.add(formulas_.rules());
        add_sequence(msg::productive_title, msg::productive_why, "P", snapshot_.productive());
        add_sequence(msg::reachable_title, msg::reachable_why, "A", snapshot_.reachable());
        if (snapshot_.useful().members().empty()) {
            add_section(msg::useful_title, say_(msg::none_is_useful));
        } else {
            add_sequence(msg::useful_title, msg::useful_why, "U", snapshot_.useful());
        }
        add_sequence(msg::nullable_title, msg::nullable_why, "E", snapshot_.sets().nullable());

        cfg::FirstFollowRounds rounds;
        const cfg::FirstFollow sets(grammar_,
                                    grammar_.variables().size() <= most_variables_in_rounds ? &rounds : nullptr);
        add_section(msg::first, say_(msg::first_why));
        add_rounds(rounds.first);
        add_section(msg::follow, fill(say_, msg::follow_why, {formulas_.member(cfg::end_of_input)}));
        add_rounds(rounds.follow);
        add_section(msg::ll1_table_title, say_(msg::ll1_table_why));
        page_.add(ll1_table(formulas_, grammar_, sets, say_));
        page_.add(Paragraph{ll1_verdict(snapshot_.text(), say_)});
        return std::move(page_);
    }

private:
    void add_section(const Message& title, Text text) {
        page_.add(Heading{say_(title)});
        page_.add(Paragraph{std::move(text)});
    }

    void add_sequence(const Message& title, const Message& why, std::string_view letter, const cfg::VariableSet& set) {
        std::vector<cfg::Step::Names> rounds(set.members().empty() ? 0 : set.round(set.members().back()) + 1);
        for (const cfg::Variable variable : grammar_.variables()) {
            if (set.contains(variable)) {
                rounds.at(set.round(variable)).push_back(grammar_.variable_name(variable));
            }
        }
        add_section(title, say_(why));
        page_.add(set_sequence(letter, rounds));
    }

    void add_rounds(const cfg::SetRounds& rounds) {
        if (rounds.empty()) {
            page_.add(Paragraph{say_(msg::too_large_to_show)});
            return;
        }
        Table table{{{say_(msg::variable_column)}}};
        for (const std::uint32_t round : cfg::indices(rounds)) {
            table.rows[0].emplace_back(say_(msg::round_column, round));
        }
        for (const cfg::Variable variable : grammar_.variables()) {
            table.rows.push_back({formulas_.variable(variable)});
            for (const std::vector<cfg::TerminalSet>& round : rounds) {
                table.rows.back().push_back(formulas_.set(round[variable]));
            }
        }
        page_.add(std::move(table));
        page_.add(Paragraph{say_(msg::rounds_are_stable)});
    }

    const Snapshot& snapshot_;
    const cfg::Grammar& grammar_;
    Formulas formulas_;
    const Wording& say_;
    Page page_;
};

} // namespace

std::vector<GrammarClass> grammar_classes(const Snapshot& snapshot, const cfg::LrClasses& lr, const Wording& say) {
    const cfg::Grammar& grammar = snapshot.grammar();
    return {{"ll1", "LL(1)", snapshot.conflicts().empty()},
            {"lr0", "LR(0)", lr.lr0},
            {"slr1", "SLR(1)", lr.slr1},
            {"lalr1", "LALR(1)", lr.lalr1},
            {"lr1", "LR(1)", lr.lr1},
            {"chomsky", say(msg::class_chomsky), cfg::is_chomsky(grammar)},
            {"greibach", say(msg::class_greibach), cfg::is_greibach(grammar)},
            {"linear", say(msg::class_linear), cfg::is_linear(grammar)},
            {"left_regular", say(msg::class_left_regular), cfg::is_left_regular(grammar)},
            {"right_regular", say(msg::class_right_regular), cfg::is_right_regular(grammar)}};
}

std::vector<cfg::Variable> variables_outside(const cfg::Grammar& grammar, const cfg::VariableSet& set) {
    std::vector<cfg::Variable> outside;
    for (const cfg::Variable variable : grammar.variables()) {
        if (!set.contains(variable)) {
            outside.push_back(variable);
        }
    }
    return outside;
}

Page summary_page(const Snapshot& snapshot, const cfg::LrClasses& lr, const Wording& say) {
    const cfg::Grammar& grammar = snapshot.grammar();
    const Formulas formulas(snapshot.text());
    const auto set_line = [&](const Message& label, std::vector<cfg::Variable> members) {
        return fill(say, msg::labelled, {say(label), formulas.variable_set(std::move(members))});
    };
    Page page;
    page.add(Paragraph{say(msg::the_grammar_is, type_name(chomsky_type(snapshot), say))});
    page.add(List{{set_line(msg::nullable_title, snapshot.sets().nullable().members()),
                   set_line(msg::non_productive_title, variables_outside(grammar, snapshot.productive())),
                   set_line(msg::unreachable_title, variables_outside(grammar, snapshot.reachable())),
                   set_line(msg::useful_title, snapshot.useful().members())}});
    Table sets{{{say(msg::variable_column), say(msg::first), say(msg::follow)}}};
    for (const cfg::Variable variable : grammar.variables()) {
        sets.rows.push_back({formulas.variable(variable), formulas.set(snapshot.sets().first(variable)),
                             formulas.set(snapshot.sets().follow(variable))});
    }
    page.add(std::move(sets));
    page.add(Paragraph{ll1_verdict(snapshot.text(), say)});
    page.add(Heading{say(msg::classes_title)});
    List classes;
    for (const GrammarClass& known : grammar_classes(snapshot, lr, say)) {
        classes.items.emplace_back(say(msg::labelled, known.label, answer(known.holds, say)));
    }
    page.add(std::move(classes));
    return page;
}

Page analysis_page(const Snapshot& snapshot, const Wording& say) { return AnalysisWriter(snapshot, say).write(); }

} // namespace cfgls
