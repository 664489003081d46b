import { ServiceError } from '@mortise/contracts';
import { sql } from 'kysely';
import { type OrderState, OrderStatus } from '../../sdk/sales/index.js';
import type { Context } from '../database/transaction.js';
import { lockOrder } from './order-lock.js';

/** Ships an order that has lines and is not cancelled. */
export async function ship(orderId: number, context: Context): Promise<OrderState> {
  if ((await lockOrder(orderId, context)) === OrderStatus.Cancelled)
    throw new ServiceError('business', 'This order is cancelled, so it cannot be shipped.');
  const lines = context.transaction.selectFrom('order_line').select('line_id').where('order_id', '=', orderId);
  if (!(await lines.limit(1).executeTakeFirst()))
    throw new ServiceError('business', 'This order has no lines, so there is nothing to ship.');
  return store(orderId, OrderStatus.Shipped, context);
}

/** Gives an order another status. Shipping has rules of its own, so it is refused here. */
export async function changeStatus(orderId: number, status: number, context: Context): Promise<OrderState> {
  await lockOrder(orderId, context);
  const allowed: number[] = Object.values(OrderStatus).filter((each) => each !== OrderStatus.Shipped);
  if (!allowed.includes(status))
    throw new ServiceError('validation', [
      { path: 'status', text: 'Choose Open, Approved, Backordered or Cancelled.' },
    ]);
  return store(orderId, status, context);
}

function store(orderId: number, status: number, { transaction }: Context): Promise<OrderState> {
  return transaction
    .updateTable('sales_order')
    .set({ status, revision: sql<number>`revision + 1` })
    .where('order_id', '=', orderId)
    .returning(['order_id as orderId', 'number', 'status', 'revision'])
    .executeTakeFirstOrThrow();
}
