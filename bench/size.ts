// What a form of text, number and choice fields with a loader bundles of Mortise's own code.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

const BUDGET = 13_000;
const entry = join(import.meta.dirname, 'size', 'form.js');

const [{ output }] = (await build({
  configFile: false,
  logLevel: 'error',
  build: {
    write: false,
    lib: { entry, formats: ['es'] },
    rolldownOptions: { external: /^(rxjs|zod|axios|@internationalized\/)/, output: { minify: true } },
  },
})) as Rolldown.RolldownOutput[];

const kilobytes = (bytes: number): number => Number((bytes / 1000).toFixed(1));
const chunks = output.filter((file) => file.type === 'chunk');
const sizeOf = (lazy: boolean): number =>
  chunks.reduce(
    (sum, chunk) => sum + (chunk.isDynamicEntry === lazy ? gzipSync(chunk.code, { level: 9 }).length : 0),
    0,
  );

// Gzip has no size for a part, so each folder gets the share that it has of the code before minifying.
const lengths = new Map<string, number>();
for (const [path, { renderedLength }] of chunks.flatMap((chunk) =>
  chunk.isDynamicEntry ? [] : Object.entries(chunk.modules),
)) {
  const [, name, folder] = /packages\/([^/]+)\/dist\/([^/]+)/.exec(path) ?? [];
  const part = name === 'data-objects' ? `${name}/${folder}` : name;
  if (part && renderedLength > 0) lengths.set(part, (lengths.get(part) ?? 0) + renderedLength);
}
const total = [...lengths.values()].reduce((sum, length) => sum + length, 0);
const shares = [...lengths].map(([part, length]) => [part, { kB: kilobytes((sizeOf(false) * length) / total) }]);

console.table(Object.fromEntries(shares));
console.log(`form: ${kilobytes(sizeOf(false))} kB minified and gzipped (target at most ${kilobytes(BUDGET)} kB)`);
console.log(`merging, loaded on the first conflict: ${kilobytes(sizeOf(true))} kB`);
