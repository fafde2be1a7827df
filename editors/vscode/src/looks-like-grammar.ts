// `.cfg` is also the suffix of INI files, so only the content can tell a grammar.

const linesLookedAt = 200;
const longestLine = 500;

const comment = /^(#|\/\/|;|% )/;
const section = /^\[[^\]]+\]\s*([#;].*)?$/;
const directive = /^%(start|symbols|terminals|epsilon|accept|reject|subset|equivalent|expect|allow|variables|arrow|bar|terminator|ebnf)\b/;
const header = /^(\S{1,3}\s*=\s*[{(].*[})]|[RP]\s*:)$/;
const continuation = /^&?\s*([|∣]|\\mid\b)/;
const arrowRule = /^[^=:"]{1,80}?(-+>|[–—−]>|[→⟶⭢➔➝]|::=|\\(to|rightarrow|longrightarrow)\b)/;
/** A rule with `:`, `=` or the like, which a setting could be too. */
const doubtfulRule = /^(<[^>]+>|\p{L}[\p{L}\p{N}_']*)\s*(?::=|=>|[:=>⇒-])(.*)$/u;

/** Settings neither name one another among alternatives nor are set to ε. */
function actLikeRules(lines: string[]): boolean {
  const rules = lines.map((line) => doubtfulRule.exec(line)).filter((match) => match !== null);
  const heads = new Set(rules.map((rule) => rule[1] ?? ''));
  const bodies = lines.map((line) => doubtfulRule.exec(line)?.[2] ?? line).join('\n');
  const words = new Set(bodies.match(/<[^>]+>|[\p{L}\p{N}_']+/gu));
  const usesAHead = [...heads].some((head) => (/^\p{Lu}$/u.test(head) ? bodies.includes(head) : words.has(head)));
  const hasEbnf = /[{[] *["'].*["'].*[}\]] *[.;]$/m.test(bodies);
  const listsBelow = rules.some((rule) => rule[2] === '') && lines.length > 2 * rules.length;
  const hasAlternatives = bodies.includes('|') || listsBelow || heads.size < rules.length || hasEbnf;
  return rules.length > 0 && ((usesAHead && hasAlternatives) || /[εϵ]|%empty/.test(bodies));
}

export function looksLikeGrammar(text: string): boolean {
  const lines = text
    .replace(/\r?\n[ \t]*:/g, ' :')
    .split(/\r\n?|\n/)
    .map((line) => line.trim().slice(0, longestLine))
    .filter((line) => line !== '' && !comment.test(line))
    .slice(0, linesLookedAt);
  if (lines.some((line) => section.test(line))) {
    return false;
  }
  const sure = lines.filter((line) => arrowRule.test(line) || directive.test(line)).length;
  const neutral = lines.filter((line) => header.test(line) || continuation.test(line)).length;
  // A title or a half-typed line may stand among the rules.
  return (sure > 0 && 3 * (sure + neutral) >= lines.length) || actLikeRules(lines);
}
