import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';

const folder = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(folder, path), 'utf8');
const matches = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, found]) => found))].sort();

const elements = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
  .filter((path) => /(^|[\\/])mt-[a-z-]+\.ts$/.test(path))
  .map((path) => ({ tag: basename(path, '.ts'), source: read(`src/${path}`) }));
const publicTags = elements
  .filter(({ source }) => !/@internal[^@]*@customElement/.test(source))
  .map(({ tag }) => tag)
  .sort();

/** Bundles a module against the built package, and gives the tags that the bundle defines and those that it renders. */
async function bundle(source) {
  const entry = join(folder, 'entry.js');
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      { name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) },
    ],
    build: {
      write: false,
      minify: true,
      rolldownOptions: { input: entry, external: /^(lit|rxjs|@mortise\/(?!ui-lit))/ },
    },
  });
  const first = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of first) for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk);
  const codeOf = (chunks) => [...chunks].map((chunk) => chunk.code).join('\n');
  const definedIn = (chunks) => matches(codeOf(chunks), /\(\[\w+\([`'"](mt-[a-z-]+)[`'"]\)\]/g);
  return { defined: definedIn(output), atOnce: definedIn(first), used: matches(codeOf(output), /<(mt-[a-z-]+)/g) };
}

test.each(elements)('$tag has the name of its file, and a type for its tag', ({ tag, source }) => {
  expect(matches(source, /@customElement\('(.+)'\)/g)).toEqual([tag]);
  expect(source).toMatch(new RegExp(`interface HTMLElementTagNameMap {\\s+'${tag}': Mt`));
});

test.each(publicTags)('%s can be imported by itself, and brings the elements that it renders', async (tag) => {
  const { defined, used } = await bundle(`import '@mortise/ui-lit/${tag}';`);
  expect(defined).toEqual(expect.arrayContaining([tag, ...used]));
});

test('a field brings no form with it', async () => {
  expect((await bundle(`import '@mortise/ui-lit/mt-field';`)).defined).not.toContain('mt-form');
});

test('a form fetches the grid and the controls that are elements only on demand', async () => {
  const { atOnce } = await bundle(`import '@mortise/ui-lit/mt-form';`);
  const rare = elements.filter(({ tag }) => !publicTags.includes(tag)).map(({ tag }) => tag);
  expect(atOnce.filter((tag) => [...rare, 'mt-grid', 'mt-pager', 'mt-conflicts'].includes(tag))).toEqual([]);
});

test('any import from the package root registers every element, and one from /binding none', async () => {
  const use = (path) => bundle(`import { bind } from '${path}'; console.log(bind);`);
  expect((await use('@mortise/ui-lit')).atOnce).toEqual(elements.map(({ tag }) => tag).sort());
  expect((await use('@mortise/ui-lit/binding')).defined).toEqual([]);
});

test('the manifest describes every public element and its properties, at a path that is shipped', () => {
  const analyzer = join(folder, '../../node_modules/@custom-elements-manifest/analyzer/cem.js');
  execFileSync(process.execPath, [analyzer, 'analyze'], { cwd: folder });
  const { modules } = JSON.parse(read(JSON.parse(read('package.json')).customElements));
  const declared = modules.flatMap(({ declarations }) => declarations);
  expect(declared.map(({ tagName }) => tagName).sort()).toEqual(publicTags);
  for (const { path } of modules) expect(read(path)).toContain('customElement(');
  const undescribed = declared.flatMap((element) =>
    [element, ...(element.members ?? [])]
      .filter(({ description }) => !description)
      .map(({ name }) => `${element.tagName} ${name}`),
  );
  expect(undescribed).toEqual([]);
});
