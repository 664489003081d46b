import { type Implementation, implement } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import { type Expression, type SqlBool, sql } from 'kysely';
import {
  Customer_AddressesOutput,
  Customer_CreditCardsOutput,
  Customer_SearchOutput,
  Customer_SuggestOutput,
  ICustomerService,
} from '../../sdk/sales/index.js';
import type { Database } from '../database/schema.js';
import { type Context, transactionsOf } from '../database/transaction.js';
import { hasWords } from '../database/words.js';
import { ownCustomer, ownParty } from './reach.js';

const mostSuggestions = 50;

/** Tests a row of `customer_summary` against a pattern. */
export const customerIsLike = (pattern: string): Expression<SqlBool> =>
  sql`concat_ws(' ', person_name, store_name, account_number) ilike ${pattern}`;

const ofLastOrder = (column: string): Expression<unknown> =>
  sql`select ${sql.ref(column)} from sales_order where customer_id = customer_summary.customer_id order by order_id desc limit 1`;

export function customerService(db: Database): Implementation {
  const customers = table(db, Customer_SearchOutput, {
    name: 'customer_summary',
    key: 'customerId',
    scope: ownCustomer,
    searchable: true,
    sort: [{ field: 'personName', direction: 'asc' }],
  });
  const suggestions = table(db, Customer_SuggestOutput, {
    name: 'customer_summary',
    key: 'customerId',
    scope: ownCustomer,
    sort: [{ field: 'name', direction: 'asc' }],
    columns: {
      name: sql`concat_ws(' · ', person_name, store_name, account_number)`,
      'lastOrder.billingAddressId': ofLastOrder('billing_address_id'),
      'lastOrder.shippingAddressId': ofLastOrder('shipping_address_id'),
      'lastOrder.shipMethod': ofLastOrder('ship_method'),
      'lastOrder.territoryId': ofLastOrder('territory_id'),
      'lastOrder.salesPersonId': ofLastOrder('sales_person_id'),
    },
  });
  const addresses = table(db, Customer_AddressesOutput, {
    name: 'address',
    key: 'id',
    scope: ownParty('address.party_id'),
  });
  const cards = table(db, Customer_CreditCardsOutput, {
    name: 'credit_card',
    key: 'id',
    scope: ownParty('credit_card.person_id'),
    columns: { name: sql`brand || ' ending in ' || last_digits`, number: sql`'•••• •••• •••• ' || last_digits` },
  });

  return implement(
    ICustomerService,
    {
      search: (_input, context) => customers.search(context),
      suggest({ limit, words, customerId }, context: Context) {
        const wanted = customerId == null ? hasWords(words, customerIsLike) : sql<SqlBool>`customer_id = ${customerId}`;
        const search = { ...context.search, take: Math.min(limit, mostSuggestions) };
        return suggestions.search({ ...context, search }, wanted);
      },
      addresses: ({ partyId }, context: Context) => addresses.search(context, sql`party_id = ${partyId}`),
      creditCards: ({ personId }, context: Context) => cards.search(context, sql`person_id = ${personId}`),
    },
    { transaction: transactionsOf(db), access: { policy: 'Sales' } },
  );
}
