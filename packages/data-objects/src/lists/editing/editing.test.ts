import { customLookup, staticLookup } from '@mortise/cache-loaders';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  child,
  choice,
  dataList,
  dataObject,
  date,
  integer,
  keepHistory,
  money,
  percent,
  text,
  watch,
} from '../../index.js';

class Lines extends dataList({
  id: integer({ key: true }),
  item: text({ required: true }),
  quantity: integer({ min: 1, default: 1 }),
  due: date(),
}) {}
class Order extends dataObject({ lines: child(Lines), returns: child(Lines) }) {}

function loadedOrder() {
  const order = Order.create({ locale: 'en-US' });
  order.load({
    lines: [
      { id: 1, item: 'bolt', quantity: 2, due: '2024-03-01T00:00:00', unlisted: 'kept' },
      { id: 2, item: 'nut', quantity: 3 },
    ],
  });
  return [order, order.at('lines')];
}
const said = (member) => member.messages.map(({ path, text }) => `${path} ${text}`);

describe('changing rows', () => {
  it('modifies only that list and its parent, until the rows are as they were', () => {
    const [order, lines] = loadedOrder();
    const flags = () => [order.modified, lines.modified, order.at('returns').modified];
    const added = lines.insert({ item: 'washer' });
    expect(flags()).toEqual([true, true, false]);
    lines.remove(added);
    expect(flags()).toEqual([false, false, false]);
    lines.update(lines.update(lines.rows[0], { quantity: 9 }), { quantity: 2 });
    expect(flags()).toEqual([false, false, false]);
    lines.remove(lines.rows[0]);
    expect(flags()).toEqual([true, true, false]);
    order.revert();
    expect([lines.rows.length, ...flags()]).toEqual([2, false, false, false]);
  });

  it('tells observers the rows before and after, and where the change came from', () => {
    const [order, lines] = loadedOrder();
    const seen = [];
    order.changes$.subscribe((changes) => {
      for (const { what, origin, oldValue, newValue } of changes)
        seen.push([what, origin, oldValue.length, newValue.length]);
    });
    lines.insert({ item: 'washer' }, 0);
    lines.update(lines.rows[0], { quantity: 4 });
    lines.update(lines.rows[0], { quantity: 4 });
    lines.remove(lines.rows[1]);
    lines.load([]);
    expect(seen).toEqual([
      ['value', 'edit', 2, 3],
      ['value', 'edit', 3, 3],
      ['value', 'edit', 3, 2],
      ['value', 'load', 2, 0],
    ]);
  });

  it('replaces the row, and keeps what was not edited just as it came', () => {
    const [order, lines] = loadedOrder();
    const [first, second] = lines.rows;
    order.at('lines.0.quantity').value = 5;
    expect(order.toJSON().lines[0]).toEqual({ ...first, quantity: 5 });
    expect([first.quantity, lines.rows[1] === second, lines.indexOf(first)]).toEqual([2, true, 0]);
    expect(lines.columns.map((column) => lines.cell(lines.rows[0], column).modified)).toEqual([
      false,
      false,
      true,
      false,
    ]);
  });

  it('gives a new row its defaults, and a loaded one none', () => {
    const lines = Lines.create();
    lines.load([{ item: 'bolt' }]);
    expect(lines.insert({ item: 'nut' })).toEqual({ id: null, item: 'nut', quantity: 1, due: null });
    expect(lines.update(lines.rows[0], { item: 'pin' })).toEqual({ item: 'pin' });
  });

  it('edits a nested structure and a nested list', () => {
    class Address extends dataObject({ city: text(), zip: text() }) {}
    const list = dataList({ address: child(Address, { optional: true }), lines: child(Lines) }).create();
    list.load([{ address: { city: 'Leeds', zip: 'LS1', floor: 2 } }, {}]);
    list.update(list.rows[0], { address: { city: 'York' } });
    list.objectOf(list.rows[1]).at('lines').insert({ item: 'nut' });
    expect(list.toJSON()).toMatchObject([
      { address: { city: 'York', zip: 'LS1', floor: 2 } },
      { lines: [{ item: 'nut' }] },
    ]);
    expect(list.update(list.rows[0], { address: null })).toEqual({ address: null });
  });

  it('is modified by text that does not parse in an empty cell', () => {
    const list = dataList({ count: integer() }).create();
    list.load([{}]);
    list.objectOf(list.rows[0]).at('count').edit('x');
    expect(list.modified).toBe(true);
  });

  it('keeps a selected row that a filter hides while others are picked', () => {
    const list = dataList({ id: integer() }, { selection: 'multiple' }).create();
    list.load([{ id: 1 }, { id: 2 }]);
    list.selection.select(list.rows[0]);
    list.filter(({ id }) => id > 1);
    list.selection.select(list.rows[0]);
    list.filter();
    expect(list.selection.rows).toHaveLength(2);
  });

  it('refuses to be declared with pages of no rows', () => {
    expect(() => dataList({ id: integer() }, { pageSize: 0 }).create()).toThrow('Give a whole number from 1');
  });

  it('refuses a row of another list', () => {
    expect(() => loadedOrder()[1].remove({ id: 1 })).toThrow('does not hold the row');
  });

  it('finds a row by key, also one from a URL', () => {
    const [, lines] = loadedOrder();
    expect(lines.find({ id: '2' })).toBe(lines.rows[1]);
  });

  it('lets a column be editable in new rows only', () => {
    const list = dataList({ code: text({ key: true, editable: 'new' }) }).create();
    list.load([{ code: 'A' }]);
    expect([list.edit(list.rows[0]).at('code').editable, list.edit().at('code').editable]).toEqual([false, true]);
  });

  it('applies what is set on a column to each of its cells', () => {
    const [order, lines] = loadedOrder();
    const cell = order.at('lines.0.quantity');
    lines.properties.quantity.editable = false;
    expect([cell.editable, lines.edit().at('quantity').editable]).toEqual([false, false]);
    lines.properties.quantity.editable = true;
    expect([cell.editable, lines.editor.at('quantity').editable]).toEqual([true, true]);
  });
});

describe('editing a copy', () => {
  it('leaves the row alone until the commit, which refuses errors', async () => {
    const [order, lines] = loadedOrder();
    const copy = lines.edit(lines.rows[1]);
    copy.at('quantity').edit('12x');
    expect([await lines.commit(), lines.rows[1].quantity, order.modified]).toEqual([false, 3, true]);
    expect(said(order)).toEqual(['lines.1.quantity Quantity is not a number.']);
    copy.at('quantity').edit('12');
    expect([await lines.commit(), lines.rows[1].quantity, lines.editor]).toEqual([true, 12, undefined]);
  });

  it('cancels without a trace, and discards a new row', () => {
    const [order, lines] = loadedOrder();
    const rows = lines.toJSON();
    for (const row of [rows[0], undefined]) {
      lines.edit(row).at('item').value = 'other';
      lines.cancel();
    }
    expect([lines.toJSON() === rows, order.modified]).toEqual([true, false]);
  });

  it('waits for a slow validator, and commits once', async () => {
    const lines = dataList({ item: text({ validate: async (item) => item === 'bad' && 'Refused.' }) }).create();
    lines.edit().at('item').value = 'bad';
    expect(await lines.commit()).toBe(false);
    lines.editor.at('item').value = 'good';
    expect([await Promise.all([lines.commit(), lines.commit()]), lines.rows]).toEqual([
      [true, true],
      [{ item: 'good' }],
    ]);
  });

  it('is committed when the parent is validated, or holds it up', async () => {
    const [order, lines] = loadedOrder();
    lines.edit().at('quantity').value = 7;
    expect([await order.validate(), said(order)]).toEqual([false, ['lines.2.item Item is required.']]);
    lines.editor.at('item').value = 'pin';
    expect([await order.validate(), order.toJSON().lines[2].quantity]).toEqual([true, 7]);
  });
});

describe('validating', () => {
  it('covers added and edited rows by row and column, and skips untouched ones', async () => {
    const order = Order.create();
    order.load({
      lines: [
        { id: 1, quantity: 0 },
        { id: 2, item: 'nut' },
      ],
    });
    const lines = order.at('lines');
    order.at('lines.0.quantity');
    expect([await order.validate(), said(order)]).toEqual([true, []]);
    lines.insert();
    lines.update(lines.rows[1], { quantity: 0 });
    expect([order.valid, said(order)]).toEqual([false, []]);
    await order.validate();
    expect(said(order)).toEqual(['lines.1.quantity Quantity must be at least 1.', 'lines.2.item Item is required.']);
    lines.remove(lines.rows[1]);
    expect(said(order)).toEqual(['lines.1.item Item is required.']);
    lines.remove(lines.rows[1]);
    expect(order.valid).toBe(true);
  });

  it('takes a rule over all rows', async () => {
    const lines = Lines.create();
    lines.addValidator((rows) => rows.length === 0 && 'Add a line.');
    expect([await lines.validate(), lines.messages[0].text]).toEqual([false, 'Add a line.']);
    lines.insert({ item: 'nut' });
    expect(lines.valid).toBe(true);
  });

  it('shows a message of the server on its cell and in the editor, until the cell is edited', async () => {
    const [order, lines] = loadedOrder();
    const error = (path) => ({ path, severity: 'error', code: 'x', text: 'Sold out.' });
    order.showMessages([error('lines.1.quantity'), error('lines.7.quantity')]);
    expect(lines.cell(lines.rows[1], lines.column('quantity')).messages).toEqual([error('lines.1.quantity')]);
    expect(lines.edit(lines.rows[1]).at('quantity').messages).toEqual([error('lines.1.quantity')]);
    lines.editor.at('quantity').value = 1;
    await lines.commit();
    expect(order.messages).toEqual([error('lines.7.quantity')]);
  });

  it('forgets what the server said of a row at the next save, also while that row is being edited', async () => {
    const [order, lines] = loadedOrder();
    order.showMessages([{ path: 'lines.1.quantity', severity: 'error', code: 'x', text: 'Sold out.' }]);
    lines.edit(lines.rows[1]).at('item').value = 'washer';
    expect(said(order)).toEqual(['lines.1.quantity Sold out.']);
    order.showMessages([]);
    expect(await order.validate()).toBe(true);
  });

  it('checks only the edited cell of 500 rows, and on saving runs no rule twice and notifies once', async () => {
    const validate = vi.fn((value) => value < 0 && 'Negative.');
    const fields = Object.fromEntries([...'abcdefghij'].map((name) => [name, integer({ validate })]));
    const order = dataObject({ rows: child(dataList(fields)) }).create();
    const list = order.at('rows');
    list.load(Array.from({ length: 500 }, () => Object.fromEntries(Object.keys(fields).map((name) => [name, 0]))));
    expect(validate).not.toHaveBeenCalled();
    for (const row of list.rows) list.update(row, { a: -1 });

    validate.mockClear();
    order.at('rows.250.b').value = 5;
    expect(validate.mock.calls.map(([value]) => value)).toEqual([5]);

    const notified = vi.fn();
    watch(() => order.messages.length).subscribe(notified);
    await order.validate();
    expect([validate.mock.calls.length, notified.mock.calls]).toEqual([1, [[0], [500]]]);
  });

  it('agrees with a plain model after any edits', () => {
    const step = fc.tuple(fc.constantFrom('insert', 'update', 'set', 'remove', 'revert'), fc.nat(3), fc.nat(3));
    const agrees = (steps) => {
      const [order, lines] = loadedOrder();
      const start = [
        [1, 2],
        [2, 3],
      ];
      let model = start;
      for (const [action, index, quantity] of steps) {
        if (action === 'revert') [model] = [start, lines.revert()];
        else if (action === 'insert') [model] = [[...model, [null, quantity]], lines.insert({ item: 'x', quantity })];
        else if (!model[index]) continue;
        else if (action === 'remove') [model] = [model.toSpliced(index, 1), lines.remove(lines.rows[index])];
        else {
          model = model.with(index, [model[index][0], quantity]);
          if (action === 'set') order.at(`lines.${index}.quantity`).value = quantity;
          else lines.update(lines.rows[index], { quantity });
        }
        expect(lines.rows.map(({ id, quantity }) => [id, quantity])).toEqual(model);
        expect([order.modified, order.valid]).toEqual([`${model}` !== `${start}`, model.every(([, n]) => n > 0)]);
      }
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 12 }), agrees), { seed: 3, numRuns: 60 });
  });
});

describe('the rules of a row', () => {
  const Products = staticLookup('product', [
    { id: 1, text: 'Helmet', attributes: { subcategory: 'safety', listPrice: 100 } },
    { id: 2, text: 'Bell', attributes: { subcategory: null, listPrice: 7.1 } },
  ]);

  function salesOrder() {
    const load = vi.fn(async ({ productId }) => [
      { id: productId * 10, text: `Sale ${productId}`, attributes: { discount: 0.1 } },
    ]);
    const Offers = customLookup('offer', { id: 'number', required: ['productId'], load });
    class Line extends dataObject({
      subcategory: text({ trackChanges: false }),
      productId: choice(Products),
      offerId: choice(Offers, { parameters: { productId: 'productId' } }),
      price: money(),
      discount: percent(),
      quantity: integer(),
      total: money(),
    }) {
      protected override onInitialized() {
        const { subcategory, productId, offerId, price, discount, quantity, total } = this.properties;
        productId.cascade('subcategory', subcategory, { whenEmpty: 'unassigned' });
        price.compute(() => productId.item?.attributes.listPrice, { on: 'edit' });
        discount.compute(() => offerId.item?.attributes.discount, { on: 'edit' });
        discount.visible = () => discount.value > 0;
        total.compute(() => (price.value ?? 0) * (1 - (discount.value ?? 0)) * (quantity.value ?? 0));
      }
    }
    const order = dataObject({ lines: child(dataList(Line)), total: money() }).create({ locale: 'en-US' });
    order.at('total').compute(() => order.at('lines').sum('total'));
    order.load({
      lines: [
        { productId: 1, offerId: 10, price: 90, discount: 0.1, quantity: 1 },
        { productId: 1, price: 80, discount: 0, quantity: 2 },
      ],
    });
    return { order, lines: order.at('lines'), load };
  }

  it('compute loaded rows, keep their stored prices, and share a request among equal parameters', async () => {
    const { order, lines, load } = salesOrder();
    await order.settled();
    const texts = (path) => lines.rows.map((row) => lines.cell(row, lines.column(path)).text);
    expect([texts('total'), texts('offerId'), texts('discount')]).toEqual([
      ['$81.00', '$160.00'],
      ['Sale 1', ''],
      ['10%', ''],
    ]);
    expect([order.at('total').value, order.modified, load.mock.calls.length]).toEqual([241, false, 1]);
  });

  it('narrow the choices of a new row and price it, without touching the others', async () => {
    const { order, lines } = salesOrder();
    const others = lines.toJSON();
    const { subcategory, productId, offerId, quantity } = lines.edit().properties;
    expect(productId.choices.map(({ text }) => text)).toEqual(['Bell']);
    subcategory.value = 'safety';
    productId.value = 1;
    offerId.value = 10;
    quantity.value = 3;
    await lines.commit();
    expect(lines.toJSON()).toMatchObject([...others, { price: 100, discount: 0.1, total: 270 }]);
    expect(order.at('total').value).toBe(511);
  });

  it('reprice a row whose product changes, and drop its offer', async () => {
    const { order, lines } = salesOrder();
    await order.settled();
    lines.update(lines.rows[0], { productId: 2, quantity: 3 });
    await order.settled();
    expect(lines.rows[0]).toMatchObject({ offerId: null, price: 7.1, discount: null, total: 21.3 });
    expect(lines.insert({ productId: 2, price: 5, quantity: 1 }).total).toBe(5);
  });

  it('keep a cell that they hide out of an export', () => {
    const { lines } = salesOrder();
    const columns = [lines.column('discount'), lines.column('total')];
    expect(lines.toCsv({ columns })).toBe('Discount,Total\r\n0.1,81\r\n,160\r\n');
  });

  it('are undone with the edit that set them off, also after a lookup has loaded', async () => {
    const { order, lines } = salesOrder();
    await order.settled();
    const [history, before] = [keepHistory(order), order.toJSON()];
    lines.update(lines.rows[0], { productId: 2 });
    await order.settled();
    const after = order.toJSON();
    history.undo();
    await order.settled();
    expect([order.toJSON(), order.modified]).toEqual([before, false]);
    history.redo();
    await order.settled();
    expect(order.toJSON()).toEqual(after);
  });

  it('never show an order total that lags behind its lines', () => {
    const { order } = salesOrder();
    const seen = [];
    watch(() => `${order.at('lines.1.total').value} ${order.at('total').value}`).subscribe((s) => seen.push(s));
    order.at('lines.1.quantity').value = 1;
    expect(seen).toEqual(['160 241', '80 161']);
  });

  it('can be given by the list, follow values outside it, and then modify nothing', () => {
    class Taxed extends dataList({ net: money(), gross: money() }) {
      protected override onRowInitialized(row) {
        row.at('gross').compute(() => row.at('net').value * (1 + this.root.at('rate').value));
      }
    }
    const order = dataObject({ rate: percent(), lines: child(Taxed) }).create();
    order.load({ rate: 0.1, lines: [{ net: 10 }, { net: 20 }] });
    order.at('rate').value = 0.2;
    expect([order.at('lines').rows.map(({ gross }) => gross), order.at('lines').modified]).toEqual([[12, 24], false]);
  });
});
