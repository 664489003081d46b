import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';
import { openTab, press, select, useDemo } from './browser.js';

vi.setConfig({ testTimeout: 240_000 });

const { visit, newOrder } = useDemo({ SAMPLE_ORDERS: '150' });
const path = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** Opens the login page with the switch on one theme and the system on the other, where a wrong colour would show. */
async function start(theme) {
  const page = await visit('/', undefined, {
    colorScheme: theme === 'dark' ? 'light' : 'dark',
    reducedMotion: 'reduce',
  });
  await page.evaluate((scheme) => localStorage.setItem('demo.theme', scheme), theme);
  await page.reload();
  await page.addScriptTag({ path });
  const found = [];
  async function check(screen, ready) {
    await ready.first().waitFor();
    const { violations } = await page.evaluate(() => axe.run());
    found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${screen}: ${id} at ${target}`)));
  }
  return { page, check, found };
}

test.each(['light', 'dark'])('axe finds nothing on the sales screens in the %s theme', async (theme) => {
  const lines = [{ productId: 1, quantity: 2, offerId: 1 }];
  const ids = [];
  for (const status of [5, 4, 3, 2, 1]) ids.push(await newOrder(1, { status, lines }));
  const { page, check, found } = await start(theme);
  const dialog = page.getByRole('dialog').or(page.getByRole('alertdialog'));
  await check('login', page.getByLabel('User name'));
  await page.getByRole('button', { name: 'Sales Desk' }).click();
  await press(page, 'Criteria');
  await check('orders', page.locator('[part=badge]'));

  await press(page, 'Criteria');
  await page.getByRole('link', { name: `SO${ids.at(-1)}` }).click();
  await check('order', page.getByText('Fell Tunnel Tent'));
  await press(page, 'Change Status');
  await check('status', select(dialog, 'Status'));
  await press(dialog, 'Cancel');
  await press(page, 'Find a Customer');
  await check('picker', dialog.getByRole('gridcell'));
  await press(dialog, 'Cancel');

  await press(page, 'New Order');
  await page.getByRole('heading', { name: 'New Order' }).waitFor();
  await press(page, 'Save');
  await openTab(page, 'Payment');
  await press(page, 'Add row');
  await select(page, 'Product').fill('tent');
  await check('new order', page.getByRole('option', { name: 'Fell Dome Tent' }));
  expect(found).toEqual([]);
});

test.each(['light', 'dark'])('axe finds nothing on the people screens in the %s theme', async (theme) => {
  const { page, check, found } = await start(theme);
  await page.getByRole('button', { name: 'People Team' }).click();
  const employee = page.getByRole('grid').getByRole('link').first();
  await check('employees', employee);
  await employee.click();
  await openTab(page, 'Reviews');
  await check('employee', page.getByRole('button', { name: 'Add Review' }));
  for (const name of ['Add Review', 'End Employment']) {
    await press(page, name);
    await check(name, page.getByRole('dialog').getByLabel('Date'));
    await press(page.getByRole('dialog'), 'Cancel');
  }
  expect(found).toEqual([]);
});
