/** A native control, or a custom element that has some of the same members. */
export interface Bindable extends HTMLElement {
  value?: unknown;
  type?: string;
  checked?: boolean;
  indeterminate?: boolean;
  multiple?: boolean;
  readonly labels?: NodeListOf<HTMLLabelElement> | null;
  readonly validity?: ValidityState;
  setCustomValidity?(message: string): void;
}

export function isCustom(element: Element): boolean {
  return element.localName.includes('-');
}

/** Tells whether it is a checkbox, a switch or a radio. Every native input has `checked`, whatever its type. */
export function isCheckable(element: Bindable): boolean {
  return isCustom(element) ? 'checked' in element : element.type === 'checkbox' || element.type === 'radio';
}

export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === element;
}

/** Tells whether a key belongs to an input method. Safari ends the composition first, and leaves only the code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
