#include "server/cli/command.hpp"

#include "server/render/messages/commands.hpp"

#include <nlohmann/json.hpp>

#include <charconv>
#include <cmath>
#include <cstdio>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace cfgls {

constexpr Option format_option{"--format", "F", msg::format_help};
constexpr Option steps_option{"--steps", "", msg::steps_help};

std::size_t Invocation::as_count(const std::string& text, std::string_view what) const {
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) {
        throw Failure(say(msg::expected_count, what, text));
    }
    return value;
}

std::size_t Invocation::as_choice(const std::string& text, std::string_view what,
                                  const std::vector<std::string>& names) const {
    const auto found = std::find(names.begin(), names.end(), text);
    if (found == names.end()) {
        throw Failure(say(msg::expected_choice, what, text, say.any_of(names, names.size())));
    }
    return static_cast<std::size_t>(found - names.begin());
}

std::optional<std::size_t> Invocation::count(std::string_view option) const {
    return has(option) ? std::optional(as_count(options.find(option)->second, option)) : std::nullopt;
}

std::optional<std::size_t> Invocation::choice(std::string_view option, const std::vector<std::string>& names) const {
    return has(option) ? std::optional(as_choice(options.find(option)->second, option, names)) : std::nullopt;
}

double Invocation::seconds(double by_default) const {
    if (!has("--time-limit")) {
        return by_default;
    }
    const std::string& typed = options.find("--time-limit")->second;
    std::string text = typed;
    std::replace(text.begin(), text.end(), ',', '.');
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);
    if (text.empty() || *end != '\0' || !std::isfinite(value) || value < 0) {
        throw Failure(say(msg::expected_seconds, typed));
    }
    return value;
}

Format Invocation::format() const {
    return static_cast<Format>(choice("--format", {format_names.begin(), format_names.end()}).value_or(0));
}

void print(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stdout); }

void print_json(const nlohmann::json& json) {
    print(json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n");
}

void warn(std::string_view text) {
    std::fflush(stdout);
    const std::string line = std::string(text) + "\n";
    std::fwrite(line.data(), 1, line.size(), stderr);
}

bool is_terminal(int stream) {
    const char* kind = std::getenv("TERM");
    static const std::array is_attached = {isatty(1) != 0, isatty(2) != 0};
    return is_attached.at(stream == 1 ? 0 : 1) && (kind == nullptr || std::string_view(kind) != "dumb");
}

} // namespace cfgls
