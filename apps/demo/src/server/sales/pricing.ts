import { ServiceError } from '@mortise/contracts';
import { sql } from 'kysely';
import type { LineData, OrderLine, OrderLineData } from '../../sdk/sales/index.js';
import type { Context } from '../database/transaction.js';
import { offersOn } from './catalog.js';

type Prices = Pick<OrderLine, 'unitPrice' | 'discount'>;

/**
 * Adds the prices to a line. A stored line keeps its price until its product changes, and its discount until its offer
 * does. `prefix` starts the path of a refusal.
 */
export async function priced<Data extends LineData>(
  data: Data,
  { transaction: db }: Context,
  stored?: OrderLine,
  prefix = '',
): Promise<Data & Prices> {
  const refusal = (name: string, text: string) => new ServiceError('validation', [{ path: prefix + name, text }]);
  const kept = stored?.productId === data.productId ? stored : undefined;
  const onSale = db.selectFrom('product').select('list_price').where('active', '=', true);
  const listPrice = kept?.unitPrice ?? (await onSale.where('id', '=', data.productId).executeTakeFirst())?.list_price;
  if (listPrice === undefined) throw refusal('productId', 'This product is not on sale.');
  const unitPrice = Number(listPrice);
  if (data.offerId == null) return { ...data, unitPrice, discount: 0 };

  const offer =
    kept?.offerId === data.offerId ? kept : (await offersOn(db, data.productId)).find(({ id }) => id === data.offerId);
  if (!offer) throw refusal('offerId', 'This offer does not apply to the product.');
  return { ...data, unitPrice, discount: offer.discount };
}

/** Prices the lines that are to replace an order's stored ones. A line whose id is not among those is new. */
export async function pricedLines(
  lines: readonly OrderLineData[],
  before: readonly OrderLine[],
  context: Context,
): Promise<(OrderLineData & Prices & { revision: number })[]> {
  const unclaimed = new Map<unknown, OrderLine>(before.map((line) => [line.lineId, line]));
  const results = [];
  for (const [index, line] of lines.entries()) {
    const stored = unclaimed.get(line.lineId);
    unclaimed.delete(line.lineId);
    const isSame = (['productId', 'offerId', 'quantity'] as const).every(
      (name) => (stored?.[name] ?? null) === (line[name] ?? null),
    );
    const revision = (stored?.revision ?? 0) + (isSame ? 0 : 1);
    results.push({ ...(await priced(line, context, stored, `lines.${index}.`)), revision });
  }
  return results;
}

/** Brings an order's total and the revision of its lines up to date, after they have changed. */
export async function addUp(orderId: number, { transaction }: Context): Promise<void> {
  await transaction
    .updateTable('sales_order')
    .set({
      sub_total: sql<string>`(select coalesce(sum(total), 0) from order_line where order_id = ${orderId})`,
      lines_revision: sql<number>`lines_revision + 1`,
    })
    .where('order_id', '=', orderId)
    .execute();
}
