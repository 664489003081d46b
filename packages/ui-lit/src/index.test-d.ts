import { dataObject, integer, type NumberProperty, text } from '@mortise/data-objects';
import { bind, type Control, type Controls, type MtField, type MtForm } from '@mortise/ui-lit';
import { html } from 'lit';
import { expectTypeOf, test } from 'vitest';

class Contact extends dataObject({ name: text(), age: integer() }) {}
const contact = Contact.create();

test('a tag name gives the type of its element, which takes any object or property', () => {
  const form = document.createElement('mt-form');
  expectTypeOf(form).toEqualTypeOf<MtForm>();
  expectTypeOf(document.querySelector('mt-field')).toEqualTypeOf<MtField | null>();
  form.object = contact;
  document.createElement('mt-field').property = contact.at('age');
});

test('bind takes a property, not its value', () => {
  bind(contact.at('name'));
  // @ts-expect-error
  bind(contact.at('name').value);
});

test('a control for one kind of property can be registered', () => {
  const stars: Control<NumberProperty> = ({ property }) => html`${'*'.repeat(property.value ?? 0)}`;
  expectTypeOf({ kinds: { integer: stars, choice: 'radios' } }).toExtend<Controls>();
});
