// Verdicts on grammars with known answers, beside Bison's. With --alone, Bison is skipped.
import { join, resolve } from 'node:path';
import { json, output, program } from '../e2e/program.mjs';
import { corpus, labels, machine, median, printTable, quantile, scratchFile, timed } from './measure.mjs';

const seconds = 10;

function ourVerdict(file) {
  const { stdout, ms } = timed([program, 'ambiguity', '--json', '--time-limit', String(seconds), file]);
  return { ...JSON.parse(stdout), ms };
}

/** No conflict is a proof, and a unifying counterexample is a witness. */
function bisonVerdict(file) {
  const grammar = scratchFile('grammar.y', output(['export', 'bison', file]));
  const command = ['stdbuf', '-e0', 'bison', '-fsyntax-only', '-Wcounterexamples', '-Dlr.type=ielr', grammar];
  const { status, stderr, ms } = timed(command, { timeout: seconds * 1000 });
  if (/^ *Example:/m.test(stderr)) return { verdict: 'ambiguous', ms };
  return { verdict: status === 0 && !/conflict/.test(stderr) ? 'unambiguous' : 'unknown', ms };
}

/** An `open` grammar has no ambiguous word up to `length`. For the others, that is the length within some variable. */
function contradicts({ label, length }, { verdict, word }) {
  return label === 'open' ? word?.length <= Number(length) : verdict !== 'unknown' && verdict !== label;
}

function summary(tool, results) {
  const decided = results.filter(({ verdict }) => verdict !== 'unknown');
  const times = decided.map(({ ms }) => ms);
  const wrong = results.filter((result) => contradicts(result.row, result));
  process.exitCode ||= tool === 'cfgls' && wrong.length > 0 ? 1 : 0;
  const names = (some) => some.map(({ row }) => row.grammar).join(' ');
  console.error(`${tool}: unknown: ${names(results.filter((result) => !decided.includes(result)))}; over 100 ms: ${names(decided.filter(({ ms }) => ms > 100))}; wrong: ${names(wrong)}`);
  return [tool, `${decided.length} of ${results.length}`, wrong.length, times.filter((ms) => ms <= 100).length, `${median(times).toFixed(0)} ms`, `${quantile(times, 0.9).toFixed(0)} ms`];
}

const tools = process.argv.includes('--alone') ? { cfgls: ourVerdict } : { cfgls: ourVerdict, Bison: bisonVerdict };
console.log(`${machine}, ${seconds} s for each grammar\n`);
printTable(
  ['Tool', 'Decided', 'Wrong', 'Within 100 ms', 'Median', 'Ninth decile'],
  Object.entries(tools).map(([tool, decide]) => summary(tool, labels('ambiguity').map((row) => ({ row, ...decide(resolve(corpus, 'ambiguity', `${row.grammar}.cfg`)) })))),
);

const rows = labels('classes');
const matching = rows.filter(({ grammar, ...classes }) => {
  const found = json(['analyze', resolve(corpus, 'classes', `${grammar}.cfg`)]).classes;
  return Object.entries(classes).every(([name, holds]) => String(found[name]) === holds);
});
process.exitCode ||= matching.length === rows.length ? 0 : 1;
console.log(`LL(1) and LR classes: ${matching.length} of ${rows.length} grammars match their labels.`);
const { verdict, ms } = ourVerdict(resolve(join(corpus, 'large/postgresql.cfg')));
console.log(`postgresql.cfg: ${verdict} in ${ms.toFixed(0)} ms.`);
