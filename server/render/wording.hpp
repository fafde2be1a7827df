// Every text for people is a Message, in English and in French. The catalogue is in render/messages.
#pragma once

#include <concepts>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace cfgls {

enum class Language : std::uint8_t { english, french };

/// From a locale such as "fr", "fr-CA" or "fr_FR.UTF-8". Anything else is English.
Language language_of_locale(std::string_view locale);

/// The set of the numbers in `{0}`, `{1}`, …
constexpr std::uint32_t placeholders_in(std::string_view text) {
    std::uint32_t set = 0;
    for (std::size_t at = 0; at + 2 < text.size(); ++at) {
        if (text[at] == '{' && text[at + 1] >= '0' && text[at + 1] <= '9' && text[at + 2] == '}') {
            set |= 1U << static_cast<unsigned>(text[at + 1] - '0');
        }
    }
    return set;
}

constexpr bool is_translated(std::string_view english, std::string_view french) {
    return !english.empty() && !french.empty() && placeholders_in(english) == placeholders_in(french);
}

struct Message {
    /// A missing translation, or one with other placeholders, does not compile.
    constexpr Message(std::string_view english_text, std::string_view french_text)
        : english(english_text), french(french_text) {
        if (!is_translated(english, french)) {
            throw std::logic_error("a message lacks its translation");
        }
    }

    std::string_view english;
    std::string_view french;
};

class Wording {
public:
    explicit Wording(Language language = Language::english) : language_(language) {}

    Language language() const { return language_; }

    /// Fills in the placeholders. Braces that stand for themselves are doubled in a message.
    template <typename... Arguments>
    std::string operator()(const Message& message, const Arguments&... arguments) const {
        return fill(message, {as_text(arguments)...});
    }

    /// "a, b and c". Past `at_most` items, "a, b and 3 more".
    std::string all_of(std::vector<std::string> items, std::size_t at_most = 8) const;
    /// "a, b or c".
    std::string any_of(std::vector<std::string> items, std::size_t at_most = 8) const;

private:
    static std::string as_text(std::string_view text) { return std::string(text); }
    template <std::integral Number> static std::string as_text(Number number) { return std::to_string(number); }
    std::string fill(const Message& message, const std::vector<std::string>& arguments) const;
    std::string list(std::vector<std::string> items, std::size_t at_most, const Message& last_link) const;

    Language language_;
};

std::string join(std::span<const std::string> items, std::string_view separator);

/// The text, or its beginning and "…". The limit is in bytes.
std::string shorten(std::string text, std::size_t at_most);

} // namespace cfgls
