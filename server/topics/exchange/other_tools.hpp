// A grammar in the notation of another tool. Names that it cannot spell are changed, and a comment lists them.
#pragma once

#include "grammar_core/model/grammar.hpp"
#include "server/render/wording.hpp"

namespace cfgls {

/// The other tool has no way to say this grammar. The message says why.
class NotExportable : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

std::string as_nltk(const cfg::Grammar& grammar, const Wording& say);
std::string as_bison(const cfg::Grammar& grammar, const Wording& say);

} // namespace cfgls
