import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { SourceFile } from '../../diagnostics/source.js';
import { emptyModel, type Model } from '../../model/model.js';
import { DistinctNames } from '../../model/names.js';
import { parseXml, rootNameOf } from '../../parsers/xml/parse-xml.js';
import type { XmlElement } from '../../parsers/xml/xml-element.js';
import type { Reader } from '../reader.js';
import { type Definition, namedChildren } from './definitions.js';
import { readEnum } from './enums.js';
import { readStruct } from './structs.js';

/** Reads the data types of Oracle's RAD interface language: whole documents, and bare lists of definitions. */
export const radReader: Reader = {
  format: 'RAD IDL',

  recognises({ text }) {
    const root = rootNameOf(text);
    return root === 'struct' || root === 'enum' || (root === 'api' && /radadr|<(\w+:)?(struct|enum)\s/.test(text));
  },

  read(files, { diagnostics }) {
    const names = new DistinctNames();
    const documents = files.map((file) => definitionsOf(file, names, diagnostics));
    // A document's own definitions come first; the other files serve a fragment that leans on them.
    const shared = new Map(documents.toReversed().flatMap((definitions) => [...definitions]));
    const model: Model = emptyModel();
    for (const own of documents) {
      const scope = { find: (name: string) => own.get(name) ?? shared.get(name), names: () => shared.keys() };
      for (const definition of own.values()) {
        if (definition.element.name === 'struct') model.types.push(readStruct(definition, scope, diagnostics));
        if (definition.element.name === 'enum') {
          const { constants, lookup } = readEnum(definition, diagnostics);
          model.constants.push(constants);
          model.lookups.push(lookup);
        }
      }
    }
    return { ...model, resources: model.types.map(({ name, doc, source }) => ({ name, doc, source, type: name })) };
  },
};

function definitionsOf(file: SourceFile, names: DistinctNames, diagnostics: Diagnostics): Map<string, Definition> {
  const isWhole = rootNameOf(file.text) === 'api';
  const root = parseXml(file, diagnostics, { fragment: !isWhole });
  if (!root) return new Map();
  if (isWhole && !root.attribute('name')) diagnostics.error('this api has no name', root, "give it a 'name'");
  for (const element of root.children()) warnIfPassedOver(element, diagnostics);

  const elements = namedChildren(root, ['struct', 'enum', 'union'], diagnostics);
  return new Map([...elements].map(([name, element]) => [name, { name: names.claim(name), element }]));
}

function warnIfPassedOver(element: XmlElement, diagnostics: Diagnostics): void {
  const subject = `${element.name} '${element.attribute('name') ?? ''}' is passed over`;
  if (element.name === 'union') diagnostics.warning(subject, element, 'a field of this type takes any value');
  if (element.name === 'interface') diagnostics.warning(subject, element, 'it has no HTTP routes to call');
}
