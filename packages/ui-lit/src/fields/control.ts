import type { Property } from '@mortise/data-objects';
import type { TemplateResult } from 'lit';

/** What a control is told about the field that it is rendered in. */
export interface Field<Bound extends Property = Property> {
  readonly property: Bound;
  readonly label: string;
  /** The id for the element that takes the focus. The label of the frame points to it. */
  readonly id: string;
  /** The id of that label, for `aria-labelledby` on a group. */
  readonly labelId: string;
  /** The id of the frame's description and messages, for `aria-describedby`. */
  readonly notesId: string;
  /** True while an error shows. */
  readonly invalid: boolean;
  /** Puts the standard label and messages around a control that has none of its own. */
  frame(control: TemplateResult): TemplateResult;
}

/** Renders the inside of an `mt-field`, and runs again when anything that it read from the property changes. */
export type Control<Bound extends Property = Property> = { render(field: Field<Bound>): TemplateResult }['render'];

/** The name of a built-in control. */
export type ControlName =
  | 'text'
  | 'long-text'
  | 'password'
  | 'number'
  | 'date'
  | 'file'
  | 'checkbox'
  | 'select'
  | 'radios'
  | 'checkboxes'
  | 'multi-select'
  | 'combobox'
  | 'autocomplete'
  | 'pick-list'
  | 'structure'
  | 'json';

/** A control, or the name of a built-in or registered one. */
export type ControlChoice = Control | ControlName | (string & {});

/** Controls to use in place of the built-in choice. */
export interface Controls {
  /** By the path from the root object, without row numbers: `lines.unitPrice`. */
  readonly fields?: Readonly<Record<string, ControlChoice>>;
  /** By the kind of property, such as `money`. */
  readonly kinds?: Readonly<Record<string, ControlChoice>>;
  /** By the name that a property's `control` option or a field's `control` attribute gives. */
  readonly names?: Readonly<Record<string, Control>>;
}
