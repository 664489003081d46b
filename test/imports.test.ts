import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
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
  react: ['contracts', 'cache-loaders', 'data-objects'],
  preview: ['contracts', 'cache-loaders', 'data-objects', 'ui-lit', 'server'],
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

/**
 * The groups of folders that import each other in a circle. Folders are compared with their siblings at every depth,
 * and a file that lies beside folders counts as one of them.
 */
function knotsOf(imports) {
  const targets = new Map();
  for (const { file, specifier } of imports.filter(({ specifier }) => specifier.startsWith('.'))) {
    const [from, to] = [file, posix.join(posix.dirname(file), specifier)].map((path) => path.split('/'));
    const depth = from.findIndex((step, index) => step !== to[index]);
    const nameOf = (steps) => steps.slice(0, depth + 1).join('/') + (depth < steps.length - 1 ? '/' : '');
    const [source, target] = [from, to].map((steps) => nameOf(steps).replace(/\.[jt]sx?$/, ''));
    targets.set(source, (targets.get(source) ?? new Set()).add(target));
  }
  const reachedFrom = (start) => {
    const reached = new Set(targets.get(start));
    for (const name of reached) for (const next of targets.get(name) ?? []) reached.add(next);
    return reached;
  };
  const knots = [...targets.keys()]
    .filter((name) => name.endsWith('/'))
    .map((name) => [...reachedFrom(name)].filter((other) => reachedFrom(other).has(name)).sort());
  return [...new Set(knots.map((knot) => knot.join(' ')))].filter(Boolean);
}

test('a circle of folders is found at any depth, and through a file beside them', () => {
  const knots = (...pairs) => knotsOf(pairs.map(([file, specifier]) => ({ file, specifier })));
  expect(knots(['a/x.ts', '../b/y.js'], ['b/y.ts', './z.js'], ['b/z.ts', './y.js'])).toEqual([]);
  expect(knots(['a/x.ts', '../b/y.js'], ['b/z.ts', '../c/y.js'], ['c/z.ts', '../a/w.js'])).toEqual(['a/ b/ c/']);
  expect(knots(['a/b/x.ts', '../top.js'], ['a/top.ts', './b/y.js'])).toEqual(['a/b/ a/top']);
});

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

  test('has folders that import each other in one direction only, types included', () => {
    expect(knotsOf(imports)).toEqual([]);
  });

  test('declares what it imports and imports what it declares; only the commands need Node', () => {
    const used = new Set(bare.map(({ specifier }) => packageOf(specifier)));
    const isDeclared = (target) =>
      target in dependencies ||
      target in peerDependencies ||
      (['codegen', 'preview'].includes(name) && target.startsWith('node:'));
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

test('every internal member of a data object is keyed by a symbol, so that no subclass can replace it', () => {
  const source = join(root, 'packages/data-objects/src');
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));
  const named = files.flatMap((file) => {
    const classes = readFileSync(join(source, file), 'utf8').match(/^(export )?(abstract )?class .*?^\}/gms) ?? [];
    const members = classes.flatMap((code) => [...code.matchAll(/@internal.*?\*\/\n {2}(?:[a-z]+ )*([^\s(:<]+)/gs)]);
    return members.flatMap(([, name]) => (name === 'constructor' || name.startsWith('[') ? [] : `${file}: ${name}`));
  });
  expect(named).toEqual([]);
});

test("one file reads zod's internals", () => {
  const source = (name) => join(root, 'packages', name, 'src');
  const readers = Object.keys(arrows).flatMap((name) =>
    readdirSync(source(name), { recursive: true })
      .filter(
        (file) => /(?<!\.test)\.ts$/.test(file) && readFileSync(join(source(name), file), 'utf8').includes('._zod'),
      )
      .map((file) => `${name}/${file.replaceAll('\\', '/')}`),
  );
  expect(readers).toEqual(['contracts/schemas/structure.ts']);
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
