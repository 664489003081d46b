import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { groupBy } from '../../../model/grouping.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { References } from '../references.js';
import { isOnlyNull, oneOrMany, restricts } from './keywords.js';

/** What reading a document's schemas takes. */
export interface SchemaContext {
  readonly diagnostics: Diagnostics;
  readonly references: References;
  /** Before OpenAPI 3.1, what stands beside a `$ref` has no effect on the values. */
  readonly ignoresSiblings: boolean;
}

/** A `oneOf` or an `anyOf`. */
export interface Alternatives {
  readonly keyword: DocumentNode;
  /** Its options, but for those that only stand for null. */
  readonly options: readonly DocumentNode[];
}

/** How many aliases and bases in a row are followed. */
export const chainLimit = 200;

const none: readonly DocumentNode[] = [];

/**
 * All the schemas that one value must meet, gathered through `$ref` and `allOf`. Merging them before they become a
 * type is what lets one part require, narrow or describe a member that another declares.
 */
export class Conjunction {
  readonly roots: readonly DocumentNode[];
  /** Every schema, bases first. */
  readonly parts: DocumentNode[] = [];
  /** Those that have a say in which values are valid. */
  readonly binding: DocumentNode[] = [];
  /** The schemas that are written in place, rather than referred to. */
  readonly own: DocumentNode[] = [];
  /** What those refer to. */
  readonly targets: DocumentNode[] = [];
  /** The alternatives of which no option is among the parts already, as it is in a subtype of a union. */
  readonly open: readonly Alternatives[];
  readonly #context: SchemaContext;
  readonly #seen = new Set<unknown>();
  readonly #alternatives: Alternatives[] = [];
  #statements: ReadonlyMap<string, readonly DocumentNode[]> | undefined;

  constructor(roots: readonly DocumentNode[], context: SchemaContext) {
    this.roots = roots;
    this.#context = context;
    for (const root of roots) this.#gather(root, true, 0);
    this.open = this.#alternatives.filter(({ options }) => !options.some((option) => this.#meets(option)));
  }

  includes(schema: DocumentNode): boolean {
    return this.#seen.has(schema.value);
  }

  /** Each statement of a keyword, bases first. */
  all(keyword: string): readonly DocumentNode[] {
    this.#statements ??= groupBy(
      this.binding.flatMap(({ members }) => members),
      ({ key }) => key,
    );
    return this.#statements.get(keyword) ?? none;
  }

  /** The tightest of the numbers that the parts give for a bound. */
  bound(keyword: string, tightest: (...bounds: number[]) => number): number | undefined {
    if (this.all(keyword).length === 0) return undefined;
    const bounds = this.all(keyword)
      .map((node) => this.#numberIn(node))
      .filter((bound) => bound !== undefined);
    return bounds.length > 0 ? tightest(...bounds) : undefined;
  }

  #numberIn(node: DocumentNode): number | undefined {
    const number = node.text?.trim() && node.boolean === undefined ? Number(node.text) : Number.NaN;
    const isCount = /Length|Items|Properties/.test(node.key);
    if (isCount ? Number.isInteger(number) && number >= 0 : Number.isFinite(number)) return number;
    if (node.exists && !(node.key.startsWith('exclusive') && node.boolean !== undefined)) {
      this.#context.diagnostics.warning(
        `'${node.key}' is no ${isCount ? 'count' : 'number'}, and is passed over`,
        node,
      );
    }
    return undefined;
  }

  #gather(schema: DocumentNode, isOwn: boolean, depth: number): void {
    const { diagnostics, references, ignoresSiblings } = this.#context;
    if (!schema.exists || this.includes(schema)) return;
    // Even what is no schema counts as met, or a union with such an option would be split for ever.
    this.#seen.add(schema.value);
    if (!schema.isMapping && schema.boolean === undefined) {
      diagnostics.warning(
        'this is no schema, so any value is accepted',
        schema,
        "write '{ type: … }' or '{ $ref: … }'",
      );
      return;
    }
    if (depth > chainLimit) {
      diagnostics.warning(`more than ${chainLimit} schemas build on each other here; the rest are passed over`, schema);
      return;
    }

    const target = schema.has('$ref') ? references.resolve(schema.get('$ref')) : undefined;
    if (target) {
      if (isOwn) this.targets.push(target);
      this.#gather(target, false, depth + 1);
    }
    if (schema.has('allOf')) for (const base of oneOrMany(schema.get('allOf'))) this.#gather(base, isOwn, depth + 1);
    if (schema.has('oneOf')) this.#gatherOptions(schema.get('oneOf'), isOwn, depth + 1);
    if (schema.has('anyOf')) this.#gatherOptions(schema.get('anyOf'), isOwn, depth + 1);

    this.parts.push(schema);
    if (isOwn) this.own.push(schema);
    if (!target || !ignoresSiblings) this.binding.push(schema);
    else if (restricts(schema)) {
      const message = "before OpenAPI 3.1, restrictions beside a '$ref' have no effect";
      diagnostics.warning(message, schema.get('$ref'), "put the reference in an 'allOf'");
    }
  }

  /** A single option beside null is no choice, but one more schema to meet. */
  #gatherOptions(keyword: DocumentNode, isOwn: boolean, depth: number): void {
    const options = oneOrMany(keyword).filter((option) => option.exists && !isOnlyNull(this.#targetOf(option)));
    const [first, second] = options;
    if (second) this.#alternatives.push({ keyword, options });
    else if (first) this.#gather(first, isOwn, depth);
  }

  #meets(option: DocumentNode): boolean {
    return this.includes(option) || (!restricts(option) && this.includes(this.#targetOf(option)));
  }

  #targetOf(schema: DocumentNode): DocumentNode {
    return (schema.has('$ref') && this.#context.references.resolve(schema.get('$ref'))) || schema;
  }
}
