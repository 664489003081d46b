import type { Client, Operation } from '@mortise/contracts';
import type { LookupId, LookupIdTypes } from '../tables/lookup-id.js';
import type { LookupItem } from '../tables/lookup-item.js';
import type { LookupTable } from '../tables/lookup-table.js';

type IdTypeName<Id> = {
  [Name in keyof LookupIdTypes]: Id extends LookupIdTypes[Name] ? Name : never;
}[keyof LookupIdTypes];

/** Ids are strings, unless `id` names their type. */
export type IdTypeOption<Id extends LookupId> = [Id] extends [string]
  ? { readonly id?: 'string' }
  : { readonly id: IdTypeName<Id> };

/** The type of ids with its literals widened, since a server may know more of them than the model did. */
export type WidenedId<Id> = LookupIdTypes[IdTypeName<Id>];

/** The parameters of a lookup that has none. */
export type NoParameters = Record<never, never>;

/** What a lookup is given to load with. */
export interface LoadContext {
  readonly client: Client | undefined;
  /** Aborted once nobody waits for the table. */
  readonly signal: AbortSignal;
}

/** How long a cache keeps a lookup's tables. */
export interface CachePolicy {
  /** `user` tables are dropped when the signed-in user changes; `application` tables stay. */
  readonly scope?: 'user' | 'application';
  /** The age, in milliseconds, past which a table is loaded again on its next use. */
  readonly timeToLive?: number;
  /** The operations whose success makes the tables out of date. */
  readonly invalidatedBy?: readonly Operation[];
}

/** Says where a table comes from. It holds no state, so one declaration serves every form and cache. */
export interface Lookup<Item extends LookupItem = LookupItem, Parameters extends object = NoParameters>
  extends CachePolicy {
  readonly name: string;
  /** Lets an id that is typed or read from a URL take its type before the table is there. */
  readonly idType: keyof LookupIdTypes;
  /** The parameters without which nothing is loaded. */
  readonly required: readonly string[];
  /** The table itself, where it needs no loading. */
  readonly table?: LookupTable<Item>;
  /** Fetches the table of this name, and perhaps others: lookups with the same `load` share its requests. */
  load(parameters: Parameters, context: LoadContext): Promise<readonly LookupTable<Item>[]>;
}

/** The client that a lookup calls, which a cache need not have. */
export function clientOf({ client }: LoadContext, name: string): Client {
  if (!client) throw new Error(`Lookup "${name}" is loaded from a service. Pass a client: create({ client }).`);
  return client;
}

/** The arguments that an operation cannot do without. */
export function requiredArguments({ input = {} }: Operation): string[] {
  return Object.entries(input).flatMap(([argument, schema]) => (schema.safeParse(undefined).success ? [] : argument));
}
