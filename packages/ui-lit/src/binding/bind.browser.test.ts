import { boolean, choice, date, decimal, file, integer, text } from '@mortise/data-objects';
import { html, LitElement, nothing, render } from 'lit';
import { describe, expect, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { press, sample } from '../../test/fields.js';
import { Reasons, Statuses } from '../../test/order.js';
import { expectAccessible, mount, query, queryAll, rendered } from '../../test/page.js';
import { bind, TrackingController } from '../binding.js';

async function mountFocused<Control extends HTMLElement = HTMLInputElement>(template) {
  await mount(html`${template}<button>Next</button>`);
  const control = query<Control>('main :is(input, select)');
  control.focus();
  return control;
}

describe('bind on a native control', () => {
  test('carries the value both ways, with the label and errors', async () => {
    const name = sample(text({ required: true, maxLength: 5 }));
    name.load('Ada');
    const input = await mountFocused(html`<input ${bind(name)} />`);
    expect(input).toMatchObject({ value: 'Ada', required: true });
    expect(input).toHaveAccessibleName('Sample');
    await press('{Control>}a{/Control}{Backspace}{Tab}');
    expect(name.value).toBeNull();
    expect(input).toMatchObject({ ariaInvalid: 'true', validationMessage: 'Sample is required.' });
    expect(input.ariaDescription).toBe('Sample is required.');
    await expectAccessible();
    name.value = 'Bo';
    expect(input).toMatchObject({ value: 'Bo', ariaInvalid: 'false', validationMessage: '' });
  });

  test('keeps a label of the page, and hides it with the control', async () => {
    const name = sample(text());
    const input = await mountFocused(html`<input id="name" ${bind(name)} /><label for="name">Your name</label>`);
    expect(input).toHaveAccessibleName('Your name');
    name.visible = false;
    expect([input.checkVisibility(), query('label').checkVisibility()]).toEqual([false, false]);
    name.visible = true;
    expect([input.checkVisibility(), query('label').checkVisibility()]).toEqual([true, true]);
  });

  test('makes an input read-only, and disables what cannot be that', async () => {
    const flag = sample(boolean({ editable: false }));
    await mount(html`<input ${bind(flag)} /><input type="checkbox" ${bind(flag)} /><select ${bind(flag)}></select>`);
    const locks = () =>
      queryAll<HTMLInputElement>('input, select').map(({ readOnly, disabled }) => [!!readOnly, disabled]);
    expect(locks()).toEqual([
      [true, false],
      [false, true],
      [false, true],
    ]);
    flag.editable = true;
    expect(locks().flat()).not.toContain(true);
  });

  test('leaves text alone while an input method composes it', async () => {
    const name = sample(text());
    name.changes$.subscribe(() => {
      name.value = name.value?.toUpperCase();
    });
    const input = await mountFocused(html`<input ${bind(name)} />`);
    await cdp().send('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 });
    expect([input.value, name.value]).toEqual(['ni', 'NI']);
    await cdp().send('Input.insertText', { text: '你a' });
    expect([input.value, name.value]).toEqual(['你A', '你A']);
  });

  test('reads an input of type number whatever the locale, and does not rewrite it', async () => {
    const weight = sample(decimal(), { locale: 'de-DE' });
    const input = await mountFocused(html`<input type="number" ${bind(weight)} />`);
    await press('1.50');
    expect([input.value, weight.value]).toEqual(['1.50', 1.5]);
    await press('e');
    expect(weight.valid).toBe(false);
    weight.value = 2.25;
    expect(input.value).toBe('2.25');
  });

  test('heeds a type that is set after it', async () => {
    const due = sample(date());
    due.load('2024-03-15');
    expect(await mountFocused(html`<input ${bind(due)} type=${'date'} />`)).toHaveValue('2024-03-15');
  });

  test('shows the right option of a select, whenever the options come and however they are ordered', async () => {
    const count = sample(integer());
    const host = await mount(html`<div></div>`);
    const shownAmong = async (values) => {
      render(
        html`<select ${bind(count)}>${values.map((value) => html`<option value=${value}>${value}</option>`)}</select>`,
        host,
      );
      await rendered();
      return query<HTMLSelectElement>('select').value;
    };
    expect(await shownAmong([1, 2, 3])).toBe('');
    count.value = 3;
    for (const values of [
      [1, 2, 3],
      [3, 1, 2],
      [2, 3, 1],
    ])
      expect(await shownAmong(values)).toBe('3');
    expect(await shownAmong([])).toBe('');
    expect(await shownAmong([1, 2, 3])).toBe('3');
    await userEvent.selectOptions(query('select'), '2');
    expect(count.value).toBe(2);
  });

  test('picks several from a multiple select', async () => {
    const statuses = sample(choice(Statuses, { multiple: true }));
    statuses.load([2]);
    const options = [1, 2, 3].map((id) => html`<option>${id}</option>`);
    const select = await mountFocused(html`<select multiple ${bind(statuses)}>${options}</select>`);
    expect(select).toHaveValue(['2']);
    await press('{Shift>}{ArrowDown}{/Shift}');
    expect(statuses.value).toEqual([2, 3]);
  });

  test('gives each radio or checkbox the item in its value', async () => {
    const [status, reasons] = [sample(choice(Statuses)), sample(choice(Reasons, { multiple: true }))];
    status.load(1);
    await mountFocused(html`${[1, 2].map((id) => html`<input type="radio" name="status" value=${id} ${bind(status)} />`)}
      ${['PR', 'QU'].map((id) => html`<input type="checkbox" value=${id} ${bind(reasons)} />`)}`);
    await press('{ArrowDown}{Tab} {Tab} {Shift>}{Tab}{/Shift} ');
    expect([status.value, reasons.value]).toEqual([2, ['QU']]);
  });

  test('takes the file that the user picks', async () => {
    const scan = sample(file());
    const input = await mountFocused(html`<input type="file" ${bind(scan)} />`);
    await userEvent.upload(input, new File(['x'], 'scan.txt'));
    expect(scan.value?.name).toBe('scan.txt');
    await userEvent.upload(input, new File(['y'], 'other.txt'));
    expect(scan.value?.name).toBe('other.txt');
    scan.revert();
    expect(input.files).toHaveLength(0);
  });

  test('lets go of a property, and gives the control back as it was, when rebound or taken off', async () => {
    const [first, second] = [sample(text({ required: true, maxLength: 3 })), sample(text())];
    const host = await mount(html`<div></div>`);
    const show = (property) => render(html`<input ${property ? bind(property) : nothing} />`, host);
    show(first);
    show(second);
    const input = query<HTMLInputElement>('input');
    expect(input).toMatchObject({ required: false });
    first.value = 'old';
    await userEvent.type(input, 'new');
    show(undefined);
    await press('er');
    expect([first.value, second.value, input.value]).toEqual(['old', 'new', 'newer']);
  });

  test('says what is wrong when it is misused', () => {
    const host = document.createElement('div');
    expect(() => render(html`<input ${bind('name')} />`, host)).toThrow(
      'bind() on <input> was given name. Give it a property',
    );
    expect(() => render(html`<input .value=${bind(sample(text()))} />`, host)).toThrow('bind() was used as a value');
  });
});

describe('a tracking controller', () => {
  class OwnElement extends LitElement {
    tracking = new TrackingController(this);
    renders = 0;
    read = () => '';
    render() {
      this.renders++;
      return html`<p>${this.read()}</p>`;
    }
  }
  customElements.define('own-element', OwnElement);

  test('renders again for what the last render read, and for nothing else', async () => {
    const [flag, name] = [sample(boolean()), sample(text())];
    const element = await mount<OwnElement>(
      html`<own-element .read=${() => (flag.value ? name.value : 'off')}></own-element>`,
    );
    name.value = 'Ada';
    await rendered();
    expect(element.renders).toBe(1);
    flag.value = true;
    await expect.element(page.getByText('Ada')).toBeVisible();
    name.value = 'Bo';
    await expect.element(page.getByText('Bo')).toBeVisible();
    element.remove();
    name.value = 'Cy';
    expect(element.isUpdatePending).toBe(false);
  });
});
