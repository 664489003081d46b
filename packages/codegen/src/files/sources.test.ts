import { symlinkSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { contentsOf, inScratchFolder, mortise, write } from '../../test/project.js';
import { beefWith, sampleModels } from '../../test/sample-models.js';
import { sourceLimits } from './sources.js';

inScratchFolder();

const utf16 = (text) => Buffer.from(text.replace('utf-8', 'utf-16'), 'utf16le');
const windows1252 = (text) =>
  Buffer.from(text.replaceAll('€', '\x80').replaceAll('“', '\x93').replaceAll('”', '\x94'), 'latin1');

async function sdkOf(path, content, ...flags) {
  write({ [path]: content });
  const folder = path.split('/')[0];
  const { status, output } = await mortise('generate', folder, '--out', `${folder}.sdk`, ...flags);
  expect(status, output).toBe(0);
  return contentsOf(`${folder}.sdk`);
}

describe.each(Object.entries(sampleModels))('%s', (name, text) => {
  test('gives the same SDK however it was saved', async () => {
    const clean = await sdkOf(`clean/${name}`, text);
    expect(Object.values(clean).join()).toContain('Café “€”');

    const variants = {
      mark: `\uFEFF${text}`,
      crlf: text.replaceAll('\n', '\r\n'),
      cr: text.replaceAll('\n', '\r'),
      'utf-16le': utf16(`\uFEFF${text}`),
      'utf-16be': utf16(`\uFEFF${text}`).swap16(),
      'utf-16 with no mark': utf16(text),
      'utf-8 that claims utf-16': text.replace('utf-8', 'utf-16'),
    };
    for (const [variant, content] of Object.entries(variants)) {
      expect(await sdkOf(`${variant}/${name}`, content), variant).toEqual(clean);
    }
    expect(await sdkOf(`My Models/${name.toUpperCase()}`, text)).toEqual(clean);
    expect(await sdkOf(`named/${name}`, windows1252(text), '--encoding', 'windows-1252')).toEqual(clean);
  });
});

describe('encodings', () => {
  test('a declared legacy encoding is followed', async () => {
    const [xml, yaml] = [sampleModels['depot.xml'], sampleModels['entity.beef-5.yaml']];
    const declared = windows1252(xml.replace('utf-8', 'Windows-1252'));
    expect(await sdkOf('a/m.xml', declared)).toEqual(await sdkOf('b/m.xml', xml));
    expect(await sdkOf('c/m.yaml', windows1252(`# coding: cp1252\n${yaml}`))).toEqual(await sdkOf('d/m.yaml', yaml));
  });

  test('a code page that is not declared is refused at its line, not guessed', async () => {
    write({ 'm.yaml': windows1252(sampleModels['entity.beef-5.yaml']) });
    const { status, output } = await mortise('generate', 'm.yaml', '-o', 'sdk');
    expect(status).toBe(1);
    expect(output).toMatch(/m\.yaml:14:12: error: the file is not valid UTF-8; .*--encoding/);
  });

  test('an unknown encoding is named', async () => {
    write({ 'm.xml': sampleModels['depot.xml'].replace('utf-8', 'klingon'), 'm.yaml': beefWith('Loan') });
    expect((await mortise('generate', 'm.xml', '-o', 'sdk')).output).toContain("'klingon' is not supported");
    expect((await mortise('generate', 'm.yaml', '-o', 'sdk', '--encoding', 'x')).output).toContain("encoding 'x'");
  });
});

describe('finding the model', () => {
  test('the format is recognised from the content, whatever a file is called', async () => {
    for (const [index, text] of Object.values(sampleModels).entries()) {
      write({ [`${index}.txt`]: text });
      expect((await mortise('generate', `${index}.txt`, '-o', `sdk${index}`)).status).toBe(0);
    }
  });

  test("a schema with a member named 'entities' is not taken for Beef", async () => {
    const schema = 'properties:\n  entities: { type: array }\n';
    write({
      'model/api.yaml': `${sampleModels['api.yaml']}    More: { $ref: more.yaml }\n`,
      'model/more.yaml': schema,
    });
    expect((await mortise('generate', 'model', '-o', 'sdk')).status).toBe(0);
    expect(contentsOf('sdk')['structures/More.ts']).toContain('entities');
  });

  test('other files, dependencies and build copies in the folder are passed over', async () => {
    const twin = beefWith('Loan');
    write({
      'model/loans.yaml': twin,
      'model/Loans.csproj': '<Project/>',
      'model/notes.xml': windows1252('<notes>é</notes>'),
      'model/package.json': '{}',
      'model/bin/loans.yaml': twin,
      'model/node_modules/loans.yaml': twin,
      'model/.history/loans.yaml': twin,
    });
    symlinkSync('.', 'model/again', 'junction');
    expect((await mortise('generate', 'model', '-o', 'model/sdk')).status).toBe(0);
    expect((await mortise('generate', 'model', '-o', 'model/sdk', '--check')).status).toBe(0);
  });

  test('a missing path, a folder with no model and a mix of formats are each explained', async () => {
    write({ 'empty/a.json': '{}', 'mixed/a.yaml': beefWith('Loan'), 'mixed/b.xml': sampleModels['depot.xml'] });
    const outputOf = async (path) => (await mortise('generate', path, '-o', 'sdk')).output;
    expect(await outputOf('gone')).toContain("cannot read 'gone': there is no such file or folder");
    expect(await outputOf('https://example.invalid/api.json')).toContain('is an address, and nothing is fetched');
    expect(await outputOf('empty')).toMatch(/found no model in 'empty'; the formats are .*Beef/);
    expect(await outputOf('mixed')).toContain("Beef ('mixed/a.yaml') and RAD IDL ('mixed/b.xml')");
  });
});

describe('limits', () => {
  const refusal = async (name, text) => {
    write({ [name]: text });
    const { status, output } = await mortise('generate', name, '-o', 'sdk');
    expect(status).toBe(1);
    return output;
  };

  test('a file over the size limit is refused unread', async () => {
    write({ 'huge.json': '' });
    truncateSync('huge.json', sourceLimits.fileBytes + 1);
    expect((await mortise('generate', 'huge.json', '-o', 'sdk')).output).toContain('larger than 128 MB');
  });

  test('deep nesting is refused', async () => {
    const lists = `<struct name="A"><field name="a">${'<list>'.repeat(50_000)}`;
    expect(await refusal('deep.xml', lists)).toContain('nested more than 200');
    expect(await refusal('deep.yaml', `${beefWith('A')}x: ${'['.repeat(50_000)}`)).toContain('nested more than 200');
  });

  test('aliases that multiply are refused', async () => {
    const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
    expect(await refusal('m.yaml', `${beefWith('A')}a0: &a0 ha\n${levels.join('\n')}`)).toContain('aliases expand');
  });

  test('an XML entity is never read', async () => {
    write({ 'private.txt': 'not for the SDK' });
    const doctype = '<!DOCTYPE api [<!ENTITY text SYSTEM "private.txt">]>\n<api ';
    const output = await refusal(
      'm.xml',
      sampleModels['depot.xml'].replace('<api ', doctype).replace('Café', '&text;'),
    );
    expect(output).toContain('never expanded');
    expect(output).not.toContain('not for the SDK');
  });
});
