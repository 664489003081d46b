import type { ChoiceProperty } from '@mortise/data-objects';
import { property } from 'lit/decorators.js';
import { MortiseElement } from '../../binding/mortise-element.js';
import type { Field } from '../control.js';

/**
 * The base of the choice controls that have state of their own. They render into the shadow root of their field, where
 * its styles apply and the ids of its label and messages resolve.
 */
export class ControlElement extends MortiseElement {
  @property({ attribute: false }) field!: Field<ChoiceProperty>;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
