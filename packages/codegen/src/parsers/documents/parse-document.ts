import { type EventType, loadAll, type State, YAMLException } from 'js-yaml';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { SourceFile } from '../../diagnostics/source.js';
import { DocumentNode } from './document-node.js';
import { unwrapMember, unwrapRoot } from './spellings.js';
import { documentLimits, loadOptions, printable } from './yaml-dialect.js';

const tooDeep = `the document is nested more than ${documentLimits.depth} levels deep`;
const tooDeepHint = 'name some of its inner parts and refer to them, and let no alias stand inside its own anchor';

/** Gives the root of a YAML 1.2 or JSON file, or reports why there is none. */
export function parseDocument(file: SourceFile, diagnostics: Diagnostics): DocumentNode | undefined {
  const value = parseJson(file.text) ?? parseYaml(file, diagnostics);
  if (value === undefined) return undefined;
  const root = new DocumentNode(file, unwrapRoot(value));
  return isWithinLimits(root, diagnostics) ? root : undefined;
}

/** The fast path. What it refuses goes to the YAML parser, which says where the fault is. */
function parseJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) && !mayHaveTooManyValues(text, /[,[{]/g) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Counts the signs that can start a value, without parsing. Those inside texts count too, so it may be wrong. */
function mayHaveTooManyValues(text: string, signs: RegExp): boolean {
  if (text.length <= documentLimits.values) return false;
  let count = 0;
  while (count <= documentLimits.values && signs.test(text)) count++;
  return count > documentLimits.values;
}

/** Thrown to stop the parser before it has used up the memory. */
class TooManyValues extends Error {}

/** Makes a listener for the parser that counts values. The name of a member is none. */
function valueCounter(): (event: EventType, state: State) => void {
  let count = 0;
  let lastEnd = -1;
  return (event, { input, position, kind }) => {
    // The parser reports some nodes twice, at the same place.
    if (event === 'open' || position === lastEnd || (kind === 'scalar' && input[position] === ':')) return;
    lastEnd = position;
    if (++count > documentLimits.values) throw new TooManyValues();
  };
}

function parseYaml(file: SourceFile, diagnostics: Diagnostics, allowRepeats = false): unknown {
  const format = /\.json$/i.test(file.path) ? 'JSON' : 'YAML';
  try {
    const listener = mayHaveTooManyValues(file.text, /[,[{:?-]/g) ? valueCounter() : undefined;
    const options = { ...loadOptions, json: allowRepeats, listener };
    const [document = null, ...others] = loadAll(printable(file.text), null, options).filter((found) => found !== null);
    const start = { file, offset: 0 };
    if (others.length > 0) diagnostics.warning('only the first document of this file is read', start, 'split the file');
    if (format === 'JSON' && !listener) diagnostics.warning('this is not valid JSON, so it is read as YAML', start);
    return document;
  } catch (fault) {
    if (fault instanceof TooManyValues) {
      diagnostics.error(`the file has more than ${documentLimits.values} values`, { file, offset: 0 }, 'split it');
      return undefined;
    }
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

/**
 * Walks the document as a reader would, through every alias, and gives up as soon as a limit is passed. On its way it
 * turns the numbers and booleans that have an unusual spelling into plain values.
 */
function isWithinLimits(root: DocumentNode, diagnostics: Diagnostics): boolean {
  const sizeOfValue = 4;
  let room = root.file.text.length * sizeOfValue + documentLimits.aliasExpansion;
  const path: string[] = [];
  const fits = (value: unknown): boolean => {
    room -= sizeOfValue + (typeof value === 'string' ? value.length : 0);
    if (typeof value !== 'object' || value === null) return room >= 0;
    if (path.length >= documentLimits.depth) return false;
    for (const name of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const key = String(name);
      path.push(key);
      if (!Array.isArray(value)) room -= key.length;
      if (!fits(unwrapMember(value as Record<string, unknown>, key))) return false;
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
