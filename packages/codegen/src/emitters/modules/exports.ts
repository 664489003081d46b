import type { Declaration } from '../../model/declaration.js';
import type { Model } from '../../model/model.js';
import { DistinctNames } from '../../model/names.js';
import type { OperationReference } from '../../model/services.js';
import type { SignIn } from '../../model/sign-in.js';
import { distinctIdentifiers, reservedWords } from '../syntax/identifiers.js';
import { libraryNames } from './libraries.js';
import type { ServicePart } from './service-parts.js';

/** The lists of a model, the subclasses that are written once, and what the emitter adds. */
export type Section =
  Exclude<keyof Model, 'resources' | 'securitySchemes'> | 'customObjects' | 'customViews' | 'catalogs' | 'parts';

/** Something that an SDK exports. */
export interface Export {
  /** Its name in the index. */
  readonly name: string;
  /** Its name in the other files, which differs where that one is reserved. */
  readonly local: string;
  /** A second name in the index. */
  readonly alias?: string;
  /** Only the SDK's own files import it, and the index leaves it out. */
  readonly hidden?: boolean;
}

/** The name that a declaration would like. */
interface Claim {
  readonly id: string;
  readonly wanted: string;
}

export function isCustomized({ customize }: { customize?: boolean }): boolean {
  return customize === true;
}

/** The list of all views, in a model that has any. */
export function catalogsOf({ views }: Model): Declaration[] {
  return views.length > 0 ? [{ name: 'views' }] : [];
}

/** The function that gives the sign-in flow, in a model that has one. */
export function signInFlowsOf({ signIn }: Model): (Declaration & { signIn: SignIn })[] {
  return signIn ? [{ name: 'signInFlow', signIn }] : [];
}

/** Gives every declaration of a model a legal name of its own, the same on every run. */
export class Exports {
  readonly #exports = new Map<string, Export>();
  /** The name of the part that declares an operation, by its service and its name. */
  readonly #parts = new Map<string, string>();

  constructor(model: Model, parts: readonly ServicePart[] = []) {
    const namesIn = (section: Section, declarations: readonly Declaration[], suffix = ''): Claim[] =>
      declarations.map(({ name }) => ({ id: `${section} ${name}`, wanted: name + suffix }));
    // Of two that want one name, the earlier has it.
    const claims = [
      ...(['types', 'services', 'dataObjects', 'views', 'constants', 'lookups'] as const).flatMap((section) =>
        namesIn(section, model[section]),
      ),
      ...namesIn('customObjects', model.dataObjects.filter(isCustomized), 'Customized'),
      ...namesIn('customViews', model.views.filter(isCustomized), 'Customized'),
      ...namesIn('catalogs', catalogsOf(model)),
      ...namesIn('signIn', signInFlowsOf(model)),
      ...namesIn('parts', parts),
    ];
    const names = distinctIdentifiers(claims.map(({ wanted }) => wanted));
    const reserved = new Set([...reservedWords, ...libraryNames]);
    const locals = new DistinctNames(names);
    for (const [index, name] of names.entries()) {
      const local = reserved.has(name) ? locals.claim(`${name}_`) : name;
      this.#exports.set(claims[index]?.id ?? '', { name, local });
    }
    for (const { name, whole, operations } of parts) {
      this.#exports.set(`parts ${name}`, { ...this.get('parts', name), hidden: true });
      for (const operation of operations) this.#parts.set(`${whole} ${operation.name}`, name);
    }
    const taken = new Set([...names, ...reserved]);
    for (const { name, alias } of model.dataObjects) {
      if (alias === undefined || taken.has(alias) || distinctIdentifiers([alias])[0] !== alias) continue;
      taken.add(alias);
      this.#exports.set(`dataObjects ${name}`, { ...this.get('dataObjects', name), alias });
    }
  }

  /** The part of its service that declares an operation, if that service has parts. */
  partOf({ service, operation }: OperationReference): string | undefined {
    return this.#parts.get(`${service} ${operation}`);
  }

  has(section: Section, name: string): boolean {
    return this.#exports.has(`${section} ${name}`);
  }

  get(section: Section, name: string): Export {
    const found = this.#exports.get(`${section} ${name}`);
    if (!found) throw new Error(`The model refers to "${name}", which its reader did not put among its ${section}.`);
    return found;
  }
}
