#include "server/question/panel_question.hpp"

#include "server/question/messages.hpp"
#include "server/render/refusal.hpp"

namespace cfgls {

panel::View show_chosen(const std::vector<MenuItem>& offers, const PanelQuestion& question) {
    panel::View view;
    const MenuItem* chosen = offers.data();
    for (const MenuItem& offer : offers) {
        view.choices.push_back(offer.choice);
        chosen = offer.choice.id == question.input ? &offer : chosen;
    }
    view.chosen = chosen->choice.id;
    try {
        chosen->show(view);
    } catch (const Refusal& refusal) {
        view.add_text(refusal.what());
    } catch (const cfg::Exhausted&) {
        view.add_text(question.say(msg::request_too_hard));
    }
    return view;
}

panel::Cell text_cell(std::string text) { return {{{std::move(text)}}}; }

panel::Cell variable_cell(const Snapshot& snapshot, cfg::Variable variable) {
    panel::Cell cell = text_cell(snapshot.text().variable(variable));
    if (snapshot.reading().is_defined(variable)) {
        cell.entries.front().range = snapshot.reading().head_range_of(variable);
    }
    return cell;
}

} // namespace cfgls
