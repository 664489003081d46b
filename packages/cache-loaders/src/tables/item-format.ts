import { memberOf } from '@mortise/contracts/wire';
import { attributeName } from './attribute-name.js';
import type { ItemFormat } from './lookup-item.js';

/**
 * Makes a format of a Xomega pattern: `[i]` is the id, `[t]` the text, `[a:name]` an attribute, and `[[` or `]]` a bracket.
 *
 * @example
 * choice(Statuses, { displayText: itemFormat('[i] - [t]') });
 */
export function itemFormat(pattern: string): ItemFormat {
  return ({ id, text, attributes }) =>
    pattern.replace(/\[\[|\]\]|\[(?:i|t|a:([^\]]*))\]/g, (token, name: string | undefined) => {
      if (token === '[i]') return String(id);
      if (token === '[t]') return text;
      if (name === undefined) return token.charAt(0);
      return [memberOf(attributes, name) ?? memberOf(attributes, attributeName(name))].flat().join(', ');
    });
}
