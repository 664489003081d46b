import { groupBy } from '../../../model/grouping.js';
import type { IdType, LookupItem } from '../../../model/lookups.js';
import { camelCase } from '../../../model/names.js';
import type { Checker } from '../checker.js';
import { type EnumItem, type StaticEnum, valuesOf } from '../types/static-enums.js';

const translationPrefix = 'lang-';

/** An item's value, which the model writes as text, as the wire has it. */
export function idOf({ name, value, element }: EnumItem, type: IdType, check: Checker): LookupItem['id'] {
  if (type === 'string') return value;
  const text = value.trim();
  const isBoolean = type === 'boolean';
  const isValid = isBoolean
    ? /^(true|false|1|0)$/i.test(text)
    : /^[+-]?\d+(\.\d+)?$/.test(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER;
  if (isValid) return isBoolean ? /^(true|1)$/i.test(text) : Number(text);
  const message = `item '${name}' has the value '${value}', but a type uses its enum for ${isBoolean ? 'booleans' : 'numbers'}`;
  check.diagnostics.error(message, element.at('value'), "change the value, or base that type on 'enumeration'");
  return value;
}

export function itemsOf(declared: StaticEnum, type: IdType, check: Checker): LookupItem[] {
  // Two names for one value are two constants, but one item.
  return [...groupBy(declared.items.values(), ({ value }) => value).values()].map(([item]) => {
    const attributes: [string, string | readonly string[]][] = [];
    const translations: [string, string][] = [];
    for (const [name, { isMultiple }] of declared.properties) {
      const values = valuesOf(declared, item, name);
      const [value] = values;
      if (value === undefined) continue;
      if (name.startsWith(translationPrefix)) translations.push([name.slice(translationPrefix.length), value]);
      else attributes.push([camelCase(name), isMultiple ? values : value]);
    }
    return {
      id: idOf(item, type, check),
      text: item.text ?? item.name,
      active: item.isActive,
      attributes: attributes.length > 0 ? Object.fromEntries(attributes) : undefined,
      translations: translations.length > 0 ? Object.fromEntries(translations) : undefined,
    };
  });
}
