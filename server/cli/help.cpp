#include "server/cli/help.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/cli/messages.hpp"
#include "server/question/messages.hpp"

#include <array>

namespace cfgls {
namespace {

std::string help_line(const std::string& term, const std::string& meaning) {
    constexpr std::size_t term_width = 26;
    return "  " + term + std::string(term_width - std::min(term_width - 2, cfg::display_width(term)), ' ') + meaning +
           "\n";
}

std::string option_lines(const std::vector<Option>& options, const Wording& say) {
    std::string text;
    for (const Option& option : options) {
        text += help_line(std::string(option.name) + " " + std::string(option.value), say(option.help));
    }
    return text;
}

std::string synopsis(const Command& command) { return std::string(command.name) + " " + std::string(command.operands); }

} // namespace

std::vector<Option> common_options() {
    return {{"--json", "", msg::json_help},
            {"--time-limit", "SECONDS", msg::time_limit_help},
            {"--lang", "en|fr", msg::lang_help},
            {"--encoding", "NAME", msg::encoding_help},
            {"--help", "", msg::help_help}};
}

std::string usage_of(const Command& command, const Wording& say) { return say(msg::usage, synopsis(command)); }

std::string program_help(const Wording& say) {
    constexpr std::array group_titles = {msg::group_check, msg::group_question, msg::group_construction,
                                         msg::group_file};
    std::string text = say(msg::program_usage) + "\n";
    for (std::size_t group = 0; group < group_titles.size(); ++group) {
        std::string lines;
        for (const Command& command : all_commands()) {
            lines +=
                command.group == static_cast<Group>(group) ? help_line(synopsis(command), say(command.summary)) : "";
        }
        text += lines.empty() ? "" : "\n" + say(group_titles.at(group)) + "\n" + lines;
    }
    return text + "\n" + say(msg::program_options) + "\n";
}

std::string command_help(const Command& command, const Wording& say) {
    const std::string details = command.details ? "\n" + say(*command.details) + "\n" : "";
    return usage_of(command, say) + "\n\n" + say(command.summary) + ".\n" + details + "\n" +
           option_lines(command.options, say) + option_lines(common_options(), say);
}

} // namespace cfgls
