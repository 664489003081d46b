import type { RuleTable } from '../../diagnostics/findings.js';
import type { Property } from '../../model/data-objects.js';
import { bareName } from '../../model/searches.js';
import { folded } from '../../model/words.js';

/** The visible fields of a criteria object. */
interface CriteriaFacts {
  readonly object: string;
  readonly fields: readonly Property[];
}

const searchWords =
  `q search searchterm searchtext searchstring searchquery searchphrase query term keyword keywords fulltext
  filtertext searchkey`.split(/\s+/);

/** Which criterion takes what a user types into a search box. */
export const quickSearchRules: RuleTable<CriteriaFacts, string> = {
  topic: 'quick search',
  rules: [
    {
      name: 'search-word',
      when: "a text criterion is called 'q', 'search', 'term' or the like",
      match({ fields }) {
        const texts = fields.filter(({ kind, multiple }) => kind === 'text' && !multiple);
        return searchWords.flatMap((word) => texts.filter(({ name }) => folded(bareName(name)) === word))[0]?.name;
      },
    },
  ],
  conclude: (name, { object }) => ({
    result: name === undefined ? 'has no criterion for a search box' : `searches by '${name}' from a search box`,
    correction: { forms: { [object]: { quickSearch: name ?? '<field>' } } },
  }),
};

/** Up to this many criteria are all shown. */
const fewCriteria = 6;
const pinnedCriteria = 4;

/** The criteria that people reach for first, the likeliest first. */
const telling = [
  /^(name|title|lastname|username|subject)$/,
  /^(status|state)$/,
  /^(type|kind|category|role)(id)?$/,
  /^(number|code|email)$/,
];

/** Which criteria are always shown, where there are too many to show all. The user adds the others one by one. */
export const pinnedRules: RuleTable<CriteriaFacts & { readonly quickSearch: string | undefined }, Property[]> = {
  topic: 'pinned criteria',
  rules: [
    {
      name: 'a-telling-few',
      when: `it has more than ${fewCriteria} criteria: a search, a name, a status and a type come first, then choices`,
      match({ fields, quickSearch }) {
        if (fields.length <= fewCriteria) return undefined;
        const current = fields.filter(({ deprecated }) => !deprecated);
        const ranked = new Set([
          ...fields.filter(({ name, required }) => required || name === quickSearch),
          ...telling.flatMap((pattern) => current.find(({ name }) => pattern.test(folded(bareName(name)))) ?? []),
          ...current.filter(({ kind }) => kind === 'choice'),
        ]);
        return [...(ranked.size > 1 ? ranked : new Set([...ranked, ...current]))].slice(0, pinnedCriteria);
      },
    },
  ],
  conclude(pinned, { object }) {
    const names = pinned?.map(({ name }) => name);
    return (
      names && { result: `always shows ${names.join(', ')}`, correction: { forms: { [object]: { pinned: names } } } }
    );
  },
};
