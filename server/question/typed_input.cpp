#include "server/question/typed_input.hpp"

#include "grammar_core/notation/regex/reader.hpp"
#include "grammar_core/text/latex_signs.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/question/messages.hpp"
#include "server/render/formulas.hpp"
#include "server/render/latex.hpp"

namespace cfgls {
namespace {

constexpr std::size_t longest_quotation = 200;

/// In NFC, and as valid UTF-8 that cannot steer a terminal.
std::string normal_text(std::string_view text) {
    std::string normal;
    for (const char32_t c : cfg::code_points(text)) {
        cfg::append_utf8(normal, cfg::is_unreadable(c) && !cfg::is_space(c) ? cfg::replacement_character : c);
    }
    return cfg::to_nfc(normal);
}

std::string spaced_names(const cfg::WordSplitter& splitter, const cfg::Body& symbols) {
    std::string text;
    for (const cfg::Symbol symbol : symbols) {
        text.append(text.empty() ? "" : " ").append(splitter.name(symbol));
    }
    return shorten(text, longest_quotation);
}

const Message& regex_message(cfg::RegexError::Kind kind) {
    using enum cfg::RegexError::Kind;
    switch (kind) {
    case empty_expression: return msg::regex_empty;
    case empty_brackets: return msg::regex_empty_brackets;
    case unclosed_bracket: return msg::regex_unclosed_bracket;
    case unopened_bracket: return msg::regex_unopened_bracket;
    case unclosed_quote: return msg::regex_unclosed_quote;
    case missing_operand: return msg::regex_missing_operand;
    case ambiguous_split: return msg::regex_ambiguous_split;
    case too_deep: break;
    }
    return msg::regex_too_deep;
}

/// The expression without its spaces, and with a quote in place of each quoted terminal.
std::string bare_signs(std::string_view text) {
    std::string bare;
    while (!text.empty()) {
        const cfg::CodePoint next = cfg::code_point_at(text, 0);
        const std::size_t quoted = cfg::is_opening_quote(next.value) ? cfg::quoted_size(text) : 0;
        if (!cfg::is_space(next.value)) {
            bare += quoted > 0 ? "'" : text.substr(0, next.bytes);
        }
        text.remove_prefix(std::max<std::size_t>(quoted, next.bytes));
    }
    return bare;
}

/// After Σ or a closing bracket, a postfix sign is plainly an operator.
bool may_mean_terminal(std::string_view bare, char sign) {
    for (std::size_t at = bare.find(sign); at != std::string_view::npos; at = bare.find(sign, at + 1)) {
        if (sign == '(' || (!bare.substr(0, at).ends_with("Σ") && !bare.substr(0, at).ends_with(')'))) {
            return true;
        }
    }
    return false;
}

bool has_plus_between_operands(std::string_view bare) {
    for (std::size_t at = bare.find('+'); at < bare.size() - 1; at = bare.find('+', at + 1)) {
        if (std::string_view("|)*+?").find(bare[at + 1]) == std::string_view::npos) {
            // In a+b+ the first is plainly like the last.
            return !bare.ends_with('+') && bare.find("+)") == std::string_view::npos;
        }
    }
    return false;
}

} // namespace

cfg::WordSplit read_word(std::string_view text, const cfg::WordSplitter& splitter, cfg::Budget& budget,
                         const Wording& say) {
    if (text.size() > max_word_bytes) {
        throw BadInput(say(msg::word_too_long, max_word_bytes), 0, text.size(), true);
    }
    std::string normal = normal_text(text);
    cfg::WordSplit split = splitter.split(normal, budget);
    // In a LaTeX line, `\times` is the terminal ×.
    if (split.foreign() != nullptr && normal.find('\\') != std::string::npos) {
        const std::string with_signs = cfg::with_latex_signs(normal);
        if (cfg::WordSplit other = splitter.split(with_signs, budget); other.foreign() == nullptr) {
            normal = with_signs;
            split = std::move(other);
        }
    }
    if (const std::optional<cfg::AmbiguousSplit>& both = split.ambiguity) {
        throw BadInput(say(msg::split_is_ambiguous,
                           shorten(normal.substr(both->offset, both->length), longest_quotation),
                           spaced_names(splitter, both->one), spaced_names(splitter, both->other)),
                       normal == text ? both->offset : 0, normal == text ? both->length : text.size());
    }
    return split;
}

cfg::Regex read_expression(std::string_view text, const cfg::NameTable& terminals, cfg::Budget& budget,
                           const Wording& say) {
    if (text.size() > max_regex_bytes) {
        throw BadInput(say(msg::regex_too_long, max_regex_bytes), 0, text.size(), true);
    }
    const bool has_macro_terminal = std::any_of(terminals.begin(), terminals.end(), [](const std::string& name) {
        return !cfg::latex_sign(name).empty() || name == "\\";
    });
    const std::string normal = has_macro_terminal ? normal_text(text) : cfg::with_latex_signs(normal_text(text));
    cfg::RegexReading reading = cfg::read_regex(normal, terminals, budget);
    if (const std::optional<cfg::RegexError>& error = reading.error) {
        const bool is_too_deep = error->kind == cfg::RegexError::Kind::too_deep;
        const std::string subject = is_too_deep
                                        ? std::to_string(cfg::max_regex_nesting)
                                        : shorten(normal.substr(error->offset, error->length), longest_quotation);
        throw BadInput(say(regex_message(error->kind), subject), normal == text ? error->offset : 0,
                       normal == text ? error->length : text.size(), is_too_deep);
    }
    return std::move(reading.regex);
}

std::vector<std::string> doubts_about_expression(std::string_view text, const cfg::Regex& regex,
                                                 const cfg::NameTable& terminals, const Wording& say) {
    const std::string bare = bare_signs(text);
    std::vector<std::string> doubts;
    for (const std::string sign : {"+", "*", "?", "(", "|"}) {
        if (terminals.contains(sign) && may_mean_terminal(bare, sign[0]) &&
            text.find(sign + "'") == std::string_view::npos && text.find(sign + "\"") == std::string_view::npos) {
            doubts.push_back(say(msg::regex_operator_is_terminal, sign));
        }
    }
    if (!terminals.contains("+") && has_plus_between_operands(bare)) {
        doubts.push_back(say(msg::regex_plus));
    }
    std::vector<std::string> foreign;
    for (const std::uint32_t index : cfg::Indices(terminals.size(), regex.terminals.size())) {
        const std::string& name = regex.terminals[index];
        const bool is_operator_elsewhere =
            name == "." || name == "[" || name == "^" || name == "{" || name == "\\" || name == "∪" || name == "·";
        if (is_operator_elsewhere && bare.find(name) != std::string::npos) {
            doubts.push_back(say(msg::regex_plain_sign, name));
        } else if (!terminals.empty()) {
            foreign.push_back(cfg::quote(shorten(name, longest_quotation)));
        }
    }
    if (!foreign.empty()) {
        doubts.push_back(say(msg::regex_foreign, say.all_of(foreign)));
    }
    return doubts;
}

Text piece_formula(const cfg::WordPiece& piece) {
    const std::string name = shorten(piece.name, longest_quotation);
    if (piece.symbol && piece.symbol->is_variable()) {
        return variable_formula(name);
    }
    return {name != ";" && cfg::needs_quotes(name) ? cfg::quote(name) : name, latex_terminal(name)};
}

Text pieces_formula(std::span<const cfg::WordPiece> pieces, const cfg::NameTable& terminals) {
    constexpr std::size_t shown_at_each_end = 100;
    const auto is_one_character = [](const std::string& name) {
        return cfg::code_point_at(name, 0).bytes == name.size();
    };
    bool is_glued = std::all_of(terminals.begin(), terminals.end(), is_one_character);
    std::vector<Text> parts;
    for (std::size_t at = 0; at < pieces.size(); ++at) {
        if (at == shown_at_each_end && pieces.size() > 2 * shown_at_each_end) {
            parts.emplace_back("…", "\\dots ");
            at = pieces.size() - shown_at_each_end;
        }
        parts.push_back(piece_formula(pieces[at]));
        is_glued = is_glued && is_one_character(parts.back().plain());
    }
    return parts.empty() ? formula("ε")
                         : join(parts, is_glued ? Text("", "\\,\\allowbreak ") : Text(" ", "\\ \\allowbreak "));
}

Text word_formula(const cfg::Grammar& grammar, const cfg::Word& word) {
    std::vector<cfg::WordPiece> pieces;
    pieces.reserve(word.size());
    for (const cfg::Terminal terminal : word) {
        pieces.push_back({cfg::Symbol::terminal(terminal), grammar.terminal_name(terminal)});
    }
    return pieces_formula(pieces, grammar.terminal_names());
}

Text expression_formula(std::string_view text) {
    return verbatim(shorten(normal_text(cfg::trim(text)), longest_quotation));
}

} // namespace cfgls
