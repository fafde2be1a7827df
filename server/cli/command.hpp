// What a command is, and what it is given. To add one, write its file and list it in commands.cpp.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "server/render/page.hpp"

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

/// Ends a command with a message on standard error. A Refusal does the same, with the status `refused`.
class Failure : public std::runtime_error {
public:
    explicit Failure(const std::string& message, ExitStatus status = ExitStatus::refused)
        : std::runtime_error(message), status_(status) {}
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

/// The arguments of one run. What reads a value checks it, and throws Failure.
struct Invocation {
    Wording say{};
    std::vector<std::string> operands{};
    std::map<std::string, std::string, std::less<>> options{};

    bool has(std::string_view option) const { return options.contains(option); }
    bool wants_json() const { return has("--json"); }
    std::optional<std::size_t> count(std::string_view option) const;
    /// The index, among the names, of the option's value.
    std::optional<std::size_t> choice(std::string_view option, const std::vector<std::string>& names) const;
    /// From --time-limit. 0 skips the searches.
    double seconds(double by_default = 10) const;
    cfg::Budget budget() const { return cfg::Budget({.seconds = seconds()}); }
    /// From --format.
    Format format() const;

    std::size_t as_count(const std::string& text, std::string_view what) const;
    std::size_t as_choice(const std::string& text, std::string_view what, const std::vector<std::string>& names) const;
};

enum class Group : std::uint8_t { check, question, construction, file };

struct Command {
    /// One word, or two as in "import yacc".
    std::string_view name;
    Group group;
    /// Such as "FILE [WORD]" or "FILE...". The number of operands is checked against it.
    std::string_view operands;
    /// One line, for `cfgls --help`.
    Message summary;
    /// Besides --json, --lang, --time-limit and --help, which every command takes.
    std::vector<Option> options;
    ExitStatus (*run)(const Invocation&);
    /// More, for the command's own help.
    std::optional<Message> details{};
};

std::vector<Command> all_commands();

extern const Option format_option;
extern const Option steps_option;

void print(std::string_view text);
/// On one line.
void print_json(const nlohmann::json& json);
/// One line on standard error.
void warn(std::string_view text);
/// Whether the stream (1 or 2) is a terminal that can show colours and move its cursor.
bool is_terminal(int stream);

} // namespace cfgls
