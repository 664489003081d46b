// What the programs in size/ bundle, minified and gzipped. It fails if one has outgrown its budget.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, build, type Rolldown } from 'vite';

/** In kB, all that a page loads before it shows a form, with the libraries and the generated code. */
const pageBudgets = { 'plain-form': 130, 'example-mt-form': 168, example: 235 };
/** In kB, for our own code alone. Each is a little above what was measured, so that growth is a decision. */
const budgets = { client: 16, form: 46, 'mt-field': 29, 'mt-form': 58, 'mt-app': 144 };
const libraries = /^(rxjs|zod|axios|lit|@internationalized)(\/|$)/;

const root = join(import.meta.dirname, '..');
/** The pages use an SDK of the demo's model. It lies in the project to find the packages, but not beside the peers, which have a zod of their own. */
const sdk = mkdtempSync(join(root, '.sdk-'));
process.on('exit', () => rmSync(sdk, { recursive: true }));
const [command, model] = ['packages/codegen/bin/cli.js', 'apps/demo/model/sales'].map((path) => join(root, path));
execFileSync(process.execPath, [command, 'generate', model, '--out', sdk], { cwd: sdk });

const kilobytes = (bytes: number): number => Number((bytes / 1000).toFixed(1));
const sizeOf = (chunks: readonly Rolldown.OutputChunk[]): number =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);

/**
 * The chunks that a program loads at its start, and those that it loads on demand. A page is built as an application
 * would build it. Anything else is built as a library, which keeps its exports.
 */
async function bundle(name: string, external?: RegExp): Promise<Record<'first' | 'later', Rolldown.OutputChunk[]>> {
  const entry = join(import.meta.dirname, 'size', `${name}.js`);
  const target: BuildOptions =
    name in pageBudgets
      ? { rolldownOptions: { input: entry } }
      : { lib: { entry, formats: ['es'] }, rolldownOptions: { external, output: { minify: true } } };
  const built = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '#sdk': join(sdk, 'index.ts') } },
    build: { write: false, ...target },
  });
  const [{ output }] = [built].flat() as [Rolldown.RolldownOutput];
  const chunks = output.filter((file) => file.type === 'chunk');
  const first = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of first) for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
  return { first: [...first], later: chunks.filter((chunk) => !first.has(chunk)) };
}

/** Gzip has no size for a part, so each folder gets the share that it has of the code before minifying. */
function sharesOf(chunks: readonly Rolldown.OutputChunk[]): Record<string, number> {
  const lengths = new Map<string, number>();
  for (const [path, { renderedLength }] of chunks.flatMap(({ modules }) => Object.entries(modules))) {
    const [, name, folder] = /packages\/([^/]+)\/dist\/([^/]+)/.exec(path) ?? [];
    const part = name === 'data-objects' ? `${name}/${folder}` : name;
    if (part && renderedLength > 0) lengths.set(part, (lengths.get(part) ?? 0) + renderedLength);
  }
  const total = [...lengths.values()].reduce((sum, length) => sum + length, 0);
  return Object.fromEntries([...lengths].map(([part, length]) => [part, kilobytes((sizeOf(chunks) * length) / total)]));
}

function check(name: string, size: number, budget: number): void {
  if (size <= budget) return;
  console.error(
    `"${name}" is ${size} kB, over its budget of ${budget}. Make it smaller, or raise the budget in bench/size.ts.`,
  );
  process.exitCode = 1;
}

const rows: Record<string, object> = {};
for (const [name, budget] of Object.entries(budgets)) {
  const { first, later } = await bundle(name, libraries);
  const own = kilobytes(sizeOf(first));
  const whole = kilobytes(sizeOf((await bundle(name)).first));
  rows[name] = { 'own kB': own, budget, 'on demand': kilobytes(sizeOf(later)), 'with libraries': whole };
  if (name === 'form') console.table(sharesOf(first));
  check(name, own, budget);
}
console.table(rows);

const pages: Record<string, object> = {};
for (const [name, budget] of Object.entries(pageBudgets)) {
  const { first, later } = await bundle(name);
  const size = kilobytes(sizeOf(first));
  pages[name] = { 'first load, kB': size, budget, 'on demand': kilobytes(sizeOf(later)) };
  check(name, size, budget);
}
console.table(pages);
