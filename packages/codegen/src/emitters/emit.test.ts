import { join } from 'node:path';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';
import { array, integer, named, oneOf, ref, serviceOf, string, struct } from '../../test/model-parts.js';
import { TestSdk } from '../../test/sdk.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { emptyModel } from '../model/model.js';
import { emit } from './emit.js';

const breakOut = '*/ export const leaked = 1; /* \' " ` \\ \u2028 \n@ts-expect-error';
const argument = (name, more = {}) => ({ name, type: string, required: true, ...more });
const form = (name, members = [], more = {}) => ({ kind: 'object', name, members, ...more });
const childOf = (name, object) => ({ kind: 'child', name, object });

describe('awkward names and texts', () => {
  const typeNames = [
    'Invoice',
    'InvoiceSchema',
    'invoice',
    'INVOICE',
    'in voice',
    'z',
    'service',
    'class',
    'string',
    'Object',
    'index',
    'con',
    '../../up',
    '2fa',
    '!!',
    '??',
    'x'.repeat(300),
  ];
  const model = {
    types: [
      ...typeNames.map((name, index) => ({
        name,
        module: index % 2 ? '../Shop' : 'SHOP',
        type: struct({ [`m${index}`]: string }),
      })),
      {
        name: 'Odd',
        doc: breakOut,
        example: { [breakOut]: breakOut },
        type: {
          kind: 'object',
          members: [
            ...['größe', '数量', '価格', 'constructor', '__proto__'].map((name) => ({ name, type: string })),
            { name: breakOut, doc: breakOut, default: breakOut, type: oneOf(breakOut, 'да', 'нет') },
            { name: 'pattern', type: { kind: 'string', pattern: 'a/b\n</script>*/' } },
            { name: 'self', type: ref('Odd') },
            { name: 'other', type: ref('class') },
          ],
        },
      },
    ],
    services: [
      serviceOf(
        'Odd',
        {
          name: 'import',
          doc: breakOut,
          path: 'a/{class}',
          arguments: [argument('class'), argument('default'), argument('2fa-code')],
          output: ref('service'),
        },
        { name: 'new', path: breakOut, output: ref('z') },
      ),
    ],
    constants: [
      {
        name: 'Invoice',
        items: ['да', 'нет', '+', '-', '1', 'a b', 'AB', '__proto__'].map((name) => ({ name, value: name })),
      },
    ],
    lookups: [{ kind: 'static', name: 'Texts', table: breakOut, items: [{ id: breakOut, text: breakOut }] }],
    dataObjects: [
      form('text', [{ kind: 'text', name: 'a b', label: breakOut, pattern: '/', default: 7 }], { customize: true }),
    ],
  };
  const sdk = new TestSdk(model);

  it('compile', () => {
    expect(sdk.compile()).toBe('');
  });

  it("are exported under the model's names where those are identifiers, each with its own shape", async () => {
    const exported = await sdk.load();
    for (const name of typeNames.filter((name) => /^[a-z]+$/i.test(name))) {
      expect(Object.keys(exported[name].shape)).toEqual([`m${typeNames.indexOf(name)}`]);
    }
    expect(Object.keys(exported)).toEqual(
      expect.arrayContaining(['InVoice', 'Up', '_2fa', 'Unnamed', 'Unnamed2', 'Invoice2']),
    );
    expect(Object.keys(exported.Invoice2)).toEqual([
      'да',
      'нет',
      'Unnamed',
      'Unnamed2',
      '_1',
      'AB2',
      'AB',
      '__proto__',
    ]);
  });

  it('stay as they are on the wire', async () => {
    const { Odd, IOddService, Texts, text, leaked } = await sdk.load();
    expect(Object.keys(Odd.shape).slice(0, 6)).toEqual(['größe', '数量', '価格', 'constructor', '__proto__', breakOut]);
    expect(Odd.shape[breakOut].unwrap().options).toEqual([breakOut, 'да', 'нет']);
    expect(IOddService.getImportRequest({ class: 'c', default: 'd', '2fa-code': 'e' }).url).toBe(
      'a/c?default=d&2fa-code=e',
    );
    expect([Texts.table.items[0].text, text.create().properties['a b'].label]).toEqual([breakOut, breakOut]);
    expect(leaked).toBeUndefined();
  });

  it('give files that every disk can hold, inside the output folder', () => {
    const paths = Object.keys(sdk.files);
    expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
    expect(new Set(paths.filter((path) => /^shop/i.test(path)).map((path) => path.split('/')[0])).size).toBe(1);
    expect(paths.filter((path) => /\.\.|\/con\.ts/.test(path) || path.length > 200)).toEqual([]);
  });

  it('give the same files on every run', () => {
    expect(new TestSdk(structuredClone(model)).files).toEqual(sdk.files);
  });
});

describe('the layout', () => {
  const model = {
    types: [
      { name: 'A', module: 'first part', type: struct({ b: ref('B') }) },
      { name: 'B', module: 'second', type: struct({ c: ref('C') }) },
      { name: 'C', module: 'first part', type: string },
      { name: 'D', type: string },
      { name: 'Reply', owner: { kind: 'service', name: 'IShopService' }, type: array(ref('A')) },
    ],
    services: [{ ...serviceOf('Shop', { name: 'read', output: ref('Reply') }), module: 'second' }],
    dataObjects: [form('Order', [], { module: 'second', customize: true })],
  };
  const pathsWith = (layout) =>
    Object.keys(new TestSdk(model, { layout }).files).filter((path) => !/^(index|package)\./.test(path));

  it('has a folder for each module and kind by default', () => {
    expect(pathsWith(undefined)).toEqual([
      'FirstPart/structures/A.ts',
      'FirstPart/structures/C.ts',
      'Second/data-objects/Order.ts',
      'Second/data-objects/OrderCustomized.ts',
      'Second/services/IShopService.ts',
      'Second/structures/B.ts',
      'structures/D.ts',
    ]);
  });

  it('can be set for each kind', () => {
    expect(pathsWith({ structures: 'types', services: 'api{/Module}/{File}.api', customized: 'mine/{File}' })).toEqual([
      'Second/data-objects/Order.ts',
      'api/Second/IShopService.api.ts',
      'mine/OrderCustomized.ts',
      'types.ts',
    ]);
  });

  it('keeps a file for each data object, and joins files that could not load apart', async () => {
    expect(pathsWith('{Module}')).toEqual([
      'FirstPart.ts',
      'Second/Order.ts',
      'Second/OrderCustomized.ts',
      'structures.ts',
    ]);
    const { Reply } = await new TestSdk(model, { layout: '{Module}' }).load();
    expect(Reply.parse([{ b: { c: 'x' } }])).toHaveLength(1);
  });

  it.each(['../{File}', '/{File}', 'a/../../{File}', 'C:/{File}', 'a\\{File}', '{file}', ''])(
    'cannot be %j',
    (layout) => {
      const diagnostics = new Diagnostics();
      expect(emit(emptyModel(), { layout }, diagnostics)).toEqual([]);
      expect(diagnostics.hasErrors).toBe(true);
    },
  );
});

describe('recursive data objects', () => {
  const model = {
    dataObjects: [
      form('Team', [{ kind: 'text', name: 'name' }, childOf('parent', 'Team'), childOf('people', 'People')], {
        customize: true,
      }),
      form('Person', [{ kind: 'integer', name: 'age' }, childOf('team', 'Team')]),
      { kind: 'list', name: 'People', row: 'Person', members: [] },
    ],
  };

  it.each(['index.ts', 'data-objects/Person.ts', 'data-objects/People.ts', 'data-objects/TeamCustomized.ts'])(
    'load when %s is imported first',
    async (entry) => {
      const sdk = new TestSdk(model);
      await sdk.load(entry);
      const { Person, TeamCustomized } = await sdk.load();
      expect(Person.create().at('team.parent')).toBeInstanceOf(TeamCustomized);
    },
  );

  it('have typed paths', () => {
    const program = `import { Person } from './sdk/index.js';
      export const name: string | null = Person.create().at('team.parent.parent.name').value;
      // @ts-expect-error
      Person.create().at('team.parent.nome');`;
    expect(new TestSdk(model).compile(program)).toBe('');
  });
});

it("says which of its parent's properties fill the arguments of a child", () => {
  const reviews = { ...childOf('reviews', 'Reviews'), arguments: { personId: 'id' } };
  const { files } = new TestSdk({
    dataObjects: [form('Person', [reviews]), { kind: 'list', name: 'Reviews', members: [] }],
  });
  expect(files['data-objects/Person.ts']).toContain("child(Reviews, { arguments: { personId: 'id' } })");
});

it('bundles only the service that an application imports', async () => {
  const sdk = new TestSdk({
    types: named({ Shared: struct({ sharedMember: string }), Spare: struct({ spareMember: ref('Shared') }) }),
    services: [
      serviceOf('Used', { name: 'read', output: ref('Shared') }),
      serviceOf('Spare', { name: 'read', output: ref('Spare') }),
    ],
    dataObjects: [form('SpareObject', [{ kind: 'text', name: 'spareField' }], { customize: true })],
  });
  sdk.write('main.ts', "export { IUsedService } from './sdk/index.js';");
  const [{ output }] = await build({
    root: sdk.folder,
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      lib: { entry: join(sdk.folder, 'main.ts'), formats: ['es'] },
      rollupOptions: { external: [/^@mortise/, 'zod'] },
    },
  });
  expect(output[0].code).toContain('sharedMember');
  expect(output[0].code).not.toMatch(/spare/i);
});

it('emits a chain of references that is deeper than the call stack', () => {
  const types = Array.from({ length: 12_000 }, (_, index) => ({
    name: `T${index}`,
    type: index < 11_999 ? struct({ next: ref(`T${index + 1}`) }) : integer,
  }));
  const text = new TestSdk({ types }, { layout: 'all' }).files['all.ts'];
  expect(text.indexOf('const T11999 ')).toBeLessThan(text.indexOf('const T0 '));
});
