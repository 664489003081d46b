import { ServiceError } from '@mortise/contracts';
import { OrderStatus } from '../../sdk/sales/index.js';
import type { Context } from '../database/transaction.js';
import { ownCustomer } from './reach.js';

/** Locks an order that may still be changed, so that it cannot be shipped in the middle of a change. Gives its status. */
export async function lockOrder(orderId: number, context: Context): Promise<number> {
  const orders = context.transaction.selectFrom('sales_order').select('status').where(ownCustomer(context));
  const order = await orders.where('order_id', '=', orderId).forUpdate().executeTakeFirst();
  if (!order) throw new ServiceError('not-found', 'This order does not exist. It may have been deleted.');
  if (order.status === OrderStatus.Shipped)
    throw new ServiceError('business', 'This order has been shipped, so it cannot be changed.');
  return order.status;
}
