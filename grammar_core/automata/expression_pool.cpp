#include "grammar_core/automata/expression_pool.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

void append_regex_terminal(std::string& text, const std::string& name, bool is_spaced) {
    const std::u32string characters = code_points(name);
    text += is_spaced && !text.empty() && text.back() != '(' && text.back() != '|' ? " " : "";
    if (is_spaced && is_ascii(name) && !is_epsilon_name(name) &&
        std::all_of(characters.begin(), characters.end(), is_name_character)) {
        text += name;
        return;
    }
    if (characters.size() != 1 || needs_quotes(name) ||
        std::u32string_view(U"*+?()∅Σ").find(characters[0]) != std::u32string_view::npos) {
        text += quote(name);
        return;
    }
    // The letters e, p and s must not come to spell a name of ε.
    const auto spells_epsilon = [&](std::size_t before) {
        return text.size() >= before && is_epsilon_name(text.substr(text.size() - before) + name);
    };
    text.append(is_ascii(name) && (spells_epsilon(2) || spells_epsilon(5)) ? " " : "").append(name);
}

} // namespace

ExpressionPool::ExpressionPool(Budget& budget) : budget_(budget) {
    make(Kind::alternation, {});
    make(Kind::concatenation, {});
}

ExpressionPool::Id ExpressionPool::make(Kind kind, Parts parts) {
    if (parts.size() == 1 && (kind == Kind::alternation || kind == Kind::concatenation)) {
        return parts[0];
    }
    Facts facts{kind, kind == Kind::star || kind == Kind::concatenation, kind == Kind::terminal ? 1U : 0U};
    for (std::size_t at = 0; kind != Kind::terminal && at < parts.size(); ++at) {
        const Facts& part = facts_[parts[at]];
        facts.size += part.size;
        facts.is_nullable =
            kind == Kind::concatenation ? facts.is_nullable && part.is_nullable : facts.is_nullable || part.is_nullable;
    }
    if (facts.size > max_expression_size) {
        throw Exhausted(Resource::result_size);
    }
    parts.push_back(static_cast<std::uint32_t>(kind));
    const Id id = nodes_.add(parts, budget_);
    facts_.resize(nodes_.size(), facts);
    return id;
}

ExpressionPool::Parts ExpressionPool::parts(Id expression) const {
    Parts all = nodes_[expression];
    all.pop_back();
    return all;
}

ExpressionPool::Parts ExpressionPool::flatten(Kind kind, Id expression) const {
    return facts_[expression].kind == kind ? parts(expression) : Parts{expression};
}

ExpressionPool::Id ExpressionPool::terminal(Terminal terminal) { return make(Kind::terminal, {terminal}); }

/// r* if the expression is rr* or r*r; otherwise the expression.
ExpressionPool::Id ExpressionPool::star_without_empty_word(Id expression) {
    const Parts factors = flatten(Kind::concatenation, expression);
    for (const bool star_is_last : {true, false}) {
        const Id end = factors.empty() ? empty_word : factors[star_is_last ? factors.size() - 1 : 0];
        if (facts_[end].kind == Kind::star &&
            flatten(Kind::concatenation, parts(end)[0]) ==
                Parts(factors.begin() + (star_is_last ? 0 : 1), factors.end() - (star_is_last ? 1 : 0))) {
            return end;
        }
    }
    return expression;
}

ExpressionPool::Id ExpressionPool::alternation_of(Parts alternatives) {
    if (std::erase(alternatives, empty_word) > 0) {
        for (Id& alternative : alternatives) {
            alternative = star_without_empty_word(alternative);
        }
        if (std::none_of(alternatives.begin(), alternatives.end(), [&](Id id) { return facts_[id].is_nullable; })) {
            alternatives.push_back(empty_word);
        }
    }
    sort_without_repeats(alternatives);
    return make(Kind::alternation, std::move(alternatives));
}

// uxv | uyv becomes u(x|y)v.
ExpressionPool::Id ExpressionPool::unite(Id left, Id right) {
    if (left == empty_set || right == empty_set || left == right) {
        return left == empty_set ? right : left;
    }
    const Parts a = flatten(Kind::concatenation, left);
    const Parts b = flatten(Kind::concatenation, right);
    const auto [a_begin, b_begin] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
    const auto [a_end, b_end] =
        std::mismatch(a.rbegin(), std::make_reverse_iterator(a_begin), b.rbegin(), std::make_reverse_iterator(b_begin));
    Parts alternatives = flatten(Kind::alternation, make(Kind::concatenation, Parts(a_begin, a_end.base())));
    for (const Id other : flatten(Kind::alternation, make(Kind::concatenation, Parts(b_begin, b_end.base())))) {
        alternatives.push_back(other);
    }
    const Id before = make(Kind::concatenation, Parts(a.begin(), a_begin));
    const Id middle = alternation_of(std::move(alternatives));
    return concatenate(concatenate(before, middle), make(Kind::concatenation, Parts(a_end.base(), a.end())));
}

ExpressionPool::Id ExpressionPool::concatenate(Id left, Id right) {
    if (left == empty_set || right == empty_set) {
        return empty_set;
    }
    Parts factors = flatten(Kind::concatenation, left);
    for (const Id factor : flatten(Kind::concatenation, right)) {
        if (factors.empty() || factors.back() != factor || facts_[factor].kind != Kind::star) {
            factors.push_back(factor);
        }
    }
    return make(Kind::concatenation, std::move(factors));
}

// Under a star, ε is of no use, and r* and rr* say no more than r.
ExpressionPool::Id ExpressionPool::star(Id operand) {
    Parts alternatives;
    for (const Id alternative : flatten(Kind::alternation, operand)) {
        const Id starred = star_without_empty_word(alternative);
        for (const Id plain :
             flatten(Kind::alternation, facts_[starred].kind == Kind::star ? parts(starred)[0] : alternative)) {
            alternatives.push_back(plain);
        }
    }
    std::erase(alternatives, empty_word);
    return alternatives.empty() ? empty_word : make(Kind::star, {alternation_of(std::move(alternatives))});
}

std::vector<ExpressionPool::Piece> ExpressionPool::pieces(Id expression) const {
    const Kind kind = facts_[expression].kind;
    std::vector<Piece> all;
    for (const Id part : parts(expression)) {
        if (kind == Kind::alternation && !all.empty()) {
            all.push_back({none, '|'});
        }
        // The kinds are in order of precedence.
        if (facts_[part].kind < kind) {
            all.insert(all.end(), {{none, '('}, {part}, {none, ')'}});
        } else {
            all.push_back({part});
        }
    }
    if (kind == Kind::star) {
        all.push_back({none, '*'});
    }
    return all;
}

std::string ExpressionPool::text(Id expression, const NameTable& terminals, LongNames long_names) const {
    const auto is_long = [](const std::string& name) { return code_point_at(name, 0).bytes < name.size(); };
    const bool is_spaced = long_names == LongNames::spaced && std::any_of(terminals.begin(), terminals.end(), is_long);
    std::string text;
    for (std::vector<Piece> pending{{expression}}; !pending.empty();) {
        budget_.spend();
        const auto [next, sign] = pending.back();
        pending.pop_back();
        if (next == none) {
            text += sign;
        } else if (next == empty_set || next == empty_word) {
            text += next == empty_set ? "∅" : "ε";
        } else if (facts_[next].kind == Kind::terminal) {
            append_regex_terminal(text, terminals[parts(next)[0]], is_spaced);
        } else {
            const std::vector<Piece> inside = pieces(next);
            pending.insert(pending.end(), inside.rbegin(), inside.rend());
        }
    }
    return text;
}

} // namespace cfg
