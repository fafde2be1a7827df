#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic export_topic();
Topic import_yacc_topic();

} // namespace cfgls
