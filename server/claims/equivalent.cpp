// A document from anyone may name any file, and many a text reads as a grammar, with `:` as its arrow.
// So no message quotes the other file, and one of its words is shown only if it is a .cfg, .bnf or .ebnf file.
#include "server/claims/checker.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/claims/messages.hpp"
#include "server/document/document.hpp"
#include "server/document/messages.hpp"
#include "server/document/text_file.hpp"
#include "server/topics/equivalence/comparison.hpp"

namespace cfgls {
namespace {

/// Throws Refusal.
std::shared_ptr<const Snapshot> read_named_file(const Claim& claim, const Wording& say) {
    if (claim.file.path.empty()) {
        throw Refusal(say(msg::other_needs_folder, claim.text));
    }
    std::shared_ptr<const Snapshot> other =
        claim.file.open ? claim.file.open
                        : std::make_shared<const Snapshot>(read_text_file(claim.file.path, "", say, true).text);
    if (other->is_too_large()) {
        throw Refusal(say(msg::file_past_limit, claim.text, max_file_size >> 20U, max_file_lines));
    }
    if (!other->reading().problems.empty()) {
        throw Refusal(say(msg::other_has_error, claim.text, other->reading().problems.front().range.begin.line + 1));
    }
    if (!other->reading().start_range) {
        throw Refusal(say(msg::other_has_no_grammar, claim.text));
    }
    return other;
}

bool may_be_quoted(const NamedFile& file) {
    std::error_code error;
    const std::filesystem::path target = std::filesystem::weakly_canonical(file.path, error);
    return !error && is_grammar_suffix(cfg::to_lower(target.extension().string()));
}

} // namespace

ClaimOutcome check_equivalent(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget) {
    const Wording& say = subject.say;
    std::shared_ptr<const Snapshot> other;
    try {
        other = read_named_file(claim, say);
    } catch (const Refusal& refusal) {
        return {Code::claim_failed, refusal.what()};
    }
    if (subject.rules.general != nullptr || !other->is_context_free()) {
        return {Code::claim_undecided, say(msg::claim_needs_context_free)};
    }
    if (!subject.may_search) {
        throw cfg::Exhausted(cfg::Resource::time);
    }
    const cfg::Grammar& own = subject.rules.grammar;
    const cfg::Comparison comparison = cfg::compare_languages(own, other->grammar(), budget);
    if (std::holds_alternative<cfg::EquivalenceProof>(comparison)) {
        return {};
    }
    const auto* difference = std::get_if<cfg::Difference>(&comparison);
    if (difference != nullptr && difference->side == cfg::Side::right && !may_be_quoted(claim.file)) {
        return {Code::claim_failed, say(msg::other_word_is_hidden, claim.text)};
    }
    const std::string message =
        comparison_sentences({own, say(msg::this_grammar)}, {other->grammar(), claim.text}, comparison, say).plain();
    if (difference == nullptr) {
        return {Code::claim_undecided, message};
    }
    return {Code::claim_failed, message,
            terminal_names(difference->side == cfg::Side::left ? own : other->grammar(), difference->word)};
}

} // namespace cfgls
