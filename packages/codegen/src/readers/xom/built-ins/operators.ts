/** An item of an enum of operators, and the fields that it is offered for. */
export interface OperatorRule {
  readonly code: string;
  /** How many values it takes. */
  readonly values: number;
  readonly isMultiple?: boolean;
  readonly isNullCheck?: boolean;
  /** The property classes that it is for, if not for all, and those that it is not for. */
  readonly classes?: readonly string[];
  readonly excluded?: readonly string[];
}

/** A field of a search. */
export interface Operand {
  /** Its property class, and that one's ancestors. */
  readonly classes: readonly string[];
  /** How many values the request has room for. */
  readonly values: number;
  readonly isMultiple: boolean;
  readonly isNullable: boolean;
}

const integers = ['IntegerProperty', 'TinyIntegerProperty', 'SmallIntegerProperty', 'BigIntegerProperty'];
const excluded = integers.map((name) => name.replace('Property', 'KeyProperty'));
const numbers = { classes: [...integers, 'DecimalProperty'], excluded };
const dates = { classes: ['DateTimeProperty'] };
const texts = { classes: ['TextProperty'], excluded: ['EnumProperty'] };
const ordered = { classes: [...numbers.classes, ...dates.classes], excluded };

/** The operators that every server knows and every criteria object offers by default, under their names. */
export const standardOperators: Readonly<Record<string, OperatorRule>> = {
  'Is Null': { code: 'NL', values: 0, isNullCheck: true },
  'Is Not Null': { code: 'NNL', values: 0, isNullCheck: true },
  Today: { code: '[bod,eod)', values: 0, ...dates },
  'This Week': { code: '[bow,eow)', values: 0, ...dates },
  'This Month': { code: '[boM,eoM)', values: 0, ...dates },
  'This Year': { code: '[boy,eoy)', values: 0, ...dates },
  'Last 30 Days': { code: '[bod-30d,ct]', values: 0, ...dates },
  'Is Equal To': { code: 'EQ', values: 1 },
  'Is Not Equal To': { code: 'NEQ', values: 1 },
  'Is One Of': { code: 'In', values: 1, isMultiple: true },
  'Is None Of': { code: 'NIn', values: 1, isMultiple: true },
  'Is Earlier Than': { code: 'Earlier', values: 1, ...dates },
  'Is Later Than': { code: 'Later', values: 1, ...dates },
  Contains: { code: 'CN', values: 1, ...texts },
  'Does Not Contain': { code: 'NCN', values: 1, ...texts },
  'Starts With': { code: 'SW', values: 1, ...texts },
  'Does Not Start With': { code: 'NSW', values: 1, ...texts },
  'Is Less Than': { code: 'LT', values: 1, ...numbers },
  'Is Less Than Or Equal To': { code: 'LE', values: 1, ...numbers },
  'Is Greater Than': { code: 'GT', values: 1, ...numbers },
  'Is Greater Than Or Equal To': { code: 'GE', values: 1, ...numbers },
  'Is Between': { code: 'BW', values: 2, ...ordered },
  'Is Not Between': { code: 'NBW', values: 2, ...ordered },
};

/** The operators that are offered for a field. A null check takes no value, so it suits a list as well. */
export function offeredFor(rules: readonly OperatorRule[], operand: Operand): OperatorRule[] {
  const isOf = (classes: readonly string[] = []): boolean => classes.some((name) => operand.classes.includes(name));
  return rules.filter(
    ({ values, isMultiple = false, isNullCheck, classes, excluded }) =>
      (isNullCheck ? operand.isNullable : isMultiple === operand.isMultiple) &&
      values <= operand.values &&
      (!classes?.length || isOf(classes)) &&
      !isOf(excluded),
  );
}
