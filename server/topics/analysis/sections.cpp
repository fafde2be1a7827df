#include "server/topics/analysis/sections.hpp"

#include "server/render/messages.hpp"
#include "server/topics/analysis/analysis.hpp"
#include "server/topics/analysis/messages.hpp"
#include "server/topics/hierarchy/hierarchy.hpp"
#include "server/topics/hierarchy/messages.hpp"
#include "server/topics/prestar/messages.hpp"

#include <algorithm>

namespace cfgls {

panel::View classes_section(const PanelQuestion& question) {
    const Snapshot& snapshot = question.snapshot;
    const Wording& say = question.say;
    panel::View view;
    view.add_text(say(msg::the_grammar_is, type_name(chomsky_type(snapshot), say)));
    if (snapshot.is_context_free()) {
        view.add(panel::Badges{grammar_classes(snapshot, cfg::lr_classes(snapshot.grammar(), question.budget), say)});
        if (snapshot.useful().members().size() < snapshot.grammar().variables().size()) {
            view.add_text(say(msg::panel_useful_rules_only));
        }
    }
    return view;
}

panel::View sets_section(const PanelQuestion& question) {
    // The page is drawn again at each edit.
    constexpr std::uint32_t most_rows = 200;
    constexpr std::size_t most_set_members = 40;

    const Snapshot& snapshot = question.snapshot;
    const Wording& say = question.say;
    const std::uint32_t variables = snapshot.grammar().variables().size();
    panel::Grid grid{{{text_cell(say(msg::variable_column)), text_cell(say(msg::nullable_column)),
                       text_cell(say(msg::first)), text_cell(say(msg::follow))}}};
    for (const cfg::Variable variable : cfg::Indices(0, std::min(variables, most_rows))) {
        grid.rows.push_back({variable_cell(snapshot, variable),
                             text_cell(say(snapshot.sets().nullable().contains(variable) ? msg::yes : msg::no)),
                             text_cell(snapshot.text().set(snapshot.sets().first(variable), most_set_members)),
                             text_cell(snapshot.text().set(snapshot.sets().follow(variable), most_set_members))});
    }
    panel::View view;
    view.add(std::move(grid));
    if (variables > most_rows) {
        view.add_text(say(msg::panel_first_rows, most_rows, variables));
    }
    return view;
}

} // namespace cfgls
