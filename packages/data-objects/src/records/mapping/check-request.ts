import type { Arguments, Message } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import { formTexts } from '../../texts/form-texts.js';
import { wordsOf } from '../../texts/texts.js';
import { propertyFor } from '../call-arguments.js';
import { envelopeOf } from '../envelopes.js';
import * as internal from '../internal.js';
import { operationOf, type RecordObject } from '../record-object.js';
import type { Role } from '../record-options.js';
import { recordTexts } from '../record-texts.js';
import { type Schema, stepsOf } from '../schemas.js';
import { fieldAt } from './field-messages.js';
import { takesJsonPatch } from './json-patch.js';
import { headerArgument, recordSchemaOf, type WrittenRequest } from './write-request.js';

type Issue = NonNullable<ReturnType<Schema['safeParse']>['error']>['issues'][number];

/** Stands in for each of zod's own messages. One that the schema's author wrote takes precedence, and is shown. */
const UNWORDED = '\0';

/** For each form, the record and the lists of which its last check said that a save replaces them. */
const warnedOf = new WeakMap<RecordObject, string>();

/**
 * Checks a write against its contract in place of the client, which would refuse a stored value that breaks it. Gives
 * the reasons not to send it, in the user's words and on the form's fields.
 */
export function checkRequest(object: RecordObject, role: Role, input: Arguments, written: WrittenRequest): Message[] {
  const { options, context } = object;
  const operation = operationOf(object, role);
  const { unchecked, refused, replacing } = written.notes;
  const say = (path: string, code: string, word: (label: string) => string): Message => {
    const field = fieldAt(object, path);
    const label =
      field?.label ?? (wordsOf(stepsOf(path).findLast((name) => !/^\d+$/.test(name)) ?? '') || object.label);
    return { severity: 'error', code, text: word(label), ...(field && { path: field[internal.pathFrom](object) }) };
  };
  const messages = refused.map((path) =>
    say(path, 'cannotEmpty', (label) => recordTexts.text(context, 'record.cannotEmpty', { label })),
  );

  const address = Object.keys(input).flatMap((name) => (name === operation.body ? [] : input[name]));
  const subject = `${[address, object.keys.map(({ baseline }) => baseline), replacing.map(({ path }) => path)]}`;
  for (const { path, isChosen } of replacing) {
    if (isChosen && warnedOf.get(object) === subject) continue;
    messages.push(say(path, 'chooseAll', (label) => recordTexts.text(context, 'record.chooseAll', { label })));
  }
  warnedOf.set(object, subject);

  const keyArgument = headerArgument(operation, /^(x-)?idempotency-key$/i);
  for (const [name, declared] of Object.entries(operation.input ?? {})) {
    const isBody = name === operation.body;
    const isChangeList = isBody && takesJsonPatch(operation) && written.record !== undefined;
    const schema = (isChangeList && recordSchemaOf(options, role)) || declared;
    const value = isChangeList ? written.record : memberOf(input, name);
    if (name === keyArgument || (value === null && !isBody && schema.safeParse(undefined).success)) continue;

    const bound = isBody && written.record !== undefined ? undefined : propertyFor(object, operation, name);
    const depth = isBody && !isChangeList ? stepsOf(envelopeOf(options, 'request', role)).length : 0;
    for (const issue of schema.safeParse(value, { error: () => UNWORDED, reportInput: true }).error?.issues ?? []) {
      const steps = [...stepsOf(bound?.[internal.pathFrom](object)), ...issue.path.slice(depth).map(String)];
      if (steps.some((_, end) => unchecked.has(steps.slice(0, end + 1).join('.')))) continue;
      if (value === undefined && !isBody && !bound?.editable && !object.isNew) {
        messages.push({ severity: 'error', code: 'unknown-record', text: recordTexts.text(context, 'record.unknown') });
      } else {
        const path = steps.join('.') || (isBody ? '' : name);
        messages.push(say(path, issue.code, (label) => wordIssue(issue, label, object)));
      }
    }
  }
  return [...new Map(messages.map((message) => [message.path ?? message.text, message])).values()];
}

function wordIssue(issue: Issue, label: string, { context }: RecordObject): string {
  // What a keyword of JSON Schema, such as `if` or `contains`, has found is worded for developers.
  const { keyword, missing } = (issue.code === 'custom' && issue.params) || {};
  if (keyword) return formTexts.text(context, missing ? 'required' : 'invalid', { label });
  if (issue.message !== UNWORDED) return issue.message;
  if (issue.input == null) return formTexts.text(context, 'required', { label });
  if (issue.code !== 'too_small' && issue.code !== 'too_big') {
    return formTexts.text(context, issue.code === 'invalid_format' ? 'pattern' : 'invalid', { label });
  }
  const side = issue.code === 'too_small' ? 'min' : 'max';
  const bound = (issue.code === 'too_small' ? issue.minimum : issue.maximum).toLocaleString(context.locale);
  const parameters = { label, min: bound, max: bound, greaterThan: bound, lessThan: bound };
  if (issue.origin === 'array') return recordTexts.text(context, `record.${side}Items`, parameters);
  if (issue.origin === 'string') return formTexts.text(context, `${side}Length`, parameters);
  const exclusive = side === 'min' ? 'greaterThan' : 'lessThan';
  return formTexts.text(context, issue.inclusive === false ? exclusive : side, parameters);
}
