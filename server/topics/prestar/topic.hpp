#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic prestar_topic();
Topic variables_by_prestar_topic();

} // namespace cfgls
