// The man page is written from the table of commands, so it cannot fall behind them.
#include "server/cli/help.hpp"
#include "server/cli/messages.hpp"

namespace cfgls {
namespace {

/// `\&` keeps a line that starts with a dot or a quote from being a request.
std::string roff_line(std::string_view text) {
    std::string line = "\\&";
    for (const char c : text) {
        switch (c) {
        case '\\': line += "\\e"; break;
        case '-': line += "\\-"; break;
        case '\n': line += "\n.br\n\\&"; break;
        default: line += c;
        }
    }
    return line + "\n";
}

std::string roff_item(std::string_view term, std::string_view meaning) {
    return ".TP\n.B " + roff_line(term) + roff_line(meaning);
}

std::string roff_options(const std::vector<Option>& options, const Wording& say) {
    std::string text;
    for (const Option& option : options) {
        text += roff_item(std::string(option.name) + " " + std::string(option.value), say(option.help));
    }
    return text;
}

} // namespace

std::string manual_page(const Wording& say) {
    const auto section = [](const std::string& title) { return ".SH " + title + "\n"; };
    std::string page = ".TH CFGLS 1 \"\" \"cfgls " CFGLS_VERSION "\"\n";
    page += section(say(msg::manual_name)) + "cfgls \\- " + say(msg::manual_purpose) + "\n";
    page += section("SYNOPSIS") + roff_line("cfgls COMMAND [OPTION...] OPERAND...\ncfgls [--stdio]");
    page += section("DESCRIPTION") + roff_line(say(msg::manual_description));
    page += ".PP\n" + roff_line(say(msg::manual_notation)) + ".IP\n" + roff_line("S -> aSb | T\nT -> cT | eps");
    page += section(say(msg::manual_commands));
    for (const Command& command : all_commands()) {
        const std::string details = command.details ? "\n" + say(*command.details) : "";
        page += roff_item(std::string(command.name) + " " + std::string(command.operands),
                          say(command.summary) + "." + details);
        page += ".RS\n" + roff_options(command.options, say) + ".RE\n";
    }
    page += section("OPTIONS") + roff_options(common_options(), say);
    page += section(say(msg::manual_environment)) + roff_item("LC_ALL, LC_MESSAGES, LANG", say(msg::manual_locale)) +
            roff_item("NO_COLOR", say(msg::manual_no_colour));
    page += section(say(msg::manual_status)) + roff_item("0", say(msg::manual_status_0)) +
            roff_item("1", say(msg::manual_status_1)) + roff_item("2", say(msg::manual_status_2));
    return page + section(say(msg::manual_see_also)) + roff_line(say(msg::manual_docs));
}

} // namespace cfgls
