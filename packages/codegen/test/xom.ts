import { formatDiagnostic } from '../src/diagnostics/format-diagnostic.js';
import type { Model } from '../src/model/model.js';
import type { ReadSettings } from '../src/readers/reader.js';
import { xomReader } from '../src/readers/xom/xom-reader.js';
import { readModel } from './sdk.js';

/** A file whose first line opens a module, so that its content starts on line 2. */
export function xom(content: string): string {
  const prefixes = Object.entries({ xfk: 'framework', rest: 'rest', ui: 'ui', clr: 'clr' })
    .map(([prefix, name]) => `xmlns:${prefix}="http://www.xomega.net/${name}"`)
    .join(' ');
  return `<module xmlns="http://www.xomega.net/omodel" ${prefixes}>\n${content}\n</module>`;
}

/** Reads the content of a module, which must earn no diagnostic. */
export function readXom(content: string, settings?: ReadSettings): Model {
  const { model, diagnostics } = readModel(xomReader, { 'shop.xom': xom(content) }, settings);
  if (diagnostics.length > 0) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
  return model;
}

/** The object `book`, with some operations. */
export function book(operations: string, fields = ''): string {
  return `<objects><object name="book"><fields>${fields}</fields><operations>${operations}</operations></object></objects>`;
}

export function route(verb: string, template: string, more = ''): string {
  return `<config><rest:method verb="${verb}" uri-template="${template}"/>${more}</config>`;
}

export function addTo(object: string): string {
  return `<config><xfk:add-to-object class="${object}"/></config>`;
}

export function dataObject(name: string, content = '', attributes = ''): string {
  return `<xfk:data-objects><xfk:data-object class="${name}" ${attributes}>${content}</xfk:data-object></xfk:data-objects>`;
}
