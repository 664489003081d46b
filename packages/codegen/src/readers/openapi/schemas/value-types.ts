import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { Conjunction } from './conjunction.js';
import { isOnlyNull, type JsonType, jsonTypes, keywordsByType, oneOrMany } from './keywords.js';

/** What authors write in place of the standard's names. */
const misnomers = new Map<string, JsonType>([
  ...['int', 'int32', 'int64', 'long'].map((name) => [name, 'integer'] as const),
  ...['float', 'double', 'decimal'].map((name) => [name, 'number'] as const),
  ...['str', 'text', 'date', 'datetime', 'date-time', 'uuid'].map((name) => [name, 'string'] as const),
  ['bool', 'boolean'],
]);

/** The types other than null that a value may have. */
export interface ValueTypes {
  /** Undefined where nothing limits them. */
  readonly types: readonly JsonType[] | undefined;
  /** A `type` that shares nothing with those before it, and so replaces them. */
  readonly clash?: DocumentNode;
}

/** Gives the types that all the parts allow. Where none states one, the keywords in use show what is meant. */
export function valueTypesOf(schema: Conjunction, diagnostics: Diagnostics): ValueTypes {
  let types: JsonType[] | undefined;
  let clash: DocumentNode | undefined;
  for (const part of schema.binding) {
    const stated = isOnlyNull(part) ? [] : statedTypes(part.get('type'), diagnostics);
    if (!stated) continue;
    const shared = types ? intersect(types, stated) : stated;
    if (shared.length === 0 && stated.length > 0) clash = part.get('type');
    types = shared.length > 0 ? shared : stated;
  }
  return { types: types ?? impliedTypes(schema), clash };
}

function statedTypes(keyword: DocumentNode, diagnostics: Diagnostics): JsonType[] | undefined {
  if (!keyword.exists) return undefined;
  const single = jsonTypes.find((type) => type === keyword.value);
  if (single) return [single];

  const types = oneOrMany(keyword).map((node) => {
    const name = node.exists ? (node.text ?? '…') : 'null';
    const meant = jsonTypes.find((type) => type === name.toLowerCase()) ?? misnomers.get(name.toLowerCase());
    if (meant !== name) {
      const outcome = meant ? `is read as '${meant}'` : 'accepts any value';
      const hint = diagnostics.suggest(name, jsonTypes, 'use a type of JSON Schema');
      diagnostics.warning(`the unknown type '${name}' ${outcome}`, node, hint);
    }
    return meant;
  });
  if (types.length === 0 || types.includes(undefined)) return undefined;
  const isSpare = (type: JsonType): boolean => type === 'null' || (type === 'integer' && types.includes('number'));
  return [...new Set(types as JsonType[])].filter((type) => !isSpare(type));
}

function intersect(first: readonly JsonType[], second: readonly JsonType[]): JsonType[] {
  const allows = (types: readonly JsonType[], type: JsonType): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  return [...new Set([...first, ...second])].filter((type) => allows(first, type) && allows(second, type));
}

function impliedTypes(schema: Conjunction): JsonType[] | undefined {
  const isUsed = (keyword: string): boolean =>
    schema.all(keyword).some((node) => keyword !== 'required' || node.isList);
  const implied = Object.entries(keywordsByType).flatMap(([type, keywords]) => (keywords.some(isUsed) ? type : []));
  if (implied.length > 0) return implied as JsonType[];
  return schema.all('format').at(-1)?.text === 'binary' ? ['file'] : undefined;
}
