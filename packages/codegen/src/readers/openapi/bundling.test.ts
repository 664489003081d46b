import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { array, documentOf, gives, inPath, object, ref, sdkOf, takes } from '../../../test/openapi.js';

test('an application that imports one service bundles nothing of the others, nor any form', async () => {
  const names = ['apple', 'banana', 'cherry'];
  const schemas = Object.fromEntries(
    names.map((name) => [name, object({ [`${name}Kind`]: { enum: [`${name}Value`] } })]),
  );
  const routesOf = (name) => [
    [`/${name}`, { get: gives(array(ref(name))), post: takes(object({ [`${name}Kind`]: ref(name) })) }],
    [`/${name}/{id}`, { get: { parameters: [inPath('id')], ...gives(ref(name)) } }],
  ];
  const generated = sdkOf(documentOf({ schemas, paths: Object.fromEntries(names.flatMap(routesOf)) }));
  generated.write('main.ts', "import { IBananaService } from './sdk/index.js';\nconsole.log(IBananaService);");

  const { output } = await build({
    root: generated.folder,
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      rolldownOptions: { input: join(generated.folder, 'main.ts'), external: ['zod', /^@mortise\//] },
    },
  });
  const [{ code }] = output;
  expect(code).toContain('bananaValue');
  expect(code).not.toMatch(/apple|cherry|data-objects|cache-loaders/i);
});
