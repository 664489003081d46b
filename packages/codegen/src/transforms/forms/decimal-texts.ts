import type { RuleTable } from '../../diagnostics/findings.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { StringType, Type } from '../../model/types.js';
import { wordsIn } from '../../model/words.js';
import { scalarIn } from './wire-kinds.js';

interface Candidate {
  readonly object: string;
  readonly name: string;
  readonly type: Type;
  readonly example?: unknown;
  readonly types: TypeIndex;
}

const money = /^(price|cost|salary|subtotal)$/i;
const quantity = /^(amount|total|balance|fee|tax|discount|rate|weight|quantity)$/i;

/** Tells which texts hold a decimal number, and gives the text's type. */
export const decimalTextRules: RuleTable<Candidate, StringType> = {
  topic: 'decimal as text',
  rules: [
    {
      name: 'decimal-format',
      when: "a text has a format such as 'decimal' or 'amount'",
      match: (candidate) => textIn(candidate, ({ decimal }) => decimal === true),
    },
    {
      name: 'decimal-pattern',
      when: "a text's pattern takes whole and decimal numbers, and nothing else",
      match: (candidate) => textIn(candidate, ({ pattern }) => takesOnlyDecimals(pattern)),
    },
    {
      name: 'number-or-text',
      when: 'a member takes a decimal number or any text, as a Python Decimal does',
      match({ type, types }) {
        const union = scalarIn(types.resolve(types.itemOf(type) ?? type), types);
        const kinds = union.kind === 'union' ? union.options.map((option) => types.resolve(option).kind) : [];
        return kinds.toSorted().join() === 'number,string' ? { kind: 'string' } : undefined;
      },
    },
    {
      name: 'named-as-money',
      when: "a text of no stated form has a name such as 'price', or one such as 'amount' and a decimal as its example",
      match(candidate) {
        const { name, example } = candidate;
        const word = wordsIn(name).at(-1) ?? '';
        const isDecimal = /^-?\d+\.\d+$/.test(String(example));
        const fits = isDecimal ? money.test(word) || quantity.test(word) : example === undefined && money.test(word);
        if (!fits || /formatted|display/i.test(name)) return undefined;
        return textIn(candidate, ({ pattern, maxLength }) => pattern === undefined && maxLength === undefined);
      },
    },
  ],
  conclude: (text, { object, name }) =>
    text && {
      result: 'is edited as a number, and stays a text with all its digits',
      correction: { forms: { [object]: { fields: { [name]: { kind: 'text' } } } } },
    },
};

/** The most decimal places that a pattern such as `^\d{0,6}(\.\d{0,2})?$` allows. */
export function scaleOf(pattern = ''): number | undefined {
  const places = /\\\.(?:\\d|\[0-9\])\{(?:\d+,)?(\d+)\}\)?\??\$$/.exec(pattern)?.[1];
  return places === undefined ? undefined : Number(places);
}

function textIn({ type, types }: Candidate, test: (text: StringType) => boolean): StringType | undefined {
  const text = scalarIn(types.resolve(types.itemOf(type) ?? type), types);
  return text.kind === 'string' && text.format === undefined && test(text) ? text : undefined;
}

function takesOnlyDecimals(pattern: string | undefined): boolean {
  if (!pattern?.includes('\\.')) return false;
  try {
    const takes = (text: string): boolean => new RegExp(pattern).test(text);
    return takes('1') && ['1.5', '1.50'].some(takes) && !['a', '1a', 'a1', '1.2.3', '1-2', '1 2'].some(takes);
  } catch {
    return false;
  }
}
