#pragma once

#include <memory>
#include <mutex>

namespace cfgls {

/// A value that is computed on first use, once, by whichever thread asks.
template <typename T> class Lazy {
public:
    template <typename Compute> const T& get(const Compute& compute) const {
        const std::lock_guard lock(mutex_);
        if (!value_) {
            value_.reset(new T(compute())); // NOLINT(modernize-make-unique): T need not be movable
        }
        return *value_;
    }

private:
    mutable std::mutex mutex_;
    mutable std::unique_ptr<T> value_;
};

} // namespace cfgls
