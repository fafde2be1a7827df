// Recursive-descent recognisers. Each variable becomes a function that looks at the next terminal, takes the
// rule that the LL(1) table gives, and reads its body from left to right.
#pragma once

#include "grammar_core/analysis/first_follow.hpp"
#include "server/render/wording.hpp"

namespace cfgls {

/// What is the same in every programming language.
struct ParserPlan {
    struct Branch {
        cfg::RuleId rule = 0;
        /// The terminals that choose the rule, `end_of_input` last. Never empty.
        std::vector<cfg::Terminal> lookaheads{};
    };

    /// The grammar must be LL(1), and outlive the plan.
    ParserPlan(const cfg::Grammar& rules, const cfg::FirstFollow& sets);

    /// The rule for a comment. A name that could end the comment, or hide in it, is written by `literal`.
    std::string comment(cfg::RuleId rule, std::string (*literal)(std::string_view)) const;

    const cfg::Grammar& grammar;
    /// For each variable.
    std::vector<std::vector<Branch>> branches;
};

/// ASCII letters, digits and `_` that recall the name: `lpar` for `(`. It may be empty, or start with a digit.
std::string identifier_part(std::string_view name);
/// Adds the identifier as a new one, with a number if it is taken, and returns it.
std::string unique_identifier(cfg::NameTable& taken, const std::string& identifier);

/// `parseS` and the like, and `accepts : token list -> bool`.
std::string ocaml_parser(const ParserPlan& plan, const Wording& say);
/// `parse_S` and the like, and `accepts`, which takes a sequence of terminal names.
std::string python_parser(const ParserPlan& plan, const Wording& say);

} // namespace cfgls
