import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Location } from '../../diagnostics/source.js';
import { DocumentNode } from '../../parsers/documents/document-node.js';
import { XmlElement } from '../../parsers/xml/xml-element.js';

/** The keys of version 4 that version 5 renamed, in lower case. */
const renamed = new Map([
  ['operationtype', 'type'],
  ['pagingargs', 'paging'],
  ['uniquekey', 'primarykey'],
  ['ignoreserialization', 'serializationignore'],
  ['patchgetoperation', 'webapigetoperation'],
  ['patchupdateoperation', 'webapiupdateoperation'],
]);

/** The XML element that stands for an item of each list. */
const itemElements = {
  entities: 'entity',
  properties: 'property',
  consts: 'const',
  operations: 'operation',
  parameters: 'parameter',
} as const;

const truths = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

interface Entry {
  readonly value: unknown;
  readonly location: () => Location;
}

/** The keys of a file's root or of one of its parts, under their version 5 names, whatever the file's syntax. */
export class Settings {
  readonly location: Location;
  readonly #diagnostics: Diagnostics;
  readonly #entries = new Map<string, Entry>();

  private constructor(location: Location, diagnostics: Diagnostics) {
    this.location = location;
    this.#diagnostics = diagnostics;
  }

  /** Reads a YAML mapping or an XML element. A key without a value is unset. */
  static of(source: DocumentNode | XmlElement, diagnostics: Diagnostics): Settings {
    const settings = new Settings(source, diagnostics);
    if (source instanceof DocumentNode) {
      for (const node of source.members) if (node.exists) settings.#set(node.key, node.value, () => node);
    } else {
      for (const [name, value] of source.attributes) settings.#set(name, value, () => source.at(name));
    }
    return settings;
  }

  /** A part that this one implies rather than lists. Its faults are reported here. */
  imply(values: Record<string, string | boolean | undefined>): Settings {
    const settings = new Settings(this.location, this.#diagnostics);
    for (const [key, value] of Object.entries(values)) settings.#set(key, value, () => this.location);
    return settings;
  }

  has(key: string): boolean {
    return this.#entry(key)?.value !== undefined;
  }

  /** Where a key's value is written, or else this part. */
  at(key: string): Location {
    return this.#entry(key)?.location() ?? this.location;
  }

  text(key: string): string | undefined {
    const value = this.#entry(key)?.value;
    if (typeof value !== 'object') return value === undefined ? undefined : String(value).trim();
    this.#diagnostics.error(`'${key}' must be a text`, this.at(key), "put it in quotes if it starts with '{' or '['");
    return undefined;
  }

  /** A list of texts, or one text with commas. */
  texts(key: string): string[] {
    const value = this.#entry(key)?.value;
    const texts = Array.isArray(value) ? value.filter((item) => typeof item === 'string') : this.text(key)?.split(',');
    return (texts ?? []).map((text) => text.trim()).filter(Boolean);
  }

  flag(key: string): boolean | undefined {
    const text = this.text(key);
    const truth = truths.get(text?.toLowerCase() ?? '');
    if (text && truth === undefined)
      this.#diagnostics.error(`'${key}' is '${text}'`, this.at(key), 'use true or false');
    return truth;
  }

  /** One of a set of words, matched without regard to case. */
  choice<Word extends string>(key: string, words: readonly Word[]): Word | undefined {
    const text = this.text(key);
    if (!text) return undefined;
    const word = words.find((known) => known.toLowerCase() === text.toLowerCase());
    if (!word) this.#diagnostics.unknown(key, text, words, this.at(key), `use one of ${words.join(', ')}`);
    return word;
  }

  /** The description of this part, as plain text. */
  get doc(): string | undefined {
    const value = this.#entry('text')?.value;
    if (typeof value !== 'string') return undefined;
    return (
      value
        .replace(/^\+/, '')
        .replace(/\{\{([^{}]*)\}\}/g, '$1')
        .trim() || undefined
    );
  }

  /** The parts listed under a key, each with its name. One that has none is reported and left out. */
  parts(key: keyof typeof itemElements): { name: string; settings: Settings }[] {
    return this.#items(key).flatMap((item) => {
      const settings = Settings.of(item, this.#diagnostics);
      const name = settings.text('name');
      if (!name) this.#diagnostics.error(`this ${itemElements[key]} has no name`, item, "give it a 'name'");
      return name ? { name, settings } : [];
    });
  }

  #items(key: keyof typeof itemElements): (DocumentNode | XmlElement)[] {
    if (this.location instanceof XmlElement) {
      return this.location.children().filter(({ name }) => name.toLowerCase() === itemElements[key]);
    }
    const list = this.#entry(key)?.location();
    if (!(list instanceof DocumentNode)) return [];
    if (!list.isList) this.#diagnostics.error(`'${key}' must be a list`, list, "start each item with '- '");
    return list.items;
  }

  #entry(key: string): Entry | undefined {
    return this.#entries.get(key.toLowerCase());
  }

  #set(name: string, value: unknown, location: () => Location): void {
    const key = name.toLowerCase();
    this.#entries.set(renamed.get(key) ?? key, { value, location });
  }
}
