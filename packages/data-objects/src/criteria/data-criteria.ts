import type { Criterion } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import { type ChildOptions, type ClassOf, createRoot, spawn } from '../composites/child.js';
import { Composite } from '../composites/composite.js';
import type { Definitions, MembersOf } from '../composites/paths.js';
import type { Context, ContextOptions } from '../members/context.js';
import type { DataMember } from '../members/data-member.js';
import type { MemberOptions } from '../members/member.js';
import { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
import { batch, loading, withCause } from '../reactive/graph.js';
import { type CriteriaParams, readerOf, readField, writeField } from './criteria-params.js';
import { type CriterionField, createField } from './criterion-field.js';
import * as internal from './internal.js';
import type { CriterionOptions } from './operators.js';
import { type CriterionSummary, summarize } from './summary.js';

/** Options of {@link dataCriteria}. */
export interface CriteriaOptions<Name extends string = string> extends MemberOptions {
  /** Names the class in the keys of labels. */
  readonly name?: string;
  /** With false, no field offers a choice of operators unless it says otherwise. */
  readonly operators?: false;
  /** The field that takes the text of a list's search box, such as `q`. */
  readonly quickSearch?: Name;
  readonly fields?: { readonly [Field in Name]?: CriterionOptions };
}

type FieldName<Members> = string extends keyof Members ? string : keyof MembersOf<Members, 'property'> & string;

type FieldOf<Members, Name> = string extends keyof Members
  ? CriterionField
  : CriterionField<MembersOf<Members, 'property'>[Name & keyof MembersOf<Members, 'property'>] & Property>;

/** What a list is searched by. Its properties are the first inputs of its fields. Every getter is tracked. */
export class DataCriteria<Members = Definitions> extends Composite<Members> {
  /** Its fields, in order. */
  readonly fields: readonly CriterionField[];
  readonly #applied = new Cell<readonly Criterion[]>([]);
  readonly #editing = new Cell<{ readonly copy: DataCriteria; readonly name: string } | undefined>(undefined);
  #presets: ReadonlySet<CriterionField> = new Set();

  constructor(owner: DataMember | Context, name: string, options: CriteriaOptions, definitions: Members) {
    super(owner, name, { trackChanges: false, ...options }, definitions);
    const { operators, fields = {} } = options;
    const pinsAll = !Object.values(fields).some((field) => field?.pinned);
    this.fields = this.members
      .filter((member) => member instanceof Property)
      .map((value) => {
        const own = { operators, ...memberOf(fields, value.name) };
        const definition = (definitions as Definitions)[value.name];
        const createInput = (input: string): Property => definition?.create(this, input) as Property;
        return createField(this, value, own, createInput, pinsAll || own.pinned === true);
      });
  }

  /** Makes an instance, and runs its `onInitialized`. */
  static create<Made extends DataMember>(this: ClassOf<Made>, context?: ContextOptions): Made {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is to be made.
    return createRoot(this, context);
  }

  override get options(): CriteriaOptions & ChildOptions {
    return super.options;
  }

  /** The criteria that are set now, submitted or not. */
  get current(): readonly Criterion[] {
    return this.fields.flatMap(({ criterion }) => criterion ?? []);
  }

  /** The criteria of the last successful search, which paging, sorting and refreshing go by. */
  get applied(): readonly Criterion[] {
    return this.#applied.value;
  }

  /** The applied criteria in words, without those of hidden fields. */
  get summary(): readonly CriterionSummary[] {
    return this.applied.flatMap((criterion) => {
      const field = this.#field(criterion.field);
      return field.visible ? summarize(field, criterion) : [];
    });
  }

  /** The summary as one line. */
  get summaryText(): string {
    return this.summary.map(({ text }) => text).join('; ');
  }

  /** The copy of the field that is being edited apart, if there is one. */
  get editor(): CriterionField | undefined {
    const editing = this.#editing.value;
    return editing?.copy.field(editing.name);
  }

  /** Gives a field by its name. */
  field<Name extends FieldName<Members>>(name: Name): FieldOf<Members, Name> {
    return this.#field(name) as FieldOf<Members, Name>;
  }

  /** Starts to edit a copy of a field, and gives it. Its choices follow the other fields as the field's own do. */
  edit<Name extends FieldName<Members>>(name: Name): FieldOf<Members, Name> {
    this.#field(name);
    return withCause(loading, () => {
      this.cancel();
      const copy = spawn(() => new (this.constructor as ClassOf<DataCriteria>)(this.context, this.name));
      for (const field of this.fields) copy.field(field.name)[internal.state] = field[internal.state];
      this.#editing.value = { copy, name };
      return copy.#field(name) as FieldOf<Members, Name>;
    });
  }

  /** Validates the copy and writes it to its field. On false it stays open, and shows its errors. */
  async commit(): Promise<boolean> {
    const { editor } = this;
    if (!editor) return true;
    const results = await Promise.all(editor[internal.properties].map((property) => property.validate()));
    if (results.includes(false) || editor !== this.editor) return false;
    batch(() => {
      this.#field(editor.name)[internal.state] = editor[internal.state];
      this.cancel();
    });
    return true;
  }

  /** Drops the copy. */
  cancel(): void {
    batch(() => {
      this.#editing.peek()?.copy.dispose();
      this.#editing.value = undefined;
    });
  }

  /** Writes the current criteria as URL parameters: `total=10&total=50&total.op=BW`. */
  toParams(): URLSearchParams {
    return new URLSearchParams(this.fields.flatMap((field) => writeField(field, this.#presets.has(field))));
  }

  /** Sets the fields that the parameters name, and leaves the others. An operator that lacks a value is dropped. */
  loadParams(params: CriteriaParams): void {
    const read = readerOf(params);
    const isField = (name: string): boolean => this.fields.some((field) => field.name === name);
    withCause(loading, () => {
      for (const field of this.fields) {
        const state = readField(field, read, isField);
        if (!state) continue;
        field[internal.state] = state;
        if (field.inputs.some((input) => input.value === null && !input.unparsedText)) field.clear();
      }
    });
  }

  /** Takes every field back to its default, and forgets what was applied. */
  override reset(): void {
    batch(() => {
      super.reset();
      this.cancel();
      this.#applied.value = [];
    });
  }

  override memberAt(path: string): DataMember | undefined {
    const inputs = this.fields.flatMap((field) => field[internal.properties]);
    return inputs.find(({ name }) => name === path) ?? super.memberAt(path);
  }

  /** @internal */
  [internal.markApplied](criteria: readonly Criterion[]): void {
    this.#applied.value = criteria;
  }

  /** @internal */
  override get [internal.declaredName](): string | undefined {
    return this.options.name ?? super[internal.declaredName];
  }

  /** @internal */
  override [internal.initializeTree](): void {
    for (const field of this.fields) {
      field[internal.connect]();
      this[internal.addEffect](() => {
        const unused = field[internal.properties].slice(1 + field.operator.current.inputs);
        batch(() => {
          for (const input of unused) if (input.value !== null || input.unparsedText) input.value = null;
        });
      });
    }
    this.onDispose(() => this.cancel());
    super[internal.initializeTree]();
    this.#presets = new Set(this.fields.filter((field) => !field.empty));
  }

  #field(name: string): CriterionField {
    const field = this.fields.find((candidate) => candidate.name === name);
    if (field) return field;
    throw new Error(
      `${this.label} has no field "${name}". Its fields are: ${this.fields.map((f) => f.name).join(', ')}.`,
    );
  }
}

/** The class that {@link dataCriteria} gives. */
export interface CriteriaClass<Members = Definitions> {
  new (owner: DataMember | Context, name?: string, options?: ChildOptions): DataCriteria<Members>;
  /** Makes an instance, and runs its `onInitialized`. */
  create<Made extends DataMember>(this: ClassOf<Made>, context?: ContextOptions): Made;
}

/**
 * Declares a class of search criteria, with one property for each field. Operators and second inputs come with them.
 *
 * @example
 * class OrderCriteria extends dataCriteria({ total: money(), shipped: date() }, { fields: { shipped: { nullable: true } } }) {}
 */
export function dataCriteria<Members extends Definitions>(
  definitions: Members,
  options: CriteriaOptions<NoInfer<keyof Members & string>> = {},
): CriteriaClass<Members> {
  return class extends DataCriteria<Members> {
    constructor(owner: DataMember | Context, name = options.name ?? new.target.name, own?: ChildOptions) {
      super(owner, name, { ...options, ...own }, definitions);
    }
  };
}
