import { isBlocking } from '@mortise/contracts';
import type { Property, ValidationMessage } from '@mortise/data-objects';
import { useCallback, useId, useMemo } from 'react';
import { editingProps, type InputProps, shownProps } from './input-props.js';
import { useTracked } from './use-tracked.js';

/** What a component needs to show one field. */
export interface FieldState<Value = unknown> {
  readonly label: string;
  readonly description: string | undefined;
  /** Spread these on the control. */
  readonly inputProps: InputProps;
  readonly value: Value | null;
  /** The errors and warnings to show now, from the form's rules and from the server. */
  readonly messages: readonly ValidationMessage[];
  /** The texts of the errors among them, or undefined if there are none. */
  readonly error: string | undefined;
  readonly required: boolean;
  readonly editable: boolean;
  /** When this is false, render nothing. */
  readonly visible: boolean;
  /** The text needs a `textarea`. An `input` would drop its line breaks. */
  readonly multiline: boolean;
}

/**
 * Binds a component to one property. Typing in it renders that component and no other.
 *
 * @example
 * const { label, inputProps, error } = useField(contact.at('name'));
 * return <label>{label} <input {...inputProps} /> {error}</label>;
 */
export function useField<Value, Item>(property: Property<Value, Item>): FieldState<Value> {
  const id = useId();
  const { shown, ...state } = useTracked(useCallback(() => stateOf(property), [property]));
  const editing = useMemo(() => editingProps(property as Property), [property]);
  const inputProps = { id, name: property.path, 'aria-invalid': state.error !== undefined, ...shown, ...editing };
  return { ...state, inputProps };
}

function stateOf<Value, Item>(
  property: Property<Value, Item>,
): Omit<FieldState<Value>, 'inputProps'> & { shown: ReturnType<typeof shownProps> } {
  const { label, value, messages, required, editable, visible, options, baseline } = property;
  const errors = messages.filter(isBlocking).map(({ text }) => text);
  const hasLines = [value, baseline].some((text) => typeof text === 'string' && /[\r\n]/.test(text));
  return {
    label,
    description: options.description,
    value,
    messages,
    error: errors.join(' ') || undefined,
    required,
    editable,
    visible,
    multiline: hasLines || ('multiline' in options && options.multiline === true),
    shown: shownProps(property as Property),
  };
}
