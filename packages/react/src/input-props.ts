import { type Property, TemporalProperty } from '@mortise/data-objects';

/** Props for an `input`, a `textarea`, a `select`, or a component that takes the same ones. */
export interface InputProps {
  readonly id: string;
  readonly name: string;
  /** It is set for a boolean, a file, a password, a date and a time. */
  readonly type?: string;
  /** The text being edited, or the id of a choice as text. Several choices are a list of ids. */
  readonly value?: string | string[];
  readonly checked?: boolean;
  readonly multiple?: boolean;
  readonly placeholder?: string;
  readonly required?: boolean;
  readonly readOnly?: boolean;
  readonly disabled?: boolean;
  readonly 'aria-invalid': boolean;
  /** Takes a change event, or the new value itself, as many component libraries give it. */
  readonly onChange: (eventOrValue: unknown) => void;
  readonly onBlur: (event?: unknown) => void;
}

type Shown = Omit<InputProps, 'id' | 'name' | 'aria-invalid' | 'onChange' | 'onBlur'>;

/** What a native control has, as far as it is there. */
type Control = Partial<HTMLInputElement> & Partial<Pick<HTMLSelectElement, 'selectedOptions'>>;

/** Carries the value between a property and one sort of control. */
interface Adapter {
  show(property: Property): Shown;
  take(property: Property, control: Control): void;
}

const nativeTypes = { date: 'date', time: 'time', dateTime: 'datetime-local' } as const;

/** Stands for input that a native control keeps to itself, such as half a date. No kind can parse it. */
const unreadable = '…';

const typed: Adapter = {
  show: ({ editable, required, editText, displayText, options }) => ({
    value: editable ? editText : displayText,
    required: required && editable,
    readOnly: !editable,
    ...(options.placeholder && { placeholder: options.placeholder }),
    ...('password' in options && options.password === true && { type: 'password' }),
  }),
  take: (property, { value }) => property.edit(value ?? ''),
};

const temporal: Adapter = {
  show(property) {
    const { editable, editText, isoText, kind } = property as TemporalProperty;
    if (!editable) return typed.show(property);
    // What the control gave goes back to it as it is, or it would lose the part being typed.
    const isFromControl = /^\d{4,}-|^\d\d:\d\d(?::[\d.]+)?$/.test(editText) && property.editing;
    return { ...typed.show(property), type: nativeTypes[kind], value: isFromControl ? editText : isoText };
  },
  take: (property, { value, validity }) => property.edit(validity?.badInput ? unreadable : (value ?? '')),
};

const flag: Adapter = {
  // On a checkbox, `required` would mean that it must be ticked.
  show: ({ value, editable }) => ({ type: 'checkbox', checked: value === true, disabled: !editable }),
  take(property, { checked }) {
    property.value = checked;
  },
};

const picked: Adapter = {
  show: ({ value, multiple, editable, required }) => ({
    ...(multiple ? { multiple, value: [value ?? []].flat().map(String) } : { value: String(value ?? '') }),
    required: required && editable,
    disabled: !editable,
  }),
  take(property, { value, selectedOptions }) {
    const ids = selectedOptions ? [...selectedOptions].map((option) => option.value) : [value].flat();
    property.value = property.multiple ? ids : ids[0];
  },
};

const upload: Adapter = {
  show: ({ multiple, editable }) => ({ type: 'file', multiple, disabled: !editable }),
  take(property, { files }) {
    property.value = property.multiple && files?.length ? [...files] : files?.[0];
  },
};

function adapterOf(property: Property): Adapter {
  if (property.kind === 'choice') return picked;
  if (property.kind === 'file') return upload;
  if (property.multiple) return typed;
  return property.kind === 'boolean' ? flag : property instanceof TemporalProperty ? temporal : typed;
}

/** The props that follow the state of a property. */
export function shownProps(property: Property): Shown {
  return adapterOf(property).show(property);
}

/** The props through which a control edits a property. */
export function editingProps(property: Property): Pick<InputProps, 'onChange' | 'onBlur'> {
  const adapter = adapterOf(property);
  return {
    onChange(given) {
      if (!property.editable) return;
      const control = controlOf(given);
      if (control) adapter.take(property, control);
      else if (typeof given === 'string' && adapter !== picked) property.edit(given);
      else property.value = given;
    },
    onBlur(event) {
      // A native date input tells of no change while what it holds is incomplete.
      const control = adapter === temporal ? controlOf(event) : undefined;
      if (control && (control.validity?.badInput || property.unparsedText)) adapter.take(property, control);
      property.leave();
    },
  };
}

function controlOf(event: unknown): Control | undefined {
  return typeof event === 'object' && event !== null && 'target' in event ? (event.target as Control) : undefined;
}
