import { ServiceError } from '@mortise/contracts';
import { type Implementation, implement } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import { sql } from 'kysely';
import { ILineService, Line, type LineData } from '../../sdk/sales/index.js';
import type { Database } from '../database/schema.js';
import { type Context, transactionsOf } from '../database/transaction.js';
import { offersOn } from './catalog.js';
import { lockOrder } from './order-lock.js';
import { ownCustomer } from './reach.js';

export function lineService(db: Database): Implementation {
  const lines = table(db, Line, {
    name: 'order_line',
    key: 'lineId',
    version: 'revision',
    readOnly: ['total'],
    immutable: ['orderId'],
    columns: { subcategoryId: sql`select subcategory_id from product where id = product_id` },
    scope: (context: Context) =>
      sql`exists (select from sales_order where order_id = order_line.order_id and ${ownCustomer(context)})`,
  });

  /** Changes the lines of an order under its lock, and brings its total up to date. */
  async function changing<Result>(orderId: number, context: Context, change: () => Promise<Result>): Promise<Result> {
    await lockOrder(orderId, context);
    const result = await change();
    const sub_total = sql<string>`(select coalesce(sum(total), 0) from order_line where order_id = ${orderId})`;
    await context.transaction.updateTable('sales_order').set({ sub_total }).where('order_id', '=', orderId).execute();
    return result;
  }

  return implement(
    ILineService,
    {
      list: ({ orderId }, context) => lines.search(context, sql`order_id = ${orderId}`),
      read: lines.get,
      create: ({ orderId, data }, context) =>
        changing(orderId, context, async () => lines.create({ ...(await priced(data, context)), orderId }, context)),
      async update({ lineId, data }, context) {
        const stored = await lines.get({ lineId }, context);
        return (
          stored &&
          changing(stored.orderId, context, async () =>
            lines.update({ ...(await priced(data, context, stored)), lineId }, context),
          )
        );
      },
      async delete(key, context) {
        const stored = await lines.get(key, context);
        if (!stored) throw new ServiceError('not-found', 'This line does not exist. It may have been deleted.');
        await changing(stored.orderId, context, () => lines.delete(key, context));
      },
    },
    { transaction: transactionsOf(db), access: { policy: 'Sales' } },
  );
}

/** A stored line keeps its price until its product changes, and its discount until its offer does. */
async function priced(data: LineData, { transaction: db }: Context, stored?: Line): Promise<Partial<Line>> {
  const kept = stored?.productId === data.productId ? stored : undefined;
  const product = await db.selectFrom('product').selectAll().where('id', '=', data.productId).executeTakeFirst();
  if (!product || !(product.active || kept))
    throw new ServiceError('validation', [{ path: 'productId', text: 'This product is not on sale.' }]);
  const unitPrice = kept?.unitPrice ?? Number(product.list_price);
  if (data.offerId == null) return { ...data, unitPrice, discount: 0 };

  const offer =
    kept?.offerId === data.offerId ? kept : (await offersOn(db, product.id)).find(({ id }) => id === data.offerId);
  if (!offer)
    throw new ServiceError('validation', [{ path: 'offerId', text: 'This offer does not apply to the product.' }]);
  return { ...data, unitPrice, discount: offer.discount };
}
