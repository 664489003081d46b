import { expect, test } from 'vitest';
import { dataList, money, text } from '../../index.js';

function lines(options = {}) {
  const list = dataList({ item: text(), total: money() }, { totals: ['total'], ...options }).create();
  list.load([
    { item: 'Bell', total: 0.1 },
    { item: 'Lamp', total: 0.2 },
  ]);
  return list;
}

test('totals follow what is typed into a row or a new one, and the filter', () => {
  const list = lines();
  const total = () => list.columnTotals.get('total');
  expect(total()).toBe(0.3);
  list.edit(list.rows[0]).at('total').value = 5;
  expect(total()).toBe(5.2);
  list.cancel();
  list.edit().at('total').value = 1;
  expect(total()).toBe(1.3);
  list.cancel();
  list.quickSearch.text = 'lamp';
  expect(total()).toBe(0.2);
});

test('one page of a server has no totals', () => {
  expect(lines({ paging: 'server' }).columnTotals.size).toBe(0);
});
