#include "server/topics/railroad/topic.hpp"

#include "server/topics/analysis/messages.hpp"
#include "server/topics/railroad/railroad.hpp"

namespace cfgls {
namespace {

constexpr Message railroad_title{"Railroad diagrams", "Diagrammes syntaxiques"};

panel::View railroad_section(const PanelQuestion& question) {
    // The page is drawn again at each edit.
    constexpr std::size_t most_variables = 100;
    constexpr std::size_t most_shapes = 100'000;
    std::vector<cfg::Variable> variables = drawn_variables(question.snapshot);
    const std::size_t count = variables.size();
    variables.resize(std::min(count, most_variables));
    panel::View view;
    view.add(panel::Railroad{railroad_svg(question.snapshot, variables, most_shapes)});
    if (count > most_variables) {
        view.add_text(question.say(msg::panel_first_rows, most_variables, count));
    }
    return view;
}

} // namespace

Topic railroad_topic() {
    return {.name = "railroad",
            .sections = {{"railroad", railroad_title, 65, railroad_section, Needs::context_free, Section::Control::none,
                          1, true}}};
}

} // namespace cfgls
