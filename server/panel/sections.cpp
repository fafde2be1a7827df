#include "server/panel/sections.hpp"

#include "server/panel/messages.hpp"
#include "server/topics/table.hpp"
#include "server/topics/worked_solutions.hpp"

#include <algorithm>

namespace cfgls {
namespace {

/// The items of all topics, and `more`.
template <typename Item> std::vector<Item> by_rank(std::vector<Item> Topic::* list, std::vector<Item> more = {}) {
    for (const Topic& topic : all_topics()) {
        more.insert(more.end(), (topic.*list).begin(), (topic.*list).end());
    }
    std::stable_sort(more.begin(), more.end(), [](const Item& a, const Item& b) { return a.rank < b.rank; });
    return more;
}

panel::View automata_section(const PanelQuestion& question) {
    std::vector<MenuItem> menu;
    for (const Drawing& drawing : by_rank(&Topic::drawings)) {
        menu.push_back({{std::string(drawing.name), question.say(drawing.title)},
                        [&question, drawing](panel::View& view) { drawing.show(view, question); }});
    }
    return show_chosen(menu, question);
}

void add_solution(panel::View& view, Page page, const Wording& say) {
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

panel::View solutions_section(const PanelQuestion& question) {
    std::vector<MenuItem> menu;
    for (const WorkedSolution& solution : worked_solutions(question.snapshot, question.say)) {
        menu.push_back({{solution.exercise.id, solution.exercise.title}, [&question, solution](panel::View& view) {
                            add_solution(view, solution.write(question.snapshot, question.budget, question.say),
                                         question.say);
                        }});
    }
    return show_chosen(menu, question);
}

} // namespace

const std::vector<Section>& panel_sections() {
    static const std::vector<Section> sections =
        by_rank(&Topic::sections, {{"automaton", msg::automata_section_title, 70, automata_section, Needs::context_free,
                                    Section::Control::menu, 3, true},
                                   {"solution", msg::solutions_section_title, 80, solutions_section,
                                    Needs::context_free, Section::Control::menu, 10, true}});
    return sections;
}

std::optional<std::string> panel_obstacle(const Snapshot& snapshot, const Wording& say) {
    if (snapshot.is_too_large() || !snapshot.reading().problems.empty()) {
        return say(msg::panel_unread_lines);
    }
    return snapshot.reading().start_range ? std::nullopt : std::optional(say(msg::panel_no_rule));
}

panel::View show_section(const Section& section, const PanelQuestion& question) {
    if (section.needs == Needs::context_free && !question.snapshot.is_context_free()) {
        throw Refusal(question.say(msg::panel_context_free_only));
    }
    return section.show(question);
}

} // namespace cfgls
