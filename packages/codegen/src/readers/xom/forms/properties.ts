import { describeLocation } from '../../../diagnostics/source.js';
import type { Property } from '../../../model/data-objects.js';
import { groupBy } from '../../../model/grouping.js';
import { fieldBounds } from '../../../model/number-ranges.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Checker } from '../checker.js';
import type { Lookups } from '../lookups/lookups.js';
import { type Param, paramsOf, type Structure } from '../services/structures.js';
import type { TypeFacts } from '../types/type-facts.js';
import { scalarOf } from '../types/wire-types.js';
import type { Occurrence } from './usage.js';

/** The params of one name in one data object. */
export type Merged = readonly [Occurrence, ...Occurrence[]];

/** Merges the params of some structures by their names in JSON, in the order in which the files have them. */
export function mergeParams(object: string, structures: readonly Structure[], check: Checker): Map<string, Merged> {
  const occurrences = structures
    .flatMap((structure) => paramsOf(structure).map((param) => ({ param, structure })))
    .sort(({ param: { element: a } }, { param: { element: b } }) =>
      a.file === b.file ? a.offset - b.offset : a.file.path < b.file.path ? -1 : 1,
    );
  const merged = groupBy(occurrences, ({ param }) => param.member);
  for (const same of merged.values()) {
    const [first, ...others] = same.map(({ param }) => param).filter(({ type }) => type);
    for (const other of others) {
      if (!first || signatureOf(first) === signatureOf(other)) continue;
      check.diagnostics.error(
        `parameter '${other.name}' clashes in data object '${object}': it is ${describe(other)} here, but ${describe(first)} at ${describeLocation(first.element)}`,
        other.element.at('type'),
        'give both the same type, or rename one',
      );
    }
  }
  return merged;
}

function signatureOf({ type, isList }: Param): string {
  return `${type?.classes[0]} ${type && scalarOf(type)?.kind} ${isList}`;
}

function describe({ type, isList }: Param): string {
  return `${isList ? 'a list of ' : ''}'${type?.name}'`;
}

/** The part of a property that a param's type and a `ui:field` decide. */
export function propertyOf(param: Param, field: XmlElement | undefined, lookups: Lookups, check: Checker): Property {
  return {
    name: param.member,
    doc: param.doc,
    ...(param.type ? kindOf(param.type, lookups) : { kind: 'json' }),
    multiple: param.isList,
    label: field?.attribute('label'),
    visible: !check.flag(field, 'hidden'),
    editable: check.flag(field, 'editable'),
    typicalLength: check.count(field, 'typical-length'),
  };
}

function kindOf(type: TypeFacts, lookups: Lookups): Omit<Property, 'name'> {
  const { classes, marks } = type;
  const scalar = scalarOf(type);
  if (!scalar || scalar.kind === 'any') return { kind: 'json' };
  if (type.enum || classes.includes('EnumProperty')) return { kind: 'choice', choice: lookups.choiceOf(type) };
  if (scalar.kind === 'integer') return { kind: scalar.bits === 64 ? 'int64' : 'integer', ...fieldBounds(scalar) };
  if (scalar.kind === 'number') {
    const kind = classes.includes('MoneyProperty')
      ? 'money'
      : classes.includes('PercentProperty')
        ? 'percent'
        : 'decimal';
    return { kind, ...fieldBounds(scalar) };
  }
  if (scalar.kind !== 'string') return { kind: 'boolean' };
  const { format, maxLength } = scalar;
  if (format === 'date' || format === 'time' || format === 'guid') return { kind: format };
  if (format === 'base64') return { kind: 'json' };
  if (format === 'date-time') {
    return { kind: 'dateTime', zoneless: !marks.includes('date time offset') && !type.clr?.includes('Offset') };
  }
  return { kind: 'text', maxLength, multiline: marks.includes('memo'), password: marks.includes('plain password') };
}
