// Where a session's work runs. The program uses threads; tests use queues that they drain by hand.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>

namespace cfgls {

enum class Lane : std::uint8_t {
    /// Messages, and all that touches the session's state. One task at a time, in order.
    session,
    /// Requests that may take long, such as a conversion.
    request,
    search,
};

class Scheduler {
public:
    using Task = std::function<void()>;

    Scheduler() = default;
    Scheduler(const Scheduler&) = delete;
    Scheduler& operator=(const Scheduler&) = delete;
    virtual ~Scheduler() = default;

    /// May be called from any lane.
    virtual void post(Lane lane, Task task) = 0;
    /// On the session's lane.
    virtual void post_after(std::chrono::milliseconds delay, Task task) = 0;
};

} // namespace cfgls
