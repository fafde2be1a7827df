#include "server/lsp/places.hpp"

namespace cfgls {

lsp::Position Places::encode_in_host(cfg::Position position) const {
    position = host_.clamp(position);
    if (position.line != last_.line) {
        last_ = {position.line, 0};
        last_character_ = 0;
    }
    const auto [first, last] = std::minmax(position.column, last_.column);
    const std::uint32_t units =
        lsp::code_units(std::string_view(host_.line(position.line).text).substr(first, last - first), encoding_);
    last_character_ = position < last_ ? last_character_ - units : last_character_ + units;
    last_ = position;
    return {position.line, last_character_};
}

lsp::Range Places::encode(cfg::Range range) const {
    range = part_ != nullptr ? part_->to_host(range) : range;
    return {encode_in_host(range.begin), encode_in_host(range.end)};
}

Json Places::encode(const std::vector<cfg::Edit>& edits) const {
    Json json = Json::array();
    for (const cfg::Edit& edit : part_ != nullptr ? part_->edits_in_host(edits) : edits) {
        const lsp::Range range{encode_in_host(edit.range.begin), encode_in_host(edit.range.end)};
        json.push_back({{"range", range}, {"newText", edit.text}});
    }
    return json;
}

cfg::Position Places::decode(lsp::Position position) const {
    const cfg::Position in_host = position.line > host_.lines().back()
                                      ? host_.all().end
                                      : cfg::Position{position.line, lsp::byte_offset(host_.line(position.line).text,
                                                                                      position.character, encoding_)};
    return part_ != nullptr ? part_->from_host(in_host) : in_host;
}

cfg::Range Places::decode(const lsp::Range& range) const {
    const cfg::Position start = decode(range.start);
    const cfg::Position end = decode(range.end);
    return {std::min(start, end), std::max(start, end)};
}

Json diagnostic_json(const Diagnostic& diagnostic, const Places& places, const std::string& uri,
                     const lsp::ClientCapabilities& client) {
    Json json;
    json["range"] = places.encode(diagnostic.range);
    json["severity"] = static_cast<int>(diagnostic.severity);
    json["code"] = info(diagnostic.code).name;
    json["source"] = "cfgls";
    json["message"] = diagnostic.message;
    if (client.unnecessary_tag && info(diagnostic.code).is_unnecessary) {
        json["tags"] = Json::array({1});
    }
    for (const Related& related :
         client.related_information ? std::span(diagnostic.related) : std::span<const Related>()) {
        Json& entry = json["relatedInformation"].emplace_back();
        entry["location"]["uri"] = uri;
        entry["location"]["range"] = places.encode(related.range);
        entry["message"] = related.message;
    }
    if (client.diagnostic_data && diagnostic.word) {
        json["data"]["word"] = *diagnostic.word;
    }
    return json;
}

} // namespace cfgls
