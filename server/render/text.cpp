#include "server/render/text.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/render/latex.hpp"

namespace cfgls {
namespace {

constexpr char slot_mark = '\x01';

/// Stands for an argument while Wording arranges the sentence, which therefore never holds a user's text.
std::string slot(std::size_t index) { return slot_mark + std::to_string(index) + slot_mark; }

Text fill_slots(std::string_view pattern, const std::vector<Text>& arguments) {
    Text text;
    for (bool is_slot = false; !pattern.empty(); is_slot = !is_slot) {
        const std::string part(pattern.substr(0, pattern.find(slot_mark)));
        text += is_slot ? arguments.at(std::stoul(part)) : Text(part);
        pattern.remove_prefix(std::min(part.size() + 1, pattern.size()));
    }
    return text;
}

} // namespace

Text::Text(std::string prose) {
    if (!prose.empty()) {
        spans_.push_back({std::move(prose)});
    }
}

std::string Text::plain() const {
    std::string text;
    for (const Span& span : spans_) {
        text += span.plain;
    }
    return text;
}

Text& Text::operator+=(const Text& more) {
    for (const Span& span : more.spans_) {
        if (spans_.empty() || spans_.back().latex.has_value() != span.latex.has_value()) {
            spans_.push_back(span);
            continue;
        }
        Span& last = spans_.back();
        last.plain += span.plain;
        if (last.latex && span.latex) {
            *last.latex += *span.latex;
        }
    }
    return *this;
}

Text formula(std::string_view plain) { return {std::string(plain), latex_maths(plain)}; }

Text verbatim(std::string_view plain) { return {std::string(plain), "\\texttt{" + latex_text(plain) + "}"}; }

Text join(std::span<const Text> items, const Text& separator) {
    Text text;
    for (const Text& item : items) {
        text += &item == items.data() ? item : separator + item;
    }
    return text;
}

Text set_formula(std::span<const Text> members) {
    return members.empty() ? formula("∅") : formula("{") + join(members, formula(", ")) + formula("}");
}

std::string subscript(std::size_t number) {
    std::string text;
    for (const char digit : std::to_string(number)) {
        cfg::append_utf8(text, U'₀' + static_cast<char32_t>(digit - '0'));
    }
    return text;
}

Text fill(const Wording& say, const Message& message, const std::vector<Text>& arguments) {
    return fill_slots(say(message, slot(0), slot(1), slot(2), slot(3), slot(4), slot(5)), arguments);
}

Text all_of(const Wording& say, const std::vector<Text>& items, std::size_t at_most) {
    std::vector<std::string> slots;
    slots.reserve(items.size());
    for (std::size_t index = 0; index < items.size(); ++index) {
        slots.push_back(slot(index));
    }
    return fill_slots(say.all_of(std::move(slots), at_most), items);
}

} // namespace cfgls
