// What the benchmarks share. They take the corpus folder as their argument, and print Markdown.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { environment } from '../e2e/program.mjs';

export const corpus = process.argv[2];
if (!corpus) {
  console.error(`Usage: node ${process.argv[1]} CORPUS`);
  process.exit(2);
}

export const scratch = mkdtempSync(join(tmpdir(), 'cfgls-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export function scratchFile(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

export const machine = `${cpus().length} cores of ${cpus()[0].model}`;
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
export const median = (values) => quantile(values, 0.5);

/** The whole process, with its output. Past `timeout` milliseconds it is killed. */
export function timed([command, ...args], { timeout, env } = {}) {
  const started = performance.now();
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 30, timeout, cwd: scratch, env: { ...environment, ...env } });
  if (result.error && result.error.code !== 'ETIMEDOUT' && !(timeout && result.error.code === 'ENOBUFS')) throw result.error;
  return { ...result, ms: performance.now() - started };
}

/** By hyperfine, since starting a process from Node adds several milliseconds. */
export function medianTime(command, runs = 11) {
  const quoted = command.map((word) => `'${word}'`).join(' ');
  timed(['hyperfine', '--shell=none', '--ignore-failure', '--output=pipe', `--runs=${runs}`, '--export-json=times.json', quoted]);
  return 1000 * JSON.parse(readFileSync(join(scratch, 'times.json'), 'utf8')).results[0].median;
}

/** Needs GNU time. */
export const peakMegabytes = (command) => Number(timed(['/usr/bin/time', '-f', '%M', ...command]).stderr.trim().split('\n').at(-1)) / 1024;

export function labels(folder) {
  const [names, ...rows] = readFileSync(join(corpus, folder, 'labels.tsv'), 'utf8').trimEnd().split('\n').map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])));
}

export function printTable(header, rows) {
  console.log([header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n') + '\n');
}
