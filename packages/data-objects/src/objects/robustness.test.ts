import { cacheLoader } from '@mortise/cache-loaders';
import { plain, service } from '@mortise/contracts';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import * as z from 'zod';
import { drain, SlowNetwork } from '../../test/slow-network.js';
import { child, choice, dataObject, integer, text } from '../index.js';

const number = z.int().nullish();
const Data = z.object({
  make: number,
  note: z.string().nullish(),
  car: z.object({ model: number, trim: number, seats: number }),
});
const Options = z.array(z.object({ id: z.int(), text: z.string() }));
const { operations } = service({
  name: 'Car',
  dialect: plain,
  operations: {
    read: { method: 'GET', path: 'car', output: Data },
    update: { method: 'PUT', path: 'car', input: { data: Data }, body: 'data', output: Data },
    options: { method: 'GET', path: 'options/{of}', input: { of: z.int() }, output: Options },
  },
});
const OptionLoader = cacheLoader('option', { operation: operations.options, id: 'id', text: 'text' });
const optionsOf = (parent) => (parent === null ? [] : [parent * 10 + 1, parent * 10 + 2]);

class Quote extends dataObject(
  {
    make: integer(),
    note: text({ maxLength: 8 }),
    car: child(
      dataObject({
        model: choice(OptionLoader, { parameters: { of: 'make' } }),
        trim: choice(OptionLoader, { parameters: { of: 'model' } }),
        seats: integer({ max: 5 }),
      }),
    ),
  },
  { read: operations.read, update: operations.update },
) {
  onInitialized() {
    this.at('car.seats').required = () => this.at('car.model').value !== null;
  }
}

const paths = ['make', 'note', 'car.model', 'car.trim', 'car.seats'];
const moves = [
  'make',
  'model',
  'trim',
  'seats',
  'note',
  'load',
  'read',
  'save',
  'save',
  'deliver',
  'deliver',
  'deliver',
  'deliver',
  'lose',
];
const script = fc.array(fc.tuple(fc.constantFrom(...moves), fc.nat(7)), { maxLength: 40, size: 'max' });

/** Plays edits, loads, saves and failures against replies that arrive in any order. */
async function play(steps) {
  const [network, onError] = [new SlowNetwork(), vi.fn()];
  let stored = { make: 1, note: 'stored', car: { model: 11, trim: 111, seats: 2 } };
  const client = network.client((method, body, _, url) => {
    if (method === 'PUT') stored = body;
    const parent = /\d+$/.exec(url)?.[0];
    return [200, parent ? optionsOf(Number(parent)).map((id) => ({ id, text: `${id}` })) : stored];
  });
  const quote = Quote.create({ client, onError });
  await network.finish(quote.read());
  const [make, note, model, trim, seats] = paths.map((path) => quote.at(path));
  const pick = (field, n) => field.choices.length > 0 && Object.assign(field, { value: field.choices[n % 2].id });
  // Only a load or a read that is asked for later may take an edit away.
  let lastNote: string | undefined;
  const actions = {
    make: (n) => Object.assign(make, { value: n % 4 || null }),
    model: (n) => pick(model, n),
    trim: (n) => pick(trim, n),
    seats: (n) => seats.edit(['', 'x'][n] ?? `${n}`),
    note: (n, turn) => {
      lastNote = n ? `note ${turn}` : `long note ${turn}`;
      note.edit(lastNote);
    },
    load: (n) => {
      lastNote = undefined;
      quote.load({ car: { trim: n * 100 + 221, model: n * 10 + 22 }, make: n + 2, note: 'loaded' });
    },
    read: () => {
      lastNote = undefined;
      quote.read();
    },
    save: () => void quote.save(),
    deliver: (n) => network.step(n),
    lose: (n) => network.step(n, true),
  };
  for (const [turn, [move, n]] of steps.entries()) {
    await actions[move](n, turn);
    await drain();
  }
  return { quote, network, onError, lastNote };
}

it('settles on the choices of the current parameters, exact counts and every edit', async () => {
  const property = fc.asyncProperty(script, async (steps) => {
    const { quote, network, onError, lastNote } = await play(steps);
    const fields = paths.map((path) => quote.at(path));
    const [make, note, model, trim, seats] = fields;
    for (const field of [model, trim]) {
      await network.finish();
      field.retry();
    }
    await network.finish(quote.settled());

    for (const [field, parent] of [
      [model, make],
      [trim, model],
    ]) {
      const parameter = parent.modified && !parent.valid ? null : parent.value;
      expect(field.choices.map(({ id }) => id)).toEqual(optionsOf(parameter));
    }
    const isOffered = (field, parent) =>
      field.value === null || parent.value === null || optionsOf(parent.value).includes(field.value);
    const hasSeats =
      seats.unparsedText === undefined && (seats.value === null ? model.value === null : seats.value <= 5);
    expect(quote.valid).toBe(hasSeats && note.value.length <= 8 && isOffered(model, make) && isOffered(trim, model));
    expect(quote.modified).toBe(
      fields.some((field) => field.value !== field.baseline || field.unparsedText !== undefined),
    );
    expect([quote.pending, quote.busy, onError.mock.calls]).toEqual([false, false, []]);
    if (lastNote) expect(note.value).toBe(lastNote);
  });
  await fc.assert(property, { seed: 3, numRuns: 100 });
});

it('leaves no request or subscription behind when it is disposed at any moment', async () => {
  const property = fc.asyncProperty(script, async (steps) => {
    const { quote, network, onError } = await play(steps);
    const subscription = quote.changes$.subscribe();
    const values = quote.toJSON();
    quote.dispose();
    await drain();
    expect(network.inTransit.filter(({ signal }) => !signal.aborted)).toEqual([]);
    await network.finish(quote.settled());
    expect([subscription.closed, quote.toJSON(), onError.mock.calls]).toEqual([true, values, []]);
  });
  await fc.assert(property, { seed: 3, numRuns: 30 });
});
