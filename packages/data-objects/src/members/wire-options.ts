/**
 * The options of a property or a child that is read in one shape and written in another. The member has the name that
 * requests give it. The generator writes these options where a model needs them.
 */
export interface WireOptions {
  /**
   * Where a reply has its value, as a dotted path from the record that holds the member: `status.value`. A path through
   * a list gives a list, so `tags.id` gives the ids of the tags. With `../` before it, it starts in the
   * envelope around the record. With false, no reply fills it.
   */
  readonly readFrom?: string | false;
  /**
   * How its value is converted for a request that does not take it as it is.
   * - `text`: a number is sent as its digits.
   * - `number`: a text is sent as the number that it spells.
   * - `timestamp`: a day is sent as its midnight.
   * - `commaList`: a list is sent as one text, with commas between the items.
   */
  readonly sendAs?: 'text' | 'number' | 'timestamp' | 'commaList';
  /**
   * What is sent once the user has emptied it, whatever the contract says: null, an empty text or list, or no member at
   * all. By default it is the first of these that the contract allows and that clears the stored value.
   */
  readonly sendEmptyAs?: 'null' | 'blank' | 'nothing';
  /** Only a create, or only an update, carries it. It is not editable while the next save is of the other kind. */
  readonly onlyIn?: 'create' | 'update';
  /**
   * A property is left out of an update unless it has changed. A child is an envelope, so a patch holds only those of
   * its members that have changed, and not the whole child.
   */
  readonly onlyChanges?: boolean;
  /**
   * For a child: the name of the property beside it that holds its id, as `authorId` does for `author`. Once the id
   * names another record, the child is no longer sent.
   */
  readonly recordOf?: string;
  /** For a list: a removed row is still sent, with its key and with this member set to true, such as `_destroy`. */
  readonly removeWith?: string;
  /**
   * For a list of ids that no read gives: the member of the reply that shows the stored entries in a form that cannot be
   * sent back, such as their names. While that has entries, a save that would replace them is refused on this field,
   * until the user has been told so and has chosen the whole set.
   */
  readonly replaces?: string;
}

/** A member, with what it says about being saved if it is a data object. */
interface Owner {
  readonly parent: Owner | undefined;
  readonly options: object;
  readonly isNew?: boolean;
}

/** Tells whether the nearest object that can create its record will next do that, or will update it. It is tracked. */
export function isNextSaveOf(owner: Owner | undefined, kind: 'create' | 'update'): boolean {
  if (!owner) return true;
  return 'create' in owner.options ? owner.isNew === (kind === 'create') : isNextSaveOf(owner.parent, kind);
}
