import type { SourceFile } from '../../diagnostics/source.js';
import type { Model } from '../../model/model.js';
import { parseXml, rootNameOf } from '../../parsers/xml/parse-xml.js';
import type { XmlElement } from '../../parsers/xml/xml-element.js';
import type { ReadContext, Reader } from '../reader.js';
import { readCatalog } from './catalog.js';
import { Checker } from './checker.js';
import { contractsOf } from './contracts.js';
import { readForms } from './forms/data-objects.js';
import { readViews } from './forms/views.js';
import { Lookups } from './lookups/lookups.js';
import { ns } from './markup.js';
import { warnOfMisspellings } from './misspellings.js';
import { resolve } from './resolved.js';

const rootNames: readonly (string | undefined)[] = ['module', 'config'];

/** Reads Xomega models, of any dialect since 2021. */
export const xomReader: Reader = {
  format: 'Xomega',
  recognises: ({ path, text }) =>
    /\.xom$/i.test(path) || (rootNames.includes(rootNameOf(text)) && text.includes(ns.core)),
  read,
};

function read(files: readonly SourceFile[], context: ReadContext): Model {
  const roots = files.map((file) => rootOf(file, context));
  const check = new Checker(
    context.diagnostics,
    files.filter((_, index) => !roots[index]),
  );
  const parsed = roots.filter((root) => root !== undefined);
  for (const root of parsed) warnOfMisspellings(root, context.diagnostics);
  const catalog = readCatalog(parsed, check);
  const resolved = resolve(catalog, context.settings, check);
  const lookups = new Lookups(resolved);
  const forms = readForms(resolved, lookups);
  return {
    ...contractsOf(resolved, lookups),
    constants: lookups.constants,
    lookups: lookups.tables,
    dataObjects: [...forms.values()].map(({ object }) => object),
    views: readViews(resolved, forms),
  };
}

function rootOf(file: SourceFile, { diagnostics }: ReadContext): XmlElement | undefined {
  const root = parseXml(file, diagnostics);
  if (!root || (root.namespace === ns.core && rootNames.includes(root.name))) return root;
  diagnostics.error(`<${root.name}> is not the root of a Xomega model`, root, `start with <module xmlns="${ns.core}">`);
  return undefined;
}
