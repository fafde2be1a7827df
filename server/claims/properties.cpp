#include "server/claims/properties.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/notation/cfg/symbols/general_rules.hpp"
#include "grammar_core/parsing/words.hpp"
#include "server/claims/messages.hpp"
#include "server/question/typed_input.hpp"
#include "server/render/messages.hpp"
#include "server/topics/ambiguity/messages.hpp"
#include "server/topics/ambiguity/verdict.hpp"
#include "server/topics/analysis/analysis.hpp"
#include "server/topics/hierarchy/hierarchy.hpp"
#include "server/topics/hierarchy/messages.hpp"
#include "server/topics/words/messages.hpp"

namespace cfgls {
namespace {

using Finder = decltype(Property::find);
using BodyTest = bool (*)(cfg::BodyView);

Finding plain_finding(bool holds, const std::string& adjective, const Wording& say) {
    return {holds, say(holds ? msg::property_holds : msg::property_fails, adjective)};
}

bool is_variable_symbol(cfg::Symbol symbol) { return symbol.is_variable(); }
bool is_chomsky_body(cfg::BodyView body) {
    return body.size() == 1 ? body[0].is_terminal()
                            : body.size() == 2 && std::all_of(body.begin(), body.end(), is_variable_symbol);
}
bool is_greibach_body(cfg::BodyView body) {
    return !body.empty() && body[0].is_terminal() && std::all_of(body.begin() + 1, body.end(), is_variable_symbol);
}

/// The verdict is that of the analysis; this only looks for something to point at.
void blame_part(Finding& finding, const ClaimSubject& subject, BodyTest fits) {
    const cfg::Grammar& grammar = subject.rules.grammar;
    const auto blame_rule = [&](const Message& why, const auto& is_at_fault) {
        for (const cfg::RuleId rule : grammar.rules()) {
            if (finding.rule == cfg::none && is_at_fault(rule, grammar.body(rule))) {
                finding.rule = rule;
                finding.statement += " " + subject.say(why, subject.text.rule(rule));
            }
        }
    };
    if (fits != nullptr) {
        blame_rule(msg::because_of_rule, [&](cfg::RuleId rule, cfg::BodyView body) {
            return !fits(body) && (!body.empty() || grammar.head(rule) != grammar.start());
        });
        blame_rule(msg::because_of_start, [&](cfg::RuleId, cfg::BodyView body) {
            return std::find(body.begin(), body.end(), cfg::Symbol::variable(grammar.start())) != body.end();
        });
    }
    const std::vector<cfg::Variable> useless =
        variables_outside(grammar, cfg::useful_variables(grammar, cfg::productive_variables(grammar)));
    if (finding.rule == cfg::none && !useless.empty()) {
        finding.statement += " " + subject.say(msg::because_of_useless, subject.text.variable(useless.front()));
    }
}

Finder normal_form(bool (*has_form)(const cfg::Grammar&), const Message& adjective, BodyTest fits) {
    return [=](const ClaimSubject& subject, cfg::Budget&) {
        Finding finding = plain_finding(has_form(subject.rules.grammar), subject.say(adjective), subject.say);
        if (finding.holds == false) {
            blame_part(finding, subject, fits);
        }
        return finding;
    };
}

Finding find_left_factored(const ClaimSubject& subject, cfg::Budget&) {
    for (const cfg::Variable variable : subject.rules.grammar.variables()) {
        if (!cfg::is_left_factored(subject.rules.grammar, variable)) {
            return {false, subject.say(msg::property_fails, subject.say(msg::left_factored_form)) + " " +
                               subject.say(msg::because_of_prefix, subject.text.variable(variable))};
        }
    }
    return plain_finding(true, subject.say(msg::left_factored_form), subject.say);
}

Finding find_left_recursive(const ClaimSubject& subject, cfg::Budget&) {
    return plain_finding(!cfg::is_free_of_left_recursion(subject.rules.grammar), subject.say(msg::left_recursive_form),
                         subject.say);
}

Finding find_ll1(const ClaimSubject& subject, cfg::Budget&) {
    const cfg::Grammar& grammar = subject.rules.grammar;
    const cfg::FirstFollow sets(grammar);
    const std::vector<cfg::Ll1Conflict> conflicts = cfg::ll1_conflicts(grammar, sets);
    Finding finding = plain_finding(conflicts.empty(), "LL(1)", subject.say);
    if (!conflicts.empty()) {
        const cfg::Terminal lookahead = conflicts[0].lookaheads.front();
        const std::vector<cfg::Selection> cell = cfg::ll1_cell(grammar, sets, conflicts[0].variable, lookahead);
        finding.rule = cell[1].rule;
        finding.statement += " " + subject.say(msg::because_of_cell, subject.text.lookahead(lookahead, subject.say),
                                               subject.text.rule(cell[0].rule), subject.text.rule(cell[1].rule));
    }
    return finding;
}

Finder lr_class(std::optional<bool> cfg::LrClasses::* member, const char* label, const char* method) {
    return [=](const ClaimSubject& subject, cfg::Budget& budget) {
        const std::optional<bool> holds = subject.lr_classes.get([&] {
            return subject.may_search ? cfg::lr_classes(subject.rules.grammar, budget) : cfg::LrClasses();
        }).*member;
        if (!holds) {
            throw cfg::Exhausted(cfg::Resource::time);
        }
        Finding finding = plain_finding(*holds, label, subject.say);
        finding.statement += *holds ? "" : " " + subject.say(msg::see_lr_conflicts, method);
        return finding;
    };
}

Finder ambiguity_kind(cfg::AmbiguityVerdict::Kind wanted) {
    return [=](const ClaimSubject& subject, cfg::Budget&) -> Finding {
        const cfg::AmbiguityVerdict verdict =
            subject.ambiguity != nullptr ? *subject.ambiguity : cfg::AmbiguityVerdict();
        const Wording& say = subject.say;
        if (verdict.kind == cfg::AmbiguityVerdict::Kind::unknown) {
            return {std::nullopt,
                    say(msg::ambiguity_unknown) +
                        (verdict.checked_length ? " " + say(msg::ambiguity_cleared, *verdict.checked_length) : "")};
        }
        if (verdict.witnesses.empty()) {
            return {verdict.kind == wanted, say(msg::unambiguous_because, explain_proof(verdict.proof, say))};
        }
        const cfg::Witness& witness = verdict.witnesses.front();
        return {verdict.kind == wanted, join(explain_witness(subject.text, witness, say), "\n"),
                terminal_names(subject.rules.grammar, witness.word)};
    };
}

Finder size_of_language(cfg::LanguageSize at_least, cfg::LanguageSize at_most) {
    return [=](const ClaimSubject& subject, cfg::Budget& budget) {
        constexpr std::array sizes = {msg::language_is_empty, msg::language_is_finite, msg::language_is_infinite};
        constexpr cfg::Length longest_example = 200;
        const cfg::Grammar& grammar = subject.rules.grammar;
        const cfg::LanguageSize size = cfg::language_size(grammar, grammar.start(), budget);
        Finding finding{at_least <= size && size <= at_most, subject.say(sizes.at(static_cast<std::size_t>(size)))};
        if (at_most == cfg::LanguageSize::empty) {
            for (const cfg::Word& word : cfg::first_words(grammar, grammar.start(), {longest_example, 1}, budget)) {
                finding.statement += " " + subject.say(msg::because_of_word, word_formula(grammar, word).plain());
                finding.word = terminal_names(grammar, word);
            }
        }
        return finding;
    };
}

cfg::Classification classes_of(const AnyGrammar& rules) {
    return rules.general != nullptr ? cfg::classify(*rules.general)
                                    : cfg::classify(cfg::general_grammar(rules.grammar));
}

/// The grammar is in one of the two classes. The rule named is the first by which it has left both.
Finder hierarchy_class(cfg::GrammarClass one, cfg::GrammarClass other, const Message& adjective) {
    return [=](const ClaimSubject& subject, cfg::Budget&) {
        const cfg::Classification classes = classes_of(subject.rules);
        const std::uint32_t obstacle = std::max(classes.obstacle(one), classes.obstacle(other));
        Finding finding = plain_finding(obstacle == cfg::none, subject.say(adjective), subject.say);
        if (obstacle != cfg::none && classes.obstacle(one) == classes.obstacle(other)) {
            const cfg::GeneralRule rule = subject.rules.rule(obstacle);
            finding.statement += " " + subject.say(msg::because_of_rule,
                                                   subject.text.form(rule.head) + " → " + subject.text.form(rule.body));
        }
        finding.rule = subject.rules.general == nullptr ? obstacle : cfg::none;
        return finding;
    };
}

Finder type_number(int wanted) {
    return [=](const ClaimSubject& subject, cfg::Budget&) {
        const int type = classes_of(subject.rules).chomsky_type();
        return Finding{type == wanted, subject.say(msg::the_grammar_is, type_name(type, subject.say))};
    };
}

} // namespace

const std::vector<Property>& properties() {
    using enum cfg::GrammarClass;
    using enum cfg::LanguageSize;
    using enum Property::Scope;
    static const std::vector<Property> table = {
        {"ll1", find_ll1},
        {"lr0", lr_class(&cfg::LrClasses::lr0, "LR(0)", "lr0")},
        {"slr1", lr_class(&cfg::LrClasses::slr1, "SLR(1)", "slr1")},
        {"lalr1", lr_class(&cfg::LrClasses::lalr1, "LALR(1)", "lalr1")},
        {"lr1", lr_class(&cfg::LrClasses::lr1, "LR(1)", "lalr1")},
        {"unambiguous", ambiguity_kind(cfg::AmbiguityVerdict::Kind::unambiguous), context_free_question},
        {"ambiguous", ambiguity_kind(cfg::AmbiguityVerdict::Kind::ambiguous), context_free_question},
        {"chomsky", normal_form(cfg::is_chomsky, msg::in_chomsky_form, is_chomsky_body)},
        {"greibach", normal_form(cfg::is_greibach, msg::in_greibach_form, is_greibach_body)},
        {"greibach2", normal_form(cfg::is_greibach2, msg::in_greibach2_form,
                                  [](cfg::BodyView body) { return is_greibach_body(body) && body.size() <= 3; })},
        {"reduced", normal_form(cfg::is_reduced, msg::reduced_form, nullptr), context_free_question},
        {"epsilon-free",
         normal_form(cfg::is_epsilon_free, msg::without_epsilon, [](cfg::BodyView body) { return !body.empty(); }),
         context_free_question},
        {"unit-free",
         normal_form(cfg::is_unit_free, msg::without_unit, [](cfg::BodyView body) { return !cfg::is_unit(body); }),
         context_free_question},
        {"left-recursive", find_left_recursive, context_free_question},
        {"left-factored", find_left_factored, context_free_question},
        {"right-regular", hierarchy_class(right_regular, right_regular, msg::class_right_regular), any_grammar},
        {"left-regular", hierarchy_class(left_regular, left_regular, msg::class_left_regular), any_grammar},
        {"regular", hierarchy_class(right_regular, left_regular, msg::regular_form), any_grammar},
        {"linear", hierarchy_class(linear, linear, msg::class_linear), any_grammar},
        {"context-free", hierarchy_class(context_free, context_free, msg::context_free_form), any_grammar},
        {"monotone", hierarchy_class(monotone, monotone, msg::monotone_form), any_grammar},
        {"type0", type_number(0), any_grammar},
        {"type1", type_number(1), any_grammar},
        {"type2", type_number(2), any_grammar},
        {"type3", type_number(3), any_grammar},
        {"empty", size_of_language(empty, empty), context_free_question},
        {"finite", size_of_language(empty, finite), context_free_question},
        {"infinite", size_of_language(infinite, infinite), context_free_question},
    };
    return table;
}

} // namespace cfgls
