import type { IdType } from '../../../model/lookups.js';
import type { Type } from '../../../model/types.js';
import { csharpTypes } from '../../csharp-types.js';
import { boundsOf } from './property-classes.js';
import type { TypeFacts } from './type-facts.js';

function scalarNamed(clr: string): Type | undefined {
  return csharpTypes.get(clr.replace(/^System\.|\?$/g, ''));
}

/** The item of a C# collection type; undefined if it is none. */
function itemName(clr = ''): string | undefined {
  if (scalarNamed(clr)) return undefined;
  return /^[\w.]*(?:List|Collection|Enumerable|Set)<([^,]+)>$/.exec(clr)?.[1]?.trim() ?? /^(.+)\[\]$/.exec(clr)?.[1];
}

export function isListType({ clr, isMultiple }: TypeFacts): boolean {
  return isMultiple || itemName(clr) !== undefined;
}

/** What one value of a type is in JSON; undefined if its C# type is missing, or is a class of the application's own. */
export function scalarOf({ clr = '', classes, size }: TypeFacts): Type | undefined {
  const type = scalarNamed(itemName(clr) ?? clr);
  if (type?.kind === 'integer' || type?.kind === 'number') return { ...type, ...boundsOf(classes) };
  if (type?.kind !== 'string') return type;
  if (type.format === 'date-time' && classes.includes('DateProperty')) return { kind: 'string', format: 'date' };
  return type.format ? type : { ...type, maxLength: size ?? type.maxLength };
}

export function idTypeOf(type: TypeFacts | undefined): IdType {
  const scalar = type && scalarOf(type);
  if (scalar?.kind === 'integer' || scalar?.kind === 'number') return scalar.bits === 64 ? 'int64' : 'number';
  return scalar?.kind === 'boolean' ? 'boolean' : 'string';
}
