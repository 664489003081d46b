import type { Arguments } from '@mortise/contracts';
import { rowSchemaOf } from '@mortise/contracts/wire';
import type { HandlerContext } from '../../handlers/context.js';
import { findMember } from '../../schemas/parts.js';
import { answerWithPage } from '../../searches/next-page.js';
import { sortRows } from '../../searches/page.js';

/**
 * Sorts and pages rows as a request asks. The total goes only where the contract declares one, so that a test cannot
 * lean on a header that the real server does not send.
 *
 * @param around The other members of a reply that wraps its rows.
 */
export function pageReply(
  rows: readonly unknown[],
  input: Arguments,
  context: HandlerContext,
  around: unknown,
): unknown {
  const { operation, search, reply } = context;
  const sort = search.sort.filter(({ field }) => findMember(rowSchemaOf(operation), field));
  const data = answerWithPage(context, input, sortRows(operation, rows, sort), around);
  return reply.page(data, operation.search?.paging === true ? rows.length : undefined);
}
