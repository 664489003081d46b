import { plain, service } from '@mortise/contracts';
import {
  type Action,
  action,
  bigInteger,
  boolean,
  type ClassOf,
  child,
  type DataObject,
  dataList,
  dataObject,
  date,
  integer,
  json,
  keepDrafts,
  keepHistory,
  money,
  type Property,
  text,
} from '@mortise/data-objects';
import { describe, expectTypeOf, it } from 'vitest';
import * as z from 'zod';

const Orders = service({
  name: 'Order',
  dialect: plain,
  operations: { read: { method: 'GET', path: 'orders/{id}', input: { id: z.int32() }, output: z.object({}) } },
});

class Team extends dataObject({ name: text(), parent: child((): ClassOf<Team> => Team) }) {}
class Lines extends dataList({ price: money() }) {}
class Order extends dataObject(
  {
    id: integer({ key: true }),
    tags: text({ multiple: true }),
    due: date(),
    paid: boolean(),
    serial: bigInteger(),
    extras: json<{ colour: string }>(),
    team: child(Team),
    lines: child(Lines),
    ship: action(),
  },
  { read: Orders.operations.read, layout: { tabs: ['lines'] } },
) {
  describe(): string | null {
    return this.at('team.name').value;
  }
}
const order = Order.create();

describe('a path', () => {
  it('gives the type of the value at any depth', () => {
    expectTypeOf(order.at('id').value).toEqualTypeOf<number | null>();
    expectTypeOf(order.at('tags').value).toEqualTypeOf<readonly string[] | null>();
    expectTypeOf(order.at('serial').value).toEqualTypeOf<bigint | null>();
    expectTypeOf(order.at('extras').value).toEqualTypeOf<{ colour: string } | null>();
    expectTypeOf(order.at('team.parent.parent.parent.name').value).toEqualTypeOf<string | null>();
    expectTypeOf(order.at('lines.1.price').value).toEqualTypeOf<number | null>();
    expectTypeOf(order.at('team')).toEqualTypeOf<Team>();
    expectTypeOf(order.actions.ship).toEqualTypeOf<Action>();
  });

  it('does not compile if it is wrong', () => {
    // @ts-expect-error
    order.at('nmae');
    // @ts-expect-error
    order.at('team.parent.nmae');
    // @ts-expect-error
    order.at('id.more');
    // @ts-expect-error
    order.at('lines.price');
    // @ts-expect-error
    order.properties.team;
    // @ts-expect-error
    dataObject({ name: text() }, { layout: { groups: [{ members: ['nmae'] }] } });
  });
});

describe('a value of the wrong type', () => {
  it('does not compile', () => {
    // @ts-expect-error
    order.at('id').value = '7';
    // @ts-expect-error
    order.at('due').value = new Date();
    // @ts-expect-error
    order.at('tags').value = [1];
    // @ts-expect-error
    order.at('paid').compute(() => 'yes');
    // @ts-expect-error
    order.load({ team: { name: 5 } });
    // @ts-expect-error
    order.read({ id: '7' });
    // @ts-expect-error
    order.read({ orderId: 7 });
    // @ts-expect-error
    text({ maxLenght: 5 });
    // @ts-expect-error
    integer({ default: 'one' });
  });
});

describe('a declared object', () => {
  it('has a save and a delete action for certain if it has operations for them', () => {
    const { read } = Orders.operations;
    const stored = dataObject({ name: text() }, { read, patch: read, delete: read }).create();
    expectTypeOf(stored.actions.save).toEqualTypeOf<Action>();
    expectTypeOf(stored.actions.delete).toEqualTypeOf<Action>();
    expectTypeOf(stored).toExtend<DataObject>();
    expectTypeOf(order.actions.save).toEqualTypeOf<Action | undefined>();
  });

  it('loads what it exports', () => {
    expectTypeOf(order.toJSON().team.name).toEqualTypeOf<string | null>();
    order.load(order.toJSON());
  });

  it('types its validators and options', () => {
    order.at('tags').addValidator((tags) => expectTypeOf(tags).toEqualTypeOf<readonly string[]>() && undefined);
    order.addValidator((self) => self.describe());
    order.at('id').configure({ max: 5 });
    text({ validate: (value) => value.startsWith('x') && 'No x' });
    text({ validate: z.email() });
  });

  it('is a DataObject, and its fields are Properties', () => {
    expectTypeOf(order).toExtend<DataObject>();
    expectTypeOf(Team.create()).toExtend<DataObject>();
    expectTypeOf(order.at('tags')).toExtend<Property>();
    expectTypeOf(order.at('due')).toExtend<Property<string>>();
    keepHistory(order);
    keepDrafts(order);
  });
});
