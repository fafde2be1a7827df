#include "grammar_core/transform/fresh_names.hpp"

#include <algorithm>
#include <array>

namespace cfg {
namespace {

struct SignName {
    std::string_view sign;
    std::string_view name;
};

constexpr auto sign_names = std::to_array<SignName>({
    {"(", "lpar"},   {")", "rpar"},  {"[", "lbrack"}, {"]", "rbrack"},   {"{", "lbrace"},   {"}", "rbrace"},
    {"+", "plus"},   {"-", "minus"}, {"*", "star"},   {"/", "slash"},    {"=", "eq"},       {"<", "lt"},
    {">", "gt"},     {",", "comma"}, {";", "semi"},   {":", "colon"},    {".", "dot"},      {"!", "bang"},
    {"?", "query"},  {"#", "hash"},  {"$", "dollar"}, {"%", "pct"},      {"&", "amp"},      {"|", "bar"},
    {"^", "caret"},  {"~", "tilde"}, {"@", "at"},     {"'", "quote"},    {"\"", "dquote"},  {"\\", "bslash"},
    {"`", "bquote"}, {" ", "_"},     {"×", "times"},  {"÷", "div"},      {"¬", "not"},      {"∧", "and"},
    {"∨", "or"},     {"→", "to"},    {"−", "minus"},  {"\u0304", "bar"}, {"\u0305", "bar"},
});

std::string_view without_primes(std::string_view name) {
    for (std::size_t before = 0; before != name.size();) {
        before = name.size();
        for (const std::string_view prime : {"'", "’", "′"}) {
            if (name.size() > prime.size() && name.ends_with(prime)) {
                name.remove_suffix(prime.size());
            }
        }
    }
    return name;
}

/// The length in bytes of the Latin letter, digit or `_` that starts the text, or 0.
std::size_t name_character_length(std::string_view text) {
    const auto byte = static_cast<unsigned char>(text.front());
    if ((byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9') || byte == '_') {
        return 1;
    }
    const bool is_accented = byte >= 0xC3 && byte <= 0xC5 && !text.starts_with("×") && !text.starts_with("÷");
    return is_accented && text.size() >= 2 ? 2 : 0;
}

} // namespace

std::string spelled_for_names(std::string_view text) {
    constexpr std::size_t longest = 32;
    std::string subscript;
    while (!text.empty() && subscript.size() <= longest) {
        if (const std::size_t length = name_character_length(text); length > 0) {
            subscript += text.substr(0, length);
            text.remove_prefix(length);
            continue;
        }
        const auto* const known = std::find_if(sign_names.data(), sign_names.data() + sign_names.size(),
                                               [&](const SignName& entry) { return text.starts_with(entry.sign); });
        if (known == sign_names.data() + sign_names.size()) {
            return {};
        }
        subscript += known->name;
        text.remove_prefix(known->sign.size());
    }
    return text.empty() ? subscript : std::string();
}

FreshNames::FreshNames(const Grammar& grammar, const NameTable* reserved) {
    for (const NameTable* names : {&grammar.variable_names(), &grammar.terminal_names(), reserved}) {
        if (names != nullptr) {
            std::for_each(names->begin(), names->end(), [&](const std::string& name) { remember(name); });
        }
    }
}

std::string FreshNames::primed(std::string_view base) {
    const std::string_view stem = without_primes(base);
    for (std::string name = std::string(stem) + "'"; name.size() <= stem.size() + 3; name += "'") {
        if (take(name)) {
            return name;
        }
    }
    return numbered(stem);
}

std::string FreshNames::numbered(std::string_view base) {
    const std::string stem(without_primes(base));
    const bool ends_in_digit = !stem.empty() && stem.back() >= '0' && stem.back() <= '9';
    std::uint32_t& last = last_number_[stem];
    while (true) {
        const std::string number = std::to_string(++last);
        std::string plain = stem + number;
        std::string apart = std::string(stem).append("_").append(number);
        if (is_known(plain) || is_known(apart)) {
            continue;
        }
        if (!ends_in_digit && take(plain)) {
            return plain;
        }
        if (take(apart)) {
            return apart;
        }
        // Z_10 may read as "Z_1, then 0", but Z_10_ does not.
        if (std::string closed = apart + "_"; !is_known(closed)) {
            remember(closed);
            return closed;
        }
    }
}

std::string FreshNames::subscripted(std::string_view base, std::string_view subscript) {
    const std::string spelled = spelled_for_names(without_primes(subscript));
    if (spelled.empty()) {
        return numbered(base);
    }
    std::string name = std::string(without_primes(base)) + "_" + spelled;
    if (take(name)) {
        return name;
    }
    return is_known(name) ? primed(name) : numbered(base);
}

std::uint32_t FreshNames::child(std::uint32_t node, char byte) const {
    std::uint32_t next = nodes_[node].first_child;
    while (next != none && nodes_[next].byte != byte) {
        next = nodes_[next].next_sibling;
    }
    return next;
}

std::uint32_t FreshNames::find(std::string_view text) const {
    std::uint32_t node = 0;
    for (std::size_t at = 0; at < text.size() && node != none; ++at) {
        node = child(node, text[at]);
    }
    return node;
}

bool FreshNames::is_known(std::string_view name) const {
    const std::uint32_t node = find(name);
    return node != none && nodes_[node].ends_name;
}

/// Whether two or more known symbols, written without spaces, can start with this name.
bool FreshNames::spells_symbols(std::string_view name) const {
    std::vector<bool> starts_symbol(name.size() + 1, false);
    starts_symbol[0] = true;
    for (std::size_t first = 0; first < name.size(); ++first) {
        std::uint32_t node = starts_symbol[first] ? 0 : none;
        for (std::size_t at = first; at < name.size() && node != none; ++at) {
            node = child(node, name[at]);
            if (node != none && nodes_[node].ends_name) {
                starts_symbol[at + 1] = true;
            }
        }
        if (first > 0 && node != none) {
            return true;
        }
    }
    return false;
}

/// Whether this name and a symbol of one character would start a known name, as Z1 and 0 start Z10.
bool FreshNames::extends_to_name(std::string_view name) const {
    const std::uint32_t node = find(name);
    for (std::uint32_t next = node == none ? none : nodes_[node].first_child; next != none;
         next = nodes_[next].next_sibling) {
        if (is_known({&nodes_[next].byte, 1})) {
            return true;
        }
    }
    return false;
}

void FreshNames::remember(std::string_view name) {
    std::uint32_t node = 0;
    for (const char byte : name) {
        std::uint32_t next = child(node, byte);
        if (next == none) {
            next = size32(nodes_);
            nodes_.push_back({.next_sibling = nodes_[node].first_child, .byte = byte});
            nodes_[node].first_child = next;
        }
        node = next;
    }
    nodes_[node].ends_name = true;
}

bool FreshNames::take(std::string_view name) {
    if (is_known(name) || spells_symbols(name) || extends_to_name(name)) {
        return false;
    }
    remember(name);
    return true;
}

} // namespace cfg
