#pragma once

#include "grammar_core/analysis/shortest.hpp"
#include "server/cli/command.hpp"
#include "server/render/messages/commands.hpp"

#include <cstdio>

namespace cfgls {

/// One line on a terminal's standard error that follows a long search, and is erased at the end.
class ProgressLine {
public:
    explicit ProgressLine(const Wording& say) : say_(say) {}
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() { std::fputs(is_shown_ ? erase_line : "", stderr); }

    std::function<void(cfg::Length)> listener() {
        return [this](cfg::Length length) {
            if (is_terminal(2)) {
                is_shown_ = true;
                std::fputs((erase_line + say_(msg::searching) + "… " + say_(msg::length_cleared, length)).c_str(),
                           stderr);
            }
        };
    }

private:
    static constexpr const char* erase_line = "\r\x1b[K";

    Wording say_;
    bool is_shown_ = false;
};

} // namespace cfgls
