import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { afterAll, describe, expect, test } from 'vitest';
import { launchOptions } from '../../../test/chromium.js';
import { blocksOf, root } from '../../../test/manual.js';
import { inScratchFolder, mortise, write } from '../../codegen/test/project.js';

inScratchFolder();

const browser = await chromium.launch(await launchOptions());
afterAll(() => browser.close());

function saveBlocks(guide) {
  write(Object.fromEntries(blocksOf(guide).flatMap(({ file, code }) => (file ? [[file, code]] : []))));
  symlinkSync(join(root, 'node_modules'), 'node_modules', 'junction');
}

/** Runs a program on a page whose every request is answered here. Gives the page, and what its console complains of. */
async function run(contents, answer = () => ({ status: 404 })) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    absWorkingDir: process.cwd(),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'out',
    write: false,
    alias: { vue: 'vue/dist/vue.esm-browser.prod.js' },
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', experimentalDecorators: true } },
  });
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on(
    'console',
    (line) => line.type() === 'error' && !/Failed to load/.test(line.text()) && complaints.push(line.text()),
  );
  await page.route('**', (route) => {
    const url = new URL(route.request().url());
    return route.fulfill(
      url.pathname === '/' ? { contentType: 'text/html', body: '<contact-form>' } : answer(url, route.request()),
    );
  });
  await page.goto('http://localhost:4000/');
  await page.addScriptTag({ type: 'module', content: outputFiles.find(({ path }) => path.endsWith('.js')).text });
  return { page, complaints };
}

describe('the guides', { timeout: 120_000 }, () => {
  test("React: a generated form in Mantine has dependent choices, the server's errors and a conflict", async () => {
    saveBlocks('docs/guides/react.md');
    expect(await mortise('generate')).toMatchObject({ status: 0 });
    const cities = { Denmark: [{ id: 1, name: 'Aarhus' }], Portugal: [{ id: 2, name: 'Porto' }] };
    let stored = { id: 1, name: 'Harbour', country: 'Denmark', cityId: 1, etag: '1' };
    const { page, complaints } = await run("import './src/main.tsx';", (url, request) => {
      if (url.pathname === '/api/cities') return { json: cities[url.searchParams.get('country')] };
      const sent = request.postDataJSON();
      if (sent?.name === 'Taken') return { status: 422, json: { errors: { name: ['That name is in use.'] } } };
      if (sent && sent.etag !== stored.etag) return { status: 412 };
      if (sent) stored = { ...stored, cityId: null, ...sent, etag: `${stored.etag}+` };
      return { json: stored };
    });
    const [name, country, city] = ['Name', 'Country', 'City'].map((label) => page.getByLabel(label));
    const save = () => page.getByRole('button', { name: 'Save' }).click();

    await expect.poll(() => city.locator(':checked').textContent()).toBe('Aarhus');
    await country.selectOption('Portugal');
    await expect.poll(() => city.locator('option').allTextContents()).toEqual(['', 'Porto']);
    await city.selectOption({ label: 'Porto' });

    await name.fill('Taken');
    await save();
    await page.getByText('That name is in use.').waitFor();
    expect(await name.getAttribute('aria-invalid')).toBe('true');

    stored = { ...stored, name: 'Quay', etag: '2' };
    await name.fill('Dock');
    await save();
    await page.getByRole('button', { name: 'Keep Dock' }).click();
    await save();
    await expect.poll(() => stored).toMatchObject({ name: 'Dock', country: 'Portugal', cityId: 2 });
    expect(complaints).toEqual([]);
  });

  test.each(
    Object.entries({
      Vue: `import { createApp } from 'vue';
      import { ContactForm } from './vue-form.ts';
      createApp(ContactForm).mount('contact-form');`,
      Angular: `import '@angular/compiler';
      import { provideZonelessChangeDetection } from '@angular/core';
      import { bootstrapApplication } from '@angular/platform-browser';
      import { ContactForm } from './angular-form.ts';
      bootstrapApplication(ContactForm, { providers: [provideZonelessChangeDetection()] });`,
    }),
  )('%s: a field is edited and shows its error', async (_framework, program) => {
    saveBlocks('docs/guides/vue-and-angular.md');
    const { page, complaints } = await run(program);
    const name = page.getByRole('textbox', { name: 'Name' });
    await name.pressSequentially('A');
    await name.press('Backspace');
    await name.blur();
    await expect.poll(() => page.getByRole('alert').textContent()).toBe('Name is required.');
    await name.pressSequentially('Ada');
    await expect.poll(() => page.getByRole('alert').textContent()).toBe('');
    expect([await name.inputValue(), complaints]).toEqual(['Ada', []]);
  });
});
