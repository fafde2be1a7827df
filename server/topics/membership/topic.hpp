#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic derives_topic();
Topic parse_topic();
Topic claimed_words_topic();

} // namespace cfgls
