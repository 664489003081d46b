import type { Constants } from '../../model/lookups.js';
import { type Code, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { entry, literal, object } from '../syntax/expressions.js';
import { distinctIdentifiers } from '../syntax/identifiers.js';

/** Declares an object of named values, and the type of those values, under one name. */
export function declareConstants(constants: Constants, name: string): Code {
  const keys = distinctIdentifiers(constants.items.map((item) => item.name));
  const entries = constants.items.map((item, index) => documented(item, entry(keys[index] ?? '', literal(item.value))));
  return sequence(
    documented(constants, `export const ${name} = `),
    object(entries, { tall: entries.length > 2 }),
    ` as const;\nexport type ${name} = (typeof ${name})[keyof typeof ${name}];`,
  );
}
