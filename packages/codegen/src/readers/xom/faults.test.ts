import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readModel, TestSdk } from '../../../test/sdk.js';
import { addTo, book, dataObject, route, xom } from '../../../test/xom.js';
import { formatDiagnostic } from '../../diagnostics/format-diagnostic.js';
import { xomReader } from './xom-reader.js';

const diagnose = (content: string) => readModel(xomReader, { 'shop.xom': xom(content) }).diagnostics;
const headings = (content: string) =>
  diagnose(content).map(({ severity, message, hint }) => `${severity}: ${message}; ${hint}`);
const struct = (content: string, name = 's') => `<structs><struct name="${name}">${content}</struct></structs>`;
const types = (content: string) => `<types>${content}</types>`;
const id = '<param name="book id" type="integer"/>';
const link = (content: string) =>
  struct(id + addTo('A')) +
  dataObject('A', `<ui:link name="open" view="V">${content}</ui:link>`) +
  '<ui:views><ui:view name="V"><ui:view-model data-object="A"/></ui:view></ui:views>';

describe('a faulty model', () => {
  it('shows the file, line, column, offending line and a hint', () => {
    const [fault] = diagnose('<types>\n  <type name="price" base="mony"/>\n</types>');
    expect(formatDiagnostic(fault).split('\n')).toEqual([
      "shop.xom:3:28: error: unknown type 'mony'; did you mean 'money'?",
      '  3 |   <type name="price" base="mony"/>',
      '    |                            ^',
    ]);
  });

  it.each([
    ['an unknown base', types('<type name="a" base="b c d"/><type name="e" base="a"/>'), "unknown type 'b c d'"],
    [
      'an unknown enum',
      types('<type name="a" base="enumeration"><enum ref="yesnoo"/></type>'),
      "unknown enum 'yesnoo'; did you mean 'yesno'?",
    ],
    ['an abstract enum', types('<type name="a"><enum ref="base operators"/></type>'), 'is abstract'],
    ['an unknown configured type', types('<type-config type="strng"/>'), "did you mean 'string'?"],
    [
      'an unknown structure',
      book(`<operation name="a"><input struct="t" arg="a"/>${route('GET', 'b?{a}')}</operation>`),
      "unknown structure 't'",
    ],
    ['an unknown fieldset', book('', '<fieldset ref="stamp"/>'), "unknown fieldset 'stamp'"],
    [
      'an unknown object',
      `${book('')}<structs><struct name="s" object="bok"><param name="a"/></struct></structs>`,
      "did you mean 'book'?",
    ],
    ['an unknown data object', struct(id + addTo('Form')) + dataObject('From'), "did you mean 'From'?"],
    [
      'an unknown child class',
      dataObject('A', '<xfk:add-child name="b" class="Other"/>'),
      "unknown data object 'Other'",
    ],
    [
      'an unknown displayed field',
      struct(id + addTo('A')) +
        dataObject('A', '<ui:display><ui:fields><ui:field param="book di"/></ui:fields></ui:display>'),
      "did you mean 'book id'?",
    ],
    ['an unknown view', dataObject('A', '<ui:link name="open" view="V"/>'), "unknown view 'V'"],
    [
      'an unknown field of a link',
      link('<ui:params><ui:param name="a" field="bok id"/></ui:params>'),
      "unknown field 'bok id'",
    ],
    [
      'an unknown child of a link',
      link('<ui:result data-object="kid"><ui:param name="a" field="a"/></ui:result>'),
      "unknown child 'kid'",
    ],
    ['an unknown verb', book(`<operation name="a">${route('GTE', 'b')}</operation>`), "did you mean 'GET'?"],
    [
      'an unknown column of a cache',
      book(
        `<operation name="a"><output list="true">${id}</output>${route('GET', 'b', '<xfk:enum-cache enum-name="e" id-param="book id" desc-param="name"/>')}</operation>`,
      ),
      "unknown output parameter 'name'",
    ],
    [
      'a parameter without a type',
      book(
        `<operation name="a"><output><param name="titel"/></output>${route('GET', 'b')}</operation>`,
        '<field name="title" type="string"/>',
      ),
      "has no type, and no field has its name; did you mean 'title'?",
    ],
    ['a type without a kind', struct('<param name="a" type="selection"/>'), 'does not say what it is in JSON'],
    [
      'a duplicate type',
      types('<type name="a"/>\n<type name="a"/>'),
      "duplicate type 'a'; rename it, or remove the one at shop.xom:2",
    ],
    ['a duplicate parameter', struct(`${id}<param name="book-id" type="string"/>`), "duplicate parameter 'book-id'"],
    [
      'a duplicate operation',
      book(`<operation name="a">${route('GET', 'b')}</operation><operation name="a"/>`),
      "duplicate operation 'a'",
    ],
    [
      'a duplicate item',
      '<enums><enum name="e"><item name="a" value="1"/><item name="a" value="2"/></enum></enums>',
      "duplicate item 'a'",
    ],
    [
      'a child named like a property',
      struct(id + addTo('A')) + dataObject('A', '<xfk:add-child name="book id" class="A"/>'),
      "duplicate member 'book id'",
    ],
    [
      'cyclic types',
      types('<type name="a" base="b"/><type name="b" base="a"/><type name="c" base="a"/>'),
      "type 'a' has cyclic bases: 'a' → 'b' → 'a'",
    ],
    ['cyclic enums', '<enums><enum name="e" base="e"/></enums>', "enum 'e' has cyclic bases"],
    [
      'two bodies',
      book(`<operation name="a"><input>${id}<param name="b" type="string"/></input>${route('POST', 'b')}</operation>`),
      "more than one body: 'book id' and 'b'",
    ],
    [
      'a placeholder with no argument',
      book(`<operation name="a"><input>${id}</input>${route('PUT', 'b/{book ip}')}</operation>`),
      "'{book ip}' has no argument in operation 'a' of 'book'; did you mean 'book id'?",
    ],
    ['a stray brace', book(`<operation name="a">${route('GET', 'b/{a')}</operation>`), 'stray brace'],
    [
      'parameters of clashing types',
      struct(id + addTo('A')) + struct(`<param name="book id" type="date"/>${addTo('A')}`, 't') + dataObject('A'),
      "clashes in data object 'A': it is 'date' here, but 'integer' at shop.xom:2",
    ],
    [
      'a list clashing with a value',
      struct(id + addTo('A')) + struct(id.replace('/>', ' list="true"/>') + addTo('A'), 't') + dataObject('A'),
      "a list of 'integer' here",
    ],
    [
      'a text among numeric ids',
      `${types('<type name="t" base="integer enumeration"><enum ref="e"/></type>')}<enums><enum name="e"><item name="a" value="x"/></enum></enums>`,
      "has the value 'x'",
    ],
    ['a missing name', types('<type base="string"/>'), '<type> has no name'],
    ['a wrong flag', struct('<param name="a" type="string" required="yes"/>'), "required is 'yes'"],
    ['a wrong size', types('<type name="a" size="big"/>'), "size is 'big'"],
  ])('has one error for %s', (_, content, expected) => {
    expect(headings(content)).toEqual([expect.stringMatching(/^error: /)]);
    expect(headings(content)[0]).toContain(expected);
    expect(diagnose(content)[0]).toMatchObject({
      file: 'shop.xom',
      line: expect.any(Number),
      hint: expect.any(String),
    });
  });

  it('gets the errors of all its files in one run, without the echoes of a malformed one', () => {
    const { diagnostics } = readModel(xomReader, {
      'a.xom': xom('<types><type name="isbn" base="string"></types>'),
      'b.xom': xom(struct('<param name="a" type="isbn"/>\n<param name="b" type="dat"/>\n<param name="c"/>')),
      'c.xom': '<module/>',
    });
    expect(diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual([
      'a.xom:2',
      'b.xom:3',
      'b.xom:4',
      'c.xom:1',
    ]);
  });

  it('is warned of an operation with no rest:method, unless that is on purpose', () => {
    const operations =
      '<operation name="a"/><operation name="b"><config><rest:method not-supported="true"/></config></operation>';
    expect(headings(book(operations))).toEqual([
      expect.stringMatching(/^warning: operation 'a' of 'book' has no rest:method/),
    ]);
  });

  it('is warned of what nearly spells a known name, and of no other unknown markup', () => {
    const slips = '<parm name="a"/><param name="b" type="string" requried="true" colour="red"/><XAutoComplete/>';
    expect(headings(struct(slips))).toEqual([
      "warning: <parm> is passed over in <struct>; did you mean 'param'?",
      "warning: the attribute 'requried' is passed over; did you mean 'required'?",
    ]);
  });

  it('is warned of a nested structure with no child, unless code handles it', () => {
    const nested = `<struct name="a">${id}</struct><struct name="b">${id}<config><xfk:handling custom="true"/></config></struct>`;
    expect(headings(struct(nested + addTo('A')) + dataObject('A'))).toEqual([
      expect.stringContaining("warning: data object 'A' has no child for the structure 'a'"),
    ]);
  });

  it('gives an SDK or a diagnostic, whichever attribute is changed', () => {
    const [rental, renter] = ['rental', 'renter'].map((name) =>
      readFileSync(new URL(`../../../test/models/rental/${name}.xom`, import.meta.url), 'utf8'),
    );
    const attributes = [...rental.matchAll(/(?<= )(?!xmlns)[\w-]+="([^"]*)"/g)];
    const values = fc.constantFrom('', '__proto__', 'constructor', '..', ...attributes.map(([, value]) => value));
    const changes = fc.tuple(fc.constantFrom(...attributes), fc.option(values, { freq: 4 }));
    const property = fc.property(changes, ([{ 0: old, index }, value]) => {
      const changed = value === null ? '' : old.replace(/".*"/, `"${value}"`);
      const text = rental.slice(0, index) + changed + rental.slice(index + old.length);
      const { model, diagnostics } = readModel(xomReader, { 'rental.xom': text, 'renter.xom': renter });
      return diagnostics.some(({ severity }) => severity === 'error') || 'index.ts' in new TestSdk(model).files;
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
