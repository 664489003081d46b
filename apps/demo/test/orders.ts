import { type OrderData, OrderStatus } from '../src/sdk/sales/index.js';

/** A valid new order. In the samples, a customer's first address and first card have twice the customer's id. */
export function orderFor(customerId: number): OrderData {
  const address = { addressId: customerId * 2 };
  return {
    status: OrderStatus.Open,
    dueDate: '2040-01-15',
    customer: { customerId, billingAddress: address, shippingAddress: address },
    payment: { shipMethod: 'GR', creditCard: { creditCardId: customerId * 2 } },
  };
}
