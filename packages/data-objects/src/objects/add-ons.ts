// What an application can attach to a data object. The object only holds them for its form to find: their code lives
// above it, and is in no bundle that does not ask for it.

/** A draft from an earlier visit, which the user has yet to restore or discard. */
export interface DraftOffer {
  /** When it was last edited, in milliseconds since 1970. */
  readonly savedAt: number;
  /** The paths of the fields and lists that it holds. */
  readonly paths: readonly string[];
}

/** Keeps an object's unsaved edits in a store, for each user and record, and offers them back. `keepDrafts` makes one. */
export interface Drafts {
  /** The draft that was found for this record. It stays on offer until it is restored or discarded, or expires. */
  get offer(): DraftOffer | undefined;
  /**
   * Puts the offered edits into the object, merged with what has been stored since. A field that the user has edited
   * meanwhile keeps the newer edit. It gives the paths of the edits that it left out, because they no longer fit the form
   * or can no longer be edited, and a warning names them. If the whole record is read-only, the draft stays on offer.
   */
  restore(): readonly string[];
  /** Drops the offered draft. To drop the edits that are in the form, and their draft, revert the object. */
  discard(): void;
  /** Stops keeping drafts. The last one stays in the store. */
  dispose(): void;
}

/**
 * Undo and redo for a whole object. A step is one edit with all that it caused, or a run of typing in one field.
 * `keepHistory` makes one.
 */
export interface EditHistory {
  /** True if there is a step to take back. */
  get canUndo(): boolean;
  /** True if a step has been taken back, and nothing edited since. */
  get canRedo(): boolean;
  /** Takes back the last step, and tells whether there was one. */
  undo(): boolean;
  /** Makes the last step that was undone again, and tells whether there was one. */
  redo(): boolean;
  /** Stops recording, and forgets all steps. */
  dispose(): void;
}
