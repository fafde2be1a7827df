#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic pda_topic();

} // namespace cfgls
