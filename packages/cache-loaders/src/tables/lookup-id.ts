/** The types that ids can have, by name. */
export interface LookupIdTypes {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
}

/** What identifies an item, in the type that the service's contract gives it. */
export type LookupId = LookupIdTypes[keyof LookupIdTypes];

/** Reads an id of the given type from text; undefined if the text is no such id. */
export function parseId(text: string, type: keyof LookupIdTypes): LookupId | undefined {
  if (type === 'string') return text;
  if (type === 'boolean') return /^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined;
  if (type === 'bigint') return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
  return /^-?\d+(\.\d+)?$/.test(text) && Number.isSafeInteger(Math.trunc(+text)) ? +text : undefined;
}
