import type { RuleTable } from '../../../diagnostics/findings.js';
import { type Comparison, comparedFields, type OperatorPatterns } from '../../../model/searches.js';
import type { Slot } from '../../../model/types.js';
import { folded } from '../../../model/words.js';
import { type ListFacts, settingOf } from './list-facts.js';

/** The words for each operator. Where an API has two for one, the earlier is used, so those that ignore case go first. */
const wordsByOperator = {
  EQ: 'eq equals equal exact',
  NEQ: 'ne neq n not noteq notequal notequals',
  In: 'in',
  NIn: 'nin notin',
  CN: 'ic icontains containsi ilike icont contains cont like',
  NCN: 'nic notcontainsi notcontains ncontains doesnotcontain notcont notlike',
  SW: 'isw istartswith startswithi startswith sw',
  NSW: 'nisw notstartswith',
  EW: 'iew iendswith endswithi endswith',
  NEW: 'niew notendswith',
  IEQ: 'ie iexact eqi',
  NIEQ: 'nie nei',
  RE: 'iregex regex',
  GT: 'gt greaterthan strictlyafter',
  GE: 'gte ge gteq greaterthanorequal greaterorequal min from after since',
  LT: 'lt lessthan strictlybefore',
  LE: 'lte le lteq lessthanorequal lessorequal max to before until',
  NL: 'isnull null empty isempty',
  NNL: 'notnull specified exists present',
};

const words = Object.entries(wordsByOperator).flatMap(([operator, own]) =>
  own.split(' ').map((word) => ({ word, operator })),
);
const meanings = new Map(words.map(({ word, operator }, rank) => [word, { operator, rank }]));

/** Where the name of a field may end and that of an operator begin. */
const joints = /__|[_.:]|\[|(?<=[a-z\d])(?=[A-Z])/g;

type Ranked = Comparison & { readonly rank: number };

function bySuffix(slot: Slot, name = slot.name, wrap = (pattern: string): string => pattern): Ranked | undefined {
  for (const { index = 0 } of name.matchAll(joints)) {
    const meaning = index > 0 ? meanings.get(folded(name.slice(index))) : undefined;
    const field = name.slice(0, index);
    const isBalanced = field.split('[').length === field.split(']').length;
    if (meaning && isBalanced) return { slot, field, pattern: wrap(`{field}${name.slice(index)}`), ...meaning };
  }
  // Ransack has the operator inside the brackets: `q[name_cont]`.
  const [, outer, inner] = /^(\w+)\[(\w+)\]$/.exec(name) ?? [];
  return inner === undefined ? undefined : bySuffix(slot, inner, (pattern) => `${outer}[${pattern}]`);
}

function byPrefix(slot: Slot): Ranked | undefined {
  const [, word = '', joint, rest = ''] = /^([Mm]in|[Mm]ax|[Ff]rom|[Tt]o)(_|(?=[A-Z]))(.+)$/.exec(slot.name) ?? [];
  const meaning = meanings.get(word.toLowerCase());
  if (!meaning) return undefined;
  // `from_account` and `to_account` are two accounts, and no range.
  if (/^(from|to)$/i.test(word) && !/date|time|year|day|price|amount/i.test(rest)) return undefined;
  const isCamel = joint === '' && word === word.toLowerCase();
  const field = isCamel ? rest.charAt(0).toLowerCase() + rest.slice(1) : rest;
  return { slot, field, pattern: `${word}${joint}${isCamel ? '{Field}' : '{field}'}`, ...meaning };
}

/** What the rules about operators get to know. */
export interface OperatorFacts extends ListFacts {
  /** The arguments, or the members of one, that are criteria. */
  readonly criteria: readonly Slot[];
}

function patternsIn({ criteria, row }: OperatorFacts): OperatorPatterns | undefined {
  const all = criteria.flatMap((slot) => bySuffix(slot) ?? byPrefix(slot) ?? []);
  const kept = new Set([...comparedFields(all, criteria, row).values()].flat());
  const used = all.filter((comparison) => kept.has(comparison)).sort((a, b) => a.rank - b.rank);
  const patterns: OperatorPatterns = {};
  for (const { operator, pattern } of used) {
    const own = [...new Set([patterns[operator] ?? [], pattern].flat())];
    patterns[operator] = own.length > 1 ? own : pattern;
  }
  return used.length > 0 ? patterns : undefined;
}

/** Which arguments compare one field in several ways. */
export const operatorRules: RuleTable<OperatorFacts, OperatorPatterns> = {
  topic: 'operators',
  rules: [
    {
      name: 'operator-in-name',
      when: "arguments add a comparison to a field's name, as 'price_gte', 'name__icontains', 'age[lt]' and 'minPrice' do",
      match: patternsIn,
    },
  ],
  conclude: (operators, facts) =>
    operators && {
      result: `compares fields by arguments such as '${Object.values(operators).flat()[0]}'`,
      correction: settingOf(facts, { operators }),
    },
};
