import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { References } from '../references.js';
import { chainLimit } from './conjunction.js';
import { isOnlyNull, listedValuesOf, oneOrMany, typeNamesOf } from './keywords.js';

/** True or false where a schema says so, and undefined where it has no opinion. */
type Verdict = boolean | undefined;

/**
 * Tells which schemas admit null. One that says so itself does, even where its `enum` or the schemas that it builds on
 * leave null out: by the standard it would not, but then its author would not have said it.
 */
export class Nullability {
  readonly #references: References;
  readonly #verdicts = new Map<unknown, Verdict>();

  constructor(references: References) {
    this.#references = references;
  }

  /** Tells whether null meets all the schemas. */
  admits(schemas: readonly DocumentNode[]): boolean {
    return this.#all(schemas, 0) === true;
  }

  #all(schemas: readonly DocumentNode[], depth: number): Verdict {
    if (schemas.some((schema) => isMarked(schema) && !schema.has('type'))) return true;
    return together(schemas.map((schema) => this.#one(schema, depth)));
  }

  #one(schema: DocumentNode, depth: number): Verdict {
    if (!schema.isMapping || depth > chainLimit) return undefined;
    const type = schema.get('type').value;
    if (typeof type === 'string') return type === 'null' || isMarked(schema);
    if (!this.#verdicts.has(schema.value)) {
      // The entry ends a cycle.
      this.#verdicts.set(schema.value, undefined);
      this.#verdicts.set(schema.value, this.#judge(schema, depth + 1));
    }
    return this.#verdicts.get(schema.value);
  }

  #judge(schema: DocumentNode, depth: number): Verdict {
    const types = typeNamesOf(schema);
    if (isMarked(schema) || types.includes('null') || isOnlyNull(schema)) return true;
    if (types.length > 0) return false;
    const any = (keyword: string): Verdict => {
      const verdicts = oneOrMany(schema.get(keyword)).map((option) => this.#one(option, depth));
      return verdicts.includes(true) || (verdicts.length === 0 || verdicts.includes(undefined) ? undefined : false);
    };
    const target = schema.has('$ref') ? this.#references.resolve(schema.get('$ref')) : undefined;
    return together([
      listedValuesOf(schema)?.includes(null),
      target && this.#one(target, depth),
      this.#all(oneOrMany(schema.get('allOf')), depth),
      any('oneOf'),
      any('anyOf'),
    ]);
  }
}

function isMarked(schema: DocumentNode): boolean {
  return schema.get('nullable').boolean === true || schema.get('x-nullable').boolean === true;
}

function together(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(false) ? false : verdicts.find(Boolean);
}
