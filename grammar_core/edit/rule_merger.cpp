#include "grammar_core/edit/rule_merger.hpp"

#include "grammar_core/edit/kept_expressions.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace cfg {
namespace {

class RuleMerger {
public:
    RuleMerger(const Reading& reading, const Grammar& grammar, const Style& style, Reuse reuse)
        : reading_(reading), source_(reading.source), grammar_(grammar), style_(style),
          reuse_text_(reuse != Reuse::nothing),
          keeps_expressions_(reuse == Reuse::expressions ? heads_with_kept_expressions(reading, grammar)
                                                         : std::vector<bool>()),
          writer_(grammar, style, reading.notation), ending_(source_.line_ending()),
          written_at_(grammar.rules().size(), none), contents_(reading.rules.size()), appended_(reading.rules.size()) {}

    std::vector<bool> changes() {
        place_rules();
        std::vector<bool> changed;
        for (const std::uint32_t index : indices(reading_.rules)) {
            changed.push_back(!is_unchanged(index));
        }
        return changed;
    }

    std::string run() {
        for (const std::uint32_t number : source_.lines()) {
            const Line& line = source_.line(number);
            lines_.push_back(line.text +
                             std::string(line.ending.empty() && !line.text.empty() ? ending_ : line.ending));
        }
        place_rules();
        update_directives();
        for (const std::uint32_t index : indices(reading_.rules)) {
            write_rule(index);
        }
        const std::uint32_t top = reading_.rules.empty() ? source_.lines().back() : reading_.rules[0].range.begin.line;
        lines_[top].insert(reading_.rules.empty() ? lines_[top].size() : 0, start_directive() + opening_);

        std::string text;
        for (const std::string& line : lines_) {
            text += line;
        }
        if (!source_.line(source_.lines().back()).text.empty() && text.ends_with(ending_)) {
            text.resize(text.size() - ending_.size());
        }
        return text;
    }

private:
    /// A rule that the file has stays where it is. A new one goes with the rule before it.
    void place_rules() {
        const RuleMatcher matcher(grammar_, reading_.grammar);
        std::uint32_t anchor = none;
        for (const Variable variable : grammar_.variables()) {
            const Variable old = reading_.grammar.variable_names().find(grammar_.variable_name(variable));
            const std::uint32_t home = old == none ? none : reading_.definition_of[old];
            if (home == none) {
                (anchor == none ? opening_ : appended_[anchor]) += new_rule(rules_of(variable));
                continue;
            }
            if (reading_.helper(old) != nullptr) {
                appended_[home] += keeps_expressions(home) ? "" : new_rule(rules_of(variable));
                continue;
            }
            anchor = place_rules_of(variable, home, matcher);
        }
    }

    /// A new rule joins the written rule of the one before it. Returns the last written rule that gets any.
    std::uint32_t place_rules_of(Variable variable, std::uint32_t home, const RuleMatcher& matcher) {
        std::uint32_t last = home;
        std::set<std::uint32_t> placed;
        for (const RuleId rule : grammar_.rules_of(variable)) {
            if (const RuleId same = matcher.find(rule); same != none) {
                const std::uint32_t alternative = reading_.alternative_of[same];
                home = reading_.alternatives[alternative].written_rule;
                const bool is_expression = reading_.alternatives[alternative].is_expression;
                if (is_expression && keeps_expressions(home) && !placed.insert(alternative).second) {
                    continue; // `[a-z]` is written once for all its rules
                }
                written_at_[rule] = is_expression && !keeps_expressions(home) ? none : alternative;
            }
            contents_[home].push_back(rule);
            last = std::max(last, home);
        }
        return last;
    }

    bool keeps_expressions(std::uint32_t written_rule) const {
        return !keeps_expressions_.empty() && keeps_expressions_[reading_.rules[written_rule].head];
    }

    bool is_unchanged(std::uint32_t index) const {
        const std::vector<RuleId>& content = contents_[index];
        return reuse_text_ && content.size() == reading_.rules[index].alternatives.size() &&
               std::none_of(content.begin(), content.end(), [&](RuleId kept) { return written_at_[kept] == none; });
    }

    std::string head_and_arrow(Variable variable) const {
        const std::string& head = writer_.text(Symbol::variable(variable));
        const std::string padding(style_.head_width - std::min(style_.head_width, display_width(head)), ' ');
        return style_.line_start + head + padding + style_.before_arrow + style_.arrow + style_.after_arrow;
    }

    std::vector<RuleId> rules_of(Variable variable) const {
        std::vector<RuleId> rules;
        for (const RuleId rule : grammar_.rules_of(variable)) {
            rules.push_back(rule);
        }
        return rules;
    }

    std::string new_rule(const std::vector<RuleId>& content) const {
        if (content.empty()) {
            return "";
        }
        const std::string opening = head_and_arrow(grammar_.head(content[0]));
        std::string separator = style_.bar;
        if (style_.shape == Style::Shape::repeated_head) {
            separator = style_.line_end + ending_ + opening;
        } else if (style_.shape == Style::Shape::bar_per_line) {
            separator = ending_ + std::string(std::max<std::size_t>(display_width(opening), 3) - 2, ' ') + "| ";
        }
        std::string text;
        for (const RuleId rule : content) {
            text += (text.empty() ? opening : separator) + writer_.text(grammar_.body(rule));
        }
        return text + style_.line_end + ending_;
    }

    std::string alternative_text(RuleId rule) const {
        const WrittenAlternative* old = written_at_[rule] == none ? nullptr : &reading_.alternatives[written_at_[rule]];
        const bool is_reusable = reuse_text_ && old != nullptr && old->has_text &&
                                 (old->is_expression || old->range.begin.line == old->range.end.line);
        return is_reusable ? source_.text_of(old->range) : writer_.text(grammar_.body(rule));
    }

    void write_rule(std::uint32_t index) {
        const WrittenRule& rule = reading_.rules[index];
        const std::vector<RuleId>& content = contents_[index];
        if (!is_unchanged(index)) {
            std::string text;
            if (const Indices numbers(rule.range.begin.line, rule.range.end.line + 1);
                content.empty() || mixes_in_latex(numbers)) {
                text = comments_on(numbers) + new_rule(content);
            } else {
                text = rule.range.begin.line == rule.range.end.line ? on_one_line(rule, content)
                                                                    : on_several_lines(rule, content);
            }
            std::fill(lines_.begin() + rule.range.begin.line, lines_.begin() + rule.range.end.line + 1, "");
            lines_[rule.range.end.line] = std::move(text);
        }
        lines_[rule.range.end.line] += appended_[index];
    }

    /// Whether some of these lines are LaTeX and the file's style is not, or the reverse.
    bool mixes_in_latex(Indices numbers) const {
        for (const std::uint32_t number : numbers) {
            if (!source_.line(number).tokens.empty() && source_.line(number).is_latex != style_.is_latex) {
                return true;
            }
        }
        return false;
    }

    std::string comments_on(Indices numbers) const {
        std::string text;
        for (const std::uint32_t number : numbers) {
            if (const Line& line = source_.line(number); line.comment < line.text.size()) {
                // LaTeX's % is a comment only on a line that shows it is LaTeX.
                text += (line.text[line.comment] == '%' ? "// " : "") +
                        line.text.substr(line.tokens.empty() && !line.is_latex ? 0 : line.comment) + ending_;
            }
        }
        return text;
    }

    /// From the start of the rule's first line to the arrow.
    std::string opening_of(const WrittenRule& rule, Variable head) const {
        return source_.text_of({{rule.range.begin.line, 0}, rule.range.begin}) +
               (reuse_text_ ? source_.text_of(rule.head_range) : writer_.text(Symbol::variable(head))) +
               source_.text_of({rule.head_range.end, rule.arrow.end});
    }

    Position body_end(const WrittenRule& rule) const {
        return reading_.alternatives[rule.alternatives.back()].range.end;
    }

    /// The terminator, LaTeX's marks and the comment.
    std::string closing_of(const WrittenRule& rule) const {
        const std::string_view ending = source_.line(rule.range.end.line).ending;
        const std::string closing = source_.text_of({body_end(rule), {rule.range.end.line, none}});
        return (closing.starts_with('/') ? " " : "") + closing + std::string(ending.empty() ? ending_ : ending);
    }

    std::string on_one_line(const WrittenRule& rule, const std::vector<RuleId>& content) const {
        const std::string opening = opening_of(rule, grammar_.head(content[0])) + style_.after_arrow;
        const bool repeats_head = style_.shape == Style::Shape::repeated_head;
        std::string text = opening + alternative_text(content[0]) + (repeats_head ? closing_of(rule) : "");
        for (const RuleId next : std::span(content).subspan(1)) {
            text += repeats_head ? opening + alternative_text(next) + style_.line_end + ending_
                                 : style_.bar + alternative_text(next);
        }
        return repeats_head ? text : text + closing_of(rule);
    }

    std::string indentation_of_bars(const WrittenRule& rule) const {
        std::string indentation = style_.line_start + "    ";
        for (const std::uint32_t number : Indices(rule.arrow.end.line, rule.range.end.line + 1)) {
            if (const Line& line = source_.line(number); line.starts_with(TokenKind::bar) && !line.is_latex) {
                indentation = line.text.substr(0, line.tokens[0].begin);
            }
        }
        return indentation;
    }

    /// One alternative to a line. A comment stays with the alternative that it followed, or goes above the rule.
    std::string on_several_lines(const WrittenRule& rule, const std::vector<RuleId>& content) const {
        std::map<std::uint32_t, RuleId> ending_on;
        for (const RuleId kept : content) {
            if (written_at_[kept] != none) {
                ending_on[reading_.alternatives[written_at_[kept]].range.end.line] = kept;
            }
        }
        std::string text;
        for (const std::uint32_t number : Indices(rule.arrow.end.line, rule.range.end.line + 1)) {
            text += ending_on.contains(number) ? "" : comments_on({number, number + 1});
        }
        const std::string indentation = indentation_of_bars(rule);
        const bool starts_below =
            reading_.alternatives[rule.alternatives.front()].range.begin.line > rule.arrow.end.line;
        text += opening_of(rule, grammar_.head(content[0])) +
                (starts_below && !style_.is_latex ? ending_ + indentation + "  " : " ");
        const bool terminator_below = rule.is_terminated && body_end(rule).line < rule.range.end.line;
        for (const RuleId next : content) {
            const std::string bar = style_.is_latex ? "&\\mid " : "| ";
            text += (next == content.front() ? "" : indentation + bar) + alternative_text(next);
            text += style_.is_latex || (next == content.back() && !terminator_below) ? style_.line_end : "";
            const std::uint32_t number =
                written_at_[next] == none ? none : reading_.alternatives[written_at_[next]].range.end.line;
            const bool has_comment = number != none && ending_on[number] == next &&
                                     source_.line(number).comment < source_.line(number).text.size();
            text += has_comment ? " " + comments_on({number, number + 1}) : ending_;
        }
        return terminator_below ? text + source_.text_of({{rule.range.end.line, 0}, rule.range.end}) + ending_ : text;
    }

    void update_directives() {
        for (const Directive& directive : reading_.directives) {
            std::string names;
            if (directive.kind == DirectiveKind::start) {
                const bool is_same = directive.arguments[0].name == grammar_.variable_name(grammar_.start());
                names = is_same ? "" : writer_.text(Symbol::variable(grammar_.start()));
            } else if (directive.kind == DirectiveKind::ebnf && keeps_expressions_.empty()) {
                lines_[directive.range.begin.line] =
                    comments_on({directive.range.begin.line, directive.range.begin.line + 1});
            } else if (directive.kind == DirectiveKind::variables && directive.is_header &&
                       !directive.arguments.empty() && !lists_the_variables(directive)) {
                for (const Variable variable : grammar_.variables()) {
                    names += (names.empty() ? "" : ", ") + writer_.text(Symbol::variable(variable));
                }
            }
            if (!names.empty()) {
                const Range range = directive.argument_range();
                lines_[range.begin.line].replace(range.begin.column, range.end.column - range.begin.column, names);
            }
        }
    }

    bool lists_the_variables(const Directive& header) const {
        return header.arguments.size() == grammar_.variables().size() &&
               std::all_of(header.arguments.begin(), header.arguments.end(),
                           [&](const Argument& argument) { return grammar_.variable_names().contains(argument.name); });
    }

    /// Needed when the file has none and the start's rules do not come first.
    std::string start_directive() const {
        const auto names_start = [](const Directive& directive) { return directive.kind == DirectiveKind::start; };
        const auto first =
            std::find_if(contents_.begin(), contents_.end(), [](const auto& content) { return !content.empty(); });
        const bool comes_first =
            !grammar_.rules_of(grammar_.start()).empty() &&
            (opening_.empty() ? first != contents_.end() && grammar_.head(first->front()) == grammar_.start()
                              : grammar_.start() == 0);
        if (comes_first || std::any_of(reading_.directives.begin(), reading_.directives.end(), names_start)) {
            return "";
        }
        return "%start " + writer_.text(Symbol::variable(grammar_.start())) + ending_;
    }

    const Reading& reading_;
    const Source& source_;
    const Grammar& grammar_;
    const Style& style_;
    bool reuse_text_;
    std::vector<bool> keeps_expressions_; // for each variable of the file
    SymbolWriter writer_;
    std::string ending_;
    std::vector<std::uint32_t> written_at_;     // for each rule, the file's alternative that says it
    std::vector<std::vector<RuleId>> contents_; // for each written rule, the rules that it now holds
    std::vector<std::string> appended_;         // for each written rule, the new variables that follow it
    std::string opening_;                       // the new variables that come first
    std::vector<std::string> lines_;
};

} // namespace

std::string merge_rules(const Reading& reading, const Grammar& grammar, const Style& style, Reuse reuse) {
    return RuleMerger(reading, grammar, style, reuse).run();
}

std::vector<bool> rules_that_change(const Reading& reading, const Grammar& grammar, Reuse reuse) {
    return RuleMerger(reading, grammar, Style(), reuse).changes();
}

} // namespace cfg
