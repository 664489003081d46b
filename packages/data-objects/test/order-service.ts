import { plain, service } from '@mortise/contracts';
import * as z from 'zod';
import { child, dataList, dataObject, integer, money, text } from '../src/index.js';

const Line = z.object({
  id: z.int().optional(),
  item: z.string().nullish(),
  quantity: z.int().nullish(),
  pin: z.string().nullish(),
});
const Data = z.object({
  name: z.string(),
  note: z.string().nullish(),
  price: z.number().nullish(),
  secret: z.string().nullish(),
  address: z.object({ city: z.string().nullish(), zip: z.string().nullish() }).nullish(),
  lines: z.array(Line).optional(),
});
const Stored = Data.extend({ id: z.int() });

export const { operations } = service({
  name: 'Order',
  dialect: plain,
  operations: {
    read: { method: 'GET', path: 'orders/{id}', input: { id: z.int() }, output: Stored },
    create: { method: 'POST', path: 'orders', input: { data: Data }, body: 'data', output: Stored },
    update: { method: 'PUT', path: 'orders/{id}', input: { id: z.int(), data: Data }, body: 'data', output: Stored },
    delete: { method: 'DELETE', path: 'orders/{id}', input: { id: z.int() } },
  },
});

export const orderMembers = {
  id: integer({ key: true, editable: false }),
  name: text({ required: true }),
  note: text(),
  price: money(),
  secret: text({ password: true }),
  address: child(dataObject({ city: text(), zip: text() })),
  lines: child(
    dataList({
      id: integer({ key: true, visible: false }),
      item: text(),
      quantity: integer(),
      pin: text({ sensitive: true }),
    }),
  ),
};

export class Order extends dataObject(orderMembers, { ...operations, name: 'Order' }) {}

export const sampleOrder = () => ({
  id: 1,
  name: 'First',
  note: 'Old',
  price: 5,
  address: { city: 'Bath', zip: 'BA1' },
  lines: [
    { id: 1, item: 'Pen', quantity: 1 },
    { id: 2, item: 'Ink', quantity: 2 },
  ],
});

/** A server of one order. It gives new lines their ids, and refuses a write whose ETag is out of date. */
export class OrderServer {
  record;
  version = 1;
  #lastLineId = 100;

  constructor(record = sampleOrder()) {
    this.record = record;
  }

  /** Stores someone else's change. */
  change(change) {
    this.record = structuredClone(this.record);
    change(this.record);
    this.version++;
  }

  /** Gives the status, body and headers of the reply. */
  handle(method, body, ifMatch) {
    if (!this.record && method !== 'POST') return [404, { title: 'There is no such order.' }];
    if (ifMatch && ifMatch !== `"${this.version}"`) return [412, { title: 'The order has changed.' }];
    if (method !== 'GET') {
      const lines = body?.lines?.map((line) => ({ ...line, id: line.id ?? ++this.#lastLineId }));
      this.record = method === 'DELETE' ? undefined : { ...body, id: 1, lines };
      this.version++;
    }
    return [200, this.record ?? {}, { etag: `"${this.version}"` }];
  }

  /** Answers a request that `mockHttp` has caught. */
  answer = ({ method, body, headers }) => {
    const [status, reply, replyHeaders] = this.handle(method, body && JSON.parse(body), headers['if-match']);
    return Response.json(reply, { status, headers: replyHeaders });
  };
}
