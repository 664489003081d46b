import type { Criterion, Property, PropertyKind } from '../../../model/data-objects.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import { type Operand, type OperatorRule, offeredFor, standardOperators } from '../built-ins/operators.js';
import type { Lookups } from '../lookups/lookups.js';
import type { Resolved } from '../resolved.js';
import type { Encoding } from '../services/searches.js';
import type { Param } from '../services/structures.js';
import { type StaticEnum, valuesOf } from '../types/static-enums.js';
import { isOperator, type TypeFacts } from '../types/type-facts.js';
import type { Display } from './display.js';
import { propertyOf } from './properties.js';

/** The class by which a criteria object would choose operators for each kind, if the model said nothing. */
const usualClasses: Partial<Record<PropertyKind, string>> = {
  text: 'TextProperty',
  choice: 'EnumProperty',
  integer: 'IntegerProperty',
  int64: 'IntegerProperty',
  decimal: 'DecimalProperty',
  money: 'DecimalProperty',
  percent: 'DecimalProperty',
  date: 'DateTimeProperty',
  dateTime: 'DateTimeProperty',
  time: 'DateTimeProperty',
};

/** A field of a search, whichever params carry it. */
interface SearchField {
  readonly value: Param;
  /** The type of its operator, if the user can choose one. */
  readonly operator?: TypeFacts;
  /** How many values a request has room for. */
  readonly values: number;
  readonly isNullable: boolean;
}

/** Gives one property for each field of a search. */
export function criteriaProperties(
  params: readonly Param[],
  encoding: Encoding,
  display: Display,
  resolved: Resolved,
  lookups: Lookups,
): Property[] {
  const { check, enums } = resolved;
  const fields =
    encoding === 'flat' ? flatFields(params) : params.map((param) => currentField(param, display, resolved));
  return fields.map((field) => {
    const { member } = field.value;
    const markup = display.fieldOf(member);
    const property = propertyOf(field.value, markup, lookups, check);
    const declared = field.operator?.enum && enums.get(field.operator.enum.name);
    const rules = declared ? rulesOf(declared) : Object.values(standardOperators);
    const criterion: Criterion = {
      ...(field.operator ? operatorsOf(field, property, rules) : { operators: false }),
      defaultOperator: markup && defaultOperatorOf(markup, rules, resolved),
      pinned: display.flagOf(member, 'static') || undefined,
    };
    return { ...property, required: encoding === 'flat' && field.value.isRequired, criterion };
  });
}

/** Up to Xomega 9.12 names tie three params together: `price operator`, `price` and `price2`. */
function flatFields(params: readonly Param[]): SearchField[] {
  const byMember = new Map(params.map((param) => [param.member, param]));
  const operatorOf = (member: string): TypeFacts | undefined =>
    [byMember.get(`${member}Operator`)?.type].find(isOperator);
  return params.flatMap((param): SearchField[] => {
    const { member, type, field } = param;
    if (member.endsWith('2') && operatorOf(member.slice(0, -1))) return [];
    if (!isOperator(type) || !member.endsWith('Operator')) {
      const values = byMember.has(`${member}2`) ? 2 : 1;
      // The server ignores the operator of a list that has no value, so a null check there would find every row.
      return [{ value: param, operator: operatorOf(member), values, isNullable: !field?.isRequired && !param.isList }];
    }
    const stem = member.slice(0, -'Operator'.length);
    if (byMember.has(stem)) return [];
    // An operator by itself can still be a null check.
    return [{ value: { ...param, member: stem, type: undefined }, operator: type, values: 0, isNullable: true }];
  });
}

function currentField(param: Param, display: Display, { types, check }: Resolved): SearchField {
  const markup = display.fieldOf(param.member);
  const type = markup?.attributes.has('op-type') ? check.find(types, 'type', markup, 'op-type') : types.get('operator');
  const operator = display.flagOf(param.member, 'op-none') ? undefined : type;
  return { value: param, operator, values: 2, isNullable: !param.isRequired };
}

/** Lists the operators of a field only where the model offers others than its kind has anyway. */
function operatorsOf(field: SearchField, { kind }: Property, rules: readonly OperatorRule[]): Criterion {
  const { value, values, isNullable } = field;
  const usualClass = usualClasses[kind];
  const plain: Operand = { classes: usualClass ? [usualClass] : [], values, isMultiple: value.isList, isNullable };
  const ownClasses = kind === 'choice' ? [] : (value.type?.classes ?? []);
  const codes = (from: readonly OperatorRule[], operand: Operand): string[] =>
    offeredFor(from, operand).map(({ code }) => code);

  const offered = codes(rules, { ...plain, classes: [...ownClasses, ...plain.classes] });
  const standard = Object.values(standardOperators);
  const usual = codes(standard, { ...plain, values: Math.max(values, 1) });
  if (offered.length !== usual.length || !usual.every((code) => offered.includes(code))) {
    return { operators: offered.length > 0 && offered };
  }
  const lacksRange = codes(standard, { ...plain, values: 2 }).length > usual.length;
  return { nullable: isNullable || undefined, range: lacksRange ? false : undefined };
}

function rulesOf(operators: StaticEnum): OperatorRule[] {
  return [...operators.items.values()]
    .map((item) => {
      const all = (name: string): readonly string[] => valuesOf(operators, item, name);
      const number = (name: string): number => Number(all(name)[0]) || 0;
      return {
        code: item.value,
        order: number('sort order'),
        values: number('addl props'),
        isMultiple: number('multival') === 1,
        isNullCheck: number('null check') === 1,
        classes: all('type'),
        excluded: all('exclude type'),
      };
    })
    .sort((a, b) => a.order - b.order);
}

function defaultOperatorOf(
  markup: XmlElement,
  rules: readonly OperatorRule[],
  { check }: Resolved,
): string | undefined {
  const given = markup.attribute('op-default');
  const isInterval = given !== undefined && /^[[(].*,.*[\])]$/.test(given);
  return isInterval
    ? given
    : check.oneOf(
        markup,
        'op-default',
        rules.map(({ code }) => code),
      );
}
