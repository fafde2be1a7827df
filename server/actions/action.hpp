#pragma once

#include "grammar_core/model/budget.hpp"
#include "server/document/snapshot.hpp"

#include <functional>

namespace cfgls {

/// Something that the editor can offer. Listing it is cheap; only `edits` does the work.
struct Action {
    using Edits = std::function<std::vector<cfg::Edit>(const Snapshot&, cfg::Budget&)>;

    std::string title;
    /// Takes the snapshot for which the action was made. May throw Refusal or cfg::Exhausted.
    Edits edits;
    /// An LSP code action kind.
    std::string kind = "quickfix";
    bool is_preferred = false;
    /// Afterwards the user is told which LL(1) conflicts remain.
    bool reports_conflicts = false;
    /// It only writes down how the file is read already.
    bool keeps_reading = false;
};

inline Action fixed_edits(std::string title, std::vector<cfg::Edit> edits) {
    return {std::move(title), [edits = std::move(edits)](const Snapshot&, cfg::Budget&) { return edits; }};
}

inline Action preferred(Action action) {
    action.is_preferred = true;
    return action;
}

/// Writes a directive at the top of the file.
Action add_directive(std::string title, std::string directive);

} // namespace cfgls
