// The sections that draw parse trees: an ambiguous word, and the word that the user tries.
#include "grammar_core/text/unicode.hpp"
#include "server/features/panel/sections.hpp"
#include "server/features/questions/membership.hpp"
#include "server/features/solutions/ambiguity.hpp"
#include "server/render/messages/panel.hpp"
#include "server/render/messages/questions.hpp"
#include "server/render/tree_drawing.hpp"

#include <map>

namespace cfgls::panel {
namespace {

/// What a node does: its rule, then the places in the word where each symbol of the body starts and the last ends.
using NodeWork = std::vector<std::uint32_t>;

std::vector<NodeWork> work_of_nodes(const cfg::Grammar& grammar, const cfg::Tree& tree) {
    std::vector<NodeWork> work = {{tree.front()}};
    std::vector<std::size_t> open = {0};
    std::uint32_t position = 0;
    while (!open.empty()) {
        NodeWork& node = work[open.back()];
        const cfg::BodyView body = grammar.body(node.front());
        const std::size_t next = node.size() - 1;
        node.push_back(position);
        if (next == body.size()) {
            open.pop_back();
        } else if (body[next].is_terminal()) {
            ++position;
        } else {
            open.push_back(work.size());
            work.push_back({tree[work.size()]});
        }
    }
    return work;
}

/// The nodes of the tree whose work no node of the other does. A cycle repeats some work, so repeats are counted.
std::set<std::uint32_t> unmatched_nodes(const cfg::Grammar& grammar, const cfg::Tree& tree, const cfg::Tree& other) {
    std::map<NodeWork, int> available;
    for (const NodeWork& node : work_of_nodes(grammar, other)) {
        ++available[node];
    }
    std::set<std::uint32_t> unmatched;
    const std::vector<NodeWork> work = work_of_nodes(grammar, tree);
    for (const std::uint32_t index : cfg::indices(work)) {
        if (--available[work[index]] < 0) {
            unmatched.insert(index);
        }
    }
    return unmatched;
}

/// One tree, or two of the same word with their difference marked.
void add_trees(View& view, const cfg::Grammar& grammar, std::span<const cfg::Tree> trees, const Wording& say) {
    Trees drawn;
    for (const std::uint32_t index : cfg::indices(trees)) {
        const cfg::Tree& tree = trees[index];
        if (const std::size_t count = node_count(grammar, tree); count > max_drawn_nodes) {
            view.add_text(say(msg::tree_too_large, count, max_drawn_nodes));
            continue;
        }
        const std::set<std::uint32_t> marked = unmatched_nodes(grammar, tree, trees[trees.size() - 1 - index]);
        drawn.drawings.push_back(
            {tree_svg(grammar, tree, marked), tree_dot(grammar, tree), tree_forest(grammar, tree)});
    }
    view.add(std::move(drawn));
}

void add_witness(View& view, const Snapshot& snapshot, const cfg::Witness& witness, const Wording& say) {
    const std::vector<std::string> lines = explain_witness(snapshot.text(), witness, say);
    view.add_text(lines[0]);
    add_trees(view, snapshot.grammar(), witness.trees, say);
    view.add(List{{lines[1], lines[2]}});
    view.add_text(join(std::span(lines).subspan(3), " "));
}

} // namespace

View ambiguity(const Question& question) {
    const Snapshot& snapshot = question.snapshot;
    const Wording say = question.say();
    const std::optional<cfg::AmbiguityVerdict>& verdict = question.findings.ambiguity;
    View view;
    if (!verdict) {
        view.is_pending = question.is_searching;
        view.add_text(say(question.is_searching ? msg::panel_searching : msg::panel_search_is_off));
        return view;
    }
    if (verdict->witnesses.empty()) {
        view.add(ambiguity_page(snapshot, *verdict, say).blocks.front());
        return view;
    }
    constexpr std::size_t longest_title = 60;
    std::vector<Offer> offers;
    for (const cfg::Witness& witness : verdict->witnesses) {
        const std::size_t number = offers.size() + 1;
        const std::string word = shorten(snapshot.text().word(witness.word), longest_title);
        offers.push_back({{std::to_string(number), say(msg::panel_witness, number, verdict->witnesses.size(), word)},
                          [&](View& chosen) { add_witness(chosen, snapshot, witness, say); }});
    }
    return show_chosen(offers, question);
}

View parse(const Question& question) {
    View view;
    if (cfg::trim(question.input).empty()) {
        return view;
    }
    const Snapshot& snapshot = question.snapshot;
    const Wording say = question.say();
    const std::optional<cfg::GeneralGrammar> general = general_rules(snapshot.reading());
    const AnyGrammar rules = any_grammar(snapshot.grammar(), general);
    const Membership answer =
        WordChecker(rules).check(question.input, {.trees = 2, .count = true}, question.budget, say);
    view.add_text(membership_sentences(rules, answer, say));
    add_trees(view, snapshot.grammar(), answer.trees, say);

    const Formulas formulas(snapshot.text());
    List derivations;
    for (const cfg::Tree& tree : answer.trees) {
        derivations.items.push_back(formulas.leftmost_derivation(tree));
    }
    if (!answer.verdict.steps.empty()) {
        derivations = derivation_block(derivation_lines(rules, formulas, rules.start(), answer.verdict.steps));
    }
    view.add(std::move(derivations));
    return view;
}

} // namespace cfgls::panel
