import { type Arguments, type ErrorMessage, isBlocking, type Operation, ServiceError } from '@mortise/contracts';
import { validateInput, validateShape } from '../inputs/validate-input.js';
import type { HandlerContext } from './context.js';
import type { Steps } from './handler.js';

function changesInput({ cleanUp, beforeValidation }: Steps): boolean {
  return cleanUp !== undefined || beforeValidation !== undefined;
}

/** Validates input as far as it can be before any step has run, so that bad input costs no transaction. */
export function admitInput(operation: Operation, steps: Steps, input: Arguments): Arguments {
  return changesInput(steps) ? validateShape(operation, input) : validateInput(operation, input);
}

/** Runs a handler and the steps around it, other than `onError`, on input that {@link admitInput} gave. Await the result. */
export function runSteps(steps: Steps, admitted: Arguments, context: HandlerContext): unknown {
  const isHandlerAlone = !changesInput(steps) && !steps.validate && !steps.before && !steps.after;
  return isHandlerAlone ? steps.handle?.(admitted, context) : runEachStep(steps, admitted, context);
}

async function runEachStep(steps: Steps, admitted: Arguments, context: HandlerContext): Promise<unknown> {
  const { operation, reply } = context;
  let input = admitted;
  if (changesInput(steps)) {
    await steps.cleanUp?.(input, context);
    await steps.beforeValidation?.(input, context);
    input = validateInput(operation, input);
  }
  if (steps.validate) {
    const findings = (await steps.validate(input, context)) ?? [];
    const messages = findings.filter((finding): finding is ErrorMessage => Boolean(finding));
    if (messages.some(({ severity = 'error' }) => isBlocking({ severity }))) {
      throw new ServiceError('validation', messages);
    }
    for (const message of messages) reply.warn(message);
  }
  if (steps.before) await steps.before(input, context);
  const result = await steps.handle?.(input, context);
  if (steps.after && (result != null || !operation.output)) await steps.after(result, input, context);
  return result;
}
