import type { RuleTable } from '../../../diagnostics/findings.js';
import { stemOf } from '../../../model/envelopes.js';
import { isOfNest, isPlaceholder, patternOf, segmentsOf } from '../../../model/routes.js';
import type { Operation, Service } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Member, Type } from '../../../model/types.js';
import { singular, typeName } from '../../../model/words.js';
import type { OperationContext } from './endpoint.js';

// Some frameworks describe what an operation takes, and leave out or get wrong what it gives.

interface Evidence {
  readonly service: Service;
  /** The type of one of its replies has been supplied. */
  readonly isSupplied: boolean;
  readonly types: TypeIndex;
}

const looseRules: RuleTable<Evidence, true> = {
  topic: 'replies',
  rules: [
    {
      name: 'undeclared-reply',
      when: 'the read of a record, or its list, declares no reply, but a write or the read shows what a record holds',
      match: ({ isSupplied }) => isSupplied || undefined,
    },
    {
      name: 'nestjs',
      when: "operations have names such as 'BooksController_findAll', so nothing has checked the types of their replies",
      match: ({ service }) => service.operations.some(isOfNest) || undefined,
    },
    {
      name: 'flask-smorest',
      when: "the document has the 'PaginationMetadata' of Flask-Smorest, which declares a number where it sends a decimal as text",
      match: ({ types }) =>
        types.memberAt({ kind: 'reference', name: 'PaginationMetadata' }, 'first_page') ? true : undefined,
    },
  ],
  conclude: (isLoose) =>
    isLoose && {
      result: 'may differ from the document: members may be missing, and numbers may be text',
      correction: { looseReplies: false },
    },
};

/**
 * Gives a type to the reads and lists of a service that declare none, and decides whether its replies are read loosely.
 *
 * @param stated What the configuration says.
 */
export function settleReplies(service: Service, stated: boolean | undefined, context: OperationContext): void {
  if (stated === false) return;
  const reads = service.operations.filter(
    ({ method, path }) => method === 'GET' && isPlaceholder(segmentsOf(path).at(-1) ?? ''),
  );
  const isSupplied = reads.map((read) => supplyReplies(read, service, context)).includes(true);
  const { types, diagnostics } = context;
  if (!stated && !diagnostics.findings.apply(looseRules, { service, isSupplied, types }, {})) return;
  service.looseReplies = { needs: [...new Set(reads.flatMap((read) => writtenLists(read, service, types)))] };
}

function isUndeclared(operation: Operation | undefined): operation is Operation {
  return operation !== undefined && !operation.output && (operation.status ?? 200) === 200;
}

/** The operations at the path of a record, and at that of its collection. */
function neighboursOf(read: Operation, { operations }: Service) {
  const own = patternOf(read.path);
  const collection = own.replace(/\/?[^/]*$/, '');
  const at = (pattern: string, ...methods: string[]): Operation[] =>
    operations.filter(({ path, method }) => methods.includes(method) && patternOf(path) === pattern);
  const bodiesOf = (writes: readonly Operation[]): Type[] =>
    writes.flatMap((write) => write.arguments.find((argument) => argument.in === 'body')?.type ?? []);
  return {
    collection,
    list: at(collection, 'GET')[0],
    created: bodiesOf(at(collection, 'POST')),
    updated: bodiesOf(at(own, 'PUT', 'PATCH')),
  };
}

/** A record is taken to hold its id and what is written, and a list to hold records. Tells whether a type was supplied. */
function supplyReplies(read: Operation, service: Service, { types, catalog }: OperationContext): boolean {
  const { collection, list, created, updated } = neighboursOf(read, service);
  const written = [...created, ...updated].flatMap((body) => types.membersOf(body) ?? []);
  const key = read.arguments.findLast((argument) => argument.in === 'path');
  const isFlat = written.some(({ type }) => !types.membersOf(type));
  const suppliesRead = isUndeclared(read) && key !== undefined && /id$/i.test(key.name) && isFlat && !!list;
  if (suppliesRead) {
    const members = new Map<string, Member>([['id', { name: 'id', type: key.type, required: true }]]);
    for (const { name, type, writeOnly } of written) {
      if (writeOnly || members.has(name) || /password|secret/i.test(name)) continue;
      if (types.resolve(types.itemOf(type) ?? type).kind === 'file') continue;
      members.set(name, { name, type, required: types.itemOf(type) !== undefined });
    }
    const noun = singular(typeName(segmentsOf(collection).at(-1) ?? ''));
    read.output = catalog.add(`${noun}Record`, {
      doc: 'The document does not declare this reply, so it is taken to hold the id and what is written.',
      type: { kind: 'object', members: [...members.values()] },
      owner: { kind: 'service', name: service.name },
      source: service.source,
      supplied: { namedAfter: updated.length > 0 ? types.declarationOf(created[0]) : undefined },
    });
  }

  const hasId = types.membersOf(read.output)?.some(({ name }) => /^_?id$/i.test(name));
  // Nothing would say where the token for the next page is, and the first page would pass for all rows.
  const takesToken = list?.arguments.some(({ name }) => /cursor|token|after/i.test(name));
  if (!read.output || !hasId || takesToken || !isUndeclared(list)) return suppliesRead;
  list.output = { kind: 'array', item: { ...read.output, nullable: undefined } };
  return true;
}

/** The lists of a record that an update replaces: `tags`, where it takes `tags` or `tagIds`. */
function writtenLists(read: Operation, service: Service, types: TypeIndex): string[] {
  const listsOf = (type: Type | undefined): string[] =>
    (types.membersOf(type) ?? []).flatMap((member) => (types.itemOf(member.type) ? member.name : []));
  const stems = new Set(neighboursOf(read, service).updated.flatMap(listsOf).map(stemOf));
  return listsOf(read.output).filter((name) => stems.has(stemOf(name)));
}
