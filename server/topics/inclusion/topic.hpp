#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic subset_topic();

} // namespace cfgls
