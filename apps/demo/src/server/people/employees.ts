import { ServiceError } from '@mortise/contracts';
import { type Findings, type Implementation, implement } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import { sql } from 'kysely';
import * as z from 'zod';
import { Employee, EmployeeSummary, IEmployeeService } from '../../sdk/people/index.js';
import type { Database } from '../database/schema.js';
import { type Context, transactionsOf } from '../database/transaction.js';
import { hasWords } from '../database/words.js';
import { unknownCode } from './reference-data.js';

export function employeeService(db: Database): Implementation {
  const stored = {
    name: 'employee',
    key: 'id',
    version: 'etag',
    audit: true,
    columns: { etag: 'row_version' },
  } as const;
  const employees = table(db, Employee, {
    ...stored,
    readOnly: ['id', 'termination'],
    children: {
      emergencyContacts: { name: 'emergency_contact', key: 'id', parent: 'employee_id', position: 'position' },
    },
  });
  const terminations = table(db, Employee.pick({ id: true, termination: true, etag: true }), stored);
  const summaries = table(db, EmployeeSummary, {
    name: 'employee',
    key: 'id',
    searchable: true,
    sort: [
      { field: 'lastName', direction: 'asc' },
      { field: 'firstName', direction: 'asc' },
    ],
    criteria: {
      words: (criterion) =>
        hasWords(criterion?.values[0], (word) => sql`concat_ws(' ', first_name, last_name, email) ilike ${word}`),
      firstName: { wildcards: true },
      lastName: { wildcards: true },
      genders: { field: 'gender' },
      startFrom: { field: 'startDate', operator: 'GE' },
      startTo: { field: 'startDate', operator: 'LE' },
      includeTerminated: (criterion) => (criterion?.values[0] ? undefined : sql`termination_date is null`),
    },
  });

  return implement(
    IEmployeeService,
    {
      search: (_input, context) => summaries.search(context),
      get: employees.get,
      create: {
        validate: ({ value }, context) => faultsOf(value, undefined, context),
        handle: ({ value }, context) => employees.create(value, context),
      },
      update: {
        validate: async ({ id, value }, context) => faultsOf(value, await employees.get({ id }, context), context),
        handle: ({ value }, context) => employees.update(value, context),
      },
      delete: employees.delete,
      async terminate({ id, value }, context) {
        const employee = await employees.get({ id }, context);
        if (!employee) return undefined;
        if (employee.termination) throw new ServiceError('business', 'This employment has ended already.');
        const faults = [
          !(value.date && value.date >= (employee.startDate ?? '')) && {
            path: 'date',
            text: `Give a date on or after the start, ${employee.startDate}.`,
          },
          await unknownCode('TerminationReason', 'reason', value.reason, context),
        ].filter((fault) => fault !== false);
        if (faults.length > 0) throw new ServiceError('validation', faults);
        await terminations.update({ id, termination: value, etag: employee.etag }, context);
        return employees.get({ id }, context);
      },
    },
    { transaction: transactionsOf(db) },
  );
}

/** What is missing or taken is left to the table's constraints, which report it on its field. */
async function faultsOf(
  { email, gender, startDate = '' }: Employee,
  stored: Employee | undefined,
  context: Context,
): Promise<Findings> {
  const ended = stored?.termination?.date;
  return [
    !z.email().safeParse(email).success && { path: 'email', text: 'Give an address such as name@example.com.' },
    await unknownCode('Gender', 'gender', gender, context),
    ended &&
      startDate > ended && { path: 'startDate', text: `The employment ended on ${ended}, so it cannot start later.` },
  ];
}
