import type { Arguments } from '@mortise/contracts';
import { hasAccess } from '@mortise/contracts/wire';
import { changeEntity } from '../entities/change-entity.js';
import { keyOf } from '../entities/entity.js';
import { expectedEtag } from '../entities/etag.js';
import type { Endpoint } from '../exchanges/endpoint.js';
import type { Exchange, Outcome } from '../exchanges/exchange.js';
import { type HandlerContext, ReplyDraft } from '../handlers/context.js';
import { withExplanations } from '../handlers/rollback.js';
import { admitInput, runSteps } from '../handlers/run-steps.js';
import { SingleWrite } from '../idempotency/single-write.js';
import { addDefaults } from '../inputs/defaults.js';
import { readAsked, withCappedPage } from '../searches/read-search.js';

/** Validates a request's input and runs its steps: in one transaction, once for a key, and one write of an entity at a time. */
export function perform(exchange: Exchange, decoded: Arguments): Promise<Outcome> {
  const { endpoint, settings, request, user, correlationId } = exchange;
  const { operation, steps, entity, transaction: transact } = endpoint;
  const admitted = admitInput(operation, steps, addDefaults(operation, decoded));
  const asked = readAsked(exchange, admitted);
  const input = withCappedPage(operation, admitted, asked.search);
  const etag = expectedEtag(exchange, input);
  const single = SingleWrite.of(exchange, decoded);
  const can = (policy: string): boolean => hasAccess(user, { policy }, settings.policies);

  // A transaction may be tried again, so each try has a reply of its own.
  const contextIn = <Transaction>(transaction: Transaction): HandlerContext<Transaction> & { reply: ReplyDraft } => {
    const reply = new ReplyDraft();
    return { operation, request, user, can, correlationId, etag, search: asked.search, transaction, reply };
  };
  const contextAfter = (): HandlerContext<undefined> => contextIn(undefined);
  const work = async (transaction: unknown): Promise<Outcome> => {
    const context = contextIn(transaction);
    const result = await (single
      ? single.inside(context, input, async () => act(endpoint, input, context))
      : act(endpoint, input, context));
    return { input, asked, result, reply: context.reply, contextAfter };
  };
  const run = (): Promise<Outcome> =>
    transact ? withExplanations((own) => transact(own, operation), work) : work(undefined);
  const runInTurn = entity ? () => entity.turns.take(keyOf(operation, entity, input), run) : run;

  const outcome = single ? single.around(runInTurn) : runInTurn();
  const failing = steps.onError ? steps : entity?.update?.steps;
  if (!failing?.onError) return outcome;
  return outcome.catch(async (error: unknown) => {
    await failing.onError?.(error, input, contextAfter());
    throw error;
  });
}

function act(endpoint: Endpoint, input: Arguments, context: HandlerContext): unknown {
  const { entity, steps } = endpoint;
  return entity ? changeEntity(endpoint, entity, input, context) : runSteps(steps, input, context);
}
