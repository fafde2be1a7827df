#include "server/claims/properties.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/claims/messages.hpp"
#include "server/question/messages.hpp"
#include "server/question/typed_input.hpp"
#include "server/topics/hierarchy/messages.hpp"

namespace cfgls {
namespace {

struct Expectation {
    std::string name;
    bool is_negated = false;
};

/// `LL(1)` is `ll1`, and `not_left_regular` is `not-left-regular`.
Expectation expectation_of(std::string_view text) {
    constexpr std::string_view negation = "not-";
    std::string name = cfg::to_lower(text);
    std::erase_if(name, [](char c) { return c == '(' || c == ')' || c == ','; });
    std::replace(name.begin(), name.end(), '_', '-');
    const bool is_negated = name.starts_with(negation);
    return {name.substr(is_negated ? negation.size() : 0), is_negated};
}

std::string unknown_property_message(const Claim& claim, const Expectation& expectation, const Wording& say) {
    constexpr std::size_t longest_name = 80;
    std::vector<std::string> names = property_names();
    const std::string unknown = say(msg::unknown_property, shorten(claim.text, longest_name));
    const auto distance = [&](const std::string& name) {
        return name.starts_with(expectation.name) && expectation.name.size() > 2
                   ? 1
                   : cfg::name_distance(expectation.name, name, 2);
    };
    const auto nearest = std::min_element(names.begin(), names.end(), [&](const std::string& a, const std::string& b) {
        return distance(a) < distance(b);
    });
    const std::string guess =
        distance(*nearest) <= 2 ? " " + say(msg::maybe_meant, (expectation.is_negated ? "not-" : "") + *nearest) : "";
    return unknown + guess + "\n" + say(msg::known_properties, say.all_of(names, names.size()));
}

} // namespace

std::vector<std::string> property_names() {
    std::vector<std::string> names;
    for (const Property& property : properties()) {
        names.emplace_back(property.name);
    }
    return names;
}

bool is_about_ambiguity(const Claim& claim) {
    return claim.kind == cfg::DirectiveKind::expect && expectation_of(claim.text).name.ends_with("ambiguous");
}

ClaimOutcome check_expectation(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget) {
    const Wording& say = subject.say;
    const Expectation expectation = expectation_of(claim.text);
    const auto property = std::find_if(properties().begin(), properties().end(),
                                       [&](const Property& known) { return known.name == expectation.name; });
    if (property == properties().end()) {
        throw BadInput(unknown_property_message(claim, expectation, say), 0, 0);
    }
    Finding finding{std::nullopt, say(msg::claim_needs_context_free)};
    if (subject.rules.general == nullptr || property->scope == Property::Scope::any_grammar) {
        finding = property->find(subject, budget);
    } else if (property->scope == Property::Scope::context_free_form) {
        finding = {false, say(msg::property_fails, say(msg::context_free_form))};
    }
    if (finding.holds == !expectation.is_negated) {
        return {};
    }
    return {finding.holds ? Code::claim_failed : Code::claim_undecided, std::move(finding.statement),
            std::move(finding.word), finding.rule};
}

} // namespace cfgls
