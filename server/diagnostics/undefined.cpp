#include "server/diagnostics/diagnose.hpp"

#include "grammar_core/text/near_names.hpp"
#include "grammar_core/text/spelling.hpp"
#include "server/diagnostics/messages.hpp"
#include "server/diagnostics/notation_messages.hpp"
#include "server/diagnostics/unread_lines.hpp"

#include <map>

namespace cfgls {
namespace {

Action create_rule(const Wording& say, const std::string& typed, std::uint32_t after_line) {
    return {say(msg::fix_create_rule, typed), [typed, after_line](const Snapshot& snapshot, cfg::Budget&) {
                const cfg::Style& style = snapshot.style();
                const cfg::Position end = snapshot.source().clamp({after_line, cfg::none});
                const std::string rule =
                    style.line_start + typed + style.before_arrow + style.arrow + style.after_arrow + style.line_end;
                return std::vector<cfg::Edit>{{{end, end}, std::string(snapshot.source().line_ending()) + rule}};
            }};
}

struct UndefinedUse {
    const cfg::Occurrence* place;
    const cfg::WrittenRule* rule;
    bool is_alone;
};

class UndefinedDescriber {
public:
    explicit UndefinedDescriber(const Report& report)
        : reading_(report.snapshot().reading()), say_(report.say()), defined_(defined_names(reading_)),
          near_(defined_) {
        if (const auto& rival = reading_.dialect.tokens.runner_up()) {
            for (const std::string& name : rival->value) {
                tokens_.add(name);
            }
        }
    }

    bool may_be_token(const UndefinedUse& use) const {
        return tokens_.contains(reading_.grammar.name(use.place->symbol));
    }

    Diagnostic describe(const UndefinedUse& use) {
        const std::string& name = reading_.grammar.name(use.place->symbol);
        const std::string typed = reading_.source.text_of(use.place->range);
        Diagnostic diagnostic{Code::undefined_variable, use.place->range, say_(msg::undefined_variable, typed)};
        const auto known = suggestions_.find(name);
        const Suggestion near = known != suggestions_.end() ? known->second : suggestions_[name] = suggestion_for(name);
        if (near.variable != cfg::none) {
            const cfg::Range head = reading_.head_range_of(near.variable);
            const std::string other = reading_.source.text_of(head);
            diagnostic.message += " " + say_(msg::did_you_mean, other);
            diagnostic.related.push_back({head, say_(msg::defined_here, other)});
            diagnostic.fixes.push_back(fixed_edits(say_(msg::fix_replace, typed, other), {{use.place->range, other}}));
            // `Name → XName` is no slip for a rule that says nothing.
            diagnostic.fixes.back().is_preferred = near.is_sure && (near.variable != use.rule->head || !use.is_alone);
        }
        diagnostic.fixes.push_back(create_rule(say_, typed, use.rule->range.end.line));
        if (!reading_.notation.variables.contains(name)) {
            diagnostic.fixes.push_back(
                add_directive(say_(msg::fix_declare_terminal, typed), "%terminals " + as_argument(use)));
            diagnostic.fixes.back().is_preferred = may_be_token(use) && !near.is_sure;
        }
        return diagnostic;
    }

    /// One diagnostic for the first uses of several names.
    Diagnostic describe_tokens(const std::vector<UndefinedUse>& uses) const {
        constexpr std::size_t most_rules_offered = 3;
        Diagnostic diagnostic{Code::undefined_variable, uses[0].place->range};
        std::vector<std::string> names;
        std::string directive = "%terminals";
        for (const UndefinedUse& use : uses) {
            names.push_back(reading_.source.text_of(use.place->range));
            directive += " " + as_argument(use);
            if (names.size() > 1 && diagnostic.related.size() < max_related_locations) {
                diagnostic.related.push_back({use.place->range, say_(msg::undefined_variable, names.back())});
            }
        }
        diagnostic.covers_several = true;
        diagnostic.message = say_(msg::undefined_or_tokens, say_.all_of(names));
        diagnostic.fixes.push_back(
            preferred(add_directive(say_(msg::fix_declare_terminals, say_.all_of(names, 3)), directive)));
        for (std::size_t index = 0; index < std::min(uses.size(), most_rules_offered); ++index) {
            diagnostic.fixes.push_back(create_rule(say_, names[index], uses[index].rule->range.end.line));
        }
        return diagnostic;
    }

private:
    struct Suggestion {
        cfg::Variable variable = cfg::none;
        bool is_sure = false;
    };

    static cfg::NameTable defined_names(const cfg::Reading& reading) {
        cfg::NameTable names;
        for (const cfg::WrittenRule& rule : reading.rules) {
            names.add(reading.grammar.variable_name(rule.head));
        }
        return names;
    }

    /// `items` beside `item` may be a list that lacks its rules, unless nothing uses `item`.
    Suggestion suggestion_for(const std::string& name) const {
        const std::uint32_t found = near_.nearest(name);
        if (found == cfg::none) {
            return {};
        }
        const std::string& other = defined_[found];
        const cfg::Variable variable = reading_.grammar.variable_names().find(other);
        const bool is_unused = variable != reading_.grammar.start() && !cfg::is_used(reading_.grammar, variable);
        const bool is_slip = near_.misspelt(name) == found && !tokens_.contains(name) && name != other + "s";
        return {variable, is_slip || (is_unused && !cfg::is_letter_name(name))};
    }

    std::string as_argument(const UndefinedUse& use) const {
        return use.place->form == cfg::TokenKind::name ? "<" + reading_.grammar.name(use.place->symbol) + ">"
                                                       : reading_.source.text_of(use.place->range);
    }

    const cfg::Reading& reading_;
    const Wording& say_;
    cfg::NameTable defined_;
    cfg::NearNames near_;
    cfg::NameTable tokens_;
    std::map<std::string, Suggestion> suggestions_;
};

/// Each name's first use comes before any name's second, so that the cap hides the least.
std::vector<UndefinedUse> undefined_uses(const cfg::Reading& reading, std::size_t& names) {
    const std::optional<cfg::Grammar> hopeful = hopeful_grammar(reading);
    std::vector<bool> is_seen(reading.grammar.variables().size(), false);
    std::vector<UndefinedUse> first_uses;
    std::vector<UndefinedUse> later_uses;
    for (const cfg::WrittenAlternative& alternative : reading.alternatives) {
        for (const std::uint32_t index : alternative.symbols) {
            const cfg::Occurrence& use = reading.occurrences[index];
            const cfg::Variable variable = use.symbol.index();
            if (use.symbol.is_variable() && !reading.is_defined(variable) &&
                (!hopeful || hopeful->rules_of(variable).empty())) {
                (is_seen[variable] ? later_uses : first_uses)
                    .push_back({&use, &reading.rules[alternative.written_rule], alternative.symbols.size() == 1});
                is_seen[variable] = true;
            }
        }
    }
    names = first_uses.size();
    first_uses.insert(first_uses.end(), later_uses.begin(), later_uses.end());
    return first_uses;
}

} // namespace

void report_undefined_variables(Report& report) {
    std::size_t names = 0;
    const std::vector<UndefinedUse> uses = undefined_uses(report.snapshot().reading(), names);
    if (uses.empty()) {
        return;
    }
    UndefinedDescriber describer(report);
    std::vector<UndefinedUse> tokens;
    std::copy_if(uses.begin(), uses.begin() + static_cast<std::ptrdiff_t>(names), std::back_inserter(tokens),
                 [&](const UndefinedUse& use) { return describer.may_be_token(use); });
    if (tokens.size() > 1 && report.admits(Code::undefined_variable)) {
        report.add(describer.describe_tokens(tokens));
    }
    for (const UndefinedUse& use : uses) {
        if ((tokens.size() < 2 || !describer.may_be_token(use)) && report.admits(Code::undefined_variable)) {
            report.add(describer.describe(use));
        }
    }
}

} // namespace cfgls
