#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

Topic automaton_topic();
Topic hamming_topic();
Topic import_regex_topic();

} // namespace cfgls
