import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { formData } from './data.js';

const { names, values } = formData();
const properties = Object.fromEntries(names.map((name) => [name, { type: 'string', maxLength: 50 }]));
const schema = { type: 'object', required: names, properties };

export function show(host) {
  flushSync(() => createRoot(host).render(<Form schema={schema} validator={validator} initialFormData={values} />));
}
