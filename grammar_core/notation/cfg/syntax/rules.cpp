#include "grammar_core/notation/cfg/syntax/rules.hpp"

#include "grammar_core/model/index_table.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// NLTK's `[0.25]`.
bool is_probability(std::string_view text) {
    return text.size() >= 4 && text.front() == '[' && text.back() == ']' && text.find('.') != std::string_view::npos &&
           text.find_first_not_of("0123456789.", 1) == text.size() - 1 &&
           text.find_first_not_of("[.]") != std::string_view::npos;
}

class RuleCollector {
public:
    RuleCollector(const Source& source, const Dialect& dialect, SyntaxTree& tree)
        : source_(source), tree_(tree), has_terminators_(!dialect.terminator->empty()) {}

    void run() {
        reserve();
        for (const std::uint32_t number : source_.lines()) {
            if (is_part_of_rule(tree_.roles[number])) {
                collect(number);
            }
        }
        close_rule();
    }

private:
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
        if (tree_.roles[number] == LineRole::head) {
            close_rule();
            const Range head = range_on(number, line.tokens[0].begin, line.tokens[line.arrow - 1].end);
            const std::uint32_t first_piece = size32(tree_.pieces);
            const std::uint32_t first_alternative = size32(tree_.alternatives);
            tree_.rules.push_back({{first_piece, first_piece + line.arrow},
                                   head,
                                   {},
                                   {first_alternative, first_alternative},
                                   head,
                                   false});
        }
        RuleNode& rule = tree_.rules.back();
        for (const Token& token : line.tokens) {
            const Range range = range_on(number, token.begin, token.end);
            rule.range.end = range.end;
            if (token.kind == TokenKind::arrow || token.kind == TokenKind::bar) {
                rule.arrow = token.kind == TokenKind::arrow ? range : rule.arrow;
                const std::uint32_t next_piece = size32(tree_.pieces);
                tree_.alternatives.push_back({{next_piece, next_piece}, range, false});
            } else if (token.kind == TokenKind::semicolon && has_terminators_ && is_last_line_of_rule(number)) {
                rule.is_terminated = true;
            } else if (rule.arrow.empty()) {
                add_piece(line, token, range);
            } else {
                add_to_alternative(line, token, range);
            }
        }
    }

    void add_to_alternative(const Line& line, const Token& token, Range range) {
        AlternativeNode& alternative = tree_.alternatives.back();
        const std::string_view text = line.text_of(token);
        if (token.kind == TokenKind::unclosed || token.kind == TokenKind::unreadable) {
            const auto kind =
                token.kind == TokenKind::unclosed ? ProblemKind::unclosed_quote : ProblemKind::unreadable_character;
            tree_.problems.push_back({kind, range, std::string(text.substr(0, code_point_at(text, 0).bytes))});
            tree_.unread_lines.push_back(range.begin.line);
            alternative.is_broken = true;
        } else if (token.kind == TokenKind::text && is_probability(text)) {
            const Range with_space = range_on(
                range.begin.line,
                trim(std::string_view(line.text).substr(0, token.begin)).size() + line.tokens[0].begin, token.end);
            tree_.problems.push_back({ProblemKind::probability, range, std::string(text), "", {{with_space, ""}}});
        } else {
            alternative.range = {alternative.pieces.empty() ? range.begin : alternative.range.begin, range.end};
            alternative.pieces = {alternative.pieces.front(), add_piece(line, token, range) + 1};
        }
    }

    std::uint32_t add_piece(const Line& line, const Token& token, Range range) {
        const Lexeme lexeme{token.kind == TokenKind::semicolon ? TokenKind::text : token.kind, line.text_of(token),
                            false, false, range};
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
        if (tree_.rules.empty()) {
            return;
        }
        RuleNode& rule = tree_.rules.back();
        rule.alternatives = {rule.alternatives.front(), size32(tree_.alternatives)};
        for (const std::uint32_t index : rule.alternatives) {
            const Indices pieces = tree_.alternatives[index].pieces;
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
    }

    const Source& source_;
    SyntaxTree& tree_;
    bool has_terminators_;
    IndexTable known_;
};

} // namespace

void collect_rules(const Source& source, const Dialect& dialect, SyntaxTree& tree) {
    RuleCollector(source, dialect, tree).run();
}

} // namespace cfg
