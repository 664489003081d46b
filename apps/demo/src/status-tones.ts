import { OrderStatus } from './sdk/sales/Orders/lookups/OrderStatus.js';

/** The colour of each status's badge, in the list and in the form. */
export const statusTones = {
  [OrderStatus.Open]: 'info',
  [OrderStatus.Approved]: 'success',
  [OrderStatus.Backordered]: 'warning',
  [OrderStatus.Shipped]: 'neutral',
  [OrderStatus.Cancelled]: 'danger',
} as const;
