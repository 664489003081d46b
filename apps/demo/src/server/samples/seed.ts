import { sql } from 'kysely';
import { sampleAccounts, samplePassword } from '../../accounts.js';
import type { Database } from '../database/schema.js';
import { hashPassword } from '../sign-in/passwords.js';
import { Chance } from './chance.js';
import { peopleSamples } from './people.js';
import { salesSamples } from './sales.js';

const batchSize = 5000;

/** Fills an empty database with generated samples. It is one transaction, so an interrupted run starts afresh. */
export async function seed(db: Database, orderCount: number, onProgress: (percent: number) => void): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    // A second server that starts at the same time waits here, and then finds the accounts.
    await sql`lock table account in exclusive mode`.execute(transaction);
    if (await transaction.selectFrom('account').select('user_name').executeTakeFirst()) return;

    const chance = new Chance();
    const account = await Promise.all(
      sampleAccounts.map(async ({ userName, name, role, customerId }) => ({
        ...{ user_name: userName, name, role, customer_id: customerId },
        password_hash: await hashPassword(samplePassword),
      })),
    );
    const tables = Object.entries({ ...salesSamples(chance, orderCount), ...peopleSamples(chance), account });
    const total = tables.reduce((sum, [, rows]) => sum + rows.length, 0);
    let done = 0;
    for (const [name, rows] of tables) {
      const columns = sql.join(Object.keys(rows[0] ?? {}).map((column) => sql.id(column)));
      for (let start = 0; start < rows.length; start += batchSize) {
        const batch = rows.slice(start, start + batchSize);
        const given = sql`jsonb_populate_recordset(null::${sql.id(name)}, ${JSON.stringify(batch)}::text::jsonb)`;
        await sql`insert into ${sql.id(name)} (${columns}) select ${columns} from ${given}`.execute(transaction);
        done += batch.length;
        onProgress(Math.floor((done / total) * 99));
      }
    }
    await sql`update sales_order set sub_total = lines.sum
      from (select order_id, sum(total) from order_line group by order_id) as lines
      where lines.order_id = sales_order.order_id`.execute(transaction);
    await sql`select setval('sales_order_order_id_seq', max(order_id)) from sales_order`.execute(transaction);
    await sql`analyze`.execute(transaction);
    onProgress(100);
  });
}
