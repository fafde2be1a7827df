// The transformations of a whole grammar, written into its file.
#pragma once

#include "grammar_core/transform/transformations.hpp"
#include "server/document/snapshot.hpp"

#include <functional>

namespace cfgls {

struct Conversion {
    cfg::Transformation transformation;
    /// For the command line, and the end of the code action's kind.
    std::string_view name;
    Message title;
};

std::span<const Conversion> conversions();
const Conversion& conversion(cfg::Transformation transformation);
/// For `--method`.
std::string_view method_name(cfg::Method method);
std::string conversion_title(const Conversion& conversion, cfg::Method method, const Wording& say);

using GrammarChange = std::function<cfg::Grammar(const cfg::Grammar&, const cfg::TransformOptions&, cfg::Budget&)>;

/// Applies the change and writes the result into the file's text. A result that has no rule says why in a comment.
/// Throws Refusal, also when the result is too large or the budget runs out; only cancellation throws cfg::Exhausted.
cfg::Reading convert(const Snapshot& snapshot, const GrammarChange& change, cfg::TransformOptions options,
                     cfg::Budget& budget, const Wording& say);

/// The file with its operators and ranges written out. Throws Refusal.
cfg::Reading plain_rules(const Snapshot& snapshot, const Wording& say);

} // namespace cfgls
