#pragma once

#include "grammar_core/model/budget.hpp"

namespace cfg {

/// Reports one computation's memory to a Budget, in whole megabytes. A budget is never given
/// memory back, so thousands of small parses would otherwise exhaust it while holding nothing.
class MemoryMeter {
public:
    explicit MemoryMeter(Budget& budget) : budget_(budget) {}

    void allocate(std::size_t bytes) {
        constexpr std::size_t megabyte = std::size_t{1} << 20U;
        unreported_ += bytes;
        if (unreported_ >= megabyte) {
            budget_.allocate(unreported_);
            unreported_ = 0;
        }
    }

private:
    Budget& budget_;
    std::size_t unreported_ = 0;
};

} // namespace cfg
