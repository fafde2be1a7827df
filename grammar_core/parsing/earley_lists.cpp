#include "grammar_core/parsing/earley_lists.hpp"

#include "grammar_core/model/memory_meter.hpp"

namespace cfg {
namespace {

class EarleyListMaker {
public:
    EarleyListMaker(const Grammar& grammar, Budget& budget)
        : grammar_(grammar), budget_(budget), memory_(budget), predicted_in_(grammar.variables().size(), none),
          empty_in_(predicted_in_.size(), none) {}

    std::vector<EarleyList> run(const Word& word) {
        lists_.emplace_back();
        add_rules(grammar_.start(), Step::start);
        close();
        for (const Terminal terminal : word) {
            lists_.emplace_back();
            known_ = {};
            if (terminal < grammar_.terminals().size()) {
                move_dots(current() - 1, Symbol::terminal(terminal), Step::scan);
            }
            close();
        }
        return std::move(lists_);
    }

private:
    using Step = EarleyItem::Step;

    std::uint32_t current() const { return size32(lists_) - 1; }

    void add(const EarleyItem& item) {
        budget_.spend();
        EarleyList& list = lists_.back();
        const auto is_same = [&](std::uint32_t at) {
            return list[at].rule == item.rule && list[at].dot == item.dot && list[at].origin == item.origin;
        };
        if (known_.find_or_add(hash_mix(hash_mix(item.rule, item.dot), item.origin), size32(list), is_same) ==
            list.size()) {
            memory_.allocate(2 * sizeof(EarleyItem));
            list.push_back(item);
        }
    }

    void add_rules(Variable variable, Step step) {
        if (std::exchange(predicted_in_[variable], current()) != current()) {
            for (const RuleId rule : grammar_.rules_of(variable)) {
                add({rule, 0, current(), step});
            }
        }
    }

    void move_dots(std::uint32_t list, Symbol symbol, Step step) {
        for (const std::uint32_t at : indices(lists_[list])) {
            budget_.spend();
            const EarleyItem item = lists_[list][at];
            const BodyView body = grammar_.body(item.rule);
            if (item.dot < body.size() && body[item.dot] == symbol) {
                add({item.rule, item.dot + 1, item.origin, step});
            }
        }
    }

    void close() {
        for (std::size_t done = 0; done < lists_.back().size();) {
            const EarleyItem item = lists_.back()[done++];
            const BodyView body = grammar_.body(item.rule);
            if (item.dot == body.size()) {
                if (item.origin == current()) {
                    empty_in_[grammar_.head(item.rule)] = current();
                }
                move_dots(item.origin, Symbol::variable(grammar_.head(item.rule)), Step::complete);
            } else if (body[item.dot].is_variable()) {
                add_rules(body[item.dot].index(), Step::predict);
                // The variable may have been completed in this very list, before the item came.
                if (empty_in_[body[item.dot].index()] == current()) {
                    add({item.rule, item.dot + 1, item.origin, Step::complete});
                }
            }
        }
    }

    const Grammar& grammar_;
    Budget& budget_;
    MemoryMeter memory_;
    std::vector<EarleyList> lists_;
    IndexTable known_;
    // The last list in which each variable was predicted, and was completed without reading anything.
    std::vector<std::uint32_t> predicted_in_;
    std::vector<std::uint32_t> empty_in_;
};

} // namespace

std::vector<EarleyList> earley_lists(const Grammar& grammar, const Word& word, Budget& budget) {
    return EarleyListMaker(grammar, budget).run(word);
}

} // namespace cfg
