// An INI file shares the suffix `.cfg`: it has sections, or settings whose keys are no variables.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {

namespace {

/// In `call = "f" args` and `args = "x"`, the keys are variables.
bool keys_are_used(const Source& source) {
    NameTable keys;
    NameTable in_values;
    for (const std::uint32_t number : source.lines()) {
        const Line& line = source.line(number);
        const std::size_t sign = line.tokens.empty() ? std::string_view::npos : line.content().find('=');
        if (sign == std::string_view::npos) {
            continue;
        }
        keys.add(trim(line.content().substr(0, sign)));
        for (std::string_view rest = line.content().substr(sign); !rest.empty();) {
            const std::size_t quoted = is_opening_quote(code_point_at(rest, 0).value) ? quoted_size(rest) : 0;
            in_values.add(rest.substr(0, name_size(rest)));
            rest.remove_prefix(std::max({quoted, name_size(rest), std::size_t{1}}));
        }
    }
    const auto used =
        std::count_if(keys.begin(), keys.end(), [&](const std::string& key) { return in_values.contains(key); });
    return used > 0 && 2 * static_cast<std::size_t>(used) + 1 >= keys.size();
}

} // namespace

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
        if ((text.starts_with('[') && text.find('>') != std::string_view::npos) ||
            text.substr(skip_spaces(text, name_size(text))).starts_with("=> ")) {
            return; // `[S] > [a]`, `S => a`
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
    if (others == 0 && (sections > 0 || (settings > 1 && !keys_are_used(source))) && !dialect.arrow.is_pinned()) {
        dialect.is_grammar.take(false, clues);
    }
}

} // namespace cfg
