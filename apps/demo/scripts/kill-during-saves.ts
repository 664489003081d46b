// pnpm --filter demo kill [rounds]: kills the server amid saves, restarts it, and looks for every acknowledged one.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ServiceError } from '@mortise/contracts';
import { IOrderService } from '../src/sdk/sales/index.js';
import { orderFor } from '../test/orders.js';
import { startDemo } from '../test/server.js';

const rounds = Number(process.argv[2] ?? 20);
const writers = 8;
const settings = { DATA_DIR: mkdtempSync(join(tmpdir(), 'mortise-kill-')), SAMPLE_ORDERS: '300' };
/** The last acknowledged revision of each order. Its comment is always that number. */
const acknowledged = new Map<number, number>();
let saves = 0;
let lost = 0;

for (let round = 0; round <= rounds; round++) {
  const demo = await startDemo(settings);
  const orders = (await demo.clientOf('sales')).service(IOrderService);
  for (const [orderId, revision] of acknowledged) {
    const stored = (await orders.read({ orderId }).catch(() => undefined))?.data;
    // A save that was stored but whose reply never left is a later revision, and no loss.
    if (!stored || Number(stored.revision) < revision || stored.comment !== String(stored.revision)) lost++;
  }

  async function write(): Promise<void> {
    let { data } = await orders.create({ data: { ...orderFor(1), comment: '1' } });
    for (let turn = 0; turn < 10_000; turn++) {
      const { orderId, revision } = data;
      acknowledged.set(orderId, Number(revision));
      saves++;
      ({ data } = await orders.update({
        orderId,
        data: { ...orderFor(1), revision, comment: String(Number(revision) + 1) },
      }));
    }
  }
  const untilKilled = (error: unknown): void => {
    if (!(error instanceof ServiceError && error.kind === 'network')) throw error;
  };
  const writing = round < rounds ? Array.from({ length: writers }, () => write().catch(untilKilled)) : [];
  await sleep(200 + Math.random() * 800);
  await demo.stop('SIGKILL');
  await Promise.all(writing);
}

rmSync(settings.DATA_DIR, { recursive: true });
console.log(`${rounds} kills, ${saves} acknowledged saves, ${lost} lost`);
process.exitCode = lost > 0 ? 1 : 0;
