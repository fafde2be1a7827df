#include "server/topics/normal_forms/conversions.hpp"

#include "grammar_core/edit/rewrite.hpp"
#include "server/question/messages.hpp"
#include "server/render/refusal.hpp"
#include "server/topics/normal_forms/messages.hpp"

namespace cfgls {
namespace {

constexpr std::array<Conversion, 8> conversion_table = {{
    {cfg::Transformation::reduce, "reduce", msg::convert_reduce},
    {cfg::Transformation::epsilon, "epsilon", msg::convert_epsilon},
    {cfg::Transformation::unit, "unit", msg::convert_unit},
    {cfg::Transformation::chomsky, "chomsky", msg::convert_chomsky},
    {cfg::Transformation::greibach, "greibach", msg::convert_greibach},
    {cfg::Transformation::greibach2, "greibach2", msg::convert_greibach2},
    {cfg::Transformation::left_recursion, "left-recursion", msg::convert_left_recursion},
    {cfg::Transformation::left_factor, "left-factor", msg::convert_left_factor},
}};

/// A fresh variable named like a declared terminal or a spelling of ε would change what those mean.
cfg::NameTable declared_names(const cfg::Notation& notation) {
    cfg::NameTable names = notation.terminals;
    for (const cfg::NameTable* more : {&notation.epsilons, &notation.variables}) {
        for (const std::string& name : *more) {
            names.add(name);
        }
    }
    return names;
}

} // namespace

std::span<const Conversion> conversions() { return conversion_table; }

const Conversion& conversion(cfg::Transformation transformation) {
    return conversion_table.at(static_cast<std::size_t>(transformation));
}

std::string_view method_name(cfg::Method method) {
    constexpr std::array<std::string_view, 5> names = {"", "hopcroft-ullman", "sipser", "textbook", "left-corner"};
    return names.at(static_cast<std::size_t>(method));
}

std::string conversion_title(const Conversion& conversion, cfg::Method method, const Wording& say) {
    constexpr std::array labels = {msg::by_hopcroft_ullman, msg::by_sipser, msg::by_textbook, msg::by_left_corner};
    return method == cfg::Method::automatic
               ? say(conversion.title)
               : say(labels.at(static_cast<std::size_t>(method) - 1), say(conversion.title));
}

cfg::Reading plain_rules(const Snapshot& snapshot, const Wording& say) {
    try {
        return cfg::expand_operators(snapshot.reading());
    } catch (const cfg::Unwritable&) {
        throw Refusal(say(msg::result_unwritable));
    }
}

cfg::Reading convert(const Snapshot& snapshot, const GrammarChange& change, cfg::TransformOptions options,
                     cfg::Budget& budget, const Wording& say) {
    const cfg::NameTable reserved = declared_names(snapshot.reading().notation);
    options.reserved_names = &reserved;
    try {
        const cfg::Grammar grammar = change(snapshot.reading().grammar, options, budget);
        cfg::Reading result = cfg::rewrite(snapshot.reading(), grammar);
        if (result.source.size() > max_file_size) {
            throw Refusal(say(msg::result_file_too_large, max_file_size >> 20U));
        }
        if (grammar.rules().empty() && !snapshot.grammar().rules().empty()) {
            const std::string comment = "// " + say(msg::no_rule_is_left, grammar.variable_name(grammar.start()));
            return cfg::read_again(result, comment + std::string(result.source.line_ending()) + result.source.text());
        }
        return result;
    } catch (const cfg::Unwritable&) {
        throw Refusal(say(msg::result_unwritable));
    } catch (const cfg::Exhausted& exhausted) {
        if (exhausted.resource() == cfg::Resource::cancelled) {
            throw;
        }
        throw Refusal(exhausted.resource() == cfg::Resource::time ? say(msg::result_too_slow)
                                                                  : say(msg::result_too_large, options.max_size));
    }
}

} // namespace cfgls
