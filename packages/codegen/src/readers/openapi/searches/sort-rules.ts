import type { RuleTable } from '../../../diagnostics/findings.js';
import { isOfNest } from '../../../model/routes.js';
import { type Sorting, sortArguments } from '../../../model/searches.js';
import { folded } from '../../../model/words.js';
import { isFlag, isMemberOfRows, isText, type ListFacts, named, type Place, settingOf } from './list-facts.js';
import { fieldsOf, listedValues } from './sort-fields.js';

const fieldWords = `sortby orderby sortfield sortcolumn sortkey sortproperty sortname sorton orderfield ordercolumn
  orderbyfield orderbycolumn ordering sorting sorts sort order qs`;
const directionWords = `sortorder sortdirection sortdir orderdirection orderdir orderbydirection sorttype ordertype
  sortbyorder order direction dir sort orderby`;
const descendingWords =
  'desc descending isdesc isdescending sortdesc sortdescending orderdesc orderbydesc orderbydescending reverse';
const ascendingWords = 'asc ascending isasc isascending sortasc sortascending orderasc';

type Spelling = Pick<Sorting, 'ascending' | 'descending'>;

/** The ways in which a listed value may spell a field and its direction. */
const spellings: readonly Required<Spelling>[] = [
  ...['{field}', '+{field}'].map((ascending) => ({ ascending, descending: '-{field}' })),
  ...[':', ',', ' ', '_', '.', '-', '|', ''].flatMap((joint) =>
    ['asc desc', 'ASC DESC', 'Asc Desc', 'ascending descending', 'Ascending Descending'].flatMap((pair) => {
      const [up, down] = pair.split(' ').map((word) => `{field}${joint}${word}`);
      return [up ?? '', '{field}'].map((ascending) => ({ ascending, descending: down ?? '' }));
    }),
  ),
  { ascending: 'asc({field})', descending: 'desc({field})' },
];

const isUp = (value: unknown): boolean => /^asc(ending)?$/i.test(String(value));
const isDown = (value: unknown): boolean => /^desc(ending)?$/i.test(String(value));

/** Gives the two values of an argument that takes a direction; undefined if it takes something else. */
function directionOf(place: Place, facts: ListFacts): Sorting['direction'] {
  const { path: argument, slot } = place;
  const values = listedValues(place, facts);
  if (values) {
    const [ascending, descending] = [values.find(isUp), values.find(isDown)];
    if (ascending !== undefined && descending !== undefined) return { argument, ascending, descending };
    // ASP.NET lists an enum by its numbers, and MongoDB sorts by 1 and -1.
    const numbers = values.map(Number).sort().join();
    if (numbers === '0,1') return { argument, ascending: 0, descending: 1 };
    return numbers === '-1,1' ? { argument, ascending: 1, descending: -1 } : undefined;
  }
  if (!isText({ ...place, slot: { ...slot, type: facts.types.itemOf(slot.type) ?? slot.type } }, facts.types))
    return undefined;
  const told = `${slot.default} ${slot.example} ${slot.doc}`;
  const word =
    /\b(asc|desc)\b/i.exec(told)?.[0] ?? (isUp(slot.default) || isDown(slot.default) ? String(slot.default) : 'asc');
  const isField = /^(sort|orderby)$/.test(place.word) && !isUp(slot.default) && !isDown(slot.default);
  // On the lines of an order, `order` picks that order.
  if (isField || (isMemberOfRows(place, facts) && !/\b(asc|desc)/i.test(told))) return undefined;
  const pair = word.length > 4 ? ['ascending', 'descending'] : ['asc', 'desc'];
  const cased = (own: string): string =>
    word === word.toUpperCase()
      ? own.toUpperCase()
      : /^[A-Z]/.test(word)
        ? own.charAt(0).toUpperCase() + own.slice(1)
        : own;
  const [ascending = '', descending = ''] = pair.map(cased);
  return { argument, ascending, descending };
}

/** Finds the argument that takes the fields to sort by. */
function fieldArgument(facts: ListFacts, words = fieldWords, other?: string): Place | undefined {
  return named(facts.arguments, words, (place) => {
    const item = { ...place, slot: { ...place.slot, type: facts.types.itemOf(place.slot.type) ?? place.slot.type } };
    const values = listedValues(place, facts);
    const takesNames = values
      ? values.some((value) => typeof value === 'string' && !isUp(value) && !isDown(value))
      : isText(item, facts.types);
    if (place.word === 'order' && !values && isMemberOfRows(place, facts)) return false;
    return place.path !== other && takesNames && !isUp(place.slot.default) && !isDown(place.slot.default);
  });
}

/** Completes a sort with the fields that the document lists for it. One that can sort by no column is none. */
function limited(sorting: Sorting, names: readonly unknown[] | undefined, facts: ListFacts): Sorting | undefined {
  const fields = fieldsOf(names?.map(String), facts);
  return fields && Object.keys(fields).length === 0
    ? undefined
    : { ...sorting, fields, flat: fields ? undefined : sorting.flat };
}

function byTwoArguments(facts: ListFacts): Sorting | undefined {
  const { arguments: args, types } = facts;
  const flag = (words: string, descending: boolean): Sorting['direction'] => {
    const place = named(args, words, (own) => isFlag(own, types));
    return place && { argument: place.path, ascending: !descending, descending };
  };
  const second = named(
    args,
    directionWords,
    (place) => directionOf(place, facts) && fieldArgument(facts, fieldWords, place.path),
  );
  const direction =
    (second && directionOf(second, facts)) ?? flag(descendingWords, true) ?? flag(ascendingWords, false);
  const field = direction && fieldArgument(facts, fieldWords, direction.argument);
  return field && limited({ argument: field.path, direction, flat: true }, listedValues(field, facts), facts);
}

function byArgumentForEachField(facts: ListFacts): Sorting | undefined {
  const found = facts.arguments.flatMap((place) => {
    const [, before, name, after] = /^((?:sort|order)(?:_?by)?(?:\[|\.))([\w.]+)(\]?)$/i.exec(place.path) ?? [];
    const direction = name !== undefined && listedValues(place, facts) && directionOf(place, facts);
    return direction ? { argument: `${before}{field}${after}`, name, direction } : [];
  });
  const [first] = found;
  if (!first) return undefined;
  const { ascending, descending } = first.direction;
  const sorting = { argument: first.argument, ascending: String(ascending), descending: String(descending) };
  return limited(
    sorting,
    found.map(({ name }) => name),
    facts,
  );
}

function byListedKeys(facts: ListFacts): Sorting | undefined {
  const place = fieldArgument(facts, `${fieldWords} sortorder o`);
  const keys = place && listedValues(place, facts)?.map(String);
  if (!place || !keys) return undefined;
  for (const spelling of spellings) {
    const [before = '', after = ''] = spelling.descending.split('{field}');
    const names = keys
      .filter((key) => key.startsWith(before) && key.endsWith(after))
      .map((key) => key.slice(before.length, key.length - after.length))
      .filter((name) => keys.includes(spelling.ascending.replace('{field}', () => name)));
    const single = !facts.types.itemOf(place.slot.type) || undefined;
    if (names.length > 0) return limited({ ...spelt(place, spelling), single }, names, facts);
  }
  return undefined;
}

/** Leaves out the spellings that are the defaults. */
function spelt({ path }: Place, { ascending, descending }: Spelling): Sorting {
  return {
    argument: path,
    ascending: ascending === '{field}' ? undefined : ascending,
    descending: descending === '-{field}' ? undefined : descending,
  };
}

/** Makes a rule for one argument that takes any text, and whose spelling something else gives away. */
function bySpelling(spellingOf: (place: Place, facts: ListFacts) => (Spelling & { flat?: true }) | undefined) {
  return (facts: ListFacts): Sorting | undefined => {
    const place = fieldArgument(facts);
    // A closed list of plain names leaves no way to ask for the other direction.
    const spelling = place && !listedValues(place, facts, false) ? spellingOf(place, facts) : undefined;
    if (!place || !spelling) return undefined;
    const single = (spelling.descending?.includes(',') && !facts.types.itemOf(place.slot.type)) || undefined;
    const names = listedValues(place, facts)?.map((name) => String(name).replace(/^[-+]/, ''));
    return limited({ ...spelt(place, spelling), single, flat: spelling.flat }, names, facts);
  };
}

function fromExample({ slot }: Place): Spelling | undefined {
  const examples = [slot.default, slot.example].flat().map((value) => `"${value}"`);
  const told = `${examples.join(' ')} ${slot.doc ?? ''}`;
  const [, joint, word] =
    /\w[>}\]]?([:,|])[(<{[]?(asc|desc)\b/i.exec(told.replace(/\b(asc|desc)[,|](asc|desc)\b/gi, '$1')) ??
    /["'`=][\w.]+([ _.])(asc|desc)["'`,]/i.exec(told) ??
    [];
  if (joint === undefined || word === undefined) {
    return /["'`= ]-[a-z]\w+|["'`(]-["'`)]|\bminus\b|\bhyphen\b/i.test(told) ? {} : undefined;
  }
  const [up, down] = word === word.toUpperCase() ? ['ASC', 'DESC'] : ['asc', 'desc'];
  return { ascending: joint === ' ' ? undefined : `{field}${joint}${up}`, descending: `{field}${joint}${down}` };
}

function fromFramework(
  { path, word, slot }: Place,
  { arguments: args, reply, types, operation }: ListFacts,
): Spelling | undefined {
  const has = (pattern: RegExp): boolean => args.some((argument) => pattern.test(argument.path));
  const joined = (joint: string): Spelling => ({ ascending: `{field}${joint}asc`, descending: `{field}${joint}desc` });
  const isSpring = types.itemOf(slot.type) ? named(args, 'page') && named(args, 'size') : named(reply, 'totalelements');
  if (word === 'sort' && isSpring) return joined(',');
  if (has(/^pagination[.[]/) && has(/^(populate|filters)/)) return joined(':');
  if (word === 'sortby' && isOfNest(operation)) return { ascending: '{field}:ASC', descending: '{field}:DESC' };
  if (word === 'order') return has(/^select$/) ? joined('.') : undefined;
  const isSql = /^(\$?orderBy|sorting|q\[s\])$/i.test(path) || (folded(path) === 'orderby' && named(args, 'pagetoken'));
  return isSql ? { descending: '{field} desc' } : undefined;
}

/** Says in words how an operation sorts. */
export function describeSorting(sorting: Sorting): string {
  const { argument, direction, fields, descending = '-{field}' } = sorting;
  const how = direction
    ? sortArguments(sorting)
        .map((name) => `'${name}'`)
        .join(' and ')
    : `'${argument}', with '${descending}' for descending`;
  const names = Array.isArray(fields) ? fields : Object.keys(fields ?? {});
  return `sorts by ${how}${fields ? `, and only by ${names.join(', ')}` : ''}`;
}

/** How an operation that gives rows is asked for an order. */
export const sortRules: RuleTable<ListFacts, Sorting> = {
  topic: 'sorting',
  rules: [
    {
      name: 'field-and-direction',
      when: "one argument takes a field, such as 'sortBy', and another the direction, such as 'order' or 'desc'",
      match: byTwoArguments,
    },
    {
      name: 'argument-for-each-field',
      when: "arguments such as 'order[name]' take a direction",
      match: byArgumentForEachField,
    },
    { name: 'listed-keys', when: "the document lists the keys, such as 'name' and '-name'", match: byListedKeys },
    {
      name: 'example',
      when: "the argument's default, example or description shows a key",
      match: bySpelling(fromExample),
    },
    {
      name: 'framework',
      when: 'the names are those of Spring, NestJS, OData, ABP, Strapi, Ransack or PostgREST',
      match: bySpelling(fromFramework),
    },
    {
      name: 'minus-sign',
      when: "an argument such as 'sort' or 'ordering' takes any text, and most of those take '-name'",
      match: bySpelling(({ word }) => (word === 'order' ? undefined : { flat: word === 'ordering' || undefined })),
    },
  ],
  conclude(sort, facts) {
    if (sort) return { result: describeSorting(sort), correction: settingOf(facts, { sort }) };
    const argument = named(facts.arguments, fieldWords)?.path;
    if (argument === undefined) return undefined;
    const correction = settingOf(facts, { sort: { argument, descending: '-{field}' } });
    return {
      result: `takes '${argument}', but it is not known how that sorts by a column in both directions`,
      correction,
    };
  },
};
