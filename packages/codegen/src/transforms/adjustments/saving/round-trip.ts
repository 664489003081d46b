import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { RuleTable } from '../../../diagnostics/findings.js';
import type { Child, DataObject, Property } from '../../../model/data-objects.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Member, Type } from '../../../model/types.js';
import type { WireMapping } from '../../../model/wire-mappings.js';
import { showsEntriesOf } from '../../forms/member-mappings.js';
import { idTypeOf } from '../../forms/properties.js';
import { isScalar, type WireKind, type WireShape, wireShapeOf } from '../../forms/wire-kinds.js';
import type { ObjectTree } from '../object-tree.js';
import type { SavedForm, Write } from './exchanges.js';

/** One member of a request, with the field that fills it and the member of the reply that fills that. */
interface Sent {
  readonly object: DataObject;
  readonly path: string;
  readonly member: Member;
  readonly field: Property | Child | undefined;
  readonly read: Member | undefined;
  /** The members of the structure in the reply that stands for the one that holds it. */
  readonly beside: readonly Member[];
}

interface Conversion {
  readonly object: string;
  readonly property: Property;
  readonly wanted: WireKind;
}

const conversionRules: RuleTable<Conversion, NonNullable<WireMapping['sendAs']>> = {
  topic: 'sending',
  rules: [
    {
      name: 'number-as-text',
      when: 'a field holds a number where a request takes a text',
      match: ({ property, wanted }) => (heldBy(property) === 'number' && wanted === 'text' ? 'text' : undefined),
    },
    {
      name: 'text-as-number',
      when: 'a field holds a text where a request takes a number',
      match: ({ property, wanted }) => (heldBy(property) === 'text' && wanted === 'number' ? 'number' : undefined),
    },
    {
      name: 'day-as-timestamp',
      when: 'a field holds a day where a request takes a timestamp',
      match: ({ property, wanted }) => (heldBy(property) === 'day' && wanted === 'timestamp' ? 'timestamp' : undefined),
    },
  ],
  conclude: (sendAs, { object, property }) =>
    sendAs
      ? {
          result: `is sent as a ${sendAs}`,
          correction: { forms: { [object]: { fields: { [property.name]: { sendAs } } } } },
        }
      : undefined,
};

const replacingRules: RuleTable<Sent & { readonly types: TypeIndex }, string> = {
  topic: 'replacing',
  rules: [
    {
      name: 'entries-without-ids',
      when: 'an update takes a list of ids, and the read shows those entries without their ids',
      match({ member, read, beside, types }) {
        if ((read && !read.writeOnly) || !types.itemOf(member.type)) return undefined;
        const lists = beside.filter(({ type, writeOnly }) => !writeOnly && types.itemOf(type));
        return lists.find(({ name }) => showsEntriesOf(name, member.name))?.name;
      },
    },
  ],
  conclude: (shown, { object, member }) =>
    shown
      ? {
          result: `replaces '${shown}', so the user must choose the whole set`,
          correction: { forms: { [object.name]: { fields: { [member.name]: { replaces: false } } } } },
        }
      : undefined,
};

/**
 * Checks that each of a form's writes can carry back what its read gives. It declares the conversions that this takes,
 * turns to the patch where the update cannot do it, and warns of what is left.
 */
export function checkRoundTrip(saved: SavedForm, types: TypeIndex, tree: ObjectTree, diagnostics: Diagnostics): void {
  const { form, record, writes } = saved;
  const sentBy = new Map(writes.map((write) => [write, membersSent(form, write.body, record, types, tree)]));
  for (const { object, path, member, field } of [...sentBy.values()].flat()) {
    if (!field || field.kind === 'child' || field.sendAs !== undefined) continue;
    const wanted = wireShapeOf(member.type, types).kind;
    const subject = { object: object.name, field: field.name };
    field.sendAs = diagnostics.findings.apply(
      conversionRules,
      { object: object.name, property: field, wanted },
      subject,
    );
    if (field.sendAs || field.editable === false || canHold(wanted, heldBy(field))) continue;
    const message = `'${path}' of '${form.name}' is of the kind '${field.kind}', and cannot be saved as the ${wanted} that its request takes`;
    diagnostics.warning(message, undefined, "give it another 'kind'");
  }

  const [update, patch] = (['update', 'patch'] as const).map((role) => writes.find((write) => write.role === role));
  for (const sent of [update, patch].flatMap((write) => (write && sentBy.get(write)) ?? [])) {
    const { object, field } = sent;
    if (!field || field.kind === 'child') continue;
    const subject = { object: object.name, field: field.name };
    field.replaces ??= diagnostics.findings.apply(replacingRules, { ...sent, types }, subject);
    // A default would pass for the stored set, and a set that the user has chosen must go with each later save.
    if (field.replaces) Object.assign(field, { default: undefined, onlyChanges: undefined });
  }
  const faultsOf = (write: Write | undefined): Fault[] =>
    record && write ? (sentBy.get(write) ?? []).flatMap((sent) => faultOf(sent, write, types) ?? []) : [];
  const blockers = faultsOf(update).filter(({ blocks }) => blocks);
  if (patch && form.saveWith === undefined && blockers.length > 0 && !faultsOf(patch).some(({ blocks }) => blocks)) {
    form.saveWith = 'patch';
    diagnostics.findings.record({
      subject: { object: form.name },
      topic: 'save with',
      rule: {
        name: 'update-cannot-carry-it',
        when: 'the update demands what the read does not give, and the patch does not',
      },
      result: `saves with its patch, because of ${blockers.map(({ path }) => `'${path}'`).join(', ')}`,
      correction: { forms: { [form.name]: { saveWith: 'patch' } } },
    });
  }

  const faults = faultsOf(form.saveWith === 'patch' ? (patch ?? update) : (update ?? patch));
  for (const reason of new Set(faults.map((fault) => fault.reason))) {
    const alike = faults.filter((fault) => fault.reason === reason);
    const paths = alike.map(({ path }) => `'${path}'`).join(', ');
    const result = `cannot write back ${paths}: ${reason}`;
    const correction = {
      forms: { [form.name]: { fields: { [alike[0]?.path ?? '']: { readFrom: '<path in the reply>' } } } },
    };
    const shortfall = alike.some(({ isFatal }) => isFatal) ? 'cannot-save' : undefined;
    diagnostics.findings.record({
      subject: { object: form.name },
      topic: `writing back (${reason})`,
      result,
      correction,
      shortfall,
    });
    diagnostics.warning(
      `'${form.name}' ${result}`,
      undefined,
      "if the reply has the value elsewhere, set the field's 'readFrom'",
    );
  }
}

/** Why a member cannot go back as it is stored. */
interface Fault {
  readonly path: string;
  readonly reason: string;
  /** A save of another field does not get through, at least not without this one being filled in again. */
  readonly blocks: boolean;
  /** Nothing that the user enters gets it through. */
  readonly isFatal?: boolean;
}

function faultOf({ path, member, field, read }: Sent, { role, operation }: Write, types: TypeIndex): Fault | undefined {
  const isNested = path.includes('.');
  const isDemanded = member.required === true && !types.admitsNull(member.type);
  // A patch leaves out what it need not send.
  if ((role === 'patch' || operation.method === 'PATCH') && (!isDemanded || isNested)) return undefined;
  const written = wireShapeOf(member.type, types);
  if (written.kind === 'file') {
    return isDemanded ? { path, reason: 'each save demands the file again', blocks: true } : undefined;
  }
  if (!read || read.writeOnly) {
    if (field?.replaces) {
      return { path, reason: 'the read does not give its ids, so each save asks for the whole set', blocks: true };
    }
    const isSecret = member.writeOnly || (field?.kind !== 'child' && field?.sensitive);
    const isKnown = field?.onlyChanges || (field?.kind !== 'child' && field?.key && !isNested);
    if (isKnown || member.name === '_destroy' || (!isDemanded && (isSecret || !field))) return undefined;
    if (isDemanded)
      return { path, reason: 'the read does not give it, and each save demands it', blocks: true, isFatal: !field };
    return { path, reason: 'the read does not give it, so a save may erase it', blocks: false };
  }
  if (field?.readFrom || field?.sendAs || isAlike(wireShapeOf(read.type, types), written, field)) return undefined;
  return { path, reason: 'it is read in another shape than it is written in', blocks: true, isFatal: true };
}

function isAlike(read: WireShape, written: WireShape, field: Sent['field']): boolean {
  if (read.kind === 'other' || written.kind === 'other') return true;
  if (read.isList && !written.isList) return false;
  // A child takes a bare id as its key.
  return written.kind === 'structure' ? field?.kind === 'child' || read.kind === 'structure' : isScalar(read.kind);
}

/** The members of a body at any depth. A structure that contains itself is followed once. */
function membersSent(
  object: DataObject,
  body: Type | undefined,
  record: Type | undefined,
  types: TypeIndex,
  tree: ObjectTree,
  prefix = '',
  within: readonly DataObject[] = [],
): Sent[] {
  if (within.includes(object)) return [];
  const members = types.membersOf(body)?.filter(({ readOnly, computed }) => !readOnly && !computed) ?? [];
  return members.flatMap((member): Sent[] => {
    const { member: field, owner = object } = tree.at(object, member.name) ?? {};
    const source = typeof field?.readFrom === 'string' ? field.readFrom.split('.')[0] : member.name;
    const found = types.membersOf(record)?.find(({ name }) => name === source);
    const read = field?.readFrom === false ? undefined : source === '' ? member : found;
    const sent = {
      object: owner,
      path: prefix + member.name,
      member,
      field,
      read,
      beside: types.membersOf(record) ?? [],
    };
    const inner = field?.kind === 'child' ? tree.objectOf(field) : undefined;
    if (!inner) return [sent];
    const [innerBody, innerRecord] = [member.type, read?.type].map((type) => types.itemOf(type) ?? type);
    // What is missing as a whole, or read as a bare id, is not missing member by member too.
    const known = types.membersOf(innerRecord) ? innerRecord : innerBody;
    return [sent, ...membersSent(inner, innerBody, known, types, tree, `${sent.path}.`, [...within, object])];
  });
}

function heldBy(property: Property): WireKind {
  const { kind } = property;
  if (kind === 'json' || kind === 'file') return 'other';
  if (kind === 'date' || kind === 'dateTime') return kind === 'date' ? 'day' : 'timestamp';
  const id = idTypeOf(property);
  return id === 'boolean' ? id : id === 'string' ? 'text' : 'number';
}

/** A text field takes a date as it is spelt, and a date is a text. */
function canHold(wanted: WireKind, held: WireKind): boolean {
  if (wanted === held || !isScalar(wanted) || held === 'other') return true;
  const kinds = [wanted, held];
  return kinds.includes('text') && (kinds.includes('day') || kinds.includes('timestamp'));
}
