#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

struct Command : Usage {
    const Topic* topic;
    std::string_view name;
};

/// In the order of the help: the topics that have a usage, and the three below.
std::vector<Command> all_commands();

// These take whole documents of any kind, which the editor checks and formats by itself.
Topic check_topic();
Topic fix_topic();
Topic format_topic();

} // namespace cfgls
