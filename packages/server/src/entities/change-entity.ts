import { type Arguments, ServiceError } from '@mortise/contracts';
import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { Endpoint, Entity } from '../exchanges/endpoint.js';
import { type HandlerContext, ReplyDraft } from '../handlers/context.js';
import { admitInput, runSteps } from '../handlers/run-steps.js';
import { addDefaults } from '../inputs/defaults.js';
import { respell, withBody } from '../inputs/spelling.js';
import { declaredMembers } from '../schemas/conversion.js';
import { bodySchemaOf } from '../schemas/parts.js';
import { noSearch } from '../searches/read-search.js';
import { digestOf } from '../stores/digest.js';
import { argumentsFor } from './entity.js';
import { etagMemberOf, headerSafe, ownEtag } from './etag.js';
import { applyPatch } from './merge-patch.js';
import {
  checkNotRuledOut,
  checkUnchanged,
  hasOtherConditions,
  staleVersion,
  type Validators,
} from './preconditions.js';

/** An entity as its get finds it. */
interface Stored extends Validators {
  readonly value: unknown;
}

/** Runs a write, once the version that it expects is known to be the stored one. A patch may be get, merge, update. */
export async function changeEntity(
  endpoint: Endpoint,
  entity: Entity,
  input: Arguments,
  context: HandlerContext,
): Promise<unknown> {
  const { operation, steps, dialect } = endpoint;
  const { get, update, needsEtag } = entity;
  const { reply, etag: expected } = context;
  const { headers } = context.request;
  if (!get || (!update && !needsEtag && expected === undefined && !hasOtherConditions(headers))) {
    if (needsEtag && expected === undefined) throw missingEtag();
    return runSteps(steps, withEtag(endpoint, input, expected), context);
  }

  const load = (): Promise<Stored | undefined> =>
    loadEntity(get, entity, argumentsFor(get.operation, operation, input), context);
  const stored = await load();
  if (!stored) {
    const mayCreate = dialect.hasHttpPreconditions && operation.method === 'PUT' && expected === undefined;
    if (mayCreate) return runSteps(steps, input, context);
    throw new ServiceError('not-found', 'The record was not found. It may have been deleted.');
  }
  // HTTP takes any tag of a list, and `*`. Beef reads one tag, and so does every dialect from a body.
  const isByHttp = dialect.hasHttpPreconditions && (expected === undefined || Boolean(headers.get('if-match')));
  if (isByHttp) checkUnchanged(headers, stored);
  else if (stored.etag !== undefined && headerSafe(expected ?? stored.etag) !== headerSafe(stored.etag)) {
    throw staleVersion();
  }
  checkNotRuledOut(headers, stored);
  if (needsEtag && expected === undefined && stored.etag !== undefined) throw missingEtag();

  // Beef tags a reply that has no version with its hash, which a handler could not compare with anything.
  const isHash = operation.method === 'DELETE' && dialect.hashesReply !== undefined;
  const checked = {
    ...context,
    etag: stored.etag ?? ((isByHttp && expected === '*') || isHash ? undefined : expected),
  };
  const handle = update ? (patch: Arguments) => saveMerged(update, stored, patch, checked, load) : steps.handle;
  const result = await runSteps({ ...steps, handle }, withEtag(endpoint, input, stored.etag), checked);
  // The caller needs the new version for its next write, also where the reply is not the entity.
  const isUntagged = reply.etag === undefined && ownEtag(operation.output, result) === undefined;
  if (stored.etag !== undefined && isUntagged && operation.method !== 'DELETE') reply.etag = (await load())?.etag;
  return result;
}

async function loadEntity(
  get: Endpoint,
  entity: Entity,
  key: Arguments,
  writing: HandlerContext,
): Promise<Stored | undefined> {
  const { operation, steps, dialect } = get;
  const context = { ...writing, operation, etag: undefined, search: noSearch, reply: new ReplyDraft() };
  const input = admitInput(operation, steps, addDefaults(operation, key));
  let value: unknown;
  try {
    value = await runSteps(steps, input, context);
  } catch (error) {
    if (!(error instanceof ServiceError && error.kind === 'not-found')) throw error;
  }
  if (value == null || !operation.output) return undefined;
  const etag = context.reply.etag ?? ownEtag(operation.output, value);
  const lastModified = context.reply.ownHeaders?.get('last-modified');
  if (etag !== undefined || !entity.isHashed) return { value, etag, lastModified };
  const json = operation.json.stringify(dialect.outgoing.convert(operation.output, value));
  return { value, etag: await digestOf(json), lastModified };
}

/** A patch that changes nothing saves nothing. It answers with the entity, also if its update does not. */
async function saveMerged(
  update: Endpoint,
  stored: Stored,
  patchInput: Arguments,
  context: HandlerContext,
  load: () => Promise<Stored | undefined>,
): Promise<unknown> {
  const { operation, steps } = update;
  const { operation: patch } = context;
  const schema = bodySchemaOf(operation);
  if (!schema) return undefined;
  const current = declaredMembers.convert(schema, stored.value);
  const merged = applyPatch(schema, current, memberOf(patchInput, patch.body ?? '') ?? {}, operation.json);
  if (merged === current) return stored.value;
  const input = withBody(operation, argumentsFor(operation, patch, patchInput), respell(operation, schema, merged));
  const result = await runSteps(steps, admitInput(operation, steps, input), { ...context, operation });
  return !patch.output || patch.output === operation.output ? result : (await load())?.value;
}

/** `If-Match` beats the tag in the body, so a handler finds the same one in both places. */
function withEtag({ operation }: Endpoint, input: Arguments, etag: string | undefined): Arguments {
  const { body = '' } = operation;
  const schema = bodySchemaOf(operation);
  const member = etagMemberOf(schema);
  const value = memberOf(input, body);
  if (etag === undefined || member === undefined || !isRecord(value) || ownEtag(schema, value) === etag) return input;
  return { ...input, [body]: { ...value, [member]: etag } };
}

function missingEtag(): ServiceError {
  const text = 'The request does not say which version it replaces. Send the ETag of the record as If-Match.';
  return new ServiceError('concurrency', [{ code: 'missing-etag', text }]);
}
