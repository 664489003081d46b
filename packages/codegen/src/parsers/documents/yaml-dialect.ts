import * as yaml from 'js-yaml';
import { speltTypes } from './spellings.js';

/** Lets `<<` merge mappings, which YAML 1.2 dropped but documents still use. */
const mergeKey = new yaml.Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (text) => text === '<<' });

/** Reads a scalar that is tagged `!!binary`, `!!timestamp` or the like as its text. */
const taggedText = new yaml.Type('tag:yaml.org,2002:', { kind: 'scalar', multi: true });

/** YAML 1.2: `no`, `on` and `2031-04-09` are texts. */
const yamlSchema: yaml.Schema = yaml.CORE_SCHEMA.extend({
  implicit: [...speltTypes, mergeKey],
  explicit: [taggedText],
});

/** The limits of a YAML or JSON file. Real models stay far below them. */
export const documentLimits = {
  depth: 200,
  /** Mappings, lists and scalars. So many fit in a heap of 512 MB. */
  values: 4_000_000,
  /** About how many characters aliases may add to a document, were they written out. */
  aliasExpansion: 10_000_000,
} as const;

/** The parser counts some nodes twice, so its own limit only guards the stack; the stated one is checked afterwards. */
export const loadOptions = { schema: yamlSchema, maxDepth: documentLimits.depth * 3, maxTotalMergeKeys: 1_000_000 };

/** Blanks the control characters that YAML forbids, which keeps every offset. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r\x85]|[\ufffe\uffff]/gu, ' ');
}
