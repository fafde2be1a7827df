// The command line as a front end: files by their paths, answers on standard output, the rest on standard error.
#pragma once

#include "server/document/encodings.hpp"
#include "server/platform/terminal.hpp"
#include "server/question/question.hpp"

namespace cfgls {

/// "-" is standard input. It follows --encoding, and with `warns` says when the guess is doubtful. Throws Refusal.
TextFile read_input(const std::string& path, const Arguments& call, bool warns = true);

/// A file in yet another encoding is taken for Windows-1252, which may be the cause of its syntax errors.
void warn_of_encoding(const std::string& path, const TextFile& file, const Snapshot& snapshot, const Wording& say);

/// That, then its syntax errors, its undefined variables and the readings that were a guess.
void warn_of_faults(const std::string& path, const TextFile& file, const Snapshot& snapshot, const Wording& say);

class Console final : public FrontEnd {
public:
    explicit Console(const Arguments& call) : call_(call), say_(call.say) {}

    std::shared_ptr<const Snapshot> read_grammar(const std::string& path) override;
    cfg::Pushdown read_automaton(const std::string& path, const cfg::Budget& budget) override;
    std::string read_other_file(const std::string& path) override { return read_input(path, call_).text; }
    void point_out(const std::string& path, std::string_view text, cfg::Position place,
                   const std::string& fault) override;
    cfg::Budget budget(double seconds) override { return cfg::Budget({.seconds = seconds}); }
    std::function<void(cfg::Length)> progress() override;
    void show(Page page, Format format) override { print(render(page, format)); }
    void print(std::string_view text) override { cfgls::print(text); }
    void warn(std::string_view text) override { cfgls::warn(text); }

private:
    Arguments call_;
    Wording say_;
};

} // namespace cfgls
