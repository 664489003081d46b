import type { Column, DataList } from '@mortise/data-objects';

/** Spreadsheets take a file for UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Hands the browser a file with the rows of all pages. */
export async function downloadCsv(list: DataList, columns: readonly Column[], name: string): Promise<void> {
  const csv = list.toCsv({ rows: await list.readAll(), columns });
  const href = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, csv], { type: 'text/csv;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: `${name}.csv` }).click();
  // Some browsers fetch the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
