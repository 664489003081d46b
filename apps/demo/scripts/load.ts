// DATABASE_URL=… pnpm --filter demo load: 50 clients work for 30 seconds against two servers on one PostgreSQL.
import type { Client } from '@mortise/contracts';
import { ILineService, IOrderService } from '../src/sdk/sales/index.js';
import { orderFor } from '../test/orders.js';
import { startDemo } from '../test/server.js';

const clientCount = 50;
const duration = 30_000;
const { DATABASE_URL } = process.env;
if (!DATABASE_URL) throw new Error('Set DATABASE_URL to a PostgreSQL database that the demo may fill and change.');

const latencies = new Map<string, number[]>();
const errors: unknown[] = [];

async function timed<Result>(name: string, call: Promise<Result>): Promise<Result> {
  const start = performance.now();
  const result = await call;
  if (!latencies.has(name)) latencies.set(name, []);
  latencies.get(name)?.push(performance.now() - start);
  return result;
}

/** A clerk's round: search, open three orders, make one, add a line, and change it. */
async function work(client: Client, customerId: number): Promise<void> {
  const [orders, lines] = [client.service(IOrderService), client.service(ILineService)];
  const criteria = [{ field: 'territoryId', operator: 'EQ', values: [(customerId % 8) + 1] }];
  const { data: found } = await timed('search', orders.search({}, { criteria, take: 25, count: true }));
  for (const { orderId } of found.slice(0, 3)) await timed('read', orders.read({ orderId }));
  const { orderId, revision } = (await timed('create', orders.create({ data: orderFor(customerId) }))).data;
  await timed('add a line', lines.create({ orderId, data: { productId: 1, quantity: 2 } }));
  await timed('update', orders.update({ orderId, data: { ...orderFor(customerId), revision, comment: 'Changed' } }));
}

const servers = await Promise.all([startDemo({ DATABASE_URL }), startDemo({ DATABASE_URL })]);
try {
  const clients = await Promise.all(
    servers.flatMap((server) => Array.from({ length: clientCount / 2 }, () => server.clientOf('sales'))),
  );
  const start = performance.now();
  await Promise.all(
    clients.map(async (client, index) => {
      while (performance.now() - start < duration && errors.length < 100)
        await work(client, index + 1).catch((error) => errors.push(error));
    }),
  );
  const seconds = (performance.now() - start) / 1000;
  const rows = [...latencies, ['all', [...latencies.values()].flat()] as const].map(([name, times]) => {
    const at = (share: number): number =>
      Math.round(times.toSorted((a, b) => a - b)[Math.floor(times.length * share)] ?? 0);
    return [
      name,
      {
        requests: times.length,
        'a second': Math.round(times.length / seconds),
        'median ms': at(0.5),
        '95% ms': at(0.95),
        '99% ms': at(0.99),
      },
    ];
  });
  console.table(Object.fromEntries(rows));
  console.log(`${errors.length} errors`, ...errors.slice(0, 1));
  process.exitCode = errors.length > 0 ? 1 : 0;
} finally {
  await Promise.all(servers.map((server) => server.stop()));
}
