#include "server/lsp/configuration.hpp"

#include "protocol/types.hpp"

namespace cfgls {
namespace {

bool read_severity(std::string_view name, const lsp::Json& value, Settings& settings) {
    const std::optional<Code> code = code_named(name);
    const auto* severity =
        std::find(severity_names.begin(), severity_names.end(), value.is_string() ? value.get<std::string>() : "");
    if (!code || severity == severity_names.end()) {
        return false;
    }
    settings.severities.at(index_of(*code)) = static_cast<Severity>(severity - severity_names.begin());
    return true;
}

} // namespace

Configuration read_configuration(const lsp::Json& section, Language language_of_editor) {
    Configuration result{{.language = language_of_editor}};
    const auto setting = [&](const std::string& name, const auto& is_valid) -> const lsp::Json* {
        const lsp::Json& value = lsp::field(section, "/" + name);
        if (!value.is_null() && !is_valid(value)) {
            result.rejected.push_back(name);
        }
        return is_valid(value) ? &value : nullptr;
    };
    if (const lsp::Json* value =
            setting("language", [](const lsp::Json& name) { return name == "auto" || name == "en" || name == "fr"; })) {
        result.settings.language =
            *value == "auto" ? language_of_editor : language_of_locale(value->get<std::string>());
    }
    if (const lsp::Json* value =
            setting("searchTime", [](const lsp::Json& seconds) { return seconds.is_number() && seconds >= 0; })) {
        result.settings.search_seconds = *value;
    }
    if (const lsp::Json* value = setting("inlayHints", std::mem_fn(&lsp::Json::is_boolean))) {
        result.settings.inlay_hints = *value;
    }
    if (const lsp::Json* value = setting("codeLens", std::mem_fn(&lsp::Json::is_boolean))) {
        result.settings.code_lens = *value;
    }
    if (const lsp::Json* value = setting("diagnostics", std::mem_fn(&lsp::Json::is_object))) {
        for (const auto& [name, severity] : value->items()) {
            if (severity != "default" && !read_severity(name, severity, result.settings)) {
                result.rejected.push_back("diagnostics." + name);
            }
        }
    }
    return result;
}

} // namespace cfgls
