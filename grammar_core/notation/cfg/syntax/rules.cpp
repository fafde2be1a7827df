#include "grammar_core/notation/tree/syntax_tree.hpp"

#include "grammar_core/model/index_table.hpp"
#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/notation/cfg/syntax/stray_lines.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

enum class Role : std::uint8_t {
    nothing,      ///< blank, comment, directive, header, or unread
    head,         ///< starts a rule
    continuation, ///< adds to the rule above
};

/// NLTK's `[0.25]`.
bool is_probability(std::string_view text) {
    return text.size() >= 4 && text.front() == '[' && text.back() == ']' && text.find('.') != std::string_view::npos &&
           text.find_first_not_of("0123456789.", 1) == text.size() - 1 &&
           text.find_first_not_of("[.]") != std::string_view::npos;
}

/// First gives each line its role, then collects the rules.
class LayoutBuilder {
public:
    explicit LayoutBuilder(const Source& source) : source_(source), roles_(source.lines().size(), Role::nothing) {}

    Layout build() && {
        survey();
        for (const std::uint32_t number : source_.lines()) {
            if (!source_.line(number).tokens.empty()) {
                roles_[number] = classify(number);
                previous_ = number;
            }
        }
        has_terminators_ = every_rule_ends_with_semicolon();
        for (const std::uint32_t number : source_.lines()) {
            if (roles_[number] != Role::nothing) {
                collect(number);
            }
        }
        close_rule();
        return std::move(layout_);
    }

private:
    void survey() {
        std::size_t colons = 0;
        std::size_t other_arrows = 0;
        std::size_t semicolons = 0;
        std::size_t tokens = 0;
        for (const std::uint32_t number : source_.lines()) {
            const Line& line = source_.line(number);
            if (line.has_arrow()) {
                ++(has_colon(line) ? colons : other_arrows);
            }
            semicolons += line.ends_with(TokenKind::semicolon) ? 1U : 0U;
            tokens += line.tokens.size();
        }
        layout_.pieces.reserve(tokens);
        layout_.rules.reserve(colons + other_arrows);
        layout_.alternatives.reserve(tokens / 2);
        colon_is_free_ = other_arrows > 0;
        semicolons_are_usual_ = 2 * semicolons > colons + other_arrows;
    }

    static bool has_colon(const Line& line) { return line.has_arrow() && line.text_of(line.tokens[line.arrow]) == ":"; }

    Role classify(std::uint32_t number) {
        const Line& line = source_.line(number);
        if (line.starts_with(TokenKind::directive)) {
            read_directive(line, number, layout_);
            open_head_ = none;
            return Role::nothing;
        }
        if (std::optional<Problem> features = diagnose_features(source_, number)) {
            return leave_unread(number, std::move(features));
        }
        if (continues_rule(line)) {
            return Role::continuation;
        }
        if (line.starts_with(TokenKind::bar) && !layout_.unread_lines.empty() &&
            layout_.unread_lines.back() == previous_) {
            return leave_unread(number, std::nullopt);
        }
        if (!line.starts_with(TokenKind::bar) && read_header(line, number, colon_is_free_, layout_)) {
            open_head_ = none;
            return Role::nothing;
        }
        if (line.has_arrow() ? line.arrow > 0 && !has_impossible_head(line) && !is_title(line) : is_lone_head(number)) {
            open_head_ = number;
            has_rule_ = true;
            return Role::head;
        }
        return leave_unread(number, diagnose_stray_line(source_, number, !has_rule_));
    }

    Role leave_unread(std::uint32_t number, std::optional<Problem> problem) {
        if (problem) {
            layout_.problems.push_back(std::move(*problem));
        }
        // A head that waits for its arrow on this line would be a rule without alternatives.
        if (open_head_ != none && open_head_ == previous_ && !source_.line(open_head_).has_arrow()) {
            roles_[open_head_] = Role::nothing;
            layout_.unread_lines.push_back(open_head_);
        }
        layout_.unread_lines.push_back(number);
        open_head_ = none;
        return Role::nothing;
    }

    /// "Exercise 3: palindromes", or "Note: …" among rules that have real arrows.
    bool is_title(const Line& line) const {
        if (!has_colon(line) || line.arrow > 1) {
            return has_colon(line);
        }
        const auto is_head_word = [&](std::uint32_t number) {
            const Line& other = source_.line(number);
            return &other != &line && other.text.find(line.text_of(line.tokens[0])) != std::string::npos;
        };
        constexpr std::uint32_t most_lines = 500;
        if (!colon_is_free_ || source_.lines().size() > most_lines || line.tokens[0].kind != TokenKind::text ||
            is_letter_name(line.text_of(line.tokens[0]))) {
            return false;
        }
        for (const std::uint32_t number : source_.lines()) {
            if (is_head_word(number)) {
                return false;
            }
        }
        return true;
    }

    /// Yacc files often put the colon on the next line.
    bool is_lone_head(std::uint32_t number) const {
        const Line& line = source_.line(number);
        if (line.tokens.size() != 1 || line.tokens[0].kind > TokenKind::macro) {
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
        if (line.starts_with(TokenKind::bar) || line.starts_with(TokenKind::semicolon)) {
            return true;
        }
        const bool is_unfinished = previous.ends_with(TokenKind::arrow) || previous.ends_with(TokenKind::bar) ||
                                   (semicolons_are_usual_ && !previous.ends_with(TokenKind::semicolon));
        return is_unfinished && !line.has_arrow() && line.tokens[0].begin > head.tokens[0].begin;
    }

    /// A rule that is being typed, and so has an open quote, does not count.
    bool every_rule_ends_with_semicolon() const {
        bool all = true;
        const Line* last = nullptr;
        const auto check_last = [&] {
            all = all &&
                  (last == nullptr || last->ends_with(TokenKind::semicolon) || last->ends_with(TokenKind::unclosed));
        };
        for (const std::uint32_t number : source_.lines()) {
            if (roles_[number] == Role::head) {
                check_last();
            }
            last = roles_[number] == Role::nothing ? last : &source_.line(number);
        }
        check_last();
        return all;
    }

    bool is_last_line_of_rule(std::uint32_t number) const {
        const auto next =
            std::find_if(roles_.begin() + number + 1, roles_.end(), [](Role role) { return role != Role::nothing; });
        return next == roles_.end() || *next == Role::head;
    }

    void collect(std::uint32_t number) {
        const Line& line = source_.line(number);
        if (roles_[number] == Role::head) {
            close_rule();
            const Range head = range_on(number, line.tokens[0].begin, line.tokens[line.arrow - 1].end);
            const std::uint32_t first_piece = size32(layout_.pieces);
            const std::uint32_t first_alternative = size32(layout_.alternatives);
            layout_.rules.push_back({{first_piece, first_piece + line.arrow},
                                     head,
                                     {},
                                     {first_alternative, first_alternative},
                                     head,
                                     false});
        }
        RuleLayout& rule = layout_.rules.back();
        for (const Token& token : line.tokens) {
            const Range range = range_on(number, token.begin, token.end);
            rule.range.end = range.end;
            if (token.kind == TokenKind::arrow || token.kind == TokenKind::bar) {
                rule.arrow = token.kind == TokenKind::arrow ? range : rule.arrow;
                const std::uint32_t next_piece = size32(layout_.pieces);
                layout_.alternatives.push_back({{next_piece, next_piece}, range, false});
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
        AlternativeLayout& alternative = layout_.alternatives.back();
        const std::string_view text = line.text_of(token);
        if (token.kind == TokenKind::unclosed || token.kind == TokenKind::unreadable) {
            const auto kind =
                token.kind == TokenKind::unclosed ? ProblemKind::unclosed_quote : ProblemKind::unreadable_character;
            layout_.problems.push_back({kind, range, std::string(text.substr(0, code_point_at(text, 0).bytes))});
            layout_.unread_lines.push_back(range.begin.line);
            alternative.is_broken = true;
        } else if (token.kind == TokenKind::text && is_probability(text)) {
            const Range with_space = range_on(
                range.begin.line,
                trim(std::string_view(line.text).substr(0, token.begin)).size() + line.tokens[0].begin, token.end);
            layout_.problems.push_back({ProblemKind::probability, range, std::string(text), "", {{with_space, ""}}});
        } else {
            alternative.range = {alternative.pieces.empty() ? range.begin : alternative.range.begin, range.end};
            alternative.pieces = {alternative.pieces.front(), add_piece(line, token, range) + 1};
        }
    }

    std::uint32_t add_piece(const Line& line, const Token& token, Range range) {
        const Lexeme lexeme{token.kind == TokenKind::semicolon ? TokenKind::text : token.kind, line.text_of(token)};
        const std::uint32_t index = known_.find_or_add(token.hash, size32(layout_.lexemes), [&](std::uint32_t known) {
            return layout_.lexemes[known].text == lexeme.text && layout_.lexemes[known].kind == lexeme.kind;
        });
        if (index == layout_.lexemes.size()) {
            layout_.lexemes.push_back(lexeme);
        }
        layout_.pieces.push_back({index, range});
        return size32(layout_.pieces) - 1;
    }

    void close_rule() {
        if (layout_.rules.empty()) {
            return;
        }
        RuleLayout& rule = layout_.rules.back();
        rule.alternatives = {rule.alternatives.front(), size32(layout_.alternatives)};
        for (const std::uint32_t index : rule.alternatives) {
            const Indices pieces = layout_.alternatives[index].pieces;
            bool has_space = false;
            for (const std::uint32_t piece : pieces) {
                has_space = has_space || (piece > pieces.front() &&
                                          layout_.pieces[piece - 1].range.end != layout_.pieces[piece].range.begin);
            }
            for (const std::uint32_t piece : pieces) {
                Lexeme& lexeme = layout_.lexemes[layout_.pieces[piece].lexeme];
                lexeme.in_body = true;
                lexeme.among_spaces = lexeme.among_spaces || has_space;
            }
        }
    }

    const Source& source_;
    std::vector<Role> roles_;
    Layout layout_;
    IndexTable known_;
    bool colon_is_free_ = false;
    bool semicolons_are_usual_ = false;
    bool has_terminators_ = false;
    bool has_rule_ = false;
    std::uint32_t previous_ = none;  // the last line with a token
    std::uint32_t open_head_ = none; // the line of the rule that the next line may continue
};

} // namespace

Layout lay_out(const Source& source) { return LayoutBuilder(source).build(); }

std::string whole_name(TokenKind kind, std::string_view text) {
    if (kind == TokenKind::quoted) {
        return unquote(text);
    }
    if (kind == TokenKind::bracketed) {
        return unbracket(text);
    }
    if (kind == TokenKind::macro && text.size() == 2 && !is_letter(static_cast<unsigned char>(text[1]))) {
        text.remove_prefix(1);
    } else if (kind == TokenKind::macro && text.ends_with('}') &&
               (text.starts_with("\\text") || text.starts_with("\\math"))) {
        const std::size_t open = text.find('{');
        const std::string_view inside = trim(text.substr(open + 1, text.size() - open - 2));
        text = inside.empty() ? text : inside;
    }
    return is_ascii(text) && text.find('{') == std::string_view::npos ? std::string(text) : Spelling(text).text();
}

} // namespace cfg
