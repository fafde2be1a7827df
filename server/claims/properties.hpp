// The properties that `%expect` can name.
#pragma once

#include "server/claims/checker.hpp"

namespace cfgls {

/// Whether a grammar has a property, and how that is said whichever way it was expected.
struct Finding {
    /// Nothing if it was not decided.
    std::optional<bool> holds{};
    std::string statement{};
    std::optional<std::vector<std::string>> word{};
    cfg::RuleId rule = cfg::none;
};

struct Property {
    std::string_view name;
    /// May throw Exhausted.
    std::function<Finding(const ClaimSubject&, cfg::Budget&)> find;
    /// What it needs of a grammar whose heads may have several symbols.
    enum class Scope : std::uint8_t {
        any_grammar,
        context_free_form,
        context_free_question
    } scope = Scope::context_free_form;
};

const std::vector<Property>& properties();

} // namespace cfgls
