import { type Implementation, implement } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import { sql } from 'kysely';
import {
  Customer_AddressesOutput,
  Customer_CreditCardsOutput,
  Customer_SearchOutput,
  ICustomerService,
} from '../../sdk/sales/index.js';
import type { Database } from '../database/schema.js';
import { type Context, transactionsOf } from '../database/transaction.js';
import { ownCustomer, ownParty } from './reach.js';

export function customerService(db: Database): Implementation {
  const customers = table(db, Customer_SearchOutput, {
    name: 'customer_summary',
    key: 'customerId',
    scope: ownCustomer,
    searchable: true,
    sort: [{ field: 'personName', direction: 'asc' }],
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
      addresses: ({ partyId }, context: Context) => addresses.search(context, sql`party_id = ${partyId}`),
      creditCards: ({ personId }, context: Context) => cards.search(context, sql`person_id = ${personId}`),
    },
    { transaction: transactionsOf(db), access: { policy: 'Sales' } },
  );
}
