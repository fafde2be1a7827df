#include "server/question/arguments.hpp"

#include "server/question/messages.hpp"

#include <nlohmann/json.hpp>

#include <charconv>
#include <cmath>
#include <cstdio>

namespace cfgls {

constexpr Option format_option{"--format", "F", msg::format_help};
constexpr Option steps_option{"--steps", "", msg::steps_help};

std::size_t Arguments::as_count(const std::string& text, std::string_view what) const {
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) {
        throw Failure(say(msg::expected_count, what, text));
    }
    return value;
}

std::size_t Arguments::as_choice(const std::string& text, std::string_view what,
                                 const std::vector<std::string>& names) const {
    const auto found = std::find(names.begin(), names.end(), text);
    if (found == names.end()) {
        throw Failure(say(msg::expected_choice, what, text, say.any_of(names, names.size())));
    }
    return static_cast<std::size_t>(found - names.begin());
}

std::optional<std::size_t> Arguments::count(std::string_view option) const {
    return has(option) ? std::optional(as_count(options.find(option)->second, option)) : std::nullopt;
}

std::optional<std::size_t> Arguments::choice(std::string_view option, const std::vector<std::string>& names) const {
    return has(option) ? std::optional(as_choice(options.find(option)->second, option, names)) : std::nullopt;
}

double Arguments::seconds(double by_default) const {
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

Format Arguments::format() const {
    return static_cast<Format>(choice("--format", {format_names.begin(), format_names.end()}).value_or(0));
}

} // namespace cfgls
