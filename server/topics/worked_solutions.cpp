#include "server/topics/worked_solutions.hpp"

#include "server/topics/table.hpp"

namespace cfgls {
namespace {

/// It has one file and keeps one page. The editor shows the file's faults in its own way.
class OpenGrammar final : public FrontEnd {
public:
    OpenGrammar(const Snapshot& snapshot, const cfg::Budget& budget) : snapshot_(snapshot), budget_(budget) {}

    // The pointer owns nothing, as the snapshot outlives the question.
    std::shared_ptr<const Snapshot> read_grammar(const std::string&) override {
        return {std::shared_ptr<void>(), &snapshot_};
    }
    cfg::Pushdown read_automaton(const std::string&, const cfg::Budget&) override { throw no_exercise(); }
    std::string read_other_file(const std::string&) override { throw no_exercise(); }
    void point_out(const std::string&, std::string_view, cfg::Position, const std::string&) override {
        throw no_exercise();
    }
    cfg::Budget budget(double) override { return budget_; }
    std::function<void(cfg::Length)> progress() override { return {}; }
    void show(Page page, Format) override { shown = std::move(page); }
    void print(std::string_view) override { throw no_exercise(); }
    void warn(std::string_view) override {}

    Page shown;

private:
    static std::logic_error no_exercise() {
        return std::logic_error("an exercise must read the open grammar and show a page");
    }

    const Snapshot& snapshot_;
    const cfg::Budget& budget_;
};

} // namespace

Page WorkedSolution::write(const Snapshot& snapshot, const cfg::Budget& budget, const Wording& say) const {
    OpenGrammar front(snapshot, budget);
    topic->answer(Question({say, exercise.operands, exercise.options}, topic->needs, front));
    if (exercise.title_heads_page) {
        front.shown.title = exercise.title;
    }
    return std::move(front.shown);
}

std::vector<WorkedSolution> worked_solutions(const Snapshot& file, const Wording& say) {
    std::vector<WorkedSolution> solutions;
    for (const Topic& topic : all_topics()) {
        if (topic.exercises && (topic.needs == Needs::any_type || file.is_context_free())) {
            for (Exercise& exercise : topic.exercises(file, say)) {
                solutions.push_back({&topic, std::move(exercise)});
            }
        }
    }
    return solutions;
}

} // namespace cfgls
