#include "protocol/types.hpp"

#include <algorithm>

namespace lsp {
namespace {

std::uint32_t read_index(const Json& json, const char* name) {
    const Json& value = json.at(name);
    if (!value.is_number() || value < 0) {
        throw Error(ErrorCode::invalid_params, std::string(name) + " must be a number from 0 up.");
    }
    // Some clients write the largest number that they have for "the end of the line".
    return static_cast<std::uint32_t>(std::min(value.get<double>(), double{std::numeric_limits<std::int32_t>::max()}));
}

std::uint32_t utf16_units(char byte) {
    if (is_continuation_byte(byte)) {
        return 0;
    }
    return static_cast<unsigned char>(byte) >= 0xF0 ? 2 : 1;
}

} // namespace

void to_json(Json& json, const Position& position) {
    json["line"] = position.line;
    json["character"] = position.character;
}

void to_json(Json& json, const Range& range) {
    json["start"] = range.start;
    json["end"] = range.end;
}

void from_json(const Json& json, Position& position) {
    position = {read_index(json, "line"), read_index(json, "character")};
}

void from_json(const Json& json, Range& range) {
    range = {json.at("start").get<Position>(), json.at("end").get<Position>()};
}

std::uint32_t code_units(std::string_view text, PositionEncoding encoding) {
    if (encoding == PositionEncoding::utf8) {
        return static_cast<std::uint32_t>(text.size());
    }
    std::uint32_t units = 0;
    for (const char byte : text) {
        units += utf16_units(byte);
    }
    return units;
}

std::uint32_t byte_offset(std::string_view line, std::uint32_t character, PositionEncoding encoding) {
    std::uint32_t offset = 0;
    for (std::uint32_t units = 0; offset < line.size(); ++offset) {
        units += encoding == PositionEncoding::utf8 ? 1 : utf16_units(line[offset]);
        if (units > character) {
            break;
        }
    }
    while (offset > 0 && offset < line.size() && is_continuation_byte(line[offset])) {
        --offset;
    }
    return offset;
}

const Json& field(const Json& json, std::string_view path) {
    static const Json missing;
    const Json* value = &json;
    while (!path.empty()) {
        const std::size_t end = std::min(path.find('/', 1), path.size());
        const std::string key(path.substr(1, end - 1));
        const auto child = value->is_array() && key == "0" ? value->begin() : value->find(key);
        if (child == value->end()) {
            return missing;
        }
        value = &*child;
        path.remove_prefix(end);
    }
    return *value;
}

ClientCapabilities read_capabilities(const Json& capabilities) {
    const auto has = [&](std::string_view path) { return field(capabilities, path) == true; };
    const auto lists = [&](std::string_view path, const Json& item) {
        const Json& list = field(capabilities, path);
        return list.is_array() && std::find(list.begin(), list.end(), item) != list.end();
    };
    return {
        .encoding = lists("/general/positionEncodings", "utf-8") ? PositionEncoding::utf8 : PositionEncoding::utf16,
        .apply_edit = has("/workspace/applyEdit"),
        .versioned_edits = has("/workspace/workspaceEdit/documentChanges"),
        .configuration = has("/workspace/configuration"),
        .registers_configuration = has("/workspace/didChangeConfiguration/dynamicRegistration"),
        .registers_watchers = has("/workspace/didChangeWatchedFiles/dynamicRegistration"),
        .shows_progress = has("/window/workDoneProgress"),
        .related_information = has("/textDocument/publishDiagnostics/relatedInformation"),
        .unnecessary_tag = lists("/textDocument/publishDiagnostics/tagSupport/valueSet", 1),
        .diagnostic_data = has("/textDocument/publishDiagnostics/dataSupport"),
        .action_literals = field(capabilities, "/textDocument/codeAction/codeActionLiteralSupport").is_object(),
        .preferred_actions = has("/textDocument/codeAction/isPreferredSupport"),
        .disabled_actions = has("/textDocument/codeAction/disabledSupport"),
        .resolves_action_edits = has("/textDocument/codeAction/dataSupport") &&
                                 lists("/textDocument/codeAction/resolveSupport/properties", "edit"),
        .markdown_hover = lists("/textDocument/hover/contentFormat", "markdown"),
        .hierarchical_symbols = has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
        .prepare_rename = has("/textDocument/rename/prepareSupport"),
        .refreshes_code_lenses = has("/workspace/codeLens/refreshSupport"),
        .refreshes_inlay_hints = has("/workspace/inlayHint/refreshSupport"),
    };
}

} // namespace lsp
