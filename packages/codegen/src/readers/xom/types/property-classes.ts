import type { Bounds } from '../../../model/number-ranges.js';

/** The property classes of the Xomega framework that have a base other than the common one, with their bounds. */
const subclasses: ReadonlyMap<string, { base: string; bounds?: Bounds }> = new Map(
  Object.entries({
    IntegerKeyProperty: { base: 'IntegerProperty' },
    TinyIntegerKeyProperty: { base: 'TinyIntegerProperty' },
    SmallIntegerKeyProperty: { base: 'SmallIntegerProperty' },
    BigIntegerKeyProperty: { base: 'BigIntegerProperty' },
    PositiveIntegerProperty: { base: 'IntegerProperty', bounds: { minimum: 1 } },
    PositiveSmallIntProperty: { base: 'SmallIntegerProperty', bounds: { minimum: 1 } },
    PositiveBigIntProperty: { base: 'BigIntegerProperty', bounds: { minimum: 1 } },
    PositiveDecimalProperty: { base: 'DecimalProperty', bounds: { exclusiveMinimum: 0 } },
    MoneyProperty: { base: 'DecimalProperty' },
    PositiveMoneyProperty: { base: 'MoneyProperty', bounds: { minimum: 0 } },
    PercentProperty: { base: 'DecimalProperty' },
    PercentFractionProperty: { base: 'PercentProperty', bounds: { minimum: 0, maximum: 1 } },
    DateProperty: { base: 'DateTimeProperty' },
    TimeProperty: { base: 'DateTimeProperty' },
    EnumBoolProperty: { base: 'EnumProperty' },
    EnumByteProperty: { base: 'EnumProperty' },
    EnumShortProperty: { base: 'EnumProperty' },
    EnumIntProperty: { base: 'EnumProperty' },
    EnumLongProperty: { base: 'EnumProperty' },
    EnumGuidProperty: { base: 'EnumProperty' },
    OperatorProperty: { base: 'EnumProperty' },
  }),
);

const rootClass = /^(Data|Text|Guid|Boolean|(Tiny|Small|Big)?Integer|Decimal|DateTime|Enum)Property$/;

/** A class of the framework and its ancestors; undefined for a class of the application's own. */
export function lineageOf(name: string): string[] | undefined {
  const base = subclasses.get(name)?.base;
  if (base === undefined) return rootClass.test(name) ? [name] : undefined;
  return [name, ...(lineageOf(base) ?? [])];
}

export function boundsOf(lineage: readonly string[]): Bounds | undefined {
  return lineage.map((name) => subclasses.get(name)?.bounds).find(Boolean);
}
