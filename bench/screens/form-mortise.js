import '@mortise/ui-lit/mt-form';
import { dataObject, text } from '@mortise/data-objects';
import { formData } from './data.js';

const { names, values } = formData();
const Form = dataObject(Object.fromEntries(names.map((name) => [name, text({ required: true, maxLength: 50 })])));

export function show(host) {
  const object = Form.create();
  object.load(values);
  host.append(Object.assign(document.createElement('mt-form'), { object }));
}
