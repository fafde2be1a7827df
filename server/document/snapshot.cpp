#include "server/document/snapshot.hpp"

#include "grammar_core/notation/cfg/symbols/general_rules.hpp"

#include <algorithm>

namespace cfgls {

bool is_past_file_limits(std::string_view text) {
    const auto has_too_many = [&](char ending) {
        return static_cast<std::size_t>(std::count(text.begin(), text.end(), ending)) >= max_file_lines;
    };
    return text.size() > max_file_size || (text.size() >= max_file_lines && (has_too_many('\n') || has_too_many('\r')));
}

const cfg::VariableSet& Snapshot::productive() const {
    return productive_.get([&] { return cfg::productive_variables(grammar()); });
}

const cfg::VariableSet& Snapshot::reachable() const {
    return reachable_.get([&] { return cfg::reachable_variables(grammar()); });
}

const cfg::VariableSet& Snapshot::useful() const {
    return useful_.get([&] { return cfg::useful_variables(grammar(), productive()); });
}

const cfg::FirstFollow& Snapshot::sets() const {
    return sets_.get([&] { return cfg::FirstFollow(grammar()); });
}

const std::vector<cfg::Ll1Conflict>& Snapshot::conflicts() const {
    return conflicts_.get([&] { return cfg::ll1_conflicts(grammar(), sets()); });
}

const cfg::GeneralGrammar* Snapshot::general() const {
    return reading_.has_several_symbol_head ? &general_.get([&] { return cfg::general_grammar(reading_); }) : nullptr;
}

const cfg::Style& Snapshot::style() const {
    return style_.get([&] { return cfg::style_of(reading_); });
}

const GrammarText& Snapshot::text() const {
    return text_.get([&] { return GrammarText(grammar(), style(), reading_.notation); });
}

} // namespace cfgls
