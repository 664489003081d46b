import { staticLookup } from '@mortise/cache-loaders';
import { service, xomega } from '@mortise/contracts';
import {
  child,
  choice,
  dataCriteria,
  dataList,
  dataObject,
  date,
  detailsView,
  integer,
  money,
  searchView,
  text,
} from '@mortise/data-objects';
import * as z from 'zod';

// A small sales application, declared as the generator would.

const optionalText = z.string().nullish();
const Line = z.object({ lineId: z.int32(), product: z.string(), quantity: z.int32() });
const LineData = Line.omit({ lineId: true });
const OrderData = z.object({
  status: z.int32(),
  ordered: z.iso.date().nullish(),
  note: optionalText,
  customer: z.object({ customerId: z.int32().nullish(), name: optionalText }).nullish(),
});
const Order = OrderData.extend({ orderId: z.int32(), number: z.string(), total: z.number(), lines: z.array(Line) });
const OrderRow = Order.pick({ orderId: true, number: true, status: true, ordered: true, total: true }).extend({
  customer: optionalText,
});
const criterion = (value) => z.object({ operator: z.string(), values: z.array(value) }).optional();
const search = { criteria: 'criteria', encoding: 'operators', paging: true, sort: true } as const;
const orderId = z.int32();
const lineId = z.int32();

export const Shop = service({
  name: 'Shop',
  dialect: xomega,
  operations: {
    orders: {
      method: 'GET',
      path: 'order',
      input: {
        criteria: z
          .object({ number: criterion(z.string()), status: criterion(z.int32()), total: criterion(z.number()) })
          .optional(),
      },
      output: z.array(OrderRow),
      search,
    },
    read: { method: 'GET', path: 'order/{orderId}', input: { orderId }, output: Order },
    create: { method: 'POST', path: 'order', input: { data: OrderData }, body: 'data', output: Order },
    update: { method: 'PUT', path: 'order/{orderId}', input: { orderId, data: OrderData }, body: 'data' },
    delete: { method: 'DELETE', path: 'order/{orderId}', input: { orderId } },
    readLine: { method: 'GET', path: 'line/{lineId}', input: { lineId }, output: Line },
    createLine: {
      method: 'POST',
      path: 'order/{orderId}/line',
      input: { orderId, data: LineData },
      body: 'data',
      output: Line,
    },
    updateLine: { method: 'PUT', path: 'line/{lineId}', input: { lineId, data: LineData }, body: 'data' },
    customers: {
      method: 'GET',
      path: 'customer',
      input: { criteria: z.object({ name: criterion(z.string()) }).optional() },
      output: z.array(z.object({ customerId: z.int32(), name: z.string(), town: z.string() })),
      search,
    },
  },
});
const { operations } = Shop;

const shipped = 3;
const Statuses = staticLookup('status', [
  { id: 1, text: 'Open' },
  { id: 2, text: 'Approved' },
  { id: shipped, text: 'Shipped' },
]);
const key = () => integer({ key: true, editable: false, visible: false });

class CustomerList extends dataList(
  { customerId: key(), name: text(), town: text() },
  { criteria: dataCriteria({ name: text() }), read: operations.customers },
) {}

class OrderList extends dataList(
  { orderId: key(), number: text(), customer: text(), status: choice(Statuses), ordered: date(), total: money() },
  {
    criteria: dataCriteria({ number: text(), status: choice(Statuses, { multiple: true }), total: money() }),
    read: operations.orders,
    paging: 'server',
    pageSize: 10,
  },
) {}

class LineObject extends dataObject(
  { lineId: key(), product: text({ required: true }), quantity: integer({ required: true, min: 1 }) },
  { read: operations.readLine, create: operations.createLine, update: operations.updateLine },
) {}

class OrderObject extends dataObject(
  {
    orderId: key(),
    number: text({ editable: false }),
    status: choice(Statuses, { required: true, default: 1 }),
    ordered: date(),
    total: money({ editable: false }),
    note: text(),
    customer: child(
      dataObject({
        customerId: integer({ visible: false }),
        name: text({ editable: false }),
        lookup: child(dataObject({ name: text({ label: 'Name contains' }) }), {
          trackChanges: false,
          label: 'Find a customer',
        }),
      }),
    ),
    lines: child(
      dataList({ lineId: key(), product: text({ editable: false }), quantity: integer({ editable: false }) }),
      { editable: false },
    ),
  },
  { read: operations.read, create: operations.create, update: operations.update, delete: operations.delete },
) {
  protected override onInitialized() {
    this.editable = () => this.at('status').baseline !== shipped;
  }
}

export class CustomersView extends searchView(CustomerList, { name: 'CustomersView', menu: [{ group: 'People' }] }) {}

export class LineView extends detailsView(LineObject, { name: 'LineView' }) {}

export class OrderView extends detailsView(OrderObject, {
  name: 'OrderView',
  title: 'Order {number}',
  policy: 'Sales',
  menu: [{ label: 'New order', group: 'Sales', values: { _action: 'create' } }],
  links: {
    lookUp: {
      view: () => CustomersView,
      at: 'customer.lookup',
      values: { _action: 'select', nameOperator: 'CN' },
      from: { name: 'customer.lookup.name' },
      result: { 'customer.customerId': 'customerId', 'customer.name': 'name' },
    },
    line: { view: () => LineView, at: 'lines', mode: 'dialog', fromRow: { lineId: 'lineId' } },
    addLine: {
      view: () => LineView,
      at: 'lines',
      mode: 'dialog',
      values: { _action: 'create' },
      from: { orderId: 'orderId' },
    },
  },
}) {}

export class OrdersView extends searchView(OrderList, {
  name: 'OrdersView',
  policy: 'Sales',
  menu: [{ group: 'Sales' }],
  links: {
    details: { view: () => OrderView, mode: 'inline', fromRow: { orderId: 'orderId' }, column: 'number' },
    add: { view: () => OrderView, mode: 'inline', label: 'New order', values: { _action: 'create' } },
  },
}) {}

export const views = [OrdersView, OrderView, CustomersView];
