#include "server/cli/commands.hpp"

#include "server/topics/table.hpp"

#include <algorithm>

namespace cfgls {

std::vector<Command> all_commands() {
    static const std::vector<Topic> own = {check_topic(), fix_topic(), format_topic()};
    std::vector<Command> commands;
    for (const std::vector<Topic>* topics : {&own, &all_topics()}) {
        for (const Topic& topic : *topics) {
            if (topic.usage) {
                commands.push_back({*topic.usage, &topic, topic.name});
            }
        }
    }
    std::stable_sort(commands.begin(), commands.end(),
                     [](const Command& a, const Command& b) { return a.group < b.group; });
    return commands;
}

} // namespace cfgls
