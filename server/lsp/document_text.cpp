#include "server/lsp/document_text.hpp"

#include "server/lsp/places.hpp"

namespace cfgls {
namespace {

std::size_t offset_in(std::string_view text, lsp::Position position, lsp::PositionEncoding encoding) {
    const auto end_of_line = [&](std::size_t from) { return std::min(text.find_first_of("\r\n", from), text.size()); };
    std::size_t begin = 0;
    for (std::uint32_t line = 0; line < position.line && begin < text.size(); ++line) {
        const std::size_t end = end_of_line(begin);
        begin = std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size());
    }
    return begin + lsp::byte_offset(text.substr(begin, end_of_line(begin) - begin), position.character, encoding);
}

} // namespace

DocumentText::DocumentText(std::string_view text) {
    if (is_past_file_limits(text)) {
        content_ = std::string(text);
    } else {
        content_ = cfg::Source(text);
    }
}

void DocumentText::replace(const lsp::Range& range, std::string_view text, lsp::PositionEncoding encoding) {
    auto* lexed = std::get_if<cfg::Source>(&content_);
    if (lexed != nullptr && lexed->size() + text.size() <= max_file_size &&
        lexed->lines().size() + text.size() <= max_file_lines) {
        lexed->replace(Places(*lexed, encoding).decode(range), text);
        return;
    }
    std::string bytes = lexed != nullptr ? lexed->text() : std::move(std::get<std::string>(content_));
    const std::size_t start = offset_in(bytes, range.start, encoding);
    const std::size_t end = offset_in(bytes, range.end, encoding);
    *this = DocumentText(bytes.replace(std::min(start, end), std::max(start, end) - std::min(start, end), text));
}

} // namespace cfgls
