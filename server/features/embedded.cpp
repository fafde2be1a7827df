#include "server/features/embedded.hpp"

#include "grammar_core/edit/format.hpp"
#include "grammar_core/text/unicode.hpp"

#include <optional>

namespace cfgls {
namespace {

/// Any block of code, since one in another language may quote a grammar's fences.
struct Fence {
    std::string closing;
    bool holds_grammar = false;
};

std::optional<Fence> markdown_fence(std::string_view line) {
    const std::size_t size =
        line.starts_with("```") || line.starts_with("~~~") ? std::min(line.find_first_not_of(line[0]), line.size()) : 0;
    const std::string_view info = cfg::trim(line.substr(size));
    if (size == 0 || (line[0] == '`' && info.find('`') != std::string_view::npos)) {
        return std::nullopt;
    }
    return Fence{std::string(line.substr(0, size)), cfg::to_lower(info.substr(0, info.find_first_of(" \t{"))) == "cfg"};
}

std::optional<Fence> latex_fence(std::string_view line) {
    for (const std::string name : {"cfg", "cfg*", "verbatim", "lstlisting", "comment"}) {
        if (line.starts_with("\\begin{" + name + "}") && line.find("\\end{" + name + "}") == std::string_view::npos) {
            return Fence{"\\end{" + name + "}", name.starts_with("cfg")};
        }
    }
    return std::nullopt;
}

bool closes(const Fence& fence, std::string_view line, Host host) {
    return line.starts_with(fence.closing) &&
           (host == Host::latex || line.find_first_not_of(line[0]) == std::string_view::npos);
}

} // namespace

Host host_of(std::string_view language_id, std::string_view path) {
    const std::string suffix = cfg::to_lower(path.substr(std::min(path.rfind('.'), path.size())));
    if (language_id == "cfg") {
        return Host::none;
    }
    if (language_id == "markdown" || suffix == ".md" || suffix == ".markdown") {
        return Host::markdown;
    }
    return language_id == "latex" || language_id == "tex" || suffix == ".tex" ? Host::latex : Host::none;
}

std::vector<EmbeddedGrammar> grammars_in(const cfg::Source& source, Host host) {
    std::vector<EmbeddedGrammar> grammars;
    if (host == Host::none) {
        grammars.push_back({0, source});
        return grammars;
    }
    std::optional<Fence> open;
    std::uint32_t first = 0;
    for (const std::uint32_t number : source.lines()) {
        const std::string_view line = cfg::trim(source.line(number).text);
        if (!open) {
            open = host == Host::markdown ? markdown_fence(line) : latex_fence(line);
            first = number + 1;
        } else if (closes(*open, line, host)) {
            if (open->holds_grammar && number > first) {
                grammars.push_back({first, cfg::Source(source.text_of({{first, 0}, {number - 1, cfg::none}}))});
            }
            open.reset();
        }
    }
    return grammars;
}

std::string formatted(const cfg::Reading& reading, Host host) {
    std::string text = cfg::format(reading);
    return host == Host::none ? text : text.erase(text.find_last_not_of("\r\n") + 1);
}

} // namespace cfgls
