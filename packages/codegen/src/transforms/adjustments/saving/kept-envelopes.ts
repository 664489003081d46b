import type { Findings, RuleTable } from '../../../diagnostics/findings.js';
import type { FormObject } from '../../../model/data-objects.js';
import { isPlumbing } from '../../../model/envelopes.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Type } from '../../../model/types.js';
import type { ObjectTree } from '../object-tree.js';
import type { SavedForm } from './exchanges.js';

// A record that is wrapped alike in replies and requests keeps its envelope as a child of its form, so that its fields
// have paths such as `data.attributes.name`. The envelope must still not get in the way.

interface Candidate extends SavedForm {
  readonly types: TypeIndex;
}

/** Gives the names that lead to the record. */
const keptEnvelopeRules: RuleTable<Candidate, string[]> = {
  topic: 'envelope as a child',
  rules: [
    {
      name: 'json-api',
      when: "replies and requests hold the record as 'data', with a 'type' and 'attributes'",
      match(candidate) {
        const has = (path: string): boolean => candidate.types.memberAt(candidate.record, path) !== undefined;
        return holderOf(candidate) === 'data' && has('data.type') && has('data.attributes')
          ? ['data', 'attributes']
          : undefined;
      },
    },
    {
      name: 'one-member-on-both-sides',
      when: 'replies and requests hold nothing but one structure, under the same name',
      match: (candidate) => holderOf(candidate)?.split('\n'),
    },
  ],
  conclude: (path, { form }) =>
    path && {
      result: `'${path.join('.')}' is an envelope, so a patch holds only what changed in it`,
      correction: { forms: { [form.name]: { fields: { [path.join('.')]: { onlyChanges: true } } } } },
    },
};

function holderOf({ record, writes, types }: Candidate): string | undefined {
  const holderIn = (type: Type | undefined): string | undefined => {
    const members = types.membersOf(type) ?? [];
    const [only, other] = members.filter(({ name }) => !isPlumbing(name));
    // A structure with an id of its own is a record, and what it holds is replaced whole.
    const isRecord = members.some(({ name }) => /^id$/i.test(name));
    return only && !other && !isRecord && types.membersOf(only.type) ? only.name : undefined;
  };
  const holder = holderIn(record);
  return writes.every(({ body }) => holderIn(body) === holder) ? holder : undefined;
}

/** Marks the children that are an envelope, and gives the path of the record. It is empty if there is none. */
export function settleKeptEnvelope(saved: SavedForm, types: TypeIndex, tree: ObjectTree, findings: Findings): string {
  const { form, writes } = saved;
  const path = findings.apply(keptEnvelopeRules, { ...saved, types }, { object: form.name }) ?? [];
  const [holder] = path;
  if (holder === undefined) return '';
  for (const each of [holder, path.join('.'), ...(path.length > 1 ? [`${holder}.relationships`] : [])]) {
    const member = tree.at(form, each)?.member;
    if (member?.kind === 'child')
      Object.assign(member, { onlyChanges: true, optional: each.endsWith('relationships') });
  }

  const type = tree.at(form, `${holder}.type`)?.member;
  const declared = types.memberAt(writes[0]?.body, `${holder}.type`);
  if (path.length > 1 && declared && type && type.kind !== 'child') {
    const resolved = types.resolve(declared.type);
    const constant = resolved.kind === 'enum' && resolved.values.length === 1 ? resolved.values[0] : undefined;
    type.default = constant ?? declared.default ?? declared.example;
    Object.assign(type, { editable: 'new', visible: constant === undefined });
  }
  bindInnerId(form, `${holder}.id`, saved, types, tree);
  return path.join('.');
}

/** The id inside the envelope addresses the record, so that one that has just been created can be saved again. */
function bindInnerId(
  form: FormObject,
  path: string,
  { read, writes }: SavedForm,
  types: TypeIndex,
  tree: ObjectTree,
): void {
  const id = tree.at(form, path)?.member;
  const argument = /\{([^{}]+)\}\/?$/.exec(read?.path ?? '')?.[1];
  if (!id || id.kind === 'child' || argument === undefined || !/id$/i.test(argument)) return;
  if (form.members.some(({ name }) => name === (form.arguments?.[argument] ?? argument))) return;
  form.arguments = { ...form.arguments, [argument]: path };
  const isChosen = types.memberAt(writes.find(({ role }) => role === 'create')?.body, path)?.required;
  if (!isChosen) Object.assign(id, { key: true, editable: false, visible: false, required: false, onlyIn: undefined });
}
