#include "server/features/course/offers.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/construct/closure.hpp"
#include "grammar_core/construct/product.hpp"
#include "server/features/actions/conversions.hpp"
#include "server/features/claims/claim.hpp"
#include "server/features/course/hierarchy.hpp"
#include "server/features/course/parsers.hpp"
#include "server/features/course/pumping.hpp"
#include "server/features/course/pushdown.hpp"
#include "server/features/course/regular.hpp"
#include "server/features/questions/parikh.hpp"
#include "server/features/questions/parser_steps.hpp"
#include "server/features/questions/typed_input.hpp"
#include "server/features/questions/word_list.hpp"
#include "server/render/latex.hpp"
#include "server/render/messages/course.hpp"
#include "server/render/messages/questions.hpp"

namespace cfgls {
namespace {

constexpr std::size_t first_few = 50;

std::vector<std::string> claimed_words(const Snapshot& snapshot) {
    constexpr std::size_t most_words = 10;
    std::vector<std::string> words;
    for (WrittenClaim& claim : written_claims(snapshot.reading())) {
        if ((claim.kind == cfg::DirectiveKind::accept || claim.kind == cfg::DirectiveKind::reject) &&
            words.size() < most_words) {
            words.push_back(std::move(claim.text));
        }
    }
    return words;
}

Page claimed_words_page(const Snapshot& snapshot, cfg::Budget& budget, const Wording& say) {
    const std::optional<cfg::GeneralGrammar> general = general_rules(snapshot.reading());
    const AnyGrammar rules = any_grammar(snapshot.grammar(), general);
    const WordChecker checker(rules);
    const Formulas formulas(snapshot.text());
    Page page;
    for (const std::string& word : claimed_words(snapshot)) {
        const Membership answer = checker.check(word, {.count = true}, budget, say);
        const Page part = membership_page(rules, formulas, answer, say);
        page.add(Heading{pieces_formula(answer.typed.pieces, rules.grammar.terminal_names())});
        page.blocks.insert(page.blocks.end(), part.blocks.begin(), part.blocks.end());
        page.latex_preamble.insert(part.latex_preamble.begin(), part.latex_preamble.end());
        if (!general) {
            add_parser_steps(page, snapshot.text(), answer.typed, budget, say);
        }
    }
    return page;
}

Page first_words_page(const Snapshot& snapshot, const WordRequest& request, cfg::Budget& budget, const Wording& say) {
    const std::optional<cfg::GeneralGrammar> general = general_rules(snapshot.reading());
    return word_list_page(snapshot.text(), request,
                          list_words(any_grammar(snapshot.grammar(), general), request, budget, say), say);
}

Page program_page(const std::string& program, std::string_view language) {
    // Not `verbatim`, which a terminal could end.
    std::string latex = "\\begin{flushleft}\\ttfamily\\setlength{\\parskip}{0pt}\n";
    for (std::string_view rest = program; !rest.empty(); rest.remove_prefix(rest.find('\n') + 1)) {
        latex += "\\mbox{}" + latex_text(rest.substr(0, rest.find('\n'))) + "\\par\n";
    }
    return {{}, {Display{program, latex + "\\end{flushleft}\n", std::string(language)}}};
}

Action of_kind(std::string kind, Action action) {
    action.kind = std::move(kind);
    return action;
}

} // namespace

std::vector<SolutionOffer> language_solutions(const Snapshot& snapshot, const Wording& say) {
    std::vector<SolutionOffer> offers;
    const auto offer = [&](std::string id, const Message& title, const decltype(SolutionOffer::write)& write) {
        offers.push_back({std::move(id), say(title), [say, title, write](const Snapshot& file, cfg::Budget& budget) {
                              Page page = write(file, budget);
                              page.title = say(title);
                              return page;
                          }});
    };
    offer("hierarchy", msg::hierarchy_title,
          [say](const Snapshot& file, cfg::Budget&) { return hierarchy_page(file, say); });
    offer("words", msg::words_title, [say](const Snapshot& file, cfg::Budget& budget) {
        return first_words_page(file, {.count = first_few}, budget, say);
    });
    if (!claimed_words(snapshot).empty()) {
        offer("parse", msg::claimed_words_title,
              [say](const Snapshot& file, cfg::Budget& budget) { return claimed_words_page(file, budget, say); });
    }
    if (!snapshot.is_context_free()) {
        return offers;
    }
    offer("forms", msg::forms_title, [say](const Snapshot& file, cfg::Budget& budget) {
        return first_words_page(file, {.count = first_few, .forms = cfg::FormSymbols::all}, budget, say);
    });
    offer("prestar", msg::prestar_sets_title, [say](const Snapshot& file, cfg::Budget& budget) {
        return variables_by_prestar_page(file.text(), budget, say);
    });
    offer("parikh", msg::parikh_title, [say](const Snapshot& file, cfg::Budget& budget) {
        return parikh_page(find_parikh_image(file.grammar(), budget), say);
    });
    offer("pumping", msg::pumping_title, [say](const Snapshot& file, cfg::Budget& budget) {
        return pumping_page(file.text(), pump_short_word(file.grammar(), budget), nullptr, budget, say);
    });
    if (cfg::is_right_regular(snapshot.grammar()) || cfg::is_left_regular(snapshot.grammar())) {
        offer("automaton", msg::regular_title, [say](const Snapshot& file, cfg::Budget& budget) {
            return RegularLanguage(file.grammar(), budget, say).page(budget, say);
        });
    }
    offers.push_back({"pushdown", say(msg::pushdown_title), [](const Snapshot& file, cfg::Budget&) {
                          return pushdown_page(cfg::pushdown_of_grammar(file.grammar(), cfg::Acceptance::empty_stack));
                      }});
    for (std::size_t index = 0; snapshot.conflicts().empty() && index < parser_language_names.size(); ++index) {
        const std::string_view name = parser_language_names.at(index);
        offers.push_back({"parser/" + std::string(name), say(msg::parser_title, index == 0 ? "OCaml" : "Python"),
                          [=](const Snapshot& file, cfg::Budget&) {
                              return program_page(generate_parser(file, static_cast<ParserLanguage>(index), say), name);
                          }});
    }
    return offers;
}

std::vector<Action> language_actions(const Snapshot& snapshot, cfg::Range range, const Wording& say) {
    using Options = cfg::TransformOptions;
    constexpr std::size_t longest_expression = 40;
    std::vector<Action> actions;
    if (cfg::is_left_regular(snapshot.grammar()) && !cfg::is_right_regular(snapshot.grammar())) {
        actions.push_back(
            of_kind("refactor.rewrite.right-linear",
                    grammar_action(say(msg::to_right_linear), say,
                                   [say](const cfg::Grammar& grammar, const Options&, cfg::Budget& budget) {
                                       return RegularLanguage(grammar, budget, say).right_linear(budget);
                                   })));
    }
    actions.push_back(of_kind("source.mirror", grammar_action(say(msg::take_mirror), say,
                                                              [](const cfg::Grammar& grammar, const Options&,
                                                                 cfg::Budget&) { return cfg::mirror_of(grammar); })));
    actions.push_back(
        of_kind("source.star", grammar_action(say(msg::take_star), say,
                                              [](const cfg::Grammar& grammar, const Options& options, cfg::Budget&) {
                                                  return cfg::star_of(grammar, options.reserved_names);
                                              })));
    for (const WrittenClaim& claim : written_claims(snapshot.reading())) {
        if (claim.kind == cfg::DirectiveKind::subset && claim.range.begin.line == range.begin.line) {
            actions.push_back(of_kind(
                "source.intersect",
                grammar_action(
                    say(msg::take_intersection, shorten(claim.text, longest_expression)), say,
                    [say, text = claim.text](const cfg::Grammar& grammar, const Options&, cfg::Budget& budget) {
                        return cfg::intersection_of(
                            grammar, cfg::to_nfa(read_expression(text, grammar.terminal_names(), budget, say), budget),
                            budget);
                    })));
        }
    }
    return actions;
}

} // namespace cfgls
