import type { ErrorMessage } from '../errors/service-error.js';
import type { WireReply } from '../operations/dialect.js';
import { splitPath } from '../operations/field-path.js';
import type { Operation } from '../operations/operation.js';
import { isRecord, keyLike } from '../schemas/structure.js';
import { readSentence, type Said } from './error-sentences.js';
import { knownPath, reportedPath } from './reported-path.js';

// Frameworks build their error bodies from two things, nested in each other and in lists:
// - a report, whose members have fixed meanings: `{ message, field, code, errors }`;
// - a map, whose members are named after fields: `{ title: ['Too short.'], lines: [{}, { price: ['Too low.'] }] }`.

type Node = Readonly<Record<string, unknown>>;

/** The members of a report that hold a text, the most telling first. */
const textMembers = `detail message msg defaultMessage errorMessage error_message error_description description reason
  hydra:description details hint title error`.split(/\s+/);
/** The members of a report that name its field. */
const fieldMembers = 'pointer field fieldName property propertyName propertyPath attr attribute target'.split(' ');
/** These name a field only inside another report. At the top, `path` is the route and `name` the error's class. */
const innerFieldMembers = 'loc path instancePath dataPath param parameter'.split(' ');
/** The members of a report that hold further reports, maps or texts. */
const holder =
  /error|violation|issue|problems|failures|reasons|causes|^details?$|^messages?$|invalid.?params|modelstate|children|constraints|^fields$/i;
/** These members mark a report, unless the request has fields of the same names. */
const reportMark = /^(status|statusCode|type|code|traceId|instance|timestamp)$/i;
/** The names of statuses, without spaces. A text that is only that says nothing new. */
const statusNames: Readonly<Record<number, string>> = {
  400: 'badrequest',
  401: 'unauthori[sz]ed',
  403: 'forbidden',
  404: 'notfound',
  405: 'methodnotallowed',
  406: 'notacceptable',
  408: 'requesttimeout',
  409: 'conflict',
  410: 'gone',
  412: 'preconditionfailed',
  413: '(payload|content|requestentity)toolarge',
  415: 'unsupportedmediatype',
  422: 'unprocessable(entity|content)',
  428: 'preconditionrequired',
  429: 'toomanyrequests',
  500: '(internal)?servererror',
  501: 'notimplemented',
  502: 'badgateway',
  503: 'serviceunavailable',
  504: 'gatewaytimeout',
};
/** What only announces the texts that follow. */
const heading =
  /^(one or more (validation )?errors occurred|(\w+ )?validation ?(failed\b.*|errors?|exception)|the (given data was|request is) invalid|your request is not valid|invalid( request( content)?| attribute| input| value| data)?|constraint violation|an error occurred|\d+ errors occurred|error\.validation|method argument not valid|no message available)[.!]?$/is;
const longestText = 2000;

/** Tells whether a text is only the name of a reply's status. */
export function isStatusName(text: string, status: number): boolean {
  return new RegExp(`^(${statusNames[status] ?? ''})$`, 'i').test(text.replace(/[\s._-]/g, ''));
}

/** Reads every text of an error body, each with the path of its field if it has one. */
export function messagesIn(reply: WireReply, operation: Operation): ErrorMessage[] {
  const { json, text, status } = reply;
  const isStructured = typeof json === 'object' && json !== null;
  const reader = new BodyReader(operation, status);
  const all = reader.read(isStructured ? json : proseOf(typeof json === 'string' ? json : text), [], 0);

  const found = new Map<string, ErrorMessage>();
  for (const { text, names, code } of all.length > 0 || !isStructured ? all : looseSentences(json)) {
    const path = reportedPath(operation, names);
    const key = `${path} ${text}`;
    if (!found.has(key)) found.set(key, { text, ...(path && { path }), ...(code && { code }) });
  }
  const messages = [...found.values()];
  const telling = messages.filter(({ text, path }) => path || !isHeading(text));
  return telling.length > 0 ? telling : messages.slice(0, 1);
}

class BodyReader {
  readonly #operation: Operation;
  readonly #status: number;

  constructor(operation: Operation, status: number) {
    this.#operation = operation;
    this.#status = status;
  }

  read(node: unknown, names: readonly string[], depth: number, isListed = false): Said[] {
    if (typeof node === 'string') return node ? readSentence(this.#operation, { text: node, names }, isListed) : [];
    if (depth > 32) return [];
    if (Array.isArray(node)) {
      return node.flatMap((item, index) => {
        const isRow = Array.isArray(item) || (isRecord(item) && !this.#isReport(item, true));
        return this.read(item, isRow ? [...names, String(index)] : names, depth + 1, true);
      });
    }
    if (!isRecord(node)) return [];
    if (this.#isReport(node, isListed)) return this.#report(node, names, depth, isListed);
    return Object.entries(node).flatMap(([key, value]) => {
      const inner = [...names, ...splitPath(key)];
      // At the top, a lone word under an unknown name is an id or a code, and no message.
      const isData = depth === 0 && !hasList(value) && !isSentence(value) && !this.#knows(key);
      return isData ? [] : this.read(value, inner, depth + 1);
    });
  }

  #isReport(node: Node, isListed: boolean): boolean {
    const keys = Object.keys(node);
    const namesField = (item: unknown): boolean => isRecord(item) && namesOf(item, true).length > 0;
    if (keys.some((key) => holder.test(key) && Array.isArray(node[key]) && node[key].some(namesField))) return true;
    // `{ title: 'Too short.' }` is a map if the request has a title.
    const isField = (key: string): boolean => this.#knows(key) && typeof node[key] !== 'number';
    const mayBeMap =
      [400, 422].includes(this.#status) && !isListed && !keys.some((key) => /^(message|detail|error)$/.test(key));
    const isMarked = keys.some((key) => (reportMark.test(key) || holder.test(key)) && !isField(key));
    if (mayBeMap && !isMarked && keys.some(isField)) return false;
    if (textsOf(node).length > 0 || (isListed && 'property' in node && 'children' in node)) return true;
    // Under a field's name, and in a bare map, a list of texts belongs to a field whatever that is called.
    const isBareMap = Object.values(node).every(isTextList) && !keys.some((key) => /^(errors?|messages)$/.test(key));
    return !isBareMap && keys.some((key) => holder.test(key) && isFilled(node[key]) && !this.#knows(key));
  }

  #report(node: Node, outer: readonly string[], depth: number, isListed: boolean): Said[] {
    const own = namesOf(node, isListed);
    // The reports in a map repeat the name that they are under, while those of class-validator's children add to it.
    const names = 'children' in node || 'constraints' in node || outer.length === 0 ? [...outer, ...own] : outer;
    const inner = Object.entries(node).flatMap(([key, value]): Said[] => {
      if (!isFilled(value)) return [];
      if (key === 'constraints') return this.read(Object.values(value), names, depth + 1);
      if (holder.test(key)) return this.read(value, names, depth + 1);
      // Celebrate: `{ validation: { body: { message } } }`
      if (key === 'validation') return this.read(Object.values(value).filter(isRecord), names, depth + 1);
      if (isListed) return [];
      if (key === 'data' && (hasList(value) || Object.values(value).every(isSentence)))
        return this.read(value, names, depth + 1);
      const isTexts = Array.isArray(value) && value.every(isSentence) && !/trace|stack/i.test(key);
      return isTexts || (hasList(value) && this.#knows(key)) ? this.read(value, [...names, key], depth + 1) : [];
    });

    const code = [node.code, node.errorCode].find((given): given is string => typeof given === 'string');
    const said: Said[] = [];
    for (const text of textsOf(node)) {
      // A ZodError's message is its issues as JSON.
      const issues = text.startsWith('[') ? this.read(parsed(text), names, depth + 1) : [];
      const isSpare = said.length > 0 && (!text.includes(' ') || isHeading(text));
      // Laravel's and Mongoose's summaries repeat what follows.
      const repeats =
        inner.some((other) => text.includes(other.text)) || said.some((other) => other.text.includes(text));
      if (issues.length > 0) said.push(...issues);
      else if (!isSpare && !repeats) said.push(...readSentence(this.#operation, { text, names, code }, false));
    }
    return [...said, ...inner];
  }

  #knows(key: string): boolean {
    return knownPath(this.#operation, splitPath(key)) !== undefined;
  }
}

/** Over other texts, the name of any status says nothing. */
function isHeading(text: string): boolean {
  return heading.test(text) || Object.keys(statusNames).some((status) => isStatusName(text, Number(status)));
}

function textsOf(node: Node): string[] {
  return textMembers.flatMap((name) => {
    const value = node[keyLike(node, name) ?? name];
    return typeof value === 'string' && value !== '' ? value : [];
  });
}

/** The names that lead to the field of a report. */
function namesOf(node: Node, isListed: boolean): string[] {
  const { source, members, params, name, reason } = node;
  const holders = isRecord(source) ? [node, source] : [node];
  const given = (isListed ? [...fieldMembers, ...innerFieldMembers] : fieldMembers)
    .flatMap((member) => holders.map((owner) => owner[keyLike(owner, member) ?? member]))
    // ABP lists `members`, and the example of RFC 7807 has a `name` and a `reason`.
    .concat(Array.isArray(members) ? members[0] : undefined, isListed && reason ? name : undefined)
    .find((value) => typeof value === 'string' || Array.isArray(value));
  const names = Array.isArray(given) ? given.map(nameOf) : splitPath(String(given ?? ''));
  // Ajv reports a missing member on the object that lacks it.
  return isRecord(params) && params.missingProperty ? [...names, nameOf(params.missingProperty)] : names;
}

/** Valibot gives each step of a path as a record. */
function nameOf(step: unknown): string {
  const name = isRecord(step) ? step.key : step;
  return typeof name === 'object' ? '' : String(name ?? '');
}

function isSentence(value: unknown): boolean {
  return typeof value === 'string' && /\p{L} \p{L}/u.test(value);
}

function isFilled(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.keys(value).length > 0;
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function hasList(value: unknown, depth = 8): boolean {
  return (
    Array.isArray(value) ||
    (depth > 0 && isRecord(value) && Object.values(value).some((part) => hasList(part, depth - 1)))
  );
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A web page's markup and a stack trace mean nothing to a user. They stay in the error's body. */
function proseOf(text: string): string {
  const [prose = ''] = text.trim().split(/\n\s+at /, 1);
  return prose.startsWith('<') ? '' : prose.trim().slice(0, longestText);
}

/** The last resort for a body of an unknown shape: whatever in it reads like a sentence. */
function looseSentences(node: unknown, depth = 4): Said[] {
  if (typeof node === 'string') return isSentence(node) ? [{ text: proseOf(node), names: [] }] : [];
  return depth > 0 && isFilled(node) ? Object.values(node).flatMap((part) => looseSentences(part, depth - 1)) : [];
}
