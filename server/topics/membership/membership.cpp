#include "server/topics/membership/membership.hpp"

#include "grammar_core/model/terminal_set.hpp"
#include "grammar_core/text/quoting.hpp"
#include "server/question/typed_input.hpp"
#include "server/render/messages.hpp"
#include "server/render/tree_drawing.hpp"
#include "server/topics/membership/derivations.hpp"
#include "server/topics/membership/messages.hpp"
#include "server/topics/prestar/messages.hpp"

namespace cfgls {
namespace {

std::string expected_terminals(const cfg::Rejection& rejection, const cfg::NameTable& terminals, const Wording& say) {
    std::vector<std::string> names;
    for (const cfg::Terminal terminal : rejection.expected) {
        if (terminal != cfg::end_of_input) {
            names.push_back(cfg::quote(terminals[terminal]));
        }
    }
    std::sort(names.begin(), names.end());
    if (rejection.expected.back() == cfg::end_of_input) {
        names.push_back(say(msg::word_ends));
    }
    return say.any_of(names);
}

std::string count_sentence(const cfg::TreeCount& count, const Wording& say) {
    if (count.infinite) {
        return say(msg::has_endless_trees);
    }
    return count.decimal == "1" ? say(msg::has_one_tree) : say(msg::has_trees, count.decimal);
}

} // namespace

Membership WordChecker::check(std::string_view text, Wanted wanted, cfg::Budget& budget, const Wording& say) const {
    Membership answer{read_word(text, splitter_, budget, say)};
    if (rules_.general != nullptr) {
        answer.verdict = answer.typed.foreign() != nullptr
                             ? cfg::RewritingVerdict{false}
                             : find_derivation(rules_, rules_.start(), answer.typed.form(), budget);
        return answer;
    }
    try {
        cfg::BudgetShare share(budget, cfg::Budget::all_steps); // to get the memory back
        parse(answer, wanted, share);
    } catch (const cfg::Exhausted& exhausted) {
        if (!wanted.count || exhausted.resource() == cfg::Resource::cancelled) {
            throw;
        }
        if (answer.trees.empty()) {
            parse(answer, {}, budget);
        }
    }
    return answer;
}

void WordChecker::parse(Membership& answer, Wanted wanted, cfg::Budget& budget) const {
    using enum cfg::EarleyParser::Keep;
    const cfg::Parse result =
        parser_.parse(answer.typed.word(), budget, wanted.count || wanted.trees > 1 ? all_trees : one_tree);
    answer.verdict.derives = !result.rejection;
    answer.rejection = result.rejection;
    answer.trees = result.forest.trees(wanted.trees, budget);
    if (wanted.count) {
        answer.count = result.forest.count(budget);
    }
}

Text explain_rejection(const cfg::WordSplit& typed, const cfg::Rejection& rejection, const cfg::NameTable& terminals,
                       const Wording& say) {
    if (rejection.expected.empty()) {
        return say(msg::language_is_empty);
    }
    const std::string expected = expected_terminals(rejection, terminals, say);
    if (rejection.position == typed.pieces.size()) {
        return say(typed.pieces.empty() ? msg::fails_as_empty : msg::fails_at_end, expected);
    }
    constexpr std::size_t longest_name = 80;
    const std::string found = cfg::quote(shorten(typed.pieces[rejection.position].name, longest_name));
    return fill(say, rejection.position == 0 ? msg::fails_at_start : msg::fails_inside,
                {found, expected, pieces_formula(std::span(typed.pieces).first(rejection.position), terminals),
                 std::to_string(rejection.position + 1)});
}

Text membership_sentences(const AnyGrammar& rules, const Membership& answer, const Wording& say) {
    const Text word = pieces_formula(answer.typed.pieces, rules.grammar.terminal_names());
    if (!answer.verdict.derives) {
        return fill(say, msg::membership_unknown, {word}) + " " + explain_no_verdict(answer.verdict, say);
    }
    if (*answer.verdict.derives) {
        return fill(say, msg::is_member, {word}) + (answer.count ? " " + count_sentence(*answer.count, say) : "");
    }
    Text text = fill(say, msg::is_not_member, {word});
    if (const cfg::WordPiece* foreign = answer.typed.foreign()) {
        text += " " + fill(say, msg::foreign_terminal, {piece_formula(*foreign)});
    }
    if (answer.rejection) {
        text += " " + explain_rejection(answer.typed, *answer.rejection, rules.grammar.terminal_names(), say);
    }
    return text;
}

cfg::Derivation derivation_of(const AnyGrammar& rules, const Membership& answer) {
    return answer.trees.empty() ? answer.verdict.steps : cfg::leftmost_derivation(rules.grammar, answer.trees.front());
}

Page membership_page(const AnyGrammar& rules, const Formulas& formulas, const Membership& answer, const Wording& say) {
    const bool lacks_count = !answer.trees.empty() && !answer.count;
    Page page{
        {},
        {Paragraph{membership_sentences(rules, answer, say) + (lacks_count ? " " + say(msg::trees_not_counted) : "")}}};
    const auto add_derivation = [&](const cfg::Derivation& steps) {
        page.add(derivation_block(derivation_lines(rules, formulas, rules.start(), steps)));
    };
    if (!answer.verdict.steps.empty()) {
        add_derivation(answer.verdict.steps);
    }
    for (const std::uint32_t index : cfg::indices(answer.trees)) {
        const cfg::Tree& tree = answer.trees[index];
        if (answer.trees.size() > 1) {
            page.add(Heading{say(msg::tree_title, index + 1)});
        }
        add_tree(page, rules.grammar, tree, say);
        page.add(Paragraph{say(msg::leftmost_label)});
        add_derivation(cfg::leftmost_derivation(rules.grammar, tree));
        page.add(Paragraph{say(msg::rightmost_label)});
        add_derivation(cfg::rightmost_derivation(rules.grammar, tree));
    }
    return page;
}

} // namespace cfgls
