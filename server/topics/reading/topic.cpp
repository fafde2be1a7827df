#include "server/topics/reading/topic.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "server/topics/reading/messages.hpp"

namespace cfgls {
namespace {

struct ShownDecision {
    std::string_view key;
    nlohmann::json value;
    std::string sentence;
    std::optional<cfg::Range> place;
    bool is_declared = false;
};

class DecisionLister {
public:
    DecisionLister(const Snapshot& snapshot, const Wording& say)
        : reading_(snapshot.reading()), dialect_(reading_.dialect), say_(say) {}

    std::vector<ShownDecision> run() && {
        add_start();
        const bool is_words = *dialect_.symbols == cfg::SymbolStyle::words;
        add("symbols", dialect_.symbols, is_words ? "words" : "letters",
            say_(is_words ? msg::read_words : msg::read_letters));
        if (cfg::arrow_size(*dialect_.arrow) != dialect_.arrow->size()) {
            add_sign("arrow", dialect_.arrow, msg::read_arrow);
        }
        add_sign("bar", dialect_.bar, msg::read_bar);
        add_empty_word();
        add_sign("terminator", dialect_.terminator, msg::read_terminator);
        if (const std::string signs = cfg::spelled_operators(*dialect_.operators); !signs.empty()) {
            add("operators", dialect_.operators, signs, say_(msg::read_operators, signs));
        }
        if (!dialect_.tokens->empty()) {
            add("tokens", dialect_.tokens, *dialect_.tokens, say_(msg::read_tokens, say_.all_of(*dialect_.tokens)));
        }
        add_habit("quotes", dialect_.quotes_terminals, msg::read_quotes);
        add_habit("comments", dialect_.has_other_comments, msg::read_comments);
        add_habit("titles", dialect_.has_titles, msg::read_titles);
        add_habit("headers", dialect_.has_headers, msg::read_headers);
        add_habit("labels", dialect_.has_rule_labels, msg::read_labels);
        add_habit("weights", dialect_.has_weights, msg::read_weights);
        add_habit("punctuation", dialect_.has_punctuation, msg::read_punctuation);
        add_habit("token_definitions", dialect_.defines_tokens, msg::read_definitions);
        add_habit("shared_lines", dialect_.rules_share_lines, msg::read_shared_lines);
        add_habit("wrapped_lines", dialect_.wraps_lines, msg::read_wrapped_lines);
        add_habit("line_breaks_as_bars", dialect_.line_breaks_are_bars, msg::read_line_breaks);
        add_habit("signs_as_terminals", dialect_.has_signs_as_terminals, msg::read_signs);
        add_habit("ranges", dialect_.has_ranges, msg::read_ranges);
        add_habit("powers", dialect_.has_powers, msg::read_powers);
        return std::move(shown_);
    }

private:
    template <typename Value>
    void add(std::string_view key, const cfg::Decision<Value>& decision, nlohmann::json value, std::string sentence) {
        const cfg::Clues& clues = decision.clues();
        shown_.push_back({key, std::move(value), std::move(sentence),
                          clues.count > 0 ? std::optional(clues.first) : std::nullopt, decision.is_pinned()});
    }

    void add_habit(std::string_view key, const cfg::Decision<bool>& decision, const Message& sentence) {
        if (*decision) {
            add(key, decision, true, say_(sentence));
        }
    }

    void add_sign(std::string_view key, const cfg::Decision<std::string>& sign, const Message& sentence) {
        if (!sign->empty()) {
            add(key, sign, *sign, say_(sentence, *sign == " " ? say_(msg::read_space) : *sign));
        }
    }

    bool is_in_directive(cfg::Range range) const {
        return std::any_of(reading_.directives.begin(), reading_.directives.end(),
                           [&](const cfg::Directive& directive) { return directive.range.touches(range); });
    }

    void add_start() {
        if (const std::optional<cfg::Range> range = reading_.start_range) {
            const std::string& name = reading_.grammar.variable_name(reading_.grammar.start());
            shown_.push_back({"start", name, say_(msg::read_start, name), range, is_in_directive(*range)});
        }
    }

    void add_empty_word() {
        if (!reading_.epsilons.empty()) {
            const std::string typed = reading_.source.text_of(reading_.epsilons[0]);
            shown_.push_back({"empty_word", typed, say_(msg::read_empty_word, typed), reading_.epsilons[0]});
        }
    }

    const cfg::Reading& reading_;
    const cfg::Dialect& dialect_;
    const Wording& say_;
    std::vector<ShownDecision> shown_;
};

std::string terminals_sentence(const Snapshot& snapshot, const Wording& say) {
    constexpr std::size_t most_terminals = 60;
    cfg::TerminalSet all;
    for (const cfg::Terminal terminal : snapshot.grammar().terminals()) {
        all.insert(terminal);
    }
    return say(msg::read_terminals, snapshot.text().set(all, most_terminals));
}

std::string with_line(const ShownDecision& decision, const Wording& say) {
    return decision.place ? say(decision.is_declared ? msg::read_declared : msg::read_from_line, decision.sentence,
                                decision.place->begin.line + 1)
                          : decision.sentence;
}

List reading_list(const Snapshot& snapshot, const Wording& say) {
    List list{{terminals_sentence(snapshot, say)}};
    for (const ShownDecision& decision : DecisionLister(snapshot, say).run()) {
        list.items.emplace_back(with_line(decision, say));
    }
    return list;
}

panel::View reading_section(const PanelQuestion& question) {
    panel::View view;
    view.add(reading_list(question.snapshot, question.say));
    return view;
}

} // namespace

Topic reading_topic() {
    return {.name = "reading", .sections = {{"reading", msg::reading_title, 90, reading_section, Needs::any_type}}};
}

void add_reading(Page& page, const Snapshot& snapshot, const Wording& say) {
    page.add(Heading{say(msg::reading_title)});
    page.add(reading_list(snapshot, say));
}

nlohmann::json reading_json(const Snapshot& snapshot) {
    nlohmann::json json = nlohmann::json::object();
    const Wording say;
    for (const ShownDecision& decision : DecisionLister(snapshot, say).run()) {
        json[std::string(decision.key)] = {
            {"value", decision.value},
            {"line", decision.place ? nlohmann::json(decision.place->begin.line + 1) : nlohmann::json()},
            {"declared", decision.is_declared}};
    }
    return json;
}

} // namespace cfgls
