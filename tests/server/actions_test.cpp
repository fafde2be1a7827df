// What a user gets from a code action: the edited text, read again.
#include "grammar_core/edit/difference.hpp"
#include "grammar_core/edit/rewrite.hpp"
#include "server/diagnostics/diagnose.hpp"
#include "server/editing/offers.hpp"
#include "server/render/refusal.hpp"
#include "server/topics/normal_forms/conversions.hpp"
#include "server/topics/normal_forms/solution.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"
#include "tests/support/transform_checks.hpp"

namespace cfgls::test {
namespace {

std::string random_file(std::uint32_t seed) {
    const cfg::Grammar grammar =
        seed % 3 == 0 ? cfg::test::awkward_grammar(seed) : cfg::test::random_grammar(seed, {3, 2, 3, 3});
    return "// a comment\n" + cfg::print(grammar).source.text();
}

void check_action(const Snapshot& snapshot, const Action& action, const std::set<std::string>& words) {
    cfg::Budget budget;
    const std::string text = snapshot.source().text_with(action.edits(snapshot, budget));
    const cfg::Reading result = cfg::read(text);
    INFO(action.title << "\n" << snapshot.source().text() << "\nbecame\n" << text);
    REQUIRE(result.is_complete());
    REQUIRE(text.find("// a comment") != std::string::npos);
    if (result.grammar.size() < 300) {
        REQUIRE(cfg::test::words_up_to(result.grammar, 3) == words);
    }
    for (const Conversion& known : conversions()) {
        REQUIRE(
            (action.title != known.title.english || cfg::test::keeps_promise(known.transformation, result.grammar)));
    }
}

} // namespace

TEST_CASE("every conversion, step and fix of a whole grammar keeps its words") {
    std::set<std::string> kinds;
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
        const Snapshot snapshot(random_file(seed));
        const std::vector<cfg::Occurrence>& symbols = snapshot.reading().occurrences;
        const cfg::Range selection = symbols.empty() ? cfg::Range() : cfg::test::Random(seed).pick(symbols).range;
        std::vector<Diagnostic> diagnostics = diagnose(snapshot, {});
        // The fixes of these two change the grammar on purpose.
        std::erase_if(diagnostics, [](const Diagnostic& found) {
            return found.code == Code::notation || found.code == Code::undefined_variable;
        });
        const std::set<std::string> words = cfg::test::words_up_to(snapshot.grammar(), 3);
        for (const Offer& offer : offers_at(snapshot, selection, diagnostics, Wording())) {
            // These replace the language, and say so.
            if (offer.action.kind.starts_with("source.")) {
                continue;
            }
            try {
                check_action(snapshot, offer.action, words);
                kinds.insert(offer.action.kind);
            } catch (const Refusal&) {
                REQUIRE(offer.action.reports_conflicts);
            }
        }
    }
    CHECK(kinds.size() >= 16);
}

TEST_CASE("each grammar of a worked solution reads back with the same words") {
    for (std::uint32_t seed = 0; seed < 100; ++seed) {
        const Snapshot snapshot(random_file(seed));
        cfg::test::Random random(seed);
        const cfg::Transformation transformation = random.pick(cfg::test::all_transformations);
        const std::vector<cfg::Method> methods = cfg::test::all_methods(transformation);
        std::vector<cfg::Step> steps;
        cfg::Budget budget;
        cfg::transform(transformation, snapshot.grammar(), {.method = random.pick(methods), .steps = &steps}, budget);
        const std::set<std::string> words = cfg::test::words_up_to(snapshot.grammar(), 3);
        for (const Block& block : transformation_page(snapshot, "", steps, false, Wording(Language::french)).blocks) {
            if (const auto* display = std::get_if<Display>(&block);
                display != nullptr && display->plain.size() < 1000) {
                INFO(display->plain);
                REQUIRE(cfg::test::words_up_to(cfg::read(display->plain).grammar, 3) == words);
            }
        }
    }
}

TEST_CASE("the edits between two texts turn the first into the second") {
    for (std::uint32_t seed = 0; seed < 1000; ++seed) {
        cfg::test::Random random(seed);
        const auto scraps = [&] { return cfg::test::random_scraps(random, 5); };
        const std::array parts = {scraps(), scraps(), scraps(), scraps()};
        const cfg::Source source(parts[0] + parts[1] + parts[3]);
        const std::string wanted = parts[0] + parts[2] + parts[3];
        REQUIRE(source.text_with(cfg::edits_between(source, wanted)) == wanted);
    }
}

} // namespace cfgls::test
