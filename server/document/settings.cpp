#include "server/document/settings.hpp"

namespace cfgls {

Severities severities_in(const cfg::Reading& reading, const Settings& settings) {
    Severities severities{};
    for (const std::uint32_t index : cfg::indices(code_table)) {
        severities.at(index) = settings.severity(static_cast<Code>(index));
    }
    for (const cfg::Directive& directive : reading.directives) {
        for (const cfg::Argument& argument : directive.arguments) {
            const std::optional<Code> code =
                directive.kind == cfg::DirectiveKind::allow ? code_named(argument.name) : std::nullopt;
            if (code && can_be_allowed(*code)) {
                severities.at(index_of(*code)) = Severity::off;
            }
        }
    }
    return severities;
}

} // namespace cfgls
