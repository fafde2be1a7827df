// A topic declares once what it is called, when it applies, what it takes and what it answers. The command line, the
// worked solutions and the panel all read these rows, from topics/table.cpp, and keep no list of their own.
#pragma once

#include "server/document/snapshot.hpp"
#include "server/question/arguments.hpp"
#include "server/question/panel_question.hpp"
#include "server/question/question.hpp"
#include "server/render/view.hpp"

namespace cfgls {

/// The parts of `cfgls --help`.
enum class Group : std::uint8_t { check, question, construction, file };

/// The topic as a command.
struct Usage {
    Group group;
    /// Such as "FILE [WORD]" or "FILE...". The number of operands is checked against it.
    std::string_view operands;
    /// One line, for `cfgls --help`.
    Message summary;
    /// Besides --json, --lang, --time-limit, --encoding and --help, which every command takes.
    std::vector<Option> options{};
    /// More, for the command's own help.
    std::optional<Message> details{};
};

/// The operand that stands for the grammar which the editor has open.
inline constexpr const char* open_file = "FILE";

/// A worked solution: the page that the topic shows for these arguments.
struct Exercise {
    /// Such as "analysis", "epsilon" or "chomsky/sipser".
    std::string id;
    std::string title;
    std::vector<std::string> operands{open_file};
    Options options{};
    /// Otherwise the title only stands in the menu.
    bool title_heads_page = true;
};

/// Those that suit a file.
using Exercises = std::function<std::vector<Exercise>(const Snapshot&, const Wording&)>;

inline Exercises one_exercise(const std::string& id, const Message& title, const Options& options = {},
                              bool title_heads_page = true) {
    return [=](const Snapshot&, const Wording& say) {
        return std::vector<Exercise>{{id, say(title), {open_file}, options, title_heads_page}};
    };
}

/// A part of the panel that follows each edit.
struct Section {
    enum class Control : std::uint8_t { none, menu, word };

    std::string_view name;
    Message title;
    /// The panel goes by increasing rank.
    int rank;
    /// May throw Refusal or cfg::Exhausted.
    panel::View (*show)(const PanelQuestion&);
    Needs needs = Needs::context_free;
    Control control = Control::none;
    /// What its budget allows.
    double seconds = 1;
    bool starts_folded = false;
};

/// An item of the panel's menu of automata.
struct Drawing {
    std::string_view name;
    Message title;
    int rank;
    void (*show)(panel::View&, const PanelQuestion&);
};

using Answer = ExitStatus (*)(const Question&);

struct Topic {
    /// One word, or two as in "import yacc".
    std::string_view name;
    Needs needs = Needs::context_free;
    /// For its command and its exercises. May throw Refusal or cfg::Exhausted.
    Answer answer = nullptr;
    std::optional<Usage> usage{};
    Exercises exercises{};
    std::vector<Section> sections{};
    std::vector<Drawing> drawings{};
};

} // namespace cfgls
