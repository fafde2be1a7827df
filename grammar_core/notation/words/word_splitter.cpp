#include "grammar_core/notation/words/word_splitter.hpp"

#include "grammar_core/model/memory_meter.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace cfg {
namespace {

/// Whether the characters on both sides of this offset could belong to one name.
bool joins_name_characters(std::string_view text, std::size_t at) {
    const std::size_t before = character_start(text, at - 1);
    return is_name_character(code_point_at(text, before).value) && is_name_character(code_point_at(text, at).value);
}

/// Whether most terminals are words of a human language whose letters are terminals too.
bool is_dictionary_with_letters(const NameTable& terminals) {
    const auto is_spelt_word = [&](std::string_view name) {
        for (std::size_t at = 0; at < name.size(); at += code_point_at(name, at).bytes) {
            if (!terminals.contains(name.substr(at, code_point_at(name, at).bytes))) {
                return false;
            }
        }
        return is_pronounceable(name);
    };
    return static_cast<std::size_t>(std::count_if(terminals.begin(), terminals.end(), is_spelt_word)) >
           terminals.size() / 2;
}

} // namespace

/// Finds the cuts as paths through the positions of the text, from left to right.
class WordSplitter::Cutter {
public:
    Cutter(const WordSplitter& names, std::string_view text, Budget& budget)
        : names_(names), text_(text), budget_(budget), memory_(budget) {}

    WordSplit run() {
        while (start_ < text_.size()) {
            budget_.spend();
            if (is_boundary(start_)) {
                start_ = character_end(start_);
                after_space_ = true;
            } else {
                cut_stretch();
                after_space_ = false;
            }
        }
        return std::move(split_);
    }

private:
    /// A piece that ends at some position.
    struct Arrival {
        enum class Kind : std::uint8_t { bare, quoted, bracketed, empty_word };
        std::size_t from = 0;
        Kind kind = Kind::bare;
        std::optional<Symbol> symbol{};
    };
    struct Place {
        std::uint32_t count = 0;
        std::array<Arrival, 2> arrivals{};
    };

    bool is_boundary(std::size_t at) const { return at == text_.size() || is_space(code_point_at(text_, at).value); }
    std::size_t character_end(std::size_t at) const { return at + code_point_at(text_, at).bytes; }
    bool is_reached(std::size_t at) const { return at == start_ || places_[at - start_].count > 0; }
    bool is_inside_name(std::size_t at) const { return names_.has_long_names_ && joins_name_characters(text_, at); }

    std::optional<Symbol> terminal_named(std::string_view name) const {
        const Terminal terminal = names_.terminals_.find(name);
        return terminal == none ? std::nullopt : std::optional(Symbol::terminal(terminal));
    }
    std::optional<Symbol> variable_named(std::string_view name) const {
        const Variable variable = names_.variables_ == nullptr ? none : names_.variables_->find(name);
        return variable == none ? std::nullopt : std::optional(Symbol::variable(variable));
    }

    void arrive(std::size_t at, const Arrival& arrival) {
        if (at - start_ >= places_.size()) {
            places_.resize(at - start_ + 1);
        }
        Place& place = places_[at - start_];
        if (place.count < 2) {
            place.arrivals[place.count++] = arrival;
        }
    }

    void leave_by_names(std::size_t at) {
        std::size_t end = at;
        for (const std::size_t length : names_.name_lengths_) {
            while (end < at + length && !is_boundary(end)) {
                ++end;
            }
            if (end < at + length) {
                return;
            }
            budget_.spend(1 + length / 8);
            if (names_.is_dictionary_ && is_inside_name(end)) {
                continue;
            }
            const std::string_view name = text_.substr(at, length);
            const std::optional<Symbol> variable = variable_named(name);
            if (const std::optional<Symbol> symbol = variable ? variable : terminal_named(name)) {
                arrive(end, {at, Arrival::Kind::bare, symbol});
            }
        }
    }

    void leave_by_epsilon(std::size_t at, std::size_t end) {
        const std::string_view name = text_.substr(at, end - at);
        if (is_epsilon_name(name) && !terminal_named(name) && !variable_named(name)) {
            arrive(end, {at, Arrival::Kind::empty_word});
        }
    }

    void leave_by_notation(std::size_t at) {
        leave_by_epsilon(at, character_end(at));
        if (at == start_ && after_space_) {
            std::size_t end = at;
            while (!is_boundary(end)) {
                budget_.spend();
                ++end;
            }
            if (end > character_end(at)) {
                leave_by_epsilon(at, end);
            }
        }
        const std::string_view rest = text_.substr(at);
        if (is_opening_quote(code_point_at(rest, 0).value)) {
            const std::size_t size = quoted_size(rest);
            budget_.spend(size == 0 ? rest.size() : size);
            if (size > 0) {
                const std::string name = unquote(rest.substr(0, size));
                arrive(at + size,
                       {at, name.empty() ? Arrival::Kind::empty_word : Arrival::Kind::quoted, terminal_named(name)});
            }
        } else if (const std::size_t size = bracketed_size(rest); size > 0) {
            if (const std::optional<Symbol> variable = variable_named(unbracket(rest.substr(0, size)))) {
                arrive(at + size, {at, Arrival::Kind::bracketed, variable});
            }
        }
    }

    /// Returns the first boundary that can be reached, or else `start_`.
    std::size_t explore(bool with_notation) {
        places_.assign(1, {});
        for (std::size_t at = start_; at < start_ + places_.size(); ++at) {
            budget_.spend();
            if (is_reached(at) && is_boundary(at)) {
                return at;
            }
            if (is_reached(at)) {
                leave_by_names(at);
            }
            if (is_reached(at) && with_notation) {
                leave_by_notation(at);
            }
        }
        return start_;
    }

    /// Where a quote is a terminal, '|' could be three of them. But it is how a word writes its bar.
    bool take_terminal_that_needs_quotes() {
        const std::string_view rest = text_.substr(start_);
        if (!after_space_ || !is_opening_quote(code_point_at(rest, 0).value)) {
            return false;
        }
        const std::size_t size = quoted_size(rest);
        budget_.spend(size == 0 ? rest.size() : size);
        if (size == 0 || !is_boundary(start_ + size) || terminal_named(rest.substr(0, size))) {
            return false;
        }
        const std::string name = unquote(rest.substr(0, size));
        if (!needs_quotes(name) || !terminal_named(name)) {
            return false;
        }
        split_.pieces.push_back(piece_between({start_, Arrival::Kind::quoted, terminal_named(name)}, start_ + size));
        start_ += size;
        return true;
    }

    void cut_stretch() {
        if (take_terminal_that_needs_quotes()) {
            return;
        }
        for (const bool with_notation : {false, true}) {
            if (const std::size_t end = explore(with_notation); end != start_) {
                take_up_to(end);
                return;
            }
        }
        // Where names are words, a misspelt one is foreign as a whole.
        std::size_t end = start_ + places_.size() - 1;
        while (end > start_ && (!is_reached(end) || is_inside_name(end))) {
            --end;
        }
        take_up_to(end);
        do {
            end = character_end(end);
        } while (is_inside_name(end));
        split_.pieces.push_back(piece_between({.from = start_}, end));
        start_ = end;
    }

    WordPiece piece_between(const Arrival& arrival, std::size_t end) {
        budget_.spend();
        memory_.allocate(2 * sizeof(WordPiece));
        const std::string_view typed = text_.substr(arrival.from, end - arrival.from);
        WordPiece piece{arrival.symbol, std::string(typed), arrival.from, typed.size()};
        if (arrival.kind != Arrival::Kind::bare) {
            piece.name = arrival.kind == Arrival::Kind::quoted ? unquote(typed) : unbracket(typed);
        }
        return piece;
    }

    /// Follows first arrivals back from `end`, but the second one at `fork`.
    WordSplit path_to(std::size_t end, std::size_t fork) {
        WordSplit path;
        while (end != start_) {
            const Arrival& arrival = places_[end - start_].arrivals[end == fork ? 1 : 0];
            if (arrival.kind != Arrival::Kind::empty_word) {
                path.pieces.push_back(piece_between(arrival, end));
            }
            end = arrival.from;
        }
        std::reverse(path.pieces.begin(), path.pieces.end());
        return path;
    }

    void take_up_to(std::size_t end) {
        // The first arrival is the longest piece. Two different paths must join somewhere on this one.
        std::size_t fork = end;
        while (fork != start_ && places_[fork - start_].count < 2) {
            fork = places_[fork - start_].arrivals[0].from;
        }
        const WordSplit path = path_to(end, start_);
        const bool is_one_name = after_space_ && is_boundary(end) && places_[end - start_].arrivals[0].from == start_;
        if (fork != start_ && !is_one_name && !split_.ambiguity) {
            split_.ambiguity = {start_, end - start_, path.form(), path_to(end, fork).form()};
        }
        split_.pieces.insert(split_.pieces.end(), path.pieces.begin(), path.pieces.end());
        start_ = end;
    }

    const WordSplitter& names_;
    std::string_view text_;
    Budget& budget_;
    MemoryMeter memory_;
    WordSplit split_;
    std::size_t start_ = 0; // of the text that is still to be cut
    bool after_space_ = true;
    std::vector<Place> places_; // by distance from start_
};

WordSplitter::WordSplitter(const NameTable& terminals, const NameTable* variables)
    : terminals_(terminals), variables_(variables), is_dictionary_(is_dictionary_with_letters(terminals)) {
    std::set<std::size_t> lengths;
    const auto measure = [&](const std::string& name) {
        lengths.insert(name.size());
        has_long_names_ |= !name.empty() && joins_name_characters(name, code_point_at(name, 0).bytes);
    };
    std::for_each(terminals.begin(), terminals.end(), measure);
    if (variables != nullptr) {
        std::for_each(variables->begin(), variables->end(), measure);
    }
    name_lengths_.assign(lengths.upper_bound(0), lengths.end());
}

WordSplit WordSplitter::split(std::string_view text, Budget& budget) const { return Cutter(*this, text, budget).run(); }

const WordPiece* WordSplit::foreign() const {
    const auto found = std::find_if(pieces.begin(), pieces.end(), [](const WordPiece& piece) { return !piece.symbol; });
    return found == pieces.end() ? nullptr : &*found;
}

Word WordSplit::word() const {
    Word terminals;
    for (const WordPiece& piece : pieces) {
        terminals.push_back(piece.symbol && piece.symbol->is_terminal() ? piece.symbol->index() : none);
    }
    return terminals;
}

Body WordSplit::form() const {
    Body symbols;
    for (const WordPiece& piece : pieces) {
        if (piece.symbol) {
            symbols.push_back(*piece.symbol);
        }
    }
    return symbols;
}

} // namespace cfg
