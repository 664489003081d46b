import { customLookup, staticLookup } from '@mortise/cache-loaders';
import { boolean, choice, remoteSearch } from '@mortise/data-objects';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { leaveField, mountField, press, sample } from '../../../test/fields.js';
import { Reasons, Statuses } from '../../../test/order.js';
import { expectAccessible, focused, query, queryAll, rendered } from '../../../test/page.js';

const input = () => query<HTMLInputElement>('input');
const texts = (selector) => queryAll(selector).map(({ textContent }) => textContent.trim());
const suggestions = () => texts('[role=option]');

/** A lookup whose requests the test answers. */
function slowLookup() {
  const requests = [];
  const load = (parameters, { signal }) =>
    new Promise((resolve, reject) => requests.push({ ...parameters, signal, resolve, reject }));
  return { lookup: customLookup('slow', { id: 'number', load }), requests };
}

const numbered = (length) => Array.from({ length }, (_, id) => ({ id, text: `Part ${id}` }));

describe('a select', () => {
  const select = () => query<HTMLSelectElement>('select');
  const selected = () => select().selectedOptions[0]?.text;

  test('offers the null text if it is optional, which clears it', async () => {
    const status = sample(choice(Statuses, { nullText: '(any)' }));
    status.load(1);
    await mountField(status);
    expect(texts('option')).toEqual(['(any)', 'Approved', 'In process', 'Shipped']);
    await press('{ArrowUp}');
    expect(status.value).toBeNull();
  });

  test('prompts until something is picked if it is required', async () => {
    await mountField(sample(choice(Statuses, { required: true })));
    expect(selected()).toBe('Select…');
    await press('{ArrowDown}');
    expect(texts('option')).toEqual(['Approved', 'In process', 'Shipped']);
    expect(selected()).toBe('Approved');
  });

  test.each([
    ['inactive', 9, 'Lost'],
    ['unknown', 77, '77'],
  ])('shows a current value that is %s', async (_, id, text) => {
    const status = sample(choice(Statuses));
    status.load(id);
    await mountField(status);
    expect(selected()).toBe(text);
  });

  test('shows loading, then failure with a way to try again, and keeps its value', async () => {
    const { lookup, requests } = slowLookup();
    const part = sample(choice(lookup), { onError() {} });
    await mountField(part);
    expect(selected()).toBe('Loading…');
    part.load(2);
    requests[0].reject(new Error('Down'));
    await expect.element(select()).toHaveAccessibleDescription(/could not be loaded/);
    await expectAccessible();

    await press('{Tab}{Enter}');
    expect(focused()).toBe(select());
    requests[1].resolve(numbered(3));
    await expect.poll(selected).toBe('Part 2');
    expect(select()).toHaveAccessibleDescription('');
  });

  test('becomes a combobox, with the focus, if many choices arrive', async () => {
    const { lookup, requests } = slowLookup();
    const part = sample(choice(lookup, { required: true }));
    await mountField(part);
    requests[0].resolve(numbered(51));
    await expect.poll(() => focused()?.role).toBe('combobox');
    expect(part.messages).toEqual([]);
  });

  test('gives a flag as a boolean', async () => {
    const flag = sample(boolean());
    await mountField(flag, 'select');
    await press('{End}');
    expect(flag.value).toBe(false);
  });
});

describe('a group of options', () => {
  test('exposes one radio for each choice, and can be cleared if it is optional', async () => {
    const status = sample(choice(Statuses));
    status.load(2);
    await mountField(status, 'radios');
    expect(page.getByRole('radiogroup', { name: 'Sample' }).getByRole('radio').elements()).toHaveLength(3);
    expect(focused()).toHaveAccessibleName('In process');
    await press('{Tab}{Enter}');
    expect(status.value).toBeNull();
    expect(focused()).toHaveAccessibleName('Approved');
  });

  test('shows no error while the user moves among its checkboxes', async () => {
    const reasons = sample(choice(Reasons, { multiple: true, required: true }));
    await mountField(reasons, 'checkboxes');
    await press('{Tab}{Tab}');
    expect(reasons.messages).toEqual([]);
  });
});

describe('a pick list', () => {
  test('moves some or all items either way', async () => {
    const reasons = sample(choice(Reasons, { multiple: true }));
    await mountField(reasons, 'pick-list');
    await press('{ArrowDown}{Shift>}{ArrowDown}{/Shift}{Tab}{Enter}');
    expect(reasons.value).toEqual(['PR', 'PM']);
    expect([texts('.available option'), texts('.chosen option')]).toEqual([
      ['Quality', 'Review'],
      ['Price', 'Promotion'],
    ]);
    await press('{Tab}{Enter}');
    expect(reasons.value).toEqual(['PR', 'PM', 'QU', 'RV']);
    await userEvent.dblClick(page.getByRole('option', { name: 'Quality' }));
    expect(reasons.value).toEqual(['PR', 'PM', 'RV']);
    await page.getByRole('button', { name: 'Remove all' }).click();
    expect(reasons.value).toBeNull();
  });
});

describe('a combobox', () => {
  test('lists a bounded number of 100,000 choices, and narrows them by typing', async () => {
    const part = sample(choice(staticLookup('part', numbered(100_000), { ordered: true })));
    await mountField(part);
    await press('{ArrowDown}');
    expect(suggestions()).toHaveLength(50);
    expect(texts('.remark')).toEqual(['Keep typing to see more']);
    await press('part 9999');
    expect(suggestions()).toHaveLength(11);
    await press('{ArrowDown}');
    await expectAccessible();
    await press('{Enter}');
    expect([part.value, input().value, input().ariaExpanded]).toEqual([99_990, 'Part 99990', 'false']);
  });

  test('opens under its input on a click, and picks with another', async () => {
    const status = sample(choice(Statuses));
    await mountField(status, 'combobox');
    await userEvent.click(input());
    const [box, list] = ['.combobox', '.popup'].map((selector) => query(selector).getBoundingClientRect());
    expect([list.left, list.width, list.top > box.bottom]).toEqual([box.left, box.width, true]);
    await page.getByRole('option', { name: 'Shipped' }).click();
    expect([status.value, focused()]).toEqual([3, input()]);
  });

  test('keeps its value on Escape, refuses text that matches nothing, picks on Tab, and clears when emptied', async () => {
    const status = sample(choice(Statuses));
    status.load(2);
    await mountField(status, 'combobox');
    await press('{Control>}a{/Control}s{Escape}');
    expect(input().value).toBe('In process');
    await press('zz');
    expect(texts('.remark')).toEqual(['No matches']);
    await leaveField();
    await expect.poll(() => [status.valid, input().value, input().ariaInvalid]).toEqual([false, 'zz', 'true']);
    await press('{Shift>}{Tab}{/Shift}s{Tab}');
    expect(status.value).toBe(3);
    await press('{Shift>}{Tab}{/Shift}{Backspace}{Tab}');
    expect(status.value).toBeNull();
  });

  test('takes an option that was typed in full when the user clicks elsewhere', async () => {
    const status = sample(choice(Statuses));
    status.load(2);
    await mountField(status, 'combobox');
    await press('{Control>}a{/Control}shipped');
    input().blur();
    await expect.poll(() => [status.value, input().value]).toEqual([3, 'Shipped']);
  });

  test.each(['{Enter}', '{Tab}'])('takes the one match when %s is ahead of the server', async (key) => {
    const { lookup, requests } = slowLookup();
    const part = sample(choice(lookup, { search: remoteSearch('q') }));
    await mountField(part);
    await press(`aba${key}`);
    expect([part.root.pending, input().value]).toEqual([true, 'aba']);
    for (const { resolve } of requests) resolve([{ id: 2, text: 'Abacus' }]);
    await expect.poll(() => [part.value, input().value]).toEqual([2, 'Abacus']);
  });

  test('shows no id while the name of its value loads', async () => {
    const { lookup, requests } = slowLookup();
    const part = sample(choice(lookup, { search: remoteSearch('q', { id: 'id' }) }));
    part.load(2);
    await mountField(part);
    await expect.poll(() => [input().value, input().placeholder]).toEqual(['', 'Loading…']);
    requests[0].resolve([{ id: 2, text: 'Abacus' }]);
    await expect.poll(() => input().value).toBe('Abacus');
  });

  test('never shows the answer to an outdated search, even from a source that ignores the abort', async () => {
    const part = sample(choice(Statuses));
    const answers = {};
    part.suggest = (text) => new Promise((resolve) => Object.assign(answers, { [text]: resolve }));
    await mountField(part, 'combobox');
    await press('ab');
    answers.ab([{ id: 2, text: 'Abacus' }]);
    await expect.poll(suggestions).toEqual(['Abacus']);
    answers.a([{ id: 1, text: 'Axle' }]);
    await new Promise((resolve) => setTimeout(resolve));
    await rendered();
    expect(suggestions()).toEqual(['Abacus']);
  });

  test('fills a list that was opened before its choices arrived', async () => {
    const { lookup, requests } = slowLookup();
    await mountField(sample(choice(lookup)), 'combobox');
    await press('p');
    expect(texts('.remark')).toEqual(['Loading…']);
    requests[0].resolve(numbered(2));
    await expect.poll(suggestions).toEqual(['Part 0', 'Part 1']);
  });

  test('searches remotely, where the latest text wins and a failure can be tried again', async () => {
    const { lookup, requests } = slowLookup();
    const part = sample(choice(lookup, { search: remoteSearch('q') }), { onError() {} });
    const requestFor = (q, nth = 0) => vi.waitUntil(() => requests.filter((request) => request.q === q)[nth], 5000);
    await mountField(part);
    await press('a');
    const early = await requestFor('a');
    await press('b');
    (await requestFor('ab')).reject(new Error('Down'));
    early.resolve([{ id: 1, text: 'Axle' }]);
    await expect.poll(() => texts('.remark')).toEqual(['The choices could not be loaded.']);
    expect([early.signal.aborted, suggestions()]).toEqual([true, []]);

    await press('{Enter}');
    (await requestFor('ab', 1)).resolve([{ id: 2, text: 'Abacus' }]);
    await expect.poll(suggestions).toEqual(['Abacus']);
    await press('{Enter}');
    expect([part.value, input().value]).toEqual([2, 'Abacus']);
  });
});

describe('a multi-select', () => {
  test('stays open while items are ticked, and takes one out by Backspace or its chip', async () => {
    const reasons = sample(choice(Reasons, { multiple: true }));
    await mountField(reasons);
    await press('{ArrowDown}{ArrowDown}{Enter}{ArrowDown}{Enter}{ArrowDown}{Enter}');
    expect(texts('.chip')).toEqual(['Price', 'Promotion', 'Quality']);
    expect(input()).toHaveAccessibleDescription('Price, Promotion, Quality');
    await expectAccessible();
    await press('{Escape}{Backspace}');
    await page.getByRole('button', { name: 'Remove Price' }).click();
    expect(reasons.value).toEqual(['PM']);
  });
});

describe('an autocomplete', () => {
  test('lists display text and inserts key text', async () => {
    const reason = sample(choice(Reasons, { displayText: ({ id, text }) => `${id} - ${text}` }));
    await mountField(reason, 'autocomplete');
    await press('p');
    expect(suggestions()).toEqual(['PM - Promotion', 'PR - Price']);
    await expectAccessible();
    await press('{ArrowDown}{Enter}');
    expect([reason.value, input().value]).toEqual(['PR', 'PR']);
    await leaveField();
    expect(input().value).toBe('PR - Price');
  });

  test('completes the entry at the caret among several', async () => {
    const reasons = sample(choice(Reasons, { multiple: true }));
    await mountField(reasons, 'autocomplete');
    await press('PR, , RV{ArrowLeft>4/}qua{Enter}');
    expect([input().value, input().selectionStart]).toEqual(['PR, QU, RV', 6]);
    expect(reasons.value).toEqual(['PR', 'QU', 'RV']);
  });

  test('keeps an item with a comma whole', async () => {
    const People = staticLookup('person', [{ id: 'Smith, John' }, { id: 'Lee' }]);
    const people = sample(choice(People, { multiple: true }));
    await mountField(people, 'autocomplete');
    await press('john{Enter}, le{Enter}');
    expect([input().value, people.value]).toEqual(['"Smith, John", Lee', ['Smith, John', 'Lee']]);
  });

  test('keeps text that names no item, with an error', async () => {
    await mountField(sample(choice(Reasons)), 'autocomplete');
    await press('zz{Tab}');
    await rendered();
    expect([input().value, input().ariaInvalid]).toEqual(['zz', 'true']);
  });
});
