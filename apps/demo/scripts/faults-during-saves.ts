// pnpm --filter demo faults [restarts] [--without-keys]: clerks save through a proxy that drops replies, while
// PostgreSQL restarts. Afterwards the tables must hold each acknowledged save exactly once.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { type CallOptions, createClient, ServiceError, tokenPairFlow } from '@mortise/contracts';
import pg from 'pg';
import { ILineService, IOrderService } from '../src/sdk/sales/index.js';
import { orderFor } from '../test/orders.js';
import { type RunningDemo, startDemo } from '../test/server.js';
import { startProxy } from './lossy-proxy.js';
import { startPostgres } from './own-postgres.js';

const { positionals, values } = parseArgs({ allowPositionals: true, options: { 'without-keys': { type: 'boolean' } } });
const restarts = Number(positionals[0] ?? 10);
const clerks = 8;
const betweenRestarts = 4000;
/** A call that has not got through after this long ends the run. */
const longestCall = 120_000;

/** What the clerks were told is saved, by the tag that each order has as its purchase order. */
const acknowledged = new Map<string, { lines: number; updates: number }>();
const refusals: string[] = [];
let isOver = false;

/** Repeats a call with one key for as long as its failure may pass, as a clerk would press Save again. */
async function insist<Result>(call: (options: CallOptions) => Promise<Result>): Promise<Result> {
  const [idempotencyKey, end] = [randomUUID(), Date.now() + longestCall];
  for (;;) {
    try {
      return await call({ idempotencyKey });
    } catch (error) {
      const mayPass = error instanceof ServiceError && ['network', 'timeout', 'transient'].includes(error.kind);
      if (!mayPass || Date.now() > end) throw error;
      await sleep(100);
    }
  }
}

/** A clerk signs in once, and then makes orders. Each gets two lines and two changes. */
async function work(baseUrl: string, customerId: number): Promise<void> {
  const client = createClient({ baseUrl, signIn: tokenPairFlow(), retry: { delay: 20 } });
  const [orders, lines] = [client.service(IOrderService), client.service(ILineService)];
  await insist(async () => client.session?.signIn({ userName: 'sales', password: 'mortise' }));

  async function enterOrder(): Promise<void> {
    const data = { ...orderFor(customerId), purchaseOrder: `F-${randomUUID().slice(-12)}` };
    let { orderId, revision } = (await insist((options) => orders.create({ data }, options))).data;
    const saves = { lines: 0, updates: 0 };
    acknowledged.set(data.purchaseOrder, saves);
    for (const turn of [1, 2]) {
      await insist((options) => lines.create({ orderId, data: { productId: 1, quantity: turn } }, options));
      saves.lines++;
      const change = { orderId, data: { ...data, revision, comment: String(turn) } };
      ({ revision } = (await insist((options) => orders.update(change, options))).data);
      saves.updates++;
    }
  }
  while (!isOver && client.session?.user) await enterOrder().catch((error) => refusals.push(error.message));
  if (!client.session?.user) refusals.push('A clerk was signed out.');
}

/** Compares the tables themselves with what was acknowledged. */
async function audit(connectionString: string): Promise<{ lost: number; doubled: number }> {
  const database = new pg.Client({ connectionString });
  await database.connect();
  const { rows } = await database.query(`
    select purchase_order as tag, count(*)::int as orders, sum(revision - 1)::int as updates,
      sum((select count(*) from order_line where order_id = sales_order.order_id))::int as lines
    from sales_order where purchase_order like 'F-%' group by purchase_order`);
  await database.end();
  const stored = new Map(rows.map((row) => [row.tag, row]));
  const differences = [...new Set([...stored.keys(), ...acknowledged.keys()])].flatMap((tag) => {
    const [found = { orders: 0, lines: 0, updates: 0 }, told] = [stored.get(tag), acknowledged.get(tag)];
    return [found.orders - (told ? 1 : 0), found.lines - (told?.lines ?? 0), found.updates - (told?.updates ?? 0)];
  });
  const sumOf = (sign: number): number => differences.reduce((sum, own) => sum + Math.max(sign * own, 0), 0);
  return { lost: sumOf(-1), doubled: sumOf(1) };
}

const servers: RunningDemo[] = [];
process.once('exit', () => {
  for (const server of servers) void server.stop('SIGKILL');
});
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const postgres = await startPostgres();
// Short-lived tokens make refreshes meet the faults too.
const settings = { DATABASE_URL: postgres.url, SAMPLE_ORDERS: '150', TOKEN_SECONDS: '3' };
while (servers.length < 2) servers.push(await startDemo(settings, { quiet: true }));
const targets = servers.map(({ url }) => url);
const { url, counts } = await startProxy({ targets, loss: 0.2, passesKeys: !values['without-keys'] });

const working = Promise.all(Array.from({ length: clerks }, (_none, index) => work(`${url}/api`, index + 1)));
for (let restart = 0; restart <= restarts; restart++) {
  await sleep(betweenRestarts * (0.5 + Math.random()));
  if (restart < restarts) await postgres.restart(restart % 2 === 0 ? 'immediate' : 'fast');
}
isOver = true;
await working;

const { lost, doubled } = await audit(postgres.url);
const faults = {
  'saves lost': lost,
  'saves stored twice': doubled,
  'refusals and sign-outs': refusals.length,
  'replies with status 500': counts.failed,
  'servers that ended': servers.filter((server) => !server.isRunning()).length,
};
console.table({
  'restarts of PostgreSQL': restarts,
  requests: counts.requests,
  'replies dropped': counts.dropped,
  'of those, to a refresh': counts.droppedRefreshes,
  'answers repeated': counts.replayed,
  'saves acknowledged': [...acknowledged.values()].reduce((sum, { lines, updates }) => sum + 1 + lines + updates, 0),
  ...faults,
});
for (const refusal of new Set(refusals)) console.log(refusal);
process.exit(acknowledged.size > 0 && Object.values(faults).every((count) => count === 0) ? 0 : 1);
