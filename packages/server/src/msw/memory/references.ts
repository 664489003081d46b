import type { Operation } from '@mortise/contracts';
import { isRecord } from '@mortise/contracts/wire';
import { wordsOf } from '../samples/words.js';
import type { Collection } from './collection.js';
import { nounOf, subjectOf } from './names.js';
import type { Use } from './routes.js';

/** A member of the records that some operations exchange, and the list whose rows it names. */
export interface Reference {
  readonly operations: readonly unknown[];
  readonly member: string;
  readonly list: unknown;
}

/** Knows which collection a member points at: from the SDK where that says so, and else from the member's name. */
export class References {
  /** The operations below another record's route. */
  readonly nested: readonly Use[];
  readonly #uses: ReadonlyMap<unknown, Use>;
  readonly #listed: readonly Collection[];
  readonly #given: () => readonly Reference[];
  #known: Map<Collection, Map<string, Collection | undefined>> | undefined;

  constructor(uses: ReadonlyMap<Operation, Use>, given: () => readonly Reference[]) {
    this.#uses = uses;
    this.#given = given;
    this.nested = [...uses.values()].filter(({ parents }) => parents.length > 0);
    const all = new Set([...uses.values()].map(({ collection }) => collection));
    this.#listed = [...all].filter(({ isListed, key }) => isListed && key);
  }

  targetOf(owner: Collection, member: string): Collection | undefined {
    this.#known ??= this.#declared();
    const own = this.#known.get(owner) ?? new Map<string, Collection | undefined>();
    const subject = subjectOf(member);
    if (!own.has(subject)) this.#known.set(owner, own.set(subject, this.#guess(owner, member)));
    return own.get(subject);
  }

  #declared(): Map<Collection, Map<string, Collection | undefined>> {
    const known = new Map<Collection, Map<string, Collection | undefined>>();
    for (const { operations, member, list } of this.#given()) {
      const target = this.#uses.get(list)?.collection;
      for (const owner of operations.flatMap((operation) => this.#uses.get(operation)?.collection ?? [])) {
        if (target) known.set(owner, (known.get(owner) ?? new Map()).set(subjectOf(member), target));
      }
    }
    return known;
  }

  /** `parent` is the owner's own kind, `type` of a pet is a pet type, and `billingAddressId` is an address. */
  #guess(owner: Collection, member: string): Collection | undefined {
    const subject = subjectOf(member);
    if (subject === 'parent') return owner.isListed ? owner : undefined;
    const words = wordsOf(member).split(' ');
    const last = /^ids?$/.test(words.at(-1) ?? '') ? nounOf(words.at(-2) ?? '') : undefined;
    for (const noun of [owner.noun + subject, subject, last]) {
      const found = this.#listed.filter((other) => other.noun === noun && other !== owner);
      const group = owner.name.split('/')[0];
      if (found.length > 0) return found.find(({ name }) => name.split('/')[0] === group) ?? found[0];
    }
    return undefined;
  }
}

/** A form or a list of an SDK, as far as a mock looks at it. */
interface Described {
  readonly options: Readonly<Record<string, unknown>>;
  readonly properties?: Readonly<Record<string, Described>>;
  readonly children?: Readonly<Record<string, Described>>;
  dispose?(): void;
}

/** Reads the references that the generator declared in the forms of an SDK's module. */
export function referencesIn(exported: readonly unknown[]): Reference[] {
  const classes = exported.filter(
    (value) => typeof value === 'function' && 'create' in value && 'definitions' in value,
  );
  return classes.flatMap((Class) => {
    const form = (Class as { create(context: object): Described }).create({ onError() {} });
    const { read, create, update, patch } = form.options;
    const found = (read ?? create) ? membersIn(form, '', 3) : [];
    form.dispose?.();
    return found.map((reference) => ({ ...reference, operations: [read, create, update, patch] }));
  });
}

function membersIn(owner: Described, ownName: string, depth: number): Omit<Reference, 'operations'>[] {
  const own = Object.entries(owner.properties ?? {}).flatMap(([name, { options }]) => {
    const list = isRecord(options.lookup) ? options.lookup.list : undefined;
    return list ? { member: options.embedded ? ownName : name, list } : [];
  });
  const children = depth > 1 ? Object.entries(owner.children ?? {}) : [];
  return [...children.flatMap(([name, child]) => membersIn(child, name, depth - 1)), ...own];
}
