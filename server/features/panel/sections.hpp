// The sections of the editor's panel. Each is asked for by itself, and only while it is open.
#pragma once

#include "server/features/panel/view.hpp"
#include "server/features/searches.hpp"

namespace cfgls::panel {

struct Question {
    const Snapshot& snapshot;
    const Findings& findings;
    bool is_searching;
    const Settings& settings;
    /// The word to parse, or the id of a choice. An unknown id stands for the first choice.
    std::string input;
    cfg::Budget& budget;

    Wording say() const { return Wording(settings.language); }
};

struct Section {
    std::string_view name;
    View (*show)(const Question&);
    /// What its budget should allow.
    double seconds;
    bool takes_any_type = false;
};

/// Null for an unknown name.
const Section* find_section(std::string_view name);

/// Why no section can be shown, if so.
std::optional<std::string> obstacle(const Snapshot& snapshot, const Wording& say);

/// There must be no obstacle. May throw Refusal or cfg::Exhausted.
View show(const Section& section, const Question& question);

// facts.cpp
View classes(const Question& question);
View sets(const Question& question);
View ll1_table(const Question& question);
View first_words(const Question& question);
// trees.cpp
View ambiguity(const Question& question);
View parse(const Question& question);
// automata.cpp
View automaton(const Question& question);

/// For a section with a menu: shows the offer that the question chooses. If that fails, the menu is still shown.
struct Offer {
    Choice choice;
    std::function<void(View&)> show;
};
View show_chosen(const std::vector<Offer>& offers, const Question& question);

} // namespace cfgls::panel
