import { isDeepStrictEqual } from 'node:util';
import { ServiceError } from '@mortise/contracts';
import { type Findings, type Implementation, implement } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import { type Expression, type SqlBool, sql } from 'kysely';
import { IOrderService, Order, Order_SearchOutput, type OrderData, OrderStatus } from '../../sdk/sales/index.js';
import type { Database } from '../database/schema.js';
import { type Context, transactionsOf } from '../database/transaction.js';
import { hasWords } from '../database/words.js';
import { today, zoneOf } from '../user-time.js';
import { customerIsLike } from './customers.js';
import { lockOrder } from './order-lock.js';
import { changeStatus, ship } from './order-status.js';
import { addUp, pricedLines } from './pricing.js';
import { ownCustomer } from './reach.js';

const ofCustomer = (column: string): Expression<unknown> =>
  sql`select ${sql.ref(column)} from customer_summary where customer_id = sales_order.customer_id`;

/** Tests a row of `order_summary` against a pattern. */
const orderIsLike = (pattern: string): Expression<SqlBool> =>
  sql`(concat_ws(' ', number, purchase_order) ilike ${pattern}
    or customer_id in (select customer_id from customer_summary where ${customerIsLike(pattern)}))`;

export function orderService(db: Database): Implementation {
  const orders = table(db, Order, {
    name: 'sales_order',
    key: 'orderId',
    version: 'revision',
    scope: ownCustomer,
    readOnly: ['number', 'linesRevision', 'payment.subTotal', 'payment.tax', 'payment.totalDue'],
    immutable: ['orderDate'],
    children: { lines: { name: 'order_line', key: 'lineId', parent: 'order_id', readOnly: ['lineId', 'total'] } },
    columns: {
      'customer.customerId': 'customer_id',
      'customer.accountNumber': ofCustomer('account_number'),
      'customer.storeId': ofCustomer('store_id'),
      'customer.storeName': ofCustomer('store_name'),
      'customer.personId': ofCustomer('person_id'),
      'customer.personName': ofCustomer('person_name'),
      'customer.billingAddress.addressId': 'billing_address_id',
      'customer.shippingAddress.addressId': 'shipping_address_id',
      'payment.shipMethod': 'ship_method',
      'payment.subTotal': 'sub_total',
      'payment.tax': 'tax',
      'payment.totalDue': 'total_due',
      'payment.creditCard.creditCardId': 'credit_card_id',
      'sales.territoryId': 'territory_id',
      'sales.salesPersonId': 'sales_person_id',
      'sales.reasons': 'reasons',
    },
  });
  const summaries = table(db, Order_SearchOutput, {
    name: 'order_summary',
    key: 'orderId',
    scope: ownCustomer,
    searchable: true,
    sort: [{ field: 'orderId', direction: 'desc' }],
    userTimeZone: zoneOf,
    criteria: {
      words: (criterion) => hasWords(criterion?.values[0], orderIsLike),
      region: (criterion) => criterion && sql`region = ${criterion.values[0]}`,
    },
  });

  async function withNewTotals({ orderId }: Order, context: Context): Promise<Order | undefined> {
    await addUp(orderId, context);
    return orders.get({ orderId }, context);
  }

  async function create({ data }: { data: OrderData }, context: Context): Promise<Order | undefined> {
    const lines = await pricedLines(data.lines ?? [], [], context);
    const order = await orders.create({ ...data, orderDate: today(context), lines }, context);
    return lines.length > 0 ? withNewTotals(order, context) : order;
  }

  async function update(
    { orderId, data }: { orderId: number; data: OrderData },
    context: Context,
  ): Promise<Order | undefined> {
    const { lines: before, linesRevision } = (await orders.get({ orderId }, context)) ?? {};
    if (!data.lines) return orders.update({ ...data, orderId, lines: before }, context);
    // A line can also be saved by itself, which leaves the order's own revision as it is.
    if (data.linesRevision !== linesRevision)
      throw new ServiceError(
        'concurrency',
        'The lines have changed, or "linesRevision" is missing. Read the order again, then repeat the change.',
      );
    const lines = await pricedLines(data.lines, before ?? [], context);
    const order = await orders.update({ ...data, orderId, lines }, context);
    return isDeepStrictEqual(order.lines, before) ? order : withNewTotals(order, context);
  }

  return implement(
    IOrderService,
    {
      search: (_input, context) => summaries.search(context),
      read: orders.get,
      create: {
        validate: ({ data }, context) => faultsOf(data, OrderStatus.Open, context),
        handle: create,
      },
      update: {
        validate: async ({ orderId, data }, context) => faultsOf(data, await lockOrder(orderId, context), context),
        handle: update,
      },
      ship: { access: { policy: 'Staff' }, handle: ({ orderId }, context) => ship(orderId, context) },
      changeStatus: {
        access: { policy: 'Staff' },
        handle: ({ orderId, data }, context) => changeStatus(orderId, data.status, context),
      },
      delete: {
        access: { policy: 'Staff' },
        before: ({ orderId }, context) => lockOrder(orderId, context),
        handle: orders.delete,
      },
    },
    { transaction: transactionsOf(db), access: { policy: 'Sales' } },
  );
}

/** The form offers only what is right, but a request need not come from the form. */
async function faultsOf(
  { status, customer, payment }: OrderData,
  statusWas: number,
  context: Context,
): Promise<Findings> {
  const db = context.transaction;
  const customers = db.selectFrom('customer').selectAll().where(ownCustomer(context));
  const owner = customer && (await customers.where('customer_id', '=', customer.customerId).executeTakeFirst());
  if (!customer || !owner) return [{ path: 'customer.personName', text: 'Choose a customer.' }];

  const addresses = await db
    .selectFrom('address')
    .select('id')
    .where('party_id', '=', owner.store_id ?? owner.person_id)
    .execute();
  const cards = await db.selectFrom('credit_card').select('id').where('person_id', '=', owner.person_id).execute();
  const cardId = payment?.creditCard?.creditCardId;
  return [
    status !== statusWas && !context.can('Staff') && { path: 'status', text: 'Only staff can change the status.' },
    cardId != null &&
      !cards.some(({ id }) => id === cardId) && {
        path: 'payment.creditCard.creditCardId',
        text: "Choose one of the customer's cards.",
      },
    ...(['billingAddress', 'shippingAddress'] as const).map(
      (name) =>
        !addresses.some(({ id }) => id === customer[name]?.addressId) && {
          path: `customer.${name}.addressId`,
          text: "Choose one of the customer's addresses.",
        },
    ),
  ];
}
