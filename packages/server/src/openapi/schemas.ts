import { copiedFrom, definitionOf, patternOf, unwrap } from '@mortise/contracts/wire';
import * as z from 'zod';
import type { JsonObject } from '../schemas/json-schema.js';
import { partsOf } from '../schemas/parts.js';

const componentsPath = '#/components/schemas/';

/** OpenAPI's names for the formats that zod spells out as patterns. */
const formats: Readonly<Record<string, string>> = {
  date: 'date',
  datetime: 'date-time',
  duration: 'duration',
  guid: 'uuid',
  uuid: 'uuid',
  email: 'email',
  url: 'uri',
  hostname: 'hostname',
  ipv4: 'ipv4',
  ipv6: 'ipv6',
  base64: 'byte',
};

/** Turns the schemas of an API into JSON Schemas, in which each structure is written once and referred to by name. */
export class SchemaCatalogue {
  readonly #registry = z.registry<{ id: string }>();
  readonly #names = new Set<string>();
  readonly #seen = new Set<z.ZodType>();
  readonly #promised = new Map<string, JsonObject>();

  /** Gives an object that {@link finish} fills. A structure without a title of its own is named after its first use. */
  describe(schema: z.ZodType, name: string): JsonObject {
    this.#visit(schema, name);
    const id = `#${this.#promised.size}`;
    const json = {};
    this.#registry.add(
      z.lazy(() => schema),
      { id },
    );
    this.#promised.set(id, json);
    return json;
  }

  /** Gives the named structures. */
  finish(): JsonObject {
    const { schemas } = z.toJSONSchema(this.#registry, {
      io: 'input',
      unrepresentable: 'any',
      uri: (id) => componentsPath + id,
      override: ({ zodSchema, jsonSchema }) => restate(zodSchema as unknown as z.ZodType, jsonSchema),
    });
    const components = Object.entries(schemas).flatMap(([id, { $schema: _draft, $id: _uri, ...json }]) => {
      const promised = this.#promised.get(id);
      if (promised) Object.assign(promised, json);
      return promised ? [] : [[id, json]];
    });
    return Object.fromEntries(components);
  }

  #visit(schema: z.ZodType, usedAs: string, owners: readonly z.ZodType[] = []): void {
    const own = unwrap(schema);
    const definition = definitionOf(own);
    const name = String(own.meta()?.id ?? own.meta()?.title ?? usedAs);
    // Any schema that is met again inside itself needs a name too.
    if (definition.type === 'object' || owners.includes(own)) this.#name(originalOf(own), name);
    if (this.#seen.has(own)) return;
    this.#seen.add(own);
    for (const [suffix, part] of partsOf(definition))
      if (part) this.#visit(part as z.ZodType, name + pascalCase(suffix), [...owners, own]);
  }

  #name(schema: z.ZodType, wanted: string): void {
    if (this.#registry.has(schema)) return;
    const legal = wanted.replace(/[^\w.-]|^_+/g, '') || 'Structure';
    let id = legal;
    for (let number = 2; this.#names.has(id.toLowerCase()); number++) id = `${legal}${number}`;
    this.#names.add(id.toLowerCase());
    this.#registry.add(schema, { id });
  }
}

export function pascalCase(name: string): string {
  return name.replace(/(?:^|[\s_/-]+)(.?)/g, (_all, first: string) => first.toUpperCase());
}

/** `describe` and `meta` make copies, which are all one structure. */
function originalOf(schema: z.ZodType): z.ZodType {
  const parent = copiedFrom(schema);
  return parent && schema.meta()?.id === undefined && schema.meta()?.title === undefined ? originalOf(parent) : schema;
}

/** Says in OpenAPI's words what zod says at length, or not at all. */
function restate(schema: z.ZodType, json: JsonObject): void {
  const { type } = definitionOf(schema);
  const { format } = schema as z.ZodString;
  if (type === 'string' && format && formats[format]) {
    json.format = formats[format];
    if (json.pattern === patternOf(schema)?.source) delete json.pattern;
  } else if (type === 'bigint') Object.assign(json, { type: 'integer', format: 'int64' });
  else if (type === 'custom') Object.assign(json, { type: 'string', format: 'binary' });
  else if (type === 'number' && (format === 'int32' || format === 'safeint')) {
    const most = format === 'int32' ? 2 ** 31 - 1 : Number.MAX_SAFE_INTEGER;
    json.format = format === 'int32' ? 'int32' : 'int64';
    if (json.maximum === most) delete json.maximum;
    if (Number(json.minimum) <= -most) delete json.minimum;
  } else if (type === 'record' && JSON.stringify(json.propertyNames) === '{"type":"string"}') delete json.propertyNames;
}
