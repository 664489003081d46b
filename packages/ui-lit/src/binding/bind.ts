import { Property } from '@mortise/data-objects';
import { noChange } from 'lit';
import { AsyncDirective, directive, type ElementPart, type PartInfo, PartType } from 'lit/async-directive.js';
import type { DirectiveResult } from 'lit/directive.js';
import type { Bindable } from './bindable.js';
import { ControlBinding } from './control-binding.js';

/** Options of {@link bind}. */
export interface BindOptions {
  /** A text input shows the display text, such as `$1,234.50`, while it does not have the focus. */
  readonly formatted?: boolean;
}

class BindDirective extends AsyncDirective {
  #binding: ControlBinding | undefined;
  #connect: (() => ControlBinding) | undefined;

  constructor(part: PartInfo) {
    super(part);
    if (part.type !== PartType.ELEMENT) {
      throw new Error(
        'bind() was used as a value. Put it by itself inside the tag of the control, with no attribute name.',
      );
    }
  }

  override render(_property: Property, _options?: BindOptions): unknown {
    return noChange;
  }

  override update(
    { element }: ElementPart,
    [property, { formatted = false } = {}]: Parameters<this['render']>,
  ): unknown {
    if (!(property instanceof Property)) {
      throw new TypeError(
        `bind() on <${element.localName}> was given ${property}. Give it a property: order.at('comment').`,
      );
    }
    if (this.#binding?.property === property && this.#binding.formatted === formatted) return noChange;
    this.#connect = () => new ControlBinding(element as Bindable, property, formatted);
    this.disconnected();
    if (this.isConnected) this.reconnected();
    return noChange;
  }

  protected override disconnected(): void {
    this.#binding?.dispose();
    this.#binding = undefined;
  }

  protected override reconnected(): void {
    this.#binding = this.#connect?.();
  }
}

/**
 * Ties a native control, or a custom element that behaves like one, to a property: its value in both directions, and
 * its label, errors and required, read-only and hidden states.
 *
 * @example
 * html`<wa-input ${bind(order.at('comment'))}></wa-input>`
 */
export const bind: (property: Property, options?: BindOptions) => DirectiveResult =
  /* @__PURE__ */ directive(BindDirective);
