import { createClient, plain, service } from '@mortise/contracts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { baseUrl, failure, json, mockHttp, raw } from '../../test/mock-http.js';

const { answer } = mockHttp();
const Order = z
  .object({
    title: z.string(),
    firstName: z.string(),
    author_id: z.int(),
    tags: z.array(z.int()),
    address: z.object({ city: z.string() }),
    lines: z.array(z.object({ unitPrice: z.union([z.number(), z.string()]) })),
  })
  .partial();

async function refusal(reply, body = Order) {
  const input = { body: body.optional(), size: z.int().optional() };
  const operations = { save: { method: 'POST', path: 'orders', input, body: 'body' } };
  answer(reply instanceof Response ? reply : json(400, reply));
  return failure(
    createClient({ baseUrl })
      .service(service({ name: 'Orders', dialect: plain, operations }))
      .save(),
  );
}
const said = async (...given) =>
  (await refusal(...given)).messages.map(({ path, text }) => (path ? `${path} | ${text}` : text));
const price = 'lines.1.unitPrice | Too low.';

// biome-ignore format: one body to a line reads as a table
test.each([
  ['ASP.NET', { title: 'One or more validation errors occurred.', status: 400, traceId: '00-1', errors: { 'Lines[1].UnitPrice': ['Too low.'], '': ['No order.'] } }, [price, 'No order.']],
  ['ASP.NET, unreadable JSON', { errors: { '$.author_id': ['Not a number. Path: $.author_id | LineNumber: 0 | BytePositionInLine: 9.'] } }, ['author_id | Not a number.']],
  ['ASP.NET, a detail beside the fields', { title: 'Bad Request', detail: 'The shop is shut.', errors: { Title: ['Too short.'] } }, ['The shop is shut.', 'title | Too short.']],
  ['Web API 2', { Message: 'The request is invalid.', ModelState: { 'order.FirstName': ['Needed.'] } }, ['firstName | Needed.']],
  ['FluentValidation', [{ propertyName: 'Lines[1].UnitPrice', errorMessage: 'Too low.', attemptedValue: 'a b' }], [price]],
  ['ABP', { error: { message: 'Your request is not valid!', validationErrors: [{ message: 'Needed.', members: ['title'] }] } }, ['title | Needed.']],
  ['OData', { error: { code: 'x', message: 'Not stored.', details: [{ target: 'Title', message: 'Needed.' }] } }, ['Not stored.', 'title | Needed.']],
  ['CoreEx', { 'value.address.city': ['Needed.'], 'args.Size': ['Too big.'] }, ['address.city | Needed.', 'size | Too big.']],
  ['problem details', { title: 'Out of credit.', detail: 'You have 30.', status: 400, instance: '/a/1' }, ['You have 30.', 'Out of credit.']],
  ['RFC 7807', { title: 'Bad Request', 'invalid-params': [{ name: 'title', reason: 'Needed.' }] }, ['title | Needed.']],
  ['Django REST', { non_field_errors: ['No order.'], lines: [{}, { unit_price: ['Too low.'] }], tags: { 0: ['Unknown.'] }, address: { non_field_errors: ['Abroad.'] } }, ['No order.', price, 'tags.0 | Unknown.', 'address | Abroad.']],
  ['Django REST, a list', ['No order.', 'Try later.'], ['No order.', 'Try later.']],
  ['Django REST, with codes', { title: [{ message: 'Needed.', code: 'required' }] }, ['title | Needed.']],
  ['Django REST, standardized', { type: 'validation_error', errors: [{ code: 'min', detail: 'Too low.', attr: 'lines.1.unit_price' }, { detail: 'No order.', attr: 'non_field_errors' }] }, [price, 'No order.']],
  ['FastAPI', { detail: [{ loc: ['body', 'lines', 1, 'unitPrice', 'float'], msg: 'Value error, Too low.', type: 'x', input: { title: ['a'] } }, { loc: ['query', 'size'], msg: 'Too big.' }, { loc: ['body', '__root__'], msg: 'No order.' }] }, [price, 'size | Too big.', 'No order.']],
  ['FastAPI, a detail of its own', { detail: { field: 'title', message: 'Taken.' } }, ['title | Taken.']],
  ['Spring Boot', { status: 400, error: 'Bad Request', path: '/orders', message: "Validation failed for object='order'. Error count: 2", errors: [{ field: 'lines[1].unitPrice', defaultMessage: 'Too low.', codes: ['Min'], arguments: [{ defaultMessage: 'x' }] }, { objectName: 'order', defaultMessage: 'No order.' }] }, [price, 'No order.']],
  ['Spring, a bare map', { title: 'must not be blank', firstName: 'too long' }, ['title | must not be blank', 'firstName | too long']],
  ['Spring, a bare map with other keys', { title: 'must be set', 'lines[1].unitPrice': 'Too low.', repeat: 'must match' }, ['title | must be set', price, 'repeat | must match']],
  ['Valibot', { issues: [{ path: [{ key: 'lines' }, { key: 1 }, { key: 'unitPrice' }], message: 'Too low.' }] }, [price]],
  ['Feathers', { name: 'BadRequest', message: 'validation failed', code: 400, data: [{ instancePath: '/title', message: 'Needed.' }] }, ['title | Needed.']],
  ['Bean Validation', { title: 'Constraint Violation', status: 400, violations: [{ field: 'save.order.title', message: 'Needed.' }] }, ['title | Needed.']],
  ['Laravel', { message: 'Too low. (and 1 more error)', errors: { 'lines.1.unit_price': ['Too low.'], title: ['Needed.'] } }, [price, 'title | Needed.']],
  ['Rails', { author: ['must exist'], base: ['No order.'], 'lines[1].unit_price': ['Too low.'] }, ['author_id | must exist', 'No order.', price]],
  ['Rails, full messages', { errors: ["First name can't be blank", 'The shop is shut'] }, ["firstName | First name can't be blank", 'The shop is shut']],
  ['JSON:API', { errors: [{ status: '422', title: 'Invalid Attribute', detail: 'Needed.', source: { pointer: '/data/attributes/first-name' } }, { title: 'Too big.', source: { parameter: 'size' } }] }, ['firstName | Needed.', 'size | Too big.']],
  ['NestJS', { message: ['title is too short', 'lines.1.unitPrice is too low', 'each value in tags must be an integer'], error: 'Bad Request', statusCode: 400 }, ['title | title is too short', 'lines.1.unitPrice | unitPrice is too low', 'tags | each value in tags must be an integer']],
  ['class-validator', { statusCode: 400, message: [{ property: 'address', children: [{ property: 'city', children: [], constraints: { a: 'Needed.' } }] }] }, ['address.city | Needed.']],
  ['Fastify', { statusCode: 400, error: 'Bad Request', message: "body/lines/1/unitPrice must be >= 0, body/address must have required property 'city'" }, ['lines.1.unitPrice | must be >= 0', "address.city | must have required property 'city'"]],
  ['express-validator', { errors: [{ type: 'field', msg: 'Too low.', path: 'lines[1].unitPrice', location: 'body' }] }, [price]],
  ['Joi', { error: 'Bad Request', message: 'Validation failed', validation: { body: { keys: ['address.city'], message: '"address.city" is required' } } }, ['address.city | city is required']],
  ['Ajv', [{ instancePath: '/address', params: { missingProperty: 'city' }, message: 'Needed.' }], ['address.city | Needed.']],
  ['zod', { success: false, error: { name: 'ZodError', message: JSON.stringify([{ path: ['lines', 1, 'unitPrice'], message: 'Too low.' }]) } }, [price]],
  ['zod, flattened', { formErrors: ['No order.'], fieldErrors: { title: ['Needed.'] } }, ['No order.', 'title | Needed.']],
  ['Mongoose', { name: 'ValidationError', message: 'Order validation failed: title: Needed.', errors: { title: { message: 'Needed.', path: 'title', kind: 'required' } } }, ['title | Needed.']],
  ['Strapi', { data: null, error: { status: 400, message: 'Needed.', details: { errors: [{ path: ['title'], message: 'Needed.' }] } } }, ['title | Needed.']],
  ['an unknown shape', { id: 'a1', outcome: { why: 'The shop is shut.' } }, ['The shop is shut.']],
  ['an unknown field', { coupon: ['Expired.'] }, ['coupon | Expired.']],
])('the errors of %s land on their fields', async (_name, body, expected) => {
  expect(await said(body)).toEqual(expected);
});

test('a path leads into the envelope that the request has', async () => {
  expect(await said({ title: ['Needed.'] }, z.object({ order: Order }))).toEqual(['order.title | Needed.']);
  const resource = z.object({ data: z.object({ type: z.string(), attributes: Order }) });
  expect(
    await said({ errors: [{ detail: 'Needed.', source: { pointer: '/data/attributes/title' } }] }, resource),
  ).toEqual(['data.attributes.title | Needed.']);
});

test('fields may be named like the members of an error body', async () => {
  const Note = z.object({ message: z.string(), detail: z.string(), base: z.string(), body: z.string() });
  const body = { message: ['A.'], detail: ['B.'], base: ['C.'] };
  expect(await said(body, Note)).toEqual(['message | A.', 'detail | B.', 'base | C.']);
  expect(await said({ detail: [{ loc: ['body', 'body'], msg: 'D.' }] }, Note)).toEqual(['body | D.']);
  expect(await said({ message: 'Shut.' }, Note)).toEqual(['Shut.']);
});

test('an error is technical only if the server has said nothing of its own', async () => {
  const replies = [
    raw(404),
    json(404, { title: 'Not Found', status: 404 }),
    raw(502, '<p>Down</p>'),
    raw(404, 'Sold.'),
  ];
  const marks = [];
  for (const reply of replies) marks.push((await refusal(reply)).technical);
  expect(marks).toEqual([true, true, true, false]);
});

test('the messages of a header are kept beside those of the body', async () => {
  const headers = { 'x-messages': '[{"type":"Warning","text":"Late.","property":"value.title"}]' };
  expect(await said(raw(400, 'Shut.\n   at Shop.Open()', headers))).toEqual(['Shut.', 'title | Late.']);
});

test('any JSON body gives an error with at least one message', () => {
  const key = fc.constantFrom(
    'errors',
    'error',
    'detail',
    'message',
    'loc',
    'path',
    'title',
    'lines',
    'params',
    'toString',
    'key',
  );
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie('body'), { maxLength: 3 }),
      fc.dictionary(key, tie('body'), { maxKeys: 4 }),
    ),
  }));
  const operations = { save: { method: 'POST', path: 'orders', input: { body: Order }, body: 'body' } };
  const { save } = service({ name: 'Orders', dialect: plain, operations }).operations;
  const read = (value) => () =>
    plain.readReply({ status: 400, headers: {}, text: JSON.stringify(value), json: value }, save);
  const error = expect.objectContaining({ kind: 'validation', messages: expect.arrayContaining([expect.anything()]) });
  fc.assert(
    fc.property(body, (value) => void expect(read(value)).toThrow(error)),
    { seed: 1, numRuns: 500 },
  );
});
