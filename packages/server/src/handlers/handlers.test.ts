import { beef, plain, ServiceError, service, xomega } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { clientOf, send } from '../../test/http.js';

const Order = z.object({ email: z.email(), lines: z.array(z.object({ quantity: z.int32() })).default([]) });
const contractIn = (dialect) =>
  service({
    name: 'Order',
    dialect,
    operations: {
      create: { method: 'POST', path: 'orders', input: { data: Order }, body: 'data', output: Order },
      read: { method: 'GET', path: 'orders/{id}', input: { id: z.int32() }, output: Order },
    },
  });
const IOrderService = contractIn(plain);
const body = { email: 'ann@example.com' };

describe('steps', () => {
  function traced(changes = {}) {
    const trace = [];
    const step =
      (name, result) =>
      async (...given) => {
        trace.push(`${name}:${given.at(-1).transaction}`);
        return changes[name] ? changes[name](...given) : result;
      };
    const names = ['cleanUp', 'beforeValidation', 'validate', 'before', 'after', 'onError'];
    const steps = { ...Object.fromEntries(names.map((name) => [name, step(name)])), handle: step('handle', body) };
    const transaction = async (work) => {
      trace.push('begin');
      const result = await work('tx').catch((error) => Promise.reject(trace.push('rollback') && error));
      trace.push('commit');
      return result;
    };
    const api = createApi([implement(IOrderService, { create: steps, read: steps }, { transaction })], { log() {} });
    return { api, trace };
  }

  it('run in order, in one transaction', async () => {
    const { api, trace } = traced();
    expect((await send(api, 'POST /orders', { body })).status).toBe(200);
    expect(trace.join(' ')).toBe(
      'begin cleanUp:tx beforeValidation:tx validate:tx before:tx handle:tx after:tx commit',
    );
  });

  it('end at the first failure, and onError runs after the rollback and can replace it', async () => {
    const onError = (error) => Promise.reject(new ServiceError('conflict', `Because: ${error.message}`));
    const { api, trace } = traced({ after: () => Promise.reject(new Error('late')), onError });
    expect(await send(api, 'POST /orders', { body })).toMatchObject({ status: 409, json: { detail: 'Because: late' } });
    expect(trace.slice(-3)).toEqual(['after:tx', 'rollback', 'onError:undefined']);
  });

  it('never see input of the wrong shape, which opens no transaction', async () => {
    const { api, trace } = traced();
    const { json } = await send(api, 'POST /orders', { body: { email: 'x', lines: 1 } });
    expect([Object.keys(json.errors), trace]).toEqual([['email', 'lines'], []]);
  });

  it('can clean input up before its formats are checked', async () => {
    const cleanUp = ({ data }) => Object.assign(data, { email: data.email.trim() });
    const { api } = traced({ cleanUp, handle: ({ data }) => data });
    expect((await send(api, 'POST /orders', { body: { email: ' ann@example.com ' } })).json).toEqual({
      ...body,
      lines: [],
    });
    expect((await send(api, 'POST /orders', { body: { email: ' ann ' } })).json.errors).toEqual({
      email: ['Email must be an email address.'],
    });
  });

  it('skip after when the handler finds nothing', async () => {
    const { api, trace } = traced({ handle() {} });
    expect((await send(api, 'GET /orders/1')).status).toBe(404);
    expect(trace).not.toContain('after:tx');
  });
});

describe.each([xomega, beef, plain])('in the $name dialect', (dialect) => {
  const contract = contractIn(dialect);
  const ordersOf = (handlers, options) =>
    clientOf(createApi([implement(contract, handlers)], options)).service(contract);

  it('an operation without a handler answers 501', async () => {
    const error = { status: 501, message: 'Order.read is not implemented.' };
    await expect(ordersOf({}).read({ id: 1 })).rejects.toMatchObject(error);
    await expect(ordersOf({ read: { validate: () => [] } }).read({ id: 1 })).rejects.toMatchObject(error);
  });

  it('the findings of validate reach their fields, and its warnings come with a success', async () => {
    const validate = async ({ data }) => [
      ...data.lines.map(({ quantity }, index) => quantity < 1 && { path: `lines.${index}.quantity`, text: 'Too few.' }),
      { severity: 'warning', path: 'email', text: 'Unconfirmed.' },
    ];
    const orders = ordersOf({ create: { validate, handle: ({ data }) => data } });
    const error = await orders
      .create({ data: { ...body, lines: [{ quantity: 1 }, { quantity: 0 }] } })
      .catch((thrown) => thrown);
    expect([error.kind, error.messages[0]]).toMatchObject([
      'validation',
      { path: 'lines.1.quantity', text: 'Too few.' },
    ]);
    expect((await orders.create({ data: body })).messages).toMatchObject([
      { severity: 'warning', path: 'email', text: 'Unconfirmed.' },
    ]);
  });

  it.each([
    [new Error('secret'), 500],
    ['secret', 500],
    [new ServiceError('unexpected', 'secret', { status: 418 }), 500],
    [new ServiceError('network', 'secret'), 502],
  ])('an unexpected %s is logged with a correlation id and reveals nothing', async (thrown, status) => {
    const log = vi.fn();
    const error = await ordersOf({ read: () => Promise.reject(thrown) }, { log })
      .read({ id: 1 })
      .catch((caught) => caught);
    const [logged, { correlationId, operation }] = log.mock.calls[0];
    expect([error.status, logged, operation.name]).toEqual([status, thrown, 'read']);
    expect(error.message).toContain(correlationId);
    expect(JSON.stringify(error.body)).not.toContain('secret');
  });
});
