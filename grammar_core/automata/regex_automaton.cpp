// Thompson's construction. Each subexpression gets an entry and an exit, and the paths between them
// spell its words. Nothing inside it leads to its entry or leaves its exit, so ε-transitions can
// link the parts without making unwanted paths.
#include "grammar_core/automata/regex.hpp"

namespace cfg {

Nfa to_nfa(const Regex& regex, Budget& budget) {
    using Kind = Regex::Kind;
    struct Part {
        State entry = 0;
        State exit = 0;
    };
    NfaBuilder builder(budget);
    std::vector<Part> parts;
    const auto pop = [&] {
        const Part part = parts.back();
        parts.pop_back();
        return part;
    };
    for (const Regex::Node& node : regex.postfix) {
        if (node.kind == Kind::concatenation) {
            const Part right = pop();
            builder.add_epsilon(std::exchange(parts.back().exit, right.exit), right.entry);
            continue;
        }
        const Part whole{builder.add_state(), builder.add_state()};
        const auto enclose = [&](Part part) {
            builder.add_epsilon(whole.entry, part.entry);
            builder.add_epsilon(part.exit, whole.exit);
        };
        if (node.kind == Kind::empty_word || node.kind == Kind::optional || node.kind == Kind::star) {
            builder.add_epsilon(whole.entry, whole.exit);
        }
        switch (node.kind) {
        case Kind::terminal: builder.add(whole.entry, Symbol::terminal(node.terminal), whole.exit); break;
        case Kind::any_terminal:
            for (const Terminal terminal : indices(regex.terminals)) {
                builder.add(whole.entry, Symbol::terminal(terminal), whole.exit);
            }
            break;
        case Kind::alternation: enclose(pop()); [[fallthrough]];
        case Kind::optional: enclose(pop()); break;
        case Kind::star:
        case Kind::plus:
            builder.add_epsilon(parts.back().exit, parts.back().entry);
            enclose(pop());
            break;
        default: break;
        }
        parts.push_back(whole);
    }
    return builder.build(parts.back().entry, parts.back().exit);
}

} // namespace cfg
