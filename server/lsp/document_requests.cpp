// The requests that describe a whole document.
#include "server/lsp/request.hpp"

#include "server/editing/annotations.hpp"
#include "server/editing/colours.hpp"
#include "server/editing/outline.hpp"
#include "server/topics/worked_solutions.hpp"

namespace cfgls {

Json document_symbols(const Request& request) {
    constexpr int class_kind = 5;
    Json symbols = Json::array();
    for (const OpenPart& part : request.parts) {
        const Places places = request.places(part);
        for (const OutlineEntry& entry : outline(*part.snapshot)) {
            Json& symbol = symbols.emplace_back();
            symbol["name"] = entry.name;
            symbol["kind"] = class_kind;
            if (request.client.hierarchical_symbols) {
                symbol["detail"] = entry.detail;
                symbol["selectionRange"] = places.encode(entry.head);
                symbol["range"] = places.encode(entry.range);
            } else {
                symbol["location"] = {{"uri", request.uri}, {"range", places.encode(entry.range)}};
            }
        }
    }
    return symbols;
}

Json folding_ranges(const Request& request) {
    Json ranges = Json::array();
    for (const OpenPart& part : request.parts) {
        for (const Fold& fold : folds(*part.snapshot)) {
            const cfg::Range lines = part.to_host({{fold.first_line, 0}, {fold.last_line, 0}});
            ranges.push_back({{"startLine", lines.begin.line}, {"endLine", lines.end.line}});
            if (fold.is_comment) {
                ranges.back()["kind"] = "comment";
            }
        }
    }
    return ranges;
}

Json semantic_tokens(const Request& request) {
    Json data = Json::array();
    lsp::Position previous;
    for (const OpenPart& part : request.parts) {
        const Places places = request.places(part);
        const cfg::Range wanted = request.params.contains("range")
                                      ? places.decode(request.params.at("range").get<lsp::Range>())
                                      : part.snapshot->source().all();
        for (const ColouredText& text : colours(part.snapshot->reading())) {
            if (text.range.end <= wanted.begin || wanted.end <= text.range.begin) {
                continue;
            }
            const auto [start, end] = places.encode(text.range);
            for (const std::uint32_t number :
                 {start.line - previous.line, start.character - (start.line == previous.line ? previous.character : 0),
                  end.character - start.character, static_cast<std::uint32_t>(text.colour),
                  (text.is_head ? 1U : 0U) | (text.alternates ? 2U : 0U)}) {
                data.push_back(number);
            }
            previous = start;
        }
    }
    return {{"data", std::move(data)}};
}

Json inlay_hints(const Request& request) {
    const auto range = request.params.at("range").get<lsp::Range>();
    Json hints = Json::array();
    for (const OpenPart& part : request.settings.inlay_hints ? std::span(request.parts) : std::span<const OpenPart>()) {
        const Places places = request.places(part);
        for (const Annotation& hint : set_hints(*part.snapshot, places.decode(range), request.say())) {
            hints.push_back({{"position", places.encode(hint.position)}, {"label", hint.text}, {"paddingLeft", true}});
        }
    }
    return hints;
}

Json code_lenses(const Request& request) {
    Json lenses = Json::array();
    for (const OpenPart& part : request.settings.code_lens ? std::span(request.parts) : std::span<const OpenPart>()) {
        if (const std::optional<Annotation> lens = summary_lens(*part.snapshot, *part.findings, request.say())) {
            const lsp::Position position = request.places(part).encode(lens->position);
            const Json command = {{"title", lens->text},
                                  {"command", request.lens_command},
                                  {"arguments", Json::array({request.uri, position})}};
            lenses.push_back({{"range", lsp::Range{position, position}}, {"command", command}});
        }
    }
    return lenses;
}

Json list_solutions(const Request& request) {
    Json list = Json::array();
    for (const WorkedSolution& solution : worked_solutions(*request.whole_grammar(true).snapshot, request.say())) {
        list.push_back({{"id", solution.exercise.id}, {"title", solution.exercise.title}});
    }
    return list;
}

Json write_solution(const Request& request) {
    constexpr double seconds = 10;
    const std::optional<Format> format = format_named(request.params.value("format", "text"));
    const Snapshot& snapshot = *request.whole_grammar(true).snapshot;
    for (const WorkedSolution& solution : worked_solutions(snapshot, request.say())) {
        if (format && request.params.at("id") == solution.exercise.id) {
            return {{"text", render(solution.write(snapshot, request.budget(seconds), request.say()), *format)}};
        }
    }
    throw lsp::Error(lsp::ErrorCode::invalid_params, "Unknown solution or format.");
}

} // namespace cfgls
