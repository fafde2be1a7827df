#include "server/editing/hover.hpp"

#include "grammar_core/parsing/words.hpp"
#include "server/diagnostics/diagnose.hpp"
#include "server/diagnostics/messages.hpp"
#include "server/document/cursor.hpp"
#include "server/editing/messages.hpp"
#include "server/render/messages.hpp"
#include "server/topics/analysis/messages.hpp"

namespace cfgls {
namespace {

constexpr std::size_t most_members_in_hover = 30;

void describe_variable(const Snapshot& snapshot, cfg::Variable variable, const Wording& say, std::vector<Text>& lines) {
    const GrammarText& text = snapshot.text();
    const Text name = verbatim(text.variable(variable));
    if (!snapshot.is_context_free()) {
        lines.push_back(fill(say, msg::is_variable, {name}));
        return;
    }
    if (!snapshot.reading().is_defined(variable)) {
        lines.push_back(fill(say, msg::undefined_variable, {name}));
        return;
    }
    const cfg::FirstFollow& sets = snapshot.sets();
    const Text subject = variable == snapshot.grammar().start() ? fill(say, msg::the_start, {name})
                                                                : fill(say, msg::the_variable, {name});
    const cfg::Helper* helper = snapshot.reading().helper(variable);
    if (helper != nullptr) {
        constexpr std::array meanings = {msg::is_choice, msg::is_choice, msg::is_option,
                                         msg::is_star,   msg::is_plus,   msg::is_star};
        lines.push_back(fill(say, meanings.at(static_cast<std::size_t>(helper->kind)), {name}));
    } else {
        lines.push_back(
            fill(say, sets.nullable().contains(variable) ? msg::is_nullable : msg::is_not_nullable, {subject}));
    }
    lines.push_back(
        fill(say, msg::labelled, {say(msg::first), verbatim(text.set(sets.first(variable), most_members_in_hover))}));
    lines.push_back(
        fill(say, msg::labelled, {say(msg::follow), verbatim(text.set(sets.follow(variable), most_members_in_hover))}));
    if (const Text words = sample_words(snapshot, variable); !words.empty()) {
        lines.push_back(fill(say, msg::labelled, {say(msg::shortest_words), words}));
    }
    if (helper == nullptr && !snapshot.useful().contains(variable)) {
        lines.emplace_back(explain_uselessness(snapshot, variable, say));
    }
}

Text describe_alternative(const Snapshot& snapshot, cfg::RuleId rule, const Wording& say) {
    const cfg::TerminalSet lookaheads = cfg::lookaheads(snapshot.grammar(), snapshot.sets(), rule);
    const GrammarText& text = snapshot.text();
    return fill(say, lookaheads.empty() ? msg::never_selected : msg::selected_by,
                {verbatim(text.rule(rule)), verbatim(text.set(lookaheads, most_members_in_hover))});
}

} // namespace

Text sample_words(const Snapshot& snapshot, cfg::Variable variable) {
    constexpr std::size_t most_words = 6;
    constexpr std::size_t most_bytes = 70;
    // Counted in steps, so that the answer is the same each time. They take a few milliseconds.
    cfg::Budget budget({.steps = 300'000 + 4 * snapshot.grammar().size()});
    std::vector<Text> words;
    bool is_all = false;
    try {
        cfg::WordEnumerator enumerator(snapshot.grammar(), variable, budget);
        std::size_t bytes = 0;
        bool is_cut = false;
        while (!is_cut && enumerator.next_length() <= most_bytes) {
            const std::size_t found = enumerator.advance(most_words + 1);
            for (std::size_t index = 0; index < found && !is_cut; ++index) {
                is_cut = words.size() == most_words || bytes > most_bytes;
                if (!is_cut) {
                    words.push_back(verbatim(shorten(snapshot.text().word(enumerator.word(index)), 2 * most_bytes)));
                    bytes += words.back().plain().size();
                }
            }
        }
        is_all = !is_cut && enumerator.next_length() == cfg::no_length;
    } catch (const cfg::Exhausted&) {
        is_all = false;
    }
    return join(words, ", ") + (is_all || words.empty() ? "" : ", …");
}

std::optional<Hover> hover_at(const Snapshot& snapshot, const Findings&, cfg::Position position, const Wording& say) {
    const std::optional<cfg::Occurrence> symbol = symbol_at(snapshot.reading(), position);
    const cfg::WrittenAlternative* alternative =
        snapshot.is_context_free() ? alternative_at(snapshot.reading(), position) : nullptr;
    // On `)` in `(a b)*`, the innermost operator is the one meant.
    const bool is_on_symbol = symbol && symbol->range.end != position;
    for (const cfg::Helper& helper :
         is_on_symbol || !snapshot.is_context_free() ? std::span<const cfg::Helper>() : snapshot.reading().helpers) {
        if (helper.kind != cfg::Helper::Kind::more && helper.range.touches(position) && helper.range.end != position) {
            Hover hover{helper.range};
            describe_variable(snapshot, helper.variable, say, hover.paragraphs);
            return hover;
        }
    }
    if (!symbol && alternative == nullptr) {
        return claim_hover(snapshot, position, say);
    }
    Hover hover{symbol ? symbol->range : alternative->range};
    if (symbol && symbol->symbol.is_variable()) {
        describe_variable(snapshot, symbol->symbol.index(), say, hover.paragraphs);
    } else if (symbol) {
        hover.paragraphs.push_back(
            fill(say, msg::is_terminal, {verbatim(snapshot.text().member(symbol->symbol.index()))}));
    }
    if (alternative != nullptr) {
        hover.paragraphs.push_back(describe_alternative(snapshot, alternative->rule, say));
    }
    return hover;
}

} // namespace cfgls
