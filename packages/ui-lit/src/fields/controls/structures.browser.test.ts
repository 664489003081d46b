import { boolean, date, integer, json, mapOf, objectOf, oneOf, text } from '@mortise/data-objects';
import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { leaveField, mountField, press, sample } from '../../../test/fields.js';
import { expectAccessible, focused, rendered } from '../../../test/page.js';

const payment = oneOf({
  card: objectOf({ number: text({ required: true }), expires: date(), keep: boolean() }, { fixed: { type: 'card' } }),
  invoice: objectOf({ days: integer() }, { fixed: { type: 'invoice' } }),
  voucher: text(),
});

describe('a union', () => {
  test("has a selector, and the chosen variant's fields with their errors", async () => {
    const property = sample(payment);
    await mountField(property);
    await press('{ArrowDown}');
    await leaveField();
    expect(page.getByText('Number is required.').elements()).toHaveLength(1);
    await expectAccessible();
    await userEvent.selectOptions(page.getByRole('combobox', { name: 'Type of Sample' }), 'Invoice');
    await userEvent.fill(page.getByRole('textbox', { name: 'Days' }), '30');
    expect([property.value, property.valid]).toEqual([{ type: 'invoice', days: 30 }, true]);
  });

  test('shows its fields while it is not editable', async () => {
    const property = sample(payment);
    property.load({ type: 'invoice', days: 30 });
    property.editable = false;
    await mountField(property);
    expect(page.getByRole('textbox', { name: 'Days' }).element()).toMatchObject({ value: '30', readOnly: true });
  });

  test('edits a value of an unknown variant as JSON', async () => {
    const property = sample(payment);
    property.load({ type: 'coupon' });
    await mountField(property);
    expect(focused()).toMatchObject({ localName: 'textarea', value: '{"type":"coupon"}' });
  });
});

test('a map is edited as rows, by keyboard alone', async () => {
  const property = sample(mapOf());
  property.load({ floor: 3 });
  await mountField(property);
  page.getByRole('button', { name: 'Add to Sample' }).element().focus();
  await press('{Enter}');
  await press('room{Tab}{Tab}B 12');
  expect(property.value).toEqual({ floor: 3, room: 'B 12' });
  await expectAccessible();
  page.getByRole('button', { name: 'Remove Sample: floor' }).element().focus();
  await press('{Enter}');
  expect([property.value, focused().value]).toEqual([{ room: 'B 12' }, 'room']);
});

test('the JSON editor says where the fault is while it is typed', async () => {
  const property = sample(json());
  await mountField(property);
  await userEvent.fill(focused(), '{\n"a": 1,\n}');
  await rendered();
  const hint = page.getByText('Sample is not valid JSON. See line 3, column 1.');
  expect(hint.elements()).toHaveLength(1);
  await leaveField();
  expect([hint.elements().length, property.valid]).toEqual([1, false]);
  await expectAccessible();
});
