#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic ll1_topic();

} // namespace cfgls
