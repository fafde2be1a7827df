// What a topic is asked. It gets its files and gives its answer through a front end, so it does not know who asks.
#pragma once

#include "grammar_core/analysis/shortest.hpp"
#include "grammar_core/model/budget.hpp"
#include "grammar_core/pushdown/pushdown.hpp"
#include "server/document/snapshot.hpp"
#include "server/platform/terminal.hpp"
#include "server/question/arguments.hpp"

#include <nlohmann/json.hpp>

#include <functional>

namespace cfgls {

/// When a topic applies.
enum class Needs : std::uint8_t { context_free, any_type };

/// The command line, or the editor. What reads a file throws Refusal if it cannot.
class FrontEnd {
public:
    FrontEnd() = default;
    FrontEnd(const FrontEnd&) = delete;
    FrontEnd& operator=(const FrontEnd&) = delete;
    virtual ~FrontEnd() = default;

    /// These two tell the user of the file's faults. Only the second refuses a file for them.
    virtual std::shared_ptr<const Snapshot> read_grammar(const std::string& path) = 0;
    virtual cfg::Pushdown read_automaton(const std::string& path, const cfg::Budget& budget) = 0;
    virtual std::string read_other_file(const std::string& path) = 0;
    /// Shows a syntax error in a file of that last kind.
    virtual void point_out(const std::string& path, std::string_view text, cfg::Position place,
                           const std::string& fault) = 0;

    /// For work that may take so long. The editor has its own bound, and may cancel.
    virtual cfg::Budget budget(double seconds) = 0;
    /// It is told each length that a search has cleared, for as long as the search lasts.
    virtual std::function<void(cfg::Length)> progress() = 0;

    virtual void show(Page page, Format format) = 0;
    /// An answer that is no page: JSON, a grammar's file, a drawing.
    virtual void print(std::string_view text) = 0;
    /// One line beside the answer.
    virtual void warn(std::string_view text) = 0;
};

struct Question : Arguments {
    Question(Arguments arguments, Needs needs, FrontEnd& front_end)
        : Arguments(std::move(arguments)), front(front_end), needs_(needs) {}

    /// A file that was read whole and suits the topic. Throws Refusal.
    std::shared_ptr<const Snapshot> grammar(const std::string& path) const { return grammar(path, needs_); }
    std::shared_ptr<const Snapshot> grammar(const std::string& path, Needs needs) const;
    /// For a topic that builds new text from the grammar. See `Snapshot::expanded`.
    std::shared_ptr<const Snapshot> expanded_grammar(const std::string& path) const { return expanded(grammar(path)); }
    /// JSON speaks of the expanded grammar, and a page of the user's text.
    std::shared_ptr<const Snapshot> read_for_output(const std::string& path) const {
        return wants_json() ? expanded(front.read_grammar(path)) : front.read_grammar(path);
    }
    /// The second half of `grammar`.
    void require(const std::string& path, const Snapshot& snapshot, Needs needs) const;

    cfg::Budget search_budget() const { return front.budget(seconds()); }
    /// For work that has an exact answer. It is no search, so --time-limit 0 leaves it the usual time.
    cfg::Budget answer_budget() const { return front.budget(seconds() > 0 ? seconds() : usual_seconds); }

    /// The facts for a script or the page for people, whichever is wanted. The other is not made.
    void give(const std::function<nlohmann::json()>& facts, const std::function<Page()>& page) const {
        wants_json() ? print_json(facts()) : show(page());
    }
    void show(Page page) const { front.show(std::move(page), format()); }
    void print(std::string_view text) const { front.print(text); }
    /// On one line.
    void print_json(const nlohmann::json& json) const;
    void warn(std::string_view text) const { front.warn(text); }
    void note(const std::string& text) const;

    FrontEnd& front;

private:
    static std::shared_ptr<const Snapshot> expanded(const std::shared_ptr<const Snapshot>& file) {
        return {file, &file->expanded()};
    }

    Needs needs_;
};

/// For a command that has read this file: an error, a limit, or neither.
ExitStatus status_of_faults(const cfg::Reading& reading);

/// What `make` returns, or nothing if that is past the limit on size or on memory.
template <typename Make>
auto unless_too_large(cfg::Budget& budget, const Make& make) -> std::optional<decltype(make(budget))> {
    try {
        cfg::BudgetShare share(budget, cfg::Budget::all_steps);
        return make(share);
    } catch (const cfg::Exhausted& exhausted) {
        if (exhausted.resource() == cfg::Resource::time || exhausted.resource() == cfg::Resource::cancelled) {
            throw;
        }
        return std::nullopt;
    }
}

} // namespace cfgls
