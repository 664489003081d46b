import { createClient, plain, service } from '@mortise/contracts';
import { HttpResponse, http } from 'msw';
import * as z from 'zod';
import { dataList, dataObject, detailsView, integer, searchView, text } from '../src/index.js';

// Vans that can be sent out or retired, and the trips of each, which have no read of their own.

const Van = z.object({ id: z.int(), plate: z.string(), state: z.string() });
const Trip = z.object({ number: z.int(), town: z.string() });
const vanId = z.int();

export const IDepot = service({
  name: 'Depot',
  dialect: plain,
  operations: {
    vans: { method: 'GET', path: 'vans', output: z.array(Van) },
    van: { method: 'GET', path: 'vans/{vanId}', input: { vanId }, output: Van },
    change: { method: 'PUT', path: 'vans/{vanId}', input: { vanId, body: Van }, body: 'body', output: Van },
    check: { method: 'POST', path: 'vans/{vanId}/check', input: { vanId, body: Van }, body: 'body' },
    send: { method: 'POST', path: 'vans/{vanId}/send', input: { vanId }, output: z.object({ ticket: z.string() }) },
    retire: {
      method: 'POST',
      path: 'vans/{vanId}/retire',
      input: { vanId, body: z.object({ reason: z.string() }) },
      body: 'body',
    },
    trips: { method: 'GET', path: 'vans/{vanId}/trips', input: { vanId }, output: z.array(Trip) },
    changeTrip: {
      method: 'PUT',
      path: 'vans/{vanId}/trips/{number}',
      input: { vanId, number: z.int(), body: Trip },
      body: 'body',
      output: Trip,
    },
  },
});

const calls = IDepot.operations;
const vanFields = { id: integer({ key: true }), plate: text(), state: text({ editable: false }) };
const tripFields = { number: integer({ key: true }), town: text() };
const Retirement = dataObject({ reason: text({ required: true }) }, { name: 'Retirement' });

export class TripView extends detailsView(dataObject(tripFields, { update: calls.changeTrip }), {
  name: 'TripView',
  readsRow: true,
}) {}

export class TripsView extends searchView(dataList(tripFields, { read: calls.trips }), {
  name: 'TripsView',
  links: {
    open: { view: () => TripView, mode: 'dialog', fromRow: { number: 'number' }, fromParameters: { vanId: 'vanId' } },
  },
}) {}

export class VanView extends detailsView(dataObject(vanFields, { read: calls.van, update: calls.change }), {
  name: 'VanView',
  title: 'Van {plate}',
  operations: {
    send: { call: calls.send, from: { vanId: 'id' }, confirm: true, report: ['ticket'] },
    retire: { call: calls.retire, from: { vanId: 'id' }, input: Retirement },
    check: { call: calls.check, fromParameters: { vanId: 'vanId' }, input: 'record' },
  },
  sublists: {
    trips: { view: () => TripsView, from: { vanId: 'id' } },
    again: { view: () => TripsView, label: 'Trips again', from: { vanId: 'id' } },
  },
}) {}

export class VansView extends searchView(dataList(vanFields, { read: calls.vans }), {
  name: 'VansView',
  operations: {
    send: { call: calls.send, fromRow: { vanId: 'id' }, rowName: 'plate', confirm: true },
    retire: { call: calls.retire, fromRow: { vanId: 'id' }, input: Retirement },
  },
}) {}

/** A server with three vans, of which the second is broken. `calls` lists what it was asked. */
export function depot() {
  const baseUrl = 'http://localhost/depot';
  const vans = ['AB 1', 'CD 2', 'EF 3'].map((plate, index) => ({ id: index + 1, plate, state: 'parked' }));
  const trips = [{ number: 5, town: 'Bath' }];
  const calls: string[] = [];
  const handler = http.all(`${baseUrl}/*`, async ({ request }) => {
    const path = new URL(request.url).pathname.replace('/depot/', '');
    const body = await request.text();
    calls.push(`${request.method} ${path} ${body}`.trim());
    const [, id, part] = path.split('/');
    const van = vans[Number(id) - 1];
    if (part === 'trips') return HttpResponse.json(body ? Object.assign(trips[0], JSON.parse(body)) : trips);
    if (part === 'send' && van.id === 2) return HttpResponse.json({ detail: 'It is broken.' }, { status: 409 });
    if (body.includes('whim')) return HttpResponse.json({ errors: { reason: ['Not good enough.'] } }, { status: 400 });
    if (part === 'send' || part === 'retire') van.state = part === 'send' ? 'out' : 'retired';
    if (part)
      return part === 'send' ? HttpResponse.json({ ticket: `T${id}` }) : new HttpResponse(null, { status: 204 });
    return HttpResponse.json(van ?? vans);
  });
  return { handler, calls, client: createClient({ baseUrl, retry: false }) };
}
