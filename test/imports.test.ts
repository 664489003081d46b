import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

/** The packages that each one may import. Arrows never run back. */
const arrows = {
  contracts: [],
  'cache-loaders': ['contracts'],
  'data-objects': ['contracts', 'cache-loaders'],
  'ui-lit': ['contracts', 'cache-loaders', 'data-objects'],
  server: ['contracts'],
  codegen: [],
};

/** The imports of a package's source, less the text of code that it only writes. */
function importsOf(name) {
  const source = join(root, 'packages', name, 'src');
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));
  return files.flatMap((file) => {
    const code = readFileSync(join(source, file), 'utf8').replace(/\/\*.*?\*\/|\/\/.*?$|`(?:\\.|[^`\\])*`/gms, '');
    const found = code.matchAll(/^(?:import|export|\})[^'\n=]*?(?:from )?'(.+?)';$|\bimport\('(.+?)'\)/gm);
    return [...found].map((match) => ({ file: file.replaceAll('\\', '/'), specifier: match[1] ?? match[2] }));
  });
}
const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0];

test('every package has its place among the arrows', () => {
  expect(readdirSync(join(root, 'packages')).sort()).toEqual(Object.keys(arrows).sort());
});

describe.each(Object.entries(arrows))('%s', (name, allowed) => {
  const imports = importsOf(name);
  const bare = imports.filter(({ specifier }) => !specifier.startsWith('.'));
  const { dependencies = {}, peerDependencies = {}, peerDependenciesMeta = {} } = manifestOf(`packages/${name}`);

  test('imports other packages only along the arrows, and by their public paths', () => {
    const siblings = bare.filter(({ specifier }) => specifier.startsWith('@mortise/'));
    expect(siblings.filter(({ specifier }) => !allowed.includes(specifier.split('/')[1]))).toEqual([]);
    const leaves = ({ file, specifier }) => relative('.', join(dirname(file), specifier)).startsWith('..');
    expect(imports.filter((entry) => entry.specifier.startsWith('.') && leaves(entry))).toEqual([]);
  });

  test('declares what it imports and imports what it declares; only the generator needs Node', () => {
    const used = new Set(bare.map(({ specifier }) => packageOf(specifier)));
    const isDeclared = (target) =>
      target in dependencies || target in peerDependencies || (name === 'codegen' && target.startsWith('node:'));
    expect([...used].filter((target) => !isDeclared(target))).toEqual([]);
    expect(Object.keys(dependencies).filter((target) => !used.has(target))).toEqual([]);
  });

  test('has its dependencies repeated at the root, where an install from a git URL finds them', () => {
    const needed = Object.entries({ ...dependencies, ...peerDependencies }).filter(
      ([target]) => !target.startsWith('@mortise/') && !peerDependenciesMeta[target]?.optional,
    );
    expect(manifestOf('.').dependencies).toMatchObject(Object.fromEntries(needed));
  });
});

test('data objects know no dialect', () => {
  const source = join(root, 'packages/data-objects/src');
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));
  const namesOne = /^import \{[^}]*\b(xomega|beef|plain)\w*\b[^}]*\} from '@mortise/m;
  expect(files.filter((file) => namesOne.test(readFileSync(join(source, file), 'utf8')))).toEqual([]);
});

test("the server's optional peers are needed only by their own import paths", () => {
  const strays = importsOf('server').filter(({ file, specifier }) =>
    ['kysely', 'msw'].some((peer) => specifier.split('/').includes(peer) && !file.startsWith(`${peer}/`)),
  );
  expect(strays).toEqual([]);
});
