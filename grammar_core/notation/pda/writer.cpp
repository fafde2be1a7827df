#include "grammar_core/notation/pda/notation.hpp"
#include "grammar_core/notation/pda/tokens.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

std::string pushdown_name(const std::string& name) {
    const std::vector<PushdownToken> tokens = pushdown_tokens("= " + name);
    const bool reads_back = tokens.size() == 3 && tokens[1].kind == PushdownToken::Kind::name && tokens[1].text == name;
    // A backslash could make the whole line LaTeX.
    return reads_back && !is_epsilon_name(name) && name != "∅" && name.find_first_of("\\&$") == std::string::npos
               ? name
               : quote(name);
}

/// One letter, then digits: such names can be glued and read apart again.
bool is_letter_with_digits(const std::string& name) {
    const CodePoint first = code_point_at(name, 0);
    return is_letter(first.value) && name.find_first_not_of("0123456789", first.bytes) == std::string::npos &&
           pushdown_name(name) == name;
}

template <typename Keep> std::string set_line(std::string_view label, const NameTable& names, const Keep& keep) {
    std::string members;
    for (const std::uint32_t index : indices(names)) {
        if (keep(index)) {
            members.append(members.empty() ? "" : ", ").append(pushdown_name(names[index]));
        }
    }
    return std::string(label) + " = {" + members + "}\n";
}

} // namespace

PushdownWriter::PushdownWriter(const Pushdown& automaton)
    : automaton_(automaton), glues_symbols_(std::all_of(automaton.stack_symbols.begin(), automaton.stack_symbols.end(),
                                                        is_letter_with_digits)) {}

std::string PushdownWriter::letter(Terminal letter) const {
    return letter == none ? "ε" : pushdown_name(automaton_.letters[letter]);
}

std::string PushdownWriter::stack(std::span<const StackSymbol> symbols) const {
    std::string glued;
    std::string spaced;
    for (const StackSymbol symbol : symbols) {
        const std::string& name = automaton_.stack_symbols[symbol];
        glued += name;
        spaced.append(spaced.empty() ? "" : " ").append(glues_symbols_ ? name : pushdown_name(name));
    }
    if (symbols.empty()) {
        return "ε";
    }
    return glues_symbols_ && !is_epsilon_name(glued) ? glued : spaced;
}

std::string PushdownWriter::source(const Move& move) const {
    return "δ(" + automaton_.states[move.from] + ", " + letter(move.letter) + ", " + stack({&move.pop, 1}) + ")";
}

std::string PushdownWriter::target(const Move& move) const {
    return "(" + automaton_.states[move.to] + ", " + stack(move.push) + ")";
}

std::string PushdownWriter::move(const Move& move) const { return source(move) + " ∋ " + target(move); }

std::string PushdownWriter::text() const {
    const auto all = [](std::uint32_t) { return true; };
    const bool by_state = automaton_.acceptance == Acceptance::final_state;
    std::string text = set_line("Q", automaton_.states, all) + set_line("Σ", automaton_.letters, all) +
                       set_line("Γ", automaton_.stack_symbols, all);
    if (by_state) {
        text += set_line("F", automaton_.states, [&](State state) { return automaton_.is_final[state]; });
    }
    text += "start = " + automaton_.states[automaton_.initial] + "\nbottom = " + stack({&automaton_.bottom, 1}) +
            "\naccept = " + (by_state ? "final state" : "empty stack") + "\n\n";
    NameTable sources;
    std::vector<std::string> targets;
    for (const Move& move : automaton_.moves) {
        const std::uint32_t line = sources.add(source(move));
        targets.resize(sources.size());
        targets[line].append(targets[line].empty() ? "" : ", ").append(target(move));
    }
    for (const std::uint32_t line : indices(targets)) {
        text += sources[line] + " = {" + targets[line] + "}\n";
    }
    return text;
}

} // namespace cfg
