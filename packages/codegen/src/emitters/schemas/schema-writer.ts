import {
  type ArrayType,
  type IntersectionType,
  type ObjectType,
  referencesOf,
  type Slot,
  type Type,
  type UnionType,
} from '../../model/types.js';
import type { Scope } from '../modules/scope.js';
import { type Code, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { call, entry, list, literal, literalEntries, object, options, quote } from '../syntax/expressions.js';
import { isContainer } from './empty-cycles.js';
import { check, enumSchema, numberSchema, stringSchema } from './scalar-schemas.js';
import { isMap, type SchemaFacts } from './schema-facts.js';
import { typeExpression } from './type-expression.js';

const simpleSchemas = { boolean: 'z.boolean()', file: 'z.file()', any: 'z.unknown()', never: 'z.never()' };

/** Writes types as zod schemas. */
export class SchemaWriter {
  readonly #scope: Scope;
  readonly #facts: SchemaFacts;
  readonly #cycle: ReadonlySet<string> | undefined;

  /** @param cycle The named types that may not exist yet when the schema is made. */
  constructor(scope: Scope, facts: SchemaFacts, cycle?: ReadonlySet<string>) {
    this.#scope = scope;
    this.#facts = facts;
    this.#cycle = cycle;
  }

  schema(type: Type): Code {
    return sequence(this.#bare(type), admitsNull(type) ? '.nullable()' : '');
  }

  /** The members of a structure, or the arguments of an operation. */
  shape(slots: readonly Slot[], { tall = false } = {}): Code {
    return object(
      slots.map((slot) => documented(slot, entry(slot.name, this.#slot(slot)))),
      { tall },
    );
  }

  /** A default is an annotation: zod's own would add it to every request. */
  #slot({ name, type, required, default: assumed, textOf }: Slot): Code {
    const inner = this.#inner(type, required ? ['', '.nullable()'] : ['.optional()', '.nullish()']);
    const schema = !required && name in Object.prototype ? call(this.#scope.library('ownMember'), inner) : inner;
    const annotations = options(literalEntries({ default: assumed, textOf }));
    return annotations ? sequence(schema, call('.meta', annotations)) : schema;
  }

  /**
   * The schema of what an object or an array holds. Where it leads back into the cycle it is made lazily, and its
   * type is spelt out, which TypeScript could not infer.
   */
  #inner(type: Type, [plain, nullable] = ['', '.nullable()']): Code {
    const suffix = admitsNull(type) ? nullable : plain;
    const cycle = this.#cycle;
    if (!cycle || isContainer(type) || !referencesOf(type).some((name) => cycle.has(name))) {
      return sequence(this.#bare(type), suffix);
    }
    const spelt = typeExpression({ ...type, nullable: false }, this.#scope);
    const schema = this.#scope.later(() => new SchemaWriter(this.#scope, this.#facts).#bare(type));
    return sequence('z.lazy((): z.ZodType<', spelt, ', ', spelt, '> => ', schema, ')', suffix);
  }

  /** The schema of the values other than null. */
  #bare(type: Type): Code {
    const { rule, usual } = type;
    const check = rule ? call('.check', call(this.#scope.library('matchesJsonSchema'), literal(rule))) : '';
    // No mock would hit on one of the listed values by chance.
    const examples = rule?.enum ?? (rule?.const === undefined ? undefined : [rule.const]);
    const schema = rule
      ? sequence(this.#ofKind(type), check, examples ? call('.meta', literal({ examples })) : '')
      : this.#ofKind(type);
    return usual ? call(this.#scope.library('usually'), schema) : schema;
  }

  #ofKind(type: Type): Code {
    if (type.kind === 'reference') return this.#scope.use('types', type.name);
    if (type.kind === 'patch') return call(this.#scope.library('mergePatch'), this.schema(type.of));
    if (type.kind === 'string') return stringSchema(type, this.#scope);
    this.#scope.library('z');
    switch (type.kind) {
      case 'integer':
      case 'number':
        return numberSchema(type, this.#scope);
      case 'enum':
        return enumSchema(type, this.#scope);
      case 'array':
        return this.#array(type);
      case 'object':
        return sequence(this.#object(type), type.withheld ? call('.meta', literal({ withheld: type.withheld })) : '');
      case 'union':
        return this.#union(type);
      case 'intersection':
        return this.#intersection(type);
      default:
        return simpleSchemas[type.kind];
    }
  }

  #array({ item, prefix, minItems = 0, maxItems, unique }: ArrayType): Code {
    const distinct = unique ? `.check(${this.#scope.library('uniqueItems')}())` : '';
    if (!prefix?.length) {
      const bounds = check('min', minItems || undefined) + check('max', maxItems);
      return sequence(call('z.array', this.#inner(item)), bounds, distinct);
    }
    const leading = prefix.map((type, index) => this.#slot({ name: '', type, required: index < minItems }));
    const tuple = call('z.tuple', list(leading), item.kind === 'never' ? undefined : this.#inner(item));
    const least = minItems > prefix.length ? `.check(z.minLength(${minItems}))` : '';
    const most = maxItems === undefined ? '' : `.check(z.maxLength(${maxItems}))`;
    return sequence(tuple, least, most, distinct);
  }

  #object(type: ObjectType): Code {
    const count = options(literalEntries({ min: type.minMembers || undefined, max: type.maxMembers }));
    const counted = count ? call('.check', call(this.#scope.library('memberCount'), count)) : '';
    if (isMap(type)) return sequence(call('z.record', 'z.string()', this.#inner(type.additional)), counted);

    const { members, additional } = type;
    const shape = this.shape(members, { tall: members.length > 2 });
    if (additional?.kind === 'never') return sequence(call('z.strictObject', shape), counted);
    if (additional?.kind === 'any') return sequence(call('z.looseObject', shape), counted);
    return sequence(call('z.object', shape), additional ? call('.catchall', this.#inner(additional)) : '', counted);
  }

  #union(type: UnionType): Code {
    const schemas = type.options.map((option) => this.schema(option));
    if (schemas.length < 2) return schemas[0] ?? 'z.never()';
    if (this.#facts.isDiscriminated(type)) {
      return call('z.discriminatedUnion', quote(type.discriminator ?? ''), list(schemas));
    }
    return call(type.exclusive ? 'z.xor' : 'z.union', list(schemas));
  }

  #intersection(type: IntersectionType): Code {
    const extension = this.#facts.asExtension(type);
    if (extension) return sequence(this.#bare(extension.base), call('.extend', this.shape(extension.added)));
    const [first = 'z.unknown()', ...others] = type.parts.map((part) => this.schema(part));
    return others.reduce((schema, other) => sequence(schema, call('.and', other)), first);
  }
}

/** Tells whether a type's schema needs `.nullable()` to admit the null that the type does. */
function admitsNull(type: Type): boolean {
  if (type.kind === 'any') return false;
  if (type.kind !== 'enum' || !type.values.includes(null)) return type.nullable === true;
  return type.values.some((value) => value !== null);
}
