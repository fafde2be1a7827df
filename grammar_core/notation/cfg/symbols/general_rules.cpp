#include "grammar_core/notation/cfg/symbols/general_rules.hpp"

namespace cfg {

GeneralGrammar general_grammar(const Reading& reading, std::vector<std::uint32_t>* alternatives) {
    GeneralGrammar grammar = without_rules(reading.grammar);
    std::multimap<std::uint32_t, RuleId> expansions;
    for (const RuleId rule : reading.has_expressions() ? reading.grammar.rules() : Indices()) {
        expansions.emplace(reading.alternative_of[rule], rule);
    }
    for (const std::uint32_t index : indices(reading.alternatives)) {
        const WrittenAlternative& written = reading.alternatives[index];
        if (written.is_expression) {
            for (auto [at, end] = expansions.equal_range(index); at != end; ++at) {
                grammar.rules.push_back({{Symbol::variable(reading.grammar.head(at->second))},
                                         concat(reading.grammar.body(at->second), BodyView())});
            }
        } else if (!written.is_broken) {
            grammar.rules.push_back({reading.symbols_of(reading.rules[written.written_rule].head_symbols),
                                     reading.symbols_of(written.symbols)});
        }
        if (alternatives != nullptr) {
            alternatives->resize(grammar.rules.size(), index);
        }
    }
    return grammar;
}

} // namespace cfg
