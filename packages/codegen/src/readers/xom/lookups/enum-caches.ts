import type { LoadedLookup } from '../../../model/lookups.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Checker } from '../checker.js';
import { configOf, ns } from '../markup.js';
import type { XomOperation } from '../services/operations.js';
import { type Param, paramsOf, type Structure } from '../services/structures.js';

/** An operation whose rows are the items of a lookup table. */
export interface EnumCache {
  readonly element: XmlElement;
  readonly operation: XomOperation;
  /** The name of its enum, unless each row names its own. */
  readonly name?: string;
  /** Undefined after a fault. */
  readonly columns?: {
    readonly id: Param;
    readonly text: Param;
    readonly active?: Param;
    readonly table?: Param;
    readonly pairs?: LoadedLookup['pairs'];
  };
}

export function readEnumCaches(operations: readonly XomOperation[], check: Checker): EnumCache[] {
  return operations.flatMap((operation) =>
    configOf(operation.element, ns.xfk, 'enum-cache').map((element) => ({
      element,
      operation,
      name: element.attributes.has('enum-param') ? undefined : check.need(element, 'enum-name'),
      columns: columnsOf(element, operation, check),
    })),
  );
}

function paramsByName(structure: Structure): Map<string, Param> {
  return new Map(paramsOf(structure).map((param) => [param.name, param]));
}

function columnsOf(
  cache: XmlElement,
  { name, output, returnsList }: XomOperation,
  check: Checker,
): EnumCache['columns'] {
  if (!returnsList) {
    const message = `operation '${name}' has an enum-cache, but returns no list`;
    check.diagnostics.error(message, cache, 'give it an output with list="true"');
  }
  if (!output) return undefined;
  const params = paramsByName(output);
  const need = (attribute: string): Param | undefined => check.find(params, 'output parameter', cache, attribute);
  const optional = (attribute: string): Param | undefined =>
    cache.attributes.has(attribute) ? need(attribute) : undefined;
  const [id, text, active, table] = [
    need('id-param'),
    need('desc-param'),
    optional('is-active-param'),
    optional('enum-param'),
  ];
  const properties = cache.child('properties', ns.xfk);
  return id && text && { id, text, active, table, pairs: properties && pairsOf(properties, output, check) };
}

function pairsOf(element: XmlElement, output: Structure, check: Checker): LoadedLookup['pairs'] {
  const nested = new Map(output.parts.flatMap((part) => (part.kind === 'struct' ? [[part.name, part]] : [])));
  const list = check.find(nested, 'nested structure', element, 'properties-struct');
  if (!list) return undefined;
  const [name, value] = ['name-param', 'value-param'].map((attribute) =>
    check.find(paramsByName(list.structure), 'parameter', element, attribute),
  );
  return name && value && { list: list.member, name: name.member, value: value.member };
}
