// What a section of the editor's panel is asked. Each is asked by itself, and only while it is open.
#pragma once

#include "grammar_core/decide/ambiguity/ambiguity.hpp"
#include "server/document/snapshot.hpp"
#include "server/render/view.hpp"

#include <functional>

namespace cfgls {

struct PanelQuestion {
    const Snapshot& snapshot;
    /// What the background search has found.
    const std::optional<cfg::AmbiguityVerdict>& ambiguity;
    bool is_searching;
    Wording say;
    /// The word to parse, or the id of a choice. An unknown id stands for the first choice.
    std::string input;
    cfg::Budget& budget;
};

struct MenuItem {
    panel::Choice choice;
    std::function<void(panel::View&)> show;
};

/// For a section with a menu: shows the item that the question chooses. If that fails, the menu is still shown.
panel::View show_chosen(const std::vector<MenuItem>& offers, const PanelQuestion& question);

panel::Cell text_cell(std::string text);
/// It links to the variable's first rule.
panel::Cell variable_cell(const Snapshot& snapshot, cfg::Variable variable);

} // namespace cfgls
