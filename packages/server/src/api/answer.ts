import { ServiceError } from '@mortise/contracts';
import { hasAccess } from '@mortise/contracts/wire';
import { isImplemented } from '../exchanges/endpoint.js';
import type { Exchange, WireResponse } from '../exchanges/exchange.js';
import { writeFailure, writeKnownFailure } from '../replies/failure.js';
import { writeSuccess } from '../replies/success.js';
import { readBody } from '../requests/read-body.js';
import { readInput } from '../requests/read-input.js';
import { perform } from './perform.js';

/** Answers one request, whatever goes wrong. A mock gives its own `run`, to see the input and to step in. */
export async function answer(exchange: Exchange, run = perform): Promise<WireResponse> {
  const { endpoint, settings, request } = exchange;
  const { operation } = endpoint;
  try {
    if (settings.authentication) exchange.user = (await settings.authentication.authenticate(request)) ?? null;
    if (endpoint.demands.length > 0) checkAccess(exchange);
    if (!isImplemented(endpoint)) {
      const text = `${operation.service}.${operation.name} is not implemented.`;
      const error = new ServiceError('unexpected', [{ code: 'not-implemented', text }], { status: 501 });
      return writeKnownFailure(exchange, error);
    }
    const body = operation.body === undefined ? undefined : await readBody(exchange);
    const response = writeSuccess(exchange, await run(exchange, readInput(exchange, body)));
    return 'then' in response ? await response : response;
  } catch (error) {
    return writeFailure(exchange, error);
  }
}

/** A refusal has no messages, so that it tells a stranger nothing. */
function checkAccess({ endpoint, settings, user, request, correlationId }: Exchange): void {
  const { operation, demands } = endpoint;
  if (!settings.authentication) {
    const advice = 'It demands a user, but the API has no way to know one. Give createApi the option "authentication".';
    settings.log(new Error(advice), { correlationId, operation, request });
  }
  if (!user) throw new ServiceError('authentication', []);
  if (!demands.every((access) => hasAccess(user, access, settings.policies))) {
    throw new ServiceError('authorization', []);
  }
}
