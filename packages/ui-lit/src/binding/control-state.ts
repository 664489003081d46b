import { isBlocking } from '@mortise/contracts';
import type { Property } from '@mortise/data-objects';
import { type Bindable, isCheckable, isCustom } from './bindable.js';

/** Shows all but the value of a property on a control, and gives back to the page's author what it no longer needs. */
export class ControlState {
  readonly #control: Bindable;
  readonly #originals = new Map<object, Map<string, unknown>>();
  #error = '';

  constructor(control: Bindable) {
    this.#control = control;
  }

  show(property: Property): void {
    const control = this.#control;
    const { editable, visible, required, label, messages } = property;
    const labels = [...(control.labels ?? [])];
    const isTyped = isCustom(control) || !(isCheckable(control) || /^(range|color|file)$/.test(control.type ?? ''));
    const lock = (isTyped && this.#memberOf('readOnly', 'readonly')) || 'disabled';
    const notes = messages.map(({ text }) => text).join(' ');
    const errors = messages.filter(isBlocking);

    this.#override(control, lock, editable ? undefined : true);
    // On a checkbox, `required` would mean that it must be ticked.
    const canRequire = !isCheckable(control) || control.type === 'radio';
    this.#override(control, this.#memberOf('required'), (required && editable && canRequire) || undefined);
    // It is given no `maxlength`, with which it would cut pasted text without a word. The property reports the length.
    for (const { style } of [control, ...labels]) this.#override(style, 'display', visible ? undefined : 'none');

    if (isCustom(control)) {
      this.#override(
        control,
        this.#memberOf('label'),
        this.#original('label') || labels.length > 0 ? undefined : label,
      );
      this.#override(control, this.#memberOf('hint'), notes || property.options.description);
    } else {
      const isNamed = labels.length > 0 || control.hasAttribute('aria-labelledby') || this.#original('ariaLabel');
      this.#override(control, 'ariaLabel', isNamed ? undefined : label);
      this.#override(control, 'ariaDescription', (!control.hasAttribute('aria-describedby') && notes) || undefined);
      // Left unsaid, some browsers would call a required control invalid before the user has reached it.
      this.#override(control, 'ariaInvalid', String(errors.length > 0));
    }
    this.#report(errors.map(({ text }) => text).join(' '));
  }

  /** Leaves the control as it was found. */
  restore(): void {
    for (const [target, originals] of this.#originals) {
      for (const name of originals.keys()) this.#override(target, name, undefined);
    }
    this.#report('');
  }

  #report(error: string): void {
    if (error !== this.#error) this.#control.setCustomValidity?.(error);
    this.#error = error;
  }

  #memberOf(...spellings: string[]): string | undefined {
    const control = this.#control;
    // A custom element may declare a member that it has given no value yet.
    const { observedAttributes = [] } = control.constructor as { observedAttributes?: string[] };
    return spellings.find((name) => name in control || observedAttributes.includes(name));
  }

  #original(name: string): unknown {
    const originals = this.#originals.get(this.#control);
    return originals?.has(name) ? originals.get(name) : Reflect.get(this.#control, name);
  }

  /** Sets a member, or with undefined puts back what it held before. */
  #override(target: object, name: string | undefined, value: unknown): void {
    if (!name) return;
    const originals = this.#originals.get(target) ?? new Map<string, unknown>();
    if (value !== undefined) {
      if (!originals.has(name)) this.#originals.set(target, originals.set(name, Reflect.get(target, name)));
      if (Reflect.get(target, name) !== value) Reflect.set(target, name, value);
    } else if (originals.has(name)) {
      Reflect.set(target, name, originals.get(name));
      originals.delete(name);
    }
  }
}
