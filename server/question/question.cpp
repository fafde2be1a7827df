#include "server/question/question.hpp"

#include "server/question/messages.hpp"

namespace cfgls {

std::shared_ptr<const Snapshot> Question::grammar(const std::string& path, Needs needs) const {
    std::shared_ptr<const Snapshot> snapshot = read_for_output(path);
    require(path, *snapshot, needs);
    return snapshot;
}

void Question::require(const std::string& path, const Snapshot& snapshot, Needs needs) const {
    const cfg::Reading& reading = snapshot.reading();
    if (!reading.problems.empty()) {
        throw Failure(say(msg::stopped_by_syntax, path), status_of_faults(reading));
    }
    if (!reading.start_range) {
        throw Failure(say(msg::no_grammar, path));
    }
    for (const cfg::WrittenRule& rule : reading.rules) {
        if (needs == Needs::context_free && rule.head == cfg::none) {
            throw Failure(say(msg::needs_context_free, path, rule.head_range.begin.line + 1));
        }
    }
}

ExitStatus status_of_faults(const cfg::Reading& reading) {
    if (reading.problems.empty()) {
        return ExitStatus::answered;
    }
    return std::any_of(reading.problems.begin(), reading.problems.end(), cfg::is_past_limit) ? ExitStatus::refused
                                                                                             : ExitStatus::error_found;
}

void Question::print_json(const nlohmann::json& json) const {
    print(json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n");
}

void Question::note(const std::string& text) const { warn(say(msg::note, text)); }

} // namespace cfgls
