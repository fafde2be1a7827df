#pragma once

#include "server/question/arguments.hpp"

namespace cfgls {

/// Sorts the arguments into the given options and operands. After `--`, all are operands.
/// An unknown `--option` is a Failure if `is_strict`, and an operand otherwise.
Arguments parse_arguments(const std::vector<std::string>& arguments, const std::vector<Option>& options,
                          const Wording& say, bool is_strict);

} // namespace cfgls
