import type { Property, TemporalProperty } from '@mortise/data-objects';
import { type Bindable, hasFocus, isCheckable, isCustom } from './bindable.js';
import { LineBreaks } from './line-breaks.js';
import { isSelected, selectionOf, setSelected } from './selection.js';

/** Carries a value between a property and one sort of control. */
export interface ValueAdapter {
  /** Takes what the user has entered. A second call for the same input changes nothing. */
  read(): void;
  /** Shows the value. It leaves a control that already shows it alone, and with that the caret. */
  write(): void;
  /** Takes over a paste that the control would alter. */
  paste?(event: ClipboardEvent): void;
}

/** The type of native input for each temporal kind. */
export const temporalTypes: ReadonlyMap<string, string> = new Map([
  ['date', 'date'],
  ['time', 'time'],
  ['dateTime', 'datetime-local'],
]);

const wholeValues = { date: '2000-01-01', time: '00:00', dateTime: '2000-01-01T00:00' };

/** Stands for input that a native control keeps to itself, such as half a date. No kind can parse it. */
const UNREADABLE = '…';

/** Finds the adapter for a control by the members that it has. */
export function adapterFor(control: Bindable, property: Property, formatted: boolean): ValueAdapter {
  if (isCheckable(control)) {
    const isFlag = property.kind === 'boolean' && !property.multiple && control.type !== 'radio';
    return isFlag ? flagAdapter(control, property) : itemAdapter(control, property);
  }
  if (control instanceof HTMLInputElement && control.type === 'file') return fileAdapter(control, property);
  if (control.type && temporalTypes.get(property.kind) === control.type) {
    return temporalAdapter(control, property as TemporalProperty<unknown>);
  }
  if (control.type === 'number' || control.type === 'range' || typeof control.value === 'number') {
    return numberAdapter(control, property);
  }
  const isPicked = property.kind === 'choice' || property.kind === 'boolean' || control.multiple === true;
  const isPicker = isCustom(control) ? isPicked && !('setSelectionRange' in control) : control.localName === 'select';
  return isPicker ? pickAdapter(control, property) : textAdapter(control, property, formatted);
}

function textOf(control: Bindable): string {
  return String(control.value ?? '');
}

function textAdapter(control: Bindable, property: Property, formatted: boolean): ValueAdapter {
  const breaks = new LineBreaks(control);
  return {
    read: () => property.edit(breaks.fromShown(textOf(control))),
    paste: (event) => breaks.paste(event),
    write() {
      const { editable, editing, displayText, editText, value } = property;
      const isAtRest = formatted && value !== null && !editing && !hasFocus(control);
      const text = breaks.toShown(!editable || isAtRest ? displayText : editText);
      if (textOf(control) === text) return;
      const input = control as Partial<HTMLInputElement>;
      const wasSelected =
        hasFocus(control) && input.selectionStart === 0 && input.selectionEnd === textOf(control).length;
      const wasEmpty = textOf(control) === '';
      control.value = text;
      if (wasSelected && !wasEmpty) input.select?.();
    },
  };
}

function temporalAdapter(control: Bindable, property: TemporalProperty<unknown>): ValueAdapter {
  let entered: string | undefined;
  return {
    read() {
      entered = control.validity?.badInput ? UNREADABLE : textOf(control);
      property.edit(entered);
    },
    write() {
      const { editText, isoText } = property;
      if (editText === entered) return;
      entered = undefined;
      // Half a value already counts as '', so WebKit would go on showing it unless a whole one came between.
      if (control.validity?.badInput) control.value = wholeValues[property.kind];
      if (textOf(control) !== isoText) control.value = isoText;
    },
  };
}

/** These controls hold numbers in the notation of the wire, whatever the locale. */
function numberAdapter(control: Bindable, property: Property): ValueAdapter {
  return {
    read() {
      if (control.validity?.badInput) property.edit(UNREADABLE);
      else property.value = control.value;
    },
    write() {
      const [value = ''] = selectionOf(property);
      const text = textOf(control);
      const isShown =
        text === '' ? value === '' && !control.validity?.badInput : value !== '' && Number(text) === Number(value);
      const isRefused = property.unparsedText !== undefined;
      if (!isShown && !isRefused) control.value = typeof control.value === 'number' ? Number(value) : String(value);
    },
  };
}

function fileAdapter(control: HTMLInputElement, property: Property): ValueAdapter {
  return {
    read() {
      const files = [...(control.files ?? [])];
      property.value = control.multiple && files.length > 0 ? files : files[0];
    },
    write() {
      const files = selectionOf(property).filter((item) => item instanceof File);
      if (files.length === control.files?.length && files.every((file, at) => file === control.files?.[at])) return;
      // Only a transfer can make a list of files, to show those that code or an undo has put back.
      const transfer = new DataTransfer();
      for (const file of files) transfer.items.add(file);
      control.files = transfer.files;
    },
  };
}

/** An optional flag goes from null to true, to false and back to null, on a control that can show all three. */
function flagAdapter(control: Bindable, property: Property): ValueAdapter {
  const hasThirdState = 'indeterminate' in control && control.role !== 'switch';
  return {
    read() {
      if (control.indeterminate || control.checked === property.value) return;
      const isCleared = hasThirdState && !property.required && property.value === false;
      property.value = isCleared ? null : control.checked;
    },
    write() {
      const [value] = selectionOf(property);
      control.checked = value === true;
      if (hasThirdState) control.indeterminate = value === undefined;
    },
  };
}

/** A radio or checkbox that stands for the item in its `value`. */
function itemAdapter(control: Bindable, property: Property): ValueAdapter {
  return {
    read() {
      const checked = control.checked === true;
      if (checked !== isSelected(property, control.value)) setSelected(property, control.value, checked);
    },
    write() {
      control.checked = isSelected(property, control.value);
    },
  };
}

/** Options are text to a control. The property turns that back into the type of its items. */
function pickAdapter(control: Bindable, property: Property): ValueAdapter {
  const list = control instanceof HTMLSelectElement && control.multiple ? control : undefined;
  return {
    read() {
      const picked = list ? [...list.selectedOptions].map(({ value }) => value) : control.value;
      property.value = property.multiple ? [picked].flat() : picked;
    },
    write() {
      const picked = selectionOf(property).map(String);
      if (list) for (const option of list.options) option.selected = picked.includes(option.value);
      else control.value = control.multiple ? picked : (picked[0] ?? '');
    },
  };
}
