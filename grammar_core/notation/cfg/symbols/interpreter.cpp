#include "grammar_core/notation/cfg/symbols/interpreter.hpp"

#include "grammar_core/notation/cfg/symbols/expander.hpp"
#include "grammar_core/notation/cfg/syntax/stray_lines.hpp"
#include "grammar_core/text/quoting.hpp"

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

class Interpreter {
public:
    Interpreter(SyntaxTree tree, Fragments fragments, Reading& reading)
        : reading_(reading), tree_(std::move(tree)), fragments_(std::move(fragments)) {}

    void run() {
        settle_unknown_names();
        find_heads();
        reading_.rules.reserve(tree_.rules.size());
        reading_.alternatives.reserve(tree_.alternatives.size());
        origins_.reserve(tree_.alternatives.size());
        reading_.occurrences.reserve(tree_.pieces.size());
        for (const std::uint32_t rule : indices(tree_.rules)) {
            if (heads_[rule] != none || is_head_of_several_symbols(tree_.rules[rule])) {
                read_rule(tree_.rules[rule], heads_[rule]);
            } else {
                reject_rule(tree_.rules[rule]);
            }
        }
        finish();
    }

private:
    using Kind = Fragment::Kind;

    void settle_unknown_names() {
        NameTable tokens;
        for (const std::string& name : *reading_.dialect.tokens) {
            tokens.add(name);
        }
        for (std::vector<Fragment>& fragments : fragments_) {
            first_symbol_.push_back(size32(symbols_));
            symbols_.resize(symbols_.size() + fragments.size());
            for (Fragment& fragment : fragments) {
                if (fragment.kind == Kind::unknown) {
                    fragment.kind =
                        reading_.dialect.undefined_variables->covers(fragment.name) && can_be_bracketed(fragment.name)
                            ? Kind::variable
                            : Kind::terminal;
                }
                if (fragment.kind == Kind::variable && !tokens.empty() && tokens.contains(fragment.name)) {
                    fragment.kind = Kind::terminal;
                }
            }
        }
    }

    /// Numbers the start first, then the heads in the order of the text.
    void find_heads() {
        if (const Argument* start = declared_start(tree_.directives)) {
            builder_.variable(start->name);
            reading_.start_range = start->range;
        } else if (!reading_.dialect.start->empty()) {
            builder_.variable(*reading_.dialect.start);
        }
        for (const RuleNode& rule : tree_.rules) {
            const std::vector<Fragment>& fragments = fragments_[tree_.pieces[rule.head.front()].lexeme];
            const bool is_variable = rule.head.size() == 1 && fragments.size() == 1 &&
                                     fragments[0].kind == Kind::variable &&
                                     (is_delimited(tree_.lexeme_of(rule.head.front()).kind) ||
                                      reading_.notation.variables.contains(fragments[0].name));
            heads_.push_back(is_variable ? builder_.variable(fragments[0].name) : none);
            if (heads_.back() == 0 && !reading_.start_range) {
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
                if (tree_.lexemes[lexeme].in_body) {
                    names_in_bodies_.add(fragment.name);
                }
            }
        }
    }

    /// Otherwise it is a slip: a title, or a name with a space in it.
    bool is_head_of_several_symbols(const RuleNode& rule) {
        if (names_in_bodies_.empty()) {
            collect_names_in_bodies();
        }
        std::size_t symbols = 0;
        bool has_variable = false;
        for (const std::uint32_t piece : rule.head) {
            for (const Fragment& fragment : fragments_[tree_.pieces[piece].lexeme]) {
                if (!names_in_bodies_.contains(fragment.name) || fragment.kind == Kind::epsilon) {
                    return false;
                }
                ++symbols;
                has_variable = has_variable || fragment.kind == Kind::variable;
            }
        }
        return symbols > 1 && has_variable;
    }

    void reject_rule(const RuleNode& rule) {
        tree_.problems.push_back(stray_line_problem(reading_.source, rule.range.begin.line, reading_.dialect, false));
        for (const std::uint32_t line : Indices(rule.range.begin.line, rule.range.end.line + 1)) {
            tree_.unread_lines.push_back(line);
        }
    }

    void read_rule(const RuleNode& rule, Variable head) {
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
            const AlternativeNode& alternative = tree_.alternatives[index];
            WrittenAlternative written{alternative.range,           {},
                                       size32(reading_.rules) - 1,  none,
                                       !alternative.pieces.empty(), alternative.is_broken,
                                       alternative.is_expression};
            const std::uint32_t first_symbol = size32(reading_.occurrences);
            if (alternative.is_expression && !alternative.is_broken) {
                read_expression(alternative, head, written);
            } else {
                read_symbols(alternative.is_broken ? Indices() : alternative.pieces);
                written.rule = head == none || alternative.is_broken ? none : add_rule(head, body_, written.range);
            }
            written.symbols = {first_symbol, size32(reading_.occurrences)};
            reading_.alternatives.push_back(written);
        }
    }

    /// Returns the rule's rank, which `finish` turns into its number.
    std::uint32_t add_rule(Variable head, BodyView body, Range range, std::uint32_t alternative = none) {
        const std::uint32_t rank = builder_.add_rule(head, body);
        if (rank == origins_.size()) {
            origins_.emplace_back(std::min(alternative, size32(reading_.alternatives)), range);
        }
        return rank;
    }

    Expander& expander() {
        if (!expander_) {
            NameTable taken = reading_.notation.terminals;
            for (const std::vector<Fragment>& fragments : fragments_) {
                for (const Fragment& fragment : fragments) {
                    taken.add(fragment.name);
                }
            }
            if (const Argument* start = declared_start(tree_.directives)) {
                taken.add(start->name);
            }
            expander_.emplace(reading_.source, builder_, std::move(taken));
        }
        return *expander_;
    }

    void read_expression(const AlternativeNode& alternative, Variable head, WrittenAlternative& written) {
        if (head == none) {
            tree_.problems.push_back({ProblemKind::ebnf, written.range, reading_.source.text_of(written.range)});
            written.is_broken = true;
            return;
        }
        const Occurrence& name = reading_.occurrences[reading_.rules.back().head_symbols.front()];
        expander().begin(whole_name(name.form, reading_.source.text_of(name.range)), size32(reading_.alternatives),
                         alternative.range);
        for (const std::uint32_t index : alternative.pieces) {
            expand(index);
        }
        const std::vector<Branch> branches = expander().finish();
        for (const Branch& branch : branches) {
            const std::uint32_t rank = add_rule(head, branch.body, branches.size() == 1 ? written.range : branch.range);
            written.rule = branches.size() == 1 ? rank : none;
        }
        if (const std::optional<Problem>& problem = expander().problem()) {
            tree_.problems.push_back(*problem);
            written.is_broken = true;
        }
    }

    void expand(std::uint32_t index) {
        const Piece& piece = tree_.pieces[index];
        const Lexeme& lexeme = tree_.lexemes[piece.lexeme];
        if (!is_operand(lexeme.kind)) {
            const bool precedes_sign = index + 1 < tree_.pieces.size() &&
                                       tree_.lexeme_of(index + 1).kind == TokenKind::operation &&
                                       tree_.pieces[index + 1].range.begin.line == piece.range.end.line;
            expander().add_sign(lexeme.kind == TokenKind::bar ? "|" : lexeme.text, piece.range,
                                precedes_sign ? tree_.lexeme_of(index + 1).text : "");
        } else if (lexeme.kind != TokenKind::pattern) {
            for (const std::uint32_t at : indices(fragments_[piece.lexeme])) {
                body_.clear();
                const Range range = read_fragment(piece, at, fragments_[piece.lexeme].size() == 1);
                expander().add_symbols({body_, range});
            }
        } else if (const std::optional<Symbol> terminal = expander().add_pattern(lexeme.text, piece.range)) {
            reading_.occurrences.push_back({piece.range, *terminal, TokenKind::pattern});
        }
    }

    /// Also leaves the symbols in `body_`.
    Indices read_symbols(Indices pieces) {
        body_.clear();
        for (const std::uint32_t index : pieces) {
            const Piece& piece = tree_.pieces[index];
            for (const std::uint32_t at : indices(fragments_[piece.lexeme])) {
                read_fragment(piece, at, pieces.size() * fragments_[piece.lexeme].size() == 1);
            }
        }
        return {size32(reading_.occurrences) - size32(body_), size32(reading_.occurrences)};
    }

    /// Appends its symbol, if it is one, to `body_`.
    Range read_fragment(const Piece& piece, std::uint32_t at, bool stands_alone) {
        const Fragment& fragment = fragments_[piece.lexeme][at];
        const Position begin = piece.range.begin;
        const Range range = range_on(begin.line, begin.column + fragment.begin, begin.column + fragment.end);
        if (fragment.kind == Kind::epsilon || (fragment.kind == Kind::lambda && stands_alone)) {
            reading_.epsilons.push_back(range);
            return range;
        }
        std::optional<Symbol>& symbol = symbols_[first_symbol_[piece.lexeme] + at];
        if (!symbol) {
            symbol = fragment.kind == Kind::variable ? Symbol::variable(builder_.variable(fragment.name))
                                                     : Symbol::terminal(builder_.terminal(fragment.name));
        }
        body_.push_back(*symbol);
        reading_.occurrences.push_back({range, *symbol, tree_.lexemes[piece.lexeme].kind});
        return range;
    }

    void build_grammar() {
        if (expander_) {
            for (const HelperRule& rule : expander_->rules()) {
                add_rule(rule.head, rule.branch.body, rule.branch.range, rule.alternative);
            }
            reading_.helpers = expander_->helpers();
        }
        std::vector<RuleId> rule_of_rank;
        reading_.grammar = std::move(builder_).build(0, &rule_of_rank);
        reading_.alternative_of.resize(rule_of_rank.size());
        reading_.rule_ranges.resize(expander_ ? rule_of_rank.size() : 0);
        for (const std::uint32_t rank : indices(rule_of_rank)) {
            reading_.alternative_of[rule_of_rank[rank]] = origins_[rank].first;
            if (expander_) {
                reading_.rule_ranges[rule_of_rank[rank]] = origins_[rank].second;
            }
        }
        for (WrittenAlternative& alternative : reading_.alternatives) {
            alternative.rule = alternative.rule == none ? none : rule_of_rank[alternative.rule];
        }
    }

    void finish() {
        build_grammar();
        reading_.definition_of.assign(reading_.grammar.variables().size(), none);
        for (const std::uint32_t index : indices(reading_.rules)) {
            if (const Variable head = reading_.rules[index].head; head != none) {
                reading_.definition_of[head] = std::min(reading_.definition_of[head], index);
            }
        }
        for (const Helper& helper : reading_.helpers) {
            reading_.definition_of[helper.variable] = reading_.alternatives[helper.alternative].written_rule;
        }
        merge_problems(tree_.problems);
        std::sort(tree_.unread_lines.begin(), tree_.unread_lines.end());
        tree_.unread_lines.erase(std::unique(tree_.unread_lines.begin(), tree_.unread_lines.end()),
                                 tree_.unread_lines.end());
        reading_.problems = std::move(tree_.problems);
        reading_.directives = std::move(tree_.directives);
        reading_.unread_lines = std::move(tree_.unread_lines);
    }

    Reading& reading_;
    SyntaxTree tree_;

    GrammarBuilder builder_;
    Fragments fragments_;
    std::vector<std::uint32_t> first_symbol_;    // of each lexeme
    std::vector<std::optional<Symbol>> symbols_; // of each fragment, numbered on first use
    std::vector<Variable> heads_;
    NameTable names_in_bodies_;
    Body body_;
    std::vector<std::pair<std::uint32_t, Range>> origins_; // for each rank, its first alternative and its text
    std::optional<Expander> expander_;
};

} // namespace

void interpret(SyntaxTree tree, Fragments fragments, Reading& reading) {
    Interpreter(std::move(tree), std::move(fragments), reading).run();
}

} // namespace cfg
