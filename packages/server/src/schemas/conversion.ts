import { definitionOf, isRecord, overlay, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { fits } from './large-values.js';
import { isList, isStructure, itemAt, othersOf, withheldBy } from './parts.js';

export type Convert<Value = unknown> = (value: Value) => unknown;

/** How a dialect changes values. Each rule is asked once for a schema, and gives undefined to leave its values alone. */
export interface ConversionRules {
  text?(schema: z.ZodString): Convert<string> | undefined;
  /** Sees a member's converted value, also if it is absent. A member that it turns to undefined is left out. */
  member?(schema: z.ZodType): Convert | undefined;
}

const unchanged: Convert = (value) => value;

/**
 * Copies values by their schemas, with only the declared members and with a dialect's rules applied. It runs on every
 * row of every reply, so each schema is looked at once and becomes a function. What does not fit stays as it is.
 */
export class Conversion {
  readonly #rules: ConversionRules;
  readonly #compiled = new WeakMap<z.ZodType, Convert>();

  constructor(rules: ConversionRules) {
    this.#rules = rules;
  }

  convert(schema: z.ZodType, value: unknown): unknown {
    return this.#converterOf(schema)(value);
  }

  #converterOf(schema: z.ZodType | undefined): Convert {
    if (!schema) return unchanged;
    let convert = this.#compiled.get(schema);
    if (!convert) {
      const own = unwrap(schema);
      convert = own === schema ? this.#compile(own) : this.#converterOf(own);
      this.#compiled.set(schema, convert);
    }
    return convert;
  }

  /** The parts of a list or a structure are compiled when a value first has them, since a schema can hold itself. */
  #compile(schema: z.ZodType): Convert {
    const definition = definitionOf(schema);
    switch (definition.type) {
      case 'string': {
        const convert = this.#rules.text?.(schema as z.ZodString);
        return convert ? (value) => (typeof value === 'string' ? convert(value) : value) : unchanged;
      }
      case 'array':
        return (value) => (Array.isArray(value) ? value.map(this.#converterOf(itemAt(schema, 0))) : value);
      case 'tuple':
        return (value) =>
          Array.isArray(value) ? value.map((item, index) => this.#converterOf(itemAt(schema, index))(item)) : value;
      case 'object':
      case 'record': {
        let convert: Convert<Record<string, unknown>> | undefined;
        return (value) => {
          if (!isRecord(value)) return value;
          convert ??= this.#compileStructure(definition.type === 'object' ? definition.shape : {}, schema);
          return convert(value);
        };
      }
      case 'union':
        return (value) => this.#convertUnion(definition.options as readonly z.ZodType[], value);
      case 'intersection':
        return (value) =>
          overlay(
            this.convert(definition.left as z.ZodType, value),
            this.convert(definition.right as z.ZodType, value),
          );
      default:
        return unchanged;
    }
  }

  /** A value keeps the members of each option that it fits. One that fits none keeps those of the options of its kind. */
  #convertUnion(options: readonly z.ZodType[], value: unknown): unknown {
    if (value == null) return value;
    const fitting = options.filter((option) => fits(option, value));
    const alike = (): z.ZodType[] =>
      options.filter((option) => (Array.isArray(value) ? isList(option) : isRecord(value) && isStructure(option)));
    const copies = (fitting.length > 0 ? fitting : alike()).map((option) => this.convert(option, value));
    return copies.length > 0 ? copies.reduce(overlay) : value;
  }

  #compileStructure(shape: z.core.$ZodShape, structure: z.ZodType): Convert<Record<string, unknown>> {
    const members = Object.entries(shape as Record<string, z.ZodType>)
      .filter(([name]) => name !== '__proto__')
      .map(([name, schema]) => ({
        name,
        // The getters of a class count as members, but what every object inherits does not.
        mustBeOwn: name in Object.prototype,
        convert: this.#converterOf(schema),
        finish: this.#rules.member?.(schema),
      }));
    const others = othersOf(structure);
    const taken = new Set([...Object.keys(shape), ...withheldBy(structure), '__proto__']);
    const convertOther = others && this.#converterOf(others);
    return (value) => {
      const copy: Record<string, unknown> = {};
      for (const { name, mustBeOwn, convert, finish } of members) {
        let member = mustBeOwn && !Object.hasOwn(value, name) ? undefined : value[name];
        if (convert !== unchanged) member = convert(member);
        if (finish) member = finish(member);
        if (member !== undefined) copy[name] = member;
      }
      if (!convertOther) return copy;
      for (const name of Object.keys(value)) {
        if (!taken.has(name)) copy[name] = convertOther(value[name]);
      }
      return copy;
    };
  }
}

/** Only drops the members that are not declared. */
export const declaredMembers = new Conversion({});
