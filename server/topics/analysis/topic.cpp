#include "server/topics/analysis/topic.hpp"

#include "grammar_core/automata/prestar_questions.hpp"
#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/topics/analysis/analysis.hpp"
#include "server/topics/analysis/messages.hpp"
#include "server/topics/analysis/sections.hpp"
#include "server/topics/hierarchy/hierarchy.hpp"
#include "server/topics/lr/lr.hpp"
#include "server/topics/prestar/saturation.hpp"
#include "server/topics/reading/topic.hpp"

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
    json["generated"] = Json::array();
    for (const cfg::Helper& helper : snapshot.reading().helpers) {
        json["generated"].push_back(grammar.variable_name(helper.variable));
    }
    json["reading"] = reading_json(snapshot);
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

void print_analysis(const Question& question, const Snapshot& snapshot) {
    const std::optional<std::size_t> method = question.choice("--lr", {lr_method_names.begin(), lr_method_names.end()});
    cfg::Budget budget = question.search_budget();
    const bool shows_classes = question.wants_json() || !question.has("--steps");
    const cfg::LrClasses lr =
        question.seconds() > 0 && shows_classes ? cfg::lr_classes(snapshot.grammar(), budget) : cfg::LrClasses();
    budget = question.search_budget();
    if (question.wants_json()) {
        Json json = analysis_json(snapshot, lr);
        if (method) {
            json["lr"] = lr_json(snapshot.grammar(), static_cast<cfg::LrMethod>(*method), budget);
        }
        if (question.has("--steps")) {
            json["solution"] = render(analysis_page(snapshot, question.say), question.format());
        }
        question.print_json(json);
        return;
    }
    Page page =
        question.has("--steps") ? analysis_page(snapshot, question.say) : summary_page(snapshot, lr, question.say);
    if (!question.has("--steps")) {
        add_reading(page, snapshot, question.say);
    }
    if (method) {
        const Page tables = lr_page(snapshot, static_cast<cfg::LrMethod>(*method), budget, question.say);
        page.blocks.insert(page.blocks.end(), tables.blocks.begin(), tables.blocks.end());
    }
    question.show(std::move(page));
}

void print_analysis_by_prestar(const Question& question, const Snapshot& snapshot) {
    const cfg::Grammar& grammar = snapshot.grammar();
    cfg::Budget budget = question.answer_budget();
    if (!question.wants_json()) {
        question.show(variables_by_prestar_page(snapshot.text(), budget, question.say));
        return;
    }
    Json json = analysis_json(snapshot, question.seconds() > 0 ? cfg::lr_classes(grammar, budget) : cfg::LrClasses());
    budget = question.answer_budget();
    json["nullable"] = names_json(grammar, cfg::nullable_by_prestar(grammar, budget));
    json["useful"] = names_json(grammar, cfg::useful_by_prestar(grammar, budget));
    question.print_json(json);
}

ExitStatus answer_analyze(const Question& question) {
    const std::string& path = question.operands[0];
    const bool by_prestar = question.choice("--method", {"prestar"}).has_value();
    forbid_together(question, "--method", {"--lr"});
    const std::shared_ptr<const Snapshot> file = question.read_for_output(path);
    const Snapshot& snapshot = *file;
    const cfg::Reading& reading = snapshot.reading();
    if (!question.wants_json() || reading.problems.empty()) {
        question.require(path, snapshot, by_prestar ? Needs::context_free : Needs::any_type);
    }
    refuse_huge_sets(snapshot);
    if (!reading.has_several_symbol_head) {
        by_prestar ? print_analysis_by_prestar(question, snapshot) : print_analysis(question, snapshot);
    } else {
        question.give([&] { return hierarchy_json(snapshot); }, [&] { return hierarchy_page(snapshot, question.say); });
    }
    return status_of_faults(reading);
}

} // namespace

Topic analyze_topic() {
    return {.name = "analyze",
            .answer = answer_analyze,
            .usage = Usage{Group::check,
                           "FILE",
                           msg::analyze_summary,
                           {steps_option,
                            {"--lr", "METHOD", msg::lr_help},
                            {"--method", "M", msg::analyze_method_help},
                            format_option}},
            .exercises = one_exercise("analysis", msg::analysis_title, {{"--steps", ""}}),
            .sections = {{"classes", msg::classes_section_title, 10, classes_section, Needs::any_type},
                         {"sets", msg::sets_section_title, 30, sets_section}}};
}

} // namespace cfgls
