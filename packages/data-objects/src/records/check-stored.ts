import { type Message, ServiceError } from '@mortise/contracts';
import { valueAt } from '@mortise/contracts/wire';
import { sameValue } from '../members/same.js';
import * as internal from './internal.js';
import { choiceFor } from './mapping/parts.js';
import type { RecordObject } from './record-object.js';
import { recordTexts } from './record-texts.js';

/** The form around one write. */
export interface Outcome {
  /** Its baseline before the write, and the values that the write was to store. */
  readonly before: unknown;
  readonly saved: unknown;
  /** The paths of the fields that were edited, and of those that were emptied. */
  readonly edited: readonly string[];
  readonly cleared: readonly string[];
}

/**
 * Tells the user of each edit that has come back from the server with its earlier value. A field that was not emptied
 * fails the save: the server read null, or a missing member, as "no change". Any other is a warning, since the server
 * may only have tidied the new value into the old one.
 */
export function checkStored(object: RecordObject, { before, saved, edited, cleared }: Outcome): void {
  const after = object.baseline;
  const cameBack = (path: string): boolean => {
    const [old, sent, now] = [before, saved, after].map((values) => valueAt(values, path));
    return sent !== undefined && !sameValue(sent, old) && sameValue(now, old);
  };
  const messageFor = (path: string, severity: Message['severity'], code: 'notEmptied' | 'notChanged'): Message => {
    const member = object.memberAt(path);
    const field = choiceFor(member) ?? member;
    const text = recordTexts.text(object.context, `record.${code}`, { label: member?.label });
    return { severity, code, text, path: field?.[internal.pathFrom](object) ?? path };
  };
  const ignored = edited.filter((path) => !cleared.some((each) => `${path}.`.startsWith(`${each}.`)) && cameBack(path));
  object[internal.addMessages](ignored.map((path) => messageFor(path, 'warning', 'notChanged')));
  const errors = cleared.filter(cameBack).map((path) => messageFor(path, 'error', 'notEmptied'));
  if (errors.length > 0) throw new ServiceError('business', errors);
}
