import type { Findings, RuleTable } from '../../diagnostics/findings.js';
import { stemOf } from '../../model/envelopes.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Member, Type } from '../../model/types.js';
import type { WireMapping } from '../../model/wire-mappings.js';
import { folded } from '../../model/words.js';
import type { Field } from './fields.js';
import { isScalar, type WireShape, wireShapeOf } from './wire-kinds.js';

/** A field, with the member of the reply that it is filled from, and what the form declares for that. */
export interface MappedField extends Field {
  readonly mapping: WireMapping;
  /** Another field shows the same value, and can edit it. */
  readonly isTwin?: boolean;
  /** For a child beside its id: the member of the child that holds that id. */
  readonly recordKey?: string;
}

/** A written member, and a member of the reply that may be about the same thing. */
interface Pair {
  readonly object: string;
  readonly name: string;
  readonly written: WireShape;
  readonly source: Member;
  readonly read: WireShape;
  readonly types: TypeIndex;
}

/** How a written member gets its value. `type` is what the form then receives. */
interface Reading extends WireMapping {
  readonly type: Type;
}

const idEnding = /(?<=.)([_-](ids?|uuids?|pks?)|Ids?|IDs?|Uuids?)$/;

const readingRules: RuleTable<Pair, Reading> = {
  topic: 'reading',
  rules: [
    {
      name: 'value-of-a-record',
      when: "a reply has a structure with a 'value', such as { value, label }, where a request takes only that",
      match: (pair) => (idEnding.test(pair.name) ? undefined : plucked(pair, (name) => name === 'value')),
    },
    {
      name: 'id-of-a-record',
      when: "a reply has a record, or a list of them, where a request takes the id: 'author' and 'authorId'",
      match: (pair) =>
        plucked(pair, (name) => isIdName(name, pair.name, pair.read.item, pair.types), idEnding.test(pair.name)),
    },
    {
      name: 'code-of-a-record',
      when: "a reply has a record with one 'code', 'key' or 'slug', or with no text but a 'name', where a request takes a text",
      match(pair) {
        const texts = pair.types
          .membersOf(pair.read.item)
          ?.filter(({ type }) => wireShapeOf(type, pair.types).kind === 'text');
        const codes = texts?.filter(({ name }) => /^(code|key|slug)$/i.test(name)) ?? [];
        const [only, other] = codes.length > 0 ? codes : (texts ?? []);
        const fits = only && !other && /^(code|key|slug|name)$/i.test(only.name) && !idEnding.test(pair.name);
        return fits ? plucked(pair, (name) => name === folded(only.name)) : undefined;
      },
    },
    {
      name: 'record-from-its-id',
      when: 'a reply has an id where a request takes a structure that needs nothing but the id',
      match({ name, written, source, read, types }) {
        const members = types.membersOf(written.item) ?? [];
        const key = members.find((member) => folded(member.name) === 'id' && !member.readOnly);
        const isEnough = members.every((member) => member === key || !member.required || member.readOnly);
        if (!key || !isEnough || !isScalar(read.kind) || read.isList !== written.isList) return undefined;
        const item: Type = { kind: 'object', members: [{ name: key.name, type: read.item }] };
        return {
          type: read.isList ? { kind: 'array', item } : item,
          readFrom: source.name === name ? undefined : source.name,
        };
      },
    },
    {
      name: 'list-as-one-text',
      when: 'a reply has a list of texts or numbers where a request takes one text',
      match: ({ name, written, source, read }) =>
        source.name === name && read.isList && isScalar(read.kind) && !written.isList && written.kind === 'text'
          ? { type: source.type, sendAs: 'commaList' }
          : undefined,
    },
    {
      name: 'another-spelling',
      when: "a reply has the same value under a like name: 'lines' and 'lines_attributes', or 'author' and 'author_id'",
      match({ name, written, source, read }) {
        const isId = idEnding.test(name) || idEnding.test(source.name);
        // `customer: 'Ann'` beside `customerId: 7` is a name, and so is a text beside an id that is a text too.
        const isAlike = read.kind === written.kind && (!isId || read.kind === 'number' || isGuid(read.item));
        const fits = source.name !== name && isAlike && read.isList === written.isList;
        return fits ? { type: source.type, readFrom: source.name } : undefined;
      },
    },
  ],
  conclude(reading, { object, name, source }) {
    if (!reading) return undefined;
    const { readFrom = source.name, sendAs } = reading;
    return {
      result: sendAs ? 'is sent as one text, with commas between its items' : `is read from '${readFrom}'`,
      correction: { forms: { [object]: { fields: { [name]: sendAs ? { sendAs } : { readFrom } } } } },
    };
  },
};

interface Beside {
  readonly object: string;
  readonly field: Field;
  readonly fields: readonly Field[];
  readonly types: TypeIndex;
}

const besideRules: RuleTable<Beside, string> = {
  topic: 'id beside',
  rules: [
    {
      name: 'record-beside-its-id',
      when: "a request takes both a record and its id: 'author' and 'authorId'",
      match({ field, fields, types }) {
        const record = wireShapeOf(field.member.type, types);
        if (record.kind !== 'structure' || !field.roles?.length) return undefined;
        const isItsId = ({ name, member, written }: Field): boolean => {
          const { kind, isList } = wireShapeOf(member.type, types);
          const isNamed = idEnding.test(name) && stemOf(name) === stemOf(field.name);
          return isNamed && written.length > 0 && isScalar(kind) && isList === record.isList;
        };
        return fields.find(isItsId)?.name;
      },
    },
  ],
  conclude: (recordOf, { object, field }) =>
    recordOf === undefined
      ? undefined
      : {
          result: `is no longer sent once '${recordOf}' names another record`,
          correction: { forms: { [object]: { fields: { [field.name]: { recordOf } } } } },
        },
};

/** Finds, for each field that is written, where a reply has its value. */
export function mapFields(
  fields: readonly Field[],
  object: string,
  types: TypeIndex,
  findings: Findings,
): MappedField[] {
  const twins = new Set<string>();
  const mapped = fields.map((field): MappedField => {
    const subject = { object, field: field.name };
    const { name, member } = field;
    const written = wireShapeOf(member.type, types);
    let reading: Reading | undefined;
    for (const source of field.roles?.length ? sourcesOf(field, fields) : []) {
      reading ??= findings.apply(
        readingRules,
        { object, name, written, source, read: wireShapeOf(source.type, types), types },
        subject,
      );
    }
    const { type, ...mapping } = reading ?? {};
    if (typeof reading?.readFrom === 'string' && !reading.readFrom.includes('.')) twins.add(reading.readFrom);

    const recordOf = findings.apply(besideRules, { object, field, fields, types }, subject);
    const members = types.membersOf(written.item);
    const recordKey =
      recordOf && members?.find((inner) => isIdName(folded(inner.name), recordOf, written.item, types))?.name;
    const removeWith =
      written.isList && field.roles?.length ? members?.find((inner) => inner.name === '_destroy')?.name : undefined;
    return {
      ...field,
      read: type ? { ...field.read, name, type, writeOnly: false } : field.read,
      member: reading?.sendAs && type ? { ...member, type } : member,
      mapping: { ...mapping, recordOf, removeWith },
      recordKey,
    };
  });
  return mapped.map((field) =>
    twins.has(field.name) && field.written.length === 0 ? { ...field, isTwin: true } : field,
  );
}

/** Tells whether `shown` lists the entries whose ids `ids` holds, as `tags` or `tagNames` does for `tagIds`. */
export function showsEntriesOf(shown: string, ids: string): boolean {
  const stems = [shown, shown.replace(/(?<=.)([_-](names|titles|labels)|Names|Titles|Labels)$/, '')].map(stemOf);
  return shown !== ids && idEnding.test(ids) && stems.includes(stemOf(ids));
}

/** A member that is read under its own name is filled from that. Any other may be filled from one of a like name. */
function sourcesOf({ name, read }: Field, fields: readonly Field[]): Member[] {
  if (read && !read.writeOnly) return [read];
  const isRespelt = (other: string): boolean =>
    folded(other) === folded(name) || [name, other].some((each) => idEnding.test(each) || /attributes$/i.test(each));
  return fields.flatMap((other) =>
    other.read && !other.read.writeOnly && stemOf(other.name) === stemOf(name) && isRespelt(other.name)
      ? other.read
      : [],
  );
}

/** @param converts An id may be a number in the reply and a text in the request, or the other way round. */
function plucked(pair: Pair, isWanted: (foldedName: string) => boolean, converts = false): Reading | undefined {
  const { written, source, read, types } = pair;
  if (!isScalar(written.kind) || read.isList !== written.isList) return undefined;
  const named = types.membersOf(read.item)?.filter(({ name }) => isWanted(folded(name))) ?? [];
  const kindOf = ({ type }: Member): WireShape['kind'] => wireShapeOf(type, types).kind;
  const key =
    named.find((member) => kindOf(member) === written.kind) ??
    named.find((member) => converts && isScalar(kindOf(member)));
  return (
    key && { type: read.isList ? { kind: 'array', item: key.type } : key.type, readFrom: `${source.name}.${key.name}` }
  );
}

/** A record's id is named `id`, or after the member that refers to the record, or after the record's own structure. */
function isIdName(name: string, referrer: string, record: Type, types: TypeIndex): boolean {
  const nouns = ['', stemOf(referrer), folded(types.declarationOf(record)?.name ?? '')];
  return nouns.some((noun) => ['id', 'pk', 'uuid', 'guid'].some((ending) => name === noun + ending));
}

function isGuid(type: Type): boolean {
  return type.kind === 'string' && type.format === 'guid';
}
