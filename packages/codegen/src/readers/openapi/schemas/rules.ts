// What a type of the Model cannot hold, such as `not`, `if` and `contains`, goes with it as a rule in JSON Schema.

import type { JsonSchema } from '../../../model/types.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import { Conjunction, type SchemaContext } from './conjunction.js';
import { isOnlyNull, listedValuesOf, oneOrMany, restricts } from './keywords.js';
import { joinSchemas, PlainSchema, ruleFormats, Unstatable } from './plain-schema.js';

/** The keywords that start a rule, each with those that belong to it. */
const ruleKeywords: ReadonlyMap<string, readonly string[]> = new Map([
  ['not', []],
  ['if', ['then', 'else']],
  ['contains', ['minContains', 'maxContains']],
  ['propertyNames', []],
  ['patternProperties', []],
  ['dependencies', []],
  ['dependentRequired', []],
  ['dependentSchemas', []],
  ['$dynamicRef', []],
  ['$recursiveRef', []],
]);

/** Conditions inside conditions are followed this deep, to find the members that they name. */
const depthLimit = 8;

/** Tells whether a schema has a keyword that only a rule can hold. */
export function hasRule(schema: DocumentNode): boolean {
  return schema.keys.some((key) => ruleKeywords.has(key));
}

/** Tells whether a schema lists objects or arrays as its values, which no enum of the Model can. */
export function listsStructures(schema: DocumentNode): boolean {
  return listedValuesOf(schema)?.some((value) => typeof value === 'object' && value !== null) ?? false;
}

/** Tells whether it depends on the value which of its members or items `unevaluated…` applies to. */
export function evaluatesByValue(schema: Conjunction): boolean {
  const isChoice = (keyword: DocumentNode): boolean => oneOrMany(keyword).filter((one) => !isOnlyNull(one)).length > 1;
  const branches = ['if', 'contains', 'dependentSchemas', 'dependencies', 'patternProperties'];
  return branches.some((keyword) => schema.all(keyword).length > 0) || schema.all('anyOf').some(isChoice);
}

/** Reads the rules of schemas. */
export class Rules {
  readonly #context: SchemaContext;

  constructor(context: SchemaContext) {
    this.#context = context;
  }

  /**
   * The rule that some parts of a schema make, if any. `isUntyped` says that the schema's type accepts any value, so
   * that nothing else checks a format or the items of a list.
   */
  of(schema: Conjunction, parts: readonly DocumentNode[], isUntyped: boolean): JsonSchema | undefined {
    const pieces: (JsonSchema | undefined)[] = [];
    for (const part of parts) {
      for (const key of part.keys) {
        const node = part.get(key);
        const isListing = (key === 'enum' || key === 'const') && listsStructures(part);
        const isFormat = key === 'format' && isUntyped && ruleFormats.has(node.text);
        if (isListing || isFormat || (ruleKeywords.has(key) && !this.#saysNothing(node)))
          pieces.push(this.#piece(schema, node));
      }
    }
    const stated = pieces.filter((piece) => piece !== undefined);
    // Without all the pieces, members that one of them evaluates would be refused.
    const rest = parts === schema.binding && stated.length === pieces.length && this.#unevaluated(schema, isUntyped);
    const rule = rest ? { ...joinSchemas([...stated, ...rest.branches]), ...rest.rule } : joinSchemas(stated);
    return Object.keys(rule).length > 0 ? rule : undefined;
  }

  /** The members that a structure's rules name, each with the schemas that its `then`, `else` or dependencies give it. */
  membersNamed(schema: Conjunction): Map<string, DocumentNode[]> {
    const named = new Map<string, DocumentNode[]>();
    const note = (name: string | undefined, ...schemas: DocumentNode[]): void => {
      if (name !== undefined) named.set(name, [...(named.get(name) ?? []), ...schemas]);
    };
    const seen = new Set<unknown>();
    const visit = (node: DocumentNode, declares: boolean, depth: number): void => {
      if (node.isList) for (const { text } of node.items) note(text);
      if (!node.isMapping || seen.has(node.value) || depth > depthLimit) return;
      seen.add(node.value);
      const branch = this.#gather([node]);
      for (const member of branch.all('properties').flatMap(({ members }) => members)) {
        note(member.key, ...(declares && member.isMapping ? [member] : []));
      }
      for (const names of branch.all('required')) visit(names, false, depth);
      for (const option of branch.open.flatMap(({ options }) => options)) visit(option, declares, depth + 1);
      visitRules(branch, declares, depth + 1);
    };
    const visitRules = (owner: Conjunction, declares: boolean, depth: number): void => {
      for (const test of [...owner.all('if'), ...owner.all('not')]) visit(test, false, depth);
      for (const branch of [...owner.all('then'), ...owner.all('else')]) visit(branch, declares, depth);
      const dependent = ['dependentRequired', 'dependentSchemas', 'dependencies'].flatMap((key) => owner.all(key));
      for (const member of dependent.flatMap(({ members }) => members)) {
        note(member.key);
        visit(member, declares, depth);
      }
    };
    if (schema.binding.some(hasRule)) visitRules(schema, true, 0);
    return named;
  }

  /** Generators say of every map that its names are texts. */
  #saysNothing(node: DocumentNode): boolean {
    if (node.key === 'if') return !node.parent?.has('then') && !node.parent?.has('else') && !node.has('properties');
    return (
      node.key === 'propertyNames' &&
      !this.#gather([node]).parts.some(
        (part) => restricts(part) || hasRule(part) || part.has('anyOf') || part.has('oneOf'),
      )
    );
  }

  #piece(schema: Conjunction, node: DocumentNode): JsonSchema | undefined {
    const { key, parent = node } = node;
    const isClosed = key === 'patternProperties' && parent.has('additionalProperties');
    const piece = this.#restate(schema, node, isClosed ? ['additionalProperties'] : ruleKeywords.get(key));
    if (!piece || !isClosed) return piece;
    const closed = { ...declaredIn(schema), ...piece };
    return { allOf: [closed] };
  }

  /** The rule for `unevaluated…` where no type can hold it, and the alternatives that it has to see. */
  #unevaluated(schema: Conjunction, isUntyped: boolean): { rule: JsonSchema; branches: JsonSchema[] } | undefined {
    const last = (keyword: string, ...evaluateAll: string[]): DocumentNode[] =>
      evaluateAll.some((other) => schema.all(other).some(({ isList }) => !isList)) ? [] : schema.all(keyword).slice(-1);
    const nodes = [...last('unevaluatedProperties', 'additionalProperties'), ...last('unevaluatedItems', 'items')];
    if (nodes.length === 0 || !(isUntyped || evaluatesByValue(schema))) return undefined;
    const alternatives = [...schema.all('anyOf'), ...schema.all('oneOf')];
    const restated = [...nodes, ...alternatives]
      .map((node) => this.#restate(schema, node))
      .filter((one) => one !== undefined);
    if (restated.length < nodes.length + alternatives.length) return undefined;
    const leading = Math.max(
      0,
      ...[...schema.all('prefixItems'), ...schema.all('items')].map(({ items }) => items.length),
    );
    const evaluated = { ...declaredIn(schema), ...(leading > 0 && { prefixItems: Array(leading).fill(true) }) };
    return {
      rule: joinSchemas([evaluated, ...restated.slice(0, nodes.length)]),
      branches: restated.slice(nodes.length),
    };
  }

  #restate(schema: Conjunction, node: DocumentNode, companions: readonly string[] = []): JsonSchema | undefined {
    const oneSided = (name: string, beside: DocumentNode): boolean => {
      const { parts } = this.#gather(
        [...schema.all('properties'), beside.get('properties')].map((all) => all.get(name)),
      );
      return parts.some((part) => part.get('readOnly').boolean || part.get('writeOnly').boolean);
    };
    try {
      return new PlainSchema(this.#context, oneSided).keywords(node.parent ?? node, [node.key, ...companions]);
    } catch (error) {
      if (!(error instanceof Unstatable)) throw error;
      const message = `'${node.key}' is not checked, as ${error.message}, so more values are accepted`;
      this.#context.diagnostics.warning(message, node.keyLocation);
      return undefined;
    }
  }

  #gather(schemas: readonly DocumentNode[]): Conjunction {
    return new Conjunction(schemas, this.#context);
  }
}

/** Names the declared members, whose values the type checks, so that a rule does not take them for other members. */
function declaredIn(schema: Conjunction): JsonSchema {
  const names = schema.all('properties').flatMap(({ keys }) => keys);
  return names.length > 0 ? { properties: Object.fromEntries(names.map((name) => [name, true])) } : {};
}
