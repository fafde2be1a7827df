#include "server/features/solutions/catalogue.hpp"

#include "grammar_core/transform/local_steps.hpp"
#include "server/features/actions/conversions.hpp"
#include "server/features/course/offers.hpp"
#include "server/features/solutions/ambiguity.hpp"
#include "server/features/solutions/analysis.hpp"
#include "server/features/solutions/lr.hpp"
#include "server/features/solutions/transformation.hpp"
#include "server/render/messages/actions.hpp"
#include "server/render/messages/analysis.hpp"

namespace cfgls {
namespace {

SolutionOffer solution_of(std::string id, const std::string& title, const GrammarChange& change, cfg::Method method,
                          const Wording& say) {
    const bool aims_at_ll1 = id == "ll1";
    return {std::move(id), title, [=](const Snapshot& snapshot, cfg::Budget& budget) {
                std::vector<cfg::Step> steps;
                convert(snapshot, change, {.method = method, .steps = &steps}, budget, say);
                return transformation_page(snapshot, title, steps, aims_at_ll1, say);
            }};
}

} // namespace

std::vector<SolutionOffer> worked_solutions(const Snapshot& file, const Settings& settings) {
    const Wording say(settings.language);
    std::vector<SolutionOffer> about_language = language_solutions(file, say);
    if (!file.is_context_free()) {
        return about_language;
    }
    std::vector<SolutionOffer> offers;
    offers.push_back({"analysis", say(msg::analysis_title),
                      [say](const Snapshot& snapshot, cfg::Budget&) { return analysis_page(snapshot, say); }});
    for (const Conversion& known : conversions()) {
        const GrammarChange change = std::bind_front(cfg::transform, known.transformation);
        offers.push_back(solution_of(std::string(known.name), say(known.title), change, cfg::Method::automatic, say));
        const std::span<const cfg::Method> methods = cfg::methods_of(known.transformation);
        for (const cfg::Method method : methods.size() > 1 ? methods : methods.first(0)) {
            offers.push_back(solution_of(std::string(known.name) + "/" + std::string(method_name(method)),
                                         conversion_title(known, method, say), change, method, say));
        }
    }
    offers.push_back(solution_of("ll1", say(msg::try_ll1), cfg::try_make_ll1, cfg::Method::automatic, say));
    for (const std::uint32_t index : cfg::indices(lr_method_names)) {
        offers.push_back({std::string(lr_method_names.at(index)), say(msg::lr_table_title, lr_method_labels.at(index)),
                          [=](const Snapshot& snapshot, cfg::Budget& budget) {
                              return lr_page(snapshot, static_cast<cfg::LrMethod>(index), budget, say);
                          }});
    }
    offers.push_back({"ambiguity", say(msg::ambiguity_title), [say](const Snapshot& snapshot, cfg::Budget& budget) {
                          return ambiguity_page(snapshot, cfg::decide_ambiguity(snapshot.grammar(), budget), say);
                      }});
    offers.insert(offers.end(), about_language.begin(), about_language.end());
    return offers;
}

} // namespace cfgls
