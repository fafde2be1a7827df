#include "server/topics/hierarchy/hierarchy.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "server/render/formulas.hpp"
#include "server/render/messages.hpp"
#include "server/topics/hierarchy/messages.hpp"

namespace cfgls {
namespace {

Text general_rule_formula(const Formulas& formulas, const cfg::GeneralRule& rule) {
    constexpr std::size_t longest_side = 40;
    const auto side = [&](cfg::BodyView symbols) {
        return formulas.form(symbols.first(std::min(symbols.size(), longest_side))) +
               (symbols.size() > longest_side ? "…" : "");
    };
    return side(rule.head) + formula(" → ") + side(rule.body);
}

bool is_strictly_regular(const cfg::GeneralRule& rule) {
    const auto terminals =
        std::count_if(rule.body.begin(), rule.body.end(), [](cfg::Symbol symbol) { return symbol.is_terminal(); });
    return rule.body.empty() || terminals == 1;
}

} // namespace

int chomsky_type(const Snapshot& snapshot) {
    if (snapshot.reading().has_several_symbol_head) {
        // The head's only alternative may be broken, and so give no rule.
        return Hierarchy(snapshot.reading()).classes.is(cfg::GrammarClass::monotone) ? 1 : 0;
    }
    return cfg::is_left_regular(snapshot.grammar()) || cfg::is_right_regular(snapshot.grammar()) ? 3 : 2;
}

std::string type_name(int chomsky_type, const Wording& say) {
    constexpr std::array names = {msg::type_0, msg::type_1, msg::type_2, msg::type_3};
    return say(names.at(static_cast<std::size_t>(chomsky_type)));
}

Text explain_type(const Snapshot& snapshot, const Hierarchy& hierarchy, const Wording& say) {
    using enum cfg::GrammarClass;
    const int type = hierarchy.classes.chomsky_type();
    if (type == 3) {
        return {};
    }
    const Formulas formulas(snapshot.text());
    const auto obstacle = [&](cfg::GrammarClass kind) {
        return general_rule_formula(formulas, hierarchy.grammar.rules[hierarchy.classes.obstacle(kind)]);
    };
    if (type == 2 && hierarchy.classes.obstacle(right_regular) != hierarchy.classes.obstacle(left_regular)) {
        return fill(say, msg::kept_out_by_rules, {obstacle(right_regular), obstacle(left_regular)});
    }
    constexpr std::array next_class = {monotone, context_free, right_regular};
    return fill(say, msg::kept_out_by_rule,
                {obstacle(next_class.at(static_cast<std::size_t>(type))), std::to_string(type + 1)});
}

Page hierarchy_page(const Snapshot& snapshot, const Wording& say) {
    struct Row {
        Message name;
        std::string_view shape;
    };
    // In the order of cfg::GrammarClass.
    constexpr std::array<Row, 5> rows = {{{msg::class_right_regular, "A → uB, A → u"},
                                          {msg::class_left_regular, "A → Bu, A → u"},
                                          {msg::class_linear, "A → uBv, A → u"},
                                          {msg::context_free_form, "A → α"},
                                          {msg::monotone_form, "α → β, |α| ≤ |β|"}}};
    const Hierarchy hierarchy(snapshot.reading());
    const std::vector<cfg::GeneralRule>& rules = hierarchy.grammar.rules;
    const Formulas formulas(snapshot.text());
    const int type = hierarchy.classes.chomsky_type();
    Text verdict = say(msg::the_grammar_is, type_name(type, say));
    if (type < 3) {
        verdict += " " + explain_type(snapshot, hierarchy, say) + " " + say(msg::type_is_of_rules);
    } else if (const auto loose = std::find_if_not(rules.begin(), rules.end(), is_strictly_regular);
               loose != rules.end()) {
        verdict += " " + fill(say, msg::not_strictly_regular, {general_rule_formula(formulas, *loose)});
    }
    Table table{{{say(msg::class_column), say(msg::shape_column), say(msg::fits_column)}}};
    for (const std::uint32_t kind : cfg::indices(rows)) {
        Text fits = say(msg::yes);
        if (const std::uint32_t rule = hierarchy.classes.obstacles.at(kind); rule != cfg::none) {
            const std::uint32_t line = snapshot.reading().alternatives[hierarchy.alternatives[rule]].range.begin.line;
            fits = fill(say, msg::no_because, {general_rule_formula(formulas, rules[rule]), std::to_string(line + 1)});
        }
        table.rows.push_back({say(rows.at(kind).name), formula(rows.at(kind).shape), fits});
    }
    return {{}, {Paragraph{verdict}, table, Paragraph{say(msg::shapes_legend)}}};
}

} // namespace cfgls
