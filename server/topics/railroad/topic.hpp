#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic railroad_topic();

} // namespace cfgls
