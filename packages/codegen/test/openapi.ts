import { Diagnostics } from '../src/diagnostics/diagnostics.js';
import { formatDiagnostic } from '../src/diagnostics/format-diagnostic.js';
import { openApiReader } from '../src/readers/openapi/openapi-reader.js';
import { adjust } from '../src/transforms/adjustments/adjust.js';
import { inferViews } from '../src/transforms/views/infer-views.js';
import { readModel, TestSdk } from './sdk.js';

export const string = { type: 'string' };
export const integer = { type: 'integer', format: 'int32' };
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const array = (items) => ({ type: 'array', items });
export const object = (properties, ...required) => ({ type: 'object', properties, required });

export const query = (name, schema = string, more = {}) => ({ name, in: 'query', schema, ...more });
export const inPath = (name, schema = integer, more = {}) => ({ name, in: 'path', required: true, schema, ...more });

/** The parts of an operation that say what it takes and gives. */
export const takes = (schema, mediaType = 'application/json') => ({
  requestBody: { required: true, content: { [mediaType]: { schema } } },
});
export const gives = (schema, mediaType = 'application/json', status = 200) => ({
  responses: { [status]: { description: 'Done', content: { [mediaType]: { schema } } } },
});

export function documentOf({ schemas = {}, paths = {}, ...rest }) {
  return { openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths, components: { schemas }, ...rest };
}

/** Reads a document, given as a text or as its value, and completes the model as the command does. */
export function readDocument(document, adjustments = {}, otherFiles = {}) {
  const text = typeof document === 'string' ? document : JSON.stringify(document, null, 1);
  const { model, diagnostics } = readModel(openApiReader, { 'api.yaml': text, ...otherFiles }, adjustments);
  const later = new Diagnostics();
  inferViews(model, adjust(model, adjustments, later), { settings: adjustments, findings: later.findings });
  return { model, diagnostics: [...diagnostics, ...later.all] };
}

/** The SDK of a document that has no errors. */
export function sdkOf(document, options = {}, otherFiles = {}) {
  const { model, diagnostics } = readDocument(document, options, otherFiles);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(formatDiagnostic).join('\n'));
  return new TestSdk(model, options);
}

export const accepts = (schema, value) => schema.safeParse(value).success;
