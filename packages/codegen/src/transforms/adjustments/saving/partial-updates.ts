import type { Findings, RuleTable } from '../../../diagnostics/findings.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Member } from '../../../model/types.js';
import type { SavedForm } from './exchanges.js';

// A PUT should replace the record, so a form empties a field by leaving it out. Some servers keep what is left out.

interface Candidate {
  readonly object: string;
  readonly read: readonly Member[];
  readonly created: readonly Member[];
  readonly updated: readonly Member[];
  /** The members that a form could otherwise only empty by leaving them out. */
  readonly names: readonly string[];
}

const isRequired = ({ required }: Member): boolean => required === true;

const partialUpdateRules: RuleTable<Candidate, true> = {
  topic: 'emptying',
  rules: [
    {
      name: 'mongodb-update',
      when: "a record has an '_id', and MongoDB sets only the members that an update holds",
      match: ({ read }) => read.some(({ name }) => name === '_id') || undefined,
    },
    {
      name: 'update-requires-nothing',
      when: 'a PUT requires no member, though the create does',
      match: ({ created, updated }) => (created.some(isRequired) && !updated.some(isRequired)) || undefined,
    },
  ],
  conclude: (found, { object, names }) =>
    found && {
      result: `sends null to empty ${names.map((name) => `'${name}'`).join(', ')}`,
      correction: {
        forms: { [object]: { fields: Object.fromEntries(names.map((name) => [name, { sendEmptyAs: 'nothing' }])) } },
      },
    },
};

/** Has a form empty its fields with null, where its PUT works as a patch does and the document marks no nulls. */
export function settlePartialUpdate({ form, record, writes }: SavedForm, types: TypeIndex, findings: Findings): void {
  const [created = [], updated = []] = ['create', 'update'].map((wanted) =>
    types.membersOf(writes.find(({ role }) => role === wanted)?.body),
  );
  if (updated.some(({ type }) => types.admitsNull(type))) return;
  const fields = form.members.filter(
    (field) =>
      field.kind !== 'child' &&
      /^(integer|int64|decimal|decimalText|date|dateTime|time|guid|choice)$/.test(field.kind) &&
      !(field.multiple || field.required || field.key || field.editable === false || field.default !== undefined) &&
      updated.some((member) => member.name === field.name && !member.required),
  );
  const names = fields.map(({ name }) => name);
  const candidate = { object: form.name, read: types.membersOf(record) ?? [], created, updated, names };
  if (names.length === 0 || !findings.apply(partialUpdateRules, candidate, { object: form.name })) return;
  for (const field of fields) field.sendEmptyAs = 'null';
}
