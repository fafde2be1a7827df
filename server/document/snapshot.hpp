#pragma once

#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/notation/cfg/reader.hpp"
#include "server/document/any_grammar.hpp"
#include "server/platform/lazy.hpp"
#include "server/render/grammar_text.hpp"

namespace cfgls {

/// A larger text is refused, with a `limit` diagnostic.
inline constexpr std::size_t max_file_size = std::size_t{32} << 20U;
inline constexpr std::size_t max_file_lines = 4'000'000;

bool is_past_file_limits(std::string_view text);

/// One version of a grammar and the facts about it that take linear time. Immutable, so threads can share it.
class Snapshot {
public:
    /// Stands for a text that is past the limits. It reads as an empty one.
    struct TooLarge {};

    explicit Snapshot(cfg::Source source);
    explicit Snapshot(TooLarge) : Snapshot(std::string_view()) { is_too_large_ = true; }
    explicit Snapshot(std::string_view text) : Snapshot(cfg::Source(text)) {}

    const cfg::Reading& reading() const { return *reading_; }
    const cfg::Source& source() const { return reading_->source; }
    /// The reading's, except that each helper of EBNF is named by the text of its operator, as people know it.
    const cfg::Grammar& grammar() const { return shown_ ? *shown_ : reading_->grammar; }
    /// The same file, whose helpers have names that can be written: for JSON, and for what builds new text.
    const Snapshot& expanded() const;
    bool is_too_large() const { return is_too_large_; }
    /// Whether the file has a start and only rules with one variable as their head. Some lines may be unread.
    bool is_context_free() const { return reading_->start_range && !reading_->has_several_symbol_head; }

    const cfg::VariableSet& productive() const;
    const cfg::VariableSet& reachable() const;
    const cfg::VariableSet& useful() const;
    /// These two throw cfg::Exhausted if the sets are past their limit on memory.
    const cfg::FirstFollow& sets() const;
    const std::vector<cfg::Ll1Conflict>& conflicts() const;
    /// Null for a context-free file.
    const cfg::GeneralGrammar* general() const;
    AnyGrammar rules() const { return {grammar(), general()}; }

    const cfg::Style& style() const;
    const GrammarText& text() const;

private:
    explicit Snapshot(std::shared_ptr<const cfg::Reading> reading) : reading_(std::move(reading)) {}

    std::shared_ptr<const cfg::Reading> reading_;
    std::optional<cfg::Grammar> shown_;
    bool is_too_large_ = false;
    Lazy<cfg::VariableSet> productive_;
    Lazy<cfg::VariableSet> reachable_;
    Lazy<cfg::VariableSet> useful_;
    Lazy<cfg::FirstFollow> sets_;
    Lazy<std::vector<cfg::Ll1Conflict>> conflicts_;
    Lazy<cfg::GeneralGrammar> general_;
    Lazy<cfg::Style> style_;
    Lazy<GrammarText> text_;
    Lazy<Snapshot> expanded_;
};

} // namespace cfgls
