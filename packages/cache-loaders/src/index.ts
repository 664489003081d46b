export { LookupCache, type LookupCacheOptions } from './cache/lookup-cache.js';
export type { LookupState, LookupStatus } from './cache/lookup-state.js';
export { type PendingParameters, parametersKey } from './cache/parameters.js';
export {
  type RecordLookup,
  type RecordLookupOptions,
  type RecordQuery,
  type RecordSearch,
  recordLookup,
} from './records/record-lookup.js';
export type { RecordAccess } from './records/record-reader.js';
export { type CacheLoaderOptions, cacheLoader, cacheLoaders } from './sources/cache-loader.js';
export { type CustomLookupOptions, customLookup } from './sources/custom-lookup.js';
export type { CachePolicy, LoadContext, Lookup, NoParameters } from './sources/lookup.js';
export { type ServerLookupOptions, serverLookup } from './sources/server-lookup.js';
export { type StaticLookup, staticLookup } from './sources/static-lookup.js';
export { itemFormat } from './tables/item-format.js';
export { type LookupId, type LookupIdTypes, parseId } from './tables/lookup-id.js';
export type { ItemFormat, LookupEntry, LookupItem } from './tables/lookup-item.js';
export { LookupTable, type LookupTableOptions } from './tables/lookup-table.js';
