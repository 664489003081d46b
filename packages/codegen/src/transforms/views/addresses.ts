import type { Model } from '../../model/model.js';
import { patternOf, placeholdersOf } from '../../model/routes.js';
import type { Argument, Operation, OperationReference, Service } from '../../model/services.js';

/** An operation, with what relates it to others by its path. */
export interface Address {
  readonly operation: Operation;
  readonly service: Service;
  readonly reference: OperationReference;
  /** What the configuration calls it: `Pets.listPets`. */
  readonly title: string;
  /** Its path, with every placeholder blank. */
  readonly pattern: string;
  /** The arguments that a caller must give to fill its path, in order. */
  readonly keys: readonly string[];
}

/** The operations of a model, by their references. */
export class Addresses {
  readonly all: readonly Address[];
  readonly #byName: ReadonlyMap<string, ReadonlyMap<string, Address>>;

  constructor({ services }: Model) {
    this.#byName = new Map(
      services.map((service) => [
        service.name,
        new Map(service.operations.map((found) => [found.name, addressOf(service, found)])),
      ]),
    );
    this.all = [...this.#byName.values()].flatMap((addresses) => [...addresses.values()]);
  }

  of(reference: OperationReference | undefined): Address | undefined {
    return reference && this.#byName.get(reference.service)?.get(reference.operation);
  }
}

function addressOf(service: Service, operation: Operation): Address {
  const { name, path, arguments: args } = operation;
  const fills = (placeholder: string): Argument | undefined =>
    args.find((argument) => argument.in === 'path' && argument.wireName === placeholder) ??
    args.find((argument) => argument.name === placeholder);
  return {
    operation,
    service,
    reference: { service: service.name, operation: name },
    title: `${service.title}.${name}`,
    pattern: patternOf(path),
    keys: placeholdersOf(path).flatMap((placeholder) => {
      const argument = fills(placeholder);
      return argument?.fallback === undefined ? (argument?.name ?? []) : [];
    }),
  };
}

/** The fixed segments that a path has after another, such as `['approve']`; undefined unless it goes on from that one. */
export function restOf({ pattern }: Address, start: Address): string[] | undefined {
  if (!pattern.startsWith(start.pattern) || (pattern[start.pattern.length] ?? '/') !== '/') return undefined;
  const rest = pattern.slice(start.pattern.length).split('/');
  // `rates/{from}/{to}` is another way to address a record, and does not lie under `rates/{id}`.
  if (rest[1]?.includes('{}')) return undefined;
  return rest.filter((segment) => segment !== '' && !segment.includes('{}'));
}

/** For each key in the part that two paths share, its name in the other path. */
export function sharedKeys(address: Address, other: Address): Record<string, string> {
  const [own, others] = [address.pattern.split('/'), other.pattern.split('/')];
  const parting = own.findIndex((segment, index) => segment !== others[index]);
  const after = parting < 0 ? 0 : own.slice(parting).join('/').split('{}').length - 1;
  const shared = address.keys.slice(0, Math.max(0, address.keys.length - after));
  return Object.fromEntries(shared.flatMap((key, index) => (other.keys[index] ? [[key, other.keys[index]]] : [])));
}
