#include "server/topics/railroad/railroad.hpp"

#include "grammar_core/model/budget.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/render/track.hpp"

#include <map>

namespace cfgls {
namespace {

class TrackLayer {
public:
    TrackLayer(const Snapshot& snapshot, std::size_t most_shapes)
        : reading_(snapshot.reading()), grammar_(reading_.grammar), shapes_left_(most_shapes) {}

    /// A helper comes after those that it holds, so one pass lays them all.
    void lay_helpers(const std::vector<cfg::Variable>& variables) {
        using enum cfg::Helper::Kind;
        for (const cfg::Helper& helper : reading_.helpers) {
            const cfg::Variable owner = reading_.rules[reading_.definition_of[helper.variable]].head;
            if (helper.kind == more || !std::binary_search(variables.begin(), variables.end(), owner)) {
                continue;
            }
            const bool repeats = helper.kind == star || helper.kind == plus;
            const bool may_skip = helper.kind == star || helper.kind == option;
            std::vector<Track> branches = branches_of(helper.variable, repeats, may_skip);
            if (repeats) {
                branches = {looped(side_by_side(branches))};
            }
            branches.insert(branches.begin(), may_skip ? 1 : 0, Track());
            helpers_[helper.variable] = side_by_side(branches);
        }
    }

    /// The rules of a repetition end in the variable that goes round again, and its last is the ε-rule.
    std::vector<Track> branches_of(cfg::Variable variable, bool repeats = false, bool may_skip = false) {
        std::vector<Track> branches;
        const cfg::Indices rules = grammar_.rules_of(variable);
        for (const cfg::RuleId rule : rules) {
            const cfg::BodyView body = grammar_.body(rule);
            const auto shares_text = [&](cfg::RuleId other) {
                return reading_.range_of(other) == reading_.range_of(rule);
            };
            if ((may_skip && body.empty()) || (rule > rules.front() && body.size() == 1 && shares_text(rule - 1))) {
                continue;
            }
            // All the rules of `[a-z]` are one box.
            branches.push_back(rule < rules.back() && body.size() == 1 && shares_text(rule + 1)
                                   ? box(Track::Shape::Kind::terminal,
                                         cfg::squeeze_spaces(reading_.source.text_of(reading_.range_of(rule))))
                                   : track_of(body.first(body.size() - (repeats ? 1 : 0))));
        }
        return branches;
    }

private:
    void count(std::size_t shapes) {
        if (shapes > shapes_left_) {
            throw cfg::Exhausted(cfg::Resource::result_size);
        }
        shapes_left_ -= shapes;
    }

    Track box(Track::Shape::Kind kind, std::string label) {
        constexpr std::size_t longest_label = 80;
        count(2);
        return station(kind, shorten(std::move(label), longest_label));
    }

    Track track_of(cfg::BodyView body) {
        std::vector<Track> parts;
        for (const cfg::Symbol symbol : body) {
            const std::string& name = grammar_.name(symbol);
            if (symbol.is_terminal()) {
                parts.push_back(box(Track::Shape::Kind::terminal,
                                    cfg::trim(name) != name || name == "ε" ? cfg::quote(name) : name));
            } else if (const auto helper = helpers_.find(symbol.index()); helper != helpers_.end()) {
                count(helper->second.shapes.size());
                parts.push_back(helper->second);
            } else {
                parts.push_back(box(Track::Shape::Kind::variable, name));
            }
        }
        return in_sequence(parts);
    }

    const cfg::Reading& reading_;
    const cfg::Grammar& grammar_;
    std::size_t shapes_left_;
    std::map<cfg::Variable, Track> helpers_;
};

} // namespace

std::vector<cfg::Variable> drawn_variables(const Snapshot& snapshot) {
    std::vector<cfg::Variable> variables;
    for (const cfg::Variable variable : snapshot.grammar().variables()) {
        if (snapshot.reading().is_defined(variable) && snapshot.reading().helper(variable) == nullptr) {
            variables.push_back(variable);
        }
    }
    return variables;
}

std::string railroad_svg(const Snapshot& snapshot, const std::vector<cfg::Variable>& variables,
                         std::size_t most_shapes) {
    TrackLayer layer(snapshot, most_shapes);
    layer.lay_helpers(variables);
    std::vector<TitledTrack> tracks;
    tracks.reserve(variables.size());
    for (const cfg::Variable variable : variables) {
        tracks.push_back({snapshot.grammar().variable_name(variable), side_by_side(layer.branches_of(variable))});
    }
    return tracks_svg(tracks);
}

} // namespace cfgls
