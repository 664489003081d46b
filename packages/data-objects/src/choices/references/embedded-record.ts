import type { LookupId } from '@mortise/cache-loaders';
import { isRecord, memberOf } from '@mortise/contracts/wire';
import { Composite } from '../../composites/composite.js';
import { DataMember } from '../../members/data-member.js';
import { isListField } from '../../members/field.js';
import { sameValue } from '../../members/same.js';
import { Property } from '../../properties/property.js';
import { type Cause, currentCause, restoreCause, withCause } from '../../reactive/graph.js';
import type { Found } from '../choice-source.js';
import * as internal from '../internal.js';

/** How the record of an id is found. */
export interface RecordFinder {
  /** Gives it if a search or a loaded list has it. */
  known(id: LookupId): Found;
  /** Requests it if need be. */
  fetch(id: LookupId): Found;
}

/**
 * Keeps a nested record such as `region: { id, name }` in step with its id. An edit of the id replaces the other
 * members, as part of that edit. Until the new record has arrived they are empty, so the old name is never sent with
 * the new id.
 */
export class EmbeddedRecord {
  readonly #key: Property<LookupId>;
  readonly #holder: Composite;
  readonly #finder: RecordFinder;
  #last: { readonly id: unknown; readonly others: unknown } | undefined;
  #edit: Cause | undefined;

  constructor(key: Property<LookupId>, holder: Composite, finder: RecordFinder) {
    this.#key = key;
    this.#holder = holder;
    this.#finder = finder;
  }

  /** True if a member other than the id has any text, by which a server could tell the record. It is tracked. */
  get described(): boolean {
    return this.#others.some((member) => {
      const value = member.toJSON();
      return typeof value === 'string' && value !== '';
    });
  }

  /** True if the id was edited and its record could not be read, so there is nothing to send. It is tracked. */
  get missing(): boolean {
    const id = this.#awaitedId;
    return id !== undefined && this.#finder.fetch(id) === undefined;
  }

  /** Follows the id. Run it as an effect. */
  follow(): void {
    const cause = currentCause();
    const [last, next] = [this.#last, this.#snapshot()];
    this.#last = next;
    if (cause?.kind === 'edit' && !sameValue(next.id, last?.id ?? null)) {
      this.#edit = cause;
      const known = next.id === null ? undefined : this.#finder.known(next.id);
      // Code that sets the id and the name in one batch has described the record itself.
      const isDescribed = this.described && !sameValue(next.others, last?.others);
      if (typeof known === 'object') this.#fill(known.attributes, cause);
      else if (!isDescribed) this.#fill(null, cause);
    }
    const id = this.#awaitedId;
    const found = id === undefined ? undefined : this.#finder.fetch(id);
    if (typeof found === 'object') this.#fill(found.attributes, this.#edit ?? restoreCause());
  }

  get #others(): DataMember[] {
    return this.#holder.members.filter((member) => member instanceof DataMember).filter((one) => one !== this.#key);
  }

  /** The id, if it has been edited and the other members have yet to be filled. */
  get #awaitedId(): LookupId | undefined {
    const { value, modified } = this.#key;
    return value !== null && modified && !this.described ? value : undefined;
  }

  #snapshot(): { id: LookupId | null; others: unknown } {
    return { id: this.#key.value, others: this.#others.map((member) => member.toJSON()) };
  }

  #fill(record: unknown, cause: Cause): void {
    withCause(cause, () => {
      // Picking the stored record again leaves the form unmodified, even if the list describes it in other words.
      const isStored = this.#key.value !== null && !this.#key.modified;
      for (const member of this.#others) assign(member, isStored ? this.#holder.baseline : record);
      this.#last = this.#snapshot();
    });
  }
}

/** Gives a member the value of its namesake in a record. */
function assign(member: unknown, record: unknown): void {
  if (!(member instanceof DataMember)) return;
  const value = (isRecord(record) ? memberOf(record, member.name) : undefined) ?? null;
  if (member instanceof Composite) for (const inner of member.members) assign(inner, value);
  else if (isListField(member)) member[internal.restore](Array.isArray(value) ? value : []);
  else if (member instanceof Property && !member.computed) member.value = value;
}
