// The `cfgls` section of the editor's settings. See docs/editor.md.
#pragma once

#include "server/document/settings.hpp"

#include <nlohmann/json_fwd.hpp>

namespace cfgls {

struct Configuration {
    Settings settings;
    /// The names of the settings whose values made no sense. They keep their defaults.
    std::vector<std::string> rejected{};
};

Configuration read_configuration(const nlohmann::json& section, Language language_of_editor);

} // namespace cfgls
