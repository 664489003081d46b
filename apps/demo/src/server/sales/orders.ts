import { type Findings, type Implementation, implement } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import { type Expression, sql } from 'kysely';
import { IOrderService, Order, Order_SearchOutput, type OrderData, OrderStatus } from '../../sdk/sales/index.js';
import type { Database } from '../database/schema.js';
import { type Context, transactionsOf } from '../database/transaction.js';
import { lockOrder } from './order-lock.js';
import { ownCustomer } from './reach.js';

const ofCustomer = (column: string): Expression<unknown> =>
  sql`select ${sql.ref(column)} from customer_summary where customer_id = sales_order.customer_id`;

export function orderService(db: Database): Implementation {
  const orders = table(db, Order, {
    name: 'sales_order',
    key: 'orderId',
    version: 'revision',
    scope: ownCustomer,
    readOnly: ['number', 'orderDate', 'payment.subTotal', 'payment.tax', 'payment.totalDue'],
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
    criteria: { region: (criterion) => criterion && sql`region = ${criterion.values[0]}` },
  });

  return implement(
    IOrderService,
    {
      search: (_input, context) => summaries.search(context),
      read: orders.get,
      create: {
        validate: ({ data }, context) => faultsOf(data, OrderStatus.Open, context),
        handle: ({ data }, context) => orders.create(data, context),
      },
      update: {
        validate: async ({ orderId, data }, context) => faultsOf(data, await lockOrder(orderId, context), context),
        handle: ({ orderId, data }, context) => orders.update({ ...data, orderId }, context),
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
  if (!customer || !owner) return [{ path: 'customer.personName', text: 'Look up a customer.' }];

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
