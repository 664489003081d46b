import type { Kysely } from 'kysely';

/** The tables that the server queries by hand. The others are reached through `table`, which takes a contract. */
interface Tables {
  setting: { name: string; value: string };
  account: { user_name: string; name: string; role: string; customer_id: number | null; password_hash: string };
  reference_item: { id: number; list: string; code: string; text: string; is_active: boolean };
  /** Both drivers give a `numeric` as text. */
  product: { id: number; list_price: string; active: boolean };
  customer: { customer_id: number; store_id: number | null; person_id: number };
  address: { id: number; party_id: number };
  credit_card: { id: number; person_id: number };
  sales_order: {
    order_id: number;
    customer_id: number;
    number: string;
    status: number;
    revision: number;
    lines_revision: number;
    sub_total: string;
  };
  order_line: { line_id: number; order_id: number };
}

export type Database = Kysely<Tables>;
