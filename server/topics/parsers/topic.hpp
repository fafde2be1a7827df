#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic generate_topic();

} // namespace cfgls
