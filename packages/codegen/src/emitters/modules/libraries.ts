/** What generated code imports from each package. A name in upper case is a type. */
const exportsByPackage = {
  '@mortise/cache-loaders': ['cacheLoader', 'cacheLoaders', 'recordLookup', 'serverLookup', 'staticLookup'],
  '@mortise/contracts': [
    'service',
    'beef',
    'plain',
    'looseReplies',
    'xomega',
    'memberCount',
    'mergePatch',
    'midnightDate',
    'uniqueItems',
    'matchesJsonSchema',
    'ownMember',
    'usually',
    'MergePatch',
    'SignInFlow',
    'loginFlow',
    'LoginFlowOptions',
    'apiKeyFlow',
    'ApiKeyFlowOptions',
    'basicFlow',
    'BasicFlowOptions',
    'tokenFlow',
    'PasswordFlowOptions',
    'tokenPairFlow',
    'TokenPairFlowOptions',
    'cookieFlow',
    'CookieFlowOptions',
  ],
  '@mortise/contracts/int64': ['losslessJson'],
  '@mortise/contracts/openid': ['openIdFlow', 'OpenIdFlowOptions'],
  '@mortise/data-objects': [
    'dataObject',
    'dataList',
    'dataCriteria',
    'child',
    'detailsView',
    'searchView',
    'ClassOf',
    'ViewClass',
    'text',
    'guid',
    'boolean',
    'integer',
    'bigInteger',
    'decimal',
    'decimalText',
    'money',
    'percent',
    'date',
    'dateTime',
    'time',
    'choice',
    'reference',
    'file',
    'json',
    'oneOf',
    'mapOf',
    'listOf',
    'objectOf',
    'conditional',
  ],
  zod: ['z'],
} as const;

export type LibraryName = (typeof exportsByPackage)[keyof typeof exportsByPackage][number];

/** The names that generated code gives a meaning of their own: those it imports, and the globals it uses. */
export const libraryNames: readonly string[] = [...Object.values(exportsByPackage).flat(), 'Object', 'RegExp'];

/** Sorts some imported names into their packages. */
export function byPackage(names: ReadonlySet<LibraryName>): [specifier: string, names: LibraryName[]][] {
  return Object.entries(exportsByPackage).flatMap(([specifier, exported]) => {
    const used = exported.filter((name) => names.has(name));
    return used.length > 0 ? [[specifier, used]] : [];
  });
}
