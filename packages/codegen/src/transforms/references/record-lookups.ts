import { configured, type Findings, type RuleTable } from '../../diagnostics/findings.js';
import type { RecordsLookup } from '../../model/lookups.js';
import type { Model } from '../../model/model.js';
import { DistinctNames } from '../../model/names.js';
import type { Argument } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import { folded, typeName, wordsIn } from '../../model/words.js';
import type { RecordLookupSettings } from '../../settings/choices.js';
import { batchRules, type Listing, searchRules, textRules } from './lookup-rules.js';
import { isIdWord, undecorated } from './nouns.js';
import { demandsOf, type FindOperation, fixedValueOf, keyTypeOf, type Target } from './targets.js';

/** What the passes over references share. */
export interface ReferenceContext {
  readonly model: Model;
  readonly types: TypeIndex;
  readonly findings: Findings;
  readonly operationOf: FindOperation;
  /** What the configuration says about the lookup of a list. */
  settingsOf(target: Target): RecordLookupSettings | undefined;
}

/** Declares the lookup of a list when a reference first needs it. */
export class RecordLookups {
  readonly #context: ReferenceContext;
  readonly #names: DistinctNames;
  readonly #texts = new Map<Target, string[] | undefined>();
  readonly #made = new Map<Target, RecordsLookup>();

  constructor(context: ReferenceContext) {
    this.#context = context;
    this.#names = new DistinctNames(context.model.lookups.map(({ name }) => name));
  }

  /** The members that name a target's records. */
  textOf(target: Target): string[] | undefined {
    if (!this.#texts.has(target)) {
      const stated = this.#context.settingsOf(target)?.text;
      this.#texts.set(
        target,
        this.#decide(textRules, this.#listing(target), stated === undefined ? stated : [stated].flat()),
      );
    }
    return this.#texts.get(target);
  }

  /** Gives undefined if the records have no name to show. */
  of(target: Target): RecordsLookup | undefined {
    const text = this.textOf(target);
    if (!text || this.#made.has(target)) return this.#made.get(target);
    const { model, types, operationOf, settingsOf } = this.#context;
    const { resource, list, operation, key, keyType } = target;
    const { search, ids } = settingsOf(target) ?? {};
    const listing = { ...this.#listing(target), text };
    const read = this.#readOf(target, text);
    const fixed = [operation, read && operationOf(read.operation)]
      .flatMap((called) => (called ? demandsOf(called, types) : []))
      .filter(({ name }) => name !== read?.argument)
      .map((argument) => [argument.name, fixedValueOf(argument, types)]);
    const table = typeName(undecorated(resource.name));
    const lookup: RecordsLookup = {
      kind: 'records',
      name: this.#names.claim(`${table}Lookup`),
      table,
      source: resource.source,
      module: resource.module,
      list,
      id: key.name,
      idType: keyType === 'guid' ? 'string' : keyType,
      text,
      search: this.#decide(searchRules, listing, typeof search === 'string' ? { field: search } : search),
      ids: this.#decide(batchRules, listing, ids),
      read,
      arguments: fixed.length > 0 ? Object.fromEntries(fixed) : undefined,
      invalidatedBy: [...new Set([resource.create, resource.update, resource.patch, resource.delete])].flatMap(
        (write) => write ?? [],
      ),
    };
    this.#made.set(target, lookup);
    model.lookups.push(lookup);
    return lookup;
  }

  #listing(target: Target): Listing {
    const { model, types } = this.#context;
    const dialect = model.services.find(({ name }) => name === target.list.service)?.dialect ?? 'plain';
    return { target, dialect, types };
  }

  /** Gives what the configuration states, where false stands for nothing, and else what the rules find. */
  #decide<Result>(
    table: RuleTable<Listing, Result>,
    listing: Listing,
    stated: Result | false | undefined,
  ): Result | undefined {
    const { findings } = this.#context;
    const subject = { resource: listing.target.resource.name };
    if (stated === undefined) return findings.apply(table, listing, subject);
    const result = stated === false ? undefined : stated;
    const conclusion = table.conclude(result, listing);
    if (conclusion) findings.record({ subject, topic: table.topic, rule: configured, ...conclusion });
    return result;
  }

  /** The read of one record, if it takes the key that references hold, and gives the record's name. */
  #readOf(target: Target, text: readonly string[]): RecordsLookup['read'] {
    const { types, operationOf } = this.#context;
    const { read } = target.resource;
    const operation = operationOf(read);
    if (!read || !operation) return undefined;
    const [argument, other] = demandsOf(operation, types).filter(
      (one) => operation.path.includes(`{${one.wireName ?? one.name}}`) || fixedValueOf(one, types) === undefined,
    );
    if (!argument || other || !this.#takesKey(argument, target)) return undefined;
    const prefixes = ['', ...(types.membersOf(operation.output) ?? []).map(({ name }) => `${name}.`)];
    const prefix = prefixes.find((one) =>
      [target.key.name, ...text].every((path) => types.memberAt(operation.output, one + path)),
    );
    if (prefix === undefined) return undefined;
    return { operation: read, argument: argument.name, record: prefix.slice(0, -1) || undefined };
  }

  #takesKey({ name, type }: Argument, { key, keyType, row, nouns }: Target): boolean {
    const { types } = this.#context;
    if (folded(name) === folded(key.name)) return true;
    const isOtherMember = types.membersOf(row)?.some((member) => folded(member.name) === folded(name));
    const isOtherType = keyTypeOf(type, types) === 'guid' && keyType !== 'guid' && keyType !== 'string';
    return !isOtherMember && !isOtherType && (isIdWord(wordsIn(name).at(-1)) || nouns.includes(folded(name)));
  }
}
