import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { XmlElement } from '../../parsers/xml/xml-element.js';
import { ns } from './markup.js';

/** The names that an element of the core namespace can have inside it. */
interface Vocabulary {
  readonly children?: readonly string[];
  readonly attributes?: readonly string[];
}

const anywhere = ['config', 'doc', 'usage'];
const parts = ['param', 'struct'];

const vocabularies = new Map<string, Vocabulary>([
  ['module', { children: ['types', 'fieldsets', 'enums', 'structs', 'objects'], attributes: ['name'] }],
  ['types', { children: ['type', 'type-config'] }],
  ['type', { children: ['enum'], attributes: ['name', 'base', 'size'] }],
  ['fieldsets', { children: ['fieldset'] }],
  ['fieldset', { children: ['field'], attributes: ['name', 'ref', 'key', 'required'] }],
  ['enums', { children: ['enum'] }],
  [
    'enum',
    { children: ['properties', 'item'], attributes: ['name', 'base', 'abstract', 'ref', 'custom', 'validation'] },
  ],
  ['item', { children: ['text', 'prop'], attributes: ['name', 'value', 'active', 'overrideAction'] }],
  ['structs', { children: ['struct'] }],
  ['struct', { children: parts, attributes: ['name', 'object', 'ref', 'list'] }],
  ['param', { attributes: ['name', 'type', 'required', 'list'] }],
  ['objects', { children: ['object'] }],
  ['subobjects', { children: ['object'] }],
  ['object', { children: ['fields', 'operations', 'subobjects'], attributes: ['name'] }],
  ['fields', { children: ['field', 'fieldset'] }],
  ['field', { attributes: ['name', 'type', 'key', 'required'] }],
  ['operations', { children: ['operation'] }],
  ['operation', { children: ['input', 'output'], attributes: ['name', 'type'] }],
  ['input', { children: parts, attributes: ['arg', 'struct', 'list'] }],
  ['output', { children: parts, attributes: ['struct', 'list'] }],
]);

/** Unknown markup is legal, and is passed over. What nearly spells a known name is likelier a slip, and is reported. */
export function warnOfMisspellings(element: XmlElement, diagnostics: Diagnostics): void {
  const vocabulary = vocabularies.get(element.name);
  if (!vocabulary) return;
  const { attributes = [] } = vocabulary;
  const children = [...(vocabulary.children ?? []), ...anywhere];

  const unused = attributes.filter((name) => !element.attributes.has(name));
  for (const name of element.attributes.keys()) {
    const hint = !attributes.includes(name) && diagnostics.suggest(name, unused);
    if (hint) diagnostics.warning(`the attribute '${name}' is passed over`, element.at(name), hint);
  }
  for (const child of element.children(undefined, ns.core)) {
    const hint = !children.includes(child.name) && diagnostics.suggest(child.name, children);
    if (hint) diagnostics.warning(`<${child.name}> is passed over in <${element.name}>`, child, hint);
    else warnOfMisspellings(child, diagnostics);
  }
}
