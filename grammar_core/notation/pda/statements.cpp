#include "grammar_core/notation/pda/statements.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool is_state_name(const PushdownToken& token) {
    const std::u32string name = code_points(token.text);
    const auto may_follow = [](char32_t c) { return is_name_character(c) || is_mark(c) || c == '\'' || c == '-'; };
    return token.kind == PushdownToken::Kind::name && is_name_character(name[0]) && !is_empty_word(token) &&
           std::all_of(name.begin(), name.end(), may_follow) && name.back() != '-';
}

class StatementReader {
public:
    explicit StatementReader(std::string_view text) : tokens_(pushdown_tokens(text)) {}

    PushdownStatements run() && {
        while (peek().kind != Kind::end) {
            first_ = at_;
            if (accept(",") || accept(";") || read_statement()) {
                continue;
            }
            at_ += at_ == first_ ? 1 : 0;
            while (peek().kind != Kind::end && !starts_line()) {
                ++at_;
            }
        }
        return std::move(result_);
    }

private:
    using Kind = PushdownToken::Kind;
    using Error = PushdownRemark::Kind;
    using Tokens = PushdownStatements::Tokens;

    static bool is_among(std::string_view text, std::initializer_list<std::string_view> list) {
        return std::find(list.begin(), list.end(), text) != list.end();
    }

    const PushdownToken& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
    }
    bool starts_line() const { return at_ > 0 && tokens_[at_ - 1].range.end.line != peek().range.begin.line; }
    bool accept(std::string_view sign) { return peek().is(sign) && ++at_ > 0; }
    bool accept_name(std::initializer_list<std::string_view> names) {
        return peek().kind == Kind::name && is_among(peek().text, names) && ++at_ > 0;
    }
    bool expect(std::string_view sign) { return accept(sign) || fail(Error::expected_sign, sign); }

    /// A statement that stops short is at fault, not the line after it.
    bool fail(Error kind, std::string_view other = "") {
        const bool is_cut_short = at_ > first_ && (starts_line() || peek().kind == Kind::end);
        const Position end = is_cut_short ? tokens_[at_ - 1].range.end : Position();
        result_.errors.push_back(
            {kind, is_cut_short ? Range{end, end} : peek().range, is_cut_short ? "" : peek().text, std::string(other)});
        return false;
    }

    bool read_state(PushdownToken& state) {
        if (!is_state_name(peek()) || (starts_line() && peek(1).is("("))) {
            return fail(Error::expected_state);
        }
        state = tokens_[at_++];
        return true;
    }

    /// A sign is a symbol too when what must follow a symbol comes next: δ(q, (, Z).
    bool read_symbol(PushdownToken& symbol, Error error, std::initializer_list<std::string_view> followers) {
        const bool is_sign =
            peek().kind == Kind::sign && peek(1).kind == Kind::sign && is_among(peek(1).text, followers);
        if (peek().kind != Kind::name && peek().kind != Kind::quoted && !is_sign) {
            return fail(error);
        }
        symbol = tokens_[at_++];
        return true;
    }

    bool read_statement() {
        if (peek().kind == Kind::directive) {
            return read_claim();
        }
        if (peek(1).is("(") && accept_name({"δ", "Δ", "∂", "delta", "d"})) {
            return read_moves();
        }
        if (peek().kind != Kind::name || !(peek(1).is("=") || peek(1).is(":"))) {
            return accept_name({"."}) || fail(Error::expected_statement);
        }
        const std::string label = to_lower(peek().text);
        at_ += 2;
        if (peek().is("(")) {
            return read_tuple();
        }
        if (is_among(label, {"q", "states", "états"})) {
            return read_set(result_.states, Error::expected_state);
        }
        if (is_among(label, {"f", "final", "finals", "finaux"})) {
            return read_set(result_.finals, Error::expected_state);
        }
        if (is_among(label, {"σ", "∑", "sigma", "alphabet"})) {
            return read_set(result_.letters, Error::expected_letter);
        }
        if (is_among(label, {"γ", "gamma"})) {
            return read_set(result_.stack_symbols, Error::expected_stack_symbol);
        }
        PushdownToken token;
        if (is_among(label, {"start", "initial"})) {
            return read_state(token) && declare(result_.start, token);
        }
        if (is_among(label, {"bottom", "fond"})) {
            return read_symbol(token, Error::expected_stack_symbol, {}) && declare(result_.bottom, token);
        }
        if (is_among(label, {"accept", "acceptation"})) {
            return read_acceptance();
        }
        at_ = first_;
        return fail(Error::expected_statement);
    }

    bool repeated() {
        result_.errors.push_back({Error::repeated_declaration, tokens_[first_].range, tokens_[first_].text});
        return true;
    }

    bool declare(std::optional<PushdownToken>& known, const PushdownToken& token) {
        const bool agrees = !known || known->text == token.text;
        known = token;
        return agrees || repeated();
    }

    bool read_claim() {
        const std::string_view text = peek().text;
        const std::string_view word = text.substr(std::min(text.size(), std::string_view("%accept").size()));
        if (!(text.starts_with("%accept") || text.starts_with("%reject")) ||
            !(word.empty() || is_space(code_point_at(word, 0).value))) {
            return fail(Error::expected_statement);
        }
        result_.claims.push_back({text.starts_with("%accept"), to_nfc(trim(word)), peek().range});
        ++at_;
        return true;
    }

    bool read_acceptance() {
        const bool by_state = accept_name({"final", "état"});
        if (!by_state && !accept_name({"empty", "pile"})) {
            return fail(Error::expected_acceptance);
        }
        if (!starts_line()) {
            by_state ? accept_name({"state", "final"}) : accept_name({"stack", "vide"});
        }
        result_.acceptance_range = tokens_[first_].range;
        return !std::exchange(result_.acceptance, by_state ? Acceptance::final_state : Acceptance::empty_stack) ||
               repeated();
    }

    bool read_set(std::optional<Tokens>& known, Error error) {
        Tokens members;
        if (!accept_name({"∅"})) {
            if (!expect("{")) {
                return false;
            }
            while (!accept("}")) {
                if (!members.empty() && !accept(",") && !accept(";")) {
                    return fail(Error::expected_sign, "}");
                }
                PushdownToken& member = members.emplace_back();
                if (is_empty_word(peek())) {
                    return fail(error);
                }
                if (!(error == Error::expected_state ? read_state(member) : read_symbol(member, error, {",", "}"}))) {
                    return false;
                }
            }
        }
        return !std::exchange(known, std::move(members)) || repeated();
    }

    /// Courses order the tuple in several ways, but the initial state always comes before the bottom symbol.
    bool read_tuple() {
        Tokens named;
        for (++at_; !accept(")");) {
            if (peek().kind != Kind::name && peek().kind != Kind::quoted) {
                return fail(Error::expected_sign, ")");
            }
            if (!accept_name({"Q", "Σ", "∑", "Sigma", "Γ", "Gamma", "δ", "Δ", "delta", "F", "∅"})) {
                named.push_back(tokens_[at_++]);
            }
            accept(",");
        }
        if (named.empty() || named.size() > 2 || !is_state_name(named[0])) {
            at_ = first_;
            return fail(Error::expected_statement);
        }
        return declare(result_.start, named[0]) && (named.size() == 1 || declare(result_.bottom, named[1]));
    }

    bool read_moves() {
        PushdownStatements::WrittenMove move;
        if (!(expect("(") && read_state(move.from) && expect(",") &&
              read_symbol(move.letter, Error::expected_letter, {","}) && expect(",") &&
              read_symbol(move.pop, Error::expected_stack_symbol, {")"}) && expect(")") &&
              (accept_name({"∋", "→", "->"}) || expect("=")))) {
            return false;
        }
        const bool is_braced = accept("{");
        if (is_braced ? accept("}") : accept_name({"∅"})) {
            return true;
        }
        do {
            if (!read_target(move)) {
                return false;
            }
            result_.moves.push_back(move);
        } while (peek(1).is("(") && (accept(",") || accept(";")));
        return !is_braced || expect("}");
    }

    bool read_target(PushdownStatements::WrittenMove& move) {
        if (!(expect("(") && read_state(move.to) && expect(","))) {
            return false;
        }
        move.push.clear();
        while ((peek().kind == Kind::name || peek().kind == Kind::quoted || peek().is("(")) && !starts_line()) {
            move.push.push_back(tokens_[at_++]);
        }
        return move.push.empty() ? fail(Error::expected_stack_symbol) : expect(")");
    }

    Tokens tokens_;
    std::size_t at_ = 0;
    std::size_t first_ = 0; // of the current statement
    PushdownStatements result_;
};

} // namespace

PushdownStatements read_statements(std::string_view text) { return StatementReader(text).run(); }

bool is_empty_word(const PushdownToken& token) {
    return token.kind == PushdownToken::Kind::quoted
               ? token.text.empty()
               : token.kind == PushdownToken::Kind::name && is_epsilon_name(token.text);
}

} // namespace cfg
