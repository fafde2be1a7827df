#include "grammar_core/notation/cfg/symbols/expander.hpp"

#include "grammar_core/notation/cfg/syntax/patterns.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

constexpr std::size_t unbounded = none;

Range spanning(Range a, Range b) { return {std::min(a.begin, b.begin), std::max(a.end, b.end)}; }

/// The first number in the text, as far as it matters.
std::size_t count_in(std::string_view text, std::size_t otherwise) {
    const std::size_t first = text.find_first_of("0123456789");
    std::size_t count = 0;
    for (std::size_t at = first; at < text.size() && is_digit(static_cast<unsigned char>(text[at])); ++at) {
        count = std::min(10 * count + static_cast<std::size_t>(text[at] - '0'), max_repetitions + 1);
    }
    return first == std::string_view::npos ? otherwise : count;
}

/// Of `*`, `+`, `?`, `^3`, `{3}`, `{2,4}` or `{2,}`.
std::pair<std::size_t, std::size_t> bounds_of(std::string_view sign) {
    if (sign.size() == 1) {
        return {sign == "+" ? 1 : 0, sign == "?" ? 1 : unbounded};
    }
    const std::size_t comma = sign.find(',');
    const std::size_t least = count_in(sign.substr(0, comma), 0);
    return {least, comma == std::string_view::npos ? least : count_in(sign.substr(comma), unbounded)};
}

} // namespace

void Expander::begin(std::string_view head, std::uint32_t alternative, Range range) {
    head_ = head;
    std::erase(head_, '\'');
    alternative_ = alternative;
    problem_.reset();
    open_.assign(1, {0, range, {{{}, range}}});
}

void Expander::add_symbols(Branch symbols) {
    const Range range = symbols.range;
    push({{std::move(symbols)}, range});
}

std::optional<Symbol> Expander::add_pattern(std::string_view text, Range range) {
    if (problem_ || !grow(0, range)) {
        return std::nullopt;
    }
    const Pattern pattern = read_pattern(text);
    if (pattern.kind == Pattern::Kind::opaque) {
        const Symbol terminal = Symbol::terminal(builder_.terminal(to_nfc(text)));
        opaque_.insert(terminal);
        add_symbols({{terminal}, range});
        return terminal;
    }
    if (pattern.kind != Pattern::Kind::set) {
        fail(pattern.kind == Pattern::Kind::empty ? ProblemKind::empty_range : ProblemKind::too_many, range,
             max_pattern_members);
    } else if (grow(pattern.members.size(), range)) {
        Operand set{{}, range, true};
        for (const std::string& member : pattern.members) {
            set.branches.push_back({{Symbol::terminal(builder_.terminal(member))}, range});
        }
        push(std::move(set));
    }
    return std::nullopt;
}

void Expander::add_sign(std::string_view text, Range range, std::string_view next) {
    if (problem_) {
        return;
    }
    if (is_listed(text, " ( [ { ")) {
        if (open_.size() > max_nesting) {
            fail(ProblemKind::too_deep, range, max_nesting);
        }
        open_.push_back({text[0], range, {{{}, range}}});
    } else if (is_listed(text, " ) ] } ")) {
        close(text[0], range, text == ")" || is_listed(next, " * + ? "));
    } else if (text == "!" || text == "&") {
        fail(ProblemKind::lookahead, range);
    } else if (text == "-") {
        apply_prefix();
        if (!open_.back().last) {
            fail(ProblemKind::missing_operand, range);
        }
        open_.back().before_minus = std::exchange(open_.back().last, std::nullopt);
        open_.back().prefix = range;
    } else if (text == "," || is_digit(static_cast<unsigned char>(text[0]))) {
        settle();
        open_.back().prefix = text == "," ? std::nullopt : std::optional(range);
    } else if (std::string_view("*+?^{").find(text[0]) != std::string_view::npos) {
        apply_postfix(text, range);
    } else {
        settle();
        open_.back().branches.push_back({{}, range});
    }
}

std::vector<Branch> Expander::finish() {
    if (open_.size() > 1) {
        fail(ProblemKind::unmatched_bracket, open_.back().range);
    }
    apply_prefix();
    Bracket& whole = open_.back();
    // A choice that is the whole alternative needs no helper.
    if (!problem_ && whole.last && whole.branches[0].body.empty()) {
        return std::move(whole.last->branches);
    }
    settle();
    whole.branches[0].range = whole.range;
    return problem_ ? std::vector<Branch>() : std::move(whole.branches);
}

void Expander::fail(ProblemKind kind, Range range, std::size_t limit) {
    if (!problem_) {
        problem_ = {kind, range, squeeze_spaces(source_.text_of(range)), std::to_string(limit)};
    }
}

bool Expander::grow(std::size_t symbols, Range range) {
    growth_ = std::min(growth_ + symbols, max_expansion + 1);
    if (growth_ > max_expansion) {
        fail(ProblemKind::too_many, range, max_expansion);
    }
    return !problem_;
}

void Expander::push(Operand operand) {
    if (open_.back().last) {
        settle();
    }
    open_.back().last = std::move(operand);
}

/// It waits until now because a postfix operator binds tighter.
void Expander::apply_prefix() {
    Bracket& bracket = open_.back();
    const std::optional<Range> sign = std::exchange(bracket.prefix, std::nullopt);
    std::optional<Operand> left = std::exchange(bracket.before_minus, std::nullopt);
    if (!sign) {
        return;
    }
    if (!bracket.last) {
        fail(ProblemKind::missing_operand, *sign);
    } else if (left) {
        bracket.last = without(std::move(*left), *bracket.last);
    } else {
        const std::size_t count = count_in(source_.text_of(*sign), 1);
        bracket.last = repeated(*bracket.last, count, count, *sign);
    }
}

/// Moves the last operand into its branch.
void Expander::settle() {
    apply_prefix();
    const std::optional<Operand> last = std::exchange(open_.back().last, std::nullopt);
    if (last && !problem_) {
        Branch& branch = open_.back().branches.back();
        const Body body = as_body(*last);
        branch.range = branch.body.empty() ? last->range : spanning(branch.range, last->range);
        branch.body.insert(branch.body.end(), body.begin(), body.end());
    }
}

void Expander::close(char sign, Range range, bool only_groups) {
    if (!is_listed(std::string{open_.back().sign, sign}, " () [] {} ")) {
        fail(ProblemKind::unmatched_bracket, open_.size() > 1 ? open_.back().range : range);
        return;
    }
    apply_prefix();
    Bracket& bracket = open_.back();
    const Range opening = bracket.range;
    Operand inside{{}, spanning(opening, range)};
    if (bracket.last && bracket.branches.size() == 1 && bracket.branches[0].body.empty()) {
        inside.branches = std::move(bracket.last->branches);
        inside.is_set = bracket.last->is_set;
    } else {
        settle();
        inside.branches = std::move(bracket.branches);
    }
    open_.pop_back();
    push(only_groups ? std::move(inside) : repeated(inside, 0, sign == ']' ? 1 : unbounded, opening));
}

void Expander::apply_postfix(std::string_view text, Range range) {
    std::optional<Operand>& last = open_.back().last;
    const auto [least, most] = bounds_of(text);
    if (!last) {
        fail(ProblemKind::missing_operand, range);
    } else if (most < least) {
        fail(ProblemKind::empty_range, range);
    } else {
        last = repeated(*last, least, most, range);
    }
}

Variable Expander::new_helper(Helper::Kind kind, Range range, Range sign) {
    constexpr std::array suffixes = {"_group", "_char", "_opt", "_list", "_list", "_more"};
    const std::string stem = head_ + suffixes.at(static_cast<std::size_t>(kind));
    std::size_t& number = last_number_[stem];
    std::string name;
    do {
        name = ++number == 1 ? stem : stem + std::to_string(number);
    } while (taken_.contains(name));
    taken_.add(name);
    helpers_.push_back({builder_.variable(name), kind, range, sign, alternative_});
    return helpers_.back().variable;
}

Symbol Expander::define(Helper::Kind kind, const std::vector<Branch>& branches, Range range, Range sign) {
    using enum Helper::Kind;
    const Variable tail = kind == plus ? new_helper(more, range, sign) : none;
    const Variable head = new_helper(kind, range, sign);
    for (Branch branch : branches) {
        if (kind == star || kind == plus) {
            branch.body.push_back(Symbol::variable(kind == star ? head : tail));
        }
        rules_.push_back({head, std::move(branch), alternative_});
    }
    if (kind == plus) {
        rules_.push_back({tail, {{Symbol::variable(head)}, range}, alternative_});
    }
    if (kind != group && kind != set) {
        rules_.push_back({kind == plus ? tail : head, {{}, sign}, alternative_});
    }
    return Symbol::variable(head);
}

Body Expander::as_body(const Operand& operand) {
    if (operand.branches.size() == 1) {
        return operand.branches[0].body;
    }
    return {define(operand.is_set ? Helper::Kind::set : Helper::Kind::group, operand.branches, operand.range,
                   operand.range)};
}

Expander::Operand Expander::repeated(const Operand& operand, std::size_t least, std::size_t most, Range sign) {
    using enum Helper::Kind;
    const Range range = spanning(operand.range, sign);
    if (std::max(least, most == unbounded ? 0 : most) > max_repetitions) {
        fail(ProblemKind::too_many, range, max_repetitions);
    }
    if (problem_ || most == 0) {
        return {{{{}, range}}, range};
    }
    // One rule for each way out would make `(a | ε)?` lose one of its two trees for ε.
    const bool needs_helper = operand.is_set || std::any_of(operand.branches.begin(), operand.branches.end(),
                                                            [](const Branch& branch) { return branch.body.empty(); });
    if ((most == unbounded && least <= 1) || (least == 0 && most == 1)) {
        const Helper::Kind list = least == 0 ? star : plus;
        const Symbol helper = define(
            most == 1 ? option : list,
            needs_helper ? std::vector<Branch>{{as_body(operand), operand.range}} : operand.branches, range, sign);
        return {{{{helper}, range}}, range};
    }
    const Body once = as_body(operand);
    Body body;
    if (!grow(once.size() * (most == unbounded ? least + 1 : most), range)) {
        return {{{{}, range}}, range};
    }
    if (most == unbounded) {
        body = {define(star, {{once, operand.range}}, range, sign)};
    }
    for (std::size_t count = least; most != unbounded && count < most; ++count) {
        body = {define(option, {{concat(once, body), operand.range}}, range, sign)};
    }
    Body whole;
    for (std::size_t count = 0; count < least; ++count) {
        whole.insert(whole.end(), once.begin(), once.end());
    }
    return {{{concat(whole, body), range}}, range};
}

/// The difference of two languages need not be context-free. That of two sets of terminals is.
Expander::Operand Expander::without(Operand kept, const Operand& removed) {
    kept.range = spanning(kept.range, removed.range);
    const auto is_terminal = [&](const Branch& branch) {
        const bool is_one = branch.body.size() == 1 && branch.body[0].is_terminal();
        return is_one && !opaque_.contains(branch.body[0]);
    };
    if (!std::all_of(kept.branches.begin(), kept.branches.end(), is_terminal) ||
        !std::all_of(removed.branches.begin(), removed.branches.end(), is_terminal)) {
        fail(ProblemKind::exception, kept.range);
        return kept;
    }
    std::set<Symbol> unwanted;
    for (const Branch& branch : removed.branches) {
        unwanted.insert(branch.body[0]);
    }
    std::erase_if(kept.branches, [&](const Branch& branch) { return unwanted.contains(branch.body[0]); });
    if (kept.branches.empty()) {
        fail(ProblemKind::empty_range, kept.range);
    }
    kept.is_set = true;
    return kept;
}

} // namespace cfg
