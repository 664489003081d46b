import type { LookupId, LookupIdTypes } from '../tables/lookup-id.js';
import type { LookupEntry, LookupItem } from '../tables/lookup-item.js';
import { LookupTable, type LookupTableOptions } from '../tables/lookup-table.js';
import type { CachePolicy, IdTypeOption, LoadContext, Lookup, NoParameters, WidenedId } from './lookup.js';

/** Describes a table that a function loads. */
export type CustomLookupOptions<Id extends LookupId, Attributes, Parameters> = CachePolicy &
  LookupTableOptions &
  IdTypeOption<NoInfer<Id>> & {
    /** The parameters without which `load` is not called. */
    readonly required?: readonly NoInfer<keyof Parameters & string>[];
    load(parameters: Parameters, context: LoadContext): Promise<Iterable<LookupEntry<Id, Attributes>>>;
  };

type AnyOptions = CachePolicy &
  LookupTableOptions & {
    readonly id?: keyof LookupIdTypes;
    readonly required?: readonly string[];
    load(parameters: object, context: LoadContext): Promise<Iterable<LookupEntry>>;
  };

/** Declares a table that any asynchronous function loads. */
export function customLookup<
  Id extends LookupId,
  Attributes extends Record<string, unknown> = NoParameters,
  Parameters extends object = NoParameters,
>(
  name: string,
  options: CustomLookupOptions<Id, Attributes, Parameters>,
): Lookup<LookupItem<WidenedId<Id>, Attributes>, Parameters>;
export function customLookup(name: string, options: AnyOptions): Lookup {
  const { id = 'string', required = [], scope, timeToLive, invalidatedBy } = options;
  return {
    name,
    idType: id,
    required,
    scope,
    timeToLive,
    invalidatedBy,
    load: async (parameters, context) => [new LookupTable(name, await options.load(parameters, context), options)],
  };
}
