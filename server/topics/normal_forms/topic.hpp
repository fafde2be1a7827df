#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic transform_topic();

} // namespace cfgls
