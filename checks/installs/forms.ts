import assert from 'node:assert/strict';
import type { Browser, Page } from 'playwright';

/** What a user does on a page. */
export type Visit = (page: Page) => Promise<void>;

/** Opens an address for a visit, which fails if the page throws. */
export async function open(browser: Browser, address: string, visit: Visit): Promise<void> {
  const page = await browser.newPage();
  const crash = new Promise<never>((_, reject) => page.on('pageerror', reject));
  page.setDefaultTimeout(60_000);
  try {
    await Promise.race([page.goto(address).then(() => visit(page)), crash]);
  } finally {
    await page.close();
  }
}

export const saveContact: Visit = async (page) => {
  await expectRefusal(page, 'Name is required');
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada Lovelace');
  await expectSave(page, '/api/contact', { name: 'Ada Lovelace' });
};

export const saveSupplier: Visit = async (page) => {
  await page.getByRole('textbox', { name: 'Name' }).fill('Harbour Paper');
  await page.getByRole('combobox', { name: 'Kind' }).selectOption({ label: 'Supplier' });
  await expectRefusal(page, 'Email is required');
  await page.getByRole('textbox', { name: 'Email' }).fill('orders@example.com');
  await expectSave(page, '/api/contact', { name: 'Harbour Paper', kind: 'S', email: 'orders@example.com' });
};

export const saveBook: Visit = async (page) => {
  await expectRefusal(page, 'Title is required');
  await page.getByRole('textbox', { name: 'Title' }).fill('Open Sea');
  await expectSave(page, '/api/books', { title: 'Open Sea' });
};

async function expectRefusal(page: Page, message: string): Promise<void> {
  await page.getByRole('button', { name: 'Save' }).click();
  await page.locator('mt-messages').getByText(message).waitFor();
}

async function expectSave(page: Page, path: string, values: Record<string, string>): Promise<void> {
  const [request] = await Promise.all([
    page.waitForRequest((sent) => sent.method() === 'POST' && new URL(sent.url()).pathname === path),
    page.getByRole('button', { name: 'Save' }).click(),
  ]);
  const body = request.postDataJSON();
  assert.deepEqual(body, { ...body, ...values });
  await page.getByRole('status').getByText('Saved').waitFor();
}
