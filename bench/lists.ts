// Loading and sorting 100,000 rows of 12 columns beside TanStack Table, and how validating grows with the rows.
import assert from 'node:assert/strict';
import { boolean, dataList, date, integer, money, text } from '@mortise/data-objects';
import { constructTable, createSortedRowModel, rowSortingFeature, sortFns, tableFeatures } from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';

const ROWS = 100_000;
const ROUNDS = 5;

const data = Array.from({ length: ROWS }, (_, id) => {
  const scattered = (id * 2654435761) % 1_000_003;
  const day = `2024-0${(scattered % 9) + 1}-1${scattered % 10}`;
  return {
    id,
    number: `SO${scattered}`,
    status: scattered % 6,
    ordered: day,
    shipped: day,
    due: day,
    total: scattered / 100,
    online: scattered % 2 === 0,
    store: `Store ${scattered % 700}`,
    customer: `Customer ${scattered % 19_000}`,
    seller: scattered % 17,
    territory: scattered % 10,
  };
});
type Row = (typeof data)[number];

/** Each step gives its first and last row, so that no library can put the work off. */
interface Table {
  load(): Row[];
  sort(field: keyof Row): Row[];
}
const ends = <Item>(rows: readonly Item[]): Item[] => [rows[0], rows[ROWS - 1]];

class Orders extends dataList({
  id: integer({ key: true }),
  number: text(),
  status: integer(),
  ordered: date(),
  shipped: date(),
  due: date(),
  total: money(),
  online: boolean(),
  store: text(),
  customer: text(),
  seller: integer(),
  territory: integer(),
}) {}

function mortise(): Table {
  const list = Orders.create({ locale: 'en' });
  return {
    load: () => {
      list.load(data);
      return ends(list.rows) as Row[];
    },
    sort: (field) => {
      list.sort([{ field, direction: 'asc' }]);
      return ends(list.rows) as Row[];
    },
  };
}

function tanStack(): Table {
  const features = tableFeatures({
    coreReactivityFeature: storeReactivityBindings(),
    rowSortingFeature,
    sortedRowModel: createSortedRowModel(),
    sortFns,
  });
  const columns = Object.entries(data[0]).map(([accessorKey, value]) => ({
    accessorKey,
    sortFn: typeof value === 'string' ? ('text' as const) : ('basic' as const),
  }));
  const table = constructTable({ features, columns, data });
  const load = (): Row[] => ends(table.getRowModel().rows).map(({ original }) => original);
  return {
    load,
    sort: (id) => {
      table.setSorting([{ id, desc: false }]);
      return load();
    },
  };
}

function megabytes(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

function timed(run: () => unknown): number {
  const start = performance.now();
  run();
  return performance.now() - start;
}

const sorts = { 'sort numbers, ms': 'total', 'sort text, ms': 'customer', 'sort unique text, ms': 'number' } as const;
const collator = new Intl.Collator('en');
const expected = new Map(
  Object.values(sorts).map((field) => {
    const values = data.map((row) => row[field]);
    return [
      field,
      ends(values.sort((a, b) => (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b))))),
    ];
  }),
);

function measure(open: () => Table): Record<string, number> {
  const table = open();
  const before = megabytes();
  const figures: Record<string, number> = { 'load, ms': timed(table.load), 'MB beyond the rows': megabytes() - before };
  for (const [workload, field] of Object.entries(sorts)) {
    figures[workload] = timed(() =>
      assert.deepEqual(
        table.sort(field).map((row) => row[field]),
        expected.get(field),
      ),
    );
  }
  return figures;
}

// The two take turns, so that a slow spell of the machine hits both.
const rounds = Array.from({ length: ROUNDS }, () => [measure(mortise), measure(tanStack)]);
const median = (values: number[]): number => Number(values.sort((a, b) => a - b)[values.length >> 1].toPrecision(3));
const targets: Record<string, number> = {
  'load, ms': 10,
  'MB beyond the rows': 5,
  'sort numbers, ms': 3,
  'sort text, ms': 3,
};
const results = Object.keys(rounds[0][0]).map((workload) => {
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side][workload])));
  const ratio = Number((theirs / ours).toFixed(1));
  return [workload, { Mortise: ours, 'TanStack Table': theirs, ratio, target: targets[workload] ?? 'none' }];
});
console.log(`${ROWS.toLocaleString('en')} rows, median of ${ROUNDS}`);
console.table(Object.fromEntries(results));

/** Milliseconds to validate, and to gather the messages of, rows that have all been edited and all have an error. */
async function validating(count: number): Promise<number> {
  const list = dataList(Object.fromEntries([...'abcdefghij'].map((name) => [name, integer({ min: 0 })]))).create();
  for (let row = 0; row < count; row++) list.insert({ a: -1 });
  const start = performance.now();
  await list.validate();
  assert.equal(list.messages.length, count);
  return performance.now() - start;
}

const times: Record<number, number[]> = { 500: [], 1000: [] };
for (let round = 0; round < ROUNDS; round++)
  for (const count of [500, 1000]) times[count].push(await validating(count));
console.log(`Validating edited rows of 10 fields: 500 in ${median(times[500])} ms, 1,000 in ${median(times[1000])} ms`);
