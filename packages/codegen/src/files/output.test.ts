import * as fs from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { contentsOf, inScratchFolder, mortise, read, write } from '../../test/project.js';
import { beefWith } from '../../test/sample-models.js';
import { starterModel } from '../commands/starter-model.js';
import { clean, generate } from '../index.js';

vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync), renameSync: vi.fn(real.renameSync) };
});

inScratchFolder();
beforeEach(() => write({ 'model/m.yaml': beefWith('Loan', 'Shelf') }));

const run = (options = {}) => generate({ model: 'model', out: 'sdk' }, options);
const errorsOf = ({ diagnostics }) => diagnostics.map(({ message }) => message).join('\n');
const loan = 'sdk/structures/Loan.ts';
const shelf = 'sdk/structures/Shelf.ts';

describe('a second run', () => {
  test('rewrites nothing that is unchanged, even after a checkout with CRLF', async () => {
    await run();
    write({ [loan]: read(loan).replaceAll('\n', '\r\n') });
    fs.utimesSync(shelf, 1, 1);
    expect(await run()).toMatchObject({ ok: true, written: [], removed: [] });
    expect(fs.statSync(shelf).mtimeMs).toBe(1000);
  });

  test('removes stale files, and the folders that they leave empty', async () => {
    await run();
    write({ 'model/m.yaml': 'entities: [{ name: Loan, properties: [{ name: Id }] }]' });
    expect((await run()).removed).toContain(shelf);
    expect(fs.existsSync('sdk/services')).toBe(false);
    await generate({ model: 'model', out: 'fresh' });
    expect(contentsOf('sdk')).toEqual(contentsOf('fresh'));
  });

  test('restores a generated file that was edited', async () => {
    await run();
    write({ [loan]: `${read(loan)}// an edit` });
    expect((await run()).written).toEqual([loan]);
  });
});

describe("the user's files", () => {
  test('are never overwritten: the run stops, with nothing written', async () => {
    write({ 'sdk/index.ts': 'export const mine = 1;' });
    expect(errorsOf(await run())).toBe("cannot write 'sdk/index.ts': it is not a generated file");
    expect(contentsOf('sdk')).toEqual({ 'index.ts': 'export const mine = 1;' });
  });

  test('are never removed, be they new, copies of generated files, or generated ones whose mark was cut', async () => {
    await run();
    const mine = { 'notes.md': 'mine', 'structures/Copy.ts': read(loan), 'structures/Shelf.ts': 'export {};' };
    for (const [path, text] of Object.entries(mine)) write({ [`sdk/${path}`]: text });
    write({ 'model/m.yaml': beefWith('Loan') });
    expect((await run()).ok).toBe(true);
    await clean('sdk');
    expect(contentsOf('sdk')).toEqual(mine);
  });

  test('include a customised subclass, which outlives a new run, its model and a clean', async () => {
    const options = { model: 'contacts.xom', out: 'sdk' };
    write({ 'contacts.xom': starterModel });
    const subclass = (await generate(options)).written.find((path) => path.includes('Customized'));
    const rules = `${read('sdk/index.ts').split('\n')[0]}\n// my rules, under a pasted header`;
    write({ [subclass]: rules });
    expect(await generate(options, { check: true })).toMatchObject({ ok: true });
    await clean('sdk');
    await generate(options);

    write({ 'contacts.xom': starterModel.replace(' customize="true"', '') });
    expect(errorsOf(await generate(options))).toBe(
      `'${subclass}' is yours and was kept, but the SDK no longer uses it`,
    );
    expect(read(subclass)).toBe(rules);
  });

  test('include the SDK of another model in a folder below', async () => {
    await generate({ model: 'model', out: 'sdk/inner' });
    const inner = contentsOf('sdk/inner');
    await run();
    await clean('sdk');
    expect(contentsOf('sdk/inner')).toEqual(inner);
  });
});

describe('nothing outside the output folder is touched', () => {
  test.each([
    ['a linked folder', 'sdk/structures', '../elsewhere'],
    ['a linked file', 'sdk/index.ts', '../elsewhere/index.ts'],
    ['a linked list of files', 'sdk/.mortise-files', '../elsewhere/list'],
  ])('through %s', async (_, link, target) => {
    write({ 'elsewhere/keep': '', 'sdk/keep': '' });
    fs.symlinkSync(target, link);
    expect(errorsOf(await run())).toContain('is a link');
    expect(contentsOf('elsewhere')).toEqual({ keep: '' });
  });

  test('by a clean, when a folder has become a link or the list of files was edited', async () => {
    await run();
    fs.renameSync('sdk/structures', 'moved');
    fs.symlinkSync('../moved', 'sdk/structures');
    fs.appendFileSync('sdk/.mortise-files', 'generated ../moved/Loan.ts\n');
    await clean('sdk');
    expect(Object.keys(contentsOf('moved'))).toEqual(['Loan.ts', 'Shelf.ts']);
  });

  test('by names in the model, or by the layout', async () => {
    write({ 'model/m.yaml': beefWith('../../Up', "'/root'", "'C:\\x'") });
    expect((await run()).ok).toBe(true);
    expect((await generate({ model: 'model', out: 'sdk', layout: '../{File}' })).ok).toBe(false);
    expect(fs.readdirSync('.').sort()).toEqual(['model', 'sdk']);
  });

  test('though the folder itself may be a link', async () => {
    fs.mkdirSync('real');
    fs.symlinkSync('real', 'sdk', 'junction');
    expect((await run()).ok).toBe(true);
    expect(fs.existsSync('real/index.ts')).toBe(true);
  });
});

describe('a run that fails', () => {
  const failAtThirdCall = (step, code) => {
    const real = step.getMockImplementation();
    step.mockImplementationOnce(real).mockImplementationOnce(real);
    step.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  };

  test('for an error in one model writes nothing for any', async () => {
    write({ 'bad.yaml': beefWith('Twin', 'Twin') });
    const outcome = await generate([
      { model: 'model', out: 'sdk' },
      { model: 'bad.yaml', out: 'other' },
    ]);
    expect(outcome.ok).toBe(false);
    expect(fs.readdirSync('.').sort()).toEqual(['bad.yaml', 'model']);
  });

  test('on a full disk leaves the SDK as it was', async () => {
    await run();
    const before = contentsOf('sdk');
    write({ 'model/m.yaml': beefWith('Loan', 'Desk') });
    failAtThirdCall(fs.writeFileSync, 'ENOSPC');
    expect(errorsOf(await run())).toBe("cannot write to 'sdk': the disk is full");
    expect(contentsOf('sdk')).toEqual(before);
  });

  test('half-way leaves only whole files, all of which a clean knows', async () => {
    await generate({ model: 'model', out: 'whole' });
    failAtThirdCall(fs.renameSync, 'EIO');
    expect((await run()).ok).toBe(false);
    expect(contentsOf('whole')).toMatchObject(contentsOf('sdk'));
    await clean('sdk');
    expect(contentsOf('sdk')).toEqual({});
  });

  test('by being killed has its leftovers cleared by the next', async () => {
    await run();
    write({ 'sdk/.mortise-staging-999999999/0': 'half' });
    await run();
    expect(fs.existsSync('sdk/.mortise-staging-999999999')).toBe(false);
  });

  test('because the output folder is a file says so', async () => {
    write({ sdk: '' });
    const { status, output } = await mortise('generate', 'model', '-o', 'sdk');
    expect([status, output]).toEqual([1, expect.stringContaining('a file stands where a folder is needed')]);
  });
});
