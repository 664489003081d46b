import { definitionOf, isRecord, itemOf, membersOf, unwrap } from '@mortise/contracts/wire';
import { Composite } from '../../composites/composite.js';
import type { DataMember } from '../../members/data-member.js';
import { isListField, type ListField, type Row } from '../../members/field.js';
import * as internal from '../../members/internal.js';
import { sameValue } from '../../members/same.js';
import { valueIn } from '../../merging/plain-values.js';
import { Unparsed } from '../../properties/definition.js';
import { Property } from '../../properties/property.js';
import { pluck } from '../envelopes.js';
import { type Schema, takes } from '../schemas.js';
import { type ClearingRules, clearing } from './clearing.js';
import { choiceFor, holderOf, isBlank, joinPath, keyOf } from './parts.js';
import { spell } from './spelling.js';

/** One member of a request, with all that decides what is sent for it. */
export interface Place {
  /** Its path in the form. */
  readonly path: string;
  readonly schema: Schema;
  /** Inside a list this is the column. A member that the form does not declare has none. */
  readonly member: DataMember | undefined;
  readonly value: unknown;
  readonly baseline: unknown;
  /** As the server last spelt it. */
  readonly stored: unknown;
  /** True if the server has never had the structure that holds it. */
  readonly isNew: boolean;
}

export interface BodyRules extends ClearingRules {
  readonly creates: boolean;
  /** The server keeps a member of the record that the request leaves out. */
  readonly keepsAbsent: boolean;
  /** The paths that a patch holds even if they have not changed. */
  readonly alwaysSent: readonly string[];
  /** A patch also holds each member that its schema requires. */
  readonly keepsRequired: boolean;
  /** Tells which members belonged to a record that has been deleted, and are left out when it is made anew. */
  isObsolete(member: DataMember): boolean;
}

/**
 * Gives a form's values the shape of one request. Each member is in one of three states:
 *
 * - It is as it was read. It goes back as the server spelt it, or stays out if it was absent, and is not checked.
 * - It has a new value, which is converted as its options say.
 * - It has been emptied, and `clearing` finds what to send. If there is nothing, the save is refused.
 */
export class BodyWriter {
  /** The paths whose values are sent even if the contract would refuse them. */
  readonly unchecked = new Set<string>();
  /** The paths that have been emptied, and those that have been emptied but cannot be. */
  readonly cleared: string[] = [];
  readonly refused: string[] = [];
  /** The lists that would replace stored entries which the form could not read, and whether any have been chosen. */
  readonly replacing: { path: string; isChosen: boolean }[] = [];
  /** The children that were left out because the id beside them now names another record. */
  readonly outdated: string[] = [];
  /** The structures that hold only the members that changed. */
  readonly partial = new WeakSet<object>();
  readonly #rules: BodyRules;

  constructor(rules: BodyRules) {
    this.#rules = rules;
  }

  /** Writes a whole record, which is sent even if it is empty. */
  record(place: Place): Row {
    return this.#members(place, holderOf(place.member), this.#rules.kind !== 'whole');
  }

  /** Gives what to send for one member; undefined leaves it out. */
  write(place: Place, inPatch = false): unknown {
    const { member, value, stored } = place;
    if (member instanceof Property) return this.#property(place, member, inPatch);
    const rowSchema = isListField(member) && itemOf(place.schema);
    if (rowSchema) return this.#list(place, member, rowSchema);
    if (member instanceof Composite && membersOf(place.schema)) return this.#child(place, member, inPatch);
    if (member && !isBlank(value)) return value;
    return member ? this.#empty(place, member) : this.#asRead({ ...place, stored: stored ?? value ?? stored });
  }

  #property(place: Place, property: Property, inPatch: boolean): unknown {
    const { schema, baseline, isNew } = place;
    const stored = place.stored === undefined && !isNew ? (baseline ?? undefined) : place.stored;
    const [value, before] = [place.value, stored].map((each) => property[internal.convert](each));
    const isStoredValue = !(before instanceof Unparsed) && !isNew && property.equals(value, before);
    // Text that does not parse gets this far only if it is stored, or in a field that is not validated.
    if (value instanceof Unparsed || property.unparsedText !== undefined) return this.#asRead({ ...place, stored });
    if (value === null) return this.#empty(place, property);
    if (property.kind === 'file' && (isStoredValue || typeof [value].flat()[0] === 'string')) {
      // The server has the file already. What a reply gave in its place, such as its address, is not a file.
      const isNeeded = takes(schema, value) && (typeof value === 'string' || !takes(schema, undefined));
      return this.#unchecked(place, isNeeded ? value : undefined);
    }
    if (!isStoredValue) {
      const isDeep = inPatch && this.#rules.kind === 'merge-patch';
      return isDeep ? this.#mergePatch(place, property, value) : spell(property, value, schema, stored);
    }
    if (property.options.onlyChanges && takes(schema, undefined)) return undefined;
    // A day would lose the time that the server keeps with it.
    const hasTime = property.kind === 'date' && /T.*[1-9]/.test(`${stored}`.replace(/[+-]\d\d:\d\d$/, ''));
    return this.#unchecked(place, hasTime || takes(schema, stored) ? stored : spell(property, value, schema, stored));
  }

  /** In a merge patch, a map holds only the entries that changed, and null for those that were removed. */
  #mergePatch(place: Place, property: Property, value: unknown): unknown {
    const difference = (now: unknown, before: unknown): unknown => {
      if (!isRecord(now) || !isRecord(before)) return now ?? null;
      const changed = Object.keys({ ...before, ...now }).filter((name) => !sameValue(now[name], before[name]));
      return Object.fromEntries(changed.map((name) => [name, difference(now[name], before[name])]));
    };
    if (!isRecord(value) || !takes(place.schema, value)) {
      return spell(property, value, place.schema, place.stored);
    }
    return this.#unchecked(place, difference(value, place.baseline));
  }

  #list(place: Place, list: ListField, schema: Schema): unknown {
    const [rows = [], baseline = []] = [place.value, place.baseline].map((each): Row[] =>
      Array.isArray(each) ? each : [],
    );
    const { removeWith } = list.options;
    if (rows.length === 0 && (!removeWith || baseline.length === 0)) {
      return place.isNew && takes(place.schema, []) ? [] : this.#empty(place, list);
    }
    const stored = Array.isArray(place.stored) && place.stored.length === baseline.length ? place.stored : baseline;
    const origins = originsOf(list, rows, baseline);
    const holder = holderOf(list);
    const written = rows.map((value, index) => {
      const origin = origins[index] ?? -1;
      const row = { value, baseline: baseline[origin], stored: stored[origin] ?? value, isNew: origin < 0 };
      return this.#members({ ...row, path: joinPath(place.path, index), schema, member: holder }, holder, false);
    });
    if (!removeWith || place.isNew) return written;

    const kept = new Set(origins);
    const keys = holder?.members.filter((member) => member instanceof Property && member.key) ?? [];
    for (const row of baseline.filter((_, index) => !kept.has(index))) {
      this.unchecked.add(joinPath(place.path, written.length));
      written.push({ ...Object.fromEntries(keys.map(({ name }) => [name, row[name]])), [removeWith]: true });
    }
    return written;
  }

  #child(place: Place, child: Composite, inPatch: boolean): unknown {
    const { schema, value, baseline, stored } = place;
    const wasBlank = isBlank(baseline) && isBlank(stored);
    const choice = choiceFor(child);
    if (isBlank(value) && (value === null || (wasBlank && !place.isNew && takes(schema, stored)))) {
      // A structure that cannot be null is cleared member by member.
      if (wasBlank || choice || clearing(child, schema, this.#rules)) return this.#empty(place, child);
    }
    // Another record has been picked, and nothing of the earlier one applies to it.
    const isReplaced = choice && !sameValue(valueIn(value, choice.name), valueIn(baseline, choice.name));
    if (isReplaced) return this.#members({ ...place, baseline: null, stored: null, isNew: true }, child, false);
    const goesDeep = child.options.onlyChanges || (this.#rules.kind !== 'patch' && !choice && !wasBlank);
    const isNew = place.isNew || (wasBlank && !child.options.onlyChanges);
    return this.#members({ ...place, isNew }, child, inPatch && goesDeep);
  }

  #members(place: Place, holder: Composite | undefined, isPatch: boolean): Record<string, unknown> {
    const declared = membersOf(place.schema) ?? {};
    const parts = new Map<string, Place>();
    for (const [name, schema] of Object.entries(declared)) {
      const [value, baseline, stored] = [place.value, place.baseline, place.stored].map((each) => valueIn(each, name));
      // Asking for a recursive child makes it, which an empty one does not need.
      const member = (value ?? baseline) == null ? holder?.[internal.madeMember](name) : holder?.memberAt(name);
      parts.set(name, {
        path: joinPath(place.path, name),
        schema,
        member,
        value,
        baseline,
        stored,
        isNew: place.isNew,
      });
    }
    const replaced = this.#reconcileIds(parts);
    const isEnvelope = place.path !== '' && [...parts.values()].some(({ member }) => member?.options.onlyChanges);
    const entries = [...parts].map(([name, part]) => {
      const { member, schema } = part;
      const isPlumbing = isEnvelope && holder?.options.onlyChanges && member instanceof Property;
      if (isPatch && !isPlumbing && !this.#belongsInPatch(part)) return [name, undefined];
      if (member && this.#rules.isObsolete(member) && takes(schema, undefined)) return [name, undefined];
      this.#noteReplacing(part, place);
      return [name, replaced.has(name) ? this.#unchecked(part, replaced.get(name)) : this.write(part, isPatch)];
    });

    // A structure that is open to other members keeps those that it was read with.
    const definition = definitionOf(unwrap(place.schema));
    const catchall = definition.type === 'object' && definition.catchall;
    const isOpen = !isPatch && catchall && definitionOf(catchall).type !== 'never';
    const others = Object.entries(isOpen && isRecord(place.stored) ? place.stored : {}).filter(
      ([name]) => !parts.has(name),
    );
    for (const [name] of others) this.unchecked.add(joinPath(place.path, name));
    const written = Object.fromEntries([...others, ...entries].filter(([, sent]) => sent !== undefined));
    if (isPatch) this.partial.add(written);
    return written;
  }

  /** A list with a baseline has been saved from this form, so the form knows what it replaces. */
  #noteReplacing({ path, schema, member, value, baseline }: Place, owner: Place): void {
    const shownBy = member?.options.replaces;
    if (!shownBy || owner.isNew || this.#rules.creates) return;
    if (!isBlank(baseline) || isBlank(valueIn(owner.stored, shownBy))) return;
    const isChosen = !isBlank(value);
    const isKept = this.#rules.keepsAbsent && owner.path === '' && takes(schema, undefined);
    if (isChosen || !isKept) this.replacing.push({ path, isChosen });
  }

  #belongsInPatch(place: Place): boolean {
    const { path, schema, member, value, baseline } = place;
    const isSame =
      member instanceof Property ? member.equals(value ?? null, baseline ?? null) : sameValue(value, baseline);
    if (member && (member.modified || !isSame)) return true;
    if (this.#rules.alwaysSent.some((always) => `${always}.`.startsWith(`${path}.`))) return true;
    if (this.#rules.keepsRequired && !takes(schema, undefined)) return true;
    this.unchecked.add(path);
    return false;
  }

  /** Keeps each id and the record beside it from disagreeing. It gives what to send in place of an outdated record. */
  #reconcileIds(parts: Map<string, Place>): Map<string, unknown> {
    const replaced = new Map<string, unknown>();
    for (const [name, record] of parts) {
      const idName = record.member?.options.recordOf;
      const id = idName === undefined ? undefined : parts.get(idName);
      if (!id || idName === undefined) continue;
      const key = keyOf(holderOf(record.member))?.name ?? 'id';
      const [now, before] = [record.value, record.baseline].map((each) => pluck(each, [key]) ?? null);
      const isIdEdited = !sameValue(id.value, id.baseline);
      // A record that is absent, or that lacks its key, contradicts the id only where it is needed or the id is new.
      const isSilent = isBlank(record.value)
        ? isBlank(record.stored) && takes(record.schema, record.stored)
        : !isIdEdited;
      const isAsStored = isSameId(id.value, id.stored) && isSameId(now, pluck(record.stored, [key]));
      if (isSameId(now, id.value) || (isBlank(now) ? isSilent : isAsStored && !id.isNew)) continue;
      if (!isBlank(now) && !sameValue(now, before) && !isIdEdited) {
        parts.set(idName, { ...id, value: now });
        continue;
      }
      const blanks = [undefined, null].filter((blank) => takes(record.schema, blank));
      const stubs = [id.value ?? []].flat().map((each) => ({ [key]: each }));
      replaced.set(name, blanks.length > 0 ? blanks[0] : itemOf(record.schema) ? stubs : stubs[0]);
      this.outdated.push(record.path);
    }
    return replaced;
  }

  #empty(place: Place, member: DataMember): unknown {
    const { path, schema, baseline, stored, isNew } = place;
    if (isBlank(baseline) && isBlank(stored)) {
      if (!isNew) return this.#asRead(place);
      return [stored, undefined, null, [], ''].find((blank) => takes(schema, blank));
    }
    // A create has nothing to clear, unless the server would put a default in the member's place.
    if (this.#rules.creates && !(member instanceof Property && member.options.default != null)) {
      return [null, [], undefined, ''].find((blank) => takes(schema, blank));
    }
    const found = clearing(member, schema, this.#rules);
    (found ? this.cleared : this.refused).push(path);
    return this.#unchecked(place, found?.sent);
  }

  #asRead(place: Place): unknown {
    const { schema, stored, isNew } = place;
    // Null and absent mean the same here, so whichever the contract allows is sent.
    const blanks = stored == null ? [stored, undefined, null].filter((blank) => takes(schema, blank)) : [];
    if (blanks.length > 0) return blanks[0];
    return isNew && stored == null ? undefined : this.#unchecked(place, stored);
  }

  #unchecked({ path }: Place, sent: unknown): unknown {
    this.unchecked.add(path);
    return sent;
  }
}

/** An id may be a number in one place and a text in another. */
function isSameId(one: unknown, other: unknown): boolean {
  return `${one ?? ''}` === `${other ?? ''}`;
}

/** For each row, the place in the baseline of the row that it is a version of. A new row has none. */
function originsOf(list: ListField, rows: readonly Row[], baseline: readonly Row[]): (number | undefined)[] {
  const places = new Map<unknown, number>();
  for (const [index, row] of baseline.entries()) places.set(row, index).set(list[internal.rowKey](row) ?? row, index);
  const present = new Set(rows);
  const changed = baseline.filter((row) => !present.has(row));
  return rows.map((row) => {
    const known = places.get(row) ?? places.get(list[internal.rowKey](row));
    return known ?? places.get(changed.find((old) => list[internal.isSameRow](old, row) || sameValue(old, row)));
  });
}
