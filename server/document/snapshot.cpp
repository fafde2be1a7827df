#include "server/document/snapshot.hpp"

#include "grammar_core/notation/cfg/symbols/general_rules.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/render/text.hpp"

#include <algorithm>

namespace cfgls {
namespace {

/// Two operators with the same text are told apart by a subscript.
cfg::Grammar with_operators_as_names(const cfg::Reading& reading) {
    constexpr std::size_t longest_name = 120;
    const cfg::Grammar& grammar = reading.grammar;
    cfg::GrammarBuilder builder;
    std::unordered_map<std::string, std::size_t> counts;
    for (const cfg::Variable variable : grammar.variables()) {
        const cfg::Helper* helper = reading.helper(variable);
        if (helper == nullptr) {
            builder.variable(grammar.variable_name(variable));
            continue;
        }
        // What may follow the first x of x+ is x*.
        const bool is_tail = helper->kind == cfg::Helper::Kind::more;
        const cfg::Range range = {helper->range.begin, is_tail ? helper->sign.begin : helper->range.end};
        const std::string text =
            shorten(cfg::squeeze_spaces(shorten(reading.source.text_of(range), 4 * longest_name)), longest_name) +
            (is_tail ? "*" : "");
        std::string name;
        do {
            const std::size_t count = ++counts[text];
            name = count == 1 ? text : text + subscript(count);
        } while (grammar.variable_names().contains(name) || builder.variable(name) != variable);
    }
    for (const std::string& name : grammar.terminal_names()) {
        builder.terminal(name);
    }
    for (const cfg::RuleId rule : grammar.rules()) {
        builder.add_rule(grammar.head(rule), grammar.body(rule));
    }
    return std::move(builder).build(grammar.start());
}

} // namespace

Snapshot::Snapshot(cfg::Source source) : reading_(std::make_shared<const cfg::Reading>(cfg::read(std::move(source)))) {
    if (!reading_->helpers.empty()) {
        shown_ = with_operators_as_names(*reading_);
    }
}

const Snapshot& Snapshot::expanded() const {
    return shown_ ? expanded_.get([&] { return Snapshot(reading_); }) : *this;
}

bool is_past_file_limits(std::string_view text) {
    const auto has_too_many = [&](char ending) {
        return static_cast<std::size_t>(std::count(text.begin(), text.end(), ending)) >= max_file_lines;
    };
    return text.size() > max_file_size || (text.size() >= max_file_lines && (has_too_many('\n') || has_too_many('\r')));
}

const cfg::VariableSet& Snapshot::productive() const {
    return productive_.get([&] { return cfg::productive_variables(grammar()); });
}

const cfg::VariableSet& Snapshot::reachable() const {
    return reachable_.get([&] { return cfg::reachable_variables(grammar()); });
}

const cfg::VariableSet& Snapshot::useful() const {
    return useful_.get([&] { return cfg::useful_variables(grammar(), productive()); });
}

const cfg::FirstFollow& Snapshot::sets() const {
    return sets_.get([&] { return cfg::FirstFollow(grammar()); });
}

const std::vector<cfg::Ll1Conflict>& Snapshot::conflicts() const {
    return conflicts_.get([&] { return cfg::ll1_conflicts(grammar(), sets()); });
}

const cfg::GeneralGrammar* Snapshot::general() const {
    return reading_->has_several_symbol_head ? &general_.get([&] { return cfg::general_grammar(*reading_); }) : nullptr;
}

const cfg::Style& Snapshot::style() const {
    return style_.get([&] {
        cfg::Style found = cfg::style_of(*reading_);
        for (const cfg::Helper& helper : shown_ ? reading_->helpers : std::vector<cfg::Helper>()) {
            found.typed_variables[shown_->variable_name(helper.variable)] = shown_->variable_name(helper.variable);
        }
        return found;
    });
}

const GrammarText& Snapshot::text() const {
    return text_.get(
        [&] { return GrammarText(grammar(), style(), reading_->notation, shown_ ? reading_.get() : nullptr); });
}

} // namespace cfgls
