#include "grammar_core/notation/cfg/syntax/rules.hpp"

#include "grammar_core/model/index_table.hpp"
#include "grammar_core/notation/cfg/syntax/loose_quotes.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

class RuleCollector {
public:
    RuleCollector(const Source& source, const Dialect& dialect, SyntaxTree& tree)
        : source_(source), tree_(tree), has_terminators_(!dialect.terminator->empty()) {}

    void run() {
        reserve();
        for (const std::uint32_t number : source_.lines()) {
            if (tree_.roles[number] == LineRole::head) {
                close_rule();
            }
            if (is_part_of_rule(tree_.roles[number])) {
                collect(number);
            }
        }
        close_rule();
    }

private:
    enum class Place : std::uint8_t { between_rules, head, body };

    void reserve() {
        std::size_t tokens = 0;
        for (const std::uint32_t number : source_.lines()) {
            tokens += source_.line(number).tokens.size();
        }
        tree_.pieces.reserve(tokens);
        tree_.alternatives.reserve(tokens / 2);
        tree_.rules.reserve(
            static_cast<std::size_t>(std::count(tree_.roles.begin(), tree_.roles.end(), LineRole::head)));
    }

    bool is_last_line_of_rule(std::uint32_t number) const {
        const auto next = std::find_if(tree_.roles.begin() + number + 1, tree_.roles.end(), is_part_of_rule);
        return next == tree_.roles.end() || *next == LineRole::head;
    }

    void collect(std::uint32_t number) {
        const Line& line = source_.line(number);
        for (const Token& token : line.tokens) {
            const Range range = range_on(number, token.begin, token.end);
            if (token.kind == TokenKind::separator) {
                close_rule();
                continue;
            }
            if (place_ == Place::between_rules) {
                open_rule(range);
            }
            RuleNode& rule = tree_.rules.back();
            rule.range.end = range.end;
            if (place_ == Place::head && token.kind != TokenKind::arrow) {
                rule.head = {rule.head.front(), add_piece(line, token, range) + 1};
                rule.head_range.end = range.end;
            } else if (place_ == Place::head || (token.kind == TokenKind::bar && depth_ == 0)) {
                rule.arrow = std::exchange(place_, Place::body) == Place::head ? range : rule.arrow;
                const std::uint32_t next_piece = size32(tree_.pieces);
                tree_.alternatives.push_back({{next_piece, next_piece}, range, false});
            } else if (token.kind == TokenKind::semicolon && has_terminators_ && is_last_line_of_rule(number)) {
                rule.is_terminated = true;
            } else {
                add_to_alternative(line, token, range);
            }
        }
    }

    void open_rule(Range first) {
        const std::uint32_t piece = size32(tree_.pieces);
        const std::uint32_t alternative = size32(tree_.alternatives);
        tree_.rules.push_back({{piece, piece}, first, {}, {alternative, alternative}, first, false});
        place_ = Place::head;
        depth_ = 0;
    }

    void add_to_alternative(const Line& line, const Token& token, Range range) {
        AlternativeNode& alternative = tree_.alternatives.back();
        const std::string_view text = line.text_of(token);
        if (token.kind == TokenKind::unclosed || token.kind == TokenKind::unreadable) {
            const auto kind =
                token.kind == TokenKind::unclosed ? ProblemKind::unclosed_quote : ProblemKind::unreadable_character;
            tree_.problems.push_back({kind, range, std::string(text.substr(0, code_point_at(text, 0).bytes))});
            if (token.kind == TokenKind::unclosed) {
                tree_.problems.back().repair = pairing_of_quotes(line, range.begin.line);
            }
            tree_.unread_lines.push_back(range.begin.line);
            alternative.is_broken = true;
            return;
        }
        if (token.kind == TokenKind::operation && is_listed(text, " ( [ { ")) {
            ++depth_;
        } else if (token.kind == TokenKind::operation && is_listed(text, " ) ] } ") && depth_ > 0) {
            --depth_;
        }
        alternative.is_expression =
            alternative.is_expression || token.kind == TokenKind::operation || token.kind == TokenKind::pattern;
        alternative.range = {alternative.pieces.empty() ? range.begin : alternative.range.begin, range.end};
        alternative.pieces = {alternative.pieces.front(), add_piece(line, token, range) + 1};
    }

    std::uint32_t add_piece(const Line& line, const Token& token, Range range) {
        const bool is_sign_out_of_place = token.kind == TokenKind::semicolon || token.kind == TokenKind::arrow;
        const Lexeme lexeme{is_sign_out_of_place ? TokenKind::text : token.kind, line.text_of(token), false, false,
                            range};
        const std::uint32_t index = known_.find_or_add(token.hash, size32(tree_.lexemes), [&](std::uint32_t known) {
            return tree_.lexemes[known].text == lexeme.text && tree_.lexemes[known].kind == lexeme.kind;
        });
        if (index == tree_.lexemes.size()) {
            tree_.lexemes.push_back(lexeme);
        }
        tree_.pieces.push_back({index, range});
        return size32(tree_.pieces) - 1;
    }

    void close_rule() {
        const Place place = std::exchange(place_, Place::between_rules);
        if (place == Place::between_rules) {
            return;
        }
        RuleNode& rule = tree_.rules.back();
        rule.alternatives = {rule.alternatives.front(), size32(tree_.alternatives)};
        if (place == Place::head || rule.head.empty()) {
            const auto kind = rule.head.empty() ? ProblemKind::missing_head : ProblemKind::missing_arrow;
            tree_.problems.push_back({kind, rule.head_range, source_.text_of(rule.head_range)});
            tree_.unread_lines.push_back(rule.range.begin.line);
            tree_.rules.pop_back();
            return;
        }
        for (const std::uint32_t index : rule.alternatives) {
            note_uses(tree_.alternatives[index].pieces);
        }
    }

    void note_uses(Indices pieces) {
        bool has_space = false;
        for (const std::uint32_t piece : pieces) {
            has_space = has_space || (piece > pieces.front() &&
                                      tree_.pieces[piece - 1].range.end != tree_.pieces[piece].range.begin);
        }
        for (const std::uint32_t piece : pieces) {
            Lexeme& lexeme = tree_.lexemes[tree_.pieces[piece].lexeme];
            lexeme.in_body = true;
            lexeme.among_spaces = lexeme.among_spaces || has_space;
        }
    }

    const Source& source_;
    SyntaxTree& tree_;
    bool has_terminators_;
    IndexTable known_;
    Place place_ = Place::between_rules;
    /// The brackets of EBNF that are open.
    std::size_t depth_ = 0;
};

} // namespace

void collect_rules(const Source& source, const Dialect& dialect, SyntaxTree& tree) {
    RuleCollector(source, dialect, tree).run();
}

} // namespace cfg
