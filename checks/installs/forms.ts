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

export const addBook: Visit = async (page) => {
  await startBook(page);
  await expectRefusal(page, 'Title is required');
  await page.getByRole('textbox', { name: 'Title' }).fill('Open Sea');
  await expectSave(page, '/api/books', { title: 'Open Sea' });
};

export const addHardback: Visit = async (page) => {
  await startBook(page);
  await page.getByRole('textbox', { name: 'Title' }).fill('Open Sea');
  await page.getByRole('combobox', { name: 'Binding' }).selectOption({ label: 'Hardback' });
  await expectRefusal(page, 'Published is required');
  await page.getByLabel('Published').first().fill('2031-04-09');
  await expectSave(page, '/api/books', { title: 'Open Sea', binding: 'hardback', published: '2031-04-09' });
};

async function startBook(page: Page): Promise<void> {
  await page.getByRole('grid').getByRole('link').first().waitFor();
  await page.getByText(/^New( Book)?$/).click();
}

async function expectRefusal(page: Page, message: string): Promise<void> {
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.locator('mt-messages').getByText(message).waitFor();
}

async function expectSave(page: Page, path: string, values: Record<string, string>): Promise<void> {
  const [request] = await Promise.all([
    page.waitForRequest((sent) => sent.method() === 'POST' && new URL(sent.url()).pathname === path),
    page.getByRole('button', { name: 'Save', exact: true }).click(),
  ]);
  const body = request.postDataJSON();
  assert.deepEqual(body, { ...body, ...values });
  await page.getByRole('status').getByText('Saved').first().waitFor();
}
