import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createClient } from '@mortise/contracts';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { baseUrl, mockHttp } from '../../../contracts/test/mock-http.js';
import { contentsOf, inScratchFolder, install, mortise, read, start, write } from '../../test/project.js';
import { beefWith, sampleModels } from '../../test/sample-models.js';
import { editorSchema } from '../config/config-schema.js';

inScratchFolder();
const http = mockHttp();

const configure = (...models) => write({ 'mortise.config.json': JSON.stringify({ models }, null, 2) });
const servicesIn = (folder) => readdirSync(join(folder, 'services'));

describe('the executable', () => {
  const run = (...args) =>
    spawnSync(process.execPath, [join(import.meta.dirname, '../../bin/cli.js'), ...args], { encoding: 'utf8' });

  test('prints a summary and ends with 0, or prints each fault on the error stream and ends with 1', () => {
    write({ 'good.yaml': beefWith('Loan'), 'bad.yaml': beefWith('Loan').replace('behavior: g', 'behavior: gx') });
    expect(run('generate', 'good.yaml', '--out', 'sdk')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^sdk: \d+ files written, 0 removed, 0 unchanged\.\n/),
    });
    expect(run('generate', 'bad.yaml', '--out', 'other')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /^bad\.yaml:2:27: error: unknown behavior 'x'.*\n.*\n.*\^\nStopped by 1 error\.\n$/,
      ),
    });
  });

  test('answers a mistake in its use with the cure', async () => {
    write({ 'm.yaml': beefWith('Loan') });
    for (const [args, cure] of [
      [['genrate'], 'Did you mean generate?'],
      [['generate'], "run 'mortise init'"],
      [['generate', 'm.yaml'], '--out <dir>'],
      [['generate', 'm.yaml', '-o', ''], 'name a folder'],
      [['generate', '--check', '--watch'], 'cannot be used with'],
      [['generate', '--int64', 'text'], 'number, bigint'],
      [['generate', '-c', 'gone.json'], "cannot read 'gone.json'"],
      [['clean'], '--out <dir>'],
    ]) {
      expect(await mortise(...args)).toEqual({ status: 1, output: expect.stringContaining(cure) });
    }
  });
});

describe('init', () => {
  test('leaves a model that generates without a warning, and whose form saves', async () => {
    install();
    expect((await mortise('init')).status).toBe(0);
    expect((await mortise('generate')).output).toMatch(/^src\/sdk: \d+ files written/);

    const { ContactObjectCustomized } = await import(/* @vite-ignore */ resolve('src/sdk/index.ts'));
    const contact = ContactObjectCustomized.create({ client: createClient({ baseUrl }) });
    expect(await contact.save()).toBe(false);
    contact.at('name').value = 'Ada';
    expect(contact.at('kind').choices.map(({ text }) => text)).toEqual(['Customer', 'Supplier']);
    http.answer({ result: { contactId: 7 } });
    expect(await contact.save()).toBe(true);
    expect(http.requests.slice(0, 1)).toMatchObject([
      { method: 'POST', url: '/contact', body: expect.stringContaining('"Ada"') },
    ]);
    expect(contact.at('contactId').value).toBe(7);
  });

  test('points editors to a schema that matches what the command accepts', async () => {
    await mortise('init');
    const { $schema } = JSON.parse(read('mortise.config.json'));
    expect(JSON.parse(read($schema)), 'run `pnpm schema` in packages/codegen').toEqual(editorSchema());
  });

  test('takes a model that exists in place of its own', async () => {
    write({ 'api/loans.yaml': beefWith('Loan') });
    await mortise('init', 'api/loans.yaml', '--out', 'client');
    await mortise('generate');
    expect(readdirSync('.').sort()).toEqual(['api', 'client', 'mortise.config.json']);
  });

  test.each(['mortise.config.json', 'model/contacts.xom'])('changes nothing if %s exists', async (path) => {
    write({ [path]: 'mine' });
    expect(await mortise('init')).toEqual({ status: 1, output: expect.stringContaining('exists already') });
    expect(contentsOf('.')).toEqual({ [path]: 'mine' });
  });
});

describe('a configuration', () => {
  test('holds several models, with paths relative to itself', async () => {
    const models = [
      { model: 'loans.yaml', out: '../a' },
      { model: 'depot.xml', out: '../b' },
    ];
    write({
      'conf/m.json': JSON.stringify({ models }),
      'conf/loans.yaml': beefWith('Loan'),
      'conf/depot.xml': sampleModels['depot.xml'],
    });
    await mortise('generate', 'conf/depot.xml', '-c', 'conf/m.json');
    expect([existsSync('a'), existsSync('b')]).toEqual([false, true]);
    expect((await mortise('generate', '-c', 'conf/m.json')).output).toMatch(/^a, b: /);
    expect((await mortise('generate', '-c', 'conf/m.json', '-s', 'Loan')).output).toContain('has several');

    expect((await mortise('clean', '-c', 'conf/m.json')).status).toBe(0);
    expect([contentsOf('a'), contentsOf('b')]).toEqual([{}, {}]);
  });

  test('has all its faults reported, each at its line', async () => {
    configure({ model: 'm', outt: 'sdk', int64: 'text', layout: { service: 'x' } });
    const { status, output } = await mortise('generate');
    expect(status).toBe(1);
    expect(output).toContain("mortise.config.json:3:5: error: the setting 'out' is missing");
    expect(output).toContain("mortise.config.json:5:7: error: unknown setting 'outt'; did you mean 'out'?");
    expect(output).toMatch(/:6:16: error: 'models\.0\.int64' is not valid; .*"bigint"/);
    expect(output).toContain("unknown setting 'service'; did you mean 'services'?");
  });

  test('has a name that the model lacks reported at its line too', async () => {
    write({ 'm.yaml': beefWith('Loan') });
    configure({ model: 'm.yaml', out: 'sdk', forms: { LoanObjekt: { customize: true } } });
    expect((await mortise('generate')).output).toMatch(/^mortise\.config\.json:7:9: .*did you mean 'LoanObject'/);
  });

  test('cannot write two models to one folder', async () => {
    write({ 'm.yaml': beefWith('Loan') });
    configure({ model: 'm.yaml', out: 'sdk' }, { model: 'm.yaml', out: './sdk/' });
    expect((await mortise('generate')).output).toContain("several models are written to 'sdk'");
  });
});

test('--check fails for missing, changed and leftover files, and writes nothing', async () => {
  write({ 'm.yaml': beefWith('Loan', 'Shelf') });
  configure({ model: 'm.yaml', out: 'sdk' });
  expect((await mortise('generate', '--check')).status).toBe(1);
  expect(existsSync('sdk')).toBe(false);
  await mortise('generate');
  expect(await mortise('generate', '--check')).toEqual({ status: 0, output: 'sdk: up to date.' });

  const before = contentsOf('sdk');
  write({ 'm.yaml': beefWith('Loan') });
  const { status, output } = await mortise('generate', '--check');
  expect(status).toBe(1);
  expect(output).toContain('missing or changed: sdk/index.ts');
  expect(output).toContain('no longer generated: sdk/services/IShelfService.ts');
  expect(contentsOf('sdk')).toEqual(before);
});

describe('choosing a part of the model', () => {
  const files = {
    'model/loans.yaml': sampleModels['entity.beef-5.yaml'],
    'model/rooms.yaml': beefWith('Room', 'Desk'),
  };

  test('a service brings its forms, and the structures and lookups that they need', async () => {
    install();
    write(files);
    await mortise('generate', 'model', '-o', 'sdk', '--service', 'loan', '--service', 'IDeskService');
    expect(servicesIn('sdk')).toEqual(['IDeskService.ts', 'ILoanService.ts']);
    const names = Object.keys(await import(/* @vite-ignore */ resolve('sdk/index.ts')));
    expect(names).toEqual(expect.arrayContaining(['LoanObject', 'LoanList', 'LoanBase', 'BranchTable', 'ChangeLog']));
    expect(names.filter((name) => name.includes('Room'))).toEqual([]);
  });

  test('a file brings what it declares', async () => {
    write(files);
    configure({ model: 'model', out: 'sdk', files: ['model/rooms.yaml'] });
    await mortise('generate');
    expect(servicesIn('sdk')).toEqual(['IDeskService.ts', 'IRoomService.ts']);
    expect(Object.keys(contentsOf('sdk')).filter((path) => path.includes('Loan'))).toEqual([]);
  });

  test('a service or a file that the model lacks is an error', async () => {
    write(files);
    const { output } = await mortise('generate', 'model', '-o', 'sdk', '-s', 'Lone', '-f', 'model/room.yaml');
    expect(output).toContain("unknown service 'Lone'; did you mean 'Loan'?");
    expect(output).toContain("declares nothing to generate; did you mean 'model/rooms.yaml'?");
  });
});

describe('--watch', () => {
  let stop = async () => {};
  afterEach(() => stop());
  const watching = (...args) => {
    const abort = new AbortController();
    const { printed, ended } = start(['generate', '--watch', ...args], abort.signal);
    stop = () => {
      abort.abort();
      return ended;
    };
    return printed;
  };
  const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 20 });
  const services = (...names) =>
    until(() => expect(servicesIn('sdk')).toEqual(names.map((name) => `I${name}Service.ts`)));

  test('follows edits, errors, new files, removed files and the configuration', async () => {
    write({ 'model/a.yaml': beefWith('Loan') });
    configure({ model: 'model', out: 'sdk' });
    const printed = watching();
    await services('Loan');

    write({ 'model/a.yaml': beefWith('Desk', 'Desk') });
    await until(() => expect(printed).toContain('Stopped by 1 error.'));
    await services('Loan');
    write({ 'model/a.yaml': beefWith('Desk') });
    await services('Desk');
    write({ 'model/more/b.yaml': beefWith('Room', 'Shelf') });
    await services('Desk', 'Room', 'Shelf');
    rmSync('model/a.yaml');
    await services('Room', 'Shelf');
    configure({ model: 'model', out: 'sdk', services: ['Room'] });
    await services('Room');
  });

  test('follows a file that an editor replaces, or that comes back after it was gone', async () => {
    write({ 'a.yaml': beefWith('Loan') });
    const printed = watching('a.yaml', '-o', 'sdk');
    await services('Loan');
    write({ 'a.tmp': beefWith('Desk') });
    renameSync('a.tmp', 'a.yaml');
    await services('Desk');
    rmSync('a.yaml');
    await until(() => expect(printed).toContain('Stopped by 1 error.'));
    write({ 'a.yaml': beefWith('Room') });
    await services('Room');
  });
});
