#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic lr_topic();

} // namespace cfgls
