#include "protocol/json_text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

namespace cfgls::test {
namespace {

std::string random_bytes(cfg::test::Random& random) {
    const std::vector<std::string> scraps = {"a",    " ",    "\"",   "\\",   "\n",   "\x7F", "é",    "→",   "𝜀",
                                             "\x80", "\xC0", "\xC2", "\xE0", "\xE2", "\xED", "\xA0", "\xFF"};
    std::string text;
    for (std::uint32_t count = random.below(4); count > 0; --count) {
        text += random.pick(scraps);
    }
    return text;
}

// NOLINTNEXTLINE(misc-no-recursion): the depth is given
lsp::Json random_value(cfg::test::Random& random, std::uint32_t depth) {
    const std::vector<lsp::Json> others = {nullptr, true, -7, 0.5, UINT64_MAX, INT64_MIN};
    if (depth == 0 || random.one_in(3)) {
        return random.one_in(4) ? random.pick(others) : lsp::Json(random_bytes(random));
    }
    lsp::Json value = random.one_in(2) ? lsp::Json::object() : lsp::Json::array();
    for (std::uint32_t count = random.below(4); count > 0; --count) {
        (value.is_object() ? value[random_bytes(random)] : value.emplace_back()) = random_value(random, depth - 1);
    }
    return value;
}

} // namespace

TEST_CASE("a message is written as the library writes it") {
    for (std::uint32_t seed = 0; seed < 5000; ++seed) {
        cfg::test::Random random(seed);
        const lsp::Json value = random_value(random, 3);
        REQUIRE(lsp::json_text(value) == value.dump(-1, ' ', false, lsp::Json::error_handler_t::replace));
    }
}

} // namespace cfgls::test
