import { type Arguments, type Operation, ServiceError } from '@mortise/contracts';
import { isRecord, itemOf, memberOf, membersOf, rowSchemaOf } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { HandlerContext } from '../../handlers/context.js';
import type { Handler } from '../../handlers/handler.js';
import { bodySchemaOf } from '../../schemas/parts.js';
import { pageReply } from '../samples/page-reply.js';
import { noSample, sampleOf } from '../samples/sample.js';
import type { Sampling } from '../samples/sample-handler.js';
import { idsByName } from '../samples/tables.js';
import { type Collection, type StoredRecord, textOf, usualKeys } from './collection.js';
import { rowTest } from './filters.js';
import { nounOf, openedValues, subjectOf } from './names.js';
import { type Reference, References } from './references.js';
import { type Parent, type Use, usesOf } from './routes.js';
import { currentValues, fitting, Shapes } from './shapes.js';
import { writtenBy } from './writes.js';

/** The sample records of one parent, in a collection that is listed only by parent. */
const perParent = 3;

/** The records of a mock that remembers, and the handlers that read and change them. */
export class Memory {
  readonly #sampling: Sampling;
  readonly #uses: ReadonlyMap<Operation, Use>;
  readonly #references: References;
  readonly #shapes: Shapes;
  /** The collections, and the parents in them, whose sample records have been made. */
  readonly #filled = new Map<Collection, Set<string>>();

  constructor(operations: readonly Operation[], sampling: Sampling, references: () => readonly Reference[]) {
    this.#sampling = sampling;
    const served = new Set(sampling.tables.map(({ path }) => path));
    this.#uses = usesOf(operations.filter(({ path }) => !served.has(path)));
    this.#references = new References(this.#uses, references);
    this.#shapes = new Shapes({
      sample: (schema, seed, name, owner) => this.#sample(schema, seed, name, owner),
      targetOf: (owner, name) => this.#targetOf(owner, name),
      childrenOf: (record, name) => this.#childrenOf(record, name),
    });
  }

  /** Undefined for an operation that has nothing to do with a collection. */
  handlerOf(operation: Operation): Handler | undefined {
    const use = this.#uses.get(operation);
    return use && ((input, context) => this.#answer(use, input, context));
  }

  /** Goes back to the samples. */
  reset(): void {
    for (const collection of this.#filled.keys()) collection.clear();
    this.#filled.clear();
    this.#shapes.forget();
  }

  #answer(use: Use, input: Arguments, context: HandlerContext): unknown {
    const { operation } = context;
    const { role, collection } = use;
    this.#fill(collection);
    if (role === 'list') return this.#list(use, input, context);
    const record = role === 'create' ? this.#create(use, operation, input) : this.#find(use, operation, input);
    if (role === 'replace' || role === 'patch') {
      record.write(writtenBy(operation, input, currentValues(this.#shapes, record), role === 'replace'));
      record.version++;
    }
    if (role === 'delete') collection.remove(record);
    if (role !== 'read') this.#shapes.forget();

    const { output } = operation;
    if (role === 'create' && !membersOf(output) && this.#isReadAt(collection, operation)) {
      const address = `${new URL(context.request.url).pathname.replace(/\/$/, '')}/${encodeURIComponent(String(record.key))}`;
      // With neither a body nor this, the caller could not find what it has made.
      if (!output) context.reply.headers.set('location', address);
    }
    if (!output) return undefined;
    if (membersOf(output)) return this.#shapes.of(record, output);
    return (role === 'create' ? fitting(output, record.key) : undefined) ?? this.#sample(output, '', '', collection);
  }

  #list({ collection, parents }: Use, input: Arguments, context: HandlerContext): unknown {
    const { operation, search } = context;
    const row = rowSchemaOf(operation) as z.ZodType;
    const parent = parents.at(-1);
    const records = parent ? this.#under(collection, parent, memberOf(input, parent.argument)) : collection.records;
    const criteria = search.criteria.filter(({ field }) => !parents.some(({ argument }) => argument === field));
    const rows = records
      .map((record) => this.#shapes.of(record, row))
      .filter(rowTest(operation, { ...search, criteria }));
    const around = operation.search?.rows && operation.output && this.#sample(operation.output, '', '', collection);
    return pageReply(rows, input, context, around);
  }

  #create({ collection, parents }: Use, operation: Operation, input: Arguments): StoredRecord {
    const values = writtenBy(operation, input, {}, false);
    const { name = '' } = collection.key ?? {};
    // Clients often send 0 or an empty text for an id that the server is to make.
    const chosen = memberOf(values, name) || undefined;
    if (chosen !== undefined && collection.find(chosen)) {
      throw new ServiceError('duplicate', [{ path: name, text: `There is already a record with ${name} ${chosen}.` }]);
    }
    const record = collection.add((number) => chosen ?? this.#keyFor(collection, number), true);
    record.write(values);
    record.write(Object.fromEntries(parents.map(({ member, argument }) => [member, memberOf(input, argument)])));
    return record;
  }

  #find({ collection, keys }: Use, operation: Operation, input: Arguments): StoredRecord {
    const body = openedValues(bodySchemaOf(operation), memberOf(input, operation.body ?? ''));
    const given = keys ? keys.map((name) => memberOf(input, name)) : [memberOf(body, collection.key?.name ?? '')];
    const key = collection.key ? given.at(-1) : given.join('/');
    const isMadeUp = !collection.isListed && !collection.wasRemoved(key);
    const record = collection.find(key) ?? (isMadeUp ? collection.add(() => key, false) : undefined);
    if (!record) throw new ServiceError('not-found', 'The record was not found. It may have been deleted.');
    return record;
  }

  #isReadAt(collection: Collection, create: Operation): boolean {
    const below = `${create.path.replace(/\/$/, '')}/{`;
    return [...this.#uses].some(([{ path }, use]) => use.collection === collection && path.startsWith(below));
  }

  /** Makes a collection's sample records, the first time that it is needed. */
  #fill(collection: Collection): void {
    if (this.#filled.has(collection)) return;
    this.#filled.set(collection, new Set());
    if (collection.isListedWhole) {
      for (let made = 0; made < this.#sampling.rows; made++)
        collection.add((at) => this.#keyFor(collection, at), false);
    } else {
      const lists = [...this.#uses.values()].filter((use) => use.collection === collection && use.role === 'list');
      const parent = lists[0]?.parents.at(-1);
      if (parent?.collection) this.#fill(parent.collection);
      if (parent) for (const { key } of parent.collection?.records ?? []) this.#under(collection, parent, key);
    }
    collection.sampleCount = collection.records.length;
  }

  /** The records that belong to one parent. */
  #under(collection: Collection, { member, collection: above }: Parent, key: unknown): StoredRecord[] {
    if (above) this.#fill(above);
    const seen = this.#filled.get(collection);
    if (!collection.isListedWhole && !above?.find(key)?.isCreated && !seen?.has(`${member} ${textOf(key)}`)) {
      seen?.add(`${member} ${textOf(key)}`);
      for (let made = 0; made < perParent; made++) {
        collection.add((at) => this.#keyFor(collection, at), false).write({ [member]: key });
      }
    }
    return collection.records.filter((record) => {
      const written = record.written(member);
      const own = written === undefined && above ? this.#shapes.named(record, member, above)?.key : written;
      return textOf(isRecord(own) ? own.id : own) === textOf(key);
    });
  }

  #childrenOf(record: StoredRecord, name: string): StoredRecord[] | undefined {
    const isBelow = ({ collection, parents }: Use): boolean =>
      collection.noun === nounOf(name) && parents.at(-1)?.collection === record.collection && collection.isListed;
    const use = this.#references.nested.find(isBelow);
    const parent = use?.parents.at(-1);
    if (!use || !parent) return undefined;
    this.#fill(use.collection);
    return this.#under(use.collection, parent, record.key);
  }

  #targetOf(owner: Collection, name: string): Collection | undefined {
    const target = this.#references.targetOf(owner, name);
    if (target) this.#fill(target);
    return target;
  }

  #keyFor(collection: Collection, number: number): unknown {
    if (!collection.key) return number;
    const { name, schema } = collection.key;
    const isId = /(?:id|pk|key)$/.test(nounOf(name)) || !schema.safeParse('text').success;
    const usual = isId ? usualKeys(number).find((key) => schema.safeParse(key).success) : undefined;
    return usual ?? this.#sample(schema, `${collection.name}/${number}/key`, name, collection);
  }

  #sample(schema: z.ZodType, seed: string, name: string, owner: Collection): unknown {
    const { tables, seed: base } = this.#sampling;
    const inTable = idsByName(tables, owner.name.replaceAll('/', ' '));
    const idsOf = (member: string): readonly unknown[] => {
      const known = inTable(member);
      if (known.length > 0 || !/ ids?$/.test(member) || subjectOf(member) === owner.noun) return known;
      const keys = this.#targetOf(owner, member)?.records.map(({ key }) => key);
      const own = itemOf(schema) ?? schema;
      return keys?.slice(0, 5) ?? (membersOf(own) ? [] : [1, 2, 3].map((at) => fitting(own, ...usualKeys(at))));
    };
    const value = sampleOf(schema, { seed: `${base}/${seed}`, name, idsOf, isVaried: true });
    return value === noSample ? undefined : value;
  }
}
