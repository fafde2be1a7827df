#include "server/editing/formatting.hpp"

#include "grammar_core/edit/difference.hpp"
#include "grammar_core/edit/format.hpp"

namespace cfgls {

std::vector<cfg::Edit> edits_to_text(const Part& part, std::string text) {
    if (!part.is_whole_document()) {
        text.erase(text.find_last_not_of("\r\n") + 1);
    }
    return part.edits_in_host(cfg::edits_between(*part.source, text));
}

std::vector<cfg::Edit> formatting_edits(const Part& part) {
    if (!part.snapshot || part.snapshot->is_too_large()) {
        return {};
    }
    return edits_to_text(part, cfg::format(part.snapshot->reading()));
}

} // namespace cfgls
