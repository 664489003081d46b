import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { Member, NamedType, Type } from '../../../model/types.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { References } from '../references.js';
import { annotationsOf } from './annotations.js';
import type { Catalog } from './catalog.js';
import { Conjunction, type SchemaContext } from './conjunction.js';
import { arrayType, objectType } from './container-types.js';
import { type EnumValue, enumValuesOf } from './enum-values.js';
import { type JsonType, restricts } from './keywords.js';
import { withConditions } from './member-conditions.js';
import { Nullability } from './nullability.js';
import { hasRule, Rules } from './rules.js';
import { numberType, stringType } from './scalar-types.js';
import { unionType } from './union-type.js';
import { valueTypesOf } from './value-types.js';

/** How many types merging may add to a model. In a contrived document, they double at each level of unions. */
const mergeLimit = 10_000;

/** Several unions that hold at once are multiplied out, up to this many options. */
const productLimit = 64;

/** Turns JSON schemas into the types of the Model. A `name` is for what must be declared on the way. */
export class SchemaReader {
  readonly diagnostics: Diagnostics;
  readonly references: References;
  readonly rules: Rules;
  /** The declaration whose schemas are being read. */
  owner: NamedType['owner'];
  readonly #context: SchemaContext;
  readonly #catalog: Catalog;
  readonly #nullability: Nullability;
  readonly #named = new Map<unknown, Conjunction>();
  #merges = 0;

  constructor(context: SchemaContext, catalog: Catalog) {
    this.diagnostics = context.diagnostics;
    this.references = context.references;
    this.rules = new Rules(context);
    this.#context = context;
    this.#catalog = catalog;
    this.#nullability = new Nullability(context.references);
  }

  /** Reads the types that have been named so far, and those that they lead to. */
  readPending(): void {
    const { owner } = this;
    for (const { declaration, schemas } of this.#catalog.pending) {
      this.owner = declaration.owner ?? { kind: 'type', name: declaration.name };
      const schema = this.gather(schemas);
      declaration.type = this.#asReference(schema, schemas[0]) ?? this.#spellOut(schema, declaration.name);
    }
    this.#catalog.pending.length = 0;
    this.owner = owner;
  }

  gather(schemas: readonly DocumentNode[]): Conjunction {
    return new Conjunction(
      schemas.filter(({ exists }) => exists),
      this.#context,
    );
  }

  nameOf(schema: DocumentNode): string {
    return this.#catalog.nameOf(schema);
  }

  /** The type of the values that meet all the schemas. */
  type(schemas: readonly DocumentNode[], name: string): Type {
    return this.typeOf(this.gather(schemas), name);
  }

  typeOf(schema: Conjunction, name: string): Type {
    return this.#asReference(schema) ?? this.#asMerged(schema, name) ?? this.#spellOut(schema, name);
  }

  member(key: string, schemas: readonly DocumentNode[], name: string): Member {
    const schema = this.gather(schemas);
    return { name: key, type: this.typeOf(schema, name), ...annotationsOf(key, schema) };
  }

  /** An enum. Where the document names its values, they are exported as constants too. */
  enumType(items: readonly EnumValue[], name: string): Type {
    const values = items.map(({ value }) => value);
    if (!items.some((item) => item.name !== undefined && item.name !== item.value)) return { kind: 'enum', values };
    const named = items.map((item) => ({ ...item, name: item.name ?? String(item.value) }));
    return { kind: 'enum', values, constants: this.#catalog.addConstants(`${name}Values`, named) };
  }

  /** A reference to the named schema that says all there is to say, unless that builds on the one being `declared`. */
  #asReference(schema: Conjunction, declared?: DocumentNode): Type | undefined {
    for (const target of schema.targets) {
      const named = this.#named.get(target.value) ?? this.gather([target]);
      this.#named.set(target.value, named);
      if (!target.isMapping || (declared && named.includes(declared)) || !this.#addsNothing(schema, named)) continue;
      const [wanted, given] = [this.#nullability.admits(schema.roots), this.#nullability.admits([target])];
      if (!wanted && given) continue;
      const added = schema.binding.filter((part) => !named.includes(part));
      const rule = this.rules.of(schema, added, false);
      return { kind: 'reference', name: this.nameOf(target), nullable: wanted && !given, ...(rule && { rule }) };
    }
    return undefined;
  }

  #addsNothing(schema: Conjunction, named: Conjunction): boolean {
    const others = schema.binding.filter((part) => !named.includes(part));
    const unions = ({ open }: Conjunction): unknown[] => open.map(({ keyword }) => keyword.value);
    const [own, inherited] = [unions(schema), unions(named)];
    if (others.some(restricts) || own.length !== inherited.length) return false;
    if (!own.every((union) => inherited.includes(union))) return false;
    // A rule about a structure may name more members, so that structure is another.
    if (others.some(hasRule) && named.all('properties').length > 0) return false;
    if (!others.some((part) => part.has('type'))) return true;

    const { types, clash } = valueTypesOf(schema, this.diagnostics);
    const before = valueTypesOf(named, this.diagnostics).types ?? (own.length > 0 ? ['object'] : []);
    // Authors write `type: object` beside a reference to anything.
    return clash?.text === 'object' || types?.join() === before.join();
  }

  /** What builds on a named structure may lead back to itself, so it gets a name of its own. */
  #asMerged(schema: Conjunction, name: string): Type | undefined {
    if (schema.targets.length === 0) return undefined;
    const { types = [] } = valueTypesOf(schema, this.diagnostics);
    if (schema.open.length === 0 && !types.includes('object') && !types.includes('array')) return undefined;
    if (schema.roots.length === 1 || this.#catalog.has(schema.roots) || ++this.#merges <= mergeLimit) {
      return { kind: 'reference', name: this.#catalog.nameOfMerged(schema.roots, name, this.owner) };
    }
    if (this.#merges === mergeLimit + 1) {
      const message = `merging schemas gives more than ${mergeLimit} types, and the rest accept any value`;
      this.diagnostics.warning(message, schema.roots[0], "use fewer levels of 'allOf' and 'oneOf'");
    }
    return { kind: 'any' };
  }

  #spellOut(schema: Conjunction, name: string): Type {
    if (schema.binding.some(acceptsNothing)) return { kind: 'never' };
    const type = schema.open.length > 0 ? this.#withUnions(schema, name) : this.#plain(schema, name);
    if (!this.#nullability.admits(schema.roots) || type.kind === 'any') return type;
    return type.kind === 'enum' && type.values.length === 0 ? { ...type, values: [null] } : { ...type, nullable: true };
  }

  /** The rest of the schema is merged into each option, unless it reads better, or far shorter, beside them. */
  #withUnions(schema: Conjunction, name: string): Type {
    const [first, ...others] = schema.open;
    const options = schema.open.flatMap((union) => union.options);
    const onlyRequires = (option: DocumentNode): boolean =>
      option.has('required') && option.keys.every((key) => ['required', 'type', 'title', 'description'].includes(key));
    const isClosed = schema.all('additionalProperties').some(({ value }) => value === false);
    const isRule = schema.all('properties').length > 0 && !isClosed && options.every(onlyRequires);
    const product = schema.open.reduce((count, union) => count * union.options.length, 1);
    if (first && !isRule && (others.length === 0 || product <= productLimit)) {
      const union = unionType(first, schema.roots, name, this);
      // Each option has the rule, unless they have become the values of an enum.
      return union.kind === 'enum' ? this.#withRule(union, schema) : union;
    }
    const unions = schema.open.map((union) => unionType(union, [], name, this));
    return { kind: 'intersection', parts: [this.#plain(schema, name), ...unions] };
  }

  #plain(schema: Conjunction, name: string): Type {
    return this.#withRule(this.#bare(schema, name), schema);
  }

  #withRule(type: Type, schema: Conjunction): Type {
    const rule = this.rules.of(schema, schema.binding, type.kind === 'any');
    if (!rule) return type;
    return type.kind === 'object' ? { ...type, rule, members: withConditions(type.members, rule) } : { ...type, rule };
  }

  #bare(schema: Conjunction, name: string): Type {
    const { types, clash } = valueTypesOf(schema, this.diagnostics);
    if (clash) this.diagnostics.warning('this type contradicts the one that it narrows, so it replaces it', clash);
    const values = enumValuesOf(schema, this.diagnostics);
    if (values) return this.enumType(values, name);
    if (!types) return { kind: 'any' };
    const options = types.map((type) => this.#ofType(type, schema, name));
    return options.length > 1 ? { kind: 'union', options } : (options[0] ?? { kind: 'enum', values: [] });
  }

  #ofType(type: JsonType, schema: Conjunction, name: string): Type {
    switch (type) {
      case 'string':
        return stringType(schema, this.diagnostics);
      case 'integer':
      case 'number':
        return numberType(type, schema);
      case 'array':
        return arrayType(schema, name, this);
      case 'object':
        return objectType(schema, name, this);
      case 'null':
        return { kind: 'enum', values: [null] };
      default:
        return { kind: type };
    }
  }
}

function acceptsNothing(schema: DocumentNode): boolean {
  if (!schema.has('not')) return schema.value === false;
  const not = schema.get('not');
  return not.value === true || (not.isMapping && not.keys.length === 0);
}
