#include "grammar_core/notation/cfg/syntax/titles.hpp"

#include "grammar_core/text/substrings.hpp"

namespace cfg {

std::vector<bool> find_titles(const Source& source, const Dialect& dialect) {
    std::vector<bool> is_title(source.lines().size(), false);
    std::vector<std::uint32_t> labelled;
    std::vector<std::string_view> labels;
    for (const std::uint32_t number : source.lines()) {
        const Line& line = source.line(number);
        if (!line.arrow_is_colon()) {
            continue;
        }
        const bool is_address = line.text.starts_with("http://") || line.text.starts_with("https://");
        is_title[number] = line.arrow > 1 || is_address;
        if (!is_address && *dialect.colon_marks_labels && line.starts_with(TokenKind::text) && line.arrow == 1 &&
            !is_letter_name(line.text_of(line.tokens[0]))) {
            labelled.push_back(number);
            labels.push_back(line.text_of(line.tokens[0]));
        }
    }
    if (labels.empty()) {
        return is_title;
    }
    std::vector<std::string_view> texts;
    for (const std::uint32_t number : source.lines()) {
        texts.push_back(source.line(number).text);
    }
    const std::vector<bool> is_elsewhere = occur_in_several(labels, texts);
    for (const std::uint32_t index : indices(labels)) {
        is_title[labelled[index]] = !is_elsewhere[index];
    }
    return is_title;
}

} // namespace cfg
