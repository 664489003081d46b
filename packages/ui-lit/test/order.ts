import { staticLookup } from '@mortise/cache-loaders';
import {
  action,
  boolean,
  type ContextOptions,
  child,
  choice,
  dataObject,
  date,
  dateTime,
  integer,
  money,
  percent,
  text,
  time,
} from '@mortise/data-objects';

export const Statuses = staticLookup('status', [
  { id: 1, text: 'Approved' },
  { id: 2, text: 'In process' },
  { id: 3, text: 'Shipped' },
  { id: 9, text: 'Lost', active: false },
]);

export const Reasons = staticLookup('reason', [
  { id: 'PR', text: 'Price' },
  { id: 'PM', text: 'Promotion' },
  { id: 'QU', text: 'Quality' },
  { id: 'RV', text: 'Review' },
]);

const Carriers = staticLookup('carrier', [
  { id: 'air', text: 'Air' },
  { id: 'road', text: 'Road' },
  { id: 'sea', text: 'Sea' },
]);

class Address extends dataObject({
  street: text({ required: true }),
  city: text({ required: true }),
  postalCode: text({ maxLength: 10 }),
}) {}

class Delivery extends dataObject({
  carrier: choice(Carriers, { control: 'radios', required: true }),
  promised: dateTime(),
  cutOff: time({ label: 'Cut-off time' }),
  address: child(Address),
}) {}

class Payment extends dataObject({
  subtotal: money({ min: 0 }),
  discount: percent({ description: 'Up to 30% needs no approval.' }),
  total: money(),
  instalments: integer({ min: 1, max: 12 }),
  pin: text({ label: 'Card PIN', password: true }),
}) {}

class Customer extends dataObject({ name: text({ required: true }), email: text(), lookUp: action() }) {}

export class Order extends dataObject(
  {
    number: text({ editable: false, label: 'Order number' }),
    status: choice(Statuses, { required: true }),
    ordered: date({ required: true }),
    online: boolean(),
    reasons: choice(Reasons, { multiple: true }),
    comment: text({ multiline: true }),
    customer: child(Customer),
    payment: child(Payment),
    delivery: child(Delivery),
    save: action(),
  },
  { name: 'Order', layout: { tabs: ['payment', 'delivery'] } },
) {
  protected override onInitialized() {
    const { subtotal, discount, total } = this.at('payment').properties;
    total.compute(() => (subtotal.value ?? 0) * (1 - (discount.value ?? 0)));
    this.at('save').handler = () => this.validate();
  }
}

/** A valid order with a field of every kind. */
export function sampleOrder(context?: ContextOptions) {
  const order = Order.create({ locale: 'en-US', timeZone: 'UTC', ...context });
  order.load({
    number: 'SO-20417',
    status: 2,
    ordered: '2026-03-15',
    online: true,
    reasons: ['PR', 'QU'],
    comment: 'Call ahead: the loading bay closes at noon on Fridays.',
    customer: { name: 'Harbour Cycles', email: 'orders@harbour.example' },
    payment: { subtotal: 1234.5, discount: 0.1, instalments: 3, pin: '2468' },
    delivery: {
      carrier: 'road',
      promised: '2026-03-20T09:30:00Z',
      cutOff: '15:00:00',
      address: { street: '12 Quay Street', city: 'Bristol', postalCode: 'BS1 4DB' },
    },
  });
  return order;
}
