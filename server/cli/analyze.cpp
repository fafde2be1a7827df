#include "grammar_core/automata/prestar_questions.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/features/course/hierarchy.hpp"
#include "server/features/diagnostics/diagnose.hpp"
#include "server/features/questions/saturation.hpp"
#include "server/features/solutions/analysis.hpp"
#include "server/features/solutions/lr.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/analysis.hpp"
#include "server/render/messages/commands.hpp"
#include "server/render/messages/question_commands.hpp"

namespace cfgls {
namespace {

Json names_json(const cfg::Grammar& grammar, std::vector<cfg::Variable> variables) {
    std::sort(variables.begin(), variables.end());
    Json names = Json::array();
    for (const cfg::Variable variable : variables) {
        names.push_back(grammar.variable_name(variable));
    }
    return names;
}

Json analysis_json(const Snapshot& snapshot, const cfg::LrClasses& lr) {
    const cfg::Grammar& grammar = snapshot.grammar();
    Json json;
    json["grammar"] = grammar_json(grammar);
    json["nullable"] = names_json(grammar, snapshot.sets().nullable().members());
    json["non_productive"] = names_json(grammar, variables_outside(grammar, snapshot.productive()));
    json["unreachable"] = names_json(grammar, variables_outside(grammar, snapshot.reachable()));
    json["useful"] = names_json(grammar, snapshot.useful().members());
    for (const cfg::Variable variable : grammar.variables()) {
        json["first"][grammar.variable_name(variable)] = set_json(grammar, snapshot.sets().first(variable));
        json["follow"][grammar.variable_name(variable)] = set_json(grammar, snapshot.sets().follow(variable));
    }
    Json& conflicts = json["ll1_conflicts"] = Json::array();
    for (const cfg::Ll1Conflict& conflict : snapshot.conflicts()) {
        for (const cfg::Terminal terminal : sorted_by_name(grammar, conflict.lookaheads)) {
            Json& cell = conflicts.emplace_back();
            cell["variable"] = grammar.variable_name(conflict.variable);
            cell["terminal"] = lookahead_json(grammar, terminal);
        }
    }
    for (const GrammarClass& known : grammar_classes(snapshot, lr, Wording())) {
        json["classes"][std::string(known.key)] = known.holds ? Json(*known.holds) : Json();
    }
    json["chomsky_type"] = chomsky_type(snapshot);
    return json;
}

/// The sets are not defined for such a grammar, and it is in none of the classes.
Json hierarchy_json(const Snapshot& snapshot) {
    const cfg::Reading& reading = snapshot.reading();
    Json json = analysis_json(snapshot, {});
    for (const char* undefined :
         {"nullable", "non_productive", "unreachable", "useful", "first", "follow", "ll1_conflicts"}) {
        json[undefined] = nullptr;
    }
    for (Json& holds : json["classes"]) {
        holds = false;
    }
    Json& other_rules = json["other_rules"] = Json::array();
    for (const cfg::WrittenAlternative& alternative : reading.alternatives) {
        if (const cfg::WrittenRule& rule = reading.rules[alternative.written_rule];
            rule.head == cfg::none && !alternative.is_broken) {
            other_rules.push_back({{"head", form_json(reading.grammar, reading.symbols_of(rule.head_symbols))},
                                   {"body", form_json(reading.grammar, reading.symbols_of(alternative.symbols))}});
        }
    }
    return json;
}

/// Variables that share a set cost little to compute, but each has to be printed.
void refuse_huge_sets(const Snapshot& snapshot) {
    constexpr std::size_t most_members = 10'000'000;
    std::size_t members = 0;
    for (const cfg::Variable variable : snapshot.grammar().variables()) {
        members += snapshot.sets().first(variable).size() + snapshot.sets().follow(variable).size();
        if (members > most_members) {
            throw cfg::Exhausted(cfg::Resource::result_size);
        }
    }
}

void print_analysis(const Invocation& call, const Snapshot& snapshot) {
    const std::optional<std::size_t> method = call.choice("--lr", {lr_method_names.begin(), lr_method_names.end()});
    cfg::Budget budget = call.budget();
    const bool shows_classes = call.wants_json() || !call.has("--steps");
    const cfg::LrClasses lr =
        call.seconds() > 0 && shows_classes ? cfg::lr_classes(snapshot.grammar(), budget) : cfg::LrClasses();
    budget = call.budget();
    if (call.wants_json()) {
        Json json = analysis_json(snapshot, lr);
        if (method) {
            json["lr"] = lr_json(snapshot.grammar(), static_cast<cfg::LrMethod>(*method), budget);
        }
        if (call.has("--steps")) {
            json["solution"] = render(analysis_page(snapshot, call.say), call.format());
        }
        print_json(json);
        return;
    }
    Page page = call.has("--steps") ? analysis_page(snapshot, call.say) : summary_page(snapshot, lr, call.say);
    if (method) {
        const Page tables = lr_page(snapshot, static_cast<cfg::LrMethod>(*method), budget, call.say);
        page.blocks.insert(page.blocks.end(), tables.blocks.begin(), tables.blocks.end());
    }
    print(render(page, call.format()));
}

void print_analysis_by_prestar(const Invocation& call, const Snapshot& snapshot) {
    const cfg::Grammar& grammar = snapshot.grammar();
    cfg::Budget budget = answer_budget(call);
    if (!call.wants_json()) {
        print(render(variables_by_prestar_page(snapshot.text(), budget, call.say), call.format()));
        return;
    }
    Json json = analysis_json(snapshot, call.seconds() > 0 ? cfg::lr_classes(grammar, budget) : cfg::LrClasses());
    budget = answer_budget(call);
    json["nullable"] = names_json(grammar, cfg::nullable_by_prestar(grammar, budget));
    json["useful"] = names_json(grammar, cfg::useful_by_prestar(grammar, budget));
    print_json(json);
}

ExitStatus run_analyze(const Invocation& call) {
    const std::string& path = call.operands[0];
    const bool by_prestar = call.choice("--method", {"prestar"}).has_value();
    forbid_together(call, "--method", {"--lr"});
    const std::unique_ptr<Snapshot> file = read_and_warn(path, read_input(path, call.say), call.say);
    const Snapshot& snapshot = *file;
    const cfg::Reading& reading = snapshot.reading();
    if (!call.wants_json() || reading.problems.empty()) {
        require_grammar(path, snapshot, call.say, by_prestar ? Needs::context_free : Needs::any_type);
    }
    refuse_huge_sets(snapshot);
    if (!reading.has_several_symbol_head) {
        by_prestar ? print_analysis_by_prestar(call, snapshot) : print_analysis(call, snapshot);
    } else if (call.wants_json()) {
        print_json(hierarchy_json(snapshot));
    } else {
        print(render(hierarchy_page(snapshot, call.say), call.format()));
    }
    return reading.problems.empty() ? ExitStatus::answered : ExitStatus::error_found;
}

} // namespace

Command analyze_command() {
    return {
        "analyze",
        Group::check,
        "FILE",
        msg::analyze_summary,
        {steps_option, {"--lr", "METHOD", msg::lr_help}, {"--method", "M", msg::analyze_method_help}, format_option},
        run_analyze};
}

} // namespace cfgls
