import { type Findings, type Implementation, implement } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import { sql } from 'kysely';
import { EmployeeSummary, IReviewService, Review } from '../../sdk/people/index.js';
import type { Database } from '../database/schema.js';
import { type Context, transactionsOf } from '../database/transaction.js';
import { unknownCode } from './reference-data.js';

export function reviewService(db: Database): Implementation {
  const employees = table(db, EmployeeSummary, { name: 'employee', key: 'id' });
  const reviews = table(db, Review, {
    name: 'review',
    key: 'id',
    version: 'etag',
    readOnly: ['id'],
    columns: { etag: 'row_version' },
    sort: [{ field: 'date', direction: 'desc' }],
  });

  async function faultsOf({ employeeId, date = '', outcome }: Review, context: Context): Promise<Findings> {
    const employee = await employees.get({ id: employeeId }, context);
    if (!employee) return [{ path: 'employeeId', text: 'There is no such employee.' }];
    const { startDate = '', termination } = employee;
    return [
      date < startDate && { path: 'date', text: `The employment began on ${startDate}. A review cannot be earlier.` },
      termination?.date &&
        date > termination.date && {
          path: 'date',
          text: `The employment ended on ${termination.date}. A review cannot be later.`,
        },
      await unknownCode('ReviewOutcome', 'outcome', outcome, context),
    ];
  }

  return implement(
    IReviewService,
    {
      list: ({ employeeId }, context) => reviews.search(context, sql`employee_id = ${employeeId}`),
      get: reviews.get,
      create: {
        validate: ({ value }, context) => faultsOf(value, context),
        handle: ({ value }, context) => reviews.create(value, context),
      },
      update: {
        async validate({ id, value }, context) {
          const isMoved = (await reviews.get({ id }, context))?.employeeId !== value.employeeId;
          return isMoved
            ? [{ path: 'employeeId', text: "A review's employee cannot be changed." }]
            : faultsOf(value, context);
        },
        handle: ({ value }, context) => reviews.update(value, context),
      },
      delete: reviews.delete,
    },
    { transaction: transactionsOf(db) },
  );
}
