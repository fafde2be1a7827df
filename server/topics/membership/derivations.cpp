#include "server/topics/membership/derivations.hpp"

#include "grammar_core/parsing/sentential_forms.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/question/typed_input.hpp"
#include "server/render/grammar_json.hpp"
#include "server/topics/membership/messages.hpp"

namespace cfgls {

constexpr std::size_t longest_shown_form = 200;

cfg::RewritingVerdict find_derivation(const AnyGrammar& rules, cfg::BodyView from, cfg::BodyView to,
                                      cfg::Budget& budget) {
    if (rules.general != nullptr) {
        return cfg::rewrites_to(*rules.general, from, to, budget);
    }
    std::optional<cfg::Derivation> steps = cfg::derives(rules.grammar, from, to, budget);
    return steps ? cfg::RewritingVerdict{true, std::move(*steps)} : cfg::RewritingVerdict{false};
}

std::vector<Text> derivation_lines(const AnyGrammar& rules, const Formulas& formulas, cfg::Body form,
                                   const cfg::Derivation& steps, std::size_t at_most) {
    std::vector<Text> lines{formulas.form(form)};
    for (const cfg::DerivationStep step : steps) {
        rules.apply(step, form);
        if (lines.size() > at_most || form.size() > longest_shown_form) {
            lines.emplace_back("⇒* …", "\\Rightarrow^* \\dots");
            break;
        }
        lines.push_back(formula("⇒ ") + formulas.form(form));
    }
    return lines;
}

List derivation_block(const std::vector<Text>& lines) {
    constexpr std::size_t line_width = 100;
    const Text whole = join(lines, formula(" "));
    return {cfg::display_width(whole.plain()) <= line_width ? std::vector{whole} : lines};
}

std::string explain_no_verdict(const cfg::RewritingVerdict& verdict, const Wording& say) {
    return verdict.checked_length ? say(msg::search_was_bounded, *verdict.checked_length)
                                  : say(msg::search_was_stopped);
}

Page derives_page(const AnyGrammar& rules, const Formulas& formulas, const cfg::WordSplit& from,
                  const cfg::WordSplit& to, const cfg::RewritingVerdict& verdict, const Wording& say) {
    const auto shown = [&](const cfg::WordSplit& form) {
        const bool is_plain = form.foreign() == nullptr && form.pieces.size() <= longest_shown_form;
        return is_plain ? formulas.form(form.form()) : pieces_formula(form.pieces, rules.grammar.terminal_names());
    };
    const std::vector<Text> arguments = {shown(from), shown(to), std::to_string(verdict.steps.size())};
    if (!verdict.derives) {
        return {{}, {Paragraph{fill(say, msg::derives_unknown, arguments) + " " + explain_no_verdict(verdict, say)}}};
    }
    if (!*verdict.derives) {
        const cfg::WordPiece* foreign = to.foreign();
        const Text reason =
            foreign == nullptr ? Text() : " " + fill(say, msg::foreign_symbol, {piece_formula(*foreign)});
        return {{}, {Paragraph{fill(say, msg::does_not_derive, arguments) + reason}}};
    }
    if (verdict.steps.size() < 2) {
        return {{},
                {Paragraph{fill(say, verdict.steps.empty() ? msg::derives_at_once : msg::derives_in_one, arguments)}}};
    }
    return {{},
            {Paragraph{fill(say, rules.general == nullptr ? msg::derives_in_steps : msg::derives_somehow, arguments)},
             derivation_block(derivation_lines(rules, formulas, from.form(), verdict.steps))}};
}

void add_derivation_json(Json& json, const AnyGrammar& rules, cfg::Body form, const cfg::Derivation& steps) {
    constexpr std::size_t most_symbols = 200'000;
    Json moves = Json::array();
    Json forms = Json::array({form_json(rules.grammar, form)});
    std::size_t symbols = 0;
    for (const cfg::DerivationStep step : steps) {
        const cfg::GeneralRule rule = rules.rule(step.rule);
        moves.push_back({{"position", step.position},
                         {"head", form_json(rules.grammar, rule.head)},
                         {"body", form_json(rules.grammar, rule.body)}});
        if (symbols <= most_symbols) {
            rules.apply(step, form);
            symbols += form.size();
            forms.push_back(form_json(rules.grammar, form));
        }
    }
    json["steps"] = std::move(moves);
    json["derivation"] = symbols <= most_symbols ? std::move(forms) : Json();
}

} // namespace cfgls
