#include "server/features/panel/sections.hpp"

#include "server/features/solutions/catalogue.hpp"
#include "server/render/messages/actions.hpp"
#include "server/render/messages/panel.hpp"

namespace cfgls::panel {
namespace {

void add_solution(View& view, Page page, const Wording& say) {
    constexpr std::size_t longest_solution = 200'000;
    if (page_as_text(page).size() > longest_solution) {
        view.add_text(say(msg::panel_solution_too_long));
        return;
    }
    for (Block& block : page.blocks) {
        if (!is_for_latex_only(block)) {
            view.add(std::move(block));
        }
    }
}

View solution(const Question& question) {
    std::vector<Offer> offers;
    for (const SolutionOffer& known : worked_solutions(question.snapshot, question.settings)) {
        offers.push_back({{known.id, known.title}, [&question, write = known.write](View& view) {
                              add_solution(view, write(question.snapshot, question.budget), question.say());
                          }});
    }
    return show_chosen(offers, question);
}

constexpr std::array<Section, 8> sections = {{
    {"classes", classes, 1, true},
    {"ambiguity", ambiguity, 1},
    {"sets", sets, 1},
    {"ll1", ll1_table, 1},
    {"words", first_words, 1, true},
    {"parse", parse, 3, true},
    {"automaton", automaton, 3},
    {"solution", solution, 10},
}};

} // namespace

const Section* find_section(std::string_view name) {
    for (const Section& section : sections) {
        if (section.name == name) {
            return &section;
        }
    }
    return nullptr;
}

std::optional<std::string> obstacle(const Snapshot& snapshot, const Wording& say) {
    if (snapshot.is_too_large() || !snapshot.reading().problems.empty()) {
        return say(msg::panel_unread_lines);
    }
    return snapshot.reading().start_range ? std::nullopt : std::optional(say(msg::panel_no_rule));
}

View show(const Section& section, const Question& question) {
    if (!section.takes_any_type && !question.snapshot.is_context_free()) {
        throw Refusal(question.say()(msg::panel_context_free_only));
    }
    return section.show(question);
}

View show_chosen(const std::vector<Offer>& offers, const Question& question) {
    View view;
    const Offer* chosen = offers.data();
    for (const Offer& offer : offers) {
        view.choices.push_back(offer.choice);
        chosen = offer.choice.id == question.input ? &offer : chosen;
    }
    view.chosen = chosen->choice.id;
    try {
        chosen->show(view);
    } catch (const Refusal& refusal) {
        view.add_text(refusal.what());
    } catch (const cfg::Exhausted&) {
        view.add_text(question.say()(msg::request_too_hard));
    }
    return view;
}

} // namespace cfgls::panel
