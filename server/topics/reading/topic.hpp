// Shows the decisions that the reader took, each with the place that led to it.
#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic reading_topic();

void add_reading(Page& page, const Snapshot& snapshot, const Wording& say);
nlohmann::json reading_json(const Snapshot& snapshot);

} // namespace cfgls
