import { Composite } from '../../composites/composite.js';
import type { Definitions } from '../../composites/paths.js';
import type { DataMember } from '../../members/data-member.js';
import { Property } from '../../properties/property.js';
import { Cell } from '../../reactive/cell.js';
import { batch } from '../../reactive/graph.js';
import * as internal from '../internal.js';
import { Column } from './column.js';

/** Adds one of a column's validators to the object of a row. The result removes it. */
type ColumnRule = (object: DataMember) => () => void;

/**
 * The columns of a list. It is an empty row without a row's rules, whose properties stand for whole columns: an option or
 * a validator that is set on one is passed on to that cell in the object of every row.
 */
export class Header extends Composite {
  readonly #columns = new Map<string, Column>();
  readonly #declared = new Map<Column, Property['options']>();
  readonly #changed = new Map<Column, Set<PropertyKey>>();
  readonly #rules = new Cell<readonly ColumnRule[]>([]);
  readonly #givenRules = new WeakMap<DataMember, Map<ColumnRule, () => void>>();
  readonly #sample: () => DataMember;
  /** Its properties at any depth, but for those of lists and of recursive children. */
  readonly columns: readonly Column[];

  /** `sample` gives an empty row that has the rules. */
  constructor(list: DataMember, definitions: Definitions, sample: () => DataMember) {
    super(list, '', { [internal.standalone]: true, [internal.isHeader]: true }, definitions);
    this.#sample = sample;
    this.columns = propertiesOf(this).map((property) => this.#add(property));
  }

  /** The columns that identify a row. */
  get keys(): readonly Column[] {
    return this.columns.filter(({ property }) => property.key && property.parent === this);
  }

  /** Gives the visible cells of a row as one line, each with its label. */
  textOfRow(row: object): string {
    const shown = this.columns.filter((column) => column.property.visible && column.read(row) !== null);
    return shown.map((column) => `${column.property.label}: ${column.textOf(row)}`).join(', ');
  }

  column(path: string): Column {
    const known = this.#columns.get(path);
    if (known) return known;
    const property = this.memberAt(path);
    if (property instanceof Property) return this.#add(property);
    const paths = this.columns.map((column) => column.path).join(', ');
    throw new Error(`${this.parent?.label} has no column "${path}". Its columns are: ${paths}.`);
  }

  /** Gives objects of rows the options and validators that have been set on the columns. It is tracked. */
  passOn(objects: readonly DataMember[]): void {
    const [adjustments, rules] = [this.#adjustments(), this.#rules.value];
    batch(() => {
      for (const object of objects) {
        for (const [column, options] of adjustments) {
          const cell = column.propertyIn(object);
          cell.configure(cell.computed ? { ...options, editable: false } : options);
        }
        this.#giveRules(object, rules);
      }
    });
  }

  /** Tells whether names lead to a property, rather than to a structure. */
  isCellAt(steps: readonly string[]): boolean {
    return steps.length > 0 && this.memberAt(steps.join('.')) instanceof Property;
  }

  #giveRules(object: DataMember, rules: readonly ColumnRule[]): void {
    const given = this.#givenRules.get(object);
    if (!given && rules.length === 0) return;
    for (const [rule, remove] of given ?? []) if (!rules.includes(rule)) remove();
    this.#givenRules.set(object, new Map(rules.map((rule) => [rule, given?.get(rule) ?? rule(object)])));
  }

  /** A column has no value to check, so a validator that is added to it is meant for its cells. */
  #redirectValidators(column: Column): void {
    column.property.addValidator = (validator, options) => {
      const rule: ColumnRule = (object) => column.propertyIn(object).addValidator(validator, options);
      this.#rules.value = [...this.#rules.peek(), rule];
      return () => {
        this.#rules.value = this.#rules.peek().filter((other) => other !== rule);
      };
    };
  }

  /** Gives, for each column, the options that have been set on it since it was declared. */
  #adjustments(): readonly (readonly [Column, Property['options']])[] {
    return this.columns.flatMap((column) => {
      // `options` is not tracked, but `disposed` is, and wakes its readers whenever an option changes.
      const { options, disposed } = column.property;
      const declared = this.#declared.get(column) ?? options;
      if (disposed || options === declared || options.editable === 'new') return [];
      // An option that is set back must reach the cells too, so a name stays here once it has differed.
      const names = this.#changed.get(column) ?? new Set();
      for (const name of Reflect.ownKeys(options)) {
        if (Reflect.get(options, name) !== Reflect.get(declared, name)) names.add(name);
      }
      this.#changed.set(column, names);
      return [[column, Object.fromEntries([...names].map((name) => [name, Reflect.get(options, name)]))] as const];
    });
  }

  override [internal.initializeTree](): void {
    super[internal.initializeTree]();
    // The options that a property gave itself while it was initialized count as declared, since each cell gets them in
    // the same way. A column that only new rows can edit counts as editable.
    for (const column of this.columns) {
      const { options } = column.property;
      this.#declared.set(column, options.editable === 'new' ? { ...options, editable: true } : options);
      this.#redirectValidators(column);
    }
  }

  #add(property: Property): Column {
    const column = new Column(property, this, this.#sample);
    this.#columns.set(column.path, column);
    return column;
  }
}

function propertiesOf({ members, definitions }: Pick<Composite, 'members' | 'definitions'>): Property[] {
  return members.flatMap((member) => {
    if (member instanceof Property) return [member];
    return member instanceof Composite && !definitions[member.name]?.onDemand ? propertiesOf(member) : [];
  });
}
