import type { RuleTable } from '../../../diagnostics/findings.js';
import type { Paging, Search } from '../../../model/searches.js';
import { folded } from '../../../model/words.js';
import { isFlag, isNumber, isText, type ListFacts, named, type Place, settingOf } from './list-facts.js';

const rowsName =
  /^(items|results|data|value|values|content|rows|records|list|entries|elements|docs|hits|member|hydramember|resources)$/;
/** The lists that a reply may have beside its rows. */
const asideName = /^(errors|warnings|messages|links|included|sort|facets)$/;
const pagingName = /^(meta(data)?|pag(e|es|ing|ination)\w*|links|next\w*|prev\w*|cursor|has\w+|limit|offset)$/;
const totalWords = `recordsfiltered filteredcount totalcount totalitems totalelements totalresults totalrecords totalrows
  totalentries totaldocs totalhits totalitemcount totalitemscount totalrecordcount totalrowcount totalresultcount
  odatacount hydratotalitems recordstotal numfound nbhits total totalsize`;
/** Beside a total, these are the length of the page. */
const countWords = 'count itemcount itemscount recordcount rowcount resultcount';
const tokenWords = `nextcursor nextpagetoken nexttoken nextpagecursor endcursor nextmarker nextkey continuationtoken
  continuation paginationtoken aftercursor`;
const linkWords =
  'next nextlink odatanextlink nexturl nexturi nextpageurl nextpageuri nextpagelink nexthref hydranext nextpage';

/** What tells a page of rows from a record that has a list among its members. */
export interface WrappingFacts extends ListFacts {
  /** It takes both the place and the size of a page. */
  readonly isPaged: boolean;
  /** The last segment of its path. */
  readonly last: string;
}

function rowsAmong(places: readonly Place[], { types, last }: WrappingFacts): Place | undefined {
  if (places.some(({ word }) => word === 'id' || word === 'name')) return undefined;
  const lists = places.filter(({ slot }) => types.membersOf(types.itemOf(slot.type)));
  const main = lists.filter(({ word }) => !asideName.test(word));
  const rows =
    lists.length === 1
      ? lists[0]
      : (lists.find(({ word }) => rowsName.test(word)) ?? main.find(({ word }) => word === folded(last)));
  return rows?.slot.name.includes('.') ? undefined : rows;
}

function inWrapper(facts: WrappingFacts): string | undefined {
  const { reply, isPaged, last, types, operation } = facts;
  const members = reply.filter(({ holder }) => holder === undefined);
  const rows = rowsAmong(members, facts);
  if (!rows) return undefined;
  const total = totalIn(facts);
  const isOnlyPaging = members.every((member) => member === rows || member === total || pagingName.test(member.word));
  const isNamedSo = rowsName.test(rows.word) || rows.word === folded(last);
  const isList = /List|Page/.test(types.declarationOf(operation.output)?.name ?? '');
  return isPaged || isOnlyPaging || isNamedSo || isList ? rows.path : undefined;
}

function inEnvelope(facts: WrappingFacts): string | undefined {
  const { reply, types, isPaged } = facts;
  const envelope = named(reply, 'embedded data result response payload page', ({ slot }) => types.membersOf(slot.type));
  if (!envelope || envelope.holder !== undefined || named(reply, 'id name', ({ holder }) => !holder)) return undefined;
  const members = (types.membersOf(envelope.slot.type) ?? []).map((slot) => ({
    path: `${envelope.path}.${slot.name}`,
    word: folded(slot.name),
    slot,
  }));
  const rows = rowsAmong(members, facts);
  return rows && (isPaged || (rowsName.test(rows.word) && totalIn(facts))) ? rows.path : undefined;
}

/** Where the rows are, in a reply that is not simply the list of them. */
export const rowsRules: RuleTable<WrappingFacts, string> = {
  topic: 'rows',
  rules: [
    { name: 'wrapper', when: 'the reply has one list of records, and little else but its paging', match: inWrapper },
    {
      name: 'envelope',
      when: "such a list is one level down, as in 'data.items' or '_embedded.books'",
      match: inEnvelope,
    },
  ],
  conclude: (rows, facts) =>
    rows === undefined ? undefined : { result: `has its rows in '${rows}'`, correction: settingOf(facts, { rows }) },
};

function namedTotal({ reply, types }: ListFacts): Place | undefined {
  return named(
    reply,
    totalWords,
    (place) => isNumber(place, types) || (place.word !== 'total' && isText(place, types)),
  );
}

function namedCount({ reply, types }: ListFacts): Place | undefined {
  return named(reply, countWords, (place) => isNumber(place, types));
}

function totalIn(facts: ListFacts): Place | undefined {
  return namedTotal(facts) ?? namedCount(facts);
}

/** Where a reply has the number of rows on all pages. */
export const totalRules: RuleTable<ListFacts & { readonly paging: Paging | undefined }, string> = {
  topic: 'total',
  rules: [
    {
      name: 'total',
      when: "the reply, or the paging in it, has a number such as 'total' or 'totalElements'",
      match: (facts) => namedTotal(facts)?.path,
    },
    {
      name: 'header',
      when: "the document declares a header such as 'X-Total-Count'",
      match({ headers }) {
        const header = headers.find(
          (name) => /total|(record|item|row|result)s?-?count/i.test(name) && !/pages|limit|time/i.test(name),
        );
        return header && `header:${header}`;
      },
    },
    { name: 'count', when: "it has a number such as 'count', and no total", match: (facts) => namedCount(facts)?.path },
  ],
  conclude(total, facts) {
    const correction = settingOf(facts, { total: total ?? 'header:<name>' });
    if (total !== undefined) return { result: `has its total in '${total}'`, correction };
    return facts.paging && { result: 'declares no total, so one is looked for in the usual headers', correction };
  },
};

/** Finds the token for the next page in a reply. */
export function nextTokenIn({ reply, types }: ListFacts, argument: string): Place | undefined {
  const isScalar = (place: Place): boolean => isText(place, types) || isNumber(place, types);
  const isAhead = (place: Place): boolean => isScalar(place) && !/links/i.test(place.holder ?? '');
  return named(reply, `next${argument} ${tokenWords} next after ${argument} cursor`, isAhead);
}

/** Finds the address of the next page in a reply. It may be wrapped as `{ href }`. */
export function nextLinkIn({ reply, types }: ListFacts): Place | undefined {
  const isLinks = ({ holder = '', slot }: Place): boolean =>
    /links/i.test(holder) && types.resolve(slot.type).kind === 'object';
  return named(
    reply,
    linkWords,
    (place) => isText(place, types) || types.memberAt(place.slot.type, 'href') || isLinks(place),
  );
}

/** Finds the flag that says whether more rows follow. */
export function moreIn({ reply, types }: ListFacts): Place | undefined {
  return named(reply, 'hasmore hasnext hasnextpage hasmoreitems hasmoreresults more', (place) => isFlag(place, types));
}

/** Finds what a reply says of the next page, as far as that is needed beside its total. */
export function sequelOf(facts: ListFacts, paging: Paging): Pick<Search, 'next' | 'more'> {
  const more = moreIn(facts)?.path;
  const link = nextLinkIn(facts);
  if ('links' in paging) return { next: link?.path };
  if ('cursor' in paging) {
    const token = paging.after === undefined ? (nextTokenIn(facts, folded(paging.cursor)) ?? link) : undefined;
    return { next: token?.path, more };
  }
  if (namedTotal(facts)) return {};
  // OData gives a link only where it cuts a page short, so the lack of one does not mark the end.
  return more !== undefined || link?.word === 'odatanextlink' ? { more } : { next: link?.path };
}
