// A browser does a clerk's work on each real server, through the screens that `mortise preview` makes of that server's
// own document: no configuration, and no UI code. What counts is what the server has stored, read over plain HTTP.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { Shell } from '../checks/installs/shell.js';
import { launchOptions } from '../test/chromium.js';
import { root } from '../test/manual.js';
import { backends } from './backends.js';
import { Clerk } from './clerk.js';
import { startBackend } from './start.js';

const browser = await chromium.launch(await launchOptions());
afterAll(() => browser.close());

describe.each(Object.entries(backends))('%s', (_name, backend) => {
  const shell = new Shell();
  const crashes = [];
  let [folder, origin, authorization, clerk] = [];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'mortise-interop-'));
    origin = await startBackend(backend, folder, shell);
    authorization = await backend.authorize(origin);
    writeFileSync(join(folder, 'library.json'), await (await fetch(origin + backend.document)).text());
    const command = JSON.stringify(join(root, 'packages/codegen/bin/cli.js'));
    const address = await shell.serve(folder, `node ${command} preview library.json --port 0 --api ${origin}`);
    clerk = new Clerk(await browser.newPage({ locale: 'en-US', timezoneId: 'Asia/Tokyo' }));
    clerk.page.on('pageerror', ({ message }) => crashes.push(message));
    await clerk.page.goto(address);
  });
  afterEach(async ({ task }) => {
    const picture = join(import.meta.dirname, '__screenshots__', `${backend.folder} ${task.name}.png`);
    if (task.result?.state === 'fail') await clerk.page.screenshot({ path: picture });
    expect(crashes.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await Promise.all([clerk?.page.close(), shell.dispose()]);
    rmSync(folder, { recursive: true, force: true });
  });

  async function stored(id) {
    const reply = await fetch(`${origin}${backend.books}${id}`, { headers: { authorization } });
    if (!reply.ok) return undefined;
    const { rowVersion: _version, ...book } = await reply.json();
    return book;
  }
  const authorOf = ({ author, authorId, author_id }) => authorId ?? author_id ?? author?.id ?? author;

  test('refuses a wrong password, and signs in', async () => {
    await clerk.signIn('wrong');
    await expect.poll(() => clerk.page.getByRole('alert').first().textContent()).toMatch(/\w/);
    await clerk.signIn('pw');
    await clerk.listBooks();
  });

  test('reaches every row, and searches', async () => {
    const titles = new Set();
    const next = clerk.page.getByRole('button', { name: 'Next page' });
    const links = clerk.grid.getByRole('link', { name: /^Book \d+$/ });
    while (titles.size < 137) {
      // The grid makes only the rows that are in view.
      await links.last().scrollIntoViewIfNeeded();
      const before = titles.size;
      for (const title of await links.allInnerTexts()) titles.add(title.trim());
      if (titles.size > before) continue;
      const first = await links.first().innerText();
      await next.click();
      await expect.poll(() => links.first().innerText()).not.toBe(first);
    }
    await clerk.search('Book 131');
    await expect.poll(() => links.allInnerTexts()).toEqual(['Book 131']);
  });

  test('stores an edit and nothing else, twice in a row', async () => {
    const before = await stored(19);
    await clerk.open('Book 019');
    for (const title of ['Tides', 'Spring tides']) {
      await clerk.field(/^Title/).fill(title);
      await clerk.save();
      await expect.poll(() => stored(19)).toEqual({ ...before, title });
    }
  });

  test('clears a field, and picks an author by name', async () => {
    expect((await stored(15)).notes).toBeTruthy();
    await clerk.open('Book 015');
    await clerk.field(/^Notes/).fill('');
    await clerk.pick(/^Author/, 'Author 125');
    await clerk.save();
    const book = await stored(15);
    expect([book.notes || null, authorOf(book)]).toEqual([null, 125]);
  });

  test("shows the server's refusal on its field", async () => {
    await clerk.open('Book 009');
    await clerk.field(/^Title/).fill('LOUD');
    await clerk.pressSave();
    await clerk.form
      .locator('mt-field')
      .getByText(/shouting/)
      .waitFor();
    expect((await stored(9)).title).toBe('Book 009');
    await clerk.field(/^Title/).fill('Quiet');
    await clerk.save();
  });

  test('creates a record, and then updates that one', async () => {
    await clerk.listBooks();
    await clerk.page.getByText('New Book', { exact: true }).click();
    await clerk.field(/^Title/).fill('Open Sea');
    await clerk.field(/^Isbn/i).fill('9790000000001');
    await clerk.field(/^Price/).fill('12.75');
    await clerk.pick(/^Author/, 'Author 002');
    for (const select of await clerk.form.locator('select:invalid, select[aria-required=true]').all()) {
      await select.selectOption({ index: 1 });
    }
    await clerk.save();
    await clerk.field(/^Title/).fill('Open Water');
    await clerk.save();
    await expect.poll(async () => (await stored(138))?.title).toBe('Open Water');
    const book = await stored(138);
    expect([Number(book.price), authorOf(book), await stored(139)]).toEqual([12.75, 2, undefined]);
  });
});
