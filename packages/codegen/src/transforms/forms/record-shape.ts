import { configured, type RuleTable } from '../../diagnostics/findings.js';
import { countShared, isJsonPatch, isPlumbing, type Layer, layersOf, stemOf } from '../../model/envelopes.js';
import type { Resource } from '../../model/resources.js';
import type { Operation } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Member, Type } from '../../model/types.js';
import { type EnvelopePaths, envelopeFor, type SavingOptions } from '../../model/wire-mappings.js';
import { folded } from '../../model/words.js';
import { bodyOf, type Calls, callsOf } from './calls.js';
import type { FormContext } from './context.js';
import { plainShape, type Shape } from './fields.js';

const writeRoles = ['create', 'update', 'patch'] as const;
type WriteRole = (typeof writeRoles)[number];
type ByWrite<Value> = Partial<Record<WriteRole, Value>>;

/** The shape of a resource's records, outside any envelope. */
export interface RecordShape extends Shape {
  /** The structure that each write carries. */
  readonly bodies: ByWrite<Type>;
  readonly envelopes?: SavingOptions['envelopes'];
  /** The member that the envelope of a reply holds for the record, and its path there. */
  readonly outerId?: { readonly name: string; readonly readFrom: string };
}

interface Exchanges {
  readonly resource: string;
  readonly reply: Type | undefined;
  readonly bodies: ByWrite<Type>;
  readonly types: TypeIndex;
}

/** The layer that is the record, in the reply and in each body. */
interface Unwrapped {
  readonly reply: Layer | undefined;
  readonly bodies: ByWrite<Layer>;
}

const envelopeRules: RuleTable<Exchanges, Unwrapped> = {
  topic: 'envelopes',
  rules: [
    {
      name: 'record-inside-an-envelope',
      when: "the members that are written lie inside a member such as 'data' or 'book', in the reply or in the requests",
      match: unwrapped,
    },
  ],
  conclude(found, { resource }) {
    if (!found) return undefined;
    const [reply, request] = [found.reply, Object.values(found.bodies).at(-1)].map(
      (layer) => layer?.path.join('.') || undefined,
    );
    const places = [reply && `'${reply}' of replies`, request && `'${request}' of requests`].filter(Boolean);
    return {
      result: `the record lies in ${places.join(' and in ') || 'an envelope of some requests'}`,
      correction: { resources: { [resource]: { envelopes: { reply, request: pathsOf(found.bodies) } } } },
    };
  },
};

/** The shape of a resource's records; undefined if nothing shows it. */
export function recordShapeOf(resource: Resource, context: FormContext): RecordShape | undefined {
  const { types, findings } = context;
  const calls = callsOf(resource, context);
  const declared: Type[] = resource.type === undefined ? [] : [{ kind: 'reference', name: resource.type }];
  const reply = [...declared, calls.read?.output].find((type) => types.membersOf(type));
  const whole = mapWrites(calls, (operation) => types.membersOf(bodyOf(operation)) && bodyOf(operation));
  const isChangeList = calls.patch !== undefined && isJsonPatch(calls.patch, types);

  const [key, { envelopes: stated } = { envelopes: undefined }] = Object.entries(context.settings.resources ?? {})
    .flatMap(([own, settings]) =>
      settings && (settings.name ?? own) === resource.name ? [[own, settings] as const] : [],
    )
    .at(0) ?? [resource.name];
  const subject = { resource: resource.name };
  const exchanges = { resource: key, reply, bodies: whole, types };
  if (stated)
    findings.record({ subject, topic: envelopeRules.topic, rule: configured, result: JSON.stringify(stated) });
  const found = stated ? layersAt(stated, exchanges) : findings.apply(envelopeRules, exchanges, subject);

  const outerId = found?.reply && outerIdOf(reply, found.reply, types);
  const inner = found?.reply?.type ?? reply;
  const read: Type | undefined = outerId
    ? { kind: 'object', members: [outerId.member, ...(types.membersOf(inner) ?? [])] }
    : inner;
  const bodies = mapWrites(whole, (type, role) => found?.bodies[role]?.type ?? type);
  // A JSON Patch can change whatever another write carries, or else whatever is read.
  if (isChangeList) bodies.patch = bodies.update ?? bodies.create ?? inner;
  const roles = writeRoles.filter((role) => bodies[role]);
  if (roles.length === 0 && !calls.read) return read && { ...plainShape(read), bodies };
  if (roles.length === 0 && !read) return undefined;

  const envelopes = stated ?? {
    reply: replyPathsOf(calls, read, reply, found?.reply, types),
    request: pathsOf(found?.bodies),
  };
  return {
    read,
    written: roles.map((role) => bodies[role] as Type),
    roles: roles.map((role) => (role === 'create' ? role : 'update')),
    bodies,
    envelopes: (envelopes.reply ?? envelopes.request) === undefined ? undefined : envelopes,
    outerId: outerId && { name: outerId.member.name, readFrom: outerId.readFrom },
  };
}

function mapWrites<From, To>(given: ByWrite<From>, map: (from: From, role: WriteRole) => To | undefined): ByWrite<To> {
  const entries = writeRoles.map((role) => [role, given[role] && map(given[role], role)]);
  return Object.fromEntries(entries.filter(([, mapped]) => mapped !== undefined));
}

/**
 * Finds the layers in which the reply and the bodies have most members in common. A record that is wrapped alike on
 * both sides is not unwrapped: its form keeps the envelope as a child.
 */
function unwrapped({ reply, bodies, types }: Exchanges): Unwrapped | undefined {
  const replyLayers = layersOf(reply, types);
  const bestOf = <Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined =>
    items.toSorted((one, other) => score(other) - score(one))[0];
  // The member by which a reply wraps its record may share its name with one of the record's own.
  const shared = (body: Layer, layer: Layer): number => {
    const holders = replyLayers
      .filter(({ path }) => path.length > layer.path.length)
      .map(({ path }) => path[layer.path.length]);
    const members = types.membersOf(layer.type)?.filter(({ name }) => !holders.includes(name)) ?? [];
    return countShared(body.type, { kind: 'object', members }, types);
  };
  const bodiesFor = (layer: Layer): ByWrite<Layer> =>
    mapWrites(bodies, (type) => bestOf(layersOf(type, types), (body) => shared(body, layer)));
  const scoreOf = (layer: Layer): number =>
    Object.values(bodiesFor(layer)).reduce((sum, body) => sum + shared(body, layer), 0);

  const layer = bestOf(replyLayers, scoreOf);
  if (!layer || scoreOf(layer) === 0) return undefined;
  const found = bodiesFor(layer);
  if (Object.values(found).every(({ path }) => path.join() === layer.path.join())) return undefined;
  // Where the outermost structures share a member of substance, they are the record, whatever else they hold.
  const holders = [layer, ...Object.values(found)].map(({ path }) => path[0]);
  const stems = new Set(types.membersOf(reply)?.map(({ name }) => stemOf(name)));
  const isOwn = ({ name }: Member): boolean => !holders.includes(name) && !isPlumbing(name) && stems.has(stemOf(name));
  const isWrapped = (role: WriteRole): boolean => layer.path.length + (found[role]?.path.length ?? 0) > 0;
  const isRecord = writeRoles.some((role) => isWrapped(role) && types.membersOf(bodies[role])?.some(isOwn));
  return isRecord ? undefined : { reply: layer, bodies: found };
}

function layersAt(stated: NonNullable<SavingOptions['envelopes']>, { reply, bodies, types }: Exchanges): Unwrapped {
  const layerAt = (type: Type | undefined, path: string | false): Layer | undefined => {
    const inner = path ? types.memberAt(type, path)?.type : undefined;
    return inner && types.membersOf(inner) ? { path: `${path}`.split('.'), type: inner } : undefined;
  };
  return {
    reply: layerAt(reply, envelopeFor(stated.reply, 'read')),
    bodies: mapWrites(bodies, (type, role) => layerAt(type, envelopeFor(stated.request, role))),
  };
}

/** JSON:API keeps the id beside `attributes`, and not among them. */
function outerIdOf(
  reply: Type | undefined,
  { path, type }: Layer,
  types: TypeIndex,
): { member: Member; readFrom: string } | undefined {
  const idIn = (owner: Type | undefined): Member | undefined =>
    types.membersOf(owner)?.find(({ name }) => folded(name) === 'id');
  if (path.length === 0 || idIn(type)) return undefined;
  const outer = path.slice(0, -1);
  const member = idIn(outer.length > 0 ? types.memberAt(reply, outer.join('.'))?.type : reply);
  return member && { member, readFrom: `../${member.name}` };
}

/** Each operation may wrap its reply in its own way, and a write may answer with no more than an acknowledgement. */
function replyPathsOf(
  calls: Calls,
  record: Type | undefined,
  reply: Type | undefined,
  layer: Layer | undefined,
  types: TypeIndex,
): EnvelopePaths | undefined {
  const pathIn = ({ output }: Operation, role: string): string | false | undefined => {
    if (!types.membersOf(output) || !record) return undefined;
    if (output === reply || (role === 'read' && !layer)) return layer?.path.join('.') ?? '';
    const scored = layersOf(output, types).map((each) => ({ ...each, shared: countShared(each.type, record, types) }));
    const [best] = scored.toSorted((one, other) => other.shared - one.shared);
    const members = types.membersOf(best?.type) ?? [];
    if (!best || best.shared * 2 > members.length || members.some(({ name }) => folded(name) === 'id'))
      return best?.path.join('.');
    const bareKey =
      role === 'create' && members.find(({ name, type }) => /^(data|result)$/i.test(name) && !types.membersOf(type));
    if (bareKey) return bareKey.name;
    // `{ status: 'ok' }` must not be taken for the record's own status.
    const isAcknowledgement = best.shared > 0 && role !== 'read' && members.every(({ name }) => isPlumbing(name));
    return isAcknowledgement ? false : best.path.join('.');
  };
  const roles = ['read', ...writeRoles] as const;
  // A form that has no read is opened with a row of its list.
  const inRow = reply && (calls.update ?? calls.patch) ? (layer?.path.join('.') ?? '') : undefined;
  return joinPaths(
    roles.map((role) => [role, calls[role] ? pathIn(calls[role], role) : role === 'read' ? inRow : undefined]),
  );
}

function pathsOf(bodies: ByWrite<Layer> = {}): EnvelopePaths | undefined {
  return joinPaths(writeRoles.map((role) => [role, bodies[role]?.path.join('.')]));
}

/** Gives one path where all operations agree. */
function joinPaths(byRole: readonly (readonly [string, string | false | undefined])[]): EnvelopePaths | undefined {
  const known = byRole.filter(([, path]) => path !== undefined);
  const [first = '', ...others] = new Set(known.map(([, path]) => path));
  if (others.length === 0 && first !== false) return first || undefined;
  return Object.fromEntries(known.filter(([, path]) => path !== ''));
}
