#include "grammar_core/notation/cfg/symbols/general_rules.hpp"

namespace cfg {

GeneralGrammar general_grammar(const Reading& reading, std::vector<std::uint32_t>* alternatives) {
    GeneralGrammar grammar = without_rules(reading.grammar);
    for (const std::uint32_t index : indices(reading.alternatives)) {
        const WrittenAlternative& written = reading.alternatives[index];
        if (written.is_broken) {
            continue;
        }
        grammar.rules.push_back({reading.symbols_of(reading.rules[written.written_rule].head_symbols),
                                 reading.symbols_of(written.symbols)});
        if (alternatives != nullptr) {
            alternatives->push_back(index);
        }
    }
    return grammar;
}

} // namespace cfg
