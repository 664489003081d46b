import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Constants, LookupItem, StaticLookup } from '../../model/lookups.js';
import type { XmlElement } from '../../parsers/xml/xml-element.js';
import { type Definition, docOf, namedChildren } from './definitions.js';

/** The values of an enum by name, with the fallback that stands for unknown ones. */
export function valuesOf({ element }: Definition, diagnostics: Diagnostics): Map<string, XmlElement> {
  return namedChildren(element, ['value', 'fallback'], diagnostics);
}

export function tableNameOf({ name }: Definition): string {
  return `${name}Table`;
}

/** Clients exchange the names of an enum's values. Each value's number is an attribute of its item in the table. */
export function readEnum(
  definition: Definition,
  diagnostics: Diagnostics,
): { constants: Constants; lookup: StaticLookup } {
  const { name, element } = definition;
  const values = [...valuesOf(definition, diagnostics)];
  if (!element.child('value')) diagnostics.error(`enum '${name}' has no values`, element, 'add a <value name="…"/>');

  const numbered = new Map<number, string>();
  let number = -1;
  const items = values.map(([id, value]): LookupItem => {
    if (value.name === 'fallback') return { id, text: id, active: false };
    number = statedNumber(value, diagnostics) ?? number + 1;
    const earlier = numbered.get(number);
    if (earlier !== undefined) {
      diagnostics.error(`'${id}' has the number ${number}, as '${earlier}' has`, value.at('value'), 'give it another');
    }
    numbered.set(number, id);
    return { id, text: id, attributes: { number } };
  });

  const declaration = { doc: docOf(element), source: element.file.path };
  return {
    constants: {
      ...declaration,
      name,
      items: values.map(([id, value]) => ({ name: id, value: id, doc: docOf(value) })),
    },
    lookup: { ...declaration, kind: 'static', name: tableNameOf(definition), table: name, items },
  };
}

function statedNumber(value: XmlElement, diagnostics: Diagnostics): number | undefined {
  const text = value.attribute('value')?.trim();
  if (text === undefined) return undefined;
  if (text !== '' && Number.isSafeInteger(Number(text))) return Number(text);
  diagnostics.error(`'${text}' is not a whole number`, value.at('value'), 'correct it, or leave it out to count on');
  return undefined;
}
