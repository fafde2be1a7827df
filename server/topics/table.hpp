#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

const std::vector<Topic>& all_topics();

} // namespace cfgls
