#include "server/topics/membership/parser_steps.hpp"

#include "grammar_core/parsing/earley_lists.hpp"
#include "grammar_core/parsing/predictive.hpp"
#include "server/question/typed_input.hpp"
#include "server/render/formulas.hpp"
#include "server/render/messages.hpp"
#include "server/topics/membership/messages.hpp"

namespace cfgls {
namespace {

constexpr std::size_t most_step_rows = 2000;

class ParserSteps {
public:
    ParserSteps(Page& page, const GrammarText& text, const cfg::WordSplit& typed, const Wording& say)
        : page_(page), grammar_(text.grammar()), formulas_(text), typed_(typed), say_(say) {}

    void add_earley(cfg::Budget& budget) {
        page_.add(Heading{say_(msg::earley_title)});
        if (typed_.pieces.size() > most_step_rows) {
            page_.add(Paragraph{say_(msg::too_large_to_show)});
            return;
        }
        const std::vector<cfg::EarleyList> lists = cfg::earley_lists(grammar_, typed_.word(), budget);
        page_.add(Paragraph{say_(msg::earley_why)});
        page_.add(earley_table(lists));
        const auto whole = std::find_if(lists.back().begin(), lists.back().end(), [&](const cfg::EarleyItem& item) {
            return item.origin == 0 && grammar_.head(item.rule) == grammar_.start() &&
                   item.dot == grammar_.body(item.rule).size();
        });
        const Text last = list_name(lists.size() - 1);
        page_.add(
            Paragraph{whole != lists.back().end()
                          ? fill(say_, msg::earley_accepts, {last, item_formula(*whole)})
                          : fill(say_, msg::earley_rejects,
                                 {last, formula("[") + formulas_.variable(grammar_.start()) + formula(" → α •, 0]")})});
    }

    void add_predictive(cfg::Budget& budget) {
        const std::optional<cfg::PredictiveTrace> trace = cfg::predictive_trace(grammar_, typed_.word(), budget);
        if (!trace) {
            return;
        }
        page_.add(Heading{say_(msg::predictive_title)});
        if (trace->steps.size() > most_step_rows) {
            page_.add(Paragraph{say_(msg::too_large_to_show)});
            return;
        }
        Table table{
            {{say_(msg::step_column), say_(msg::stack_column), say_(msg::input_column), say_(msg::action_column)}}};
        for (const cfg::PredictiveTrace::Step& step : trace->steps) {
            table.rows.push_back(
                {std::to_string(table.rows.size()), formulas_.form(trace->stack(step)),
                 pieces_formula(std::span(typed_.pieces).subspan(step.position), grammar_.terminal_names()),
                 action(*trace, step)});
        }
        page_.add(std::move(table));
    }

private:
    static Text list_name(std::size_t number) { return formula("L" + subscript(number)); }
    Text letter(std::size_t position) const { return piece_formula(typed_.pieces[position]); }

    Text item_formula(const cfg::EarleyItem& item) const {
        const cfg::BodyView body = grammar_.body(item.rule);
        const Text before = item.dot == 0 ? Text() : formulas_.form(body.first(item.dot)) + formula(" ");
        const Text after = item.dot == body.size() ? Text() : formula(" ") + formulas_.form(body.subspan(item.dot));
        return formula("[") + formulas_.variable(grammar_.head(item.rule)) + formula(" → ") + before + formula("•") +
               after + formula(", " + std::to_string(item.origin) + "]");
    }

    Block earley_table(const std::vector<cfg::EarleyList>& lists) const {
        constexpr std::array steps = {msg::earley_start, msg::earley_scan, msg::earley_complete, msg::earley_predict};
        Table table{{{say_(msg::list_column), say_(msg::item_column), say_(msg::origin_column)}}};
        for (const std::uint32_t number : cfg::indices(lists)) {
            if (table.rows.size() + lists[number].size() > most_step_rows) {
                return Paragraph{say_(msg::too_large_to_show)};
            }
            if (lists[number].empty()) {
                table.rows.push_back({list_name(number), formula("∅"), {}});
            }
            for (const cfg::EarleyItem& item : lists[number]) {
                table.rows.push_back({&item == lists[number].data() ? list_name(number) : Text(), item_formula(item),
                                      fill(say_, steps.at(static_cast<std::size_t>(item.step)),
                                           {number == 0 ? Text() : letter(number - 1)})});
            }
        }
        return table;
    }

    Text action(const cfg::PredictiveTrace& trace, const cfg::PredictiveTrace::Step& step) const {
        using enum cfg::PredictiveTrace::Action;
        switch (step.action) {
        case expand: return formulas_.rule(step.rule);
        case match: return fill(say_, msg::predictive_match, {letter(step.position)});
        case accept: return say_(msg::lr_accept);
        case fail: break;
        }
        cfg::TerminalSet expected;
        for (const cfg::Terminal terminal : trace.expected) {
            expected.insert(terminal);
        }
        constexpr std::size_t most_members = 12;
        return fill(say_, msg::predictive_fail, {formulas_.set(expected, most_members)});
    }

    Page& page_;
    const cfg::Grammar& grammar_;
    Formulas formulas_;
    const cfg::WordSplit& typed_;
    const Wording& say_;
};

} // namespace

void add_parser_steps(Page& page, const GrammarText& text, const cfg::WordSplit& typed, cfg::Budget& budget,
                      const Wording& say) {
    ParserSteps steps(page, text, typed, say);
    steps.add_earley(budget);
    steps.add_predictive(budget);
}

} // namespace cfgls
