#include "server/render/wording.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/render/text.hpp"

#include <fmt/args.h>
#include <fmt/format.h>

namespace cfgls {
namespace {

constexpr Message and_link{"{0} and {1}", "{0} et {1}"};
constexpr Message or_link{"{0} or {1}", "{0} ou {1}"};
constexpr Message more_items{"{0} more", "{0} autres"};

} // namespace

Language language_of_locale(std::string_view locale) {
    const bool is_french = locale.starts_with("fr") && (locale.size() == 2 || locale.find_first_of("-_.@") == 2);
    return is_french ? Language::french : Language::english;
}

std::string Wording::fill(const Message& message, const std::vector<std::string>& arguments) const {
    fmt::dynamic_format_arg_store<fmt::format_context> store;
    for (const std::string& argument : arguments) {
        store.push_back(std::string_view(argument));
    }
    return fmt::vformat(language_ == Language::french ? message.french : message.english, store);
}

std::string Wording::list(std::vector<std::string> items, std::size_t at_most, const Message& last_link) const {
    // "and 1 more" would be no shorter than the item.
    if (items.size() > at_most + 1) {
        items[at_most] = (*this)(more_items, items.size() - at_most);
        items.resize(at_most + 1);
    }
    if (items.size() < 2) {
        return join(items, "");
    }
    return (*this)(last_link, join(std::span(items).first(items.size() - 1), ", "), items.back());
}

std::string Wording::all_of(std::vector<std::string> items, std::size_t at_most) const {
    return list(std::move(items), at_most, and_link);
}

std::string Wording::any_of(std::vector<std::string> items, std::size_t at_most) const {
    return list(std::move(items), at_most, or_link);
}

std::string join(std::span<const std::string> items, std::string_view separator) {
    std::string text;
    for (const std::string& item : items) {
        text.append(&item == items.data() ? "" : separator).append(item);
    }
    return text;
}

std::string shorten(std::string text, std::size_t at_most) {
    if (text.size() <= at_most) {
        return text;
    }
    text.resize(cfg::character_start(text, at_most));
    return text + "…";
}

} // namespace cfgls
