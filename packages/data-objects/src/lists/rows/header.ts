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

/** The members of a row with no rules at work on them. They stand for whole columns. */
export class Header<Members> extends Composite<Members> {
  readonly #columns = new Map<string, Column>();
  readonly #declared = new Map<Column, Property['options']>();
  readonly #changed = new Map<Column, Set<PropertyKey>>();
  readonly #rules = new Cell<readonly ColumnRule[]>([]);
  readonly #givenRules = new WeakMap<DataMember, Map<ColumnRule, () => void>>();
  readonly #sample: () => DataMember;
  /** Its properties at any depth, but for those of lists and of recursive children. */
  readonly columns: readonly Column[];

  /** `sample` gives an empty row that has the rules. */
  constructor(list: DataMember, definitions: Members, sample: () => DataMember) {
    super(list, '', { [internal.standalone]: true }, definitions);
    this.#sample = sample;
    this.columns = propertiesOf(this).map((property) => this.#add(property));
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
      // Any of its settings, such as `disposed`, tracks its options.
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
    // What a member sets up for itself, each cell sets up too. A column that new rows can edit counts as editable.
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

function propertiesOf({ members, definitions }: Pick<Composite<unknown>, 'members' | 'definitions'>): Property[] {
  return members.flatMap((member) => {
    if (member instanceof Property) return [member];
    return member instanceof Composite && !(definitions as Definitions)[member.name]?.onDemand
      ? propertiesOf(member)
      : [];
  });
}
