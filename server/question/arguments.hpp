// The operands and options of a question, and the ways in which asking one can end.
#pragma once

#include "server/render/page.hpp"
#include "server/render/refusal.hpp"

#include <nlohmann/json_fwd.hpp>

#include <map>

namespace cfgls {

enum class ExitStatus : std::uint8_t {
    answered = 0,
    /// `check` found an error, or a syntax error stopped another command.
    error_found = 1,
    /// Wrong usage, an unreadable file, or a limit.
    refused = 2,
};

/// A refusal with its exit status. Any other has the status `refused`.
class Failure : public Refusal {
public:
    explicit Failure(const std::string& message, ExitStatus status = ExitStatus::refused)
        : Refusal(message), status_(status) {}
    ExitStatus status() const { return status_; }

private:
    ExitStatus status_;
};

struct Option {
    std::string_view name;
    /// The name of its value in the help, or nothing for a flag.
    std::string_view value;
    Message help;
};

using Options = std::map<std::string, std::string, std::less<>>;

/// What reads a value checks it, and throws Failure.
struct Arguments {
    static constexpr double usual_seconds = 10;

    Wording say{};
    std::vector<std::string> operands{};
    Options options{};

    bool has(std::string_view option) const { return options.contains(option); }
    bool wants_json() const { return has("--json"); }
    std::optional<std::size_t> count(std::string_view option) const;
    /// The index, among the names, of the option's value.
    std::optional<std::size_t> choice(std::string_view option, const std::vector<std::string>& names) const;
    /// From --time-limit. 0 skips the searches.
    double seconds(double by_default = usual_seconds) const;

    /// From --format.
    Format format() const;

    std::size_t as_count(const std::string& text, std::string_view what) const;
    std::size_t as_choice(const std::string& text, std::string_view what, const std::vector<std::string>& names) const;
};

extern const Option format_option;
extern const Option steps_option;

} // namespace cfgls
