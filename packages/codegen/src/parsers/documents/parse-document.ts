import { loadAll, YAMLException } from 'js-yaml';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { SourceFile } from '../../diagnostics/source.js';
import { DocumentNode } from './document-node.js';
import { documentLimits, loadOptions, printable } from './yaml-dialect.js';

const tooDeep = `the document is nested more than ${documentLimits.depth} levels deep`;
const tooDeepHint = 'name some of its inner parts and refer to them, and let no alias stand inside its own anchor';

/** Gives the root of a YAML 1.2 or JSON file, or reports why there is none. */
export function parseDocument(file: SourceFile, diagnostics: Diagnostics): DocumentNode | undefined {
  const value = parseJson(file.text) ?? parseYaml(file, diagnostics);
  if (value === undefined) return undefined;
  const root = new DocumentNode(file, value);
  return isWithinLimits(root, diagnostics) ? root : undefined;
}

/** The fast path. What it refuses goes to the YAML parser, which says where the fault is. */
function parseJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function parseYaml(file: SourceFile, diagnostics: Diagnostics, allowRepeats = false): unknown {
  const format = /\.json$/i.test(file.path) ? 'JSON' : 'YAML';
  try {
    const options = { ...loadOptions, json: allowRepeats };
    const [document = null, ...others] = loadAll(printable(file.text), null, options).filter((found) => found !== null);
    const start = { file, offset: 0 };
    if (others.length > 0) diagnostics.warning('only the first document of this file is read', start, 'split the file');
    if (format === 'JSON') diagnostics.warning('this is not valid JSON, so it is read as YAML', start);
    return document;
  } catch (fault) {
    if (!(fault instanceof YAMLException)) throw fault;
    const location = { file, offset: Math.min(fault.mark?.position ?? 0, file.text.length) };
    if (fault.reason === 'duplicated mapping key') {
      diagnostics.warning('this name is repeated in its mapping, and its last value counts', location, 'remove one');
      return parseYaml(file, diagnostics, true);
    }
    if (fault.reason.includes('maxDepth')) diagnostics.error(tooDeep, location, tooDeepHint);
    else diagnostics.error(`malformed ${format}: ${fault.reason}`, location, 'correct the syntax at or just before it');
    return undefined;
  }
}

/** Walks the document as a reader would, through every alias, and gives up as soon as a limit is passed. */
function isWithinLimits(root: DocumentNode, diagnostics: Diagnostics): boolean {
  const sizeOfValue = 4;
  let room = root.file.text.length * sizeOfValue + documentLimits.aliasExpansion;
  const path: string[] = [];
  const fits = (value: unknown): boolean => {
    room -= sizeOfValue + (typeof value === 'string' ? value.length : 0);
    if (typeof value !== 'object' || value === null) return room >= 0;
    if (path.length >= documentLimits.depth) return false;
    for (const key of Object.keys(value)) {
      path.push(key);
      if (!Array.isArray(value)) room -= key.length;
      if (!fits((value as Record<string, unknown>)[key])) return false;
      path.pop();
    }
    return room >= 0;
  };
  if (fits(root.value)) return true;

  const culprit = path.reduce((node, key) => node.get(key), root);
  const tooLarge = `aliases expand the document by more than ${documentLimits.aliasExpansion} characters`;
  if (room < 0) diagnostics.error(tooLarge, culprit, 'use fewer aliases inside anchors');
  else diagnostics.error(tooDeep, culprit, tooDeepHint);
  return false;
}
