import { service, xomega } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { expect, test } from 'vitest';
import * as z from 'zod';

const input = { day: z.iso.date(), at: z.iso.datetime({ local: true, offset: true }) };
const IClock = service({
  name: 'Clock',
  dialect: xomega,
  operations: { read: { method: 'GET', path: 'clock', input, output: z.array(z.string()) } },
});
const api = createApi([implement(IClock, { read: ({ day, at }) => [day, at] })]);
const ask = (text) => api.request(`/clock?${new URLSearchParams({ Day: text, At: text })}`);

test.each([
  ['4/9/2031 12:00:00\u202fAM', '2031-04-09T00:00:00'],
  ['12/31/2031 12:05:07 PM', '2031-12-31T12:05:07'],
  ['4/9/2031 1:05:00 PM +05:30', '2031-04-09T13:05:00+05:30'],
  ['04/09/2031 13:05:00', '2031-04-09T13:05:00'],
  ['10/12/2031', '2031-10-12T00:00:00'],
  ['2031-04-09', '2031-04-09T00:00:00'],
])('the date %s is read as %s', async (text, time) => {
  expect((await (await ask(text)).json()).result).toEqual([time.slice(0, 10), time]);
});

test.each(['31/12/2031 00:00:00', '4/9/2031 13:00:00 PM'])('the date %s is refused', async (text) => {
  expect((await ask(text)).status).toBe(400);
});
