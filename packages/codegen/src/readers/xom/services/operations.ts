import { camelCase, DistinctNames, pascalCase } from '../../../model/names.js';
import type { OperationReference } from '../../../model/services.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Entry } from '../catalog.js';
import type { Checker } from '../checker.js';
import { ns, select } from '../markup.js';
import type { DomainObject, Field } from './objects.js';
import { type Route, readRoute } from './routes.js';
import {
  type Nested,
  type Param,
  paramsOf,
  type Structure,
  type Structures,
  type Surroundings,
  within,
} from './structures.js';

/** An operation of an object. Behaviour follows its type, never its name. */
export interface XomOperation extends Entry {
  readonly object: DomainObject;
  readonly reference: OperationReference;
  readonly type?: 'create' | 'read' | 'update' | 'delete' | 'readlist';
  /** What its `input` holds or refers to. */
  readonly input?: Structure;
  readonly arguments: readonly (Param | Nested)[];
  readonly output?: Structure;
  readonly returnsList: boolean;
  /** Undefined if it has no endpoint. */
  readonly route?: Route;
}

/** Reads the operations of every object. Those of a subobject belong to its root's service. */
export function readOperations(
  objects: Iterable<DomainObject>,
  structures: Structures,
  check: Checker,
): XomOperation[] {
  const serviceNames = new DistinctNames();
  const operations: XomOperation[] = [];
  let service = { name: '', operationNames: new DistinctNames() };

  // Each subobject comes after its root, and before the next one.
  for (const object of objects) {
    const [root, ...below] = object.path;
    if (below.length === 0) {
      service = { name: serviceNames.claim(`I${pascalCase(root)}Service`), operationNames: new DistinctNames() };
    }
    const declared = select(object.element, ns.core, 'operations', 'operation').flatMap((element) => {
      const name = check.needName(element);
      return name === undefined ? [] : [{ name, element }];
    });
    for (const { name, element } of check.distinct('operation', declared)) {
      const short = camelCase(`${below.at(-1) ?? ''} ${name}`);
      const wanted = service.operationNames.has(short) ? camelCase([...below, name].join(' ')) : short;
      const reference = { service: service.name, operation: service.operationNames.claim(wanted) };
      operations.push(readOperation({ name, element, module: object.module, object, reference }, structures, check));
    }
  }
  return operations;
}

function readOperation(
  heading: Pick<XomOperation, 'name' | 'element' | 'module' | 'object' | 'reference'>,
  structures: Structures,
  check: Checker,
): XomOperation {
  const { name, element, object, reference } = heading;
  const type = check.oneOf(element, 'type', ['create', 'read', 'update', 'delete', 'readlist']);
  const stem = `${pascalCase(object.name)}_${pascalCase(name)}`;
  const owner = { kind: 'service', name: reference.service } as const;
  const surroundings: Surroundings = { fields: object.fields, module: object.module, owner };

  const [inputElement, outputElement] = ['input', 'output'].map((tag) =>
    element.children(tag, ns.core).find(hasContent),
  );
  const output = outputElement && structures.read(outputElement, 'struct', `${stem}Output`, surroundings);
  const columns = type === 'readlist' ? columnsOf(output) : undefined;
  const input = inputElement
    ? readInput(inputElement, `${stem}Input`, { ...surroundings, columns })
    : { arguments: [] };

  function readInput(
    from: XmlElement,
    typeName: string,
    around: Surroundings,
  ): Pick<XomOperation, 'input' | 'arguments'> {
    const isList = check.flag(from, 'list') ?? false;
    if (!isList && !from.attributes.has('arg') && !from.attributes.has('struct')) {
      const list = structures.readArgumentList(from, typeName, around);
      return { input: list, arguments: list.parts };
    }
    const argument = from.attribute('arg') ?? 'input';
    const structure = structures.read(from, 'struct', typeName, within(argument, around));
    const part = {
      kind: 'struct',
      name: argument,
      member: camelCase(argument) || 'input',
      element: from,
      isList,
    } as const;
    return { input: structure, arguments: structure ? [{ ...part, structure }] : [] };
  }

  const route = readRoute({ ...heading, ...input }, check);
  return { ...heading, ...input, type, output, returnsList: check.flag(outputElement, 'list') ?? false, route };
}

function hasContent(message: XmlElement): boolean {
  return message.attributes.has('struct') || ['param', 'struct'].some((tag) => message.child(tag, ns.core));
}

function columnsOf(output: Structure | undefined): Map<string, Field> {
  return new Map(paramsOf(output).map((param) => [param.name, param]));
}

/** The argument that holds the criteria of a search. */
export function criteriaOf({ type, arguments: args }: XomOperation): Nested | undefined {
  if (type !== 'readlist') return undefined;
  return args.find((argument): argument is Nested => argument.kind === 'struct' && argument.member === 'criteria');
}
