// biome-ignore-all lint/correctness/noComponentHookFactories: each test declares its components once.
import { dataObject, money } from '@mortise/data-objects';
import { MortiseProvider, useDataObject, useField, useTracked } from '@mortise/react';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

class Offer extends dataObject({ price: money({ default: 1.5 }) }) {}

test('a form renders with no DOM, in the locale of the provider', () => {
  function Form() {
    const { label, inputProps } = useField(useDataObject(Offer).at('price'));
    return h('label', null, label, h('input', inputProps));
  }
  expect(renderToString(h(MortiseProvider, { context: { locale: 'de-DE' } }, h(Form)))).toMatch(/Price.*value="1,50?"/);
});

test('each render shows the current state of an object that outlives it', () => {
  const price = Offer.create().at('price');
  const Price = () => useTracked(() => String(price.value));
  expect(renderToString(h(Price))).toBe('1.5');
  price.value = 2;
  expect(renderToString(h(Price))).toBe('2');
});
