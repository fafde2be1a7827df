// node tests/compatibility/record-headers.mjs INCLUDE_FOLDER: writes a use of all that a released library declares, from
// Clang's syntax tree. Never run it on a later one.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';

const include = resolve(process.argv[2]);
const nameOf = (path) => relative(join(include, 'grammar_core'), path).replace(/\.hpp$/, '');
const clang = (headers, ...flags) =>
  execFileSync('clang++-19', ['-std=c++20', '-I', include, ...flags, '-x', 'c++', '-'], {
    input: headers.map((name) => `#include <grammar_core/${name}.hpp>\n`).join(''),
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });

const children = (node, kind) => (node.inner ?? []).filter((child) => child.kind === kind);
const declared = (types) => types.map((type, index) => `As<${type}> a${index}`);
const passed = (types) => types.map((_, index) => `PASS(a${index})`);
const use = (result, parameters, body) => `USE(${result})(${parameters.join(', ')}) { ${body} }`;

/** With all its arguments, and without those that have a default. */
function calls(node, result, callee, self = []) {
  const parameters = children(node, 'ParmVarDecl');
  const lengths = new Set([parameters.length, parameters.filter(({ init }) => init === undefined).length]);
  return [...lengths].map((length) => {
    const types = parameters.slice(0, length).map(({ type }) => type.qualType);
    return use(result, [...self, ...declared(types)], `return ${callee}(${passed(types).join(', ')});`);
  });
}

function resultOf(node) {
  const { qualType } = node.type;
  const [, trailing] = /^auto \(.*-> (.*)$/.exec(qualType) ?? [];
  let depth = 0;
  const end = [...qualType].findIndex((sign) => (depth += sign === '<' ? 1 : sign === '>' ? -1 : 0) === 0 && sign === '(');
  // Clang names a deduced iterator without its container.
  return trailing ?? qualType.slice(0, end).trim().replace(/^const_iterator$/, 'auto');
}

function publicMembers(record) {
  let isPublic = record.tagUsed !== 'class';
  return (record.inner ?? []).filter((member) => {
    if (member.kind === 'AccessSpecDecl') isPublic = member.access === 'public';
    return isPublic && !member.isImplicit && !member.explicitlyDeleted;
  });
}

/** Inside a derived class, the names of its members' types are in scope. */
function usesOfClass(record, name) {
  const members = publicMembers(record);
  const fields = members.filter(({ kind }) => kind === 'FieldDecl');
  const uses = members.flatMap((member) => {
    if (member.kind === 'FieldDecl') {
      return [use(`As<${member.type.qualType}>&`, [`${name}& self`], `return self.${member.name};`)];
    }
    if (member.kind === 'CXXConstructorDecl') return record.definitionData.isAbstract ? [] : calls(member, name, name);
    if (member.kind !== 'CXXMethodDecl') return [];
    const [, isConst, reference] = /\)( const)?( &&?)?[^)]*$/.exec(member.type.qualType);
    const self = `${name}${isConst ?? ''}${reference?.trim() ?? '&'} self`;
    return calls(member, resultOf(member), `PASS(self).${member.name}`, [self]);
  });
  if (record.definitionData.isAggregate && record.bases === undefined) {
    const types = fields.map(({ type }) => type.qualType);
    uses.push(use(name, declared(types), `return {${passed(types).join(', ')}};`));
  }
  const nested = members.flatMap((member) => usesOf(member, `${name}::`));
  return [`IN(${name}) {`, ...[...uses, ...nested].map((line) => `  ${line}`), '};'];
}

function usesOf(node, scope = '') {
  const name = scope + node.name;
  switch (node.kind) {
    case 'FunctionDecl':
      return calls(node, resultOf(node), name);
    case 'CXXRecordDecl':
      return node.completeDefinition ? usesOfClass(node, name) : [];
    case 'EnumDecl':
      return [use('void', [], children(node, 'EnumConstantDecl').map((value) => `(void)${name}::${value.name};`).join(' '))];
    case 'VarDecl':
      return [use('const void*', [], `return &${name};`)];
    case 'TypeAliasDecl':
      return [use('void', [`${name}*`], '')];
    case 'NamespaceDecl':
      return [`namespace ${node.name} {`, ...(node.inner ?? []).flatMap((child) => usesOf(child)), '}'];
    default:
      // The library's own tests instantiate the templates.
      if (!/TemplateDecl$|^ConceptDecl$/.test(node.kind) || node.isImplicit) return [];
      return [scope === '' ? `namespace user { using cfg::${name}; }` : `using ${name};`];
  }
}

const headers = readdirSync(join(include, 'grammar_core'), { recursive: true })
  .filter((path) => path.endsWith('.hpp') && !path.startsWith('internal/'))
  .map((path) => path.replace(/\.hpp$/, ''))
  .sort();

const uses = {};
const dump = clang(headers, '-fsyntax-only', '-Xclang', '-ast-dump=json', '-Xclang', '-ast-dump-filter=cfg');
for (const block of dump.split(/^(?=\{$)/m).map((text) => JSON.parse(text))) {
  if (block.kind === 'NamespaceDecl' && block.name === 'cfg') {
    const outOfClass = (node) => node.parentDeclContextId !== undefined;
    (uses[nameOf(block.loc.file)] ??= []).push(...(block.inner ?? []).filter((node) => !outOfClass(node)).flatMap((node) => usesOf(node)));
  }
}

const sees = (header) => clang([header], '-MM').match(/\S+\.hpp/g).map(nameOf).filter((file) => file in uses);
const lines = [
  '// Written by record-headers.mjs. A header gives the parts that its row names, and each part uses what a file declared.',
  ...headers.map((header) => `// header ${header}: ${sees(header).sort().join(' ')}`),
  ...Object.keys(uses).sort().flatMap((file) => [`// part ${file}`, ...uses[file]]),
];
writeFileSync(join(import.meta.dirname, 'headers.txt'), `${lines.join('\n')}\n`);
