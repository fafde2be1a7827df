#include "server/topics/parsers/parsers.hpp"

#include "server/render/refusal.hpp"
#include "server/topics/parsers/messages.hpp"
#include "server/topics/parsers/parser_plan.hpp"

namespace cfgls {
namespace {

std::string name_conflicts(const Snapshot& snapshot, const Wording& say) {
    constexpr std::size_t most_cells = 20;
    std::string text = say(msg::parser_needs_ll1) + "\n";
    std::size_t cells = 0;
    for (const cfg::Ll1Conflict& conflict : snapshot.conflicts()) {
        for (const cfg::Terminal terminal : sorted_by_name(snapshot.grammar(), conflict.lookaheads)) {
            if (++cells > most_cells) {
                continue;
            }
            std::vector<std::string> rules;
            for (const cfg::Selection& chosen :
                 cfg::ll1_cell(snapshot.grammar(), snapshot.sets(), conflict.variable, terminal)) {
                rules.push_back(snapshot.text().rule(chosen.rule));
            }
            text +=
                "  " + say(msg::parser_conflict, snapshot.text().lookahead(terminal, say), say.any_of(rules)) + "\n";
        }
    }
    return text + (cells > most_cells ? "  " + say(msg::parser_more_conflicts, cells - most_cells) + "\n" : "") +
           say(msg::parser_try_ll1);
}

} // namespace

std::string generate_parser(const Snapshot& snapshot, ParserLanguage language, const Wording& say) {
    if (!snapshot.conflicts().empty()) {
        throw Refusal(name_conflicts(snapshot, say));
    }
    const ParserPlan plan(snapshot.grammar(), snapshot.sets());
    return language == ParserLanguage::ocaml ? ocaml_parser(plan, say) : python_parser(plan, say);
}

} // namespace cfgls
