import { createClient, plain, service } from '@mortise/contracts';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { baseUrl, mockHttp } from '../../../../contracts/test/mock-http.js';
import { child, dataList, dataObject, integer, keepHistory, text } from '../../index.js';

const http = mockHttp();
const columns = { id: integer({ key: true }), price: integer(), kind: text(), total: integer() };
const totals = (list) => list.toJSON().map(({ total }) => total);

describe('a computed column', () => {
  const made = vi.fn();
  class Lines extends dataList(columns) {
    onRowInitialized(row) {
      made();
      const { price, kind, total } = row.properties;
      total.compute(() => price.value * (kind.value === 'taxed' ? (this.parent.at('rate').value ?? 1) : 1));
    }
  }
  const Order = dataObject({ rate: integer(), lines: child(Lines) });
  function open(
    lines = [
      { id: 1, price: 10, kind: 'taxed' },
      { id: 2, price: 20, kind: 'taxed' },
      { id: 3, price: 30 },
    ],
  ) {
    const order = Order.create();
    order.load({ rate: 2, lines });
    return { order, lines: order.at('lines') };
  }

  it('is filled in every row without a data object for each', () => {
    made.mockClear();
    const { lines } = open(Array.from({ length: 500 }, (_, id) => ({ id, price: id })));
    expect([lines.sum('total'), lines.modified]).toEqual([124_750, false]);
    expect(made.mock.calls.length).toBeLessThan(3);
  });

  it('follows an outside value that only some rows read, in edited and untouched rows alike', () => {
    const { order, lines } = open();
    lines.update(lines.rows[1], { price: 21 });
    order.at('rate').value = 3;
    expect(totals(lines)).toEqual([30, 63, 30]);
    order.at('rate').value = 4;
    expect(totals(lines)).toEqual([40, 84, 30]);
  });

  it('is up to date in rows that a revert or an undo brings back', () => {
    const { order, lines } = open();
    lines.update(lines.rows[1], { price: 21 });
    lines.remove(lines.rows[0]);
    order.at('rate').value = 3;
    lines.revert();
    expect([totals(lines), lines.modified]).toEqual([[30, 60, 30], false]);
    const history = keepHistory(order);
    lines.remove(lines.rows[0]);
    history.undo();
    history.undo();
    expect([totals(lines), order.modified]).toEqual([[20, 40, 30], false]);
  });

  it('is no step of its own in a history, so undoing the outside value loses no other step', () => {
    const { order, lines } = open();
    const history = keepHistory(order);
    lines.update(lines.rows[0], { price: 11 });
    order.at('rate').value = 3;
    history.undo();
    expect(totals(lines)).toEqual([22, 40, 30]);
    history.undo();
    expect([totals(lines), order.modified]).toEqual([[20, 40, 30], false]);
    while (history.redo());
    expect(totals(lines)).toEqual([33, 60, 30]);
  });

  it('can read a sum of its own list', () => {
    class Shares extends dataList(columns) {
      onRowInitialized({ properties: { price, total } }) {
        total.compute(() => (100 * price.value) / (this.sum('price') || 1));
      }
    }
    const list = Shares.create();
    list.load([{ price: 1 }, { price: 3 }]);
    expect(totals(list)).toEqual([25, 75]);
    list.insert({ price: 6 });
    expect(totals(list)).toEqual([10, 30, 60]);
  });
});

it('exports the rows of other pages with their computed values, and without the cells that a rule hides', async () => {
  const Row = z.object({ id: z.int(), price: z.int(), kind: z.string() });
  const { operations } = service({
    name: 'Line',
    dialect: plain,
    operations: { list: { method: 'GET', path: 'lines', output: z.array(Row), search: { paging: true } } },
  });
  const rows = ['open', 'secret', 'open'].map((kind, index) => ({ id: index, price: 10 + index, kind }));
  http.answer(({ url }) => {
    const [skip, take] = ['skip', 'take'].map((name) => Number(new URL(url, baseUrl).searchParams.get(name)));
    return Response.json(rows.slice(skip, skip + take), { headers: { 'x-total-count': '3' } });
  });
  class Lines extends dataList(columns, { read: operations.list, paging: 'server', pageSize: 1 }) {
    onRowInitialized({ properties: { price, kind, total } }) {
      total.compute(() => 2 * price.value);
      price.visible = () => kind.value !== 'secret';
    }
  }
  const list = Lines.create({ client: createClient({ baseUrl }), locale: 'en' });
  await list.read();
  const lines = list.toCsv({ rows: await list.readAll() }).split('\r\n');
  expect(lines.slice(1, -1)).toEqual(['0,10,open,20', '1,,secret,22', '2,12,open,24']);
});

it('checks edited cells and the editor with a validator that is added to their column, until it is removed', async () => {
  const list = dataList(columns).create();
  list.load([{ id: 1, price: 1 }]);
  list.update(list.rows[0], { price: 3 });
  const remove = list.properties.price.addValidator((price) => (price % 2 ? 'Give an even price.' : undefined));
  list.insert({ price: 5 });
  expect([await list.validate(), list.messages.map(({ path }) => path)]).toEqual([false, ['0.price', '1.price']]);
  list.edit().at('price').value = 7;
  expect(await list.commit()).toBe(false);
  remove();
  expect(await list.validate()).toBe(true);
});
