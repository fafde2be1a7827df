#include "grammar_core/notation/regex/reader.hpp"

#include "grammar_core/notation/words/word_splitter.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

/// Writes the postfix form in one pass, with a stack of the brackets that are open.
class RegexReader {
public:
    RegexReader(std::string_view text, const NameTable& terminals, Budget& budget)
        : text_(text), splitter_(terminals), budget_(budget) {
        reading_.regex.terminals = terminals;
    }

    RegexReading run() {
        while (at_ < text_.size() && !reading_.error) {
            budget_.spend();
            at_ += read_next();
        }
        if (groups_.size() > 1) {
            fail(Error::unclosed_bracket, groups_.back().offset, 1);
        } else if (is_blank(groups_.back())) {
            fail(Error::empty_expression, 0, text_.size());
        }
        end_alternative();
        return std::move(reading_);
    }

private:
    using Kind = Regex::Kind;
    using Error = RegexError::Kind;

    struct Group {
        std::size_t offset = 0;
        bool has_alternative = false;
        /// Of the current alternative. The last stays apart, for a postfix operator may follow.
        std::uint32_t operands = 0;
    };

    static bool is_blank(const Group& group) { return !group.has_alternative && group.operands == 0; }

    void fail(Error kind, std::size_t offset, std::size_t length) {
        reading_.error = reading_.error.value_or(RegexError{kind, offset, length});
    }
    void emit(Kind kind, Terminal terminal = none) { reading_.regex.postfix.push_back({kind, terminal}); }

    void join_operands() {
        if (groups_.back().operands == 2) {
            emit(Kind::concatenation);
            groups_.back().operands = 1;
        }
    }

    void begin_operand() {
        join_operands();
        ++groups_.back().operands;
    }

    void add_operand(Kind kind, Terminal terminal = none) {
        begin_operand();
        emit(kind, terminal);
    }

    void add_terminal(const std::string& name) {
        name.empty() ? add_operand(Kind::empty_word) : add_operand(Kind::terminal, reading_.regex.terminals.add(name));
    }

    void add_postfix(Kind kind) { groups_.back().operands == 0 ? fail(Error::missing_operand, at_, 1) : emit(kind); }

    void end_alternative() {
        join_operands();
        if (std::exchange(groups_.back().operands, 0) == 0) {
            emit(Kind::empty_word);
        }
        if (std::exchange(groups_.back().has_alternative, true)) {
            emit(Kind::alternation);
        }
    }

    void open_group() {
        if (groups_.size() > max_regex_nesting) {
            fail(Error::too_deep, at_, 1);
        }
        begin_operand();
        groups_.push_back({.offset = at_});
    }

    void close_group() {
        if (groups_.size() == 1) {
            fail(Error::unopened_bracket, at_, 1);
            return;
        }
        if (is_blank(groups_.back())) {
            fail(Error::empty_brackets, groups_.back().offset, at_ + 1 - groups_.back().offset);
        }
        end_alternative();
        groups_.pop_back();
    }

    /// Returns the number of bytes read, like the next two.
    std::size_t read_next() {
        const CodePoint next = code_point_at(text_, at_);
        switch (next.value) {
        case '|': end_alternative(); break;
        case '*': add_postfix(Kind::star); break;
        case '+': add_postfix(Kind::plus); break;
        case '?': add_postfix(Kind::optional); break;
        case '(': open_group(); break;
        case ')': close_group(); break;
        case U'ε':
        case U'ϵ': add_operand(Kind::empty_word); break;
        case U'∅': add_operand(Kind::empty_set); break;
        case U'Σ': add_operand(Kind::any_terminal); break;
        default:
            if (!is_space(next.value)) {
                return is_opening_quote(next.value) ? read_quoted() : read_terminals();
            }
        }
        return next.bytes;
    }

    std::size_t read_quoted() {
        const std::size_t size = quoted_size(text_.substr(at_));
        size == 0 ? fail(Error::unclosed_quote, at_, text_.size() - at_)
                  : add_terminal(unquote(text_.substr(at_, size)));
        return size;
    }

    std::size_t read_terminals() {
        const auto ends_run = [](CodePoint next) {
            return next.bytes == 0 || is_space(next.value) || is_opening_quote(next.value) ||
                   std::u32string_view(U"|*+?()εϵ∅Σ").find(next.value) != std::u32string_view::npos;
        };
        std::size_t end = at_;
        while (!ends_run(code_point_at(text_, end))) {
            end += code_point_at(text_, end).bytes;
        }
        const WordSplit split = splitter_.split(text_.substr(at_, end - at_), budget_);
        if (split.ambiguity) {
            fail(Error::ambiguous_split, at_ + split.ambiguity->offset, split.ambiguity->length);
        }
        if (split.pieces.empty()) {
            add_operand(Kind::empty_word);
        }
        for (const WordPiece& piece : split.pieces) {
            add_terminal(piece.name);
        }
        return end - at_;
    }

    std::string_view text_;
    WordSplitter splitter_;
    Budget& budget_;
    RegexReading reading_;
    std::size_t at_ = 0;
    std::vector<Group> groups_{Group{0, false, 0}};
};

} // namespace

RegexReading read_regex(std::string_view text, const NameTable& terminals, Budget& budget) {
    return RegexReader(text, terminals, budget).run();
}

} // namespace cfg
