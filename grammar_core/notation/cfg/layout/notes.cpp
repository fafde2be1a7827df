// Prose among the rules and below them. It is left out with a remark, since it may be a rule that lacks its arrow.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/layout/passage_judge.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

class NoteFinder {
public:
    explicit NoteFinder(Markup& markup)
        : markup_(markup), judge_(markup), source_(markup.source), roles_(markup.outline().roles) {}

    Marks run() {
        Marks notes;
        const std::uint32_t below_rules = end_of_rules();
        bool is_in_appendix = false;
        for (const std::uint32_t number : Indices(markup_.rules()[0].front(), source_.lines().size())) {
            if (roles_[number] == LineRole::blank || roles_[number] == LineRole::declaration) {
                continue;
            }
            const bool is_note_here =
                !is_in_appendix && roles_[number] == LineRole::unread && is_note(number, number > below_rules);
            is_in_appendix = is_in_appendix || (is_note_here && number > below_rules);
            if (is_note_here || (is_in_appendix && !may_be_missing_rule(number))) {
                notes.push_back({MarkKind::header, content_of(source_, number)});
            }
        }
        return notes;
    }

private:
    /// The first line without a token below the last rule. In notes, `term: a factor or more` is no rule.
    std::uint32_t end_of_rules() {
        const auto has_own_arrow = [&](Indices rule) {
            const Line& line = source_.line(rule.front());
            const std::string_view arrow = line.has_arrow() ? line.text_of(line.tokens[line.arrow]) : "";
            return !*markup_.dialect.colon_marks_labels || arrow == *markup_.dialect.arrow ||
                   (line.arrow == 1 && !is_listed(arrow, " : := "));
        };
        NameTable defined;
        for (const Indices rule : markup_.rules()) {
            defined.add(has_own_arrow(rule) ? markup_.head(rule) : "");
        }
        std::uint32_t number = 0;
        for (const Indices rule : markup_.rules()) {
            const std::string head = markup_.head(rule);
            number = has_own_arrow(rule) || (!defined.contains(head) && markup_.is_used(head)) ? rule.back() : number;
        }
        while (number < source_.lines().size() && !source_.line(number).tokens.empty()) {
            ++number;
        }
        return number;
    }

    /// It starts with a variable that has no other rule.
    bool may_be_missing_rule(std::uint32_t number) {
        const Line& line = source_.line(number);
        const std::string first = whole_name(line.tokens[0].kind, line.text_of(line.tokens[0]));
        const bool is_like_heads = line.starts_with(TokenKind::bracketed) ||
                                   (line.has_bar() && letter_case(first) == letter_case(markup_.heads()[0]));
        return is_like_heads && line.tokens.size() > 1 && markup_.is_used(first) && !markup_.heads().contains(first);
    }

    bool is_note(std::uint32_t number, bool is_below_rules) {
        constexpr std::size_t shortest_sentence = 20;
        constexpr std::size_t words_in_a_sentence = 4;
        const Line& line = source_.line(number);
        const Passage passage = read_passage(source_, content_of(source_, number));
        if (judge_.looks_like_rule(line, passage)) {
            return false;
        }
        const std::string_view text = line.content();
        const bool is_long = line.tokens.size() > 2 || (!is_ascii(text) && text.size() >= shortest_sentence);
        const bool is_label = text.ends_with(':') || text.ends_with("：");
        return *markup_.dialect.is_foreign || *markup_.dialect.has_headers ||
               (is_long && (is_below_rules || is_label)) || (line.tokens[0].begin > 0 && markup_.is_prose(line)) ||
               judge_.prose_in(passage.items()) >= words_in_a_sentence ||
               (is_title(number) && judge_.symbols_in(passage.items()) == 0);
    }

    /// It opens a paragraph, or a block of text. A last word or two may be a rule that is being typed.
    bool is_title(std::uint32_t number) const {
        const auto has_text = [&](std::uint32_t other) { return roles_[other] != LineRole::blank; };
        std::uint32_t next = number + 1;
        while (next < roles_.size() && !has_text(next)) {
            ++next;
        }
        return !has_text(number - 1) && next < roles_.size();
    }

    Markup& markup_;
    PassageJudge judge_;
    const Source& source_;
    const std::vector<LineRole>& roles_;
};

} // namespace

void mark_notes(Markup& markup) {
    Marks notes = markup.rules().empty() || markup.outline().unread_lines.empty() ? Marks() : NoteFinder(markup).run();
    if (notes.empty()) {
        return;
    }
    Guess guess{.kind = GuessKind::ignored_text,
                .range = notes[0].range,
                .subject = markup.source.text_of(notes[0].range),
                .is_likely = false};
    for (const PlacedMark& mark : notes) {
        guess.confirmation.push_back({{mark.range.begin, mark.range.begin}, "// "});
    }
    markup.guesses.push_back(std::move(guess));
    markup.decide(markup.dialect.has_titles, std::move(notes));
}

} // namespace cfg
