import { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { parseXml } from '../../../parsers/xml/parse-xml.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import { ns } from '../markup.js';
import { type OperatorRule, standardOperators } from './operators.js';

interface BuiltInType {
  readonly base?: string;
  readonly clr?: string;
  /** Its property class, without `Property`. */
  readonly property?: string;
  readonly size?: number;
  readonly enum?: string;
}

const types: Readonly<Record<string, BuiltInType>> = {
  string: { clr: 'string', property: 'Text' },
  code: { base: 'string', size: 15 },
  memo: { base: 'string' },
  text: { base: 'memo' },
  xml: { base: 'string' },
  'plain password': { base: 'string' },
  guid: { clr: 'Guid', property: 'Guid' },
  binary: { clr: 'byte[]', property: 'Data' },
  boolean: { clr: 'bool', property: 'Boolean' },
  integer: { clr: 'int', property: 'Integer' },
  'tiny int': { base: 'integer', clr: 'byte', property: 'TinyInteger' },
  'small int': { base: 'integer', clr: 'short', property: 'SmallInteger' },
  'big int': { base: 'integer', clr: 'long', property: 'BigInteger' },
  'positive integer': { base: 'integer', property: 'PositiveInteger' },
  'positive small int': { base: 'small int', property: 'PositiveSmallInt' },
  'positive big int': { base: 'big int', property: 'PositiveBigInt' },
  'integer key': { base: 'integer', property: 'IntegerKey' },
  'tiny int key': { base: 'tiny int', property: 'TinyIntegerKey' },
  'small int key': { base: 'small int', property: 'SmallIntegerKey' },
  'big int key': { base: 'big int', property: 'BigIntegerKey' },
  decimal: { clr: 'decimal', property: 'Decimal' },
  numeric: { base: 'decimal' },
  'positive decimal': { base: 'decimal', property: 'PositiveDecimal' },
  money: { base: 'decimal', property: 'Money' },
  'positive money': { base: 'money', property: 'PositiveMoney' },
  percent: { base: 'decimal', property: 'Percent' },
  'percent fraction': { base: 'percent', property: 'PercentFraction' },
  float: { clr: 'double', property: 'Decimal' },
  real: { base: 'float' },
  'date time': { clr: 'DateTime', property: 'DateTime' },
  'date time offset': { base: 'date time', clr: 'DateTimeOffset' },
  date: { base: 'date time', clr: 'DateTime', property: 'Date' },
  time: { base: 'date time', clr: 'TimeSpan', property: 'Time' },
  selection: {},
  enumeration: { base: 'selection', clr: 'string', property: 'Enum', size: 25 },
  'suggest string': { base: 'enumeration' },
  'guid enumeration': { base: 'selection', clr: 'Guid', property: 'EnumGuid' },
  'boolean enumeration': { base: 'selection', clr: 'bool', property: 'EnumBool' },
  'integer enumeration': { base: 'selection', clr: 'int', property: 'EnumInt' },
  'tiny int enumeration': { base: 'integer enumeration', clr: 'byte', property: 'EnumByte' },
  'small int enumeration': { base: 'integer enumeration', clr: 'short', property: 'EnumShort' },
  'big int enumeration': { base: 'integer enumeration', clr: 'long', property: 'EnumLong' },
  yesno: { base: 'boolean enumeration', enum: 'yesno' },
  operator: { base: 'enumeration', property: 'Operator', enum: 'operators' },
};

/** Writes an empty element, or nothing if its first attribute has no value. */
function tag(name: string, values: Readonly<Record<string, unknown>>): string {
  return Object.values(values)[0] === undefined ? '' : `<${name}${attributes(values)}/>`;
}

function attributes(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${value}"`))
    .join('');
}

function typeMarkup([name, { base, size, clr, property, enum: ref }]: [string, BuiltInType]): string {
  const config = tag('clr:type', { name: clr }) + tag('xfk:property', { class: property && `${property}Property` });
  return `<type${attributes({ name, base, size })}><config>${config}</config>${tag('enum', { ref })}</type>`;
}

function operatorMarkup([name, rule]: [string, OperatorRule], index: number): string {
  const props = [
    ['sort order', index],
    ['addl props', rule.values],
    ['multival', rule.isMultiple ? 1 : 0],
    ['null check', rule.isNullCheck ? 1 : 0],
    ...(rule.classes ?? []).map((value) => ['type', value]),
    ...(rule.excluded ?? []).map((value) => ['exclude type', value]),
  ];
  return `<item name="${name}" value="${rule.code}">${props.map(([ref, value]) => tag('prop', { ref, value })).join('')}</item>`;
}

let module: XmlElement | undefined;

/** The types and enums that a model has without declaring them, as a module that is read like its own. */
export function builtInModule(): XmlElement {
  module ??= parseXml({ path: '(built in)', text: markup() }, new Diagnostics());
  if (!module) throw new Error('The built-in types are not well-formed XML.');
  return module;
}

function markup(): string {
  return `<module xmlns="${ns.core}" xmlns:clr="${ns.clr}" xmlns:xfk="${ns.xfk}">
    <types>${Object.entries(types).map(typeMarkup).join('\n')}</types>
    <enums>
      <enum name="yesno"><item name="Yes" value="true"/><item name="No" value="false"/></enum>
      <enum name="operators" base="base operators"/>
      <enum name="base operators" abstract="true">
        <properties>
          <property name="sort order"/>
          <property name="addl props" default="0"/>
          <property name="multival" default="0"/>
          <property name="null check" default="0"/>
          <property name="type" multi-value="true"/>
          <property name="exclude type" multi-value="true"/>
        </properties>
        ${Object.entries(standardOperators).map(operatorMarkup).join('\n')}
      </enum>
    </enums>
  </module>`;
}
