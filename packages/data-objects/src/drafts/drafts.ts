// A form writes its unsaved edits to a draft of its own on every change, and removes that draft when the edits are saved
// or reverted. The drafts that it finds when it opens a record are another matter: it only offers those, and leaves them
// as they are until the user restores or discards them.
import { Subscription } from 'rxjs';
import { leavesOf } from '../composites/walk.js';
import { type Field, isListField } from '../members/field.js';
import { sameValue } from '../members/same.js';
import type { DraftOffer, Drafts } from '../objects/add-ons.js';
import type { DataObject } from '../objects/data-object.js';
import { Cell } from '../reactive/cell.js';
import { type Cause, untracked } from '../reactive/graph.js';
import { watch } from '../reactive/watch.js';
import * as internal from '../records/internal.js';
import { hasEntries, writeDraft } from './draft-format.js';
import { identify, type RecordIdentity, Typist } from './draft-owner.js';
import { DraftShelf, type DraftStore, type Filed, type FoundDraft, recordKey } from './draft-shelf.js';
import { draftTexts } from './draft-texts.js';
import { DraftWriter, isEdit } from './draft-writer.js';
import { restoreDraft } from './restore-draft.js';

/** Options of {@link keepDrafts}. */
export interface DraftOptions {
  /** Where the drafts are kept; `localStorage` by default. Anything with the same synchronous methods will do. */
  readonly store?: DraftStore;
  /** Whose drafts they are; by default the id of the client's signed-in user. */
  readonly user?: string;
  /** Tells this form's drafts from those of another form for the same record; by default the object's name. */
  readonly name?: string;
  /** How many milliseconds a draft is kept after its last edit; seven days by default. */
  readonly timeToLive?: number;
}

const WEEK = 7 * 24 * 60 * 60 * 1000;

/** Whose drafts of which record the form is working with. */
interface Subject extends RecordIdentity {
  readonly key: string;
  readonly user: string | null;
}

class DraftKeeper implements Drafts {
  readonly #object: DataObject;
  readonly #options: DraftOptions;
  readonly #shelf: DraftShelf;
  readonly #typist: Typist;
  readonly #writer: DraftWriter;
  /** The drafts that wait for an answer, the newest first. */
  readonly #offered = new Cell<readonly FoundDraft[]>([]);
  /** False until the read that led to the record has ended, since its children may be yet to come. */
  readonly #isRecordWhole = new Cell(true);
  readonly #subscriptions = new Subscription();
  #subject: Subject | undefined;
  /** The form's own draft, and the entries that it last tried to store. */
  #own: Filed | undefined;
  #entries: string | undefined = '';
  #writesSeen: number;

  constructor(object: DataObject, options: DraftOptions) {
    this.#object = object;
    this.#options = options;
    this.#typist = new Typist(object);
    this.#writer = new DraftWriter(object);
    this.#writesSeen = object[internal.storedRecord].writes;
    this.#shelf = new DraftShelf({
      store: () => options.store ?? localStorage,
      now: () => object.context.clock(),
      onUnavailable: (cause) => {
        const text = `The drafts of ${object.label} cannot be kept. Free some space, or give another "store".`;
        object.context.onError(new Error(text, { cause }));
        this.#warn('draft.unavailable');
      },
      onUnreadable: (key, cause) => {
        object.context.onError(new Error(`The draft "${key}" cannot be read, and was dropped.`, { cause }));
        this.#warn('draft.corrupt');
      },
    });
    this.#shelf.sweep();
    this.#follow();
  }

  get offer(): DraftOffer | undefined {
    const offered = this.#isRecordWhole.value ? this.#offered.value : [];
    const paths = offered.flatMap(({ draft }) => draft.changes.filter(isEdit).map(({ path }) => path));
    return offered[0] && { savedAt: offered[0].draft.savedAt, paths: [...new Set(paths)] };
  }

  restore(): readonly string[] {
    return untracked(() => {
      const [object, offer, offered] = [this.#object, this.offer, this.#offered.peek()];
      if (!offer) return [];
      if (!object.editable || object.actions.save?.visible === false) {
        this.#warn('draft.readOnly');
        return offer.paths;
      }
      // The restored edits take the place of their draft, so that a full store cannot lose them.
      this.#own ??= offered[0];
      this.#entries = undefined;
      const cause: Cause = { kind: 'restore' };
      const results = offered.map(({ draft }) =>
        restoreDraft(object, draft, cause, (changes) => this.#writer.startFrom(changes)),
      );
      this.#offered.value = [];
      this.#store();
      if (!this.#own || hasEntries(this.#own.text, this.#entries ?? '')) {
        this.#shelf.remove(...offered.filter(({ key }) => key !== this.#own?.key));
      }

      const misfits = results.flatMap((result) => result.misfits);
      const refused = results.flatMap((result) => result.refused);
      if (misfits.length > 0) this.#warn('draft.misfits', misfits.join(', '));
      this.#warnAbout('draft.refused', refused);
      this.#warnAbout(
        'draft.unchecked',
        results.flatMap((result) => result.unchecked),
      );
      return [...misfits, ...refused.map((field) => field[internal.pathFrom](object))];
    });
  }

  discard(): void {
    this.#shelf.remove(...this.#offered.peek());
    this.#offered.value = [];
  }

  dispose(): void {
    this.#subscriptions.unsubscribe();
    if (this.#object.drafts === this) this.#object[internal.attached].drafts.value = undefined;
  }

  #follow(): void {
    const object = this.#object;
    const { user } = this.#options;
    const session = user === undefined ? object.context.client?.session : undefined;
    const update = (): void => this.#update();
    const changeUser = (id: string | null): void => {
      this.#typist.changeTo(id);
      update();
    };
    this.#typist.changeTo(user ?? session?.user?.id ?? null);
    const record = watch(() =>
      JSON.stringify([identify(object), object.busy, object.modified, object.conflicts.length]),
    );
    // A row's editor works on a copy, whose changes the object does not announce.
    const editors = watch(() => leavesOf(object).map((leaf) => isListField(leaf) && leaf[internal.rowsWithEditor]));
    for (const subscription of [
      // When a sign-in expires, the same user is still at the form. After a sign-out anyone may be.
      session?.user$.subscribe((next) => next && changeUser(next.id)),
      session?.signedOut$.subscribe((why) => why === 'requested' && changeUser(null)),
      record.subscribe(update),
      editors.subscribe(update),
      object.changes$.subscribe({ next: update, complete: () => this.dispose() }),
    ]) {
      this.#subscriptions.add(subscription);
    }
  }

  #update(): void {
    const object = this.#object;
    const { name = object[internal.declaredName] ?? object.name } = this.#options;
    const { user } = this.#typist;
    const record = identify(object);
    const key = recordKey([user, name, record.isNew ? 'new' : 'stored', ...record.keys]);
    const { writes } = object[internal.storedRecord];
    const wasWritten = writes !== this.#writesSeen;
    this.#writesSeen = writes;
    if (key !== this.#subject?.key || !sameValue(record.startedWith, this.#subject.startedWith)) {
      this.#turnTo({ ...record, key, user }, wasWritten);
    } else if (!object.busy) this.#isRecordWhole.value = true;
    if (this.#isRecordWhole.peek()) this.#store();
  }

  /** Follows the object to another record or user. `wasWritten` is true if a save or a delete led there. */
  #turnTo(next: Subject, wasWritten: boolean): void {
    const last = this.#subject;
    const entries = this.#writer.write(this.#typist.ownChanges());
    // Edits that go along, as into a record that is made anew, are stored under the new key instead.
    const goAlong = entries !== '' && (last?.user === next.user ? last.isNew || next.isNew : last?.user === null);
    if (wasWritten || goAlong) this.#shelf.remove(this.#own);
    if (wasWritten && next.isNew) this.#shelf.remove(...this.#offered.peek());
    this.#subject = next;

    const fits = ({ draft }: FoundDraft): boolean =>
      !draft.startedWith || sameValue(draft.startedWith, next.startedWith);
    const found = wasWritten ? [] : this.#shelf.find(next.key).filter(fits);
    const own = found.find(({ text }) => entries !== '' && hasEntries(text, entries));
    const others = found.filter((draft) => draft !== own);
    [this.#own, this.#entries] = [own, own ? entries : ''];
    this.#isRecordWhole.value = !this.#object.busy || wasWritten;
    // The drafts of a stored record are offered together. Those of new records are of different records.
    this.#offered.value = next.isNew ? others.slice(0, 1) : others;
  }

  #store(): void {
    const subject = this.#subject;
    const entries = this.#writer.write(this.#typist.ownChanges());
    if (!subject || entries === this.#entries) return;
    this.#entries = entries;
    if (entries === '') {
      this.#shelf.remove(this.#own);
      this.#own = undefined;
      return;
    }
    const savedAt = this.#object.context.clock();
    const head = { savedAt, expiresAt: savedAt + (this.#options.timeToLive ?? WEEK), startedWith: subject.startedWith };
    this.#own = this.#shelf.write(subject.key, writeDraft(head, entries), this.#own) ?? this.#own;
  }

  #warnAbout(code: 'draft.refused' | 'draft.unchecked', fields: readonly Field[]): void {
    const labels = new Set(fields.map(({ label }) => label));
    if (labels.size > 0) this.#warn(code, new Intl.ListFormat(this.#object.context.locale).format(labels));
  }

  #warn(code: Parameters<typeof draftTexts.text>[1], fields?: string): void {
    const text = draftTexts.text(this.#object.context, code, { fields });
    this.#object[internal.addMessages]([{ severity: 'warning', code, text }]);
  }
}

/**
 * Keeps an object's unsaved edits over a reload, and gives it `drafts`. Saving or reverting the edits drops their draft.
 *
 * @example
 * const drafts = keepDrafts(order);
 * await order.read({ orderId: 7 });
 * if (drafts.offer) drafts.restore();
 */
export function keepDrafts(object: DataObject, options: DraftOptions = {}): Drafts {
  object.drafts?.dispose();
  const drafts = untracked(() => new DraftKeeper(object, options));
  object[internal.attached].drafts.value = drafts;
  return drafts;
}
