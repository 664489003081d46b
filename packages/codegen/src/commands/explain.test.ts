import { expect, test } from 'vitest';
import { garden } from '../../test/garden.js';
import { contentsOf, inScratchFolder, mortise, read, write } from '../../test/project.js';
import { beefWith } from '../../test/sample-models.js';

inScratchFolder();

const paste = (model, ...lines) =>
  write({ 'mortise.config.json': `{ "models": [{\n${lines.join('\n')}\n"model": "${model}", "out": "sdk" }] }` });
const linesIn = (output) => [...output.matchAll(/^ {4}set: {2}(.*)$/gm)].map(([, line]) => line);

test('tells what a resource is made of, by which rule, and how to change it', async () => {
  write({ 'api.json': JSON.stringify(garden) });
  const { status, output } = await mortise('explain', 'api.json', 'plant');
  expect(status).toBe(0);
  expect(output).toContain(`  update: Plants.putPlant (PUT plants/{id})
    rule: put (a PUT takes members of the record)
    set:  "resources": { "PlantSingle": { "update": "Plants.putPlant" } },`);
  expect(output).toContain("screen of Plants.water: a button on a record of 'PlantSingle'");
  expect(output).not.toContain('Office.');
});

test('generate counts what has no screen, and explain marks it', async () => {
  write({ 'api.json': JSON.stringify(garden) });
  const counted = '1 operation or resource has no form or screen.';
  expect((await mortise('generate', 'api.json', '-o', 'sdk')).output).toContain(
    `${counted} Run 'mortise explain api.json'`,
  );
  const { output } = await mortise('explain', 'api.json');
  expect(output.match(/^!.*/gm)).toEqual(['! screen of Office.clearCache: on no screen']);
  expect(output).toContain("'Light' shows 0, 1, 2 as bare numbers");
});

test.each([
  ['api.json', JSON.stringify(garden)],
  ['api.yaml', beefWith('Loan')],
])(
  'every line that it suggests for %s works when it is pasted',
  async (model, text) => {
    write({ [model]: text });
    const lines = linesIn((await mortise('explain', model)).output).map((line) => line.replaceAll('<text>', 'Some'));
    const complete = [...new Set(lines)].filter((line) => !/"<.*>"/.test(line));
    expect(complete.length).toBeGreaterThan(2);
    for (const line of complete) {
      paste(model, line);
      const { status, output } = await mortise('explain');
      expect(status, `${line}\n${output}`).toBe(0);
    }
  },
  60_000,
);

test('lines that are pasted one after another all take effect', async () => {
  write({ 'api.json': JSON.stringify(garden) });
  const lines = linesIn((await mortise('explain', 'api.json', 'Plant')).output);
  const [title, water] = ['"title"', 'Plants.water'].map((word) => lines.find((line) => line.includes(word)));
  paste(
    'api.json',
    title.replace('Plant {', 'Herb {'),
    water,
    '"resources": { "PlantSingle": { "pluralLabel": "Herbs" } },',
  );
  expect((await mortise('generate')).status).toBe(0);
  const views = contentsOf('sdk/views');
  expect(views['PlantView.ts']).toContain("title: 'Herb {name}'");
  expect(views['PlantView.ts']).not.toContain('water');
  expect(views['PlantListView.ts']).toContain("title: 'Herbs'");
  expect((await mortise('explain', 'Plant')).output).toMatch(/Plants.water: left off the screens\n +rule: configured/);
});

test('refuses a resource that the model does not have, and a model that is not there', async () => {
  write({ 'api.json': JSON.stringify(garden) });
  expect(await mortise('explain', 'api.json', 'Nite')).toMatchObject({
    status: 1,
    output: expect.stringContaining("unknown resource 'Nite'; did you mean 'Note'?"),
  });
  expect(await mortise('explain', 'gone.json')).toMatchObject({
    status: 1,
    output: expect.stringContaining('gone.json'),
  });
});

test('init turns on the better ways to save, and explain takes the model from what it wrote', async () => {
  await mortise('init');
  expect(JSON.parse(read('mortise.config.json')).models[0]).toMatchObject({ saveWith: 'patch', readAgain: true });
  expect(await mortise('explain')).toMatchObject({ status: 0, output: expect.stringContaining('The whole model') });
});
