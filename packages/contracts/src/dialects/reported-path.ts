import type * as z from 'zod';
import { fieldPath } from '../operations/field-path.js';
import type { Operation } from '../operations/operation.js';
import { parametersOf } from '../operations/placement.js';
import { definitionOf, itemOf, keyLike, membersOf, unwrap } from '../schemas/structure.js';

type Members = Readonly<Record<string, z.ZodType>>;

/** The keys under which frameworks report what concerns a whole record: Django, Rails, pydantic and zod. */
const wholeRecord = /^(non_?field_?errors|__all__|base|__root__|_?errors|formErrors|_schema|)$/i;
/** The parts of a request, with which some frameworks begin a path. */
const requestPart = /^(body|query|querystring|path|params|headers?)$/;

/**
 * Finds the field that a server means by a path. Servers spell names in their own language's way (`unit_price`,
 * `UnitPrice`), put the name of a parameter in front (`value.`, `body/`), and leave out envelopes. It is undefined if
 * the contract has no such field.
 */
export function knownPath(operation: Operation, reported: readonly string[]): string | undefined {
  const { input = {}, body, output } = operation;
  const parameters = parametersOf(operation);
  const sent = body === undefined ? undefined : input[body];
  const roots = [sent, ...parameters.map(({ schema }) => schema)];
  const hasFirst = (schema: z.ZodType | undefined, name: string): boolean =>
    memberLike(membersOf(schema), name) !== undefined || (/^\d+$/.test(name) && itemOf(schema) !== undefined);

  const direct = fieldPath(operation, reported)?.split('.') ?? [];
  for (let names = direct; names[0] !== undefined; names = names.slice(1)) {
    const [first, ...rest] = names as [string, ...string[]];
    // In `body.name` and `query.name`, the first name is a field only if the second is inside it.
    const root = roots.find((schema) => hasFirst(schema, first));
    const inner = membersOf(root)?.[memberLike(membersOf(root), first) ?? ''];
    if (root && !(rest[0] && isScalar(inner) && hasFirst(root, rest[0]))) return respell(root, names);
    const parameter = parameters.find(({ name, argument }) =>
      [name, argument].some((own) => own.toLowerCase() === first.toLowerCase()),
    );
    if (parameter && !membersOf(parameter.schema)) return parameter.argument;
    const envelope = envelopeOf(sent, first);
    if (envelope) return respell(sent, [...envelope, ...names]);
    if (membersOf(output) && hasFirst(output, first)) return respell(output, names);
  }
  return undefined;
}

/** Gives the path of a server's message: the field that it means, or else its own words. Undefined is the whole request. */
export function reportedPath(operation: Operation, segments: readonly unknown[]): string | undefined {
  const names = segments.map(String);
  const last = names.at(-1) ?? '';
  if (wholeRecord.test(last) && !knownPath(operation, names)?.endsWith(last || '.')) names.pop();
  else if (names.length > 1 && wholeRecord.test(last)) names.pop();
  const unknown = requestPart.test(names[0] ?? '') ? names.slice(1) : names;
  return knownPath(operation, names) ?? fieldPath(operation, unknown);
}

/** Rails reports `author` for `author_id`, and `lines` for `lines_attributes`. */
function memberLike(members: Members | undefined, name: string): string | undefined {
  if (!members) return undefined;
  const bare = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const wanted = bare(name);
  const spellings = [wanted, `${wanted}id`, `${wanted.replace(/s$/, '')}ids`, `${wanted}attributes`];
  const keys = Object.keys(members);
  return keyLike(members, name) ?? spellings.flatMap((spelt) => keys.filter((key) => bare(key) === spelt))[0];
}

/** The way to a member through what only wraps a record: `{ book: … }`, or `{ data: { attributes: … } }`. */
function envelopeOf(schema: z.ZodType | undefined, name: string, depth = 2): string[] | undefined {
  const members = Object.entries((depth > 0 && membersOf(schema)) || {});
  for (const [key, inner] of members) {
    if (members.length > 1 && !/^(data|attributes|relationships)$/.test(key)) continue;
    const rest = memberLike(membersOf(inner), name) ? [] : envelopeOf(inner, name, depth - 1);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** A path ends at a plain value. What pydantic adds there names the type that it tried. */
function respell(root: z.ZodType | undefined, names: readonly string[]): string {
  const spelt: string[] = [];
  let schema = root;
  for (const name of names) {
    if (isScalar(schema)) break;
    const members = membersOf(schema);
    const key = memberLike(members, name);
    schema = key === undefined ? itemOf(schema) : members?.[key];
    spelt.push(key ?? name);
  }
  return spelt.join('.');
}

function isScalar(schema: z.ZodType | undefined): boolean {
  const definition = schema && definitionOf(unwrap(schema));
  if (definition?.type === 'union') return definition.options.every((option) => isScalar(option as z.ZodType));
  return /^(string|number|bigint|boolean|enum|literal|null|file)$/.test(definition?.type ?? '');
}
