// A keystroke in, a reload of and the creation of a large form, beside four form libraries.
import assert from 'node:assert/strict';
import { type Contender, mortise, peers, type Values } from './forms/contenders.js';

const ROUNDS = 5;
const ROUND_MS = 150;

type Work = (turn: number) => unknown;
type Workloads = Record<'keystroke' | 'reload' | 'create', Work>;

/** Opens a form, checks that it does the work, and gives its workloads. */
async function prepare(contender: Contender, size: number): Promise<Workloads> {
  const names = Array.from({ length: size }, (_, field) => `f${field}`);
  const valuesOf = (value: string): Values => Object.fromEntries(names.map((name) => [name, value]));
  const loads = [valuesOf('x'), valuesOf('y')];
  let calls = 0;
  const form = contender(names)(valuesOf('a'), () => calls++);
  calls = 0;
  assert.deepEqual(await form.type(0, ''), { valid: false, modified: true });
  assert.ok(calls > 0, 'The listener was not called.');
  await form.type(0, 'a');
  // Formily's reload recurses once a field, and overflows the stack at this size until its code is optimised.
  if (contender !== peers.Formily) assert.deepEqual(form.reload({ ...loads[1] }), loads[1]);
  return {
    keystroke: (turn) => form.type(turn % size, `v${turn}`),
    reload: (turn) => form.reload({ ...loads[turn % 2] }),
    // An application declares a class once, but the peers have no such step, so it is counted each time.
    create: () => contender(names)(valuesOf('a'), () => {}),
  };
}

/** Median microseconds a call. Each contender runs its rounds in a row, so that only its first pays for another's garbage. */
async function race(works: readonly Work[]): Promise<number[]> {
  const runners = works.map((work) => ({ work, turn: 0, rounds: [] as number[] }));
  for (const runner of runners) {
    for (let round = 0; round < ROUNDS; round++) {
      const [start, first] = [performance.now(), runner.turn];
      do {
        const result = runner.work(runner.turn++);
        if (result instanceof Promise) await result;
      } while (performance.now() - start < ROUND_MS);
      runner.rounds.push(((performance.now() - start) * 1000) / (runner.turn - first));
    }
  }
  return runners.map(({ rounds }) => Number(rounds.toSorted((a, b) => a - b)[ROUNDS >> 1].toPrecision(3)));
}

const names = ['Mortise', ...Object.keys(peers)];
const prepared: Workloads[] = [];
for (const contender of [mortise, ...Object.values(peers)]) prepared.push(await prepare(contender, 1000));

const table: Record<string, Record<string, number>> = Object.fromEntries(names.map((name) => [name, {}]));
const verdicts: string[] = [];
const targets = { keystroke: 50, reload: 2, create: 3 };
for (const [workload, target] of Object.entries(targets)) {
  const times = await race(prepared.map((workloads) => workloads[workload as keyof Workloads]));
  for (const [place, name] of names.entries()) table[name][workload] = times[place];
  const fastest = Math.min(...times.slice(1));
  const ratio = `${(fastest / times[0]).toFixed(1)}× as fast as ${names[times.indexOf(fastest, 1)]}`;
  verdicts.push(`${workload}: ${ratio} (target ${target}×)`);
}

const sizes = [await prepare(mortise, 100), await prepare(mortise, 10_000)];
const [small, large] = await race(sizes.map(({ keystroke }) => keystroke));
verdicts.push(
  `keystroke at 10,000 fields: ${large} µs, ${(large / small).toFixed(2)}× that at 100 (target at most 2×)`,
);

console.log('1,000 fields, microseconds');
console.table(table);
console.log(verdicts.join('\n'));
