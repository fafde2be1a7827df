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
        std::uint32_t previous = 0;
        for (const std::uint32_t number : markup_.outline().unread_lines) {
            const Line& line = source_.line(number);
            Passage passage = read_passage(source_, content_of(source_, number));
            const Items& items = passage.items();
            announced_ = std::exchange(previous, number) + 1 == number ? announced_ : label_in_comment_above(number);
            if (is_ruler(line) || (line.content() == "%%" && !markup_.has_bare("{"))) {
                titles_.push_back({MarkKind::title, passage.range});
            } else if (announced_ && !line.has_arrow() && judge_.are_all(*announced_, items)) {
                passage.kind = announced_;
                add_header(passage);
            } else if ((passage.kind && !items.empty() && judge_.fits_label(passage)) ||
                       (*markup_.dialect.is_foreign && judge_.are_all(HeaderKind::start, items) && !names_start())) {
                add_header(passage);
            }
        }
        finish();
    }

private:
    /// `# terminals`
    std::optional<HeaderKind> label_in_comment_above(std::uint32_t number) const {
        const Line& above = source_.line(number > 0 ? number - 1 : 0);
        return above.tokens.empty() ? label_kind(above.text) : std::nullopt;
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
        return is_lone_variable || judge_.lists_every_symbol(items) ||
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

    /// Yacc's rules have a colon. Its actions, and the types and aliases of its tokens, are for `import yacc`.
    bool needs_import(const Line& tokens) {
        const auto is_name = [&](const Token& token) {
            return token.kind == TokenKind::text && is_plain_name(tokens.text_of(token));
        };
        return !*markup_.dialect.colon_marks_labels &&
               (markup_.rules().empty() || markup_.has_bare("{") ||
                !std::all_of(tokens.tokens.begin() + 1, tokens.tokens.end(), is_name));
    }

    void read_line_above(std::uint32_t number) {
        const Line& line = source_.line(number);
        if (line.starts_with(TokenKind::directive)) {
            if (is_listed(line.text_of(line.tokens[0]), " %token %tokens ") && !needs_import(line)) {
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

void mark_back_matter(Markup& markup) {
    if (!markup.rules().empty()) {
        HeaderReader(markup).read_back();
    }
}

} // namespace cfg
