#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic compare_topic();

} // namespace cfgls
