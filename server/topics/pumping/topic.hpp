#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic pump_topic();

} // namespace cfgls
