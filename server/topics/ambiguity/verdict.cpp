#include "server/topics/ambiguity/verdict.hpp"

#include "server/render/formulas.hpp"
#include "server/topics/ambiguity/messages.hpp"

namespace cfgls {
namespace {

constexpr std::size_t longest_shown_word = 400;

/// The sentences that follow the derivations.
std::vector<Text> witness_remarks(const GrammarText& text, const Formulas& formulas, const cfg::Witness& witness,
                                  const Wording& say) {
    std::vector<Text> remarks;
    const std::array bracketings = {text.bracketing(witness.trees[0]), text.bracketing(witness.trees[1])};
    if (bracketings[0] != bracketings[1] && bracketings[0].size() <= 2 * longest_shown_word) {
        remarks.push_back(fill(say, msg::two_bracketings, {verbatim(bracketings[0]), verbatim(bracketings[1])}));
    }

    const std::array forks = {witness.trees[0][witness.fork], witness.trees[1][witness.fork]};
    switch (witness.cause) {
    case cfg::Cause::associativity:
        remarks.push_back(fill(say, msg::cause_associativity, {formulas.rule(forks[0])}));
        break;
    case cfg::Cause::precedence:
        remarks.push_back(fill(say, msg::cause_precedence, {formulas.rule(forks[0]), formulas.rule(forks[1])}));
        break;
    case cfg::Cause::dangling_else: remarks.emplace_back(say(msg::cause_dangling_else)); break;
    case cfg::Cause::empty_word:
        remarks.push_back(fill(say, msg::cause_empty_word, {formulas.variable(text.grammar().head(forks[0]))}));
        break;
    case cfg::Cause::cycle: remarks.emplace_back(say(msg::cause_cycle)); break;
    case cfg::Cause::other: break;
    }
    return remarks;
}

} // namespace

std::string_view proof_name(cfg::Proof proof) {
    constexpr std::array<std::string_view, 10> names = {"",
                                                        "empty-language",
                                                        "ll1",
                                                        "lr0",
                                                        "slr1",
                                                        "lalr1",
                                                        "lr1",
                                                        "finite-language",
                                                        "horizontal-vertical",
                                                        "noncanonical"};
    return names.at(static_cast<std::size_t>(proof));
}

std::string explain_proof(cfg::Proof proof, const Wording& say) {
    switch (proof) {
    case cfg::Proof::empty_language: return say(msg::proof_empty);
    case cfg::Proof::ll1: return say(msg::proof_class, "LL(1)");
    case cfg::Proof::lr0: return say(msg::proof_class, "LR(0)");
    case cfg::Proof::slr1: return say(msg::proof_class, "SLR(1)");
    case cfg::Proof::lalr1: return say(msg::proof_class, "LALR(1)");
    case cfg::Proof::lr1: return say(msg::proof_class, "LR(1)");
    case cfg::Proof::finite_language: return say(msg::proof_finite);
    case cfg::Proof::horizontal_vertical: return say(msg::proof_horizontal_vertical);
    case cfg::Proof::noncanonical: return say(msg::proof_noncanonical);
    case cfg::Proof::no_proof: break;
    }
    return "";
}

std::vector<std::string> explain_witness(const GrammarText& text, const cfg::Witness& witness, const Wording& say) {
    const Formulas formulas(text);
    const auto derivation = [&](const cfg::Tree& tree) {
        return formulas.leftmost_derivation(tree, witness.parting, longest_shown_word).plain();
    };
    std::vector<std::string> lines = {say(witness.shortest ? msg::ambiguous_shortest : msg::ambiguous,
                                          shorten(text.word(witness.word), longest_shown_word)),
                                      derivation(witness.trees[0]), derivation(witness.trees[1])};
    for (const Text& remark : witness_remarks(text, formulas, witness, say)) {
        lines.push_back(shorten(remark.plain(), 5 * longest_shown_word));
    }
    return lines;
}

std::string short_verdict(const cfg::AmbiguityVerdict& verdict, const Wording& say) {
    if (verdict.kind != cfg::AmbiguityVerdict::Kind::unknown) {
        return say(verdict.witnesses.empty() ? msg::is_unambiguous : msg::is_ambiguous);
    }
    return verdict.checked_length ? say(msg::clear_up_to, *verdict.checked_length) : "";
}

Page ambiguity_page(const Snapshot& snapshot, const cfg::AmbiguityVerdict& verdict, const Wording& say) {
    Page page;
    if (verdict.kind == cfg::AmbiguityVerdict::Kind::unambiguous) {
        page.add(Paragraph{say(msg::unambiguous_because, explain_proof(verdict.proof, say))});
    } else if (verdict.kind == cfg::AmbiguityVerdict::Kind::unknown) {
        page.add(Paragraph{say(msg::ambiguity_unknown) +
                           (verdict.checked_length ? " " + say(msg::ambiguity_cleared, *verdict.checked_length) : "")});
    }
    const Formulas formulas(snapshot.text());
    for (const cfg::Witness& witness : verdict.witnesses) {
        page.add(Paragraph{
            fill(say, witness.shortest ? msg::ambiguous_shortest : msg::ambiguous, {formulas.word(witness.word)})});
        page.add(List{{formulas.leftmost_derivation(witness.trees[0], witness.parting),
                       formulas.leftmost_derivation(witness.trees[1], witness.parting)}});
        if (const std::vector<Text> remarks = witness_remarks(snapshot.text(), formulas, witness, say);
            !remarks.empty()) {
            page.add(Paragraph{join(remarks, " ")});
        }
    }
    return page;
}

} // namespace cfgls
