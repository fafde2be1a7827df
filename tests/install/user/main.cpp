#include <grammar_core/syntax/rewrite.hpp>
#include <grammar_core/transform/transformations.hpp>

#include <cstdio>

int main() {
    const cfg::Reading reading = cfg::read("S → aSb | ab");
    cfg::Budget budget({.seconds = 10});
    const cfg::Grammar result = cfg::transform(cfg::Transformation::greibach, reading.grammar, {}, budget);
    std::puts(cfg::rewrite(reading, result).source.text().c_str());
}
