import { posix } from 'node:path';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { SourceFile } from '../../diagnostics/source.js';
import { parseDocument } from '../../parsers/documents/parse-document.js';
import { parseXml, rootNameOf } from '../../parsers/xml/parse-xml.js';
import { Settings } from './settings.js';

/** A main file. Its settings hold for its own entities, and for those of the files that add to it. */
export interface Root {
  readonly settings: Settings;
  readonly version: 4 | 5;
}

/** A file that lists entities, and the main file that they belong to. */
export interface BeefFile {
  readonly path: string;
  readonly settings: Settings;
  readonly root: Root;
}

/** `entity.beef-5.yaml` is a main file, and `sales.entity.beef-5.yaml` adds to it. */
const conventionalName = /^(?<addition>.+\.)?(?<role>entity|refdata)\.beef(?<five>-5)?\.\w+$/i;

/** Beef's scratch file, and its models of the database. */
const unrelatedName = /^(temp\.entity|datamodel|database)\.|\.(datamodel|database)\.(beef|xml$)/i;

/** A list under the top-level key `entities`. In JSON the level is hard to tell, so an entity's key must occur too. */
const yamlEntities = /^["']?entities["']?[ \t]*:(?:\s|#.*\n)*[-[]/im;
const jsonEntities = /[{,]\s*"?entities"?\s*:\s*\[/i;
const entityKey = /\b(properties|operations|behavior|refDataType)"?\s*:/i;

const version4Key = /\b(uniqueKey|serializationEmitDefault|collectionKeyed|patch(Get|Update)Operation)["']?\s*:/i;

/** Tells a Beef file by its content or, if that is past recognition, by its name. */
export function isBeefFile({ path, text }: SourceFile): boolean {
  const name = posix.basename(path);
  if (unrelatedName.test(name)) return false;
  if (conventionalName.test(name)) return true;
  if (isXml(text)) return rootNameOf(text) === 'CodeGeneration';
  return yamlEntities.test(text) || (jsonEntities.test(text) && entityKey.test(text));
}

/** Parses the files, main ones first. */
export function readFiles(files: readonly SourceFile[], diagnostics: Diagnostics): BeefFile[] {
  const parsed = files.flatMap((file) => {
    const settings = parse(file, diagnostics);
    const { addition, role } = conventionalName.exec(posix.basename(file.path))?.groups ?? {};
    if (!settings) return [];
    const root: Root = { settings, version: versionOf(file) };
    return { path: file.path, settings, root, addition, role: role?.toLowerCase() };
  });

  const mains = parsed.filter(({ addition }) => !addition);
  const nearestFirst = mains.toSorted((a, b) => posix.dirname(b.path).length - posix.dirname(a.path).length);
  const additions = parsed
    .filter(({ addition }) => addition)
    .map((file) => {
      const main = nearestFirst.find(({ role, path }) => role === file.role && liesBeside(file.path, path));
      return { ...file, root: main?.root ?? file.root };
    });
  return [...mains, ...additions];
}

/** Whether a file is in the folder of another, or below it. */
function liesBeside(path: string, other: string): boolean {
  return !posix.relative(posix.dirname(other), path).startsWith('../');
}

function parse(file: SourceFile, diagnostics: Diagnostics): Settings | undefined {
  if (isXml(file.text)) {
    const root = parseXml(file, diagnostics);
    return root && Settings.of(root, diagnostics);
  }
  const root = parseDocument(file, diagnostics);
  if (root?.exists && !root.isMapping) diagnostics.error('this is not a Beef model', root, "list its 'entities'");
  return root && Settings.of(root, diagnostics);
}

function isXml(text: string): boolean {
  return /^\s*</.test(text);
}

function versionOf({ path, text }: SourceFile): 4 | 5 {
  const name = posix.basename(path);
  if (/\.beef-5\./i.test(name)) return 5;
  return /\.beef\./i.test(name) || isXml(text) || version4Key.test(text) ? 4 : 5;
}
