import type { Property } from '@mortise/data-objects';

/** The items of a property's value: none, one, or several if it is multi-valued. */
export function selectionOf(property: Property): readonly unknown[] {
  const { value, access } = property;
  return value === null || access === 'none' ? [] : [value].flat();
}

/** Tells whether the value includes an item, which a control may know only as text. */
export function isSelected(property: Property, item: unknown): boolean {
  return selectionOf(property).some((selected) => String(selected) === String(item));
}

/** Adds an item to the value or takes it out. For a single value, adding replaces. */
export function setSelected(property: Property, item: unknown, selected: boolean): void {
  const others = selectionOf(property).filter((other) => String(other) !== String(item));
  if (property.multiple) property.value = selected ? [...others, item] : others;
  else property.value = selected ? item : null;
}
