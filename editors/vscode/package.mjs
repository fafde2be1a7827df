// Builds build/cfgls.vsix from this folder and from the servers that have been built.
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import * as path from 'node:path';

const here = import.meta.dirname;
const root = path.resolve(here, '../..');
const stage = path.join(root, 'build/vscode');
const program = process.platform === 'win32' ? 'cfgls.exe' : 'cfgls';

function copy(from, names, to = '.') {
  for (const name of names) {
    cpSync(path.resolve(root, from, name), path.join(stage, to, name), { recursive: true });
  }
}

function copyServers() {
  const native = path.resolve(root, process.env.CFGLS ?? `build/${program}`);
  const hasWasm = existsSync(path.join(root, 'build/wasm/cfgls.js'));
  if (existsSync(native)) {
    cpSync(native, path.join(stage, 'bin', `${process.platform}-${process.arch}`, program), { dereference: true });
  } else if (!hasWasm || process.env.CFGLS) {
    console.error(`There is no server at ${native}. Run scripts/build first.`);
    process.exit(1);
  }
  if (hasWasm) {
    copy('build/wasm', ['cfgls.js', 'server.js', 'server.worker.js', 'server.wasm'], 'bin/wasm');
  } else {
    console.warn('Without scripts/build-wasm, this package runs on this platform only.');
  }
}

function copyAssets() {
  const manifest = readFileSync(path.join(here, 'package.json'), 'utf8');
  copy(here, ['package.json', 'package.nls.json', 'package.nls.fr.json', 'language-configuration.json']);
  copy(here, ['syntaxes', 'snippets', 'media/icon.png']);
  copy('.', ['LICENSE', 'NOTICES.md']);
  copy('editors/latex', ['cfg.sty']);
  copy('docs', manifest.match(/images\/\w+\.png/g));
  // VS Code shows a README's images only from https addresses, and cannot follow links into the repository.
  const readme = readFileSync(path.join(here, 'README.md'), 'utf8');
  const withoutImages = readme.replace(/^!\[.*\n\n/gm, '').replace(/\[([^\]]+)\]\(\.\.[^)]+\)/g, '$1');
  writeFileSync(path.join(stage, 'README.md'), withoutImages);
  writeFileSync(path.join(stage, '.vscodeignore'), '');
}

/** Returns the folders of the npm packages that went into the bundle. */
async function bundle(entries, outdir, options) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: entries.map((entry) => path.join(here, entry)),
    outdir: path.join(stage, outdir),
    bundle: true,
    minify: true,
    metafile: true,
    ...options,
  });
  return Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
}

function writeLicenses(packages) {
  const texts = [...new Set(packages)].sort().map((folder) => {
    const read = (name) => readFileSync(path.join(root, folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const file = readdirSync(path.join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `== ${name} ${version} (${license})\n\n${file ? read(file) : 'See NOTICES.md.\n'}`;
  });
  writeFileSync(path.join(stage, 'npm-licenses.txt'), texts.join('\n'));
}

rmSync(stage, { recursive: true, force: true });
mkdirSync(stage, { recursive: true });
copyServers();
copyAssets();
writeLicenses([
  ...(await bundle(['src/extension.ts'], 'dist', { platform: 'node', target: 'node18', external: ['vscode'] })),
  ...(await bundle(['page/main.ts', 'page/panel.css'], 'dist/page', { target: 'chrome114' })),
]);
await createVSIX({
  cwd: stage,
  packagePath: path.join(root, 'build/cfgls.vsix'),
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
