#include "grammar_core/hierarchy/rewriting.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// How much longer than its goal a form may get, in a search that nothing else ends.
constexpr Length most_extra_symbols = 256;

/// A set of symbols whose total number in a form no rule lowers.
class LastingSymbols {
public:
    /// Starts from all the symbols, and gives up one that a rule consumes until no rule is at fault.
    LastingSymbols(const GeneralGrammar& grammar, Budget& budget) : lasts_(grammar.code_count, true) {
        for (bool changed = true; changed;) {
            changed = false;
            for (const GeneralRule& rule : grammar.rules) {
                budget.spend(rule.head.size() + rule.body.size());
                if (count(rule.body) < count(rule.head)) {
                    budget.spend(rule.head.size() * (rule.head.size() + rule.body.size()));
                    lasts_[consumed(rule).code()] = false;
                    changed = true;
                }
            }
        }
    }

    std::size_t count(BodyView form) const {
        return static_cast<std::size_t>(
            std::count_if(form.begin(), form.end(), [&](Symbol symbol) { return lasts_[symbol.code()]; }));
    }

private:
    /// A variable if possible, since the goal is usually made of terminals.
    Symbol consumed(const GeneralRule& rule) const {
        Symbol found;
        for (const Symbol symbol : rule.head) {
            if (lasts_[symbol.code()] && !found.is_variable() &&
                std::count(rule.body.begin(), rule.body.end(), symbol) <
                    std::count(rule.head.begin(), rule.head.end(), symbol)) {
                found = symbol;
            }
        }
        return found;
    }

    std::vector<bool> lasts_;
};

/// The forms that one form leads to, within bounds, each with the step that first gave it.
class FormSearch {
public:
    struct Bounds {
        const LastingSymbols* lasting = nullptr;
        std::size_t lasting_count = 0;
        std::size_t length = 0;
    };

    FormSearch(const GeneralGrammar& grammar, BodyView from, const Bounds& bounds, Budget& budget)
        : grammar_(grammar), bounds_(bounds), budget_(budget), rules_by_first_(grammar.code_count) {
        for (const std::uint32_t rule : indices(grammar.rules)) {
            rules_by_first_[grammar.rules[rule].head.front().code()].push_back(rule);
        }
        budget.spend(grammar.rules.size());
        add(from, none, {});
    }

    /// Each form once, nearest first; null at the end. It is valid until the next call.
    const Body* next() {
        if (visited_ > 0) {
            add_successors(visited_ - 1);
        }
        if (visited_ == arrivals_.size()) {
            return nullptr;
        }
        const BodyView form = form_at(visited_++);
        current_.assign(form.begin(), form.end());
        return &current_;
    }

    /// Whether a form was dropped for its length alone, so that the search proves nothing.
    bool was_cut() const { return was_cut_; }

    /// From the form last given back to the first.
    Derivation steps_backwards() const {
        Derivation steps;
        for (std::uint32_t at = visited_ - 1; at != 0; at = arrivals_[at].from) {
            steps.push_back(arrivals_[at].step);
        }
        return steps;
    }

private:
    struct Arrival {
        std::uint32_t from = none;
        DerivationStep step{};
    };

    BodyView form_at(std::uint32_t index) const {
        return BodyView(symbols_).subspan(starts_[index], starts_[index + 1] - starts_[index]);
    }

    void add(BodyView form, std::uint32_t from, DerivationStep step) {
        const auto is_same = [&](std::uint32_t known) {
            return std::equal(form.begin(), form.end(), form_at(known).begin(), form_at(known).end());
        };
        if (known_.find_or_add(hash_body(0, form), size32(arrivals_), is_same) == arrivals_.size()) {
            budget_.allocate(64 + 2 * form.size() * sizeof(Symbol));
            symbols_.insert(symbols_.end(), form.begin(), form.end());
            starts_.push_back(symbols_.size());
            arrivals_.push_back({from, step});
        }
    }

    void add_successors(std::uint32_t index) {
        for (const std::uint32_t position : indices(current_)) {
            const BodyView rest = BodyView(current_).subspan(position);
            for (const std::uint32_t rule : rules_by_first_[rest.front().code()]) {
                const Body& head = grammar_.rules[rule].head;
                budget_.spend();
                if (head.size() > rest.size() || !std::equal(head.begin(), head.end(), rest.begin())) {
                    continue;
                }
                successor_ = current_;
                apply_step(grammar_, {position, rule}, successor_);
                budget_.spend(1 + successor_.size() / 4);
                if (bounds_.lasting != nullptr && bounds_.lasting->count(successor_) > bounds_.lasting_count) {
                    continue;
                }
                if (successor_.size() > bounds_.length) {
                    was_cut_ = true;
                } else {
                    add(successor_, index, {position, rule});
                }
            }
        }
    }

    const GeneralGrammar& grammar_;
    Bounds bounds_;
    Budget& budget_;
    std::vector<std::vector<std::uint32_t>> rules_by_first_;
    Body symbols_; // the forms, end to end
    std::vector<std::size_t> starts_{0};
    std::vector<Arrival> arrivals_;
    IndexTable known_;
    std::uint32_t visited_ = 0;
    Body current_;
    Body successor_;
    bool was_cut_ = false;
};

/// Searches from both ends in turn. Either can be exponentially cheaper than the other.
class RewritingDecider {
public:
    RewritingDecider(const GeneralGrammar& grammar, BodyView from, BodyView to)
        : grammar_(grammar), from_(from.begin(), from.end()), to_(to.begin(), to.end()),
          length_(std::max(size32(from), size32(to))), last_length_(length_ + most_extra_symbols) {}

    void run(Budget& budget) {
        const LastingSymbols lasting(grammar_, budget);
        bool forwards = true;
        bool backwards = can_go_backwards();
        for (std::uint64_t steps = 1U << 14U; !verdict_.derives && (forwards || backwards); steps *= 4) {
            forwards = forwards && needs_more(budget, backwards ? steps : Budget::all_steps,
                                              [&](Budget& share) { search_forwards(lasting, share); });
            backwards = backwards && !verdict_.derives &&
                        needs_more(budget, steps, [&](Budget& share) { search_backwards(share); });
        }
    }

    const RewritingVerdict& verdict() const { return verdict_; }

private:
    template <typename Search> static bool needs_more(Budget& budget, std::uint64_t steps, const Search& search) {
        bool needs_steps = false;
        try {
            BudgetShare share(budget, steps);
            search(share);
        } catch (const Exhausted& exhausted) {
            if (exhausted.resource() == Resource::cancelled) {
                throw;
            }
            needs_steps = exhausted.resource() == Resource::time;
        }
        if (needs_steps) {
            budget.check();
        }
        return needs_steps;
    }

    /// S → ε cannot be undone at a finite number of places, but a monotone grammar then has no use for it.
    bool can_go_backwards() const {
        const Symbol start = Symbol::variable(grammar_.start);
        return classify(grammar_).is(GrammarClass::monotone) && !to_.empty() &&
               (from_.size() == 1 || std::find(from_.begin(), from_.end(), start) == from_.end());
    }

    static bool reaches(FormSearch& search, const Body& goal) {
        const Body* form = search.next();
        while (form != nullptr && *form != goal) {
            form = search.next();
        }
        return form != nullptr;
    }

    void search_forwards(const LastingSymbols& lasting, Budget& budget) {
        for (; length_ <= last_length_; length_ += 1 + length_ / 8) {
            BudgetShare share(budget, Budget::all_steps); // to get the memory back
            FormSearch search(grammar_, from_, {&lasting, lasting.count(to_), length_}, share);
            if (reaches(search, to_)) {
                const Derivation steps = search.steps_backwards();
                verdict_ = {true, Derivation(steps.rbegin(), steps.rend())};
                return;
            }
            if (!search.was_cut()) {
                verdict_ = {false};
                return;
            }
            verdict_.checked_length = length_;
        }
    }

    void search_backwards(Budget& budget) {
        GeneralGrammar undoing = grammar_;
        for (GeneralRule& rule : undoing.rules) {
            rule.body.empty() ? void(rule.body = rule.head) : rule.head.swap(rule.body);
        }
        FormSearch search(undoing, to_, {.length = to_.size()}, budget);
        verdict_ = reaches(search, from_) ? RewritingVerdict{true, search.steps_backwards()} : RewritingVerdict{false};
    }

    const GeneralGrammar& grammar_;
    Body from_;
    Body to_;
    Length length_;
    Length last_length_;
    RewritingVerdict verdict_;
};

RewrittenWords words_within(const GeneralGrammar& grammar, const FormSearch::Bounds& bounds, Budget& whole) {
    BudgetShare budget(whole, Budget::all_steps); // to get the memory back
    RewrittenWords found;
    FormSearch search(grammar, Body{Symbol::variable(grammar.start)}, bounds, budget);
    while (const Body* form = search.next()) {
        if (form->size() <= bounds.lasting_count &&
            std::all_of(form->begin(), form->end(), [](Symbol symbol) { return symbol.is_terminal(); })) {
            Word& word = found.words.emplace_back(form->size());
            std::transform(form->begin(), form->end(), word.begin(), [](Symbol symbol) { return symbol.index(); });
        }
    }
    found.form_bound = search.was_cut() ? std::optional(static_cast<Length>(bounds.length)) : std::nullopt;
    return found;
}

} // namespace

RewritingVerdict rewrites_to(const GeneralGrammar& grammar, BodyView from, BodyView to, Budget& budget) {
    RewritingDecider decider(grammar, from, to);
    try {
        decider.run(budget);
    } catch (const Exhausted& exhausted) {
        if (exhausted.resource() == Resource::cancelled) {
            throw;
        }
    }
    return decider.verdict();
}

RewrittenWords words_by_rewriting(const GeneralGrammar& grammar, Length max_length, Budget& budget) {
    const LastingSymbols lasting(grammar, budget);
    FormSearch::Bounds bounds{&lasting, max_length, std::max<Length>(max_length, 1)};
    RewrittenWords found = words_within(grammar, bounds, budget);
    try {
        while (found.form_bound && bounds.length < std::size_t{max_length} + most_extra_symbols) {
            bounds.length += 1 + bounds.length / 8;
            found = words_within(grammar, bounds, budget);
        }
    } catch (const Exhausted& exhausted) {
        if (exhausted.resource() == Resource::cancelled) {
            throw;
        }
    }
    return found;
}

void apply_step(const GeneralGrammar& grammar, DerivationStep step, Body& form) {
    const GeneralRule& rule = grammar.rules[step.rule];
    const auto first = form.begin() + static_cast<std::ptrdiff_t>(step.position);
    form.insert(form.erase(first, first + static_cast<std::ptrdiff_t>(rule.head.size())), rule.body.begin(),
                rule.body.end());
}

} // namespace cfg
