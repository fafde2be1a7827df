#include "grammar_core/notation/cfg/reader.hpp"

#include "grammar_core/notation/cfg/syntax/operators.hpp"
#include "grammar_core/notation/cfg/habits/doubts.hpp"
#include "grammar_core/notation/cfg/symbols/vocabulary.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/notation/cfg/syntax/stray_lines.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// `%start` wins over a header.
const Argument* declared_start(const std::vector<Directive>& directives) {
    const Argument* start = nullptr;
    for (const Directive& directive : directives) {
        if (directive.kind == DirectiveKind::start && (start == nullptr || !directive.is_header)) {
            start = directive.arguments.data();
        }
    }
    return start;
}

class Reader {
public:
    Reader(Reading& reading, Layout layout)
        : reading_(reading), layout_(std::move(layout)), splitter_(reading.notation) {}

    void run() {
        split_lexemes();
        find_heads();
        reading_.rules.reserve(layout_.rules.size());
        reading_.alternatives.reserve(layout_.alternatives.size());
        reading_.occurrences.reserve(layout_.pieces.size());
        for (const std::uint32_t rule : indices(layout_.rules)) {
            if (heads_[rule] != none || is_head_of_several_symbols(layout_.rules[rule])) {
                read_rule(layout_.rules[rule], heads_[rule]);
            } else {
                reject_rule(layout_.rules[rule]);
            }
        }
        finish();
    }

private:
    using Kind = Fragment::Kind;

    void split_lexemes() {
        fragments_.reserve(layout_.lexemes.size());
        for (const Lexeme& lexeme : layout_.lexemes) {
            if (lexeme.kind == TokenKind::text) {
                fragments_.push_back(splitter_.split(lexeme.text));
                continue;
            }
            std::string name = whole_name(lexeme.kind, lexeme.text);
            Kind kind = lexeme.kind == TokenKind::macro ? splitter_.kind_of(name) : Kind::variable;
            if (lexeme.kind == TokenKind::quoted) {
                kind = name.empty() ? Kind::epsilon : Kind::terminal;
            }
            fragments_.push_back({{kind, std::move(name), 0, size32(lexeme.text)}});
        }
        const SpellingHabits habits(layout_, reading_.notation, fragments_);
        for (std::vector<Fragment>& fragments : fragments_) {
            first_symbol_.push_back(size32(symbols_));
            symbols_.resize(symbols_.size() + fragments.size());
            for (Fragment& fragment : fragments) {
                if (fragment.kind == Kind::unknown) {
                    fragment.kind = habits.is_variable(fragment.name) && can_be_bracketed(fragment.name)
                                        ? Kind::variable
                                        : Kind::terminal;
                }
            }
        }
    }

    /// Numbers the start first, then the heads in the order of the text.
    void find_heads() {
        if (const Argument* start = declared_start(layout_.directives)) {
            builder_.variable(start->name);
            reading_.start_range = start->range;
        }
        for (const RuleLayout& rule : layout_.rules) {
            const std::vector<Fragment>& fragments = fragments_[layout_.pieces[rule.head.front()].lexeme];
            const bool is_variable = rule.head.size() == 1 && fragments.size() == 1 &&
                                     fragments[0].kind == Kind::variable &&
                                     (layout_.lexeme_of(rule.head.front()).kind == TokenKind::bracketed ||
                                      reading_.notation.variables.contains(fragments[0].name));
            heads_.push_back(is_variable ? builder_.variable(fragments[0].name) : none);
            if (is_variable && !reading_.start_range) {
                reading_.start_range = rule.head_range;
            }
        }
        if (!reading_.start_range) {
            builder_.variable("S");
        }
    }

    void collect_names_in_bodies() {
        names_in_bodies_.add(""); // so that this runs once, even in a file without a body
        for (const std::uint32_t lexeme : indices(fragments_)) {
            for (const Fragment& fragment : fragments_[lexeme]) {
                if (layout_.lexemes[lexeme].in_body) {
                    names_in_bodies_.add(fragment.name);
                }
            }
        }
    }

    /// Otherwise it is a slip: a title, or a name with a space in it.
    bool is_head_of_several_symbols(const RuleLayout& rule) {
        if (names_in_bodies_.empty()) {
            collect_names_in_bodies();
        }
        std::size_t symbols = 0;
        bool has_variable = false;
        for (const std::uint32_t piece : rule.head) {
            for (const Fragment& fragment : fragments_[layout_.pieces[piece].lexeme]) {
                if (!names_in_bodies_.contains(fragment.name) || fragment.kind == Kind::epsilon) {
                    return false;
                }
                ++symbols;
                has_variable = has_variable || fragment.kind == Kind::variable;
            }
        }
        return symbols > 1 && has_variable;
    }

    void reject_rule(const RuleLayout& rule) {
        layout_.problems.push_back(diagnose_stray_line(reading_.source, rule.range.begin.line, false));
        for (const std::uint32_t line : Indices(rule.range.begin.line, rule.range.end.line + 1)) {
            layout_.unread_lines.push_back(line);
        }
    }

    void read_rule(const RuleLayout& rule, Variable head) {
        reading_.has_several_symbol_head = reading_.has_several_symbol_head || head == none;
        const std::uint32_t first = size32(reading_.alternatives);
        reading_.rules.push_back({head,
                                  read_symbols(rule.head),
                                  rule.head_range,
                                  rule.arrow,
                                  {first, first + rule.alternatives.size()},
                                  rule.range,
                                  rule.is_terminated});
        for (const std::uint32_t index : rule.alternatives) {
            const AlternativeLayout& alternative = layout_.alternatives[index];
            WrittenAlternative written{
                alternative.range,           read_symbols(alternative.is_broken ? Indices() : alternative.pieces),
                size32(reading_.rules) - 1,  none,
                !alternative.pieces.empty(), alternative.is_broken};
            if (head != none && !alternative.is_broken) {
                written.rule = builder_.add_rule(head, body_); // its rank, until `finish`
            }
            reading_.alternatives.push_back(written);
        }
    }

    /// Also leaves the symbols in `body_`.
    Indices read_symbols(Indices pieces) {
        body_.clear();
        for (const std::uint32_t index : pieces) {
            const Piece& piece = layout_.pieces[index];
            const std::vector<Fragment>& fragments = fragments_[piece.lexeme];
            for (const std::uint32_t at : indices(fragments)) {
                const Fragment& fragment = fragments[at];
                const Position begin = piece.range.begin;
                const Range range = range_on(begin.line, begin.column + fragment.begin, begin.column + fragment.end);
                if (fragment.kind == Kind::epsilon ||
                    (fragment.kind == Kind::lambda && pieces.size() * fragments.size() == 1)) {
                    reading_.epsilons.push_back(range);
                    continue;
                }
                std::optional<Symbol>& symbol = symbols_[first_symbol_[piece.lexeme] + at];
                if (!symbol) {
                    symbol = fragment.kind == Kind::variable ? Symbol::variable(builder_.variable(fragment.name))
                                                             : Symbol::terminal(builder_.terminal(fragment.name));
                }
                body_.push_back(*symbol);
                reading_.occurrences.push_back({range, *symbol, layout_.lexemes[piece.lexeme].kind});
            }
        }
        return {size32(reading_.occurrences) - size32(body_), size32(reading_.occurrences)};
    }

    void finish() {
        std::vector<RuleId> rule_of_rank;
        reading_.grammar = std::move(builder_).build(0, &rule_of_rank);
        reading_.alternative_of.assign(rule_of_rank.size(), none);
        for (const std::uint32_t index : indices(reading_.alternatives)) {
            if (RuleId& rule = reading_.alternatives[index].rule; rule != none) {
                rule = rule_of_rank[rule];
                reading_.alternative_of[rule] = std::min(reading_.alternative_of[rule], index);
            }
        }
        reading_.definition_of.assign(reading_.grammar.variables().size(), none);
        for (const std::uint32_t index : indices(reading_.rules)) {
            if (const Variable head = reading_.rules[index].head; head != none) {
                reading_.definition_of[head] = std::min(reading_.definition_of[head], index);
            }
        }
        merge_problems(layout_.problems);
        std::sort(layout_.unread_lines.begin(), layout_.unread_lines.end());
        layout_.unread_lines.erase(std::unique(layout_.unread_lines.begin(), layout_.unread_lines.end()),
                                   layout_.unread_lines.end());
        reading_.problems = std::move(layout_.problems);
        reading_.directives = std::move(layout_.directives);
        reading_.unread_lines = std::move(layout_.unread_lines);
    }

    Reading& reading_;
    Layout layout_;
    Splitter splitter_;
    GrammarBuilder builder_;
    std::vector<std::vector<Fragment>> fragments_; // of each lexeme
    std::vector<std::uint32_t> first_symbol_;      // of each lexeme
    std::vector<std::optional<Symbol>> symbols_;   // of each fragment, numbered on first use
    std::vector<Variable> heads_;
    NameTable names_in_bodies_;
    Body body_;
};

} // namespace

Body Reading::symbols_of(Indices some_occurrences) const {
    Body body;
    for (const std::uint32_t index : some_occurrences) {
        body.push_back(occurrences[index].symbol);
    }
    return body;
}

std::vector<Occurrence> Reading::mentions() const {
    std::vector<Occurrence> found;
    for (const Directive& directive : directives) {
        const bool names_terminals = directive.kind == DirectiveKind::terminals;
        if (!names_terminals && directive.kind != DirectiveKind::start && directive.kind != DirectiveKind::variables) {
            continue;
        }
        for (const Argument& argument : directive.arguments) {
            const std::uint32_t index =
                (names_terminals ? grammar.terminal_names() : grammar.variable_names()).find(argument.name);
            const bool is_bracketed = bracketed_size(source.text_of(argument.range)) > 0;
            if (index != none) {
                found.push_back({argument.range, names_terminals ? Symbol::terminal(index) : Symbol::variable(index),
                                 is_bracketed ? TokenKind::bracketed : TokenKind::text});
            }
        }
    }
    return found;
}

Reading read(Source source) {
    Reading reading;
    reading.source = std::move(source);
    const bool is_ini = is_ini_file(reading.source);
    Layout layout = is_ini ? Layout() : lay_out(reading.source);
    reading.notation = infer_notation(layout, reading.source.quotes_terminals());
    if (reading.source.quotes_terminals()) {
        reject_ebnf(reading.source, reading.notation.terminals, layout);
    }
    Reader(reading, std::move(layout)).run();
    if (is_ini) {
        reading.guesses.push_back({GuessKind::not_a_grammar, {{}, reading.source.clamp({0, none})}});
    } else {
        guess_about_rules(reading, reading.guesses);
        // Prose that was read as symbols would give a guess for each word.
        if (std::none_of(reading.guesses.begin(), reading.guesses.end(),
                         [](const Guess& guess) { return guess.kind == GuessKind::maybe_comment; })) {
            guess_about_symbols(reading, reading.guesses);
        }
    }
    return reading;
}

} // namespace cfg
