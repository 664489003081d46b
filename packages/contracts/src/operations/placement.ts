import type * as z from 'zod';
import type { Operation, ParameterDefinition } from './operation.js';

/** An argument other than the body, with every default of its placement resolved. */
export interface Parameter
  extends Required<Omit<ParameterDefinition, 'fallback'>>,
    Pick<ParameterDefinition, 'fallback'> {
  readonly argument: string;
  readonly schema: z.ZodType;
}

const resolved = /* @__PURE__ */ new WeakMap<Operation, readonly Parameter[]>();

/** Tells where each argument of an operation travels, leaving out the body. */
export function parametersOf(operation: Operation): readonly Parameter[] {
  let parameters = resolved.get(operation);
  if (!parameters) {
    parameters = Object.entries(operation.input ?? {})
      .filter(([argument]) => argument !== operation.body)
      .map(([argument, schema]) => place(operation, argument, schema));
    resolved.set(operation, parameters);
  }
  return parameters;
}

function place({ path, parameters = {} }: Operation, argument: string, schema: z.ZodType): Parameter {
  const stated = (Object.hasOwn(parameters, argument) && parameters[argument]) || {};
  const name = stated.name ?? argument;
  const where = stated.in ?? (path.includes(`{${argument}}`) || path.includes(`{${name}}`) ? 'path' : 'query');
  const style = stated.style ?? (where === 'path' || where === 'header' ? 'simple' : 'form');
  const { explode = style === 'form', fallback } = stated;
  return { argument, schema, name, in: where, style, explode, fallback };
}
