import { createClient } from '@mortise/contracts';
import { expect, it, vi } from 'vitest';
import { baseUrl, mockHttp } from '../../../contracts/test/mock-http.js';
import { Order, OrderServer } from '../../test/order-service.js';

vi.mock('../conflicts/merge.js', () => Promise.reject(new TypeError('Failed to fetch dynamically imported module')));

const http = mockHttp();

it("saves without the code that merges, and shows the server's refusal if that code cannot be fetched", async () => {
  const server = new OrderServer();
  http.answer(server.answer);
  const order = Order.create({ client: createClient({ baseUrl }) });
  await order.read({ id: 1 });
  order.at('name').value = 'Second';
  expect(await order.save()).toBe(true);

  server.change((record) => Object.assign(record, { note: 'Theirs' }));
  order.at('name').value = 'Third';
  expect([await order.save(), order.at('name').value]).toEqual([false, 'Third']);
  expect(order.messages).toMatchObject([{ text: 'The order has changed.' }]);
});
