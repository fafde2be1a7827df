#include "server/actions/action.hpp"

#include "grammar_core/edit/rewrite.hpp"

namespace cfgls {

Action add_directive(std::string title, std::string directive) {
    return {std::move(title), [directive = std::move(directive)](const Snapshot& snapshot, cfg::Budget&) {
                return std::vector{cfg::directive_insertion(snapshot.reading(), directive)};
            }};
}

} // namespace cfgls
