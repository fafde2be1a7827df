#include "server/diagnostics/diagnose.hpp"

#include "server/actions/conversions.hpp"
#include "server/diagnostics/messages.hpp"

namespace cfgls {
namespace {

/// Removes an alternative with its bar, or the whole rule if it is the only one. Comments stay.
std::vector<cfg::Edit> removal_of(const cfg::Reading& reading, std::uint32_t index) {
    const cfg::WrittenAlternative& alternative = reading.alternatives[index];
    const cfg::WrittenRule& rule = reading.rules[alternative.written_rule];
    cfg::Range removed = rule.range;
    if (index != rule.alternatives.front()) {
        removed = {reading.alternatives[index - 1].range.end, alternative.range.end};
    } else if (rule.alternatives.size() > 1) {
        const cfg::WrittenAlternative& next = reading.alternatives[index + 1];
        removed = {alternative.has_text ? alternative.range.begin : alternative.range.end,
                   next.has_text ? next.range.begin : next.range.end};
    }
    std::string comments;
    for (const std::uint32_t number : cfg::Indices(removed.begin.line, removed.end.line)) {
        if (const cfg::Line& line = reading.source.line(number); line.comment < line.text.size()) {
            comments.append(" ").append(line.text, line.comment).append(line.ending).append(" ");
        }
    }
    if (comments.empty() && removed.begin.column == 0 &&
        removed.end == reading.source.clamp({removed.end.line, cfg::none})) {
        removed.end = reading.source.clamp({removed.end.line + 1, 0});
    }
    return {{removed, comments}};
}

/// Where a label or another rule shares the line, cutting the text out would leave those astray.
std::vector<Action> removal(const cfg::Reading& reading, std::uint32_t index, const Wording& say) {
    const std::vector<cfg::Mark>& marks = reading.source.line(reading.alternatives[index].range.begin.line).marks;
    if (std::all_of(marks.begin(), marks.end(), [](const cfg::Mark& mark) {
            return mark.gives_token() && mark.kind != cfg::MarkKind::separator && mark.kind != cfg::MarkKind::bar;
        })) {
        return {preferred(fixed_edits(say(msg::fix_remove_duplicate), removal_of(reading, index)))};
    }
    const auto same = [](const cfg::Grammar& grammar, const cfg::TransformOptions&, cfg::Budget&) { return grammar; };
    return reading.is_complete() ? std::vector{preferred(grammar_action(say(msg::fix_remove_duplicate), say, same))}
                                 : std::vector<Action>();
}

} // namespace

void report_duplicates(Report& report) {
    const cfg::Reading& reading = report.snapshot().reading();
    const Wording& say = report.say();
    for (const std::uint32_t index : cfg::indices(reading.alternatives)) {
        if (reading.is_duplicate(index) && report.admits(Code::duplicate_rule)) {
            const cfg::RuleId rule = reading.alternatives[index].rule;
            report.add(
                {Code::duplicate_rule,
                 reading.alternatives[index].range,
                 say(msg::duplicate_rule, report.snapshot().text().rule(rule), reading.range_of(rule).begin.line + 1),
                 {{reading.range_of(rule), say(msg::first_written_here)}},
                 removal(reading, index, say)});
        }
    }
}

} // namespace cfgls
