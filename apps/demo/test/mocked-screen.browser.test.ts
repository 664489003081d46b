// A screen tested with no server: mockApi answers the whole SDK with samples, and each test overrides what it is about.
import '@mortise/ui-lit/mt-view';
import { createClient, ServiceError } from '@mortise/contracts';
import { mockApi } from '@mortise/server/msw';
import { html, render } from 'lit';
import { setupWorker } from 'msw/browser';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { OrderView } from '../src/screens/sales.js';
import * as sdk from '../src/sdk/sales/index.js';

const mock = mockApi(sdk, { baseUrl: '/api' });
const worker = setupWorker(...mock.handlers);
beforeAll(() => worker.start({ quiet: true, onUnhandledRequest: 'bypass' }));
afterAll(() => worker.stop());

const { read, update } = sdk.IOrderService.operations;
const { addresses, creditCards, suggest } = sdk.ICustomerService.operations;
const address = { addressId: 1 };
const order = {
  ...{
    orderId: 7,
    number: 'SO7',
    revision: 3,
    status: sdk.OrderStatus.Open,
    orderDate: '2031-03-01',
    dueDate: '2031-03-15',
  },
  customer: {
    customerId: 1,
    personId: 5,
    personName: 'Buyer',
    accountNumber: 'AC1',
    billingAddress: address,
    shippingAddress: address,
  },
  payment: { shipMethod: sdk.ShipMethod.Ground, subTotal: 0, tax: 0, totalDue: 0 },
  lines: [],
};

let view = null;
beforeEach(async () => {
  mock.override(read, () => order);
  mock.override(suggest, () => [
    { customerId: 1, name: 'Buyer', personId: 5, personName: 'Buyer', accountNumber: 'AC1' },
  ]);
  mock.override(addresses, () => [
    { id: 1, name: 'Home', street: '1 Elm Road', city: 'Kendal', state: 'Cumbria', postalCode: 'LA9', country: 'UK' },
  ]);
  mock.override(creditCards, () => [{ id: 9, name: 'Visa', number: '•••• 4242', expiryMonth: 4, expiryYear: 2033 }]);
  view = OrderView.create({ client: createClient({ baseUrl: '/api' }) });
  render(html`<mt-view .view=${view}></mt-view>`, document.body);
  await view.open({ orderId: 7 });
});
afterEach(() => {
  view.dispose();
  mock.reset();
  localStorage.clear();
});

test("picking one of the person's cards shows its expiry, and saving sends it with the revision", async () => {
  mock.override(update, ({ data }) => ({ ...order, revision: 4, payment: { ...order.payment, ...data.payment } }));
  await page.getByRole('tab', { name: 'Payment' }).click();
  await page.getByRole('combobox', { name: 'Card' }).selectOptions('Visa');
  await expect.element(page.getByRole('textbox', { name: 'Expiry' })).toHaveValue('4/2033');
  await page.getByRole('button', { name: 'Save', exact: true }).click();

  await expect.poll(() => view.data.at('revision').value).toBe(4);
  expect(mock.calls(creditCards)).toMatchObject([{ input: { personId: 5 } }]);
  expect(mock.calls(update)).toMatchObject([
    { input: { data: { revision: 3, payment: { creditCard: { creditCardId: 9 } } } } },
  ]);
});

test("the server's refusal shows on its field, and the edit stays", async () => {
  mock.override(update, {
    error: new ServiceError('validation', [{ path: 'purchaseOrder', text: 'This one is closed.' }]),
  });
  const field = page.getByRole('textbox', { name: 'Purchase Order' });
  await field.fill('PO-1');
  await page.getByRole('button', { name: 'Save', exact: true }).click();

  await expect.element(field).toHaveAccessibleDescription('This one is closed.');
  await expect.element(field).toHaveValue('PO-1');
});
