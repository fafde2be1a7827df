// The course's grammars and the ways of typing one, through the built program.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canonical, data, expected, json, run } from './program.mjs';

const asSet = (items) => items.map((item) => JSON.stringify(item)).sort();
const asSets = (table) => Object.fromEntries(Object.entries(table).map(([name, items]) => [name, asSet(items)]));
const asCells = (conflicts) => asSet(conflicts.map(({ variable, terminal }) => [variable, terminal]));
const diagnosticsOf = (file) => JSON.parse(run(['check', '--json', '--time-limit', '60', file]).stdout)[0].diagnostics;
const leaves = (tree) => ('terminal' in tree ? [tree.terminal] : tree.children.flatMap(leaves));

for (const [name, answers] of Object.entries(expected('exercises').grammars)) {
  test(`the answers for ${name}`, () => {
    const file = data(`exercises/${name}.cfg`);
    const analysis = json(['analyze', file]);
    assert.deepEqual(canonical(analysis.grammar), canonical(answers.grammar));
    for (const set of ['nullable', 'non_productive', 'unreachable', 'useful']) assert.deepEqual(asSet(analysis[set]), asSet(answers[set]), set);
    for (const sets of ['first', 'follow']) assert.deepEqual(asSets(analysis[sets]), asSets(answers[sets]), sets);
    assert.deepEqual(asCells(analysis.ll1_conflicts), asCells(answers.ll1_conflicts));
    assert.equal(analysis.classes.ll1, answers.ll1_conflicts.length === 0);
    assert.equal(analysis.classes.lr1, answers.lr1);

    const verdict = json(['ambiguity', '--time-limit', '60', file]);
    const diagnostics = diagnosticsOf(file);
    const words = diagnostics.filter(({ code }) => code === 'ambiguous').map((diagnostic) => diagnostic.data.word);
    if (answers.shortest_ambiguous_word) {
      assert.equal(verdict.word.length, answers.shortest_ambiguous_word.length);
      assert.equal(Math.min(...words.map((word) => word.length)), verdict.word.length);
      assert(verdict.shortest);
      assert.deepEqual(verdict.trees.map(leaves), [verdict.word, verdict.word]);
      assert.notDeepEqual(verdict.trees[0], verdict.trees[1]);
    } else {
      assert.equal(verdict.verdict, 'unambiguous');
      assert.deepEqual(words, []);
    }
    assert.deepEqual(diagnostics.filter(({ code }) => code === 'notation' || code === 'syntax'), []);
  });
}

for (const [name, { chomsky_type }] of Object.entries(expected('exercises').not_context_free)) {
  test(`${name} is not context-free`, () => {
    const file = data(`exercises/${name}.cfg`);
    assert.equal(json(['analyze', file]).chomsky_type, chomsky_type);
    assert.deepEqual([...new Set(diagnosticsOf(file).map(({ code }) => code))], ['not-context-free']);
    assert.equal(run(['transform', 'reduce', file]).status, 2);
  });
}

for (const [name, { grammar, diagnostic }] of Object.entries(expected('notation'))) {
  test(`the reading of ${name}`, () => {
    const file = data(`notation/${name}.cfg`);
    if (grammar) assert.deepEqual(canonical(JSON.parse(run(['analyze', '--json', file]).stdout).grammar), canonical(grammar));
    const codes = diagnosticsOf(file).map(({ code }) => code);
    if (diagnostic) assert(codes.includes(diagnostic), codes.join());
    assert.deepEqual(codes.filter((code) => code !== diagnostic && ['syntax', 'undefined-variable'].includes(code)), []);
  });
}
