#include "grammar_core/text/substrings.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

#include <algorithm>

namespace cfg::test {

TEST_CASE("the patterns that several texts hold are those that a plain search finds") {
    for (std::uint32_t seed = 0; seed < 500; ++seed) {
        Random random(seed);
        const auto some_strings = [&](std::size_t shortest, std::size_t longest) {
            std::vector<std::string> strings(random.below(7));
            for (std::string& text : strings) {
                text.resize(shortest + random.below(longest));
                std::generate(text.begin(), text.end(), [&] { return random.pick(std::string("aab\xC3")); });
            }
            return strings;
        };
        const std::vector<std::string> patterns = some_strings(1, 4);
        const std::vector<std::string> texts = some_strings(0, 12);
        std::vector<bool> expected;
        for (const std::string& pattern : patterns) {
            const auto holds = [&](const std::string& text) { return text.find(pattern) != std::string::npos; };
            expected.push_back(std::count_if(texts.begin(), texts.end(), holds) > 1);
        }
        INFO(seed);
        CHECK(occur_in_several({patterns.begin(), patterns.end()}, {texts.begin(), texts.end()}) == expected);
    }
}

} // namespace cfg::test
