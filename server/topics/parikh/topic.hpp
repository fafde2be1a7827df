#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic parikh_topic();

} // namespace cfgls
