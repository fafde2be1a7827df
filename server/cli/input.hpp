// The grammar files that commands are given, and what is printed about their faults.
#pragma once

#include "grammar_core/text/encoding.hpp"
#include "server/cli/command.hpp"
#include "server/features/diagnostics/report.hpp"

namespace cfgls {

/// "-" is standard input. Throws Refusal.
cfg::DecodedText read_input(const std::string& path, const Wording& say);

enum class Needs : std::uint8_t { context_free, any_type };

/// A file that was read whole. Otherwise prints its syntax errors and throws Failure. Warns of undefined variables
/// and of readings that were a guess.
std::unique_ptr<Snapshot> load_grammar(const std::string& path, const Wording& say, Needs needs = Needs::context_free);

/// A file in yet another encoding is taken for Windows-1252, which may be the cause of its syntax errors.
void warn_of_encoding(const std::string& path, cfg::Encoding encoding, const Snapshot& snapshot, const Wording& say);

/// The two halves of `load_grammar`.
std::unique_ptr<Snapshot> read_and_warn(const std::string& path, const cfg::DecodedText& file, const Wording& say);
void require_grammar(const std::string& path, const Snapshot& snapshot, const Wording& say, Needs needs);

/// Prints a grammar that a command has built: a `.cfg` file, or {"grammar": …} under --json.
void print_grammar(const Invocation& call, const cfg::Reading& result);

/// `file:line:column: severity: message [code]`, then the line with the range underlined.
std::string diagnostic_text(const std::string& path, const cfg::Source& source, const Diagnostic& diagnostic,
                            bool in_colour, std::uint32_t first_line = 0);

} // namespace cfgls
