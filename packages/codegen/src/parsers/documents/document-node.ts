import type { Location, SourceFile } from '../../diagnostics/source.js';
import { spanAt } from './spans.js';
import { spellingOf } from './spellings.js';

/**
 * A value in a YAML or JSON document, or the absence of one. It is its own location, and its position is worked out
 * only when a diagnostic asks for it. The typed getters give undefined for a value of another type.
 */
export class DocumentNode implements Location {
  readonly file: SourceFile;
  readonly value: unknown;
  readonly parent: DocumentNode | undefined;
  /** Its name in a mapping, or its index in a list; empty for the root. */
  readonly key: string;

  constructor(file: SourceFile, value: unknown, parent?: DocumentNode, key = '') {
    this.file = file;
    this.value = value;
    this.parent = parent;
    this.key = key;
  }

  /** False for a member that is absent or null. */
  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get isMapping(): boolean {
    return typeof this.value === 'object' && this.value !== null && !Array.isArray(this.value);
  }

  get isList(): boolean {
    return Array.isArray(this.value);
  }

  /** Any scalar but null as text, because YAML reads an unquoted `404` or `true` as something else. */
  get text(): string | undefined {
    if (typeof this.value === 'number') return this.spelling;
    return this.exists && typeof this.value !== 'object' ? String(this.value) : undefined;
  }

  /** A number or a boolean as a YAML file has it, such as `01`, `1.10` or `True`. */
  get spelling(): string | undefined {
    if (typeof this.value !== 'number' && typeof this.value !== 'boolean') return undefined;
    return spellingOf(this.parent?.value, this.key) ?? String(this.value);
  }

  get number(): number | undefined {
    return Number.isFinite(this.value) ? (this.value as number) : undefined;
  }

  /** Also reads a quoted boolean, and the `yes`, `no`, `on` and `off` of YAML 1.1, which many documents still use. */
  get boolean(): boolean | undefined {
    if (typeof this.value === 'string' && /^(?:true|yes|y|on)$/i.test(this.value)) return true;
    if (typeof this.value === 'string' && /^(?:false|no|n|off)$/i.test(this.value)) return false;
    return typeof this.value === 'boolean' ? this.value : undefined;
  }

  /** The names of a mapping's members. */
  get keys(): string[] {
    return this.isMapping ? Object.keys(this.value as object) : [];
  }

  /** The members of a mapping, each with its name as its `key`. */
  get members(): DocumentNode[] {
    return this.keys.map((key) => this.get(key));
  }

  /** The items of a list. */
  get items(): DocumentNode[] {
    if (!Array.isArray(this.value)) return [];
    return this.value.map((item, index) => new DocumentNode(this.file, item, this, String(index)));
  }

  /** The keys that lead to it from the root. */
  get path(): string[] {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** Where a scalar is written, or the name of anything else. What is absent is placed at its parent. */
  get offset(): number {
    const { start, keyStart } = spanAt(this.file, this.path);
    return this.text === undefined ? (keyStart ?? start) : start;
  }

  /** Where its name is written. */
  get keyLocation(): Location {
    const { start, keyStart } = spanAt(this.file, this.path);
    return { file: this.file, offset: keyStart ?? start };
  }

  /** Tells whether it has a member of its own by that name, even a null one. */
  has(key: string): boolean {
    return typeof this.value === 'object' && this.value !== null && Object.hasOwn(this.value, key);
  }

  /** A member or an item, which need not exist. */
  get(key: string | number): DocumentNode {
    const name = String(key);
    const value = this.has(name) ? (this.value as Record<string, unknown>)[name] : undefined;
    return new DocumentNode(this.file, value, this, name);
  }
}
