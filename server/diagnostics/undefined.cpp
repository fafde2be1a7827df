#include "server/diagnostics/diagnose.hpp"

#include "grammar_core/text/spelling.hpp"
#include "server/diagnostics/messages.hpp"
#include "server/diagnostics/notation_messages.hpp"
#include "server/diagnostics/unread_lines.hpp"

#include <bitset>
#include <map>

namespace cfgls {
namespace {

/// Finds the defined variable whose name is nearest to another name.
class NearNames {
public:
    explicit NearNames(const cfg::Reading& reading) : reading_(reading) {}

    /// One letter is not near another letter; longer names may differ by more.
    cfg::Variable find(const std::string& name) {
        constexpr std::uint32_t most_candidates = 20'000;
        constexpr std::size_t largest_distance = 3;
        const cfg::Grammar& grammar = reading_.grammar;
        while (sketches_.size() < std::min(grammar.variables().size(), most_candidates)) {
            sketches_.push_back(sketch_of(grammar.variable_name(cfg::size32(sketches_))));
        }
        const std::size_t length = cfg::Spelling(name).size();
        const Sketch sketch = sketch_of(name);
        std::size_t bound = length < 2 ? 0 : std::min(1 + length / 6, largest_distance);
        cfg::Variable nearest = cfg::none;
        for (const cfg::Variable variable : cfg::indices(sketches_)) {
            if ((sketches_[variable] ^ sketch).count() > 2 * bound || !reading_.is_defined(variable)) {
                continue;
            }
            const std::size_t distance = cfg::name_distance(name, grammar.variable_name(variable), bound);
            if (distance < bound || (distance == bound && nearest == cfg::none)) {
                bound = distance;
                nearest = variable;
            }
        }
        return nearest;
    }

private:
    /// Which ASCII letters occur an odd number of times, whatever their case. An edit changes at most two bits.
    using Sketch = std::bitset<32>;

    static Sketch sketch_of(std::string_view name) {
        Sketch sketch;
        for (const char c : name) {
            if (const auto byte = static_cast<unsigned char>(c); byte < 0x80) {
                sketch.flip(byte % sketch.size());
            }
        }
        return sketch;
    }

    const cfg::Reading& reading_;
    std::vector<Sketch> sketches_;
};

Action create_rule(const Wording& say, const std::string& typed, std::uint32_t after_line) {
    return {say(msg::fix_create_rule, typed), [typed, after_line](const Snapshot& snapshot, cfg::Budget&) {
                const cfg::Style& style = snapshot.style();
                const cfg::Position end = snapshot.source().clamp({after_line, cfg::none});
                const std::string rule =
                    style.line_start + typed + style.before_arrow + style.arrow + style.after_arrow + style.line_end;
                return std::vector<cfg::Edit>{{{end, end}, std::string(snapshot.source().line_ending()) + rule}};
            }};
}

Diagnostic undefined_use(const Report& report, const cfg::Occurrence& use, const cfg::WrittenRule& rule,
                         cfg::Variable nearest) {
    const cfg::Reading& reading = report.snapshot().reading();
    const Wording& say = report.say();
    const std::string typed = reading.source.text_of(use.range);
    Diagnostic diagnostic{Code::undefined_variable, use.range, say(msg::undefined_variable, typed)};
    if (nearest != cfg::none) {
        const std::string other = reading.source.text_of(reading.head_range_of(nearest));
        diagnostic.message += " " + say(msg::did_you_mean, other);
        diagnostic.related.push_back({reading.head_range_of(nearest), say(msg::defined_here, other)});
        diagnostic.fixes.push_back(preferred(fixed_edits(say(msg::fix_replace, typed, other), {{use.range, other}})));
    }
    diagnostic.fixes.push_back(create_rule(say, typed, rule.range.end.line));
    const std::string& name = reading.grammar.name(use.symbol);
    if (use.form != cfg::TokenKind::bracketed && !reading.notation.variables.contains(name)) {
        diagnostic.fixes.push_back(add_directive(say(msg::fix_declare_terminal, typed), "%terminals " + typed));
    }
    return diagnostic;
}

} // namespace

void report_undefined_variables(Report& report) {
    const cfg::Reading& reading = report.snapshot().reading();
    const std::optional<cfg::Grammar> hopeful = hopeful_grammar(reading);
    NearNames near_names(reading);
    std::map<cfg::Variable, cfg::Variable> nearest;
    // Under the cap, each name's first use comes before any name's second.
    std::vector<std::pair<const cfg::Occurrence*, const cfg::WrittenRule*>> later_uses;
    for (const cfg::WrittenAlternative& alternative : reading.alternatives) {
        for (const std::uint32_t index : alternative.symbols) {
            const cfg::Occurrence& use = reading.occurrences[index];
            const cfg::Variable variable = use.symbol.index();
            if (use.symbol.is_terminal() || reading.is_defined(variable) ||
                (hopeful && !hopeful->rules_of(variable).empty())) {
                continue;
            }
            const cfg::WrittenRule& rule = reading.rules[alternative.written_rule];
            if (!nearest.emplace(variable, cfg::none).second) {
                later_uses.emplace_back(&use, &rule);
            } else if (report.admits(Code::undefined_variable)) {
                nearest[variable] = near_names.find(reading.grammar.variable_name(variable));
                report.add(undefined_use(report, use, rule, nearest[variable]));
            }
        }
    }
    for (const auto& [use, rule] : later_uses) {
        if (report.admits(Code::undefined_variable)) {
            report.add(undefined_use(report, *use, *rule, nearest[use->symbol.index()]));
        }
    }
}

} // namespace cfgls
