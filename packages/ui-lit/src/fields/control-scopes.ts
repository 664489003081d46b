import type { Property } from '@mortise/data-objects';
import type { ReactiveElement } from 'lit';
import { ancestorsOf, descendantsOf } from '../binding/composed-tree.js';
import type { Control, ControlChoice, Controls } from './control.js';

const scopes = new WeakMap<Node, Controls>();
/** Most pages have no controls of their own, and their fields need not look for any. */
let hasScopes = false;

/** Makes the fields inside an element use your own controls. Undefined takes them back. */
export function provideControls(element: Element, controls: Controls | undefined): void {
  if (controls === scopes.get(element)) return;
  hasScopes = true;
  if (controls) scopes.set(element, controls);
  else scopes.delete(element);
  refreshFields(element);
}

/** Tells whether a field is inside an element that has the attribute `skip-read-only`, or has that itself. */
export function skipsReadOnly(field: Element): boolean {
  for (const node of ancestorsOf(field))
    if (node instanceof Element && node.hasAttribute('skip-read-only')) return true;
  return false;
}

/** Renders the fields inside an element again, after something has changed that they take from their ancestors. */
export function refreshFields(element: Element): void {
  for (const inner of descendantsOf(element)) {
    if (inner.localName === 'mt-field') (inner as Partial<ReactiveElement>).requestUpdate?.();
  }
}

/** What the nearest of the scopes around a field has under a key. */
function lookUp<Table extends keyof Controls>(
  field: Element,
  table: Table,
  keyOf: () => string,
): NonNullable<Controls[Table]>[string] | undefined {
  if (!hasScopes) return undefined;
  for (const node of ancestorsOf(field)) {
    const entries = scopes.get(node)?.[table];
    if (entries && Object.hasOwn(entries, keyOf())) return entries[keyOf()] as never;
  }
  return undefined;
}

/** The control asked for, by the most specific of: the field's path, the property's own option, and its kind. */
export function requestedControl(field: Element, property: Property): ControlChoice | undefined {
  return (
    lookUp(field, 'fields', () => property.path.replace(/(^|\.)\d+(?=\.)/g, '').replace(/^\./, '')) ??
    property.options.control ??
    lookUp(field, 'kinds', () => property.kind)
  );
}

export function namedControl(field: Element, name: string): Control | undefined {
  return lookUp(field, 'names', () => name);
}
