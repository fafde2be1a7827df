// Titles, and the headers of other programs' formats: lists of symbols, a lone start, counts, tuples.
// A list is known by its label or by its members. What looks like a rule with a slip in it is left to be an error.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/layout/passage_judge.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

Range content_of(const Source& source, std::uint32_t number) {
    const Line& line = source.line(number);
    return range_on(number, line.tokens.front().begin, line.tokens.back().end);
}

bool is_ruler(const Line& line) {
    const std::string_view text = line.content();
    return text.size() >= 3 && text.find_first_not_of(" \t-=*_~+#.:`") == std::string_view::npos;
}

class HeaderReader {
public:
    explicit HeaderReader(Markup& markup)
        : markup_(markup), judge_(markup), source_(markup.source), roles_(markup.outline().roles) {}

    void read_front() {
        const std::uint32_t first_rule = first_true_rule();
        for (const std::uint32_t number : *markup_.dialect.has_headers ? source_.lines() : Indices(0, first_rule)) {
            for (const Mark& mark : source_.line(number).marks) {
                if (mark.kind == MarkKind::header) {
                    read_lists(read_passage(source_, range_on(number, mark.begin, mark.end)));
                }
            }
            if (number < first_rule && !source_.line(number).tokens.empty()) {
                read_line_above(number);
            }
        }
        finish();
    }

    void read_back() {
        Marks ignored;
        const std::uint32_t notes = start_of_notes();
        for (const std::uint32_t number : markup_.outline().unread_lines) {
            const Line& line = source_.line(number);
            const Passage passage = read_passage(source_, content_of(source_, number));
            if (is_ruler(line)) {
                titles_.push_back({MarkKind::title, passage.range});
            } else if (passage.kind && !passage.items().empty() && judge_.fits_label(passage)) {
                add_header(passage);
            } else if ((*markup_.dialect.is_foreign || is_note(line, number >= notes) ||
                        (line.tokens[0].begin > 0 && markup_.is_prose(line))) &&
                       !judge_.looks_like_rule(line, passage)) {
                const bool is_start =
                    passage.items().size() == 1 && judge_.is_head(passage.items()[0]) && !names_start();
                is_start ? add_header(passage) : ignored.push_back({MarkKind::header, passage.range});
            }
        }
        if (!ignored.empty()) {
            Guess guess{.kind = GuessKind::ignored_text,
                        .range = ignored[0].range,
                        .subject = source_.text_of(ignored[0].range),
                        .is_likely = false};
            for (const PlacedMark& mark : ignored) {
                guess.confirmation.push_back({{mark.range.begin, mark.range.begin}, "// "});
            }
            markup_.guesses.push_back(std::move(guess));
            titles_.insert(titles_.end(), ignored.begin(), ignored.end());
        }
        finish();
    }

private:
    /// The line after the first blank one below the rules.
    std::uint32_t start_of_notes() {
        std::uint32_t number = markup_.rules().empty() ? source_.lines().size() : markup_.rules().back().back();
        while (number < source_.lines().size() && !source_.line(number).tokens.empty()) {
            ++number;
        }
        return number + 1;
    }

    /// A sentence there, or the title of a group of rules. A word or two may be a rule that is being typed.
    static bool is_note(const Line& line, bool is_below_rules) {
        constexpr std::size_t shortest_sentence = 20;
        const std::string_view text = line.content();
        const bool is_long = line.tokens.size() > 2 || (!is_ascii(text) && text.size() >= shortest_sentence);
        return is_long && (is_below_rules || text.ends_with(':') || text.ends_with("："));
    }

    bool names_start() {
        const auto is_start = [](const Directive& directive) { return directive.kind == DirectiveKind::start; };
        return markup_.declares(DirectiveKind::start) ||
               std::any_of(markup_.headers.begin(), markup_.headers.end(), is_start);
    }

    /// `N = S A B` and `T: a b` have an arrow, in some files. It takes two such lines to show that they are no rules.
    std::uint32_t first_true_rule() {
        const std::vector<Indices>& rules = markup_.rules();
        std::size_t headers = 0;
        std::size_t apart = 0; // the first of them, if their colon is not the file's arrow
        bool lists_symbols = false;
        for (; headers + 1 < rules.size(); ++headers) {
            const Line& line = source_.line(rules[headers].front());
            if (rules[headers].size() > 1 || !line.has_arrow() ||
                !is_listed(line.text_of(line.tokens[line.arrow]), " : = ")) {
                break;
            }
            const Passage passage = read_passage(source_, content_of(source_, rules[headers].front()));
            if (!passage.kind || line.has_bar() || !judge_.fits_label(passage)) {
                break;
            }
            const std::vector<std::uint32_t>& stray = markup_.outline().unread_lines;
            const bool follows_stray_line = !stray.empty() && stray[0] < rules[headers].front();
            const bool has_other_arrow = line.arrow_is_colon() && *markup_.dialect.colon_marks_labels;
            const bool is_unused =
                passage.kind == HeaderKind::start
                    ? passage.items().size() == 1 && (passage.items()[0].name == passage.label ||
                                                      (follows_stray_line && !markup_.is_used(passage.label)))
                    : !markup_.is_used(passage.label);
            apart += apart == headers && has_other_arrow && is_unused ? 1U : 0U;
            lists_symbols =
                lists_symbols ||
                (passage.kind == HeaderKind::variables &&
                 passage.items().size() + headers + 4 >= markup_.heads().size() &&
                 count_items(passage.items(),
                             [&](const Argument& item) { return item.name == markup_.head(rules.back()); }) == 1 &&
                 (has_other_arrow || !markup_.is_used(passage.label)));
        }
        return rules.empty() ? 0 : rules[headers > 1 && lists_symbols ? headers : apart].front();
    }

    bool is_count(const Line& line, const Items& items) {
        return items.size() <= 4 && line.content().find_first_not_of("0123456789 \t") == std::string_view::npos &&
               (announced_ || judge_.symbols_in(items) < items.size() || items.size() == 1);
    }

    bool is_bare_list(const Line& line, const Items& items) {
        const bool is_lone_variable = items.size() == 1 && !lone_heads_.empty() && is_letter_name(items[0].name);
        return is_lone_variable ||
               (judge_.kind_of(items) && !line.starts_with(TokenKind::bar) && !is_rule_of_terminals(line));
    }

    /// `Vxt: E T F` lists the variables, whatever its label means.
    Passage with_unknown_label(const Line& line, Passage passage) {
        if (passage.kind || !line.arrow_is_colon() || line.arrow != 1 || line.tokens.size() < 4) {
            return passage;
        }
        const std::uint32_t number = passage.range.begin.line;
        Passage list = read_passage(source_, range_on(number, line.tokens[2].begin, line.tokens.back().end));
        if (list.is_tuple) {
            list.range = passage.range;
            return list;
        }
        if (judge_.kind_of(list.items()) == HeaderKind::variables) {
            passage.kind = HeaderKind::variables;
            passage.lists = std::move(list.lists);
        }
        return passage;
    }

    void read_line_above(std::uint32_t number) {
        const Line& line = source_.line(number);
        if (line.starts_with(TokenKind::directive)) {
            // Yacc's rules have a colon.
            if (is_listed(line.text_of(line.tokens[0]), " %token %tokens ") && *markup_.dialect.colon_marks_labels) {
                Range range = content_of(source_, number);
                marks_.push_back({MarkKind::header, range});
                ++range.begin.column;
                read_lists(read_passage(source_, range));
            }
            return;
        }
        Passage passage = with_unknown_label(line, read_passage(source_, content_of(source_, number)));
        if (roles_[number] == LineRole::declaration) {
            announced_ = passage.items().empty() ? passage.kind : std::nullopt;
            return;
        }
        const Items& items = passage.items();
        const bool is_list = announced_.value_or(HeaderKind::rules) != HeaderKind::rules && !line.has_arrow();
        const bool is_divider = is_ruler(line) || (line.content() == ";" && !is_list) ||
                                (line.content() == "%%" && markup_.rules_with("{").empty());
        if (passage.kind && judge_.fits_label(passage) &&
            (!line.has_arrow() || is_listed(line.text_of(line.tokens[line.arrow]), " : = := "))) {
            announced_ = items.empty() || line.content().ends_with(',') ? passage.kind : std::nullopt;
            add_header(passage);
        } else if (is_count(line, items)) {
            marks_.push_back({MarkKind::header, passage.range});
        } else if (!is_divider && (is_list || passage.is_tuple || is_bare_list(line, items))) {
            passage.kind = is_list ? announced_ : std::nullopt;
            add_header(passage);
        } else if (is_divider || !judge_.looks_like_rule(line, passage)) {
            titles_.push_back({MarkKind::title, passage.range});
        }
    }

    /// `T = c` and `T a | b`, where T has no rule yet.
    bool is_rule_of_terminals(const Line& line) {
        const std::string_view first = line.content().substr(0, name_size(line.content()));
        return !markup_.heads().contains(bracketed_size(first) > 0 ? unbracket(first) : std::string(first)) &&
               (first.starts_with('<') || letter_case(first) == LetterCase::single_capital);
    }

    void add_header(const Passage& passage) {
        marks_.push_back({MarkKind::header, passage.range});
        read_lists(passage);
    }

    void read_lists(const Passage& passage) {
        for (Items items : passage.lists) {
            std::optional<HeaderKind> kind = passage.kind ? passage.kind : judge_.kind_of(items);
            if (passage.is_tuple && items.size() == 1 &&
                source_.line(items[0].range.begin.line).text.substr(0, items[0].range.begin.column).ends_with('{')) {
                kind = kind == HeaderKind::start ? HeaderKind::variables : kind;
            } else if (passage.is_tuple && kind == HeaderKind::terminals && items.size() == 1) {
                continue;
            }
            if (kind == HeaderKind::start) {
                std::erase_if(items, [&](const Argument& item) { return !judge_.is_head(item); });
                Items& starts = passage.kind || passage.is_tuple ? named_starts_ : lone_heads_;
                starts.insert(starts.end(), items.begin(), items.end());
            } else if (kind == HeaderKind::variables) {
                std::erase_if(items, [&](const Argument& item) {
                    return !judge_.is_head(item) &&
                           (!is_plain_name(item.name) || !markup_.is_used(item.name) || is_epsilon_name(item.name));
                });
                declare(DirectiveKind::variables, passage.range, std::move(items));
            } else if (kind == HeaderKind::terminals) {
                // `Σ = ab` lists two letters.
                const bool is_glued =
                    items.size() == 1 && !is_pronounceable(items[0].name) && code_points(items[0].name).size() > 1;
                std::erase_if(items, [&](const Argument& item) {
                    return is_glued || judge_.is_head(item) || is_epsilon_name(item.name) || item.name.empty();
                });
                declare(DirectiveKind::terminals, passage.range, std::move(items));
            }
        }
    }

    void declare(DirectiveKind kind, Range range, Items items) {
        if (!items.empty()) {
            declared_.push_back({kind, range, std::move(items), true, true});
        }
    }

    /// Among variables listed one to a line, the start is the one that comes twice.
    std::optional<Argument> start() const {
        if (!named_starts_.empty()) {
            return named_starts_.back();
        }
        NameTable seen;
        for (const Argument& head : lone_heads_) {
            if (lone_heads_.size() == 1 || seen.contains(head.name)) {
                return head;
            }
            seen.add(head.name);
        }
        return std::nullopt;
    }

    void finish() {
        if (const std::optional<Argument> named = start(); named && !names_start()) {
            declare(DirectiveKind::start, named->range, {*named});
        }
        markup_.decide(markup_.dialect.has_titles, std::move(titles_));
        markup_.decide(markup_.dialect.has_headers, std::move(marks_));
        if (*markup_.dialect.has_headers && !declared_.empty()) {
            markup_.headers.insert(markup_.headers.end(), declared_.begin(), declared_.end());
            markup_.follow_dialect();
        }
    }

    Markup& markup_;
    PassageJudge judge_;
    const Source& source_;
    const std::vector<LineRole>& roles_;
    Marks marks_;
    Marks titles_;
    std::vector<Directive> declared_;
    std::optional<HeaderKind> announced_; // by a label whose list is on the lines below
    Items named_starts_;
    Items lone_heads_;
};

} // namespace

void mark_front_matter(Markup& markup) { HeaderReader(markup).read_front(); }

/// In a file of the plain notation, a stray line under a rule is more likely a slip than a title.
void mark_back_matter(Markup& markup) {
    if (!markup.rules().empty()) {
        HeaderReader(markup).read_back();
    }
}

} // namespace cfg
