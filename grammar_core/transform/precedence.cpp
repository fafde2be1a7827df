// Levels of precedence for E → E op E | pre E | E post | operand.
//
// Whatever its tree, a word of E is a row of terms joined by infix operators, and a term is an
// operand with some prefix and postfix operators. The levels derive just these rows: each cuts the
// row at its own operators. An E inside an operator or an operand, as in (E), stays as it is.
//
// Unary operators bind tighter than infix ones, as a looser "not" would lose "a = not b". The one
// exception, -a^b, can be had without loss.
#include "grammar_core/transform/operations.hpp"

#include <array>
#include <map>

namespace cfg {
namespace {

struct UsualLevel {
    /// Each between spaces.
    std::string_view spellings;
    bool groups_right = false;
};

/// From the loosest to the tightest. Juxtaposition has the empty spelling.
constexpr auto usual_levels = std::to_array<UsualLevel>({
    {" ; "},
    {" , "},
    {" := ← <- += -= *= /= ", true},
    {" ? ", true},
    {" <-> <=> ↔ ⇔ iff "},
    {" -> => → ⇒ implies ", true},
    {" || ∨ or ou "},
    {" xor ⊕ "},
    {" && ∧ and et "},
    {" | "},
    {" & "},
    {" = == != <> ≠ "},
    {" < > <= >= ≤ ≥ "},
    {" << >> "},
    {" + - − ∪ "},
    {" * / % × ÷ · ∩ div mod "},
    {" ^ ** ↑ ", true},
    {" . "},
});

constexpr std::size_t usual_rank(std::string_view spaced) {
    std::size_t rank = 0;
    while (rank < usual_levels.size() && usual_levels[rank].spellings.find(spaced) == std::string_view::npos) {
        ++rank;
    }
    return rank;
}

constexpr std::size_t juxtaposition_rank = none;

/// The symbols of an operator, up to an inner E as in "E ? E : E", in lower case.
std::string operator_spelling(const Grammar& grammar, Variable head, BodyView symbols) {
    std::string spelling;
    for (const Symbol symbol : symbols) {
        if (symbol == Symbol::variable(head)) {
            break;
        }
        for (const char byte : grammar.name(symbol)) {
            spelling += byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
        }
    }
    return spelling;
}

/// The infix operators by rank. The unusual ones follow the usual, each on its own level, in the written order.
std::map<std::size_t, std::vector<BodyView>> infix_levels(const Grammar& grammar, Variable head) {
    std::vector<BodyView> operators;
    bool has_double_equals = false;
    for (const RuleId rule : grammar.rules_of(head)) {
        if (const BodyView body = grammar.body(rule); fixity_of(head, body) == Fixity::infix) {
            operators.push_back(body.subspan(1, body.size() - 2));
            has_double_equals = has_double_equals || operator_spelling(grammar, head, operators.back()) == "==";
        }
    }
    std::map<std::size_t, std::vector<BodyView>> levels;
    for (const std::uint32_t place : indices(operators)) {
        const std::string spelling = operator_spelling(grammar, head, operators[place]);
        // Beside ==, the sign = is an assignment.
        const std::size_t rank = usual_rank(spelling == "=" && has_double_equals ? " := " : " " + spelling + " ");
        const std::size_t unusual = operators[place].empty() ? juxtaposition_rank : rank + place;
        levels[rank < usual_levels.size() ? rank : unusual].push_back(operators[place]);
    }
    return levels;
}

std::vector<BodyView> bodies_with(Fixity fixity, const Grammar& grammar, Variable head) {
    std::vector<BodyView> bodies;
    for (const RuleId rule : grammar.rules_of(head)) {
        if (fixity_of(head, grammar.body(rule)) == fixity) {
            bodies.push_back(grammar.body(rule));
        }
    }
    return bodies;
}

/// Writes the levels one below the other.
class LevelWriter {
public:
    LevelWriter(Solution& draft, Variable top) : draft_(draft), levels_{top} {}

    Symbol current() const { return Symbol::variable(levels_.back()); }

    /// `right_operand` overrides the level that a right-grouping operator takes on its right.
    void infix(const std::vector<BodyView>& operators, bool groups_right, std::optional<Symbol> right_operand = {}) {
        add_level(operators, [&](BodyView sign, Symbol self, Symbol next) {
            return groups_right ? concat(concat(Body{next}, sign), right_operand.value_or(self))
                                : concat(concat(Body{self}, sign), next);
        });
    }
    void prefix(const std::vector<BodyView>& bodies) {
        add_level(bodies, [](BodyView body, Symbol self, Symbol) { return concat(body.first(body.size() - 1), self); });
    }
    void postfix(const std::vector<BodyView>& bodies) {
        add_level(bodies, [](BodyView body, Symbol self, Symbol) { return concat(Body{self}, body.subspan(1)); });
    }
    void finish(const std::vector<BodyView>& operands) {
        Alternatives rules = draft_.new_list();
        for (const BodyView operand : operands) {
            rules.add(operand);
        }
        draft_.set_rules(levels_.back(), std::move(rules));
        draft_.record(StepKind::precedence_levels, {levels_});
    }

private:
    template <typename MakeBody> void add_level(const std::vector<BodyView>& items, const MakeBody& make_body) {
        if (items.empty()) {
            return;
        }
        const Symbol self = current();
        levels_.push_back(draft_.add_numbered(levels_.front()));
        Alternatives rules = draft_.new_list();
        for (const BodyView item : items) {
            rules.add(make_body(item, self, current()));
        }
        rules.add(current());
        draft_.set_rules(self.index(), std::move(rules));
    }

    Solution& draft_;
    std::vector<Variable> levels_;
};

} // namespace

Fixity fixity_of(Variable head, BodyView body) {
    const bool starts = leading_variable(body) == head;
    const bool ends = !body.empty() && body.back() == Symbol::variable(head);
    if (starts && ends) {
        return body.size() == 1 ? Fixity::loop : Fixity::infix;
    }
    if (starts || ends) {
        return starts ? Fixity::postfix : Fixity::prefix;
    }
    return Fixity::operand;
}

void add_precedence_levels(Solution& draft, const Grammar& source, Variable variable) {
    auto levels = infix_levels(source, variable);
    std::vector<BodyView> powers;
    if (const auto tightest = std::prev(levels.end()); tightest->first == usual_rank(" ^ ")) {
        powers = std::move(tightest->second);
        levels.erase(tightest);
    }
    LevelWriter writer(draft, variable);
    for (const auto& [rank, operators] : levels) {
        writer.infix(operators, rank < usual_levels.size() && usual_levels[rank].groups_right);
    }
    // U → -U | P and P → A^U | A read -a^b as -(a^b), and still derive a^-b.
    const Symbol signed_term = writer.current();
    writer.prefix(bodies_with(Fixity::prefix, source, variable));
    writer.infix(powers, /*groups_right=*/true, signed_term);
    writer.postfix(bodies_with(Fixity::postfix, source, variable));
    writer.finish(bodies_with(Fixity::operand, source, variable));
}

} // namespace cfg
