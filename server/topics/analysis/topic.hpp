#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic analyze_topic();

} // namespace cfgls
