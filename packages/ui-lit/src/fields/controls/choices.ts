import type { ChoiceProperty, Property } from '@mortise/data-objects';
import { selectionOf } from '../../binding/selection.js';

/** Something to pick, with the value in its own type. */
export interface Option {
  readonly value: unknown;
  readonly text: string;
}

export function isChoice(property: Property): property is ChoiceProperty {
  return property.kind === 'choice';
}

/** The items of the value, each with its display text, whether or not they are among the choices. */
export function selectedOptions(property: Property): readonly Option[] {
  return selectionOf(property).map((value) => ({ value, text: property.format(property.multiple ? [value] : value) }));
}

/** What a choice or a flag offers, after any part of the current value that is not on offer. */
export function optionsOf(property: Property): readonly Option[] {
  if (!isChoice(property)) return [true, false].map((value) => ({ value, text: property.format(value) }));
  const offered = property.choices.map((item) => ({ value: item.id, text: property.displayTextOf(item) }));
  const keys = new Set(offered.map(({ value }) => String(value)));
  return [...selectedOptions(property).filter(({ value }) => !keys.has(String(value))), ...offered];
}

export function isLoading(property: Property): boolean {
  return isChoice(property) && property.status === 'loading';
}
