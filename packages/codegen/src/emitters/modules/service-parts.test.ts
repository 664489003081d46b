import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { array, documentOf, gives, inPath, integer, object, ref, sdkOf, string, takes } from '../../../test/openapi.js';

const nouns = ['anvil', 'barrel', 'crate', 'drum', 'easel', 'flask', 'gong'];

/** Each noun has four operations and a member of its own. The last has its own tag, and the rest share one. */
const generated = sdkOf(
  documentOf({
    schemas: Object.fromEntries(nouns.map((noun) => [noun, object({ id: integer, [`${noun}Mark`]: string })])),
    paths: Object.fromEntries(
      nouns.flatMap((noun) => {
        const call = (verb, ...parts) =>
          Object.assign({ tags: [noun === 'gong' ? 'music' : 'stock'], operationId: `${verb}_${noun}` }, ...parts);
        const weigh = call('weigh', takes(object({ [`${noun}Grams`]: integer })), gives(ref(noun)));
        return [
          [
            `/${noun}s`,
            { get: call('list', gives(array(ref(noun)))), post: call('add', takes(ref(noun)), gives(ref(noun))) },
          ],
          [`/${noun}s/{id}`, { parameters: [inPath('id')], get: call('get', gives(ref(noun))) }],
          [`/${noun}s/{id}/weigh`, { parameters: [inPath('id')], post: weigh }],
        ];
      }),
    ),
  }),
);

test.each(['crate', 'gong'])('an application that imports the list of %ss bundles no other resource', async (noun) => {
  const view = `${noun[0].toUpperCase()}${noun.slice(1)}ListView`;
  generated.write('main.ts', `import { ${view} } from './sdk/index.js';\nconsole.log(${view});`);
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input: join(generated.folder, 'main.ts'), external: /^(@mortise|zod)/ } },
  });
  const code = output.map((chunk) => chunk.code).join('');
  expect(nouns.filter((other) => code.toLowerCase().includes(other))).toEqual([noun]);
  expect(code).toContain(`${noun}Grams`);
});

test('a service in parts is still one export, with the very operations that its forms call', async () => {
  const sdk = await generated.load();
  expect(Object.keys(sdk).filter((name) => sdk[name].operations)).toEqual(['IMusicService', 'IStockService']);
  expect(Object.keys(sdk.IStockService.operations)).toHaveLength(24);
  expect(sdk.CrateObject.create().options.read).toBe(sdk.IStockService.operations.get_crate);
  expect(sdk.IStockService.getGet_crateRequest({ id: 3 }).url).toBe('crates/3');
  const program = `
    import { createClient } from '@mortise/contracts';
    import { IStockService, type WeighDrumBody } from './sdk/index.js';
    const body: WeighDrumBody = { drumGrams: 1 };
    const stock = createClient().service(IStockService);
    export const mark: string | undefined = (await stock.weigh_drum({ id: 1, body })).data.drumMark;
    // @ts-expect-error
    stock.get_drum({ id: 'one' });`;
  expect(generated.compile(program)).toBe('');
});
