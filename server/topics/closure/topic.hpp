#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic combine_topic();
Topic dyck_topic();

} // namespace cfgls
