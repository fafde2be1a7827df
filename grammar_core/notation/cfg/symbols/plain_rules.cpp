#include "grammar_core/notation/cfg/symbols/plain_rules.hpp"

#include "grammar_core/notation/cfg/syntax/operators.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace cfg {
namespace {

/// Replaces each construct, innermost first, by a new variable.
class EbnfExpander {
public:
    EbnfExpander(const Expression& expression, const Lexeme& head, NameTable& taken) : head_(head), taken_(taken) {
        for (const Expression::Node& node : expression.postfix) {
            const auto operands = stack_.end() - node.operands;
            Choice value = evaluate(node, std::span(stack_).last(node.operands));
            stack_.erase(operands, stack_.end());
            stack_.push_back(std::move(value));
        }
    }

    std::string body() const { return join(stack_.back()); }
    const std::vector<std::pair<std::string, std::string>>& new_rules() const { return new_rules_; }

private:
    using Kind = Expression::Kind;
    using Sequence = std::vector<std::string>;
    using Choice = std::vector<Sequence>;

    Choice evaluate(const Expression::Node& node, std::span<Choice> operands) {
        Choice value;
        if (node.kind == Kind::symbol) {
            value.push_back({std::string(node.text)});
        } else if (node.kind == Kind::sequence) {
            value.emplace_back();
            for (Choice& symbol : operands) {
                value[0].push_back(std::move(symbol[0][0]));
            }
        } else if (node.kind == Kind::choice) {
            for (Choice& sequence : operands) {
                value.push_back(std::move(sequence[0]));
            }
        } else {
            value.push_back({define(std::move(operands[0]), node.kind)});
        }
        return value;
    }

    std::string define(Choice alternatives, Kind kind) {
        const bool is_list = kind == Kind::star || kind == Kind::plus;
        const std::string_view choice = kind == Kind::option ? "_opt" : "_group";
        std::string name = fresh_name(is_list ? "_list" : choice);
        const Sequence once = alternatives.front();
        for (Sequence& alternative : alternatives) {
            if (is_list) {
                alternative.push_back(name);
            }
        }
        if (kind != Kind::group) {
            alternatives.push_back(kind == Kind::plus ? once : Sequence{});
        }
        new_rules_.emplace_back(name, join(alternatives));
        return name;
    }

    std::string fresh_name(std::string_view suffix) {
        std::string stem = whole_name(head_.kind, head_.text);
        std::erase(stem, '\'');
        stem += suffix;
        std::string name = stem;
        while (taken_.contains(name)) {
            name = stem + std::to_string(++last_number_);
        }
        taken_.add(name);
        return head_.kind == TokenKind::bracketed ? "<" + name + ">" : name;
    }

    static std::string join(const Choice& alternatives) {
        std::string text;
        for (const Sequence& alternative : alternatives) {
            text += text.empty() ? "" : " |";
            for (const std::string& symbol : alternative.empty() ? Sequence{"ε"} : alternative) {
                text += " " + symbol;
            }
        }
        return text;
    }

    const Lexeme& head_;
    NameTable& taken_;
    std::vector<Choice> stack_;
    std::vector<std::pair<std::string, std::string>> new_rules_;
    std::size_t last_number_ = 1;
};

std::vector<Edit> plain_rules_for(const Source& source, const RuleNode& rule, const EbnfExpander& expander) {
    const std::string_view terminator = rule.is_terminated ? " ;" : "";
    std::string after;
    for (const std::uint32_t number : Indices(rule.arrow.end.line, rule.range.end.line)) {
        if (const Line& line = source.line(number); line.comment < line.text.size()) {
            after.append(source.line_ending()).append(line.text, line.comment);
        }
    }
    for (const auto& [name, body] : expander.new_rules()) {
        after.append(source.line_ending())
            .append(name + " " + source.text_of(rule.arrow))
            .append(body)
            .append(terminator);
    }
    const Position line_end = source.clamp({rule.range.end.line, none});
    return {{{rule.arrow.end, rule.range.end}, expander.body().append(terminator)}, {{line_end, line_end}, after}};
}

} // namespace

void refuse_expressions(const Source& source, SyntaxTree& tree) {
    NameTable taken = tree.expressions.empty() ? NameTable() : names_in_use(tree);
    for (const Expression& expression : tree.expressions) {
        const RuleNode& rule = tree.rules[expression.rule];
        bool is_whole = rule.head.size() == 1 && !expression.postfix.empty();
        for (const std::uint32_t alternative : rule.alternatives) {
            is_whole = !std::exchange(tree.alternatives[alternative].is_broken, true) && is_whole;
        }
        Problem problem{ProblemKind::ebnf, expression.first_operator, source.text_of(expression.first_operator)};
        if (is_whole) {
            problem.repair =
                plain_rules_for(source, rule, EbnfExpander(expression, tree.lexeme_of(rule.head.front()), taken));
        }
        tree.problems.push_back(std::move(problem));
    }
}

} // namespace cfg
