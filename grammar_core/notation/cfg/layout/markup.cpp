#include "grammar_core/notation/cfg/layout/markup.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/notation/cfg/syntax/outline.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

void add_parts(std::string_view text, NameTable& names) {
    std::size_t word_end = 0;
    for (std::size_t at = 0; at < text.size(); at += code_point_at(text, at).bytes) {
        names.add(text.substr(at, code_point_at(text, at).bytes));
        if (at >= word_end && is_name_character(code_point_at(text, at).value)) {
            word_end = at + name_size(text.substr(at), false);
            names.add(text.substr(at, word_end - at));
        }
    }
}

} // namespace

Clues clues_of(const Marks& marks) { return marks.empty() ? Clues() : Clues{size32(marks), marks[0].range}; }

std::vector<Edit> replacing(const Marks& marks, std::string_view text) {
    std::vector<Edit> edits;
    for (const PlacedMark& mark : marks) {
        edits.push_back({mark.range, std::string(text)});
    }
    return edits;
}

void Markup::apply(Marks marks) {
    std::stable_sort(marks.begin(), marks.end(),
                     [](const PlacedMark& a, const PlacedMark& b) { return a.range.begin < b.range.begin; });
    std::vector<Mark> on_line;
    for (const std::uint32_t index : indices(marks)) {
        const Range range = marks[index].range;
        if (on_line.empty() || on_line.back().end <= range.begin.column) {
            on_line.push_back({marks[index].kind, range.begin.column, range.end.column});
        }
        if (index + 1 == marks.size() || marks[index + 1].range.begin.line != range.begin.line) {
            source.add_marks(range.begin.line, std::exchange(on_line, {}));
            known_ = {};
        }
    }
}

bool Markup::decide(Decision<bool>& decision, Marks marks) {
    if (marks.empty()) {
        return false;
    }
    const Clues before = *decision ? decision.clues() : Clues();
    decision.take(true, {before.count + size32(marks), before.count > 0 ? before.first : marks[0].range});
    if (*decision) {
        apply(std::move(marks));
    }
    return *decision;
}

void Markup::follow_dialect() {
    source.use_signs(dialect.signs());
    known_ = {};
}

const SyntaxTree& Markup::outline() {
    if (!known_.outline) {
        known_.outline = outline_of(source, dialect);
    }
    return *known_.outline;
}

const std::vector<Indices>& Markup::rules() {
    if (!known_.rules) {
        const std::vector<LineRole>& roles = outline().roles;
        std::vector<Indices>& spans = known_.rules.emplace();
        for (const std::uint32_t number : indices(roles)) {
            if (roles[number] == LineRole::head) {
                spans.emplace_back(number, number + 1);
            } else if (roles[number] == LineRole::continuation) {
                spans.back() = {spans.back().front(), number + 1};
            }
        }
    }
    return *known_.rules;
}

std::vector<Indices> Markup::rules_with(std::string_view signs) {
    const std::bitset<128> wanted = bits_of_signs(signs);
    std::vector<Indices> found;
    if (!has_bare(signs)) {
        return found;
    }
    for (const Indices rule : rules()) {
        for (const std::uint32_t number : rule) {
            if ((source.line(number).bare_signs & wanted).any()) {
                found.push_back(rule);
                break;
            }
        }
    }
    return found;
}

std::vector<BodyToken> Markup::body(Indices rule) const {
    std::vector<BodyToken> tokens;
    bool is_past_arrow = false;
    for (const std::uint32_t number : rule) {
        const Line& line = source.line(number);
        for (const Token& token : line.tokens) {
            if (is_past_arrow) {
                tokens.push_back({token.kind, line.text_of(token), range_on(number, token.begin, token.end)});
            }
            is_past_arrow = is_past_arrow || token.kind == TokenKind::arrow;
        }
    }
    return tokens;
}

std::string Markup::head(Indices rule) const {
    const Line& line = source.line(rule.front());
    return line.arrow == 1 ? whole_name(line.tokens[0].kind, line.text_of(line.tokens[0])) : "";
}

const NameTable& Markup::heads() {
    if (!known_.heads) {
        NameTable names;
        for (const Indices rule : rules()) {
            names.add(head(rule));
            for (const std::uint32_t number : *dialect.rules_share_lines ? rule : Indices()) {
                const Line& line = source.line(number);
                for (std::size_t index = 1; index < line.tokens.size(); ++index) {
                    if (line.tokens[index - 1].kind == TokenKind::separator) {
                        names.add(whole_name(line.tokens[index].kind, line.text_of(line.tokens[index])));
                    }
                }
            }
        }
        known_.heads = std::move(names);
    }
    return *known_.heads;
}

bool Markup::is_used(std::string_view name) {
    if (!known_.used) {
        NameTable names;
        for (const Indices rule : rules()) {
            for (const BodyToken& token : body(rule)) {
                names.add(is_operand(token.kind) ? whole_name(token.kind, token.text) : std::string(token.text));
                add_parts(token.kind == TokenKind::text ? token.text : "", names);
            }
        }
        known_.used = std::move(names);
    }
    return known_.used->contains(name);
}

bool Markup::is_prose(const Line& line) {
    constexpr std::size_t fewest_words = 4;
    const auto is_foreign_word = [&](const Token& token) {
        const std::string_view word = line.text_of(token);
        return token.kind == TokenKind::text && is_plain_name(word) && letter_case(word) != LetterCase::upper &&
               !heads().contains(word) && !is_used(word);
    };
    const auto words = static_cast<std::size_t>(
        *dialect.quotes_terminals ? std::count_if(line.tokens.begin(), line.tokens.end(), is_foreign_word) : 0);
    return words >= fewest_words && 2 * words > line.tokens.size() && !line.has_bar();
}

bool Markup::is_terminal(std::string_view name) {
    if (!known_.terminals) {
        NameTable names;
        for (const std::vector<Directive>* directives : {&outline().directives, &std::as_const(headers)}) {
            for (const Directive& directive : *directives) {
                for (const Argument& argument : directive.arguments) {
                    // A header that quotes '(' says nothing of a bare one.
                    const bool is_quoted = directive.is_header && *dialect.quotes_terminals &&
                                           source.text_of(argument.range) != argument.name;
                    names.add(directive.kind == DirectiveKind::terminals && !is_quoted ? argument.name : "");
                }
            }
        }
        known_.terminals = std::move(names);
    }
    return !name.empty() && known_.terminals->contains(name);
}

bool Markup::declares(DirectiveKind kind) {
    const std::vector<Directive>& directives = outline().directives;
    return std::any_of(directives.begin(), directives.end(),
                       [&](const Directive& directive) { return directive.kind == kind; });
}

bool Markup::has_bars() {
    const auto has_bar = [&](Indices rule) {
        for (const std::uint32_t number : rule) {
            if (source.line(number).has_bar()) {
                return true;
            }
        }
        return false;
    };
    if (!known_.has_bars) {
        known_.has_bars = std::any_of(rules().begin(), rules().end(), has_bar);
    }
    return *known_.has_bars;
}

SyntaxTree Markup::take_outline() {
    SyntaxTree tree = known_.outline ? std::move(*known_.outline) : outline_of(source, dialect);
    known_ = {};
    tree.directives.insert(tree.directives.end(), headers.begin(), headers.end());
    std::stable_sort(tree.directives.begin(), tree.directives.end(),
                     [](const Directive& a, const Directive& b) { return a.range.begin < b.range.begin; });
    tree.guesses = std::move(guesses);
    return tree;
}

std::vector<Directive> directives_in(const Source& source) {
    SyntaxTree tree;
    for (std::uint32_t number = 0, left = source.census().directives; left > 0; ++number) {
        if (source.line(number).starts_with(TokenKind::directive)) {
            --left;
            read_directive(source.line(number), number, tree);
        }
    }
    return std::move(tree.directives);
}

std::size_t skip_spaces(std::string_view text, std::size_t at) {
    while (is_space(code_point_at(text, at).value)) {
        at += code_point_at(text, at).bytes;
    }
    return at;
}

std::size_t name_size(std::string_view text, bool with_signs) {
    if (const std::size_t bracketed = bracketed_size(text); bracketed > 0) {
        return bracketed;
    }
    std::size_t size = 0;
    while (true) {
        while (size < text.size() && is_ascii_name_character(static_cast<unsigned char>(text[size]))) {
            ++size;
        }
        const CodePoint c = code_point_at(text, size);
        const bool is_inner_sign = with_signs && (c.value == '-' || c.value == '.' || c.value == '/') &&
                                   is_name_character(code_point_at(text, size + 1).value);
        if (!is_name_character(c.value) && (size == 0 || (!is_prime(c.value) && !is_inner_sign))) {
            return size;
        }
        size += c.bytes;
    }
}

std::optional<std::size_t> name_before(std::string_view text, std::size_t end) {
    constexpr std::size_t longest_name = 100;
    while (end > 0 && is_space(code_point_at(text, character_start(text, end - 1)).value)) {
        end = character_start(text, end - 1);
    }
    std::optional<std::size_t> begin;
    for (std::size_t at = end; at > 0 && end - at < longest_name;) {
        at = character_start(text, at - 1);
        if (name_size(text.substr(at, end - at)) == end - at) {
            begin = at;
        }
    }
    return begin;
}

bool is_all_signs(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); at += code_point_at(text, at).bytes) {
        if (const char32_t c = code_point_at(text, at).value; c != '_' && is_name_character(c)) {
            return false;
        }
    }
    return !text.empty();
}

} // namespace cfg
