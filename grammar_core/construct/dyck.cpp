#include "grammar_core/construct/dyck.hpp"

namespace cfg {

Grammar dyck_grammar(std::uint32_t pairs, DyckLetters letters) {
    constexpr std::string_view brackets = "()[]{}";
    const bool is_numbered = letters == DyckLetters::numbered || pairs > brackets.size() / 2;
    GrammarBuilder builder;
    const Symbol sequence = Symbol::variable(builder.variable("S"));
    const Symbol pair = Symbol::variable(builder.variable("T"));
    builder.add_rule(sequence.index(), Body{sequence, pair});
    builder.add_rule(sequence.index(), {});
    for (std::size_t index = 0; index < pairs; ++index) {
        const std::string number = std::to_string(index + 1);
        const Terminal opening = builder.terminal(is_numbered ? "a" + number : std::string(1, brackets[2 * index]));
        const Terminal closing = builder.terminal(is_numbered ? "ā" + number : std::string(1, brackets[2 * index + 1]));
        builder.add_rule(pair.index(), Body{Symbol::terminal(opening), sequence, Symbol::terminal(closing)});
    }
    return std::move(builder).build(sequence.index());
}

} // namespace cfg
