import type { Client, Operation } from '@mortise/contracts';
import type { Member, MemberOptions } from '../members/member.js';

// Some servers store a time as the clock showed it, with no zone, as ASP.NET does with a `DateTime`. Their contracts
// do not say so. A time that is sent to one in UTC comes back hours off, so an empty field follows what the server sent.

/**
 * For each client and dialect, whether the timestamp that was last read under each name had no zone. Services of two
 * dialects behind one address are two servers, and say nothing about each other.
 */
const seen = /* @__PURE__ */ new WeakMap<Client, Record<string, Map<string, boolean>>>();

/** The rows of a list spell their times alike, so the first ones are enough. */
const SAMPLE = 50;

const timestamp = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::[\d.]+)?(Z|[+-]\d\d:?\d\d)?$/;

/**
 * Notes how the timestamps of a record or of rows are spelt. Give it only what was read, since the reply to a write may
 * just repeat what the client sent.
 */
export function noteZones(client: Client, { dialect }: Operation, data: unknown): void {
  const names = seen.get(client)?.[dialect.name] ?? new Map<string, boolean>();
  seen.set(client, { ...seen.get(client), [dialect.name]: names });
  const visit = (value: unknown, name: string, depth: number): void => {
    if (typeof value === 'string') {
      const found = timestamp.exec(value);
      if (found) names.set(name, found[1] === undefined);
    } else if (Array.isArray(value)) {
      for (const item of value.slice(0, SAMPLE)) visit(item, name, depth);
    } else if (typeof value === 'object' && value && depth < 5) {
      for (const [own, inner] of Object.entries(value)) visit(inner, own, depth + 1);
    }
  };
  visit(data, '', 0);
}

/**
 * Tells whether the server is known to store a field's times with no zone. It goes by what the server has sent under
 * that name, or else for most of the field's neighbours, or else for most timestamps of any record.
 */
export function serverOmitsZone({ context: { client }, name, parent, root }: Member): boolean {
  const { read, create }: MemberOptions & { read?: Operation; create?: Operation } = root.options;
  const dialect = (read ?? create)?.dialect.name;
  const known = Object.entries((client && seen.get(client)) ?? {});
  const names = known.flatMap(([own, spellings]) => (own === (dialect ?? own) ? [...spellings] : []));
  const own = names.filter(([other]) => other === name);
  const neighbours = names.filter(([other]) => parent?.memberAt(other));
  const witnesses = [own, neighbours].find(({ length }) => length > 0) ?? names;
  return witnesses.filter(([, isZoneless]) => isZoneless).length * 2 > witnesses.length;
}
