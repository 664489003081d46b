import type { Lookup, LookupId, RecordLookup } from '@mortise/cache-loaders';
import { Composite } from '../../composites/composite.js';
import { isListField, type ListField, type Row } from '../../members/field.js';
import type { Member } from '../../members/member.js';
import type { Property } from '../../properties/property.js';
import { currentCause, loading, Phase, Reaction, untracked, withCause } from '../../reactive/graph.js';
import { noProblems, type Problem, type ValidationMessage } from '../../validation/problem.js';
import type { ChoiceOptions, DeclaredChoice } from '../choice-options.js';
import { ChoiceProperty } from '../choice-property.js';
import type { ChoiceSource, Parameters } from '../choice-source.js';
import { unknownItem } from '../choice-texts.js';
import * as internal from '../internal.js';
import type { PlainRow } from '../plain-row.js';
import { EmbeddedRecord } from './embedded-record.js';
import { RecordSource, recordSource } from './record-source.js';

/** Says where a form holds the record that a reference names. */
export interface RecordPlace {
  /**
   * The field is the id inside a nested record, as in `region: { id, name }`. A pick fills the other members of that
   * object. The object is shown as this one field, which has its label, and is required unless the object is optional.
   */
  readonly embedded?: boolean;
  /** The member beside the field that holds the record or records, as `author` does for `authorId`. */
  readonly beside?: string;
}

export type DeclaredReference = ChoiceOptions & DeclaredChoice & RecordPlace;

/** A choice among the records of a list. */
export class ReferenceProperty extends ChoiceProperty {
  #record: EmbeddedRecord | undefined;
  #listField: ReferenceList | undefined;

  override get options(): DeclaredReference {
    return super.options;
  }

  override get label(): string {
    const holder = this.options.label === undefined ? this.#holder : undefined;
    // The row of a list has no label of its own.
    return (holder && (isListField(holder.parent) ? holder.parent : holder).label) || super.label;
  }

  /** Searches for a name that was typed, since there is no table to find it in. */
  override leave(): void {
    const text = this.editing && !this.multiple ? this.unparsedText : undefined;
    super.leave();
    if (text !== undefined) void this.choose(text);
  }

  /** @internal Gives the one field that shows a child: the object that this is the id of, or a list of such objects. */
  [internal.fieldFor](child: Member): Property | undefined {
    if (!this.#holder) return undefined;
    if (!isRowList(child)) return this;
    this.#listField ??= ReferenceList.of(child, this);
    return this.#listField;
  }

  /** @internal */
  override [internal.initializeTree](): void {
    super[internal.initializeTree]();
    const holder = this.#holder;
    if (!holder) return;
    const record = new EmbeddedRecord(this as Property<LookupId>, holder, {
      known: (id) => this[internal.choiceSource]?.candidates?.get(id),
      fetch: (id) => {
        const source = this[internal.choiceSource];
        return source instanceof RecordSource ? source.fetch(id) : source?.lookUp(id);
      },
    });
    this.#record = record;
    this.required = !holder.options.optional;
    // It runs at once, so that it sees the edit that makes a new row and gives that its id in one batch.
    const effect = new Reaction(() => record.follow(), Phase.effect, this);
    this.onDispose(() => effect.dispose());
    effect.invalidate();
    effect.refresh();
  }

  /** @internal */
  protected override [internal.createSource](lookup: Lookup, parameters: Parameters): ChoiceSource {
    if (!isRecordLookup(lookup)) return super[internal.createSource](lookup, parameters);
    return recordSource(this, lookup, parameters, (row) => this.recordsAtHand(row));
  }

  /** @internal A nested record may be told by its name alone, so with a name it needs no id. */
  protected override [internal.builtInProblems](): readonly Problem[] {
    if (this.#record?.missing) return [unknownItem];
    const isNamed = this.value === null && this.unparsedText === undefined && this.#record?.described;
    return isNamed ? noProblems : super[internal.builtInProblems]();
  }

  protected recordsAtHand(row: PlainRow | undefined): unknown {
    const { beside } = this.options;
    if (this.#holder) return row ? row.read(this.#holder) : this.#holder.toJSON();
    if (beside === undefined || !(this.parent instanceof Composite)) return undefined;
    return row ? Object(row.read(this.parent))[beside] : this.parent[internal.madeMember](beside)?.toJSON();
  }

  get #holder(): Composite | undefined {
    return this.options.embedded && this.parent instanceof Composite ? this.parent : undefined;
  }
}

/** What a list must offer to be edited as one field. */
interface RowList extends ListField {
  insert(values: Row): unknown;
  remove(row: Row): void;
}

/** A multiple choice that mirrors a list of nested records, such as `tags: [{ id, name }]`. The list is what is saved. */
class ReferenceList extends ReferenceProperty {
  declare readonly parent: RowList;

  /** @param key The id column of the list. */
  static of(list: RowList, key: ReferenceProperty): ReferenceList {
    const { lookup, id, displayText, filter } = key.options;
    const options = { lookup, id, displayText, filter, multiple: true, required: false, [internal.standalone]: true };
    return withCause(loading, () => {
      const field = new ReferenceList(list, key.name, options);
      field[internal.initializeTree]();
      field.#mirror();
      return field;
    });
  }

  override get label(): string {
    return this.parent.label;
  }

  override get path(): string {
    return this.parent.path;
  }

  override get messages(): readonly ValidationMessage[] {
    return this.parent.messages;
  }

  protected override recordsAtHand(): unknown {
    return this.parent.toJSON();
  }

  #mirror(): void {
    const list = this.parent;
    const idOf = (row: Row): unknown => row[this.name] ?? [];
    this[internal.addEffect](() => {
      const ids = list.toJSON().flatMap(idOf);
      withCause(loading, () => this.load(ids));
    });
    this[internal.addEffect](() => {
      const wanted = this[internal.itemsOf](this.value);
      if (currentCause()?.kind !== 'edit') return;
      untracked(() => {
        const held = new Set(list.toJSON().flatMap(idOf));
        const isDropped = (row: Row): boolean => row[this.name] != null && !wanted.some((id) => id === row[this.name]);
        for (const row of list.toJSON().filter(isDropped)) list.remove(row);
        for (const id of wanted.filter((one) => !held.has(one))) list.insert(this.#rowOf(id));
      });
    });
  }

  /** The row of a picked record: the members that the list has columns for. Without the record, the row fetches it. */
  #rowOf(id: LookupId): Row {
    const record = this[internal.choiceSource]?.candidates?.get(id)?.attributes ?? {};
    const cells = Object.entries(record).filter(([name]) => this.parent[internal.isCellAt]([name]));
    return { ...Object.fromEntries(cells), [this.name]: id };
  }
}

function isRecordLookup(lookup: Lookup): lookup is RecordLookup {
  return 'byId' in lookup;
}

function isRowList(member: Member): member is RowList {
  return isListField(member) && 'insert' in member;
}
