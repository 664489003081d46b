import type { Search } from '../../model/searches.js';
import type { HttpMethod, Operation, Service } from '../../model/services.js';
import { referencesOf } from '../../model/types.js';
import { accessOf } from './access.js';
import { type Catalogue, type Entity, isExcluded, nearest } from './entities.js';
import { jsonNameOf, lowerFirstLetter, lowerLeadingCapitals, serviceNameOf } from './names.js';
import { type BeefOperation, type OperationKind, operationsOf } from './operation-kinds.js';
import { type Parameter, parametersOf, valueTypeOf } from './parameters.js';
import { replyOf, returnTypeOf } from './replies.js';
import { joinRoute, prefixOf, routeOf } from './routes.js';
import { propertiesOf } from './structures.js';

const usualMethods: Record<OperationKind, HttpMethod> = {
  Get: 'GET',
  GetColl: 'GET',
  Create: 'POST',
  Update: 'PUT',
  Patch: 'PATCH',
  Delete: 'DELETE',
  Custom: 'POST',
};

const statedMethods = {
  HttpGet: 'GET',
  HttpPost: 'POST',
  HttpPut: 'PUT',
  HttpPatch: 'PATCH',
  HttpDelete: 'DELETE',
} as const;

/** An entity's service, and the Beef operation behind each of its operations. */
export interface EntityService {
  readonly service: Service;
  readonly origins: ReadonlyMap<Operation, BeefOperation>;
}

/** Turns the operations of entities into services. */
export class Services {
  readonly #catalogue: Catalogue;
  readonly #operations = new Map<Entity, BeefOperation[]>();

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
    for (const entity of catalogue.entities.values()) {
      this.#operations.set(entity, operationsOf(entity, catalogue.diagnostics));
    }
  }

  /** The service of an entity, if it has an operation that can be called. */
  of(entity: Entity): EntityService | undefined {
    const exposed = this.#operationsOf(entity).filter(isExposed);
    if (exposed.length === 0) return undefined;
    const origins = new Map(exposed.map((operation) => [this.#read(operation), operation]));
    const { name: title, source, settings } = entity;
    const operations = [...origins.keys()];
    return {
      service: { name: serviceNameOf(entity), title, source, doc: settings.doc, dialect: 'beef', operations },
      origins,
    };
  }

  #read(operation: BeefOperation): Operation {
    const { name, kind, settings } = operation;
    const { diagnostics } = this.#catalogue;
    const stated = settings.choice('webApiMethod', Object.keys(statedMethods) as (keyof typeof statedMethods)[]);
    const method = stated && kind !== 'Patch' ? statedMethods[stated] : usualMethods[kind];
    const parameters = parametersOf(operation, this.#catalogue);

    const isGuarded = kind === 'Patch' || (method === 'PUT' && this.#demandsEtag(operation));
    const get = isGuarded ? this.#companion(operation, 'Get') : undefined;
    const update = kind === 'Patch' ? this.#companion(operation, 'Update') : undefined;
    const nameHere = (other: BeefOperation | undefined): string | undefined =>
      other?.entity === operation.entity && isExposed(other) ? lowerFirstLetter(other.name) : undefined;
    const getName = nameHere(get);

    return {
      name: lowerFirstLetter(name),
      doc: settings.doc,
      method,
      ...routeOf(operation, parameters, diagnostics),
      ...replyOf(operation, this.#catalogue),
      bodyFormat: kind === 'Patch' ? 'merge-patch' : undefined,
      bodyKeys: this.#bodyKeys(parameters),
      location: method === 'POST' ? this.#location(operation) : undefined,
      search: kind === 'GetColl' ? searchOf(operation, parameters) : undefined,
      entity: getName
        ? { get: getName, update: nameHere(update), requireEtag: this.#demandsEtag(operation) || undefined }
        : undefined,
      access: accessOf(operation, kind === 'Patch' ? [get ?? [], update ?? []].flat() : [], diagnostics),
    };
  }

  #operationsOf(entity: Entity | undefined): BeefOperation[] {
    return (entity && this.#operations.get(entity)) ?? [];
  }

  /** The member in JSON of a property of the named entity. */
  #memberOf(typeName: string | undefined, propertyName: string): string | undefined {
    const entity = this.#catalogue.entities.get(typeName?.replace(/\?$/, '') ?? '');
    const property = entity && propertiesOf(entity, this.#catalogue).find(({ name }) => name === propertyName);
    return property && jsonNameOf(property, property.owner);
  }

  #demandsEtag(operation: BeefOperation): boolean {
    const level = nearest('webApiConcurrency', operation.settings, operation.entity.settings);
    return level?.flag('webApiConcurrency') || this.#memberOf(valueTypeOf(operation), 'ETag') !== undefined;
  }

  /** The operation that a patch or a guarded update runs to read or to save the entity. */
  #companion({ settings, entity }: BeefOperation, kind: 'Get' | 'Update'): BeefOperation | undefined {
    const key = `webApi${kind}Operation`;
    const level = nearest(key, settings, entity.settings);
    const stated = level?.text(key);
    const own = this.#operationsOf(entity);
    if (!level || !stated) return own.find((other) => (entity.root.version === 4 ? other.name : other.kind) === kind);

    const [, manager, name = stated] = /^(?:[\w.]+\.)?I(\w+)Manager\.(\w+)$/.exec(stated) ?? [];
    const owner = manager === undefined ? entity : this.#catalogue.entities.get(manager);
    // The manager of an entity that the model lacks is written by hand.
    return owner && this.#named(owner, name, level, key);
  }

  #named(entity: Entity, name: string, level: BeefOperation['settings'], key: string): BeefOperation | undefined {
    const operations = this.#operationsOf(entity);
    const found = operations.find((operation) => operation.name === name);
    const names = operations.map((operation) => operation.name);
    if (!found) this.#catalogue.diagnostics.unknown('operation', name, names, level.at(key));
    return found;
  }

  #bodyKeys(parameters: readonly Parameter[]): Record<string, string> | undefined {
    const body = parameters.find(({ role }) => role === 'body');
    const [structure] = body ? referencesOf(body.argument.type) : [];
    const pairs = parameters
      .filter(({ overwritesBody }) => overwritesBody)
      .map(({ property, argument }) => [this.#memberOf(structure, property), argument.name])
      .filter(([member]) => member !== undefined);
    return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  }

  /** The `Location` of a result, with the result's members as placeholders. */
  #location(operation: BeefOperation): string | undefined {
    const { settings, entity } = operation;
    const stated = settings.text('webApiLocation') ?? (this.#locatesItself(operation) ? '^' : undefined);
    if (!stated) return undefined;
    const member = (property: string): string =>
      `{${this.#memberOf(returnTypeOf(operation), property) ?? lowerLeadingCapitals(property)}}`;

    if (!stated.startsWith('^')) {
      const prefix = entity.root.version === 4 && !stated.startsWith('!') ? prefixOf(entity) : undefined;
      return `/${joinRoute(prefix, stated.replace(/^!/, ''))}`.replace(/\{r\.(\w+)\}/g, (_, name) => member(name));
    }
    const target = this.#named(entity, stated.slice(1) || 'Get', settings, 'webApiLocation');
    if (!target) return undefined;
    const parameters = parametersOf(target, this.#catalogue);
    return `/${routeOf(target, parameters, this.#catalogue.diagnostics).path}`.replace(/\{([^{}]*)\}/g, (_, name) =>
      member(parameters.find(({ argument }) => argument.name === name)?.property ?? name),
    );
  }

  #locatesItself({ name, kind, entity }: BeefOperation): boolean {
    const isAsked = nearest('webApiAutoLocation', entity.settings, entity.root.settings)?.flag('webApiAutoLocation');
    const hasGet = this.#operationsOf(entity).some((other) => other.name === 'Get' && other.kind === 'Get');
    return isAsked === true && name === 'Create' && kind === 'Create' && hasGet;
  }
}

function isExposed({ settings, entity }: BeefOperation): boolean {
  return !isExcluded(settings, entity.settings);
}

function searchOf({ settings, entity }: BeefOperation, parameters: readonly Parameter[]): Search | undefined {
  const criteria = parameters.find(({ role }) => role === 'spread')?.argument.name;
  const search: Search = {
    ...(criteria !== undefined && { criteria }),
    ...(settings.flag('paging') && { paging: true }),
    ...(settings.flag('query') && entity.root.version === 5 && { filter: true, sort: true }),
  };
  return Object.keys(search).length > 0 ? search : undefined;
}
