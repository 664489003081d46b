import type { RuleTable } from '../../diagnostics/findings.js';
import type { Child, DataObject, Property } from '../../model/data-objects.js';
import type { TypeIndex } from '../../model/type-index.js';
import { folded } from '../../model/words.js';
import { listNamed, type Owner, referenceSetting } from './member-rules.js';
import { memberName, nounOf, undecorated } from './nouns.js';
import type { Target, Targets } from './targets.js';

/** A nested record, or a list of them, that may only name records of another list. */
export interface NestedCandidate {
  readonly child: Child;
  /** The object that declares the members of one record. */
  readonly record: DataObject;
  readonly isList: boolean;
  readonly owner: Owner;
  /** The names of the record's schemas. */
  readonly schemas: readonly string[];
  readonly targets: Targets;
  readonly types: TypeIndex;
  /** The members that make up the name of a target's record. */
  textOf(target: Target): readonly string[] | undefined;
}

/** A list of records that have more to edit than this is data of the form's own, such as the lines of an order. */
const mostLabelFields = 3;

/** Which list a nested record is one of. */
export const childRules: RuleTable<NestedCandidate, Target> = {
  topic: 'reference',
  rules: [
    {
      name: 'nested-schema',
      when: 'it has an id and a name, and its schema is named after a list',
      match: (candidate) =>
        candidate.schemas
          .map((schema) => candidate.targets.ofSchema(schema, candidate.owner.section))
          .find((target) => target && onlyNames(target, candidate)),
    },
    {
      name: 'nested-name',
      when: 'it has an id and a name, and is itself named after a list',
      match(candidate) {
        const { child, owner, targets, schemas } = candidate;
        if (schemas.some((schema) => targets.ofSchema(schema, owner.section))) return undefined;
        const target = nounOf(child.name) === 'parent' ? owner.target : listNamed(child.name, owner, targets);
        return target && onlyNames(target, candidate) ? target : undefined;
      },
    },
  ],
  conclude: (target, { owner, child, isList }) =>
    target && {
      result: `names ${isList ? 'records' : 'a record'} of ${target.resource.name}, and is shown as one field`,
      correction: referenceSetting(owner.object, child.name, target.resource.name),
    },
};

/** The property of a nested record that holds the key of a target. */
export function keyIn({ members }: DataObject, target: Target): Property | undefined {
  const properties = members.filter((member) => member.kind !== 'child');
  const key = [target.key.name, 'id'].flatMap((wish) =>
    properties.filter(({ name }) => folded(name) === folded(wish)),
  )[0];
  const isNumber = target.keyType === 'number' || target.keyType === 'int64';
  const kinds = isNumber ? ['integer', 'int64', 'decimal'] : ['text', 'guid'];
  return key && !key.multiple && kinds.includes(key.kind) ? key : undefined;
}

/** Tells whether a pick could fill the whole record, and hiding its fields takes nothing from the user. */
function onlyNames(target: Target, candidate: NestedCandidate): boolean {
  const { child, record, isList, owner, types } = candidate;
  const key = keyIn(record, target);
  const others = record.members.filter((member) => member !== key);
  const names = [...(candidate.textOf(target) ?? []), 'name', 'title', 'label'];
  if (!key || (others.length > 0 && !others.some(({ name }) => names.includes(name)))) return false;
  // A record in an envelope of its own name is the form's own.
  if (target === owner.target && target.nouns.includes(nounOf(child.name))) return false;

  const written = others.filter(({ editable }) => editable !== false);
  const canBeFilled = child.editable === false || written.every(({ name }) => types.memberAt(target.row, name));
  if (!isList) return canBeFilled;
  const ownNoun = nounOf(undecorated(owner.name));
  const belongsToOwner = others.some(({ name }) => nounOf(memberName(name).stem) === ownNoun);
  const isLabel = written.length <= mostLabelFields && written.every(({ kind }) => kind === 'text');
  return canBeFilled && isLabel && !belongsToOwner;
}
