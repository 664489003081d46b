import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient, tokenPairFlow } from '@mortise/contracts';
import axios from 'axios';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { IEmployeeService, IReviewService, ReviewObject } from '../src/sdk/people/index.js';
import { IOrderService } from '../src/sdk/sales/index.js';
import { orderFor } from './orders.js';
import { firstStartTimeout, startDemo } from './server.js';

const DATA_DIR = mkdtempSync(join(tmpdir(), 'mortise-lost-'));
const settings = { DATA_DIR, SAMPLE_ORDERS: '10' };
let demo = null;
beforeAll(async () => {
  demo = await startDemo(settings);
}, firstStartTimeout);
afterAll(async () => {
  await demo?.stop();
  rmSync(DATA_DIR, { recursive: true });
});

/** A client whose first write is carried out, after which its reply is lost. It notes the key of each write. */
async function unluckyClient(userName) {
  const keys = [];
  async function fetchOrLose(input, init) {
    const request = new Request(input, init);
    const response = await fetch(request);
    const isWrite = request.method !== 'GET' && !request.url.includes('/auth/');
    if (isWrite && keys.push(request.headers.get('idempotency-key')) === 1) throw new TypeError('Failed to fetch');
    return response;
  }
  const http = axios.create({ adapter: 'fetch', env: { fetch: fetchOrLose } });
  const client = createClient({ baseUrl: `${demo.url}/api`, signIn: tokenPairFlow(), retry: false, axios: http });
  await client.session.signIn({ userName, password: 'mortise' });
  return { client, keys };
}

test('a generated form that is saved again after a lost reply makes one record', async () => {
  const { client, keys } = await unluckyClient('hr');
  const [employee] = (await client.service(IEmployeeService).search({}, { take: 1 })).data;
  const review = ReviewObject.create({ client });
  const values = { employeeId: employee.id, date: '2040-01-01', outcome: 'ON', reviewer: 'Once' };
  for (const [name, value] of Object.entries(values)) review.at(name).value = value;

  expect([await review.save(), await review.save()]).toEqual([false, true]);
  expect(keys).toEqual([expect.any(String), keys[0]]);
  const { data } = await client.service(IReviewService).list({ employeeId: employee.id });
  expect(data.filter(({ reviewer }) => reviewer === 'Once')).toHaveLength(1);
});

test('an order that is sent again after a restart gets its first answer', async () => {
  const create = async () => {
    const orders = (await demo.clientOf('sales')).service(IOrderService);
    return (await orders.create({ data: orderFor(1) }, { idempotencyKey: 'before and after' })).data;
  };
  const first = await create();
  await demo.stop();
  demo = await startDemo(settings);
  expect(await create()).toEqual(first);
}, 120_000);
