#include "grammar_core/transform/transformations.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/transform/operations.hpp"

#include <array>
#include <stdexcept>

namespace cfg {
namespace {

using Recipe = void (*)(Solution&);

/// A result up to this size fits on a sheet, so the familiar method is kept even if another does better.
constexpr std::size_t sheet_size = 200;
/// Beyond this size, cutting rules before ε-elimination is the only order worth running.
constexpr std::size_t max_size_for_short_chomsky = 2000;

class Transformer {
public:
    Transformer(const Grammar& grammar, const TransformOptions& options, Budget& budget)
        : grammar_(grammar), options_(options), budget_(budget) {}

    Outcome run(Transformation transformation) const {
        switch (transformation) {
        case Transformation::reduce: return reduced();
        case Transformation::epsilon: return follow(make_epsilon_free);
        case Transformation::unit: return follow(remove_unit_rules);
        case Transformation::chomsky: return chomsky();
        case Transformation::greibach: return choose(greibach_textbook, greibach_short, greibach_left_corner);
        case Transformation::greibach2: return choose(nullptr, greibach2_short, greibach_left_corner);
        case Transformation::left_recursion:
            return choose(left_recursion_textbook, left_recursion_textbook, left_recursion_left_corner);
        case Transformation::left_factor: return follow(factor_all);
        }
        throw std::invalid_argument("unknown transformation");
    }

    Outcome emptied(const VariableSet& productive) const {
        Solution draft(grammar_, options_, budget_);
        for (const Variable variable : draft.variables()) {
            draft.clear(variable);
        }
        draft.record(StepKind::empty_language, {{draft.start()}, &productive});
        return draft.outcome();
    }

private:
    Outcome reduced() const {
        Solution draft(grammar_, options_, budget_);
        reduce(draft);
        return draft.outcome();
    }

    Outcome chomsky() const {
        if (options_.method != Method::automatic) {
            return follow(options_.method == Method::sipser ? chomsky_sipser : chomsky_hopcroft_ullman);
        }
        return grammar_.size() > max_size_for_short_chomsky ? follow(chomsky_splitting_first)
                                                            : better_of(chomsky_short, chomsky_splitting_first);
    }

    Outcome choose(Recipe textbook, Recipe familiar, Recipe left_corner) const {
        if (options_.method == Method::automatic) {
            return better_of(familiar, left_corner);
        }
        return follow(options_.method == Method::textbook ? textbook : left_corner);
    }

    /// The familiar recipe may explode, so it first runs with little room.
    Outcome better_of(Recipe familiar, Recipe polynomial) const {
        const std::size_t little_room = (10 * grammar_.size()) + (10 * sheet_size);
        std::optional<Outcome> first = attempt(familiar, little_room);
        if (first && first->grammar.size() <= sheet_size) {
            return std::move(*first);
        }
        // Grammars on the way to a result can be larger than it, hence the margins.
        std::optional<Outcome> second = attempt(polynomial, first ? 4 * little_room : options_.max_size);
        if (!second) {
            return first ? std::move(*first) : follow(familiar);
        }
        if (!first && 2 * second->grammar.size() > little_room) {
            first = attempt(familiar, 2 * second->grammar.size());
        }
        return first && first->grammar.size() <= second->grammar.size() ? std::move(*first) : std::move(*second);
    }

    std::optional<Outcome> attempt(Recipe recipe, std::size_t room) const {
        TransformOptions options = options_;
        options.max_size = std::min(room, options_.max_size);
        try {
            return Transformer(grammar_, options, budget_).follow(recipe);
        } catch (const Exhausted& exhausted) {
            if (exhausted.resource() != Resource::result_size) {
                throw;
            }
            return std::nullopt;
        }
    }

    Outcome follow(Recipe recipe) const {
        Solution draft(grammar_, options_, budget_);
        remove_leftovers(draft);
        recipe(draft);
        remove_leftovers(draft);
        return draft.outcome();
    }

    const Grammar& grammar_;
    const TransformOptions& options_;
    Budget& budget_;
};

bool has_shape_of(Transformation transformation, const Grammar& grammar) {
    switch (transformation) {
    case Transformation::reduce: return is_reduced(grammar);
    case Transformation::epsilon: return is_epsilon_free(grammar);
    case Transformation::unit: return is_unit_free(grammar);
    case Transformation::chomsky: return is_chomsky(grammar);
    case Transformation::greibach: return is_greibach(grammar);
    case Transformation::greibach2: return is_greibach2(grammar);
    case Transformation::left_recursion: return is_free_of_left_recursion(grammar);
    case Transformation::left_factor: return is_left_factored(grammar);
    }
    return false;
}

} // namespace

std::span<const Method> methods_of(Transformation transformation) {
    static constexpr std::array of_chomsky{Method::hopcroft_ullman, Method::sipser};
    static constexpr std::array of_recursion{Method::textbook, Method::left_corner};
    switch (transformation) {
    case Transformation::chomsky: return of_chomsky;
    case Transformation::greibach:
    case Transformation::left_recursion: return of_recursion;
    case Transformation::greibach2: return std::span(of_recursion).last(1);
    default: return {};
    }
}

bool has_form(Transformation transformation, const Grammar& grammar) {
    if (grammar.rules().empty()) {
        return grammar.variables().size() == 1 && grammar.terminals().empty();
    }
    return has_shape_of(transformation, grammar) && productive_variables(grammar).contains(grammar.start());
}

Grammar transform(Transformation transformation, const Grammar& grammar, const TransformOptions& options,
                  Budget& budget) {
    const std::span<const Method> methods = methods_of(transformation);
    if (options.method != Method::automatic &&
        std::find(methods.begin(), methods.end(), options.method) == methods.end()) {
        throw std::invalid_argument("this transformation has no such method");
    }
    const Transformer transformer(grammar, options, budget);
    if (const VariableSet productive = productive_variables(grammar); !productive.contains(grammar.start())) {
        return deliver(transformer.emptied(productive), options);
    }
    return has_shape_of(transformation, grammar) ? grammar : deliver(transformer.run(transformation), options);
}

} // namespace cfg
