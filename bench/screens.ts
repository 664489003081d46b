// What a person waits for in Chromium: a form of 300 fields and a grid of 100,000 rows, beside their peers.
// pnpm bench screens [forms | grids] [runs]
import { join } from 'node:path';
import { chromium, type Page } from 'playwright';
import { build, type Rolldown } from 'vite';
import { launchOptions } from '../test/chromium.js';

/** Milliseconds by workload. */
type Figures = Record<string, number>;

interface Race {
  /** The file of each contender. Mortise comes first. */
  readonly contenders: Readonly<Record<string, string>>;
  /** Shown for comparison, and not counted as a peer. */
  readonly floor?: string;
  /** How many times as fast as the fastest peer Mortise is meant to be. */
  readonly targets: Figures;
  play(page: Page): Promise<Figures>;
}

const show = 'contender.show(document.getElementById("host"))';

const races: Record<string, Race> = {
  forms: {
    contenders: {
      Mortise: 'form-mortise.js',
      'React Hook Form': 'form-react-hook-form.jsx',
      'react-jsonschema-form': 'form-jsonschema.jsx',
      'plain DOM': 'form-plain.js',
    },
    floor: 'plain DOM',
    targets: { 'show form': 1.2 },
    async play(page) {
      // Mortise draws the fields that fit in the window first, and the others in the next frames.
      const [shown, whole] = await page.evaluate<number[]>(
        `timed(() => ${show}, () => count('input') >= 48, () => count('input') === 300)`,
      );
      await page.locator('input').nth(3).focus();
      return {
        'show form': shown,
        'have all 300 fields': whole,
        keystroke: await busyTime(page, () => page.keyboard.press('x')),
      };
    },
  },
  grids: {
    contenders: { Mortise: 'grid-mortise.js', 'AG Grid': 'grid-ag-grid.js' },
    targets: { 'show grid': 3, 'sort numbers': 5, 'sort text': 4, 'scroll a screen': 1.1 },
    async play(page) {
      const [shown] = await page.evaluate<number[]>(`timed(() => ${show}, () => count('[role=gridcell], td') >= 100)`);
      const [numbers] = await page.evaluate<number[]>('timed(() => contender.sort("number0"))');
      const [texts] = await page.evaluate<number[]>('timed(() => contender.sort("text1"))');
      await page.mouse.move(400, 300);
      const scroll = await busyTime(page, () => page.mouse.wheel(0, 500));
      return { 'show grid': shown, 'sort numbers': numbers, 'sort text': texts, 'scroll a screen': scroll };
    },
  },
};

/** How long the main thread works for one step, as the mean of 20. Elapsed time would be rounded up to whole frames. */
async function busyTime(page: Page, step: () => Promise<void>): Promise<number> {
  const steps = 20;
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const seconds = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  const before = await seconds();
  for (let done = 0; done < steps; done++) {
    await step();
    await page.evaluate('timed(() => {})');
  }
  return (((await seconds()) - before) * 1000) / steps;
}

/** Bundles a contender as a script that leaves its exports in the global `contender`. */
async function bundle(file: string): Promise<string> {
  const entry = join(import.meta.dirname, 'screens', file);
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry, name: 'contender', formats: ['iife'] } },
  })) as [Rolldown.RolldownOutput];
  return output[0].code;
}

const median = (values: number[]): number => values.toSorted((one, other) => one - other)[values.length >> 1];

function report({ floor, targets }: Race, runs: readonly Record<string, Figures>[]): void {
  const [ours, ...others] = Object.keys(runs[0]);
  const workloads = Object.keys(runs[0][ours]);
  const medianOf = (name: string, workload: string): number => median(runs.map((run) => run[name][workload]));
  const row = (name: string): Figures =>
    Object.fromEntries(workloads.map((workload) => [workload, Number(medianOf(name, workload).toFixed(1))]));
  console.log(`Milliseconds, median of ${runs.length} runs`);
  console.table(Object.fromEntries([ours, ...others].map((name) => [name, row(name)])));
  for (const workload of workloads) {
    const peers = others.filter((name) => name !== floor);
    const [fastest] = peers.sort((one, other) => medianOf(one, workload) - medianOf(other, workload));
    const ratios = runs.map((run) => run[fastest][workload] / run[ours][workload]);
    const [typical, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((each) =>
      each.toFixed(2),
    );
    const target = workload in targets ? `; target ${targets[workload]}×` : '';
    console.log(`${workload}: ${typical}× as fast as ${fastest} (from ${least}× to ${most}×${target})`);
  }
}

const given = process.argv.slice(2);
const runCount = Number(given.find((each) => /^[1-9]\d*$/.test(each)) ?? 9);
const chosen = given.filter((each) => Number(each) !== runCount);
const unknown = chosen.find((name) => !Object.hasOwn(races, name));
if (unknown) throw new Error(`There are no screens "${unknown}". Give forms or grids, and perhaps a number of runs.`);

const browser = await chromium.launch(await launchOptions());
try {
  for (const race of (chosen.length > 0 ? chosen : Object.keys(races)).map((name) => races[name])) {
    const scripts = new Map<string, string>();
    for (const [name, file] of Object.entries(race.contenders)) scripts.set(name, await bundle(file));
    // Each run gives every contender a fresh page in turn, so that a slow spell of the machine hits them all.
    const runs: Record<string, Figures>[] = [];
    while (runs.length < runCount) {
      const run: Record<string, Figures> = {};
      for (const [name, content] of scripts) {
        const page = await browser.newPage({ viewport: { width: 1500, height: 900 } });
        await page.setContent('<!doctype html><div id="host"></div>');
        await page.addScriptTag({ path: join(import.meta.dirname, 'screens', 'stopwatch.js') });
        await page.addScriptTag({ content });
        run[name] = await race.play(page);
        await page.close();
      }
      runs.push(run);
    }
    report(race, runs);
  }
} finally {
  await browser.close();
}
