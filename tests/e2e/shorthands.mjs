// What the tests of the commands on a language have in common.
import assert from 'node:assert/strict';
import { data, json, run } from './program.mjs';

export const exercise = (name) => data(`exercises/${name}.cfg`);
export const on = (input) => ({ input });
export const spelled = (form) => form.map((symbol) => symbol.variable ?? symbol.terminal ?? symbol).join('');
export const wordsOf = (input, length) =>
  json(['words', '-', '--max-length', String(length)], { input }).words.map((word) => word.join(''));

export function assertRefused(args, pattern, options) {
  const { status, stderr } = run(args, options);
  assert.match(stderr, pattern);
  assert.equal(status, 2);
}
