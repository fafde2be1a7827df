#include "grammar_core/hierarchy/dead_heads.hpp"
#include "grammar_core/hierarchy/rewriting.hpp"
#include "grammar_core/notation/cfg/reader.hpp"
#include "grammar_core/notation/cfg/symbols/general_rules.hpp"
#include "tests/grammar_core/parsing/samples.hpp"

namespace cfg::test {
namespace {

/// Rules on strings: S, A and B are variables, a and b terminals.
using TextRules = std::vector<std::pair<std::string, std::string>>;

Body form_of_text(std::string_view text) {
    Body form;
    for (const char letter : text) {
        const auto variable = static_cast<Variable>(std::string_view("SAB").find(letter));
        form.push_back(letter >= 'a' ? Symbol::terminal(static_cast<Terminal>(letter - 'a'))
                                     : Symbol::variable(variable));
    }
    return form;
}

GeneralGrammar grammar_of_rules(const TextRules& rules) {
    GeneralGrammar grammar{.code_count = 6};
    for (const auto& [head, body] : rules) {
        grammar.rules.push_back({form_of_text(head), form_of_text(body)});
    }
    return grammar;
}

TextRules random_rules(std::uint32_t seed, bool is_monotone) {
    Random random(seed);
    const auto text = [&](std::size_t length) {
        std::string letters;
        while (letters.size() < length) {
            letters += random.pick(std::string_view("SAABaabb"));
        }
        return letters;
    };
    TextRules rules{{"S", text(2)}, {"S", text(1)}};
    for (int count = 0; count < 4; ++count) {
        std::string head = text(random.below(2));
        const std::size_t place = random.below(head.size() + 1);
        head.insert(place, 1, random.pick(std::string_view("SAB")));
        rules.emplace_back(head, text(is_monotone ? head.size() + random.below(2) : random.below(3)));
    }
    return rules;
}

std::set<std::string> forms_within(const TextRules& rules, std::size_t max_length) {
    std::set<std::string> forms{"S"};
    for (std::vector<std::string> pending{"S"}; !pending.empty();) {
        const std::string form = pending.back();
        pending.pop_back();
        for (const auto& [head, body] : rules) {
            for (std::size_t at = form.find(head); at != std::string::npos; at = form.find(head, at + 1)) {
                const std::string next = std::string(form).replace(at, head.size(), body);
                if (next.size() <= max_length && forms.insert(next).second) {
                    pending.push_back(next);
                }
            }
        }
    }
    return forms;
}

void require_derivation(const GeneralGrammar& grammar, const Derivation& steps, const Body& goal) {
    Body form{Symbol::variable(grammar.start)};
    for (const DerivationStep step : steps) {
        const Body& head = grammar.rules[step.rule].head;
        REQUIRE(step.position + head.size() <= form.size());
        REQUIRE(std::equal(head.begin(), head.end(), form.begin() + step.position));
        apply_step(grammar, step, form);
    }
    REQUIRE(form == goal);
}

std::optional<bool> has_word(std::string_view text, std::string_view word) {
    const Reading reading = read(text);
    Budget budget({.steps = 20'000'000});
    return rewrites_to(general_grammar(reading), Body{Symbol::variable(0)},
                       form_of_word(word_of(reading.grammar, word)), budget)
        .derives;
}

} // namespace

TEST_CASE("rewriting agrees with brute force, and is exact for monotone grammars") {
    for (std::uint32_t seed = 0; seed < 240; ++seed) {
        INFO(seed);
        const bool is_monotone = seed % 2 == 0;
        const TextRules rules = random_rules(seed, is_monotone);
        const GeneralGrammar grammar = grammar_of_rules(rules);
        const std::set<std::string> forms = forms_within(rules, 6);
        std::set<Body> words;
        for (const std::vector<char>& letters : all_sequences<char>({'a', 'b', 'A'}, 3)) {
            const std::string text(letters.begin(), letters.end());
            INFO(text);
            Budget budget({.steps = is_monotone ? Budget::all_steps : 6000});
            const RewritingVerdict verdict = rewrites_to(grammar, form_of_text("S"), form_of_text(text), budget);
            REQUIRE((verdict.derives || !is_monotone));
            if (verdict.derives == true) {
                require_derivation(grammar, verdict.steps, form_of_text(text));
            } else if (verdict.derives || verdict.checked_length >= 6U) {
                REQUIRE_FALSE(forms.contains(text));
            }
            if (forms.contains(text) && text.find('A') == std::string::npos) {
                words.insert(form_of_text(text));
            }
        }
        Budget budget({.steps = 60'000});
        const RewrittenWords found = words_by_rewriting(grammar, 3, budget);
        std::set<Body> listed;
        for (const Word& word : found.words) {
            listed.insert(form_of_word(word));
        }
        REQUIRE((!is_monotone || (!found.form_bound && listed == words)));
        if (found.form_bound.value_or(6) >= 6) {
            REQUIRE(std::includes(listed.begin(), listed.end(), words.begin(), words.end()));
        }
    }
}

TEST_CASE("aⁿbⁿcⁿ is decided with either type of grammar") {
    for (const std::string_view text :
         {"S → aAbc | abc\nA → aAbC | abC\nCb → bC\nCc → cc", "S → aAbc | ε\nA → aAbC | ε\nCb → bC\nCc → cc"}) {
        CHECK(has_word(text, "aaaaaabbbbbbcccccc") == true);
        CHECK(has_word(text, "aaaaaabbbbbbccccc") == false);
        CHECK(has_word(text, "") == (text.find("ε") != std::string::npos));
    }
}

TEST_CASE("a search that nothing ends gives no verdict") {
    CHECK(has_word("S → AS | a | bA\nAa → a", "b") == std::nullopt);
}

TEST_CASE("a rule said never to apply is in no derivation") {
    std::size_t dead = 0;
    for (std::uint32_t seed = 0; seed < 400; ++seed) {
        INFO(seed);
        const TextRules rules = random_rules(seed, false);
        Budget budget;
        const std::vector<bool> is_dead = rules_that_never_apply(grammar_of_rules(rules), budget);
        const std::set<std::string> forms = forms_within(rules, 5);
        for (const std::uint32_t rule : indices(rules)) {
            dead += is_dead[rule] ? 1U : 0U;
            REQUIRE_FALSE((is_dead[rule] && std::any_of(forms.begin(), forms.end(), [&](const std::string& form) {
                               return form.find(rules[rule].first) != std::string::npos;
                           })));
        }
    }
    CHECK(dead > 200);
}

TEST_CASE("each class names the first rule that is outside it") {
    const auto classes = [](std::string_view text) { return classify(general_grammar(read(text))); };
    CHECK(classes("S → aS | b").obstacles == std::array<std::uint32_t, 5>{none, 0, none, none, none});
    CHECK(classes("S → ε | aA\nA → Sb").obstacles == std::array<std::uint32_t, 5>{2, 1, none, none, 0});
    CHECK(classes("S → aS | b").chomsky_type() == 3);
    CHECK(classes("S → SS | ε").chomsky_type() == 2);
    CHECK(classes("S → ε | abC\nbC → bb").chomsky_type() == 1);
    CHECK(classes("S → ε | aSCb\nbC → bb").chomsky_type() == 0);
}

} // namespace cfg::test
