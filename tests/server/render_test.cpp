#include "server/document/snapshot.hpp"
#include "server/lsp/uri.hpp"
#include "server/render/formulas.hpp"
#include "tests/support/catch.hpp"

#include <fstream>
#include <iomanip>
#include <sstream>

namespace cfgls::test {

TEST_CASE("a message needs both languages, with the same placeholders") {
    CHECK_THROWS(Message("No rule", ""));
    CHECK_THROWS(Message("{0} has no rule", "Aucune règle"));
    CHECK(Wording(Language::french)(Message("{0} and {1}", "{1} après {0}"), "{1}", 2) == "2 après {1}");
}

TEST_CASE("no sentence of the catalogue is left in English") {
    std::size_t count = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(CFGLS_SOURCE_DIR "/server")) {
        if (entry.path().filename() != "messages.hpp") {
            continue;
        }
        std::ifstream file(entry.path());
        std::string both;
        for (std::string line; std::getline(file, line);) {
            std::istringstream code(line.starts_with("//") ? "" : line);
            for (std::string part; std::getline(code, part, '"') && !code.eof();) {
                code.unget() >> std::quoted(part);
                both += part;
            }
            if (line.ends_with("};")) {
                const std::string english = both.substr(0, both.size() / 2);
                const bool is_sentence = std::count(english.begin(), english.end(), ' ') >= 3;
                CHECK_FALSE((is_sentence && both == english + english));
                count += is_sentence ? 1 : 0;
                both.clear();
            }
        }
    }
    CHECK(count > 100);
}

TEST_CASE("an argument of a sentence is never read as markup") {
    const Page page{{},
                    {Paragraph{fill(Wording(), {"{0} and {1}", "{0} et {1}"}, {"\x01*a*<b>\\c$", verbatim("`|")})}}};
    CHECK(render(page, Format::markdown) == "\x01\\*a\\*\\<b\\>\\\\c\\$ and `` `| ``\n");
    CHECK(render(page, Format::latex_body).find(R"({*}a{*}\textless{}b\textgreater{}\textbackslash{}c\$)") !=
          std::string::npos);
}

TEST_CASE("two variables never look the same in LaTeX") {
    const auto latex_of = [](std::string_view text, cfg::Variable variable) {
        return Formulas(Snapshot(text).text()).variable(variable).spans()[0].latex;
    };
    CHECK(latex_of("A1 → a", 0) == "A_{1}");
    CHECK(latex_of("A1 → a A_1\nA_1 → b", 0) != latex_of("A1 → a A_1\nA_1 → b", 1));
}

TEST_CASE("paths and URIs") {
    CHECK(path_of_uri("file:///td%204/%C3%A9%.cfg") == "/td 4/é%.cfg");
    CHECK(path_of_uri("file:///c%3A/td.cfg") == "c:/td.cfg");
    CHECK(path_of_uri("untitled:1").empty());
    CHECK(uri_of_path("/td 4/é#.cfg") == "file:///td%204/%C3%A9%23.cfg");
}

} // namespace cfgls::test
