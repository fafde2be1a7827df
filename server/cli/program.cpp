#include "server/cli/program.hpp"

#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/text/spelling.hpp"
#include "server/cli/arguments.hpp"
#include "server/cli/console.hpp"
#include "server/cli/help.hpp"
#include "server/cli/messages.hpp"
#include "server/question/messages.hpp"

#include <algorithm>
#include <cstdio>

namespace cfgls {
namespace {

Language language_of_environment() {
    for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
        if (const char* locale = std::getenv(name); locale != nullptr && *locale != '\0') {
            return language_of_locale(locale);
        }
    }
    return Language::english;
}

std::size_t word_count(std::string_view text) {
    return text.empty() ? 0 : 1 + static_cast<std::size_t>(std::count(text.begin(), text.end(), ' '));
}

Command find_command(const std::vector<std::string>& operands, const Wording& say) {
    std::vector<std::string> near;
    for (const Command& command : all_commands()) {
        if (command.name == join(std::span(operands).first(std::min(operands.size(), word_count(command.name))), " ")) {
            return command;
        }
        if (cfg::name_distance(operands.front(), command.name.substr(0, command.name.find(' ')), 2) <= 2) {
            near.push_back("cfgls " + std::string(command.name));
        }
    }
    throw Failure(say(msg::unknown_command, operands.front()) + " " +
                  (near.empty() ? say(msg::see_help) : say(msg::maybe_meant, say.any_of(near))));
}

void check_operand_count(const Command& command, const Arguments& call) {
    const std::size_t named = word_count(command.operands);
    const auto optional = static_cast<std::size_t>(std::count(command.operands.begin(), command.operands.end(), '['));
    if (call.operands.size() < named - optional) {
        throw Failure(call.say(msg::missing_operand) + "\n" + usage_of(command, call.say));
    }
    if (call.operands.size() > named && command.operands.find("...") == std::string_view::npos) {
        throw Failure(call.say(msg::extra_operand, call.operands[named]) + "\n" + usage_of(command, call.say));
    }
}

ExitStatus dispatch(const std::vector<std::string>& arguments, Wording& say) {
    std::vector<Option> options = common_options();
    options.push_back({"--version", "", msg::help_help});
    options.push_back({"--man", "", msg::help_help});
    Arguments call = parse_arguments(arguments, options, say, false);
    if (const auto locale = call.options.find("--lang"); locale != call.options.end()) {
        say = Wording(static_cast<Language>(
            call.as_choice(locale->second.substr(0, locale->second.find_first_of("-_.")), "--lang", {"en", "fr"})));
    }
    if (call.has("--version")) {
        print("cfgls " CFGLS_VERSION "\n");
        return ExitStatus::answered;
    }
    if (call.has("--man")) {
        print(manual_page(say));
        return ExitStatus::answered;
    }
    const bool begins_with_help = !call.operands.empty() && call.operands.front() == "help";
    const bool wants_help = call.has("--help") || begins_with_help;
    call.operands.erase(call.operands.begin(), call.operands.begin() + (begins_with_help ? 1 : 0));
    if (call.operands.empty() && !wants_help) {
        throw Failure(say(msg::missing_command) + " " + say(msg::see_help));
    }
    // `import --help` names several commands.
    if (call.operands.empty() || (wants_help && call.operands == std::vector<std::string>{"import"})) {
        print(program_help(say));
        return ExitStatus::answered;
    }
    const Command command = find_command(call.operands, say);
    if (wants_help) {
        print(command_help(command, say));
        return ExitStatus::answered;
    }
    options.insert(options.end(), command.options.begin(), command.options.end());
    call = parse_arguments(arguments, options, say, true);
    call.operands.erase(call.operands.begin(),
                        call.operands.begin() + static_cast<std::ptrdiff_t>(word_count(command.name)));
    check_operand_count(command, call);
    call.seconds();
    Console console(call);
    return command.topic->answer(Question(std::move(call), command.topic->needs, console));
}

const Message& reason_of(const cfg::Exhausted& exhausted) {
    if (exhausted.resource() == cfg::Resource::time) {
        return msg::out_of_time;
    }
    return exhausted.resource() == cfg::Resource::memory ? msg::out_of_memory : msg::answer_too_large;
}

} // namespace

int run_command_line(std::vector<std::string> arguments) {
    std::replace(arguments.begin(), std::find(arguments.begin(), arguments.end(), "--"), std::string("-h"),
                 std::string("--help"));
    Wording say(language_of_environment());
    ExitStatus status = ExitStatus::refused;
    try {
        const ExitStatus outcome = dispatch(arguments, say);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            throw Failure(say(msg::output_failed));
        }
        status = outcome;
    } catch (const Failure& failure) {
        warn(std::string("cfgls: ") + failure.what());
        status = failure.status();
    } catch (const Refusal& refusal) {
        warn(std::string("cfgls: ") + refusal.what());
    } catch (const cfg::Exhausted& exhausted) {
        warn("cfgls: " + say(reason_of(exhausted)));
    } catch (const cfg::Unwritable&) {
        warn("cfgls: " + say(msg::result_unwritable));
    } catch (const std::bad_alloc&) {
        warn("cfgls: " + say(msg::out_of_memory));
    } catch (const std::exception& error) {
        warn("cfgls: " + say(msg::internal_error, error.what()));
    }
    return static_cast<int>(status);
}

} // namespace cfgls
