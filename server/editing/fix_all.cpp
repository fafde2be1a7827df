#include "server/editing/fix_all.hpp"

#include "grammar_core/edit/pin.hpp"
#include "server/diagnostics/diagnose.hpp"

#include <algorithm>
#include <set>

namespace cfgls {
namespace {

const Action* preferred_fix(const Diagnostic& diagnostic) {
    const auto found = std::find_if(diagnostic.fixes.begin(), diagnostic.fixes.end(),
                                    [](const Action& fix) { return fix.is_preferred; });
    return found == diagnostic.fixes.end() ? nullptr : &*found;
}

/// A guess may be due to a line that was not read, and an undefined variable to a wrong guess.
enum class Stage : std::uint8_t { syntax, other_reading, undefined_variable, same_reading };

Stage stage_of(const Diagnostic& diagnostic) {
    if (diagnostic.code != Code::notation) {
        return diagnostic.code == Code::syntax ? Stage::syntax : Stage::undefined_variable;
    }
    return preferred_fix(diagnostic)->keeps_reading ? Stage::same_reading : Stage::other_reading;
}

std::vector<Diagnostic> fixable_diagnostics(const Snapshot& snapshot, const Wording& say) {
    Report report(snapshot, {.language = say.language()}, cfg::none);
    report_reading(report);
    std::vector<Diagnostic> all = std::move(report).finish();
    std::erase_if(all, [](const Diagnostic& diagnostic) { return !is_fixed_by_fix_all(diagnostic); });
    std::stable_sort(all.begin(), all.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return stage_of(a) < stage_of(b); });
    return all;
}

/// Those that come first and can be applied at once. A few guesses are settled one by one, as each may settle others.
std::vector<const Diagnostic*> next_batch(const std::vector<Diagnostic>& all, const std::set<std::string>& useless) {
    constexpr std::size_t few = 12;
    std::vector<const Diagnostic*> batch;
    for (const Diagnostic& diagnostic : all) {
        if (!useless.contains(diagnostic.message) && (batch.empty() || stage_of(diagnostic) == stage_of(*batch[0]))) {
            batch.push_back(&diagnostic);
        }
    }
    batch.resize(!batch.empty() && batch[0]->code == Code::notation && batch.size() <= few ? 1 : batch.size());
    return batch;
}

/// Of two edits that overlap, the second waits for the next reading.
std::vector<cfg::Edit> without_clashes(std::vector<cfg::Edit> edits) {
    std::stable_sort(edits.begin(), edits.end(),
                     [](const cfg::Edit& a, const cfg::Edit& b) { return a.range.begin < b.range.begin; });
    std::vector<cfg::Edit> kept;
    std::set<std::pair<cfg::Position, std::string>> seen;
    for (cfg::Edit& edit : edits) {
        if ((kept.empty() || kept.back().range.end <= edit.range.begin) &&
            seen.emplace(edit.range.begin, edit.text).second) {
            kept.push_back(std::move(edit));
        }
    }
    return kept;
}

} // namespace

bool is_fixed_by_fix_all(const Diagnostic& diagnostic) {
    return (diagnostic.code == Code::syntax || diagnostic.code == Code::notation ||
            diagnostic.code == Code::undefined_variable) &&
           preferred_fix(diagnostic) != nullptr;
}

FixedText fix_all(const Snapshot& snapshot, const Wording& say, cfg::Budget& budget) {
    FixedText result{snapshot.source().text()};
    std::unique_ptr<const Snapshot> edited;
    std::vector<Diagnostic> diagnostics = fixable_diagnostics(snapshot, say);
    std::set<std::string> useless; // the messages that their fixes did not remove from the present text
    std::set<std::size_t> seen = {std::hash<std::string>()(result.text)};
    for (std::vector<const Diagnostic*> batch; !(batch = next_batch(diagnostics, useless)).empty();) {
        const Snapshot& present = edited ? *edited : snapshot;
        budget.spend(result.text.size());
        std::vector<cfg::Edit> edits;
        std::set<std::string> messages;
        for (const Diagnostic* diagnostic : batch) {
            const std::vector<cfg::Edit> more = preferred_fix(*diagnostic)->edits(present, budget);
            edits.insert(edits.end(), more.begin(), more.end());
            messages.insert(diagnostic->message);
        }
        std::string text = present.source().text_with(without_clashes(std::move(edits)));
        auto attempt = std::make_unique<const Snapshot>(text);
        std::vector<Diagnostic> left = fixable_diagnostics(*attempt, say);
        const auto count_in = [&](const std::vector<Diagnostic>& all) {
            return std::count_if(all.begin(), all.end(),
                                 [&](const Diagnostic& one) { return messages.contains(one.message); });
        };
        const bool is_faithful =
            stage_of(*batch[0]) != Stage::same_reading || cfg::reads_the_same(present.reading(), attempt->reading());
        if (!is_faithful || count_in(left) >= count_in(diagnostics) ||
            !seen.insert(std::hash<std::string>()(text)).second) {
            useless.merge(messages);
            continue;
        }
        for (const Diagnostic* diagnostic : batch) {
            if (const std::string& title = preferred_fix(*diagnostic)->title;
                result.applied.empty() || result.applied.back() != title) {
                result.applied.push_back(title);
            }
        }
        result.text = std::move(text);
        diagnostics = std::move(left);
        edited = std::move(attempt);
        useless.clear();
    }
    return result;
}

} // namespace cfgls
