#include "grammar_core/edit/pin.hpp"
#include "grammar_core/edit/rewrite.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/dialects.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {

TEST_CASE("a layout with one meaning is read without a remark") {
    const auto [text, expected] = GENERATE(table<std::string, std::string>({
        {"N = S T\nE = a b\nS = T\nP =\nS -> a\nT -> S b", "T→<S> b; S→a"},
        {"V: S T\nT -> S b\nS -> a", "T→<S> b; S→a"},
        {"Terminals:\n+ n\nVariables:\nSum Term\nProductions:\nSum -> Term | Sum + Term;\nTerm -> n;\nTerm -> n n",
         "Sum→<Term>|<Sum> + <Term>; Term→n|n n"},
        {"Símbolo inicial: T\nS -> a\nT -> Sb", "T→<S> b; S→a"},
        {"2\nS\nT\n1\na\nT\nS -> a\nT -> SS", "T→<S> <S>; S→a"},
        {"G[T]:\nS->a\nT->Sb", "T→<S> b; S→a"},
        {"G = ({S, T}, {a, b}, {\n  S → a,\n  T → Sb\n}, T)", "T→<S> b; S→a"},
        {"G = ({S};{a};P;S)\nP = {S=>aS|a}", "S→a <S>|a"},
        {"1. Unit => Decl* end\n2. Decl* => var Decl* | ε", "Unit→<Decl*> end; Decl*→var <Decl*>|ε"},
        {"N: E, N\nT: 2, 3\nS: E\nP:\nE -> E N | N\nN -> 2 | 3", "E→<E> <N>|<N>; N→2|3"},
        {"Sentence => Noun Noun:1\nNoun => cat:0.5|dog:0.5", "Sentence→<Noun> <Noun>; Noun→cat|dog"},
        {"Call =:: read Args\nArgs =:: id | id Args", "Call→read <Args>; Args→id|id <Args>"},
        {"<call> ::= read'('<arg>')'\n<arg> ::= 'x'", "call→read ( <arg> ); arg→x"},
        {"E -> TE`\nE` -> +TE` | ε\nT -> a", "E→<T> <E`>; E`→+ <T> <E`>|ε; T→a"},
        {"Unit -> Decl* end\nDecl* -> var", "Unit→<Decl*> end; Decl*→var"},
        {"block -> begin statement list end\nstatement list -> skip | skip statement list",
         "block→begin <statement list> end; statement list→skip|skip <statement list>"},
        {"S ----> a T\nT ----> b", "S→a <T>; T→b"},
        {"1.-S→aT\n2.-T→b", "S→a <T>; T→b"},
        {"d ::= '0'--'2' | 'a' – 'b' | 'Ý' | ... | 'ß'", "d→0|1|2|a|b|Ý|Þ|ß"},
        {"S->aT|b T->cS U->d", "S→a <T>|b; T→c <S>; U→d"},
        {"%token: ab c\nS -> ab S | c", "S→ab <S>|c"},
        {"%token ab c\nS -> ab S | c", "S→ab <S>|c"},
        {"Vt: a b\nVxt: E T\nS: T\nP:\nE -> a\nT -> E b", "T→<E> b; E→a"},
        {"T -> E R | TRUE | ELSE\nE -> R UNTIL T | L\nR -> LITERAL\nL -> x",
         "T→<E> <R>|TRUE|ELSE; E→<R> UNTIL <T>|<L>; R→LITERAL; L→x"},
        {"S -> TUVW\nT -> a T | b\nU -> c\nV -> d", "S→<T> <U> <V> <W>; T→a <T>|b; U→c; V→d"},
        {"Grammaire: G = ({S, T}, {a, b}, R, T)\nS -> a\nT -> Sb", "T→<S> b; S→a"},
        {"𝑆 → 𝑎𝐴|𝑏\n𝐴 → 𝑎", "𝑆→𝑎 <𝐴>|𝑏; 𝐴→𝑎"},
        {"d : 0 | . . . | 3", "d→0|1|2|3"},
        {"<loop> ::= from <letter> by <letter>\n<letter> ::= b | g | j | k | q | w | x | y",
         "loop→from <letter> by <letter>; letter→b|g|j|k|q|w|x|y"},
        {"< s > ::= a < item list >\n< item list > ::= b | <item list > c",
         "s→a <item list>; item list→b|<item list> c"},
        {"< s > = a <t>\n<t> = b", "s→a <t>; t→b"},
        {"S -> stop B\nstop B -> done\nB -> b", "S→stop <B>; B→b"},
        {"S -> aSb | < S > | c\n< S > -> d", "S→a <S> b|< <S> >|c"},
        {"T->a|T U->V\nU->b\nV->c", "T→a|<T> <U> - > <V>; U→b; V→c"},
        {"E -> \\ x . E | E \\\n  | x", "E→\\ x . <E>|<E> \\|x"},
        {"S: A#\nA: a\nA#: aA#\nA#: A", "S→<A> #; A→a"},
        {"S -> TV*\nT -> a\nV -> b\nTV* -> c", "S→<T> <V> *; T→a; V→b"},
        {"[Variables]\nS T\n[Terminals]\na b\n[Start]\nT\n[Rules]\nS -> a\nT -> S b", "T→<S> b; S→a"},
        {"N ~ {S, T}\nS ~ T\nP ~ {\nS -> a,\nT -> S b\n}", "T→<S> b; S→a"},
        {"S;T\na;b\nT\nS>a\nT>Sb", "T→<S> b; S→a"},
        {"S a T ( U ) V b\nS -> a T\nT -> ( U )\nU -> V\nV -> b", "S→a <T>; T→( <U> ); U→<V>; V→b"},
        {"S -> a\nT -> S b\n# terminals\na\nb\n# start\nT", "T→<S> b; S→a"},
        {"s => a │ b s", "s→a|b <s>"},
        {"S -> a S 丨 ε", "S→a <S>|ε"},
        {"`list`->'a'`tail`\n`tail`->'b'`list``tail`", "list→a <tail>; tail→b <list> <tail>"},
        {"<s> -> <(> <s> <)> | <s> <=> <s> | x", "s→( <s> )|<s> = <s>|x"},
        {"s ::= 'a' s | {- nothing -}", "s→a <s>|ε"},
        {"%token open close\n%%\nnest: open nest close\n  | open close\n%%", "nest→open <nest> close|open close"},
        {"N=S,T\nsigma=a,b\nS>a T\nT>b T|a\nS=S", "S→a <T>; T→b <T>|a"},
        {"list = ITEM, { COMMA, ITEM }, SEMICOLON ;",
         "list→ITEM <list_list> SEMICOLON; list_list→COMMA ITEM <list_list>|ε"},
        {"N == { S, T }\nE == {a; b }\nS == T\nP == {\nS -> a\nT -> S b\n}", "T→<S> b; S→a"},
        {"S :: a S\nS :: %epsilon", "S→a <S>|ε"},
        {"s ::= 'x' '''' 'y'", "s→x ' y"},
        {"d ::= [01234567]", "d→0|1|2|3|4|5|6|7"},
        {"n ::= [0...2a..b]", "n→0|1|2|a|b"},
        {"[start]\n  T\n[production]\n  S => a\n  T => S b", "T→<S> b; S→a"},
        {"S -> ;A\nA -> a\n;A -> b\n  | c", "S→; <A>; A→a"},
        {"Terminals: id |= =\nS -> id Op\nOp -> = id\nOp -> |= id", "S→id <Op>; Op→= id||= id"},
        {"D - a declaration of something\nS -> D S | x\nD -> d", "S→<D> <S>|x; D→d"},
        {"1 S > a T\n2 | b\n3 T > c S", "S→a <T>|b; T→c <S>"},
        {"http://example.org/a\n# see http\nS -> a", "S→a"},
        {"X_{1} -> X_{12}a | b", "X_1→<X_12> a|b"},
        {"G = ({S}, {a}, {S -> aS | a}, {S})", "S→a <S>|a"},
        {"sign -> ( | ) | 'x'", "sign→(|)|x"},
        {"digit ::= '0' | '...' | '3'", "digit→0|1|2|3"},
        {"Char => a | ... | c | _", "Char→a|b|c|_"},
        {"Plus. Exp ::= Exp '+' Atom ;\nrules Atom ::= 'x' | 'y' ;", "Exp→<Exp> + <Atom>; Atom→x|y"},
        {"10 -> 11 2\n11 -> 3 10 | 4", "10→<11> 2; 11→3 <10>|4"},
        {"s = 'a'\n  = 'b' ;", "s→a|b"},
        {"s\n  = t ;\nt\n  = 'a'\n  | 'b'\n  ;", "s→<t>; t→a|b"},
        {"s = non zero ;\nnon zero\n  = 'b' ;", "s→<non zero>; non zero→b"},
        {"S\n  => a T\nT\n  => b", "S→a <T>; T→b"},
        {"T = {'(', 'a'}\ns -> '(' ('a' | s)", "s→( <s_group>; s_group→a|<s>"},
        {"A grammar for \"lists\" of a\nS -> aS | #S | b", "S→a <S>|# <S>|b"},
        {"I\nI E\nif then else := x\nI: if E I\nI: x := E\nE: x", "I→if <E> <I>|x := <E>; E→x"},
        {"[ S ] > [ a ] [ T ]\n[ T ] > [ b ]", "S→a <T>; T→b"},
        {"S > aT\nT > b", "S→a <T>; T→b"},
        {"S-aT\nT-T-b|b", "S→a <T>; T→<T> - b|b"},
        {"S :: aT\nT :: b", "S→a <T>; T→b"},
        {"S => a : b", "S→a : b"},
        {"%arrow >\nS > aS | b", "S→a <S>|b"},
        {"S -> aT\nT â†’ b", "S→a <T>; T→b"},
        {"R1: S -> aT\nR2: T -> b", "S→a <T>; T→b"},
        {"(1) S -> a\n(2)   | b", "S→a|b"},
        {"S -> a\n  -> b", "S→a|b"},
        {"S -> a T .\nT -> b T .\nT -> .", "S→a <T>; T→b <T>|ε"},
        {"s = 'a'\nt\n'b' ;\nt = 'c' ;", "s→a <t> b; t→c"},
        {"Op -> + | | | -", "Op→+|||-"},
        {"Op -> = | |= | +=\nOp -> && ", "Op→=||=|+=|&&"},
        {"Text -> \" Word \" | ' Word '\nWord -> w | '", "Text→\" <Word> \"|' <Word> '; Word→w|'"},
        {"Test -> `if` Test | `x`", "Test→if <Test>|x"},
        {"Sum -> id | num\nid -> [a-z][a-z0-9]*\nnum = /\\d+/", "Sum→id|num"},
        {"sum : ID ('+' ID)? ;\nID : [a-z]+ ;", "sum→ID <sum_opt>; sum_opt→+ ID|ε"},
        {"Up -> A | B | ... | D", "Up→A|B|C|D"},
        {"N -> 8 | ... | 11\n%symbols words", "N→8|9|10|11"},
        {"S \\to (ab)^2 c^{0}", "S→a b a b"},
        {"comment -> /* text */\ntext -> x", "comment→/* <text> */; text→x"},
        {"E -> (*E) | (E*) | x", "E→( * <E> )|( <E> * )|x"},
    }));
    INFO(text);
    const Reading reading = read(text);
    CHECK(as_read(reading) == expected);
    CHECK(reading.problems.empty());
    CHECK(std::count_if(reading.guesses.begin(), reading.guesses.end(),
                        [](const Guess& guess) { return guess.kind != GuessKind::maybe_one_sign; }) == 0);
}

TEST_CASE("a rule with a slip is never taken for a title") {
    const std::string line = GENERATE("T", "T aS", "T = c", "T > b | c", "Start S T", "<t> b", "S T b");
    INFO(line);
    CHECK(read(line + "\nS -> a T\nS -> b\nU -> S").problems.size() == 1);
}

TEST_CASE("notes below the rules do not hide a rule with a slip") {
    const std::string notes = "Start -> go Tail\n\nHere is how it goes on\n";
    CHECK(read(notes + "Tail stop | go Tail").problems.size() == 1);
    CHECK(read("1. <s> ::= go <t>\n2. <s> ::= stop\n<t> = (<wait> <more>)* (<again> <later>)?").problems.size() == 1);
    CHECK(read(notes + "either stop | or go on").problems.empty());
}

TEST_CASE("a layout with two meanings gets one remark") {
    const auto [text, expected] = GENERATE(table<std::string, std::string>({
        {"S T\na b\nS T T\nT S a\nT b", "S→<T> <T>; T→<S> a|b"},
        {"S -> aT | cS | vide\nT -> bb", "S→a <T>|c <S>|v i d e; T→b b"},
        {"<list> ::= item <rest> | <vide>\n<rest> ::= and <list> | vide", "list→item <rest>|ε; rest→and <list>|vide"},
        {"S -> AaAb | BbBa\nA -> #\nB -> #", "S→<A> a <A> b|<B> b <B> a; A→#; B→#"},
        {"S -> aT;\nT -> b;\n;", "S→a <T>; T→b ;"},
        {"S -> aS | b\n\nHere b stands for a digit.", "S→a <S>|b"},
        {"S -> aT\nThe other rules:\nT -> b", "S→a <T>; T→b"},
        {"S -> aS | `", "S→a <S>|`"},
        {"S -> x | ... | ε", "S→x|. . .|ε"},
        {"S -> aS | b\nS0 -> aS | b", "S→a <S>|b; S0→a <S>|b"},
        {"E -> + T\nT -> x\nT -> ( S )\nS -> T E", "E→+ <T>; T→x|( <S> ); S→<T> <E>"},
        {"sum -> sign sum | id\nsign -> one of + - *", "sum→<sign> <sum>|id; sign→one of + - *"},
        {"S -> a\n\nHere are some more of them\nS → b", "S→a|b"},
        {"list item more list\nlist\nitem id\nmore and", "list→<item> <more> <list>|ε; item→id; more→and"},
        {"Call -> id Args Tail\nArgs -> id Args | ningun\nTail -> Note end | ningun\nNote -> id id | ningun",
         "Call→id <Args> <Tail>; Args→id <Args>|ningun; Tail→<Note> end|ningun; Note→id id|ningun"},
        {"Line -> word Gap word | word GAP\nGap -> blank", "Line→word <Gap> word|word GAP; Gap→blank"},
        {"aa -> if bb\nbb -> cc\ncc -> dd\ndd -> ee\nee -> ff\nff -> gg\ngg -> hh\nhh -> expr",
         "aa→if <bb>; bb→<cc>; cc→<dd>; dd→<ee>; ee→<ff>; ff→<gg>; gg→<hh>; hh→expr"},
        {"S -> a S | T | ' '\nT -> b T | ' '", "S→a <S>|<T>| ; T→b <T>| "},
        {"S -> a S b ^ T\nT -> c T ^ d", "S→a <S> b ^ <T>; T→c <T> ^ d"},
        {"e ::= e - t | '(' t ')' | t '=' t | '[' t ']'\nt ::= 'x'?",
         "e→<e> - <t>|( <t> )|<t> = <t>|[ <t> ]; t→<t_opt>; t_opt→x|ε"},
        {"S -> a │ b S | c", "S→a │ b <S>|c"},
        {"Block\n  begin Steps end\nSteps\n  go ; Steps\n  ||\n  epsilon",
         "Block→begin <Steps> end; Steps→go ; <Steps>||||ε"},
        {"digit = '0' | '1'\nnumber = digit | digit number", "number→<digit>|<digit> <number>; digit→0|1"},
        {"s ::= a t\nt ::= b\n\nHow to read it\nt: ends the word\nfor instance: a b | a", "s→a <t>; t→b"},
        {"s -> a t\n\nEndings\nt -> b", "s→a <t>; t→b"},
        {"s -> a t\nthe second part comes here\nt -> b", "s→a <t>; t→b"},
        {"<call> ::= <GOTO> <place> <STOP>\n<place> ::= <HERE>", "call→GOTO <place> STOP; place→HERE"},
        {"Sent -> Subj Pred\nSubj -> Det Group\nGroup -> Noun | Adj Group\nPred -> Verb Subj",
         "Sent→<Subj> <Pred>; Subj→Det <Group>; Group→Noun|Adj <Group>; Pred→Verb <Subj>"},
        {"S -> Who Does\nWho -> I | you | we | they | Marie\nDoes -> run | walk | sing | dance | sleep",
         "S→<Who> <Does>; Who→I|you|we|they|Marie; Does→run|walk|sing|dance|sleep"},
        {"rest -> // atom rest\nrest -> ε\natom -> id", "rest→ε; atom→id"},
        {"Start -> Noun plural\nNoun plural -> dogs\nNoun -> dog", "Start→<Noun> plural; Noun→dog"},
        {"<s> ::= \"do\" ( <s> ) { <s> } | id = id", "s→do ( <s> ) { <s> }|id = id"},
        {"<s> ::= go < item > | <item>\n<item> ::= b", "s→go < item >|<item>; item→b"},
        {"<s> ::= x <s> | <>", "s→x <s>|< >"},
        {"s ::= [a-b|0-1]", "s→a|b|||0|1"},
        {"<e> ::= a | b\n        c | d\n        f | g", "e→a|b c|d f|g"},
        {"<S> ::= a<G>\n<G> ::= &", "S→a <G>; G→&"},
        {"S -> Det Noun Verb\nDet -> this that the\nNoun -> cat dog hen\nVerb -> runs eats sings",
         "S→<Det> <Noun> <Verb>; Det→this that the; Noun→cat dog hen; Verb→runs eats sings"},
        {"term -> atom rest\nrest -> / atom rest\nrest -> // atom rest\natom -> id",
         "term→<atom> <rest>; rest→/ <atom> <rest>|ε; atom→id"},
        {"id -> l id | l\nl -> j | k | l | m | n", "id→<l> <id>|<l>; l→j|k|<l>|m|n"},
        {"R -> R | R\nR -> R R\nR -> (R)\nR -> a", "R→<R>|<R> <R>|( <R> )|a"},
        {"s -> s 'x' t | '#'\nt -> t 'y' | '#'", "s→<s> x <t>|#; t→<t> y|#"},
        {"s -> x t u v | null\nt -> y t | null\nu -> z u | null\nv -> w | null\nw -> s | null\nw -> null here",
         "s→x <t> <u> <v>|null; t→y <t>|null; u→z <u>|null; v→<w>|null; w→<s>|null|null here"},
        {"item -> number stop\nnumber -> 0number | 1number | done", "item→<number> stop; number→0number|1number|done"},
        {"S T #\na b #\nS -> a T #\nT -> b T #\nT -> b #", "S→a <T> #; T→b <T> #|b #"},
        {"S -> T | U ;\nT -> a | V ;\nU -> b | W ;\nV -> c ;\nW -> d X\nX -> f",
         "S→<T>|<U> ;; T→a|<V> ;; U→b|<W> ;; V→c ;; W→d <X>; X→f"},
        {"s -> 'a' t\n    - then comes the rest of it\nt -> 'b' | 'c'", "s→a <t>; t→b|c"},
        {"<s> ::= <t> <t>\n<t> :== 'a'", "s→<t> <t>; t→= a"},
        {"S -> N P runs\nN P -> he | she\nN -> cat\nP -> in", "S→<N> <P> runs; N→cat; P→in"},
        {"Noun -> Word+ x\nWord+ -> + Word\nWord -> a", "Noun→<Word> + x; Word→a"},
        {"s ::= t u v\nt ::= 'a' .\nu ::= 'b' .\nv ::= w\nw ::= 'c' .", "s→<t> <u> <v>; t→a .; u→b .; v→<w>; w→c ."},
        {"<stmt> ::= skip | while test do stmt", "stmt→skip|while test do stmt"},
        {"s ::= [0-1] - [1-2]", "s→<s_char> - <s_char2>; s_char→0|1; s_char2→1|2"},
        {"S -> A.B\nA -> a.A | a\nB -> b", "S→<A> . <B>; A→a . <A>|a; B→b"},
        {"S -> a T #\nT -> b T #\nT -> #", "S→a <T> #; T→b <T> #|#"},
        {"<char> ::= '<letter>'\n<letter> ::= a | b", "char→<letter>; letter→a|b"},
        {"<comparison> ::= <operand> compared_with <operand> or_else\n<operand>\n<operand> ::= id",
         "comparison→<operand> compared_with <operand> or_else <operand>; operand→id"},
        {"e -> e + t | '+' t\nt -> 'x'", "e→<e> + <t>|+ <t>; t→x"},
        {"stmt -> skip | while\nwhile -> while test stmt", "stmt→skip|<while>; while→<while> test <stmt>"},
        {"Op -> + || - || * || & || /", "Op→+|ε|-|*|&|/"},
        {"Variables: S, T\nTerminals: a, b\nS, aT\nS, b\nT, 0", "S→a <T>|b; T→ε"},
        {"S -> 'a' S | '\\L'", "S→a <S>|\\L"},
        {"S -> a S\nS -> \"", "S→a <S>|\""},
        {"Block -> begin Block end. | id=num | skip", "Block→begin <Block> end.|id=num|skip"},
        {"S -> 'a' S / /* empty */", "S→a <S> /"},
    }));
    INFO(text);
    const Reading reading = read(text);
    CHECK(as_read(reading) == expected);
    CHECK(reading.problems.empty());
    CHECK(reading.guesses.size() == 1);
    CHECK(pin(reading).guesses.empty());
}

TEST_CASE("a column of alternatives does not speak for the wrapped lines of another rule") {
    const std::string column = "<e> ::= a | <t>\n   c | d\n   f | g\n";
    CHECK(read(column + "<t> ::= begin <e>").guesses.at(0).is_likely);
    CHECK_FALSE(read(column + "<t> ::= begin <e>\n   then <e>\n   end").guesses.at(0).is_likely);
}

TEST_CASE("variables in the order of the alphabet are no class") {
    CHECK_FALSE(read("S -> [ABCDEF]\nA -> a\nB -> b\nC -> c\nD -> d\nE -> x\nF -> y").has_expressions());
    CHECK(read("s ::= [abcdefghijklmnopqrstuvwxyz]").grammar.rules().size() == 26);
}

TEST_CASE("a text without a rule is never clean") {
    const Reading reading =
        read(GENERATE("// only this", "/* only\nthis */", "%symbols words", "Some prose, and no more.", "# S -> a"));
    CHECK(reading.problems.size() + reading.guesses.size() == 1);
}

TEST_CASE("a grammar typed in any dialect is read right, or with a remark") {
    std::size_t right = 0;
    constexpr std::uint32_t tries = 4000;
    for (std::uint32_t seed = 0; seed < tries; ++seed) {
        const TypedGrammar typed = typed_in_random_dialect(seed);
        INFO("seed " << seed << "\n" << typed.text);
        const Reading reading = read(typed.text);
        const bool is_right = reading.is_complete() && same_rules(reading.grammar, typed.grammar);
        const bool has_undefined = std::count(reading.definition_of.begin(), reading.definition_of.end(), none) > 0;
        INFO(as_read(reading));
        REQUIRE((is_right || !reading.guesses.empty() || !reading.problems.empty() || has_undefined));
        right += is_right ? 1 : 0;
    }
    // To remark on everything would pass the test above.
    CHECK(right > tries * 7 / 10);
}

TEST_CASE("a file in any dialect can be converted and pinned") {
    for (std::uint32_t seed = 0; seed < 1200; ++seed) {
        const Reading reading = read(typed_in_random_dialect(seed).text);
        if (!reading.is_complete()) {
            continue;
        }
        INFO("seed " << seed << "\n" << reading.source.text());
        const Grammar other = typed_in_random_dialect(seed + 1).grammar;
        REQUIRE(same_rules(read(rewrite(reading, other).source.text()).grammar, other));

        const Reading pinned = read(pin(reading).source.text());
        INFO(pinned.source.text());
        REQUIRE(same_rules(pinned.grammar, reading.grammar));
        REQUIRE(pinned.guesses.empty());
        REQUIRE(pin(pinned).source.text() == pinned.source.text());
    }
}

TEST_CASE("a pinned file keeps its reading when new rules would change the vote") {
    const std::string more = "\nSuite -> alors Suite sinon | tant que Suite";
    const Reading reading = read("S -> aSb | ab");
    CHECK(read(reading.source.text() + more).grammar.terminal_names().contains("ab"));
    CHECK_FALSE(read(pin(reading).source.text() + more).grammar.terminal_names().contains("ab"));
}

TEST_CASE("a conversion keeps what a header or a weight said, as a comment") {
    const auto rewritten = [](std::string_view text, std::string_view grammar) {
        return rewrite(read(text), grammar_of(grammar)).source.text();
    };
    CHECK(rewritten("Title here\nS T\n1. S → aT, T → b\n", "S→aT; T→b|c") == "Title here\n// S T\nS → aT\nT → b | c\n");
    CHECK(rewritten("S -> 'a' S [0.4] | 'b' [0.6]\n", "S→b") == "S -> 'b' // [0.4] [0.6]\n");
    CHECK(rewritten("S = aSb | #\n", "S→ab|ε") == "%epsilon #\nS = ab | #\n");
}

} // namespace cfg::test
