import { type Property, tracker } from '@mortise/data-objects';
import { type Bindable, isCustom } from './bindable.js';
import { ControlState } from './control-state.js';
import { leave } from './leave.js';
import { adapterFor, type ValueAdapter } from './value-adapters.js';

const boundProperties = new WeakMap<Element, Property>();

/** The property that `bind` has tied to an element. */
export function boundProperty(element: Element): Property | undefined {
  return boundProperties.get(element);
}

const events = ['input', 'change', 'keyup', 'paste', 'focusin', 'focusout', 'compositionstart', 'compositionend'];

/** Keeps one control and one property in step until it is disposed. */
export class ControlBinding {
  readonly property: Property;
  readonly formatted: boolean;
  readonly #control: Bindable;
  readonly #state: ControlState;
  readonly #tracker = tracker(() => this.#show());
  #adapter: ValueAdapter | undefined;
  #options: MutationObserver | undefined;
  #composing = false;
  #unreadable = false;
  #disposed = false;

  constructor(control: Bindable, property: Property, formatted: boolean) {
    this.property = property;
    this.formatted = formatted;
    this.#control = control;
    this.#state = new ControlState(control);
    boundProperties.set(control, property);
    for (const type of events) control.addEventListener(type, this);
    if (isCustom(control) && !control.matches(':defined')) {
      customElements.whenDefined(control.localName).then(() => this.#start());
      return;
    }
    this.#start();
    // The rest of the template comes after this directive: later attributes, such as the type, and the labels.
    queueMicrotask(() => this.#start());
  }

  handleEvent(event: Event): void {
    const { type } = event;
    const isLeaving =
      type === 'focusout' && !this.#control.contains((event as FocusEvent).relatedTarget as Node | null);
    if (event instanceof ClipboardEvent) this.#adapter?.paste?.(event);
    if (type === 'compositionstart') this.#composing = true;
    if (type === 'compositionend' || isLeaving) this.#composing = false;
    const isInput = this.#isInput(type);
    if (isInput && this.property.editable) this.#adapter?.read();
    if (isLeaving) leave(this.property, this.#control);
    // Not after every event: a custom element may hold a new value that it is yet to announce.
    if (isInput || (this.formatted && type.startsWith('focus'))) this.#show();
  }

  dispose(): void {
    this.#disposed = true;
    this.#tracker.dispose();
    this.#options?.disconnect();
    this.#state.restore();
    boundProperties.delete(this.#control);
    for (const type of events) this.#control.removeEventListener(type, this);
  }

  /** A native date or number input fires no `input` while what it holds is incomplete, so keys are watched too. */
  #isInput(type: string): boolean {
    const unreadable = this.#control.validity?.badInput ?? false;
    return type === 'input' || type === 'change' || type === 'compositionend' || unreadable !== this.#unreadable;
  }

  #start(): void {
    if (this.#disposed) return;
    const control = this.#control;
    this.#adapter = adapterFor(control, this.property, this.formatted);
    if (control instanceof HTMLSelectElement) {
      // A select picks an option by itself whenever its options change.
      this.#options ??= new MutationObserver(() => this.#show());
      this.#options.observe(control, { childList: true, subtree: true, attributeFilter: ['value'] });
    }
    this.#show();
  }

  #show(): void {
    const adapter = this.#adapter;
    if (!adapter || this.#disposed) return;
    this.#tracker.run(() => {
      this.#state.show(this.property);
      if (!this.#composing) adapter.write();
    });
    this.#unreadable = this.#control.validity?.badInput ?? false;
  }
}
