import { ServiceError } from '@mortise/contracts';
import { type Implementation, implement } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import { sql } from 'kysely';
import { ILineService, Line } from '../../sdk/sales/index.js';
import type { Database } from '../database/schema.js';
import { type Context, transactionsOf } from '../database/transaction.js';
import { lockOrder } from './order-lock.js';
import { addUp, priced } from './pricing.js';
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
    await addUp(orderId, context);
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
