// An INI file shares the suffix `.cfg`: it has sections, or settings whose keys are no variables.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/unicode.hpp"

namespace cfg {

void weigh_settings_file(const Source& source, Dialect& dialect) {
    std::size_t sections = 0;
    std::size_t settings = 0;
    std::size_t others = 0;
    Clues clues;
    for (const std::uint32_t number : source.lines()) {
        const Line& line = source.line(number);
        if (line.tokens.empty() || line.text[line.tokens.front().begin] == ';') {
            continue;
        }
        const std::string_view text = line.content();
        const std::string_view key = trim(text.substr(0, text.find('=')));
        if (line.arrow == 1 && line.has_arrow() && !line.arrow_is_colon() && key.size() == text.size() &&
            (sections == 0 || line.tokens.front().begin == 0)) {
            return;
        }
        if (text.starts_with('[') && text.ends_with(']') && text.size() > 2 && line.tokens.front().begin == 0) {
            ++sections;
            clues.add(range_on(number, 0, line.comment));
        } else if (key.size() < text.size() && is_plain_name(key) && !is_letter_name(key) &&
                   text.find('|') == std::string_view::npos && !text.ends_with(';')) {
            ++settings;
            clues.add(range_on(number, 0, line.comment));
        } else if (sections == 0) {
            ++others;
        }
    }
    if (others == 0 && (sections > 0 || settings > 1)) {
        dialect.is_grammar.take(false, clues);
    }
}

} // namespace cfg
