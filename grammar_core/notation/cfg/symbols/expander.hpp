// Turns an alternative that is written in EBNF into plain rules, with one helper variable for each operator.
//
// The rules of a helper (see `Helper::Kind`) give one tree for each way to match its operator, and make the choices
// that a recursive-descent parser would make there. So the expansion is ambiguous, or LL(1), just when the EBNF is.
#pragma once

#include "grammar_core/notation/cfg/symbols/reading.hpp"

#include <set>

namespace cfg {

inline constexpr std::size_t max_nesting = 200;
inline constexpr std::size_t max_repetitions = 1000;
/// The symbols that ranges and counted repetitions may add to one file.
inline constexpr std::size_t max_expansion = 1'000'000;

/// A body, and where it is written.
struct Branch {
    Body body{};
    Range range{};
};

struct HelperRule {
    Variable head = none;
    Branch branch{};
    /// Into `Reading::alternatives`.
    std::uint32_t alternative = 0;
};

/// It takes the parts of one alternative after another, from left to right, and keeps a stack of the open brackets.
class Expander {
public:
    /// No helper gets one of the `taken` names.
    Expander(const Source& source, GrammarBuilder& builder, NameTable taken)
        : source_(source), builder_(builder), taken_(std::move(taken)) {}

    void begin(std::string_view head, std::uint32_t alternative, Range range);
    /// With an empty body for ε.
    void add_symbols(Branch symbols);
    /// Returns the terminal that stands for a pattern whose members cannot be listed.
    std::optional<Symbol> add_pattern(std::string_view text, Range range);
    /// An operator, a bracket or a bar. In `{a}+` and `[a]*`, the `next` sign counts, and the brackets only group.
    void add_sign(std::string_view text, Range range, std::string_view next);
    /// The bodies that the head gets. None if there is a `problem`.
    std::vector<Branch> finish();

    const std::optional<Problem>& problem() const { return problem_; }
    const std::vector<Helper>& helpers() const { return helpers_; }
    const std::vector<HelperRule>& rules() const { return rules_; }

private:
    /// What an operator may yet apply to.
    struct Operand {
        std::vector<Branch> branches{};
        Range range{};
        bool is_set = false;
    };
    struct Bracket {
        char sign = 0;
        Range range{};
        /// The last is being read.
        std::vector<Branch> branches{};
        /// The operands at the end of that branch that are not part of it yet.
        std::optional<Operand> last{};
        std::optional<Operand> before_minus{};
        /// The `-` or the `3 *` that waits for its operand.
        std::optional<Range> prefix{};
    };

    void fail(ProblemKind kind, Range range, std::size_t limit = 0);
    bool grow(std::size_t symbols, Range range);

    void push(Operand operand);
    void apply_prefix();
    void settle();
    void close(char sign, Range range, bool only_groups);
    void apply_postfix(std::string_view text, Range range);

    Symbol define(Helper::Kind kind, const std::vector<Branch>& branches, Range range, Range sign);
    Variable new_helper(Helper::Kind kind, Range range, Range sign);
    Body as_body(const Operand& operand);
    Operand repeated(const Operand& operand, std::size_t least, std::size_t most, Range sign);
    Operand without(Operand kept, const Operand& removed);

    const Source& source_;
    GrammarBuilder& builder_;
    NameTable taken_;
    std::vector<Helper> helpers_;
    std::vector<HelperRule> rules_;
    std::map<std::string, std::size_t> last_number_; // for each stem of a name
    std::set<Symbol> opaque_;
    std::size_t growth_ = 0;

    std::string head_;
    std::uint32_t alternative_ = 0;
    std::vector<Bracket> open_;
    std::optional<Problem> problem_;
};

} // namespace cfg
