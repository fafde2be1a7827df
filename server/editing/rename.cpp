#include "server/editing/rename.hpp"

#include "grammar_core/edit/difference.hpp"
#include "grammar_core/edit/rename.hpp"
#include "server/document/cursor.hpp"
#include "server/editing/messages.hpp"
#include "server/render/refusal.hpp"

namespace cfgls {

cfg::Occurrence renamed_at(const Snapshot& snapshot, cfg::Position position, const Wording& say) {
    const cfg::Reading& reading = snapshot.reading();
    std::optional<cfg::Occurrence> symbol = symbol_at(reading, position);
    if (symbol && symbol->symbol.is_terminal() && symbol->range.begin == position && position.column > 0) {
        // In aS|b the cursor is as much on S as on b.
        const std::optional<cfg::Occurrence> before = symbol_at(reading, {position.line, position.column - 1});
        symbol = before && before->range.end == position && before->symbol.is_variable() ? before : symbol;
    }
    if (!symbol) {
        throw Refusal(say(msg::nothing_to_rename));
    }
    if (!reading.problems.empty()) {
        throw Refusal(say(msg::rename_incomplete));
    }
    return *symbol;
}

std::vector<cfg::Edit> rename_edits(const Snapshot& snapshot, cfg::Position position, const std::string& name,
                                    const Wording& say) {
    const auto outcome = cfg::rename_symbol(snapshot.reading(), renamed_at(snapshot, position, say).symbol, name);
    if (const auto* refusal = std::get_if<cfg::RenameRefusal>(&outcome)) {
        constexpr std::array reasons = {msg::rename_incomplete, msg::rename_invalid, msg::rename_clash};
        throw Refusal(say(reasons.at(static_cast<std::size_t>(*refusal)), shorten(name, 60)));
    }
    return cfg::edits_between(snapshot.source(), std::get<std::string>(outcome));
}

} // namespace cfgls
