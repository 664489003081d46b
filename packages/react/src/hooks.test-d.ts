import '@mortise/ui-lit';
import { dataCriteria, dataList, dataObject, integer } from '@mortise/data-objects';
import { useDataObject, useField } from '@mortise/react';
import type { JSX } from 'react';
import { expectTypeOf, test } from 'vitest';

class Offer extends dataObject({ count: integer() }) {
  own(): void {}
}

test('hooks keep the types of an object and of its fields', () => {
  const offer = useDataObject(Offer);
  expectTypeOf(offer).toEqualTypeOf<Offer>();
  expectTypeOf(useField(offer.at('count')).value).toEqualTypeOf<number | null>();
});

test('the elements take their properties as props', () => {
  type Props = JSX.IntrinsicElements['mt-form'];
  expectTypeOf({ object: Offer.create(), noActions: true, className: 'wide' }).toExtend<Props>();
  const list = dataList(Offer.definitions, { criteria: dataCriteria(Offer.definitions) }).create();
  expectTypeOf({ list }).toExtend<JSX.IntrinsicElements['mt-grid']>();
  expectTypeOf({ object: 'offer' }).not.toExtend<Props>();
});
