#include "server/claims/claim.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfgls {

Claim claim_of(const WrittenClaim& written, const Surroundings& surroundings) {
    Claim claim{written.kind, written.text};
    if (claim.kind != cfg::DirectiveKind::equivalent) {
        return claim;
    }
    if (cfg::is_opening_quote(cfg::code_point_at(claim.text, 0).value) &&
        cfg::quoted_size(claim.text) == claim.text.size()) {
        claim.text = cfg::unquote(claim.text);
    }
    const std::filesystem::path name(claim.text);
    if (surroundings.path.empty() && name.is_relative()) {
        return claim;
    }
    NamedFile& file = claim.file;
    file.path = surroundings.path.parent_path() / name;
    file.open = surroundings.open_document ? surroundings.open_document(file.path.lexically_normal()) : nullptr;
    if (!file.open) {
        std::error_code missing; // reading the file will say so
        file.changed = std::filesystem::last_write_time(file.path, missing);
        file.size = std::filesystem::file_size(file.path, missing);
    }
    return claim;
}

} // namespace cfgls
