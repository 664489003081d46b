import { action, type ClassOf, child, dataObject, integer, text } from '@mortise/data-objects';
import { html, render } from 'lit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { press } from '../../test/fields.js';
import { sampleOrder } from '../../test/order.js';
import { expectAccessible, focused, mount, query, queryAll, rendered } from '../../test/page.js';
import { bind, type MtField } from '../index.js';

const showForm = (object, options?) => mount(html`<mt-form .object=${object}></mt-form>`, options);
const fieldOf = (path) => queryAll<MtField>('mt-field').find(({ property }) => property?.path === path) as MtField;
const boxOf = (path) => fieldOf(path).getBoundingClientRect();
const textbox = (name) => page.getByRole('textbox', { name, exact: true });
const button = (name) => page.getByRole('button', { name, exact: true });
const tab = (name) => page.getByRole('tab', { name });

describe('the layout of a form', () => {
  test('has fields first, then children as labelled panels, then tabs, and is accessible', async () => {
    await showForm(sampleOrder());
    const tops = ['number', 'comment', 'customer.name', 'payment.subtotal'].map((path) => boxOf(path).top);
    expect(tops).toEqual(tops.toSorted((one, other) => one - other));
    expect(boxOf('status').top).toBe(boxOf('number').top);
    expect(boxOf('comment').width).toBe(query('mt-form').offsetWidth);
    expect(fieldOf('customer.name').closest('mt-panel')?.label).toBe('Customer');
    await expect.element(page.getByRole('group', { name: 'Customer' })).toBeVisible();
    await expectAccessible();
  });

  test('follows the groups and column counts of the model, with translated titles', async () => {
    const groups = [
      { title: 'Left', members: ['d', 'c'], columns: 1 },
      { title: 'Right', members: ['e'] },
    ];
    const fields = Object.fromEntries([...'abcdef'].map((name) => [name, text()]));
    const Sheet = dataObject(fields, { layout: { columns: 2, panelColumns: 2, groups } });
    await showForm(Sheet.create({ texts: { 'label.Left': 'Links' } }));
    const [a, b, c, d, e, f] = [...'abcdef'].map(boxOf);
    expect([b.top, f.left, c.left, e.top]).toEqual([a.top, a.left, d.left, d.top]);
    expect(c.top).toBeGreaterThan(d.top);
    expect(queryAll('[part=heading]').map(({ textContent }) => textContent)).toEqual(['Links', 'Right']);
  });

  test("shows a child's member where a path names it, and not in the child's panel too", async () => {
    const Card = dataObject(
      { number: text(), expiry: text() },
      { layout: { groups: [{ members: ['number', 'expiry'] }] } },
    );
    const payment = child(dataObject({ method: text(), total: integer(), card: child(Card) }));
    const groups = [{ members: ['payment.total', 'name', 'payment.card.expiry'] }];
    await showForm(dataObject({ name: text(), payment }, { layout: { groups } }).create());
    const paths = queryAll<MtField>('mt-field').map(({ property }) => property?.path);
    expect(paths).toEqual(['payment.total', 'name', 'payment.card.expiry', 'payment.method', 'payment.card.number']);
  });

  test('gives a wide group a row of its own', async () => {
    const groups = [{ members: ['a'], wide: true }, { members: ['b'] }, { members: ['c'] }];
    const fields = Object.fromEntries([...'abc'].map((name) => [name, text()]));
    await showForm(dataObject(fields, { layout: { panelColumns: 2, groups } }).create());
    const [a, b, c] = [...'abc'].map(boxOf);
    expect([b.left, c.top]).toEqual([a.left, b.top]);
    expect(b.top).toBeGreaterThan(a.top);
  });

  test.each(['ltr', 'rtl'] as const)('fits 360 pixels in one column, %s', async (dir) => {
    const order = sampleOrder();
    order.at('customer.name').configure({ label: 'Unbroken'.repeat(12) });
    await showForm(order, { width: 360, dir });
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(360);
    expect(boxOf('status').left).toBe(boxOf('number').left);
  });

  test('leaves no gap for a hidden field, and hides a panel or tab with its child', async () => {
    const order = sampleOrder();
    await showForm(order);
    const first = boxOf('number');
    for (const name of ['number', 'customer', 'payment'] as const) order.at(name).visible = false;
    await rendered();
    expect(boxOf('status').left).toBe(first.left);
    expect(page.getByRole('group', { name: 'Customer' }).elements()).toEqual([]);
    expect(page.getByRole('tab').elements()).toHaveLength(1);
    expect(fieldOf('delivery.carrier').checkVisibility()).toBe(true);
  });

  test('unfolds a recursive child on request, or when it has data', async () => {
    class Team extends dataObject({ name: text(), parent: child((): ClassOf<Team> => Team) }) {}
    const team = Team.create();
    team.load({ name: 'Tools', parent: { name: 'Platform' } });
    await showForm(team);
    expect(queryAll('mt-field')).toHaveLength(2);
    await button('Add Parent').click();
    await press('Engineering');
    expect(team.at('parent.parent.name').value).toBe('Engineering');
    expect(queryAll('mt-field')).toHaveLength(3);
  });

  test('shows another object when it is given one', async () => {
    const form = await showForm(sampleOrder());
    form.object = dataObject({ title: text() }).create();
    await rendered();
    expect(queryAll<MtField>('mt-field').map(({ property }) => property?.path)).toEqual(['title']);
  });
});

describe('the content of a form', () => {
  test('replaces the layout when it is written by hand, and can come and go', async () => {
    const order = sampleOrder();
    const host = await mount(html`<div></div>`);
    const show = (content) => render(html`<mt-form .object=${order}> ${content} </mt-form>`, host);
    show(
      html`<mt-field .property=${order.at('status')}></mt-field><mt-field .property=${order.at('online')}></mt-field>`,
    );
    await rendered();
    expect(queryAll('mt-field')).toHaveLength(2);
    expect(boxOf('online').top).toBe(boxOf('status').top);
    await expect.element(button('Save')).toBeVisible();
    show('');
    await expect.element(textbox('Comment')).toBeVisible();
  });

  test('replaces one member, or adds buttons, through the slot of its path', async () => {
    await mount(html`<mt-form .object=${sampleOrder()}>
      <address slot="customer.email">By post only</address>
      <button slot="customer:actions">Find</button>
      <button slot="actions">Print</button>
    </mt-form>`);
    expect(fieldOf('customer.email')).toBeUndefined();
    expect(query('address').getBoundingClientRect().top).toBe(boxOf('customer.name').top);
    await expect.element(button('Find')).toBeVisible();
    await expect.element(button('Print')).toBeVisible();
  });

  test('lets another button stand in for Delete', async () => {
    const object = dataObject({ delete: action() }).create();
    await mount(html`<mt-form .object=${object}><button slot="delete">Archive</button></mt-form>`);
    expect(
      page
        .getByRole('button')
        .elements()
        .map(({ textContent }) => textContent),
    ).toEqual(['Archive']);
  });

  test('uses the controls that it is given', async () => {
    const controls = { kinds: { choice: 'combobox' }, fields: { online: 'radios' } };
    await mount(html`<mt-form .object=${sampleOrder()} .controls=${controls}></mt-form>`);
    expect(queryAll('select')).toEqual([]);
    await expect.element(page.getByRole('radiogroup', { name: 'Online' })).toBeVisible();
  });
});

describe('tabs', () => {
  const selected = () => query('[aria-selected=true]').textContent?.trim();
  const panels = html`<mt-tabs>${['One', 'Two', 'Three'].map((label) => html`<mt-panel label=${label}><p>In ${label}</p></mt-panel>`)}</mt-tabs>`;

  test('are one stop for the Tab key, and follow the arrows, Home and End', async () => {
    await mount(panels);
    await userEvent.click(tab('One'));
    for (const [key, label] of [
      ['ArrowRight', 'Two'],
      ['End', 'Three'],
      ['ArrowRight', 'One'],
      ['ArrowLeft', 'Three'],
      ['Home', 'One'],
    ]) {
      await press(`{${key}}`);
      expect([selected(), focused()?.textContent?.trim()]).toEqual([label, label]);
      expect(
        queryAll('p')
          .filter((text) => text.checkVisibility())
          .map(({ textContent }) => textContent),
      ).toEqual([`In ${label}`]);
    }
    expect(queryAll('[role=tab]').map(({ tabIndex }) => tabIndex)).toEqual([0, -1, -1]);
    await expectAccessible();
  });

  test('swap the arrows when text runs right to left', async () => {
    await mount(panels, { dir: 'rtl' });
    await userEvent.click(tab('One'));
    await press('{ArrowLeft}');
    expect(selected()).toBe('Two');
  });
});

describe('submitting a form', () => {
  async function noteForm(content = (_note) => '') {
    const note = dataObject({ title: text(), body: text({ multiline: true }), save: action() }).create();
    const save = vi.fn(() => note.load(note.toJSON()));
    note.at('save').handler = save;
    const form = await mount(html`<mt-form .object=${note}>${content(note)}</mt-form>`);
    query('input').focus();
    return { note, save, form };
  }

  test('saves on Enter in an input but not in long text, and says so until the next edit', async () => {
    const { save } = await noteForm();
    await press('a{Tab}b{Enter}');
    expect(save).not.toHaveBeenCalled();
    await press('{Shift>}{Tab}{/Shift}{Enter}');
    expect(save).toHaveBeenCalledOnce();
    expect([query('[role=status]').textContent, focused()]).toEqual(['Saved', query('input')]);
    await press('c');
    expect(query('[role=status]').textContent).toBe('');
  });

  test('does not take the Enter that confirms a composition, but the next one', async () => {
    const { note, save } = await noteForm();
    await cdp().send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await cdp().send('Input.insertText', { text: '日' });
    expect(save).not.toHaveBeenCalled();
    await press('{Enter}');
    expect(save).toHaveBeenCalledOnce();
    expect(note.at('title').value).toBe('日');
  });

  test('does not take the Enter that picks a suggestion', async () => {
    const order = sampleOrder();
    await showForm(order);
    fieldOf('reasons').focus();
    await press('rev{Enter}');
    expect([order.at('reasons').value, order.attempts]).toEqual([['PR', 'QU', 'RV'], 0]);
  });

  test('works from a hand-written input, and can be cancelled', async () => {
    const { save, form } = await noteForm((note) => html`<input ${bind(note.at('title'))} />`);
    await press('{Enter}');
    form.addEventListener('mt-submit', (event) => event.preventDefault());
    await press('{Enter}');
    expect(save).toHaveBeenCalledOnce();
  });

  test('asks before it deletes', async () => {
    const handler = vi.fn();
    await showForm(dataObject({ delete: action({ handler }) }).create());
    await button('Delete').click();
    await expect.element(page.getByRole('alertdialog', { name: 'Delete this record?' })).toBeVisible();
    expect(handler).not.toHaveBeenCalled();
  });
});

test('typing in a form of 1,000 fields renders only that field and its dependants', async () => {
  const fields = Object.fromEntries(
    Array.from({ length: 1000 }, (_, index) => [`f${index}`, integer({ required: true })]),
  );
  const sheet = dataObject(fields).create();
  const { f0: typed, f1: double, f2: shown } = sheet.properties;
  double.compute(() => (typed.value ?? 0) * 2);
  shown.visible = () => typed.value !== null;
  await showForm(sheet);
  await query('mt-form').updateComplete;
  fieldOf('f0').focus();
  await press('{Tab}{Shift>}{Tab}{/Shift}');

  const [renders, changes] = [new Set(), new Set()];
  const nameOf = (element) => element.property?.path ?? element.localName;
  for (const element of queryAll('*').filter(({ shadowRoot }) => shadowRoot)) {
    element.addController({ hostUpdated: () => renders.add(nameOf(element)) });
    const observer = new MutationObserver(() => changes.add(nameOf(element)));
    observer.observe(element.shadowRoot, { subtree: true, childList: true, characterData: true });
    onTestFinished(() => observer.disconnect());
  }
  await press('21');
  expect(query('input', fieldOf('f1'))).toHaveValue('42');
  // The summary looks at the error that went away, and has nothing to change.
  expect(renders).toEqual(new Set(['f0', 'f2', 'mt-messages']));
  expect(changes).toEqual(new Set(['f0', 'f2']));

  renders.clear();
  await press('0');
  expect(query('input', fieldOf('f1'))).toHaveValue('420');
  expect(renders).toEqual(new Set());
});
