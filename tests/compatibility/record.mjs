// CFGLS=PROGRAM node tests/compatibility/record.mjs: keeps what a released program answers. Never run it on a later one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answerTo, commands, editorAnswers, folder, readings } from './cases.mjs';

function keep(name, entries) {
  const lines = entries.map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  writeFileSync(join(folder, name), `{\n${lines.join(',\n')}\n}\n`);
}

keep('readings.json', readings.map((command) => [command, answerTo(command)]));
keep('commands.json', commands.map((command) => [command, answerTo(command)]));
keep('editor.json', Object.entries(await editorAnswers()));
