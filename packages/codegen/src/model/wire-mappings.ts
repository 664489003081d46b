// How a form meets the wire. The settings mean what they do in the options of `@mortise/data-objects`.

/** How a member is read and written, where the two differ. A setting of false turns a guess off. */
export interface WireMapping {
  /** The dotted path of its value in a reply; false if no reply fills it. */
  readFrom?: string | false;
  sendAs?: 'text' | 'number' | 'timestamp' | 'commaList' | false;
  sendEmptyAs?: 'null' | 'blank' | 'nothing';
  onlyIn?: 'create' | 'update' | false;
  onlyChanges?: boolean;
  /** For a child: the property beside it that holds its id. */
  recordOf?: string | false;
  /** For a list: the member that marks a row as removed. */
  removeWith?: string | false;
  /** For a list of ids that no read gives: the member of the reply that shows the entries which it replaces. */
  replaces?: string | false;
}

/** The dotted path of the record in each operation's reply or request, or in all of them. */
export type EnvelopePaths = string | { [Role in 'read' | 'create' | 'update' | 'patch']?: string | false };

/** How a form is saved. */
export interface SavingOptions {
  envelopes?: { reply?: EnvelopePaths; request?: EnvelopePaths };
  saveWith?: 'update' | 'patch';
  readAgain?: boolean;
  /** The path of the member that holds the record's version. */
  version?: string;
}

/** The path of the record in one reply or request: empty for no envelope, and false for a reply without the record. */
export function envelopeFor(
  paths: EnvelopePaths | undefined,
  role: keyof Exclude<EnvelopePaths, string>,
): string | false {
  return (typeof paths === 'object' ? paths[role] : paths) ?? '';
}
