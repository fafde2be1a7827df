#include "server/document/encodings.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/platform/charsets.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

namespace cfgls {
namespace {

/// Characters outside ASCII that stand together.
struct ForeignRun {
    std::u32string_view characters;
    /// The first byte of each.
    std::vector<unsigned char> leads;
    bool touches_ascii_letter = false;
};

bool is_among(char32_t c, std::u32string_view characters) { return characters.find(c) != std::u32string_view::npos; }

// Each of these says how natural a run is in one encoding, from 0 to about 1.

double in_western(const ForeignRun& run) {
    const std::u32string_view text = run.characters;
    if (std::any_of(text.begin(), text.end(), cfg::is_unreadable)) {
        return 0;
    }
    const auto is_usual = [](char32_t c) {
        return (cfg::is_lower(c) && c > U'ß') || is_among(c, U"ÉÈÀÇÄÖÜÑß£€«»°§¬‘’“”–—…•×·\u00A0");
    };
    if (text.size() == 1) {
        return is_usual(text[0]) || (cfg::is_letter(text[0]) && run.touches_ascii_letter) ? 1 : 0.6;
    }
    if (!std::all_of(text.begin(), text.end(), is_usual)) {
        return text.size() == 2 && run.touches_ascii_letter && cfg::is_upper(text[0]) && cfg::is_upper(text[1]) ? 0.6
                                                                                                                : 0.15;
    }
    return text.size() == 2 || std::count_if(text.begin(), text.end(), cfg::is_letter) < 3 ? 0.8 : 0.3;
}

double in_cyrillic(const ForeignRun& run) {
    const std::u32string_view text = run.characters;
    const auto is_russian = [](char32_t c) { return (c >= U'А' && c <= U'я') || is_among(c, U"ЁёІіЇїЄє«»–—‘’“”…"); };
    const auto capitals = static_cast<std::size_t>(std::count_if(text.begin() + 1, text.end(), cfg::is_upper));
    if (!std::all_of(text.begin(), text.end(), is_russian) || run.touches_ascii_letter) {
        return 0.2;
    }
    if (text.size() < 3) {
        return capitals == 0 || cfg::is_upper(text[0]) ? 0.7 : 0.2;
    }
    if (capitals + 1 == text.size() && cfg::is_upper(text[0])) {
        return 0.8;
    }
    return 5 * capitals < text.size() - 1 ? 1 : 0.2;
}

/// `regular` tells the characters of everyday text by their first byte; `frequent` lists the commonest of them.
template <typename IsRegular>
double in_two_bytes(const ForeignRun& run, std::u32string_view frequent, const IsRegular& is_regular) {
    double sum = 0;
    for (std::size_t at = 0; at < run.characters.size(); ++at) {
        const char32_t c = run.characters[at];
        if (is_among(c, U"→ελ⇒∈")) {
            sum += 1.3;
        } else if (is_among(c, frequent) || is_among(c, U"，。、；：（）｜“”‘’…\u3000")) {
            sum += 1;
        } else {
            sum += is_regular(c, run.leads[at]) ? 0.7 : 0.1;
        }
    }
    return sum / static_cast<double>(run.characters.size());
}

double in_chinese(const ForeignRun& run) {
    constexpr std::u32string_view frequent =
        U"的一是不了在有个这中为上以到说时要就出也和与或可能用如果语句法文表达式项因子程序标识符数字母常量变声明赋值条"
        U"件循环函参列类型运算关系加减乘除"
        U"整复合定义开始终结非产生空串规则名词动主谓宾形容我你他分析输入读写返回体部块头尾左右";
    return in_two_bytes(run, frequent, [](char32_t c, unsigned char lead) {
        return c >= U'一' && c <= U'龥' && lead >= 0xB0 && lead <= 0xD7;
    });
}

double in_korean(const ForeignRun& run) {
    constexpr std::u32string_view frequent = U"이다는의에을를가은하고지서로기사한리자도어나대시수아그인정부으적일구문법"
                                             U"장명동주목술형용식항요소변선언조건반복함숫연산표현단말규칙작프램터값호";
    return in_two_bytes(run, frequent,
                        [](char32_t c, unsigned char lead) { return c >= U'가' && c <= U'힣' && lead >= 0xB0; });
}

double in_japanese(const ForeignRun& run) {
    constexpr std::u32string_view frequent =
        U"のはをにがとでたしているなかすまンースト文法式項因子名詞動句数字変規則記号開始終端";
    return in_two_bytes(run, frequent, [](char32_t c, unsigned char lead) {
        return (c >= U'ぁ' && c <= U'ー') || (c >= U'一' && lead >= 0x88 && lead <= 0x98);
    });
}

struct OldEncoding {
    std::string_view name;
    /// Empty for the one that the library decodes.
    std::string_view charset;
    bool has_two_bytes;
    double (*naturalness)(const ForeignRun&);
};

// The first wins a tie: it is the one that version 1 of the notation assumed.
constexpr std::array<OldEncoding, 5> old_encodings = {{
    {"Windows-1252", "", false, in_western},
    {"GBK", "GBK", true, in_chinese},
    {"Shift_JIS", "CP932", true, in_japanese},
    {"EUC-KR", "CP949", true, in_korean},
    {"Windows-1251", "CP1251", false, in_cyrillic},
}};

/// The mean over the characters outside ASCII.
double naturalness(const OldEncoding& encoding, std::string_view bytes, std::string_view text) {
    const std::u32string characters = cfg::code_points(text);
    const auto is_ascii_letter = [&](std::size_t at) {
        return at < characters.size() && characters[at] < 0x80 && cfg::is_letter(characters[at]);
    };
    double sum = 0;
    std::size_t count = 0;
    for (std::size_t at = 0, byte = 0; at < characters.size() && byte < bytes.size();) {
        const std::size_t first = at;
        ForeignRun run;
        for (; at < characters.size() && byte < bytes.size() && characters[at] >= 0x80; ++at) {
            run.leads.push_back(static_cast<unsigned char>(bytes[byte]));
            const bool is_half_width = characters[at] >= U'｡' && characters[at] <= U'ﾟ';
            byte += encoding.has_two_bytes && !is_half_width && run.leads.back() != 0x80 ? 2U : 1U;
        }
        if (at == first) {
            ++at;
            ++byte;
            continue;
        }
        run.characters = std::u32string_view(characters).substr(first, at - first);
        run.touches_ascii_letter = is_ascii_letter(first - 1) || is_ascii_letter(at);
        sum += encoding.naturalness(run) * static_cast<double>(at - first);
        count += at - first;
    }
    return count == 0 ? 0 : sum / static_cast<double>(count);
}

/// In Windows-1253, the byte of å is ε.
bool has_lone_ring(std::string_view text) {
    for (std::size_t at = text.find("å"); at != std::string_view::npos; at = text.find("å", at + 1)) {
        if (at > 0 && std::string_view(" |>").find(text[at - 1]) != std::string_view::npos &&
            !cfg::is_letter(cfg::code_point_at(text, at + 2).value)) {
            return true;
        }
    }
    return false;
}

/// The first lines that are not all ASCII. No character of these encodings holds the byte of a line break.
std::string telling_lines(std::string_view bytes) {
    constexpr std::size_t enough = 16'000;
    std::string lines;
    while (!bytes.empty() && lines.size() < enough) {
        const std::string_view line = bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
        lines += cfg::is_ascii(line) ? "" : line;
        bytes.remove_prefix(line.size());
    }
    return lines;
}

/// Text in another encoding has a few sequences that are UTF-8 by chance.
bool is_damaged_utf8(const cfg::DecodedText& decoded) {
    std::size_t damaged = 0;
    std::size_t whole = 0;
    for (const char32_t c : cfg::code_points(decoded.text)) {
        (c == cfg::replacement_character ? damaged : whole) += c >= 0x800 ? 2U : static_cast<unsigned>(c >= 0x80);
    }
    return decoded.encoding.byte_order_mark || whole > 2 * damaged;
}

} // namespace

TextFile decode_guessing(const std::string& bytes) {
    constexpr double natural_enough = 0.55;
    constexpr double clear_lead = 0.15;
    TextFile file{cfg::decode_text(bytes)};
    const bool is_western = file.encoding.charset == cfg::Charset::windows1252;
    if (!is_western &&
        (file.encoding.charset != cfg::Charset::utf8 || file.text.size() <= bytes.size() || is_damaged_utf8(file))) {
        return file;
    }
    const std::string sample = telling_lines(bytes);
    std::pair<double, std::string_view> best = {natural_enough, "UTF-8"};
    if (is_western) {
        best = {naturalness(old_encodings[0], sample, cfg::decode_text(sample).text), old_encodings[0].name};
    }
    std::pair<double, std::string_view> second = {0, "UTF-8"};
    for (const OldEncoding& encoding : std::span(old_encodings).subspan(1)) {
        const std::string charset(encoding.charset);
        const Converted tried = convert_charset(sample, charset, "UTF-8");
        std::pair score = {tried.is_whole ? naturalness(encoding, sample, tried.bytes) : 0, encoding.name};
        if (Converted whole = score.first > best.first && score.first >= natural_enough
                                  ? convert_charset(bytes, charset, "UTF-8")
                                  : Converted();
            whole.is_whole) {
            std::swap(best, score);
            file.text = std::move(whole.bytes);
            file.encoding = {};
            file.charset = charset;
        }
        second = score.first > second.first ? score : second;
    }
    if (file.encoding.charset == cfg::Charset::windows1252 && has_lone_ring(file.text)) {
        second = {best.first, "Windows-1253"};
    }
    if (best.second != "UTF-8" && (best.first < natural_enough || best.first - second.first < clear_lead)) {
        file.guessed = best.second;
        file.rival = second.second;
    }
    return file;
}

std::optional<std::string> encode_as(std::string_view text, const TextFile& original) {
    if (original.charset.empty()) {
        return cfg::encode_text(text, original.encoding);
    }
    Converted converted = convert_charset((original.encoding.byte_order_mark ? "\uFEFF" : "") + std::string(text),
                                          "UTF-8", original.charset);
    return converted.is_whole ? std::optional(std::move(converted.bytes)) : std::nullopt;
}

} // namespace cfgls
