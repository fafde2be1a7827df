#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <limits>

namespace cfg {

enum class Resource : std::uint8_t { time, memory, result_size, cancelled };

/// Thrown by a computation that ran out of something. Its partial work is simply dropped.
class Exhausted : public std::exception {
public:
    explicit Exhausted(Resource resource) : resource_(resource) {}
    Resource resource() const { return resource_; }
    const char* what() const noexcept override { return "budget exhausted"; }

private:
    Resource resource_;
};

/// What a long computation may spend. It reports its work, and Exhausted stops it.
class Budget {
public:
    using Clock = std::chrono::steady_clock;
    static constexpr std::size_t default_memory = std::size_t{512} << 20U;
    static constexpr std::uint64_t all_steps = std::numeric_limits<std::uint64_t>::max();

    struct Limits {
        double seconds = std::numeric_limits<double>::infinity();
        std::size_t bytes = default_memory;
        /// A bound on `spend` that, unlike time, gives the same outcome on every machine.
        std::uint64_t steps = all_steps;
        /// Another thread may set this flag. It must outlive the budget.
        const std::atomic<bool>* cancelled = nullptr;
    };

    Budget() = default;
    explicit Budget(const Limits& limits) : limits_(limits) {}

    /// Cheap enough for inner loops: the clock is read only now and then.
    void spend(std::uint64_t steps = 1) {
        steps_ += steps;
        if (steps_ >= next_check_) {
            check();
        }
    }

    void allocate(std::size_t bytes) {
        bytes_ += bytes;
        if (bytes_ > limits_.bytes) {
            throw Exhausted(Resource::memory);
        }
    }

    void release(std::size_t bytes) { bytes_ -= bytes; }

    std::uint64_t steps() const { return steps_; }
    std::size_t bytes() const { return bytes_; }

    /// Throws now if the time or the steps are used up, or if the work is cancelled.
    void check() {
        constexpr std::uint64_t steps_between_checks = 2048;
        next_check_ = steps_ + steps_between_checks;
        if (limits_.cancelled != nullptr && limits_.cancelled->load(std::memory_order_relaxed)) {
            throw Exhausted(Resource::cancelled);
        }
        const std::chrono::duration<double> elapsed = Clock::now() - started_;
        if (steps_ > limits_.steps || elapsed.count() >= limits_.seconds) {
            throw Exhausted(Resource::time);
        }
    }

private:
    friend class BudgetShare;

    Limits limits_;
    Clock::time_point started_ = Clock::now();
    std::uint64_t steps_ = 0;
    std::uint64_t next_check_ = 0;
    std::size_t bytes_ = 0;
};

/// A part of a budget, for one attempt among several. It has the same deadline and cancellation,
/// and at most the given steps. When it ends, the whole has spent its steps and gets its memory back.
class BudgetShare : public Budget {
public:
    BudgetShare(Budget& whole, std::uint64_t steps) : Budget(whole), whole_(whole) {
        limits_.steps = std::min(steps, limits_.steps - std::min(limits_.steps, steps_));
        limits_.bytes -= std::min(limits_.bytes, bytes_);
        steps_ = 0;
        next_check_ = 0;
        bytes_ = 0;
    }
    BudgetShare(const BudgetShare&) = delete;
    BudgetShare& operator=(const BudgetShare&) = delete;
    ~BudgetShare() { whole_.steps_ += steps_; }

private:
    Budget& whole_;
};

} // namespace cfg
