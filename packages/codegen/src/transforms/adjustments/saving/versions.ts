import type { Findings, RuleTable } from '../../../diagnostics/findings.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Member } from '../../../model/types.js';
import { folded } from '../../../model/words.js';
import { scalarIn } from '../../forms/wire-kinds.js';
import type { ObjectTree } from '../object-tree.js';
import type { SavedForm } from './exchanges.js';

interface Candidates {
  readonly object: string;
  /** What comes before each member's name in its path. */
  readonly prefix: string;
  /** The members of the record as it is read. */
  readonly members: readonly Member[];
  readonly types: TypeIndex;
  /** The declaration of a member in the create, or in the updates. */
  written(member: Member, role: 'create' | 'update'): Member | undefined;
}

const versionNames =
  /^((odata)?etag|(row|lock|record|entity|resource|object)version|concurrency(stamp|token|version)|optlock|xmin)$/;

const versionRules: RuleTable<Candidates, Member> = {
  topic: 'version',
  rules: [
    {
      name: 'named-as-a-version',
      when: "a member has a name such as 'rowVersion', 'etag', 'concurrencyStamp', 'lock_version' or '_rev'",
      match: ({ members }) =>
        members.find(({ name }) => versionNames.test(folded(name)) || /^(_rev|_version)$/.test(name)),
    },
    {
      name: 'version-in-bytes',
      when: "a member 'version' or 'timestamp' holds bytes, as the row version of SQL Server does",
      match: ({ members, types }) =>
        members.find(({ name, type }) => {
          const resolved = types.resolve(type);
          return /^(version|timestamp)$/i.test(name) && resolved.kind === 'string' && resolved.format === 'base64';
        }),
    },
    {
      name: 'version-counter',
      when: "an update takes back a whole number 'version' that no create demands, and that is not described as anything else",
      match: ({ members, types, written }) =>
        members.find((member) => {
          const isCounter =
            /^version$/i.test(member.name) && scalarIn(types.resolve(member.type), types).kind === 'integer';
          if (!isCounter || !written(member, 'update')) return false;
          const created = written(member, 'create');
          const isForLocking = /lock|concurren|conflict|increment/i.test(
            `${member.doc} ${written(member, 'update')?.doc}`,
          );
          return isForLocking || !created || (!created.required && member.doc === undefined);
        }),
    },
  ],
  conclude: (member, { object, prefix }) =>
    member && {
      result: `'${prefix}${member.name}' holds the version, and is hidden`,
      correction: { forms: { [object]: { version: prefix + member.name } } },
    },
};

/** Gives the path of the member that holds a record's version. `envelope` is the path of the record in its form. */
export function guessVersion(
  saved: SavedForm,
  envelope: string,
  types: TypeIndex,
  findings: Findings,
): string | undefined {
  const { form, record, writes } = saved;
  const prefix = envelope && `${envelope}.`;
  const members = types.membersOf(envelope ? types.memberAt(record, envelope)?.type : record) ?? [];
  const written: Candidates['written'] = ({ name }, wanted) =>
    writes
      .filter(({ role }) => (role === 'create') === (wanted === 'create'))
      .map(({ body }) => types.memberAt(body, prefix + name))
      .find((member) => member && !member.readOnly);
  const found = findings.apply(
    versionRules,
    { object: form.name, prefix, members, types, written },
    { object: form.name },
  );
  return found && prefix + found.name;
}

/** Hides a form's version. The form keeps it up to date, if any update has a use for it. */
export function declareVersion({ form, writes }: SavedForm, path: string, types: TypeIndex, tree: ObjectTree): void {
  const property = tree.at(form, path)?.member;
  if (!property || property.kind === 'child') return;
  const sentBy = writes.filter(
    ({ body }) => types.memberAt(body, path)?.readOnly !== true && types.memberAt(body, path),
  );
  const isDemanded = sentBy.some(({ role, body }) => role === 'create' && types.memberAt(body, path)?.required);
  if (isDemanded && (property.kind === 'integer' || property.kind === 'int64')) property.default ??= 0;
  Object.assign(property, { editable: false, visible: false, required: false, onlyIn: undefined });
  const takesArgument = writes.some(({ operation }) =>
    operation.arguments.some(({ name, wireName = name }) => /^if-match$/i.test(wireName) || name === path),
  );
  const hasChangeList = writes.some(({ role, body }) => role === 'patch' && !body);
  if (takesArgument || hasChangeList || sentBy.some(({ role }) => role !== 'create')) form.version = path;
}
