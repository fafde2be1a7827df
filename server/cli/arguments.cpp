#include "server/cli/arguments.hpp"

#include "grammar_core/text/spelling.hpp"
#include "server/cli/messages.hpp"
#include "server/question/messages.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace cfgls {
namespace {

std::string unknown_option_message(const std::string& typed, const std::vector<Option>& options, const Wording& say) {
    for (const Option& option : options) {
        if (cfg::name_distance(typed.substr(0, typed.find('=')), option.name, 2) <= 2) {
            return say(msg::unknown_option, typed) + " " + say(msg::maybe_meant, option.name);
        }
    }
    return say(msg::unknown_option, typed);
}

} // namespace

Arguments parse_arguments(const std::vector<std::string>& arguments, const std::vector<Option>& options,
                          const Wording& say, bool is_strict) {
    // CLI11 speaks English only, so it splits the arguments and the checks are ours. It knows no short option,
    // which lets a word such as -a+b through.
    CLI::App parser;
    parser.set_help_flag();
    parser.allow_extras();
    parser.allow_windows_style_options(false);
    for (const Option& option : options) {
        const std::string name(option.name);
        (option.value.empty() ? parser.add_flag(name) : parser.add_option(name))->take_last();
    }
    const auto mark = std::find(arguments.begin(), arguments.end(), "--");
    try {
        parser.parse(std::vector(std::make_reverse_iterator(mark), arguments.rend()));
    } catch (const CLI::ParseError&) {
        throw Failure(say(msg::missing_value, *std::prev(mark)));
    }
    Arguments call{say, parser.remaining()};
    for (const std::string& operand : call.operands) {
        if (is_strict && operand.size() > 2 && operand.starts_with("--") &&
            std::isalpha(static_cast<unsigned char>(operand[2])) != 0) {
            throw Failure(unknown_option_message(operand, options, say));
        }
    }
    call.operands.insert(call.operands.end(), mark == arguments.end() ? mark : std::next(mark), arguments.end());
    for (const Option& option : options) {
        if (const CLI::Option* given = parser.get_option(std::string(option.name)); given->count() > 0) {
            call.options.emplace(option.name, given->results().back());
        }
    }
    return call;
}

} // namespace cfgls
