import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { DistinctNames, pascalCase } from '../../model/names.js';
import type { EmitSettings, Layout } from '../settings.js';
import type { Unit } from './unit.js';

const defaultLayout: Layout = {
  structures: '{Module/}structures/{File}',
  services: '{Module/}services/{File}',
  lookups: '{Module/}lookups/{File}',
  dataObjects: '{Module/}data-objects/{File}',
  views: '{Module/}views/{File}',
};

const placeholder = /\{(\/?)Module(\/?)\}|\{File\}/g;

/** Windows opens a device for these, whatever the extension. */
const deviceName = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Disks allow a name 255 bytes, and a layout may add some of its own. */
const longestName = 160;

/** Completes the layout that the settings give; undefined, with an error, if a path could leave the output folder. */
export function resolveLayout({ layout = {} }: EmitSettings, diagnostics: Diagnostics): Layout | undefined {
  const given =
    typeof layout === 'string' ? Object.keys(defaultLayout).map((area) => [area, layout]) : Object.entries(layout);
  const paths: Record<string, string> = Object.fromEntries(given.filter(([, path]) => path !== undefined));
  const faulty = Object.values(paths).filter((path) => !isSafe(path));
  for (const path of faulty) {
    diagnostics.error(
      `the layout '${path}' is not a path inside the output folder`,
      undefined,
      'join plain names, {Module}, {Module/} and {File} with forward slashes',
    );
  }
  return faulty.length > 0 ? undefined : { ...defaultLayout, ...paths };
}

function isSafe(path: string): boolean {
  const segments = path.replace(placeholder, (_, before = '', after = '') => `${before}x${after}`).split('/');
  return segments.every((segment) => /^[\p{L}\p{N}_$@-]([\p{L}\p{N}_$@. -]*[\p{L}\p{N}_$@-])?$/u.test(segment));
}

/** What a case-insensitive disk compares. */
function fold(path: string): string {
  return /^[ -~]*$/.test(path) ? path.toLowerCase() : path.normalize('NFKC').toUpperCase().toLowerCase();
}

/** Gives declarations the paths of their files, without an extension. No two differ only in case. */
export class Paths {
  readonly #layout: Layout;
  readonly #files = new DistinctNames(['index'], fold);
  readonly #sharedFiles = new Map<string, string>();
  readonly #folders = new Map<string, string>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  claim({ export: { name }, area, module = '', once }: Unit): string {
    let template = (once && this.#layout.customized) || this.#layout[area];
    // In a shared file, a parent and its customised child would import each other.
    if ((area === 'dataObjects' || area === 'views') && !template.includes('{File}')) template += '/{File}';

    const moduleName = shorten(pascalCase(module));
    const filled = template.replace(placeholder, (found, before, after) =>
      found === '{File}' ? shorten(name) : moduleName && before + moduleName + after,
    );
    const segments = filled.split('/').map((segment) => segment.replace(/^\.+/, '').replace(deviceName, '$&_'));
    const fileName = segments.pop() || area;
    const path = this.#folder(segments.filter(Boolean)) + fileName;
    if (template.includes('{File}')) return this.#files.claim(path);

    const shared = this.#sharedFiles.get(fold(path)) ?? this.#files.claim(path);
    this.#sharedFiles.set(fold(path), shared);
    return shared;
  }

  /** Spells each folder as it was first spelt. */
  #folder(segments: readonly string[]): string {
    let folder = '';
    for (const segment of segments) {
      const wanted = `${folder}${segment}/`;
      folder = this.#folders.get(fold(wanted)) ?? wanted;
      this.#folders.set(fold(wanted), folder);
    }
    return folder;
  }
}

function shorten(name: string): string {
  return Buffer.byteLength(name) <= longestName ? name : [...name].slice(0, longestName / 4).join('');
}
