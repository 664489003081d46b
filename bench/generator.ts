// pnpm bench generator [document]: generates an SDK from an OpenAPI document, beside orval and hey-api.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { type Contender, heyApi, mortise, node, orval } from './generator/contenders.js';
import { syntheticDocument } from './generator/synthetic-document.js';

const rounds = 3;
const resources = 200;
const megabyte = 1024 * 1024;

/** Loaded into each process, to report what it used on a descriptor of its own. */
const probe = `import { writeSync } from 'node:fs';
process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const measures = ['seconds', 'CPU seconds', 'peak MB', 'output MB'] as const;
type Figures = Record<(typeof measures)[number], number>;
type Entry = readonly [contender: Contender, document: string];

const scratch = mkdtempSync(join(tmpdir(), 'mortise-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** One whole process, writing into an empty folder. */
function run([contender, document]: Entry): Figures {
  const folder = mkdtempSync(join(scratch, 'run-'));
  const args = ['--import', `data:text/javascript,${encodeURIComponent(probe)}`, ...contender(document, folder)];
  const start = performance.now();
  const { status, output } = spawnSync(node, args, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args[2]} failed on ${document}:\n${output[1]}${output[2]}`);

  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  const files = readdirSync(join(folder, 'out'), { recursive: true, withFileTypes: true }).filter((f) => f.isFile());
  const bytes = files.reduce((sum, file) => sum + statSync(join(file.parentPath, file.name)).size, 0);
  const cpu = (userCPUTime + systemCPUTime) / 1e6;
  return { seconds, 'CPU seconds': cpu, 'peak MB': maxRSS / 1024, 'output MB': bytes / megabyte };
}

function figuresOf(value: (measure: keyof Figures) => number): Figures {
  return Object.fromEntries(measures.map((measure) => [measure, Number(value(measure).toPrecision(3))])) as Figures;
}

/** Prints the medians, and the ratio of the first to each other. The entries take turns, so that noise hits all. */
function compare(title: string, entries: Record<string, Entry>): void {
  const runs = Array.from({ length: rounds }, () => Object.values(entries).map(run));
  const median = (values: number[]): number => values.sort((a, b) => a - b)[rounds >> 1] ?? Number.NaN;
  const rows = Object.keys(entries).map((name, index) => ({
    name,
    figures: figuresOf((measure) => median(runs.flatMap((round) => round[index]?.[measure] ?? []))),
  }));
  const [first, ...others] = rows;
  const ratios = others.map(({ name, figures }) => ({
    name: `${first?.name} / ${name}`,
    figures: figuresOf((measure) => (first?.figures[measure] ?? Number.NaN) / figures[measure]),
  }));
  console.log(`\n${title}, median of ${rounds}`);
  console.table(Object.fromEntries([...rows, ...ratios].map(({ name, figures }) => [name, figures])));
}

function synthetic(count: number): string {
  const file = join(scratch, `synthetic-${count * 5}-operations.json`);
  writeFileSync(file, syntheticDocument(count));
  return file;
}

const [given] = process.argv.slice(2);
const [small, large] = [synthetic(resources), synthetic(resources * 10)];
const document = given === undefined ? small : resolve(process.env.INIT_CWD ?? '.', given);

compare(`${basename(document)} (Mortise also writes forms and lists)`, {
  Mortise: [mortise, document],
  orval: [orval, document],
  'hey-api': [heyApi, document],
});
compare('Ten times the model', {
  [`${resources * 50} operations`]: [mortise, large],
  [`${resources * 5} operations`]: [mortise, small],
});
