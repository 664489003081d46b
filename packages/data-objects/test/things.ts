import { createClient, plain, service } from '@mortise/contracts';
import * as z from 'zod';
import { baseUrl, json, mockHttp, raw } from '../../contracts/test/mock-http.js';
import { dataObject, integer } from '../src/index.js';

export const id = z.int();
export const summary = (member) => member.messages.map(({ path, text }) => (path ? `${path}: ${text}` : text));

/** The operations on `things/{id}`. `more` adds settings to single ones. */
export function thingsApi({ reply, create, update, patch, written }, more = {}) {
  const one = { path: 'things/{id}', body: 'body', output: written };
  const operations = {
    read: { method: 'GET', path: 'things/{id}', input: { id }, output: reply },
    delete: { method: 'DELETE', path: 'things/{id}', input: { id } },
    ...(create && { create: { ...one, method: 'POST', path: 'things', input: { body: create } } }),
    ...(update && { update: { ...one, method: 'PUT', input: { id, body: update } } }),
    ...(patch && { patch: { ...one, method: 'PATCH', input: { id, body: patch } } }),
  };
  for (const [name, settings] of Object.entries(more)) {
    operations[name] = { ...operations[name], ...settings, input: { ...operations[name].input, ...settings.input } };
  }
  return service({ name: 'Things', dialect: plain, operations }).operations;
}

/** Intercepts a test file's requests, and makes forms of things over them. */
export function serveThings() {
  const http = mockHttp();
  const newClient = () => createClient({ baseUrl, retry: false });
  const writes = () => http.requests.filter(({ method }) => method !== 'GET');
  const classOf = (members, options) =>
    dataObject({ id: integer({ key: true, editable: false }), ...members }, options);
  return {
    http,
    newClient,
    writes,
    classOf,
    calls: () => http.requests.map(({ method, url }) => `${method} ${url}`),
    lastBody: () => JSON.parse(writes().at(-1).body),
    /** Opens thing 1. Reads give `stored`, and writes the later answers, or else no content. */
    async open(members, options, stored, ...answers) {
      let turn = 0;
      const write = () => answers[Math.min(turn++, answers.length - 1)] ?? raw(204);
      http.answer(({ method }) =>
        method === 'GET' ? json(200, typeof stored === 'function' ? stored() : stored) : write(),
      );
      const form = classOf(members, options).create({ client: newClient(), locale: 'en-US', timeZone: 'Asia/Tokyo' });
      if (!(await form.read({ id: 1 }))) throw new Error(summary(form).join('\n'));
      return form;
    },
  };
}

/** Sets values by their paths, and saves. Gives true, or else the form's messages. */
export async function save(form, edits = {}) {
  for (const [path, value] of Object.entries(edits)) form.at(path).value = value;
  return (await form.save()) || summary(form);
}
