#include "server/editing/completion.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/claims/properties.hpp"
#include "server/document/codes.hpp"
#include "server/editing/messages.hpp"

namespace cfgls {
namespace {

class Completer {
public:
    Completer(const Snapshot& snapshot, cfg::Position position, const Wording& say)
        : snapshot_(snapshot), position_(position),
          before_(std::string_view(snapshot.source().line(position.line).text).substr(0, position.column)), say_(say) {}

    std::vector<Completion> complete() && {
        const cfg::Line& line = snapshot_.source().line(position_.line);
        const std::string_view typed = cfg::trim(before_);
        if (position_.column > line.comment) {
            return {};
        }
        if (typed.starts_with('%')) {
            complete_directive(typed.substr(0, typed.find_first_of(" \t")));
            return std::move(items_);
        }
        add_variables();
        if (typed.empty()) {
            complete_directive("");
        } else if (line.starts_with(cfg::TokenKind::bar) ||
                   (line.has_arrow() && line.tokens[line.arrow].end <= position_.column)) {
            add_sign("ε", {"epsilon", "\\epsilon", "\\varepsilon"}, msg::the_empty_word);
        }
        if (!typed.empty() && !line.starts_with(cfg::TokenKind::bar) &&
            (!line.has_arrow() || line.tokens[line.arrow].end == position_.column)) {
            add_sign("→", {"->", "to", "\\to", "arrow", "fleche", "flèche"}, msg::the_arrow);
        }
        return std::move(items_);
    }

private:
    /// The size of the longest end of the typed text with which the name starts: symbols may be glued.
    std::size_t typed_part(std::string_view name) const {
        std::size_t size = std::min(name.size(), before_.size());
        while (!before_.ends_with(name.substr(0, size))) {
            --size;
        }
        return size;
    }

    /// The size of the whole word before the cursor, which the editor may match loosely.
    std::size_t typed_word() const { return before_.size() - (before_.find_last_of(" \t|()[]{},;:>") + 1); }

    cfg::Range last_bytes(std::size_t size) const {
        return cfg::range_on(position_.line, position_.column - size, position_.column);
    }

    void add_variables() {
        const cfg::Reading& reading = snapshot_.reading();
        const bool takes_whole_word = reading.notation.style == cfg::SymbolStyle::words && typed_word() > 0 &&
                                      cfg::is_letter(cfg::code_point_at(before_, before_.size() - typed_word()).value);
        for (const cfg::Variable variable : reading.grammar.variables()) {
            const std::string& name = snapshot_.text().variable(variable);
            const bool is_being_typed = !reading.is_defined(variable) && before_.ends_with(name);
            if (reading.start_range && !is_being_typed && reading.helper(variable) == nullptr) {
                const cfg::Indices rules = reading.grammar.rules_of(variable);
                items_.push_back({name, Completion::Kind::variable,
                                  last_bytes(takes_whole_word ? typed_word() : typed_part(name)), "",
                                  rules.empty() ? ""
                                                : shorten(snapshot_.text().rule(rules.front()), 60) +
                                                      (rules.size() > 1 ? " | …" : "")});
            }
        }
    }

    void add_sign(std::string sign, const std::vector<std::string_view>& spellings, const Message& meaning) {
        const std::string_view best =
            *std::max_element(spellings.begin(), spellings.end(),
                              [&](std::string_view a, std::string_view b) { return typed_part(a) < typed_part(b); });
        items_.push_back({std::move(sign), Completion::Kind::keyword, last_bytes(typed_part(best)), std::string(best),
                          say_(meaning)});
    }

    void add_values(std::span<const std::string_view> values) {
        for (const std::string_view value : values) {
            items_.push_back({std::string(value), Completion::Kind::value, last_bytes(typed_word())});
        }
    }

    void complete_directive(std::string_view name) {
        if (name.size() == typed_word() && before_.ends_with(name)) {
            for (const cfg::DirectiveSyntax& syntax : cfg::all_directives()) {
                items_.push_back({std::string(syntax.name), Completion::Kind::keyword, last_bytes(name.size()), "",
                                  std::string(syntax.example)});
            }
        } else if (name == "%start") {
            add_variables();
        } else if (name == "%symbols") {
            add_values(std::array<std::string_view, 2>{"letters", "words"});
        } else if (name == "%expect") {
            for (const Property& property : properties()) {
                add_values({&property.name, 1});
            }
        } else if (name == "%allow") {
            for (const std::uint32_t index : cfg::indices(code_table)) {
                add_values({&code_table.at(index).name, can_be_allowed(static_cast<Code>(index)) ? 1U : 0U});
            }
        } else if (name == "%accept" || name == "%reject" || name == "%subset") {
            add_sign("ε", {"epsilon"}, msg::the_empty_word);
        }
    }

    const Snapshot& snapshot_;
    cfg::Position position_;
    std::string_view before_;
    const Wording& say_;
    std::vector<Completion> items_;
};

} // namespace

std::vector<Completion> completions_at(const Snapshot& snapshot, cfg::Position position, const Wording& say) {
    return Completer(snapshot, position, say).complete();
}

} // namespace cfgls
