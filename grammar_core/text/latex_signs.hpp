// The characters that LaTeX's macros for operators and accents stand for.
#pragma once

#include <string>
#include <string_view>

namespace cfg {

/// × for `\times`, ā for `\bar{a}`. Empty for any other text.
std::string latex_sign(std::string_view macro);

/// The text with each such macro replaced.
std::string with_latex_signs(std::string_view text);

} // namespace cfg
