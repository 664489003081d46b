import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Order, OrderServer } from '../../test/order-service.js';
import { drain, SlowNetwork } from '../../test/slow-network.js';
import './merge.js';

const fields = ['name', 'note', 'address.city', 'address.zip'];
const moves = [
  'field',
  'field',
  'cell',
  'insert',
  'remove',
  'save',
  'save',
  'deliver',
  'deliver',
  'deliver',
  'deliver',
  'lose',
  'loseReply',
  'type',
  'resolve',
];
const script = fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...moves), fc.nat(11)), { maxLength: 60, size: 'max' });

/** Every edit writes a word of its own, so that it can be looked for. */
const wordsIn = (value) => JSON.stringify(value ?? null).match(/word\d+/g) ?? [];

it('stores every edit of two clients, unless it was shown in a conflict or someone who saw it replaced it', async () => {
  let conflicts = 0;
  let merges = 0;
  const play = async (steps) => {
    const [server, network] = [new OrderServer(), new SlowNetwork()];
    const orders = [0, 1].map(() => Order.create({ client: network.client((...call) => server.handle(...call)) }));
    await network.finish(Promise.all(orders.map((order) => order.read({ id: 1 }))));
    const wanted = new Set();
    const forgo = (value) => {
      for (const word of wordsIn(value)) wanted.delete(word);
    };
    let count = 0;
    const word = () => [...wanted.add(`word${++count}`)].at(-1);
    const resolve = (order, n) => {
      for (const conflict of order.conflicts) {
        conflicts++;
        forgo(n % 2 ? conflict.theirs : conflict.mine);
        conflict.resolve(n % 2 ? 'mine' : 'theirs');
      }
    };

    for (const [who, move, n] of steps) {
      const order = orders[who];
      const lines = order.at('lines');
      const row = lines.rows[n % lines.rows.length];
      if (move === 'deliver' || move === 'lose') await network.step(n, move === 'lose');
      else if (move === 'loseReply') await network.loseReply(n);
      else if (move === 'resolve' || order.conflicts.length > 0) resolve(order, n);
      else if (move === 'save') void order.save().then(() => (merges += Number(order.messages[0]?.code === 'merged')));
      else if (move === 'insert') lines.insert({ item: word() });
      else if (move === 'field') {
        forgo(order.at(fields[n % 4]).value);
        order.at(fields[n % 4]).value = word();
      } else if (move === 'type') {
        const item = (lines.editor ?? lines.edit(n % 3 ? row : undefined)).at('item');
        forgo(item.value);
        item.edit(word());
      } else if (lines.editor) await lines.commit();
      else if (row && move === 'cell') {
        const column = n < 6 ? 'item' : 'pin';
        forgo(row[column]);
        lines.update(row, { [column]: word() });
      } else if (row) {
        forgo(row);
        lines.remove(row);
      }
      await drain();
    }

    await network.finish();
    for (const order of orders) {
      for (let tries = 0; order.modified || order.conflicts.length > 0; tries++) {
        expect(tries).toBeLessThan(3);
        resolve(order, steps.length);
        await network.finish(order.save());
      }
    }
    const stored = wordsIn(server.record);
    expect(stored).toEqual(expect.arrayContaining([...wanted]));
    expect(new Set(stored).size).toBe(stored.length);
  };
  await fc.assert(fc.asyncProperty(script, play), { seed: 7, numRuns: 100 });
  expect(Math.min(conflicts, merges)).toBeGreaterThan(10);
});
