import type { RuleTable } from '../../../diagnostics/findings.js';
import { type Paging, pagingArguments } from '../../../model/searches.js';
import {
  isFlag,
  isMemberOfRows,
  isNumber,
  isText,
  type ListFacts,
  named,
  optionsOf,
  type Place,
  settingOf,
} from './list-facts.js';
import { moreIn, nextLinkIn, nextTokenIn } from './reply-rules.js';

const skipWords = 'offset skip skipcount pageoffset startindex startat startrow firstresult';
/** These are as often the start of a period, so they count only as numbers, and beside a size. */
const vagueSkipWords = 'start first from';
const pageWords = 'page pagenumber pagenum pageno pageindex pagenr currentpage pagepage current';
const takeWords = 'limit take top pagelimit maxresults maxresultcount maxitems maxrecords max';
const pageSizeWords = 'pagesize perpage itemsperpage resultsperpage recordsperpage rowsperpage pagelen pagelength per';
const cursorWords = `cursor pagecursor pagetoken nextpagetoken nexttoken nextcursor startcursor continuationtoken continuation
  paginationtoken skiptoken pageafter aftercursor startkey bookmark`;
/** These count only if the reply has something to give them. */
const vagueCursorWords = 'after marker continue next token from';
const lastRowWords = 'startingafter startafter afterid lastid';
const countWords =
  'count withcount includecount includetotal includetotalcount withtotal withtotalcount gettotalcount requiretotalcount';

/** Many documents declare every argument of a query as text. */
function isCount(place: Place, facts: ListFacts): boolean {
  return isNumber(place, facts.types) || (isText(place, facts.types) && !isMemberOfRows(place, facts));
}

/** Finds the size of a page. Where an API can page in two ways, each has a size of its own. */
function sizeOf(facts: ListFacts, start: Place | undefined, words: string): string | undefined {
  const fits = (place: Place): boolean => place !== start && (!start || place.holder === start.holder);
  const size =
    named(facts.arguments, words, (place) => fits(place) && isCount(place, facts)) ??
    named(facts.arguments, 'count first rows length', (place) => fits(place) && isNumber(place, facts.types));
  return size?.path;
}

const takeOf = (facts: ListFacts, start?: Place): string | undefined =>
  sizeOf(facts, start, `${takeWords} ${pageSizeWords} size`);

/** The value that an argument has at the first row or page, if its default or its minimum tells. */
function firstOf({ slot }: Place, { types }: ListFacts): number | undefined {
  const [minimum] = optionsOf(slot.type, types).flatMap((type) => {
    if (type.kind !== 'integer' && type.kind !== 'number') return [];
    return type.minimum ?? (type.exclusiveMinimum === undefined ? [] : type.exclusiveMinimum + 1);
  });
  const stated = [slot.default, minimum].map(String).find((value) => value === '0' || value === '1');
  if (stated !== undefined) return Number(stated);
  const told =
    /\b(zero|one|[01])[- ]?(?:based|indexed|relative)|(?:start|begin|count)\w* (?:at|from|with) (?:page )?`?(zero|one|[01])\b|\b([01])\.\.|(?:first page|defaults?)(?: value)?(?: is| to|:| =) ?`?([01])\b/i
      .exec(slot.doc ?? '')
      ?.slice(1)
      .find(Boolean);
  return told === undefined ? undefined : Number(/^(one|1)$/i.test(told));
}

function byOffset(facts: ListFacts): Paging | undefined {
  const { arguments: args, types } = facts;
  const skip =
    named(args, skipWords, (place) => isCount(place, facts)) ??
    named(args, vagueSkipWords, (place) => {
      const isPeriod = place.word !== 'first' && named(args, 'to end until', (end) => isNumber(end, types));
      return isNumber(place, types) && !isPeriod && takeOf(facts, place);
    });
  if (!skip) return undefined;
  const take = takeOf(facts, skip);
  if (take === undefined && named(args, pageWords)) return undefined;
  // SCIM counts its rows from 1 (RFC 7644, section 3.4.2.4).
  const isFromOne = (firstOf(skip, facts) ?? Number(skip.word === 'startindex' && take === 'count')) === 1;
  return { skip: skip.path, take, firstRow: isFromOne ? 1 : undefined };
}

function byNumber(facts: ListFacts): Paging | undefined {
  const page = named(facts.arguments, pageWords, (place) => isCount(place, facts));
  const pageSize = page && sizeOf(facts, page, `${pageSizeWords} ${takeWords} size`);
  if (!page || (pageSize === undefined && (page.word === 'current' || isMemberOfRows(page, facts)))) return undefined;
  const paging = { page: page.path, pageSize };
  const first = firstOf(page, facts);
  if (first !== undefined) return { ...paging, firstPage: first === 0 ? 0 : undefined };
  // Django REST framework, Laravel and Rails count from 1. Each is known by these names.
  const isFromOne = named([...facts.arguments, ...facts.reply], 'perpage previous lastpage') !== undefined;
  return { ...paging, checkFirstPage: !isFromOne || undefined };
}

/** Airtable's `offset` and Stripe's `page` are tokens, which a reply gives as text. */
function byTokenInDisguise(facts: ListFacts): Paging | undefined {
  const { arguments: args, reply, types } = facts;
  const isToken = (place: Place): boolean => !isNumber(place, types) && isText(place, types);
  const cursor = named(args, 'offset page start', (place) => {
    const hasDigits = /\d/.test(JSON.stringify([place.slot.default, types.resolve(place.slot.type)]));
    const given = named(reply, `next${place.word} ${place.word === 'offset' ? 'offset' : ''}`, isToken);
    return isToken(place) && !hasDigits && given && !named(reply, 'total totalcount limit currentpage');
  });
  return cursor && { cursor: cursor.path, take: takeOf(facts, cursor) };
}

function byToken(facts: ListFacts): Paging | undefined {
  const { arguments: args } = facts;
  const cursor =
    named(args, cursorWords, (place) => isCount(place, facts)) ??
    named(args, vagueCursorWords, (place) => {
      const isTold = /\bcursor\b|pagina/i.test(place.slot.doc ?? '') && !moreIn(facts);
      return isText(place, facts.types) && (nextTokenIn(facts, place.word) ?? isTold);
    });
  return cursor && { cursor: cursor.path, take: takeOf(facts, cursor) };
}

function byLastRow(facts: ListFacts): Paging | undefined {
  const words = moreIn(facts) ? `${lastRowWords} after marker` : lastRowWords;
  const cursor = named(facts.arguments, words, (place) => isCount(place, facts));
  if (!cursor) return undefined;
  const after = facts.row.find(({ name }) => name.toLowerCase() === 'id')?.name ?? 'id';
  return { cursor: cursor.path, take: takeOf(facts, cursor), after };
}

function byLink(facts: ListFacts): Paging | undefined {
  if (!nextLinkIn(facts) && !facts.headers.some((name) => name.toLowerCase() === 'link')) return undefined;
  const take = takeOf(facts);
  // OData's `$top` limits all pages together, so with it there would be no next link.
  return { links: true, take: take === '$top' ? undefined : take };
}

/** Finds the argument that has to be true for the server to count the rows. */
export function countArgumentOf(facts: ListFacts): string | undefined {
  const fits = (place: Place): boolean => isFlag(place, facts.types) || place.path === '$count';
  return named(facts.arguments, countWords, fits)?.path;
}

/** Says in words how an operation pages. */
export function describePaging(paging: Paging): string {
  const names = pagingArguments(paging).flatMap(([setting, argument]) => (setting === 'count' ? [] : `'${argument}'`));
  const text = `pages by ${('links' in paging ? ['the links in its replies', ...names] : names).join(' and ')}`;
  if (!('page' in paging)) return text;
  return `${text}, from page ${paging.checkFirstPage ? '0 or 1, as the server turns out to count' : (paging.firstPage ?? 1)}`;
}

/** How an operation that gives rows is asked for the next ones. */
export const pagingRules: RuleTable<ListFacts, Paging> = {
  topic: 'paging',
  rules: [
    {
      name: 'token-as-offset',
      when: "'offset', 'page' or 'start' is text, and the reply gives the next one as text",
      match: byTokenInDisguise,
    },
    { name: 'offset', when: "it takes a number of rows to leave out, such as 'offset' or 'skip'", match: byOffset },
    { name: 'page-number', when: "it takes the number of a page, such as 'page' or 'pageIndex'", match: byNumber },
    { name: 'token', when: "it takes a token for the next page, such as 'cursor' or 'pageToken'", match: byToken },
    { name: 'after-last-row', when: "it takes the id of the last row, as in 'starting_after'", match: byLastRow },
    { name: 'next-link', when: 'its reply has the address of the next page, or a Link header', match: byLink },
  ],
  conclude(paging, facts) {
    if (paging) return { result: describePaging(paging), correction: settingOf(facts, { paging }) };
    const take = takeOf(facts);
    const correction = settingOf(facts, { paging: { skip: '<argument>', take: take ?? '<argument>' } });
    if (take === undefined) return { result: 'gives all its rows at once', correction };
    return {
      result: `takes '${take}', but has no argument that reaches further rows`,
      correction,
      shortfall: 'first-page-only',
    };
  },
};
