import '@mortise/ui-lit/mt-grid';
import { dataList, integer, text } from '@mortise/data-objects';
import { gridData } from './data.js';

const { names, rows } = gridData();
const columns = Object.fromEntries(names.map((name) => [name, name.startsWith('text') ? text() : integer()]));
const list = dataList(columns, { paging: 'none' }).create();

export function show(host) {
  list.load(rows);
  host.append(Object.assign(document.createElement('mt-grid'), { list }));
}

export function sort(field) {
  list.sort([{ field, direction: 'asc' }]);
}
