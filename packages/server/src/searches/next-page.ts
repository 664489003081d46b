import type { Arguments } from '@mortise/contracts';
import {
  argumentAt,
  isRecord,
  memberOf,
  membersOf,
  pagingNames,
  parametersOf,
  rowsOf,
  valueAt,
} from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { Outcome } from '../exchanges/exchange.js';
import type { HandlerContext } from '../handlers/context.js';

// A handler pages by `context.search.skip` and `take`, whatever the contract's kind of paging. So the tokens and links
// that this server gives stand for a number of rows to skip.

/** The name in the query of a link that carries its token, where the operation has no argument for one. */
export const linkToken = '_page';

/** Gives the number of rows that a token of this server skips; undefined for a token that a handler has made. */
export function skipOfToken(token: unknown): number | undefined {
  const digits = /^row-(\d{1,15})$/.exec(String(token))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Adds to a page what its contract says that a reply tells of the next one, unless the handler has done so. */
export function withNextPage({ input, reply, contextAfter }: Outcome, data: unknown, total: number): unknown {
  const context = { ...contextAfter(), reply };
  const { operation } = context;
  const paging = operation.search?.paging;
  const token =
    typeof paging === 'object' && 'cursor' in paging ? argumentAt(operation, input, paging.cursor) : undefined;
  if (token != null && skipOfToken(token) === undefined) return data;
  return withFacts(context, data, context.search.skip + rowsOf(operation, data).length, total, false);
}

/**
 * Answers a search with the page that it asks for, of all the rows that match it, in any kind of paging.
 *
 * @param around The other members of a reply that wraps its rows.
 */
export function answerWithPage(
  context: HandlerContext,
  input: Arguments,
  rows: readonly unknown[],
  around?: unknown,
): unknown {
  const { operation, search, reply } = context;
  const { paging, rows: rowsPath } = operation.search ?? {};
  let { skip } = search;
  if (typeof paging === 'object' && 'cursor' in paging && paging.after !== undefined) {
    const { cursor, after } = paging;
    const last = argumentAt(operation, input, cursor);
    skip = last == null ? 0 : rows.findIndex((row) => String(valueAt(row, after)) === String(last)) + 1 || rows.length;
  }
  const page = rows.slice(skip, skip + (search.take ?? rows.length));
  const data = rowsPath === undefined ? page : withValueAt(around, rowsPath.split('.'), page);
  return reply.page(withFacts(context, data, skip + page.length, rows.length, true), operation.search && rows.length);
}

function withFacts(context: HandlerContext, data: unknown, end: number, total: number, replaces: boolean): unknown {
  const { operation, reply } = context;
  const { paging, total: totalPlace, next: nextPlace, more: morePlace } = operation.search ?? {};
  const next = typeof paging === 'object' && end < total ? nextOf(context, end) : undefined;
  if (
    next !== undefined &&
    nextPlace === undefined &&
    typeof paging === 'object' &&
    !('skip' in paging || 'page' in paging)
  ) {
    if (!reply.headers.has('link')) reply.headers.set('link', `<${next.link}>; rel="next"`);
  }
  const facts: [place: string | undefined, forms: unknown[]][] = [
    [totalPlace, [total, BigInt(total), String(total)]],
    [morePlace, [end < total]],
    [nextPlace, next ? [...next.tokens, next.link, { href: next.link }] : [null, undefined, '', 0]],
  ];
  return facts.reduce((whole, [place, forms]) => {
    if (place === undefined) return whole;
    if (place.startsWith('header:')) {
      const name = place.slice('header:'.length);
      if (forms[0] != null && !reply.headers.has(name)) reply.headers.set(name, String(forms[0]));
      return whole;
    }
    const steps = memberOf(membersOf(operation.output), place) ? [place] : place.split('.');
    const stated = steps.reduce((owner, name) => (isRecord(owner) ? memberOf(owner, name) : undefined), whole);
    if (stated != null && !replaces) return whole;
    const schema = steps.reduce<z.ZodType | undefined>(
      (owner, name) => memberOf(membersOf(owner), name),
      operation.output,
    );
    return withValueAt(
      whole,
      steps,
      forms[
        Math.max(
          0,
          forms.findIndex((form) => schema?.safeParse(form).success),
        )
      ],
    );
  }, data);
}

/** Gives the address of the page that starts at a row, and the tokens for it that a member may prefer to that. */
function nextOf(
  { operation, request, search }: HandlerContext,
  skip: number,
): { link: string; tokens: unknown[] } | undefined {
  const paging = operation.search?.paging;
  if (typeof paging !== 'object' || ('cursor' in paging && paging.after !== undefined)) return undefined;
  let start: string | number = `row-${skip}`;
  if ('skip' in paging) start = skip + (paging.firstRow ?? 0);
  if ('page' in paging) start = Math.ceil(skip / (search.take || 1)) + (paging.firstPage ?? 1);

  const argument = pagingNames(paging).start ?? linkToken;
  const [holder, member] = argument.split('.');
  const parameter = parametersOf(operation).find((own) => own.argument === argument || own.argument === holder);
  const isWhole = parameter === undefined || parameter.argument === argument;
  const inner = parameter?.style === 'deepObject' ? `${parameter.name}[${member}]` : member;
  const url = new URL(request.url);
  url.searchParams.set((isWhole ? parameter?.name : inner) ?? argument, String(start));
  return { link: url.href, tokens: 'links' in paging ? [] : [start] };
}

function withValueAt(owner: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  if (name === undefined) return value;
  const record = isRecord(owner) ? owner : {};
  return { ...record, [name]: withValueAt(memberOf(record, name), rest, value) };
}
