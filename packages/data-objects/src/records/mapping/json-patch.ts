import type { Operation } from '@mortise/contracts';
import { isRecord, itemOf, membersOf } from '@mortise/contracts/wire';
import { valueIn } from '../../merging/plain-values.js';
import { pluck } from '../envelopes.js';
import { type Schema, takes } from '../schemas.js';

/** One change in a JSON Patch (RFC 6902). */
interface Change {
  readonly op: 'add' | 'replace' | 'remove' | 'test';
  readonly path: string;
  readonly value?: unknown;
}

/** Tells whether the body of an operation is a JSON Patch. */
export function takesJsonPatch({ input, body = '', contentType = '' }: Operation): boolean {
  const item = itemOf(input?.[body]);
  const { op, path } = membersOf(item) ?? {};
  return item !== undefined && (contentType.includes('json-patch') || (op !== undefined && path !== undefined));
}

/** What a JSON Patch is made from. */
export interface Difference {
  /** The members that changed, with their new values. */
  readonly changes: unknown;
  /** The structures among them that hold only some of their members. */
  readonly partial: WeakSet<object>;
  /** The names that lead to each member that was emptied. Those that are not among the changes are removed. */
  readonly cleared: readonly (readonly string[])[];
  readonly stored: unknown;
  /** The names that lead to the record's version, which the server is asked to compare. */
  readonly version: readonly string[];
}

export function jsonPatchOf({ changes, partial, cleared, stored, version }: Difference, schema: Schema): Change[] {
  const changesIn = (value: unknown, before: unknown, steps: readonly string[]): Change[] => {
    if (!isRecord(value) || !partial.has(value)) {
      return [{ op: before === undefined ? 'add' : 'replace', path: pointerTo(steps), value }];
    }
    return Object.entries(value).flatMap(([name, inner]) => changesIn(inner, valueIn(before, name), [...steps, name]));
  };
  const isRemoved = (steps: readonly string[]): boolean => {
    const owner = pluck(changes, steps.slice(0, -1));
    return pluck(changes, steps) === undefined && isRecord(owner) && partial.has(owner);
  };
  const removals = cleared.filter(isRemoved).map((steps): Change => ({ op: 'remove', path: pointerTo(steps) }));

  const test: Change = { op: 'test', path: pointerTo(version), value: pluck(stored, version) };
  const op = membersOf(itemOf(schema))?.op;
  const canTest = version.length > 0 && test.value != null && (!op || takes(op, 'test'));
  return [...(canTest ? [test] : []), ...changesIn(changes, stored, []), ...removals];
}

function pointerTo(steps: readonly string[]): string {
  return steps.map((name) => `/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
