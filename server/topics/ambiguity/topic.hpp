#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic ambiguity_topic();

} // namespace cfgls
