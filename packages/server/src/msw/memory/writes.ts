import { type Arguments, type Operation, ServiceError } from '@mortise/contracts';
import { isRecord, itemOf, memberOf, membersOf } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { bodySchemaOf } from '../../schemas/parts.js';
import { isIdName, openedMembers, openedValues, subjectOf } from './names.js';

type Values = Readonly<Record<string, unknown>>;

/** One step of a JSON Patch (RFC 6902). */
interface PatchStep {
  readonly op?: unknown;
  readonly path?: unknown;
  readonly value?: unknown;
}

/**
 * Gives the members that a request sets, out of its envelope. A replacement empties the members that it could have
 * sent and did not. A structure keeps those of its members that the request cannot carry.
 */
export function writtenBy(operation: Operation, input: Arguments, current: Values, replaces: boolean): Values {
  const schema = bodySchemaOf(operation);
  const body = memberOf(input, operation.body ?? '');
  if (Array.isArray(body)) return patched(current, body);
  const values = merged(openedMembers(schema), openedValues(schema, body), current, replaces);
  // Where an id and its record are both sent, the id decides.
  const ids = new Set(
    Object.keys(values).flatMap((name) => (isIdName(name) && values[name] != null ? subjectOf(name) : [])),
  );
  const isBesideId = (name: string): boolean =>
    !isIdName(name) && typeof values[name] === 'object' && ids.has(subjectOf(name));
  return Object.fromEntries(Object.entries(values).filter(([name]) => !isBesideId(name)));
}

function merged(
  members: Readonly<Record<string, z.ZodType>>,
  sent: Values,
  current: Values,
  replaces: boolean,
): Values {
  const names = new Set([...Object.keys(sent), ...(replaces ? Object.keys(members) : [])]);
  const entries = [...names].flatMap((name): [string, unknown][] => {
    const [value, old, schema] = [memberOf(sent, name), memberOf(current, name), memberOf(members, name)];
    // A file that is not sent again stays.
    if (value === undefined) return replaces && !takesFile(schema) ? [[name, null]] : [];
    const inner = membersOf(schema);
    if (!inner || !isRecord(value) || !isRecord(old) || isAnotherRecord(value, old)) return [[name, value]];
    return [[name, { ...old, ...merged(inner, value, old, replaces) }]];
  });
  return Object.fromEntries(entries);
}

function isAnotherRecord(sent: Values, old: Values): boolean {
  return 'id' in old && (sent.id === undefined ? 'name' in sent : sent.id !== old.id);
}

function takesFile(schema: z.ZodType | undefined): boolean {
  const own = itemOf(schema) ?? schema;
  return own !== undefined && !own.safeParse({}).success && own.safeParse(new File([], 'file')).success;
}

/** Gives the members that the steps of a JSON Patch change. */
function patched(current: Values, steps: readonly PatchStep[]): Values {
  const changed: Record<string, unknown> = {};
  for (const { op, path, value } of steps) {
    const [first = '', ...rest] = String(path)
      .split('/')
      .slice(1)
      .map((name) => name.replaceAll('~1', '/').replaceAll('~0', '~'));
    if (op === 'test') continue;
    if ((op !== 'add' && op !== 'replace' && op !== 'remove') || first === '__proto__') {
      throw new ServiceError('validation', `The mock cannot ${op} ${path}. Use add, replace or remove.`);
    }
    const name = Object.keys(current).find((own) => own.toLowerCase() === first.toLowerCase()) ?? first;
    changed[name] = withStep(Object.hasOwn(changed, name) ? changed[name] : current[name], rest, op, value);
  }
  return changed;
}

function withStep(owner: unknown, [name, ...rest]: readonly string[], op: string, value: unknown): unknown {
  if (name === undefined) return op === 'remove' ? null : value;
  if (!Array.isArray(owner)) {
    const record = isRecord(owner) ? owner : {};
    return { ...record, [name]: withStep(memberOf(record, name), rest, op, value) };
  }
  const at = name === '-' ? owner.length : Number(name);
  if (rest.length > 0 || op === 'replace') return owner.toSpliced(at, 1, withStep(owner[at], rest, op, value));
  return op === 'add' ? owner.toSpliced(at, 0, value) : owner.toSpliced(at, 1);
}
