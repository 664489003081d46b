import { rowText } from '../../choices/row-text.js';
import type { CheckedPath, MemberAt } from '../../composites/paths.js';
import { stepsTo } from '../../composites/walk.js';
import type { DataMember } from '../../members/data-member.js';
import { valueIn } from '../../merging/plain-values.js';
import type { Property } from '../../properties/property.js';
import * as internal from '../internal.js';
import type { ListOptions } from '../list-options.js';

/** A plain row whose members the compiler does not know. */
export type AnyRow = Readonly<Record<string, unknown>>;

/** The path itself if it leads to a column of the wanted type, and else the paths that might have been meant. */
export type ColumnPath<Members, Path extends string, Wanted = unknown> = string extends keyof Members
  ? Path
  : Path extends unknown
    ? [MemberAt<Members, Path>] extends [never]
      ? CheckedPath<Members, Path>
      : MemberAt<Members, Path> extends Property<infer _Value, infer _Item extends Wanted>
        ? Path
        : `${Path} is no column of the right kind`
    : never;

/** The type of one item in a column. */
export type ColumnItem<Members, Path> = string extends keyof Members
  ? unknown
  : MemberAt<Members, Path> extends Property<infer _Value, infer Item>
    ? Item
    : never;

/** One column of a list: a property of its rows, at any depth. */
export class Column {
  /** The dotted path within a row, such as `address.country.code`. */
  readonly path: string;
  /** Labels, formats and hides the column. Its own value means nothing. */
  readonly property: Property;
  readonly #steps: readonly string[];
  /** Its one step, unless it has several, or a name such as `constructor` that every object inherits. */
  readonly #name: string | undefined;
  readonly #sample: () => DataMember;
  readonly #shownPaths: () => readonly string[];

  /** @internal */
  constructor(property: Property, header: DataMember, sample: () => DataMember) {
    this.#sample = sample;
    this.#shownPaths = () => {
      const options: ListOptions | undefined = header.parent?.options;
      return options?.columns ?? [];
    };
    const steps = stepsTo(property, header);
    this.#steps = steps;
    this.path = steps.join('.');
    this.#name = steps.length === 1 && !(this.path in Object.prototype) ? this.path : undefined;
    this.property = property;
  }

  /**
   * Its heading, which is the label of its property. But a column that stands for a whole nested record has the label of
   * that record: its key if that is a choice, or its name if the list's option `columns` shows nothing else of it.
   */
  get label(): string {
    const { label, name, parent, options, kind, key } = this.property;
    if (!parent || this.#steps.length === 1 || options.label !== undefined) return label;
    const shown = this.#shownPaths().filter((path) => path.startsWith(this.path.slice(0, -name.length)));
    const isSoleName = /^(name|label|title|display)$/i.test(name) && shown.length === 1 && shown[0] === this.path;
    return isSoleName || (kind === 'choice' && key) ? parent.label : label;
  }

  /** True for numbers, dates and times, which line up at the end of a cell. */
  get ordered(): boolean {
    return this.property[internal.ordering] !== 'text';
  }

  /** Gives its value in a row; null if that, or a structure on the way to it, is absent. */
  read(row: object | undefined): unknown {
    // Sorting and filtering read every row, and most columns are plain members.
    if (this.#name !== undefined) return (row as AnyRow | undefined)?.[this.#name] ?? null;
    let value: unknown = row;
    for (const step of this.#steps) value = valueIn(value, step);
    return value ?? null;
  }

  /** Gives the display text of its value in a row. It is tracked, as a lookup may arrive later. */
  textOf(row: object): string {
    return this[internal.describe](this.read(row), row);
  }

  /** Gives the property that stands for it in a row's data object, such as the list's `editor`. */
  propertyIn(object: DataMember): Property {
    return this.#steps.reduce<DataMember | undefined>((member, step) => member?.memberAt(step), object) as Property;
  }

  /** @internal Gives the display text of any value, as a cell of the given row would show it. */
  [internal.describe](value: unknown, row: object): string {
    const { property } = this;
    // A choice may get its items from `onRowInitialized`, so it is asked in a row that has those rules.
    return property.kind === 'choice' ? rowText(this.propertyIn(this.#sample()), value, row) : property.format(value);
  }
}
