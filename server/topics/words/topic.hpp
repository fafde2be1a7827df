#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic words_topic();
Topic sentential_forms_topic();

} // namespace cfgls
