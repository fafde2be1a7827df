#include "server/features/claims/claim.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfgls {

std::vector<WrittenClaim> written_claims(const cfg::Reading& reading) {
    std::vector<WrittenClaim> claims;
    for (const cfg::Directive& directive : reading.directives) {
        if (directive.kind == cfg::DirectiveKind::expect) {
            for (const cfg::Argument& argument : directive.arguments) {
                claims.push_back({directive.kind, argument.name, argument.range});
            }
        } else if (directive.is_claim() && directive.arguments.empty()) {
            claims.push_back({directive.kind, "", directive.range});
        } else if (directive.is_claim()) {
            claims.push_back(
                {directive.kind, reading.source.text_of(directive.argument_range()), directive.argument_range()});
        }
    }
    return claims;
}

bool has_all_its_rules(const cfg::Reading& reading) {
    return reading.start_range && reading.unread_lines.empty() &&
           std::none_of(reading.alternatives.begin(), reading.alternatives.end(),
                        [](const cfg::WrittenAlternative& alternative) { return alternative.is_broken; });
}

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

std::vector<std::string> terminal_names(const cfg::Grammar& grammar, const cfg::Word& word) {
    std::vector<std::string> names(word.size());
    std::transform(word.begin(), word.end(), names.begin(),
                   [&](cfg::Terminal terminal) { return grammar.terminal_name(terminal); });
    return names;
}

} // namespace cfgls
