// The LSP structures that several messages share.
#pragma once

#include "protocol/json_rpc.hpp"

namespace lsp {

enum class PositionEncoding : std::uint8_t { utf16, utf8 };

struct Position {
    std::uint32_t line = 0;
    std::uint32_t character = 0;
};

struct Range {
    Position start;
    Position end;
};

void to_json(Json& json, const Position& position);
void to_json(Json& json, const Range& range);
/// Both throw Error(invalid_params) for anything but numbers from 0 up.
void from_json(const Json& json, Position& position);
void from_json(const Json& json, Range& range);

/// The number of code units in a UTF-8 text.
std::uint32_t code_units(std::string_view text, PositionEncoding encoding);
/// The offset in bytes of a character position. One past the end gives the end; one inside a character, its start.
std::uint32_t byte_offset(std::string_view line, std::uint32_t character, PositionEncoding encoding);

/// What a client has said that it understands. Everything is off until it says so.
struct ClientCapabilities {
    PositionEncoding encoding = PositionEncoding::utf16;
    bool apply_edit = false;
    bool versioned_edits = false;
    bool configuration = false;
    bool registers_configuration = false;
    bool registers_watchers = false;
    bool shows_progress = false;
    bool related_information = false;
    bool unnecessary_tag = false;
    bool diagnostic_data = false;
    bool action_literals = false;
    bool preferred_actions = false;
    bool disabled_actions = false;
    bool resolves_action_edits = false;
    bool markdown_hover = false;
    bool hierarchical_symbols = false;
    bool prepare_rename = false;
    bool refreshes_code_lenses = false;
    bool refreshes_inlay_hints = false;
};

ClientCapabilities read_capabilities(const Json& capabilities);

/// The value at a path such as "/workspace/applyEdit" or "/arguments/0", or null if anything on the way is missing.
const Json& field(const Json& json, std::string_view path);

} // namespace lsp
