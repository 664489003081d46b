import type { JsonCodec } from '@mortise/contracts';
import { isRecord, memberOf, membersOf } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { othersOf } from '../schemas/parts.js';

/**
 * Applies a JSON merge patch (RFC 7396), and returns the target itself if that changes nothing. Null removes an entry
 * from a map, but stays in a structure, so that a handler sees that the member was cleared.
 */
export function applyPatch(schema: z.ZodType | undefined, target: unknown, patch: unknown, json: JsonCodec): unknown {
  if (!isRecord(patch)) return isSame(target, patch, json) ? target : patch;
  const members = membersOf(schema);
  const others = schema && othersOf(schema);
  const merged = new Map(isRecord(target) ? Object.entries(target) : []);
  let isChanged = !isRecord(target);
  for (const [name, change] of Object.entries(patch)) {
    const member = memberOf(members, name);
    if (change === undefined || (members && !member && !others)) continue;
    const before = merged.get(name);
    const after = change === null && !member ? undefined : applyPatch(member ?? others, before, change, json);
    if (after === before) continue;
    isChanged = true;
    if (after === undefined) merged.delete(name);
    else merged.set(name, after);
  }
  return isChanged ? Object.fromEntries(merged) : target;
}

/** Both values have been copied by their schemas, so equal ones have their members in the same order. */
function isSame(a: unknown, b: unknown, json: JsonCodec): boolean {
  return json.stringify(a ?? null) === json.stringify(b ?? null);
}
