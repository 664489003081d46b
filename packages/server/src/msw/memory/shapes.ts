import { definitionOf, isRecord, itemOf, memberOf, membersOf, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { isRequired, takesNull } from '../../schemas/parts.js';
import { Random } from '../samples/random.js';
import { keyMemberOf } from '../samples/words.js';
import { type Collection, type StoredRecord, textOf, usualKeys } from './collection.js';
import { envelopeOf, isIdName, isVersionName, nounOf, openedMembers, openedValues, subjectOf } from './names.js';

/** What shaping a record needs to know about the other records. */
export interface Surroundings {
  /** Makes a value for a member that nothing was written to. */
  sample(schema: z.ZodType, seed: string, name: string, owner: Collection): unknown;
  /** The collection whose records a member names, with its records in place. */
  targetOf(owner: Collection, name: string): Collection | undefined;
  /** The records that a list inside a record stands for, if a route below that record lists them. */
  childrenOf(record: StoredRecord, name: string): readonly StoredRecord[] | undefined;
}

/** Records inside records are shown to this depth. */
const deepest = 2;
/** Samples name only the first few records, so that each of those has several that point at it. */
const popular = 12;
const titleName = /^(?:display|display_?name|label|full_?name|title)$/i;

/**
 * Gives stored records in the structures that operations declare. One record may be a row of a list, a reply inside an
 * envelope, and an `{ id, name }` inside another record, and all of those agree.
 */
export class Shapes {
  readonly #around: Surroundings;
  #made = new WeakMap<StoredRecord, Map<z.ZodType, unknown>>();
  readonly #lineNumbers = new WeakMap<object, number>();
  #lines = 1000;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  /** Call this after any write, since a record shows parts of others. */
  forget(): void {
    this.#made = new WeakMap();
  }

  of(record: StoredRecord, schema: z.ZodType): unknown {
    const made = this.#made.get(record) ?? new Map<z.ZodType, unknown>();
    if (!made.has(schema)) this.#made.set(record, made.set(schema, this.#structure(record, schema, 0)));
    return made.get(schema);
  }

  /** The record of `target` that a member names, whether or not the record's structure has that member. */
  named(record: StoredRecord, name: string, target: Collection): StoredRecord | undefined {
    const written = record.written(name);
    if (written !== undefined) return this.#find(target, written);
    return record.isCreated ? undefined : this.#picked(record, name, target, 1)[0];
  }

  #structure(record: StoredRecord, schema: z.ZodType, depth: number): unknown {
    const envelope = envelopeOf(schema);
    const entries = Object.entries(membersOf(schema) ?? {}).map(([name, member]): [string, unknown] => [
      name,
      name === envelope && member !== schema
        ? this.#structure(record, member, depth)
        : this.#member(record, name, member, depth, schema),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  #member(record: StoredRecord, name: string, schema: z.ZodType, depth: number, owner: z.ZodType): unknown {
    const { collection, number, key, version, isCreated } = record;
    const sample = (variant = ''): unknown =>
      this.#around.sample(schema, `${collection.name}/${number}/${nounOf(name)}${variant}`, name, collection);
    if (nounOf(name) === nounOf(collection.key?.name ?? '')) return fitting(schema, key) ?? key;
    if (isVersionName(name)) return sample(`/${version}`);
    const written = record.written(name);
    const isOwnId = nounOf(name) === 'id' || (isIdName(name) && subjectOf(name) === collection.noun);
    if (isOwnId) return fitting(schema, written) ?? fitting(schema, ...usualKeys(number)) ?? sample();

    const children = written === undefined ? this.#around.childrenOf(record, name) : undefined;
    const target = this.#around.targetOf(collection, name);
    const item = itemOf(schema);
    if (children && item) return children.flatMap((child) => this.#reference(child, item, depth) ?? []);
    if (written === null) return emptyOf(schema) !== undefined || !isRequired(schema) ? emptyOf(schema) : sample();
    if (written !== undefined) {
      const value = this.#fit(written, schema, target, depth, sample, collection);
      return value === undefined ? (emptyOf(schema) ?? (isRequired(schema) ? sample() : undefined)) : value;
    }
    const title = titleName.test(name) && memberOf(openedMembers(owner), 'name');
    if (title) return fitting(schema, this.#member(record, 'name', title, depth, owner)) ?? sample();
    const isEmpty =
      isCreated || (depth >= deepest - 1 && target !== undefined && membersOf(item ?? schema) !== undefined);
    if (isEmpty && (emptyOf(schema) !== undefined || !isRequired(schema))) return emptyOf(schema);
    if (!target || depth >= deepest) return sample();
    const picked = this.#picked(record, name, target, item ? 2 : 1);
    const values = picked.flatMap((other) => this.#reference(other, item ?? schema, depth) ?? []);
    if (picked.length === 0) return emptyOf(schema) ?? (isRequired(schema) && !takesNull(schema) ? sample() : null);
    return values.length === 0 ? sample() : item ? values : values[0];
  }

  /** The records that a sample points at. One that was deleted gives way to the next. */
  #picked(record: StoredRecord, name: string, target: Collection, count: number): StoredRecord[] {
    const first = new Random(`${record.collection.name}/${record.number}/${subjectOf(name)}`).integer(0, popular - 1);
    // A record of a tree points at an earlier one, so that there is no circle.
    const most = target === record.collection ? record.number - 1 : Math.min(popular, target.sampleCount);
    const offered = target.records.filter(({ number }) => number <= most);
    const start = offered.findIndex(({ number }) => number > first % most);
    return [...offered.slice(start), ...offered.slice(0, start)].slice(0, count);
  }

  /** A record as another one holds it: as a structure, or as its key. */
  #reference(record: StoredRecord, schema: z.ZodType, depth: number): unknown {
    const isStructure = membersOf(schema) && fitting(schema, record.key) === undefined;
    return isStructure ? this.#structure(record, schema, depth + 1) : fitting(schema, record.key);
  }

  /** Gives what was written in the shape in which it is read, and without the members that the reply does not declare. */
  #fit(
    value: unknown,
    schema: z.ZodType,
    target: Collection | undefined,
    depth: number,
    sample: () => unknown,
    owner: Collection,
  ): unknown {
    if (value === null) return emptyOf(schema);
    const item = itemOf(schema);
    if (item) {
      const sampleItem = (): unknown => this.#around.sample(item, 'item', '', owner);
      const items = [value].flat().map((one) => this.#fit(one, item, target, depth, sampleItem, owner));
      return items.filter((one) => one !== undefined);
    }
    const other = target && depth < deepest ? this.#find(target, value) : undefined;
    const reference = other && this.#reference(other, schema, depth);
    if (reference !== undefined) return reference;
    const members = membersOf(schema);
    if (!members || (!isRecord(value) && schema.safeParse(value).success)) {
      const id = isRecord(value) ? (value.id ?? value.value) : undefined;
      return fitting(schema, value) ?? fitting(schema, id) ?? (value instanceof Blob ? sample() : undefined);
    }

    const key = keyMemberOf(schema) ?? ['value', 'code'].find((name) => name in members);
    if (!isRecord(value)) {
      const whole = sample();
      const texts = Object.keys(members).filter((name) => titleName.test(name) && key === 'value');
      const own = texts.flatMap((name) => members[name] && [[name, labelFor(value, members[name], whole, name)]]);
      return key && isRecord(whole) ? { ...whole, [key]: value, ...Object.fromEntries(own as never) } : undefined;
    }
    if (!isStructureOnly(schema)) return schema.safeParse(value).data ?? value;
    const entries = Object.entries(members).map(([name, member]): [string, unknown] => {
      const given =
        memberOf(value, name) ?? Object.entries(value).find(([own]) => subjectOf(own) === subjectOf(name))?.[1];
      const sampleMember = (): unknown => this.#around.sample(member, name, name, owner);
      const inner = this.#around.targetOf(owner, name);
      const own = given === undefined ? undefined : this.#fit(given, member, inner, depth, sampleMember, owner);
      if (own === undefined && name === key) return [name, fitting(member, ...usualKeys(this.#lineNumberOf(value)))];
      return [name, own === undefined && isRequired(member) ? (emptyOf(member) ?? sampleMember()) : own];
    });
    return Object.fromEntries(entries.filter(([, own]) => own !== undefined));
  }

  /** A new line inside a record gets an id, as a server would give it. */
  #lineNumberOf(line: object): number {
    if (!this.#lineNumbers.has(line)) this.#lineNumbers.set(line, ++this.#lines);
    return this.#lineNumbers.get(line) ?? 0;
  }

  /** Finds a record by its key, or by a structure that has its key or its name. */
  #find(target: Collection, value: unknown): StoredRecord | undefined {
    if (!isRecord(value)) return target.find(value);
    const key = memberOf(value, target.key?.name ?? 'id') ?? value.id;
    const schema = memberOf(openedMembers(target.schema), 'name');
    if (key != null || !schema || value.name === undefined) return target.find(key);
    return target.records.find(
      (record) => textOf(this.#member(record, 'name', schema, deepest, schema)) === textOf(value.name),
    );
  }
}

/** The values of a record as its collection reads it, out of its envelope. */
export function currentValues(shapes: Shapes, record: StoredRecord): Readonly<Record<string, unknown>> {
  const { schema } = record.collection;
  return schema ? openedValues(schema, shapes.of(record, schema)) : {};
}

/** The first of the values that a schema takes, as it is or as a text or a number. */
export function fitting(schema: z.ZodType, ...values: unknown[]): unknown {
  const given = values.filter((value) => value != null);
  const scalars = given.filter((value) => typeof value !== 'object' && typeof value !== 'boolean' && value !== '');
  const days = scalars.flatMap((text) => (/^\d{4}-\d\d-\d\d/.test(String(text)) ? String(text).slice(0, 10) : []));
  const respelt = [...scalars.map(String), ...scalars.map(Number), ...days, ...days.map((day) => `${day}T00:00:00Z`)];
  return [...given, ...respelt].find((value) => schema.safeParse(value).success);
}

/** How a member says that it holds nothing: with `[]`, null or `''`. Undefined if it can only be left out, or not at all. */
function emptyOf(schema: z.ZodType): unknown {
  if (itemOf(schema)) return [];
  if (takesNull(schema)) return null;
  return isRequired(schema) && schema.safeParse('').success ? '' : undefined;
}

/** The members of a union's options cannot be told apart, so only its own schema can shape a value. */
function isStructureOnly(schema: z.ZodType): boolean {
  return definitionOf(unwrap(schema)).type === 'object';
}

/** The label beside a value, as in `{ value: 'open', label: 'Open' }`. */
function labelFor(value: unknown, schema: z.ZodType, sample: unknown, name: string): unknown {
  const words = String(value).replace(/[-_]/g, ' ');
  return (
    fitting(schema, words.charAt(0).toUpperCase() + words.slice(1)) ?? (isRecord(sample) ? sample[name] : undefined)
  );
}
