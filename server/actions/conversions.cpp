#include "server/actions/conversions.hpp"

#include "grammar_core/edit/difference.hpp"

namespace cfgls {

Action grammar_action(std::string title, const Wording& say, GrammarChange change) {
    return {std::move(title), [say, change = std::move(change)](const Snapshot& snapshot, cfg::Budget& budget) {
                return cfg::edits_between(snapshot.source(), convert(snapshot, change, {}, budget, say).source.text());
            }};
}

Action conversion_fix(cfg::Transformation transformation, const Wording& say) {
    return grammar_action(say(conversion(transformation).title), say, std::bind_front(cfg::transform, transformation));
}

} // namespace cfgls
