#include "server/topics/parsers/topic.hpp"

#include "server/render/grammar_json.hpp"
#include "server/render/latex.hpp"
#include "server/topics/parsers/messages.hpp"
#include "server/topics/parsers/parsers.hpp"

namespace cfgls {
namespace {

Page program_page(const std::string& program, std::string_view language) {
    // Not `verbatim`, which a terminal could end.
    std::string latex = "\\begin{flushleft}\\ttfamily\\setlength{\\parskip}{0pt}\n";
    for (std::string_view rest = program; !rest.empty(); rest.remove_prefix(rest.find('\n') + 1)) {
        latex += "\\mbox{}" + latex_text(rest.substr(0, rest.find('\n'))) + "\\par\n";
    }
    return {{}, {Display{program, latex + "\\end{flushleft}\n", std::string(language)}}};
}

std::vector<Exercise> parser_exercises(const Snapshot& snapshot, const Wording& say) {
    std::vector<Exercise> exercises;
    for (std::size_t index = 0; snapshot.conflicts().empty() && index < parser_language_names.size(); ++index) {
        const std::string name(parser_language_names.at(index));
        exercises.push_back(
            {"parser/" + name, say(msg::parser_title, index == 0 ? "OCaml" : "Python"), {name, open_file}, {}, false});
    }
    return exercises;
}

ExitStatus answer_generate(const Question& question) {
    const std::size_t language = question.as_choice(question.operands[0], "TARGET",
                                                    {parser_language_names.begin(), parser_language_names.end()});
    const std::string program = generate_parser(*question.expanded_grammar(question.operands[1]),
                                                static_cast<ParserLanguage>(language), question.say);
    question.give([&] { return Json{{"text", program}}; }, [&] { return program_page(program, question.operands[0]); });
    return ExitStatus::answered;
}

} // namespace

Topic generate_topic() {
    return {.name = "generate",
            .answer = answer_generate,
            .usage = Usage{Group::construction, "TARGET FILE", msg::generate_summary, {}, msg::generate_details},
            .exercises = parser_exercises};
}

} // namespace cfgls
