import type { Rule, RuleTable } from '../../diagnostics/findings.js';
import type { RecordSearch } from '../../model/lookups.js';
import type { DialectName } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Member, Slot } from '../../model/types.js';
import { folded } from '../../model/words.js';
import { nounWords, undecorated } from './nouns.js';
import { keyTypeOf, type Target } from './targets.js';

/** A list whose lookup is being worked out. */
export interface Listing {
  readonly target: Target;
  readonly dialect: DialectName;
  readonly types: TypeIndex;
  /** The paths of the members that name a record, once those are known. */
  readonly text?: readonly string[];
}

function setting({ target }: Listing, lookup: object): Record<string, unknown> {
  return { resources: { [target.resource.name]: { lookup } } };
}

/** The texts of a row by their folded names, with those that JSON:API keeps under `attributes`. */
function textsOf({ target, types }: Listing): Map<string, string> {
  const isText = (member: Member): boolean =>
    !member.writeOnly && !member.sensitive && keyTypeOf(member.type, types) === 'string';
  const nested = types.membersOf(types.memberAt(target.row, 'attributes')?.type) ?? [];
  return new Map([
    ...nested.filter(isText).map(({ name }) => [folded(name), `attributes.${name}`] as const),
    ...(types.membersOf(target.row) ?? []).filter(isText).map(({ name }) => [folded(name), name] as const),
  ]);
}

function textRule(name: string, when: string, wishes: (nouns: string[]) => string[][]): Rule<Listing, string[]> {
  return {
    name,
    when,
    match(listing) {
      const { nouns, pathNoun, resource } = listing.target;
      const texts = textsOf(listing);
      const own = [...nouns, pathNoun, nounWords(undecorated(resource.name)).at(-1) ?? ''];
      const found = wishes(own).find((members) => members.every((member) => texts.has(member)));
      return found?.map((member) => texts.get(member) ?? member);
    },
  };
}

const singly = (...names: string[]): string[][] => names.map((name) => [name]);

/** Which members of a row a reader knows its record by. */
export const textRules: RuleTable<Listing, string[]> = {
  topic: 'record name',
  rules: [
    textRule('name', "a row has a text such as 'name' or 'title'", (nouns) =>
      singly('display', 'displayname', 'fullname', 'name', ...nouns.map((noun) => `${noun}name`), 'companyname'),
    ),
    textRule('person', 'a row has a first and a last name, or a user name', () => [
      ['firstname', 'lastname'],
      ['givenname', 'familyname'],
      ['firstname', 'surname'],
      ...singly('username', 'login'),
    ]),
    textRule('title', "a row has a text such as 'title', or one that is named after the record", (nouns) =>
      singly('title', 'label', 'subject', 'caption', ...nouns, ...nouns.map((noun) => `${noun}title`)),
    ),
    textRule('code', "a row has a text such as 'code', 'number' or 'description'", (nouns) => [
      ...singly(...nouns.flatMap((noun) => [`${noun}number`, `${noun}code`, `${noun}description`])),
      ...singly('number', 'code', 'reference', 'email', 'slug', 'description', 'text'),
    ]),
  ],
  conclude: (text, listing) => ({
    result: text ? `is known by '${text.join("' and '")}'` : 'has no name to show, so references to it stay plain ids',
    correction: setting(listing, { text: text ?? '<member>' }),
  }),
};

/** The arguments that narrow a list: those of its query, or the members of its criteria. */
export function criteriaOf({ target: { operation }, types }: Pick<Listing, 'target' | 'types'>): readonly Slot[] {
  const holder = operation.arguments.find(({ name }) => name === operation.search?.criteria);
  return holder
    ? (types.membersOf(holder.type) ?? [])
    : operation.arguments.filter(({ in: at = 'query' }) => at === 'query');
}

function textArgument(listing: Listing, wishes: readonly string[]): string | undefined {
  const texts = criteriaOf(listing).filter(({ type }) => keyTypeOf(type, listing.types) === 'string');
  return wishes.flatMap((wish) => texts.filter(({ name }) => folded(name) === wish))[0]?.name;
}

/** The member that tells most about a name: the last name of a person. */
function mainText({ text = [] }: Listing): string {
  return text.at(-1)?.split('.').at(-1) ?? '';
}

/** How the server finds the records that match what the user types. */
export const searchRules: RuleTable<Listing, RecordSearch> = {
  topic: 'record search',
  rules: [
    {
      name: 'search-argument',
      when: "the list has an argument such as 'q' or 'search'",
      match(listing) {
        const wishes = ['q', 'search', 'searchterm', 'searchtext', 'searchstring', 'searchquery', 'term', 'keyword'];
        const field = textArgument(listing, [...wishes, 'keywords']);
        return field === undefined ? undefined : { field };
      },
    },
    {
      name: 'contains-argument',
      when: "the list has an argument such as 'name__icontains'",
      match(listing) {
        const operators = ['icontains', 'ic', 'contains', 'icont', 'cont', 'istartswith', 'startswith'];
        const field = textArgument(
          listing,
          operators.map((operator) => folded(mainText(listing)) + operator),
        );
        return field === undefined ? undefined : { field };
      },
    },
    {
      name: 'name-argument',
      when: "the list has an argument for the name, or one called 'query', which may want the whole of it",
      match(listing) {
        const field = textArgument(listing, [folded(mainText(listing)), 'query']);
        const wildcard = listing.dialect === 'beef' ? '*' : undefined;
        return field === undefined ? undefined : { field, wildcard, exact: true };
      },
    },
  ],
  conclude: (search, listing) => ({
    result: search ? `is searched by '${search.field}'` : 'is read from its start and searched in the browser',
    correction: setting(listing, { search: search?.field ?? '<argument>' }),
  }),
};

/** Which argument reads the records of several ids at once. */
export const batchRules: RuleTable<Listing, string> = {
  topic: 'record ids',
  rules: [
    {
      name: 'ids-argument',
      when: "the list has an argument such as 'ids' or 'id__in'",
      match({ target: { operation, key, nouns }, types }) {
        const keys = [folded(key.name), 'id', ...nouns.map((noun) => `${noun}id`)];
        const takesSeveral = ({ name, type }: Slot): boolean =>
          keys.some((one) => [`${one}s`, `${one}in`, ...(types.itemOf(type) ? [one] : [])].includes(folded(name))) &&
          (types.itemOf(type) !== undefined || keyTypeOf(type, types) === 'string');
        return operation.arguments.find((argument) => (argument.in ?? 'query') === 'query' && takesSeveral(argument))
          ?.name;
      },
    },
  ],
  conclude: (ids, listing) =>
    ids === undefined
      ? undefined
      : { result: `gives several records by '${ids}'`, correction: setting(listing, { ids }) },
};
