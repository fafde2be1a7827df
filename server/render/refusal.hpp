#pragma once

#include <stdexcept>

namespace cfgls {

/// A request that cannot be met, with the reason in the user's language.
class Refusal : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace cfgls
