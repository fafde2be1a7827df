#include "server/panel/sections.hpp"
#include "server/topics/table.hpp"
#include "server/topics/worked_solutions.hpp"
#include "tests/support/catch.hpp"

#include <set>

namespace cfgls::test {

TEST_CASE("each row of the topics is whole, and no two share a name") {
    std::set<std::string_view> topics;
    std::set<std::string_view> drawings;
    for (const Topic& topic : all_topics()) {
        INFO(topic.name);
        CHECK(topics.insert(topic.name).second);
        CHECK((topic.answer != nullptr) == (topic.usage || topic.exercises));
        CHECK((topic.answer != nullptr || !topic.sections.empty() || !topic.drawings.empty()));
        for (const Drawing& drawing : topic.drawings) {
            CHECK(drawings.insert(drawing.name).second);
        }
    }
    std::set<std::string_view> sections;
    for (const Section& section : panel_sections()) {
        CHECK(sections.insert(section.name).second);
    }
}

TEST_CASE("every worked solution that is offered can be written") {
    const std::string text =
        GENERATE("S → aSb | SS | ε\n%accept ab", "S → aS | b", "S → S", "S → aSBc | abc\ncB → Bc\nbB → bb");
    const Snapshot snapshot(text);
    const Wording say(Language::french);
    std::set<std::string> ids;
    for (const WorkedSolution& solution : worked_solutions(snapshot, say)) {
        INFO(text << ": " << solution.exercise.id);
        CHECK(ids.insert(solution.exercise.id).second);
        CHECK_FALSE(solution.write(snapshot, cfg::Budget({.steps = 20'000'000}), say).blocks.empty());
    }
    CHECK_FALSE(ids.empty());
}

} // namespace cfgls::test
