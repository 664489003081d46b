// Each contender builds the same form: required text fields of at most 50 characters, with one listener on each.
import '@angular/compiler';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import formily from '@formily/core';
import formilyReactive from '@formily/reactive';
import { dataObject, text } from '@mortise/data-objects';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { createForm } from 'final-form';

export type Values = Record<string, string>;
type FormState = { readonly valid: boolean; readonly modified: boolean };

export interface Form {
  /** Sets one field, and reads the state of the whole form. */
  type(field: number, value: string): FormState | Promise<FormState>;
  /** Takes new values as the unmodified state, and reads them back as a plain object. */
  reload(values: Values): unknown;
}

/** Does what an application does once for a kind of form, and gives the function that opens one. */
export type Contender = (names: readonly string[]) => (initial: Values, listener: () => void) => Form;

function errorOf(value: string | undefined): string | undefined {
  if (!value) return 'required';
  return value.length > 50 ? 'too long' : undefined;
}

export const mortise: Contender = (names) => {
  const Class = dataObject(Object.fromEntries(names.map((name) => [name, text({ required: true, maxLength: 50 })])));
  return (initial, listener) => {
    const form = Class.create();
    form.load(initial);
    const fields = names.map((name) => form.at(name));
    for (const field of fields) field.changes$.subscribe(listener);
    return {
      type(field, value) {
        fields[field].edit(value);
        return { valid: form.valid, modified: form.modified };
      },
      reload(values) {
        form.load(values);
        return form.toJSON();
      },
    };
  };
};

export const peers: Record<string, Contender> = {
  'Angular forms': (names) => (initial, listener) => {
    const rules = [Validators.required, Validators.maxLength(50)];
    const controls = names.map((name) => new FormControl(initial[name], rules));
    const group = new FormGroup(Object.fromEntries(controls.map((control, field) => [names[field], control])));
    for (const control of controls) control.valueChanges.subscribe(listener);
    return {
      type(field, value) {
        controls[field].markAsDirty();
        controls[field].setValue(value);
        return { valid: group.valid, modified: group.dirty };
      },
      reload(values) {
        group.reset(values);
        return group.getRawValue();
      },
    };
  },

  'Final Form': (names) => (initialValues, listener) => {
    const form = createForm({ initialValues, onSubmit() {} });
    const settings = { getValidator: () => errorOf, validateFields: [] };
    form.pauseValidation();
    form.batch(() => {
      for (const name of names) form.registerField(name, listener, { value: true, error: true }, settings);
    });
    form.resumeValidation();
    return {
      type(field, value) {
        form.change(names[field], value);
        const { valid, dirty } = form.getState();
        return { valid, modified: dirty };
      },
      reload(values) {
        form.initialize(values);
        return form.getState().values;
      },
    };
  },

  Formily: (names) => (initialValues, listener) => {
    const form = formily.createForm({ initialValues });
    const fields = names.map((name) => form.createField({ name, validator: errorOf }));
    for (const field of fields) formilyReactive.reaction(() => field.value, listener);
    return {
      async type(field, value) {
        await fields[field].onInput(value);
        return { valid: form.valid, modified: form.modified };
      },
      reload(values) {
        form.setValues(values);
        return formilyReactive.toJS(form.values);
      },
    };
  },

  'TanStack Form': (names) => (defaultValues, listener) => {
    const form = new FormApi({ defaultValues });
    const validators = { onChange: ({ value }: { value: string }) => errorOf(value) };
    form.mount();
    const fields = names.map((name) => new FieldApi({ form, name, validators }));
    for (const field of fields) {
      field.mount();
      field.store.subscribe(listener);
    }
    return {
      type(field, value) {
        fields[field].handleChange(value);
        return { valid: form.state.isValid, modified: form.state.isDirty };
      },
      reload(values) {
        form.reset(values);
        return form.state.values;
      },
    };
  },
};
