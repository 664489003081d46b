import fc from 'fast-check';
import * as z from 'zod';

const text = (value: string): string => `'${value.replaceAll("'", "''")}'`;
const instant = z.iso.datetime({ offset: true });

/**
 * Column types with a member that shows them: the SQL type, the schema, values as the database may hold them, and values
 * that a caller may write. Many of the stored ones hold more than the member can show.
 */
const kinds: [type: string, schema: z.ZodType, stored: string[], written: unknown[]][] = [
  ['text', z.string(), ['', 'a"b\\c', "O'Neil", 'NULL', '{x,y}', '1234567890123456789', '借🙂'], ['new', '{"a":1}']],
  ['varchar(5)', z.string(), ['abcde', ''], ['xy']],
  ['made.mood', z.enum(['calm', 'cross', 'glad']), ['calm', 'cross'], ['glad']],
  ['boolean', z.boolean(), ['true', 'false'], [true, false]],
  ['smallint', z.int32(), ['0', '-32768'], [7]],
  ['bigint', z.string(), ['9223372036854775807', '0'], ['-9223372036854775808']],
  ['numeric', z.number(), ['0.1234567890123456789012', '1.50', '123456789012345678901234567890', '0'], [2.25, 1e21]],
  ['numeric(28,8)', z.string(), ['12345678901234567890.12345678', '1.5'], ['98765432109876543210.87654321']],
  ['real', z.number(), ['0.1', '3.4e38'], [0.5]],
  ['double precision', z.number(), ['0.30000000000000004', '6.02e23', '5e-324'], [1 / 3, 1e300]],
  ['money', z.number(), ['1234.5', '0'], [7.25]],
  ['uuid', z.guid(), ['00000000-0000-0000-0000-000000000000'], ['a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11']],
  ['date', z.iso.date(), ['2031-04-09', 'infinity', '0001-01-01'], ['2032-02-29']],
  ['timestamp', z.iso.date(), ['2031-04-09 13:05:00.5'], ['2032-02-29']],
  ['timestamptz', z.iso.date(), ['2031-04-09 23:30:00Z'], ['2032-02-29']],
  [
    'timestamptz',
    instant,
    ['2031-04-09 13:05:00.123456Z', '1850-01-01 00:00Z', 'infinity', '-infinity'],
    ['2031-10-26T00:30:00.000001Z', '1880-06-01T12:00:00.000Z'],
  ],
  ['timestamp', instant, ['2031-03-30 02:30:00.000001', '1850-01-01'], ['2031-07-01T10:00:00.000Z']],
  ['timestamp', z.iso.datetime({ local: true }), ['2031-10-26 02:30:00.25'], ['2031-03-30T02:30:00.123456']],
  ['time', z.iso.time(), ['13:05:00.123456', '00:00'], ['23:59:59']],
  ['interval', z.string(), ['1 mon -2 days 00:00:00.000001'], ['3 days']],
  ['inet', z.string(), ['10.0.0.1/8'], ['::1']],
  ['int4range', z.string(), ['[1,5]', 'empty'], ['[2,3)']],
  ['bytea', z.base64(), ['\\x00ff', '\\x'], ['+/8=']],
  ['jsonb', z.unknown(), ['null', '6.02e23', '{"a":[1.10,12345678901234567890123]}', '"x"'], [{ n: 6.02e23 }, 'text']],
  ['json', z.record(z.string(), z.unknown()), ['{"b": 1,  "a": 1.0, "a": 2}'], [{ c: [null] }]],
  [
    'jsonb',
    z.object({ on: z.boolean().optional(), rate: z.number().optional() }),
    ['{"on":false,"rate":0.12345678901234567890,"hidden":1}', '{"rate":null}'],
    [{ on: true, rate: 2 }],
  ],
];

const columnNames = [
  'order',
  'Mixed Case',
  'a.b',
  'say "hi"',
  'key',
  'row',
  'größe',
  '__proto__',
  'v0',
  'x'.repeat(70),
];
const tableNames = ['line', 'point', 'user', 'My "Table"', 'given', 'text'];

/** The definition of a key column, its schema, and the key of the nth row. */
const keys: [type: string, schema: z.ZodType, at: (n: number) => string][] = [
  ['integer generated always as identity', z.int32(), (n) => String(n)],
  ['serial', z.int32(), (n) => String(n - 1)],
  ['uuid', z.guid(), (n) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`],
  ['text', z.string(), (n) => `k/"${n}`],
  ['timestamptz', instant, (n) => `2031-01-01 00:00:00.${String(n).padStart(6, '0')}Z`],
  ['numeric(20,2)', z.string(), (n) => `12345678901234567${n % 10}.${String(n).padStart(2, '0')}`],
];

const column = fc.record({
  kind: fc.constantFrom(...kinds),
  wrapping: fc.constantFrom('none', 'none', 'domain', 'required domain', 'array'),
  hasDefault: fc.boolean(),
  isNullable: fc.boolean(),
  isNested: fc.boolean(),
  isReadOnly: fc.constantFrom(false, false, true),
  /** Picks the value of each row. */
  picks: fc.array(fc.nat(20), { minLength: 7, maxLength: 7 }),
});
const level = fc.record({
  key: fc.constantFrom(...keys),
  columns: fc.array(column, { minLength: 1, maxLength: 5 }),
  hasPosition: fc.boolean(),
});

/** A record of up to three levels, each in a table of its own or all in one. */
export const designs = fc.record({
  levels: fc.array(level, { minLength: 1, maxLength: 3 }),
  isOneTable: fc.constantFrom(false, false, true),
  names: fc.nat(20),
  timeZone: fc.constantFrom('UTC', 'Europe/Berlin', 'Pacific/Apia'),
});

/** Gives the statements that make and fill the tables of a design, and the schema and options that map them. */
export function build({ levels: given, isOneTable, names, timeZone }, schemaName: string) {
  const levels = isOneTable ? given.map(() => given[0]) : given;
  const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
  const statements = ["create type made.mood as enum ('calm', 'cross', 'glad')"];
  const tableOf = (depth: number): string => tableNames[(names + (isOneTable ? 0 : depth)) % tableNames.length];
  const nameAt = (index: number): string => columnNames[(names + index) % columnNames.length];
  const members = [];

  function literal({ kind: [type, , stored], wrapping }, pick: number): string {
    if (pick % 4 === 0 && wrapping !== 'required domain') return 'null';
    const value = text(stored[pick % stored.length]);
    return wrapping === 'array' ? `array[${value}, ${value}]::${type}[]` : value;
  }

  function define(own, depth: number, index: number): string {
    let [type] = own.kind;
    if (own.wrapping === 'array') type += '[]';
    if (own.wrapping.endsWith('domain')) {
      statements.push(
        `create domain made.d${depth}_${index} as ${type} ${own.wrapping === 'domain' ? '' : 'not null'}`,
      );
      type = `made.d${depth}_${index}`;
    }
    return `${quoted(nameAt(index))} ${type} ${own.hasDefault ? `default ${literal(own, 1)}` : ''}`;
  }

  function map(depth: number) {
    const { key, columns, hasPosition } = levels[depth];
    const [shape, nested, options] = [
      { id: key[1] },
      {},
      { name: `${schemaName}.${tableOf(depth)}`, key: 'id', columns: {}, readOnly: [] },
    ];
    for (const [index, own] of columns.entries()) {
      const [, item, , written] = own.kind;
      const schema = own.wrapping === 'array' ? z.array(item) : item;
      const path = `${own.isNested ? 'inner.' : ''}m${index}`;
      (own.isNested ? nested : shape)[`m${index}`] = own.isNullable ? schema.nullish() : schema.optional();
      options.columns[path] = nameAt(index);
      if (own.isReadOnly) options.readOnly.push(path);
      const value = written[own.picks[0] % written.length];
      members.push({
        depth,
        path,
        column: nameAt(index).slice(0, 63),
        isReadOnly: own.isReadOnly,
        value: own.wrapping === 'array' ? [value] : value,
      });
    }
    if (Object.keys(nested).length > 0) shape.inner = z.object(nested).optional();
    if (depth + 1 < levels.length) {
      const child = map(depth + 1);
      shape.items = z.array(child.schema);
      options.children = { items: { ...child.options, parent: 'parent' } };
    }
    return {
      schema: z.object(shape),
      options: { ...options, position: depth > 0 && hasPosition ? 'place' : undefined },
    };
  }

  let count = 0;
  function fill(depth: number, parent: string, place: number): void {
    const { key, columns } = levels[depth];
    const id = text(key[2](++count));
    const values = [id, parent, place, ...columns.map((own) => literal(own, own.picks[count % 7]))];
    statements.push(`insert into made.${quoted(tableOf(depth))} overriding system value values (${values})`);
    if (depth + 1 < levels.length) for (const next of [30, 10]) fill(depth + 1, id, next);
  }

  for (const [depth, { key, columns }] of (isOneTable ? levels.slice(0, 1) : levels).entries()) {
    const above = Math.max(depth - 1, 0);
    const parentType = levels[above].key[0].replace(/serial|integer.*/, 'integer');
    const definitions = columns.map((own, index) => define(own, depth, index));
    statements.push(`create table made.${quoted(tableOf(depth))} (id ${key[0]} primary key,
      parent ${parentType} references made.${quoted(tableOf(above))}, place integer, ${definitions}, unique (parent, place))`);
  }
  fill(0, 'null', 0);
  const { schema, options } = map(0);
  const tables = [...new Set(levels.map((_level, depth) => `${schemaName}.${quoted(tableOf(depth))}`))];
  return {
    statements: statements.map((statement) => statement.replaceAll('made.', `${schemaName}.`)),
    schema,
    options: { ...options, timeZone },
    members,
    tables,
  };
}
