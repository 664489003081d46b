import type { ErrorMessage } from '@mortise/contracts';
import { implementLookup, type LookupEntry, type LookupImplementation } from '@mortise/server';
import { GenderTable, RelationshipTable, ReviewOutcomeTable, TerminationReasonTable } from '../../sdk/people/index.js';
import type { Database } from '../database/schema.js';
import type { Context } from '../database/transaction.js';

function itemsOf(db: Database, list: string): Promise<LookupEntry[]> {
  const items = db.selectFrom('reference_item').select(['code as id', 'text', 'is_active as active']);
  return items.where('list', '=', list).orderBy('reference_item.id').execute();
}

export function referenceData(db: Database): LookupImplementation[] {
  const lists = [GenderTable, RelationshipTable, ReviewOutcomeTable, TerminationReasonTable];
  return lists.map((list) => implementLookup(list, () => itemsOf(db, list.name)));
}

/** Gives the fault of a member that holds no code of a list, or false. */
export async function unknownCode(
  list: string,
  path: string,
  code: unknown,
  context: Context,
): Promise<ErrorMessage | false> {
  const codes = (await itemsOf(context.transaction, list)).map(({ id }) => id);
  return !codes.some((id) => id === code) && { path, text: `Choose one of the codes ${codes.join(', ')}.` };
}
