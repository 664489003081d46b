import { describe, expect, it } from 'vitest';
import { readModel } from '../../../test/sdk.js';
import { addTo, book, dataObject, readXom, route, xom } from '../../../test/xom.js';
import { xomReader } from './xom-reader.js';

const byName = (items) => Object.fromEntries(items.map((item) => [item.name, item]));
const membersOf = (model, name) => byName(byName(model.types)[name].type.members);
const propertiesOf = (model, name) => byName(byName(model.dataObjects)[name].members);
const form = (params) => `<structs><struct name="s">${params}${addTo('A')}</struct></structs>${dataObject('A')}`;

describe('types', () => {
  it.each([
    ['integer key', { kind: 'integer', bits: 32 }, { kind: 'integer' }],
    ['tiny int', { bits: 8, unsigned: true }, { minimum: 0, maximum: 255 }],
    ['positive big int', { bits: 64, minimum: 1 }, { kind: 'int64', minimum: 1 }],
    ['money', { kind: 'number' }, { kind: 'money' }],
    ['percent fraction', { minimum: 0, maximum: 1 }, { kind: 'percent' }],
    ['date', { format: 'date' }, { kind: 'date' }],
    ['date time', { format: 'date-time' }, { kind: 'dateTime', zoneless: true }],
    ['date time offset', { format: 'date-time' }, { zoneless: false }],
    ['time', { format: 'time' }, { kind: 'time' }],
    ['code', { maxLength: 15 }, { kind: 'text', maxLength: 15 }],
    ['memo', { kind: 'string' }, { multiline: true }],
    ['plain password', { kind: 'string' }, { password: true }],
    ['binary', { format: 'base64' }, { kind: 'json' }],
    ['yesno', { kind: 'boolean' }, { choice: { id: 'boolean', lookup: 'YesnoTable' } }],
    ['integer enumeration', { kind: 'integer' }, { choice: { id: 'number', lookup: undefined } }],
  ])('has %s built in', (type, wire, property) => {
    const model = readXom(form(`<param name="a" type="${type}"/>`));
    expect(membersOf(model, 'S').a.type).toMatchObject(wire);
    expect(propertiesOf(model, 'A').a).toMatchObject(property);
  });

  it('emits no built-in enum that is not used', () => {
    expect(readXom('')).toMatchObject({ constants: [], lookups: [] });
  });

  it("takes each fact from the nearest type that states it, and a type's own config before a type-config", () => {
    const model =
      readXom(`${form('<param name="a" type="sku"/><param name="b" type="tags"/><param name="c" type="code"/>')}
      <types>
        <type name="code" size="4"><config><clr:type name="string"/></config></type>
        <type-config type="code"><clr:type name="int"/></type-config>
        <type name="sku" base="code"><config><xfk:property class="SkuProperty" tsModule="mine"/></config></type>
        <type name="tags" base="integer"/>
        <type-config type="tags"><clr:type name="List&lt;int&gt;"/></type-config>
      </types>`);
    expect(propertiesOf(model, 'A')).toMatchObject({
      a: { kind: 'text', maxLength: 4 },
      b: { kind: 'integer', multiple: true },
      c: { maxLength: 4 },
    });
  });

  it('matches elements by namespace, whatever their prefixes, across files', () => {
    const { model, diagnostics } = readModel(xomReader, {
      'a.xom': `<m:module xmlns:m="http://www.xomega.net/omodel" name="shop"><m:structs><m:struct name="s">
        <m:param name="a" type="flag"/><param name="foreign"/><m:Widget/></m:struct></m:structs></m:module>`,
      'b.XOM': xom(
        '<types><type name="flag"><config><type xmlns="http://www.xomega.net/clr" name="bool"/></config></type></types>',
      ),
    });
    expect(diagnostics).toEqual([]);
    expect(model.types).toMatchObject([
      { module: 'shop', type: { members: [{ name: 'a', type: { kind: 'boolean' } }] } },
    ]);
  });
});

describe('enums', () => {
  const model = readXom(`<enums>
    <enum name="cover" abstract="true">
      <properties>
        <property name="loan days" default="21"/><property name="branch" multi-value="true"/><property name="old"/>
      </properties>
      <item name="Hard cover" value="HC"><prop ref="branch" value="north"/><prop ref="branch" value="east"/><prop ref="old" value="x"/></item>
      <item name="Spiral" value="SP"><prop ref="loan days" value="7"/></item>
      <item name="Scroll" value="SC"/>
    </enum>
    <enum name="binding" base="cover">
      <properties><property name="old" overrideAction="delete"/><property name="lang-de"/></properties>
      <item name="Paper" value="PB"/>
      <item name="Hard cover">
        <prop ref="branch" value="west"/><prop ref="branch" value="north" overrideAction="delete"/>
        <prop ref="lang-de" value="Gebunden"/>
      </item>
      <item name="Spiral" value="S2" active="false" overrideAction="replace"><text>Retired</text></item>
      <item name="Scroll" overrideAction="delete"/>
    </enum></enums>
    <types>
      <type name="binding" base="enumeration"><enum ref="binding" validation="active-item"/></type>
      <type name="hint" base="enumeration"><enum ref="binding" validation="none"/></type>
      <type name="remote" base="integer enumeration"><enum ref="far away" custom="true"/></type>
    </types>${form('<param name="a" type="binding"/><param name="b" type="hint"/><param name="c" type="remote"/>')}`);

  it('merge, replace and delete what they inherit', () => {
    expect(model.constants.map(({ name }) => name)).toEqual(['Binding']);
    expect(byName(model.lookups).BindingTable.items).toEqual([
      {
        id: 'HC',
        text: 'Hard cover',
        active: true,
        attributes: { loanDays: '21', branch: ['east', 'west'] },
        translations: { de: 'Gebunden' },
      },
      { id: 'S2', text: 'Retired', active: false, attributes: { loanDays: '21' } },
      { id: 'PB', text: 'Paper', active: true, attributes: { loanDays: '21' } },
    ]);
  });

  it('limit a text to their values, unless its validation is none', () => {
    expect(membersOf(model, 'S')).toMatchObject({
      a: { type: { constants: 'Binding' } },
      b: { type: { kind: 'string' } },
    });
    expect(propertiesOf(model, 'A')).toMatchObject({
      a: { choice: { accept: 'active' } },
      b: { choice: { accept: 'any' } },
    });
  });

  it('are fetched by name if only the server has them', () => {
    expect(byName(model.lookups).FarAwayTable).toMatchObject({ kind: 'served', table: 'far away', id: 'number' });
  });

  it('have a table for each type of id that they are used with', () => {
    const { lookups } = readXom(`<enums><enum name="e"><item name="One" value="1"/></enum></enums><types>
      <type name="a" base="integer enumeration"><enum ref="e"/></type><type name="b" base="enumeration"><enum ref="e"/></type></types>`);
    expect(lookups).toMatchObject([
      { name: 'ETable', items: [{ id: 1 }] },
      { name: 'EStringTable', items: [{ id: '1' }] },
    ]);
  });

  it('can come from rows that name their table and list their attributes', () => {
    const text = (name) => `<param name="${name}" type="string"/>`;
    const cache = `<xfk:enum-cache enum-param="set" id-param="id" desc-param="text">
      <xfk:properties properties-struct="more facts" name-param="key" value-param="value"/></xfk:enum-cache>`;
    const { lookups } = readXom(
      book(`<operation name="read codes"><input>${text('lang')}</input>
      <output list="true">${['set', 'id', 'text'].map(text).join('')}<struct name="more facts" list="true">${text('key')}${text('value')}</struct></output>
      ${route('GET', 'codes?{lang}', cache)}</operation>`),
    );
    expect(lookups).toMatchObject([
      {
        name: 'BookReadCodesCacheLoader',
        tableMember: 'set',
        pairs: { list: 'moreFacts', name: 'key', value: 'value' },
      },
    ]);
  });
});

describe('fields and keys', () => {
  const model = readXom(`
    <fieldsets><fieldset name="stamp"><field name="date" type="date"/><field name="by" type="string"/></fieldset></fieldsets>
    <objects><object name="shelf">
      <fields>
        <fieldset ref="stamp" name="added" key="supplied" required="true"><field name="by" type="code"/></fieldset>
      </fields>
      <subobjects><object name="row">
        <fields><field name="row id" type="integer" key="serial"/></fields>
        <subobjects><object name="slot"/></subobjects>
      </object></subobjects>
    </object></objects>
    <structs>
      <struct name="shelf" object="shelf"><param name="added date" type="date time"/><param name="added by" required="false"/>${addTo('A')}</struct>
      <struct name="row" object="shelf.row"><param name="added date"/><param name="row id"/>${addTo('B')}</struct>
      <struct name="slot" object="shelf.row.slot"><param name="row id"/><param name="added date" type="date"/></struct>
    </structs>${dataObject('A')}${dataObject('B')}`);

  it('give a parameter its type and its required flag independently', () => {
    expect(membersOf(model, 'Shelf')).toMatchObject({
      addedDate: { required: true, type: { format: 'date-time' } },
      addedBy: { required: false, type: { maxLength: 15, nullable: true } },
    });
  });

  it('pass a serial key down alone', () => {
    expect(membersOf(model, 'Slot')).toMatchObject({ rowId: { required: true }, addedDate: { required: false } });
  });

  it('make keys of the members of a composite key, but not of an inherited one', () => {
    expect(propertiesOf(model, 'A')).toMatchObject({ addedDate: { key: true }, addedBy: { key: true } });
    expect(propertiesOf(model, 'B')).toMatchObject({ addedDate: { key: false }, rowId: { key: true } });
  });
});

describe('operations', () => {
  const param = (name) => `<param name="${name}" type="string"/>`;
  const model = readXom(
    `<structs><struct name="note">${param('text')}</struct></structs>${book(`
    <operation name="find one"><input>${['book id', 'language', 'year', 'extra'].map(param).join('')}</input>
      <output>${param('title')}<struct name="lent to" list="true">${param('name')}</struct></output>
      ${route('GET', '/old books/{book id}?lang={language}&amp;v=2&amp;{year}')}<doc>More.<summary>Finds\n  one.</summary></doc></operation>
    <operation name="annotate"><input struct="note" list="true"/><output struct="note" list="true"/>${route('post', 'notes')}</operation>
    <operation name="sign in"><input arg="user">${param('name')}</input><config><rest:method not-supported="true"/></config></operation>`)}`,
  );
  const operations = byName(model.services[0].operations);

  it('put their arguments where the template says', () => {
    expect(operations.findOne).toMatchObject({
      path: 'old books/{bookId}?v=2',
      doc: 'Finds one.\n\nMore.',
      arguments: [
        { name: 'bookId', in: 'path', required: true },
        { name: 'language', in: 'query', wireName: 'lang' },
        { name: 'year', in: 'query' },
        { name: 'extra', in: 'query' },
      ],
    });
    expect(operations.annotate).toMatchObject({
      method: 'POST',
      arguments: [{ name: 'input', in: 'body', required: true, type: { kind: 'array' } }],
      output: { item: { name: 'Note' } },
    });
  });

  it('name their inline structures, which exist even without an endpoint', () => {
    expect(Object.keys(operations)).toEqual(['findOne', 'annotate']);
    expect(Object.keys(byName(model.types))).toEqual([
      'Note',
      'Book_FindOneOutput',
      'Book_FindOneOutput_LentTo',
      'Book_SignInInput',
    ]);
  });
});

describe('properties', () => {
  const fields = '<field name="isbn" type="code" key="supplied" required="true"/><field name="title" type="string"/>';
  const model = readXom(
    book(
      `<operation name="fetch" type="read"><input><param name="isbn"/>${addTo('A')}</input>
        <output><param name="isbn"/><param name="title"/><param name="rank" type="integer"/><param name="note" type="memo"/>${addTo('A')}</output>
        ${route('GET', 'b/{isbn}')}</operation>
      <operation name="add" type="create"><input arg="data"><param name="isbn"/><param name="title" required="true"/>${addTo('A')}</input>
        ${route('POST', 'b')}</operation>
      <operation name="store" type="update"><input><param name="isbn"/><struct name="data"><param name="title"/>${addTo('A')}</struct></input>
        ${route('PUT', 'b/{isbn}')}</operation>`,
      fields,
    ) +
      dataObject(
        'A',
        '<ui:display><ui:fields><ui:field param="note" editable="true" hidden="true"/></ui:fields></ui:display>',
      ),
  );

  it('follow from what the operations return and save', () => {
    expect(propertiesOf(model, 'A')).toMatchObject({
      isbn: { key: true, editable: 'new' },
      title: { required: true, editable: true },
      rank: { editable: false },
      note: { editable: true, visible: false },
    });
  });

  it("come with calls that follow the operations' types", () => {
    expect(model.dataObjects).toMatchObject([
      { read: { operation: 'fetch' }, create: { operation: 'add' }, update: { operation: 'store' } },
    ]);
  });
});

describe('criteria', () => {
  const search = (params, more = '') =>
    book(
      `<operation name="find" type="readlist"><input><struct name="criteria">${params}${addTo('C')}</struct></input>
        ${route('GET', 'b?{criteria}')}</operation>`,
      '<field name="price" type="money" required="true"/><field name="id" type="integer key" required="true"/>',
    ) +
    dataObject('C') +
    more;
  const operator = (name) => `<param name="${name} operator" type="operator"/>`;
  const criteriaOf = (model) =>
    Object.fromEntries(model.dataObjects[0].members.map(({ name, criterion }) => [name, criterion]));

  it('are flat if there is an operator param, with one property for each field', () => {
    const model = readXom(
      search(`${operator('price')}<param name="price" required="false"/><param name="price2" type="money"/>
      ${operator('due')}<param name="due" type="date"/><param name="shelf" type="string"/>${operator('id')}<param name="id"/>${operator('lent')}`),
    );
    expect(model.services[0].operations[0].search).toEqual({ criteria: 'criteria', encoding: 'flat' });
    expect(Object.keys(membersOf(model, 'Book_FindInput_Criteria'))).toHaveLength(9);
    expect(criteriaOf(model)).toEqual({
      price: {},
      due: { nullable: true, range: false },
      shelf: { operators: false },
      id: { operators: ['EQ', 'NEQ'] },
      lent: { operators: ['NL', 'NNL'] },
    });
  });

  it('offer no null check on a flat list, whose operator the server ignores without a value', () => {
    const list = '<param name="shelf" type="string" list="true"/>';
    expect(criteriaOf(readXom(search(operator('shelf') + list)))).toEqual({ shelf: {} });
    expect(criteriaOf(readXom(search(list)))).toEqual({ shelf: { nullable: true } });
  });

  it('are an operator and values otherwise, unless the setting says flat', () => {
    const memberWith = (settings) =>
      membersOf(readXom(search('<param name="price"/>'), settings), 'Book_FindInput_Criteria').price;
    expect(memberWith({}).type.members.map(({ name }) => name)).toEqual(['operator', 'values']);
    expect(memberWith({ criteria: 'flat' }).type.kind).toBe('number');
  });

  it("offer the operators of the model's own enum", () => {
    const operators = `<enums><enum name="operators" base="base operators">
      <item name="Is Between" overrideAction="delete"/><item name="Is Not Between" overrideAction="delete"/>
      <item name="Cheap" value="[0,5)"><prop ref="sort order" value="99"/><prop ref="type" value="MoneyProperty"/></item>
    </enum></enums>`;
    expect(criteriaOf(readXom(search('<param name="price"/>', operators)))).toEqual({
      price: { operators: ['EQ', 'NEQ', 'LT', 'LE', 'GT', 'GE', '[0,5)'] },
    });
  });
});

describe('layout', () => {
  const layoutOf = (display) =>
    readXom(`<structs><struct name="s"><param name="a" type="string"/><param name="b" type="string"/>${addTo('A')}</struct></structs>
      ${dataObject('A', `<xfk:add-child name="x" class="B"/><xfk:add-child name="y" class="B"/><ui:display>${display}</ui:display>`)}
      ${dataObject('B')}`).dataObjects[0].layout;

  it.each([
    ['nothing', '<ui:fields/>', undefined],
    ['columns and tabs', '<ui:fields field-cols="3"/><ui:tabs/>', { columns: 3, tabs: true }],
    ['tabs in order', '<ui:tabs><ui:tab child="y"/><ui:tab child="x"/></ui:tabs>', { tabs: ['y', 'x'] }],
    [
      'child panels',
      '<ui:fields title="Main" panel-cols="2"/><ui:child-panels><ui:panel child="y" panel-cols="2"/></ui:child-panels><ui:tabs/>',
      { panelColumns: 2, groups: [{ title: 'Main', members: ['a', 'b'] }, { members: ['y'] }], tabs: true },
    ],
    [
      'groups in panels',
      '<ui:fields group="g"><ui:field param="b"/></ui:fields><ui:panel-layout><ui:panel group="g" title="G" field-cols="2"/></ui:panel-layout>',
      { groups: [{ title: 'G', columns: 2, members: ['b'] }] },
    ],
    [
      'a whole row for each panel that does not ask for less',
      `<ui:fields group="left side" panel-cols="2"><ui:field param="b"/></ui:fields>
       <ui:panel-layout><ui:panel/><ui:panel group="left side"/><ui:panel child="x" panel-cols="2"/></ui:panel-layout>`,
      {
        panelColumns: 2,
        groups: [
          { members: ['a'], wide: true },
          { title: 'Left Side', members: ['b'] },
          { members: ['x'] },
          { members: ['y'], wide: true },
        ],
      },
    ],
    [
      'panels inside a tab',
      `<ui:fields group="g"><ui:field param="b"/></ui:fields><ui:panel-layout><ui:tabs>
         <ui:tab title="Both"><ui:panel group="g" field-cols="3"/><ui:panel child="x"/></ui:tab>
       </ui:tabs></ui:panel-layout>`,
      { tabs: [{ title: 'Both', columns: 3, members: ['b', 'x'] }, 'y'] },
    ],
  ])('reads %s', (_, display, expected) => {
    expect(layoutOf(display)).toEqual(expected);
  });
});

it('names an enum apart from the structure that has its name', () => {
  const { types, constants } = readXom(`<enums><enum name="kind"><item name="Hard" value="H"/></enum></enums>
    <structs><struct name="kind"><param name="code" type="string"/></struct></structs>`);
  expect([types[0].name, constants[0].name]).toEqual(['Kind', 'KindEnum']);
});

it('gives a menu entry its own group and policy, and a data object its summary', () => {
  const { views, dataObjects } = readXom(`${dataObject('A', '<xfk:summary>A book.</xfk:summary>')}
    <ui:views><ui:view name="V"><ui:view-model data-object="A"/>
      <ui:main-link name="new book" policy="Clerk"><ui:display group="Books"/></ui:main-link>
    </ui:view></ui:views>`);
  expect(views[0].menu).toEqual([{ label: 'New Book', group: 'Books', policy: 'Clerk' }]);
  expect(dataObjects[0].doc).toBe('A book.');
});
