#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic hierarchy_topic();

} // namespace cfgls
