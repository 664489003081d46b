// biome-ignore-all lint/correctness/noComponentHookFactories: each test declares its components once.
import { staticLookup } from '@mortise/cache-loaders';
import { boolean, choice, dataList, dataObject, date, integer, money, text } from '@mortise/data-objects';
import { MortiseProvider, useChoices, useDataObject, useField, useList, useTracked } from '@mortise/react';
import { Activity, createElement as h, StrictMode, startTransition, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

const Sizes = staticLookup('size', [
  { id: 1, text: 'Small' },
  { id: 2, text: 'Large' },
]);
class Offer extends dataObject({
  name: text({ required: true }),
  price: money(),
  urgent: boolean(),
  due: date(),
  size: choice({ lookup: Sizes }),
}) {}

let [container, root] = [];
beforeEach(() => {
  container = document.body.appendChild(document.createElement('div'));
  root = createRoot(container);
  vi.spyOn(console, 'error');
});
afterEach(() => {
  root.unmount();
  container.remove();
  expect(console.error.mock.calls).toEqual([]);
  vi.restoreAllMocks();
});
const show = (element) => flushSync(() => root.render(h(StrictMode, null, element)));
const newOffer = () => Offer.create({ locale: 'en-US' });

function Field({ property, onRender }) {
  const { label, inputProps, error } = useField(property);
  onRender?.(property.name);
  return h('p', null, h('label', null, label, h('input', inputProps)), error && h('b', { role: 'alert' }, error));
}

test('typing renders only that field, and a button only when its state changes', async () => {
  const rendered = new Set();
  const onRender = (name) => rendered.add(name);
  const Save = ({ offer }) => {
    onRender('save');
    return h('button', { type: 'button', disabled: !useTracked(() => offer.modified) }, 'Save');
  };
  function Form() {
    const offer = useDataObject(Offer);
    onRender('form');
    const fields = ['name', 'price'].map((name) => h(Field, { key: name, property: offer.at(name), onRender }));
    return h('div', null, fields, h(Save, { offer }));
  }
  show(h(Form));
  await userEvent.type(page.getByLabelText('Name'), 'A');
  await expect.element(page.getByRole('button')).toBeEnabled();
  rendered.clear();
  await userEvent.keyboard('da{ArrowLeft}{ArrowLeft}lm');
  await expect.element(page.getByLabelText('Name')).toHaveValue('Almda');
  expect([...rendered]).toEqual(['name']);
});

test('text that does not parse stays, with an error, until code sets a value', async () => {
  const price = newOffer().at('price');
  show(h(Field, { property: price }));
  await userEvent.type(page.getByLabelText('Price'), '12x{Tab}');
  await expect.element(page.getByRole('alert')).toHaveTextContent('Price is not a number.');
  await expect.element(page.getByLabelText('Price')).toHaveValue('12x');
  price.value = 5;
  await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
});

test('a checkbox, a date and a select give values of their own types', async () => {
  const offer = newOffer();
  function Size() {
    const options = useChoices(offer.at('size')).options.map(({ value, label }) =>
      h('option', { key: value, value }, label),
    );
    return h('select', useField(offer.at('size')).inputProps, h('option'), options);
  }
  show(h('div', null, h(Field, { property: offer.at('urgent') }), h(Field, { property: offer.at('due') }), h(Size)));
  await page.getByRole('checkbox').click();
  await userEvent.keyboard('{Tab}04092031');
  await page.getByRole('combobox').selectOptions('Large');
  expect(offer.toJSON()).toMatchObject({ urgent: true, due: '2031-04-09', size: 2 });
});

test('onChange takes a bare value too, and a field that is not editable ignores it', () => {
  const offer = newOffer();
  const props = {};
  const Probe = ({ name }) => void Object.assign(props, { [name]: useField(offer.at(name)).inputProps });
  show(['price', 'size', 'name'].map((name) => h(Probe, { key: name, name })));
  flushSync(() => {
    offer.at('name').editable = false;
    props.price.onChange(2.5);
    props.size.onChange('1');
    props.name.onChange('No');
  });
  expect([offer.toJSON(), props.name.readOnly]).toMatchObject([{ price: 2.5, size: 1, name: null }, true]);
});

test('a type-ahead shows the matches of the latest text', async () => {
  const size = newOffer().at('size');
  const answers = {};
  vi.spyOn(size, 'suggest').mockImplementation(
    (typed) => new Promise((answer) => Object.assign(answers, { [typed]: answer })),
  );
  function Matches({ typed }) {
    const { options, status } = useChoices(size, typed);
    return `${status}: ${options.map(({ label }) => label)}`;
  }
  show(h(Matches, { typed: 's' }));
  show(h(Matches, { typed: 'l' }));
  expect(container.textContent).toBe('loading: ');
  answers.l([Sizes.table.get(2)]);
  answers.s([Sizes.table.get(1)]);
  await expect.poll(() => container.textContent).toBe('ready: Large');
});

test('an object is made once, survives StrictMode and being hidden, and ends with its component', () => {
  const made = [];
  class Counted extends Offer {
    onInitialized() {
      made.push(this);
    }
  }
  const Form = () => useDataObject(Counted, { currency: 'DKK' }).context.locale;
  const app = (mode) => h(MortiseProvider, { context: { locale: 'da' } }, h(Activity, { mode }, h(Form)));
  for (const mode of ['visible', 'hidden', 'visible']) show(app(mode));
  expect(made.map(({ disposed, context }) => [disposed, context.locale, context.currency])).toEqual([
    [false, 'da', 'DKK'],
  ]);
  show(null);
  expect(made[0].disposed).toBe(true);
});

test('a function that makes a new result each time settles, follows its props, and is dropped at the end', () => {
  const offer = newOffer();
  const reads = vi.fn();
  const Shown = ({ name }) => useTracked(() => reads() ?? { deep: [{ value: offer.at(name).value }] }).deep[0].value;
  offer.load({ name: 'Tape', price: 3 });
  show(h(Shown, { name: 'name' }));
  show(h(Shown, { name: 'price' }));
  flushSync(() => offer.load({ price: 4 }));
  expect(container.textContent).toBe('4');
  show(null);
  reads.mockClear();
  offer.load({ name: 'Glue', price: 5 });
  expect(reads).not.toHaveBeenCalled();
});

test('a change in the middle of a concurrent render never shows two values at once', async () => {
  const price = newOffer().at('price');
  price.value = 1;
  const committed = [];
  function Slow({ at }) {
    const value = useTracked(() => price.value);
    // React yields to the page after some milliseconds, and the change comes in that pause.
    if (at === 0 && value === 1) queueMicrotask(() => price.load(2));
    for (const end = performance.now() + 8; performance.now() < end; );
    useLayoutEffect(() => void committed.push(container.textContent));
    return value;
  }
  startTransition(() => root.render([0, 1, 2].map((at) => h(Slow, { key: at, at }))));
  await expect.poll(() => container.textContent).toBe('222');
  expect(new Set(committed)).toEqual(new Set(['222']));
});

test('what a server rendered is hydrated, and then edited', async () => {
  const Form = () => h(Field, { property: useDataObject(Offer, { locale: 'en-US' }).at('name') });
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(h(Form));
  const hydrated = hydrateRoot(host, h(Form));
  onTestFinished(() => hydrated.unmount());
  await userEvent.type(page.getByLabelText('Name'), 'A{Backspace}{Tab}');
  await expect.element(page.getByRole('alert')).toHaveTextContent('Name is required.');
});

test('a list gives the texts of its page, and follows sorting and selecting', async () => {
  const list = dataList({
    id: integer({ key: true, visible: false }),
    size: choice({ lookup: Sizes }),
    price: money(),
  }).create({ locale: 'en-US' });
  list.selection.mode = 'single';
  list.load([
    { id: 1, size: 2, price: 9 },
    { id: 2, size: 1, price: 4 },
  ]);
  const Rows = () =>
    useList(list).rows.map(({ key, texts, selected }) => h('p', { key }, `${texts.join(' ')}${selected ? '!' : ';'}`));
  show(h(Rows));
  expect(container.textContent).toBe('Large $9.00;Small $4.00;');
  await list.sort([{ field: 'price', direction: 'asc' }]);
  list.selection.select(list.rows[0]);
  await expect.poll(() => container.textContent).toBe('Small $4.00!Large $9.00;');
});
