#include "grammar_core/notation/cfg/layout/other_arrows.hpp"

#include "grammar_core/notation/cfg/layout/habits.hpp"

#include <array>

namespace cfg {
namespace {

// A sign comes before those with which it starts.
// clang-format off
constexpr std::array<OtherArrow, 42> other_arrows = {{
    {"â†’", Strength::damaged}, {"¡ú", Strength::damaged}, {"\uF0E0", Strength::damaged}, {"\uF0AE", Strength::damaged},
    {"----->", Strength::clear}, {"---->", Strength::clear}, {"--- >", Strength::clear}, {"-- >", Strength::clear},
    {"_>", Strength::weak}, {"\\arrow", Strength::clear}, {"===>", Strength::clear}, {"==>", Strength::clear}, {"=>", Strength::clear}, {"⇒", Strength::clear},
    {"⟹", Strength::clear}, {"↦", Strength::clear}, {"<-", Strength::clear}, {"←", Strength::clear},
    {"- >", Strength::clear}, {"=::", Strength::weak}, {"=:", Strength::weak}, {"==", Strength::weak}, {"=", Strength::clear},
    {"≔", Strength::clear}, {"：", Strength::weak}, {"::==", Strength::weak},
    {"::-", Strength::weak}, {"::", Strength::clear}, {":==", Strength::weak}, {":-", Strength::weak},
    {"->>", Strength::weak}, {">", Strength::weak}, {"--", Strength::weak}, {"-", Strength::weak}, {"–", Strength::weak},
    {"~", Strength::weak}, {",", Strength::weak}, {";", Strength::weak}, {"$", Strength::weak}, {"#", Strength::weak},
    {"@", Strength::weak}, {"|", Strength::weak},
}};
// clang-format on

} // namespace

const OtherArrow* other_arrow_at(std::string_view text) {
    // Nearly every line of a large file is spared the search.
    if (text.starts_with("-> ") || text.starts_with("→") || text.starts_with("::= ")) {
        return nullptr;
    }
    for (const OtherArrow& arrow : other_arrows) {
        if (text.starts_with(arrow.sign[0]) && text.starts_with(arrow.sign) && arrow.sign.size() > arrow_size(text)) {
            return &arrow;
        }
    }
    return nullptr;
}

std::size_t other_arrow_size(std::string_view text) {
    const OtherArrow* arrow = other_arrow_at(text);
    return arrow != nullptr ? arrow->sign.size() : 0;
}

} // namespace cfg
