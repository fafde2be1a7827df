#include "grammar_core/notation/cfg/syntax/outline.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/notation/cfg/syntax/stray_lines.hpp"
#include "grammar_core/notation/cfg/syntax/titles.hpp"

namespace cfg {
namespace {

class Outliner {
public:
    Outliner(const Source& source, const Dialect& dialect)
        : source_(source), dialect_(dialect), is_title_(find_titles(source, dialect)) {}

    SyntaxTree run() && {
        tree_.roles.assign(source_.lines().size(), LineRole::blank);
        for (const std::uint32_t number : source_.lines()) {
            if (!source_.line(number).tokens.empty()) {
                tree_.roles[number] = classify(number);
                previous_ = number;
            }
        }
        return std::move(tree_);
    }

private:
    LineRole classify(std::uint32_t number) {
        const Line& line = source_.line(number);
        if (line.starts_with(TokenKind::directive)) {
            read_directive(line, number, tree_);
            open_head_ = none;
            return LineRole::declaration;
        }
        if (std::optional<Problem> features = features_problem(source_, number, dialect_)) {
            return leave_unread(number, std::move(features));
        }
        if (continues_rule(line)) {
            return LineRole::continuation;
        }
        if (line.starts_with(TokenKind::bar) && !tree_.unread_lines.empty() && tree_.unread_lines.back() == previous_) {
            return leave_unread(number, std::nullopt);
        }
        if (!line.starts_with(TokenKind::bar) && read_header(line, number, *dialect_.colon_marks_labels, tree_)) {
            open_head_ = none;
            return LineRole::declaration;
        }
        if (line.has_arrow() ? line.arrow > 0 && !has_impossible_head(line) && !is_title_[number]
                             : is_lone_head(number)) {
            open_head_ = number;
            has_rule_ = true;
            return LineRole::head;
        }
        return leave_unread(number, stray_line_problem(source_, number, dialect_, !has_rule_));
    }

    LineRole leave_unread(std::uint32_t number, std::optional<Problem> problem) {
        if (problem) {
            tree_.problems.push_back(std::move(*problem));
        }
        // A head that waits for its arrow on this line would be a rule without alternatives.
        if (open_head_ != none && open_head_ == previous_ && !source_.line(open_head_).has_arrow()) {
            tree_.roles[open_head_] = LineRole::unread;
            tree_.unread_lines.push_back(open_head_);
        }
        tree_.unread_lines.push_back(number);
        open_head_ = none;
        return LineRole::unread;
    }

    /// Yacc files often put the colon on the next line.
    bool is_lone_head(std::uint32_t number) const {
        const Line& line = source_.line(number);
        if (line.tokens.size() != 1 || !is_operand(line.tokens[0].kind)) {
            return false;
        }
        do {
            ++number;
        } while (number < source_.lines().size() && source_.line(number).tokens.empty());
        return number < source_.lines().size() && source_.line(number).starts_with(TokenKind::arrow);
    }

    bool continues_rule(const Line& line) const {
        if (open_head_ == none) {
            return false;
        }
        const Line& head = source_.line(open_head_);
        const Line& previous = source_.line(previous_);
        if (line.starts_with(TokenKind::arrow)) {
            return previous_ == open_head_ && !head.has_arrow();
        }
        if (line.starts_with(TokenKind::bar) || line.starts_with(TokenKind::semicolon) || line.continues_rule()) {
            return true;
        }
        const bool is_unfinished = previous.ends_with(TokenKind::arrow) || previous.ends_with(TokenKind::bar) ||
                                   (*dialect_.rules_run_on && !previous.ends_with(TokenKind::semicolon));
        return is_unfinished && !line.has_arrow() && line.tokens[0].begin > head.tokens[0].begin;
    }

    const Source& source_;
    const Dialect& dialect_;
    std::vector<bool> is_title_;
    SyntaxTree tree_;
    bool has_rule_ = false;
    std::uint32_t previous_ = none;  // the last line with a token
    std::uint32_t open_head_ = none; // the line of the rule that the next line may continue
};

} // namespace

SyntaxTree outline_of(const Source& source, const Dialect& dialect) { return Outliner(source, dialect).run(); }

} // namespace cfg
