import { basename } from 'node:path';
import type { Json } from '../../../model/declaration.js';
import type { Constants } from '../../../model/lookups.js';
import { DistinctNames } from '../../../model/names.js';
import type { NamedType, Type } from '../../../model/types.js';
import { typeName } from '../../../model/words.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import { documentationOf } from './annotations.js';

/** A named type whose schemas are still to be read. */
export interface Pending {
  readonly declaration: NamedType;
  readonly schemas: readonly DocumentNode[];
}

/** The keys on the way to a schema that say nothing about what it is. */
const plumbing =
  /^(components|schemas?|definitions|\$defs|properties|paths|responses|parameters|requestBodies|content|(all|any|one)Of|\d+|\w+\/.+)$/;

/** Names the types of a model. A type is named first and read later, so a reference never recurses. */
export class Catalog {
  readonly types = new Map<string, NamedType>();
  readonly constants: Constants[] = [];
  readonly pending: Pending[] = [];
  readonly #names = new DistinctNames();
  readonly #ids = new Map<unknown, number>();
  readonly #bySchemas = new Map<string, string>();

  /** Names the schemas that a document lists. They come first, and so keep their names. */
  declareListed(schema: DocumentNode, target: DocumentNode | undefined): void {
    // `Pet: { $ref: pet.yaml }` gives its name to what that file holds.
    const adopts = target && target.file !== schema.file && schema.keys.length === 1 && !this.has([target]);
    const name = this.#declare([adopts ? target : schema], schema.key);
    if (adopts) this.#bySchemas.set(this.#keyOf([schema]), name);
  }

  has(schemas: readonly DocumentNode[]): boolean {
    return this.#bySchemas.has(this.#keyOf(schemas));
  }

  /** The name of a schema that is referred to. One that no document lists is named after where it stands. */
  nameOf(schema: DocumentNode): string {
    return this.#bySchemas.get(this.#keyOf([schema])) ?? this.#declare([schema], nameByPlace(schema));
  }

  /** The name of what several schemas make together. */
  nameOfMerged(schemas: readonly DocumentNode[], wanted: string, owner: NamedType['owner']): string {
    return this.#bySchemas.get(this.#keyOf(schemas)) ?? this.#declare(schemas, wanted, owner);
  }

  /** Names a type that is already read. */
  add(wanted: string, declaration: Omit<NamedType, 'name'>): Type {
    const name = this.#names.claim(wanted);
    this.types.set(name, { ...declaration, name });
    return { kind: 'reference', name };
  }

  addConstants(wanted: string, items: Constants['items']): string {
    const name = this.#names.claim(wanted);
    this.constants.push({ name, items });
    return name;
  }

  #declare(schemas: readonly DocumentNode[], wanted: string, owner?: NamedType['owner']): string {
    const schema = schemas.at(-1) as DocumentNode;
    const declaration: NamedType = {
      ...documentationOf(schema),
      name: this.#names.claim(wanted),
      type: { kind: 'any' },
      example: schema.get('example').value as Json | undefined,
      source: schema.file.path,
      owner,
    };
    if (!this.has(schemas)) this.#bySchemas.set(this.#keyOf(schemas), declaration.name);
    this.types.set(declaration.name, declaration);
    this.pending.push({ declaration, schemas });
    return declaration.name;
  }

  #keyOf(schemas: readonly DocumentNode[]): string {
    const ids = schemas.map(({ value }) => {
      if (!this.#ids.has(value)) this.#ids.set(value, this.#ids.size);
      return this.#ids.get(value);
    });
    return [...new Set(ids)].sort().join();
  }
}

function nameByPlace({ path, file }: DocumentNode): string {
  const words = path.filter((key) => !plumbing.test(key));
  const isListed = /^(schemas|definitions|\$defs)$/.test(path.at(-2) ?? 'schemas');
  const name = isListed ? path.at(-1) : typeName(...words.slice(-3));
  return name || typeName(basename(file.path).replace(/(\.schema)?\.\w+$/, '')) || 'Schema';
}
