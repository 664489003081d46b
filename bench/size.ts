// What the programs in size/ bundle, minified and gzipped. It fails if our own code in one has outgrown its budget.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

/** In kB. Each is a little above what was measured, so that growth is a decision. The form's aim is 13. */
const budgets = { client: 10, form: 20.5, 'mt-field': 23, 'mt-form': 47, 'mt-app': 78 };
const libraries = /^(rxjs|zod|axios|lit|@internationalized)(\/|$)/;

const kilobytes = (bytes: number): number => Number((bytes / 1000).toFixed(1));
const sizeOf = (chunks: readonly Rolldown.OutputChunk[]): number =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);

/** The chunks that a program loads at its start, and those that it loads on demand. */
async function bundle(name: string, external?: RegExp): Promise<Record<'first' | 'later', Rolldown.OutputChunk[]>> {
  const entry = join(import.meta.dirname, 'size', `${name}.js`);
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['es'] }, rolldownOptions: { external, output: { minify: true } } },
  })) as [Rolldown.RolldownOutput];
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

const rows: Record<string, object> = {};
for (const [name, budget] of Object.entries(budgets)) {
  const { first, later } = await bundle(name, libraries);
  const own = kilobytes(sizeOf(first));
  const whole = kilobytes(sizeOf((await bundle(name)).first));
  rows[name] = { 'own kB': own, budget, 'on demand': kilobytes(sizeOf(later)), 'with libraries': whole };
  if (name === 'form') console.table(sharesOf(first));
  if (own > budget) {
    console.error(
      `"${name}" is ${own} kB, over its budget of ${budget}. Make it smaller, or raise the budget in bench/size.ts.`,
    );
    process.exitCode = 1;
  }
}
console.table(rows);
