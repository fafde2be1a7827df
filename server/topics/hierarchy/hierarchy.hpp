// A file's place in the Chomsky hierarchy, and the rules that decide it.
#pragma once

#include "grammar_core/hierarchy/general_grammar.hpp"
#include "grammar_core/notation/cfg/symbols/general_rules.hpp"
#include "server/document/snapshot.hpp"
#include "server/render/page.hpp"

namespace cfgls {

struct Hierarchy {
    explicit Hierarchy(const cfg::Reading& reading)
        : grammar(cfg::general_grammar(reading, &alternatives)), classes(cfg::classify(grammar)) {}

    /// For each rule, its index in `Reading::alternatives`.
    std::vector<std::uint32_t> alternatives;
    cfg::GeneralGrammar grammar;
    cfg::Classification classes;
};

/// From 0 (unrestricted) to 3 (regular).
int chomsky_type(const Snapshot& snapshot);

/// "context-free (type 2)"
std::string type_name(int chomsky_type, const Wording& say);

/// Which rule keeps the grammar out of the next type. Empty for type 3.
Text explain_type(const Snapshot& snapshot, const Hierarchy& hierarchy, const Wording& say);

Page hierarchy_page(const Snapshot& snapshot, const Wording& say);

} // namespace cfgls
