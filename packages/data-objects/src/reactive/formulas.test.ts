import { firstValueFrom, map, take, toArray } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { batch, CycleError, dataObject, integer, money, percent, text, tracker, watch } from '../index.js';

class Line extends dataObject({
  price: money(),
  discount: percent(),
  quantity: integer(),
  net: money(),
  total: money({ required: true }),
}) {
  onInitialized() {
    const { price, discount, quantity, net, total } = this.properties;
    total.compute(() => net.value * quantity.value);
    net.compute(() => price.value * (1 - discount.value));
  }
}

const numbers = (count, context) =>
  Object.values(
    dataObject(Object.fromEntries(Array.from({ length: count }, (_, n) => [`n${n}`, integer()]))).create(context)
      .properties,
  );

describe('a formula', () => {
  it('is right from the start, read-only and not required', () => {
    const total = Line.create().at('total');
    expect([total.value, total.editable, total.required, total.computed, total.modified]).toEqual([
      0,
      false,
      false,
      true,
      false,
    ]);
    expect(() => {
      total.value = 5;
    }).toThrow('"total" is computed');
  });

  it('shows listeners one consistent result for a load', () => {
    const line = Line.create();
    const totals = [];
    watch(() => line.at('total').value).subscribe((total) => totals.push(total));
    line.at('price').changes$.subscribe(() => totals.push(line.at('total').value));
    line.load({ price: 100, discount: 0.1, quantity: 3 });
    expect([totals, line.modified]).toEqual([[0, 270, 270], false]);
  });

  it('runs once for a change that reaches it by two ways, and not if nothing that it read has changed', () => {
    const [source, sum, twice, sign, label] = numbers(5);
    const [add, describeSign] = [vi.fn(() => source.value + twice.value), vi.fn(() => sign.value)];
    sum.compute(add);
    twice.compute(() => source.value * 2);
    sign.compute(() => Math.sign(source.value));
    label.compute(describeSign);
    source.value = 1;
    add.mockClear();
    describeSign.mockClear();
    source.value = 2;
    expect([sum.value, add.mock.calls.length, describeSign.mock.calls.length]).toEqual([6, 1, 0]);
  });

  it('is up to date when it is read inside a batch', () => {
    const line = Line.create();
    batch(() => {
      line.at('price').value = 2;
      line.at('quantity').value = 4;
      expect(line.at('total').value).toBe(8);
    });
  });

  it('settles a chain of 10,000', () => {
    const chain = numbers(10_000);
    for (const [index, link] of chain.slice(1).entries()) link.compute(() => chain[index].value + 1);
    chain[0].value = 1;
    expect(chain.at(-1).value).toBe(10_000);
  });

  it('follows another object until it is disposed', () => {
    const [[source], [copy]] = [numbers(1), numbers(1)];
    copy.compute(() => source.value);
    source.value = 1;
    copy.parent.dispose();
    source.value = 2;
    expect(copy.value).toBe(1);
  });

  it('combines texts, and is null when all parts are', () => {
    const { city, state, place } = dataObject({ city: text(), state: text(), place: text() }).create().properties;
    place.compute(() => [city.value, state.value].filter(Boolean).join(', '));
    expect(place.value).toBe(null);
    batch(() => Object.assign(city, { value: 'Reno' }) && Object.assign(state, { value: 'NV' }));
    expect(place.value).toBe('Reno, NV');
  });

  it('gives null and is reported if it throws, and recovers', () => {
    const onError = vi.fn();
    const [source, result] = numbers(2, { onError });
    result.compute(() => source.value.valueOf());
    expect([result.value, onError.mock.calls.length]).toEqual([null, 1]);
    source.value = 3;
    expect(result.value).toBe(3);
  });

  it('gives the property back as it was when it is removed or replaced', () => {
    const [source, result] = numbers(2);
    result.compute(() => 1);
    const remove = result.compute(() => source.value);
    remove();
    result.value = 9;
    source.value = 2;
    expect([result.value, result.editable]).toEqual([9, true]);
  });

  it.each(['revert', 'reset'])('keeps its result through a %s that changes none of its inputs', (undo) => {
    const form = dataObject({ note: text(), count: integer(), next: integer() }).create();
    const { note, count, next } = form.properties;
    next.compute(() => count.value + 1);
    note.value = 'Edited';
    form[undo]();
    expect(form.toJSON()).toEqual({ note: null, count: null, next: 1 });
  });

  it('keeps the property read-only whatever a formula for that says, until it is removed', () => {
    const { count, next } = dataObject({ count: integer(), next: integer() }).create().properties;
    next.editable = () => count.value > 1;
    const remove = next.compute(() => 1);
    count.value = 2;
    expect(next.editable).toBe(false);
    remove();
    expect(next.editable).toBe(true);
  });
});

describe('a formula on edits', () => {
  it('lets a loaded value stand until an input is edited, and can be overruled', () => {
    const form = dataObject({ list: money(), price: money() }).create();
    const { list, price } = form.properties;
    price.compute(() => list.value, { on: 'edit' });
    form.load({ list: 10, price: 8 });
    expect([price.value, price.editable]).toEqual([8, true]);
    list.value = 12;
    expect([price.value, price.modified]).toEqual([12, true]);
    price.value = 11;
    expect(price.value).toBe(11);
    form.revert();
    expect(form.toJSON()).toEqual({ list: 10, price: 8 });
  });

  it('yields to a value that is set in the same batch', () => {
    const { list, price } = dataObject({ list: money(), price: money() }).create().properties;
    price.compute(() => list.value, { on: 'edit' });
    batch(() => {
      list.value = 12;
      price.value = 11;
    });
    expect(price.value).toBe(11);
  });
});

describe('a cycle', () => {
  it('is refused with the names of its members, and leaves the form working', () => {
    const [a, b, c] = numbers(3);
    a.compute(() => b.value);
    b.compute(() => c.value);
    expect(() => c.compute(() => a.value)).toThrow(/n2 → n0 → n1 → n2/);
    c.value = 4;
    expect(a.value).toBe(4);
  });

  it('is raised by the edit that closes it', () => {
    const [on, a, b] = numbers(3);
    a.compute(() => (on.value ? b.value : 0));
    b.compute(() => a.value + 1);
    expect(() => {
      on.value = 1;
    }).toThrow(CycleError);
    on.value = 0;
    expect([a.value, b.value]).toEqual([0, 1]);
  });

  it('of listeners that never agree ends with an error', () => {
    const [a] = numbers(1);
    a.changes$.subscribe(() => {
      a.value += 1;
    });
    expect(() => {
      a.value = 1;
    }).toThrow(/n0 → n0/);
  });

  it('is not mistaken for a formula that runs often', () => {
    const [trigger, a, b] = numbers(3);
    b.compute(() => a.value);
    const count = () => {
      for (let n = 1; n <= 2000; n++) a.value = b.value + 1;
    };
    trigger.changes$.subscribe(count);
    trigger.value = 1;
    batch(count);
    expect(b.value).toBe(4000);
  });

  it('of settings that never rest ends with an error', () => {
    const [a] = numbers(1);
    expect(() => {
      a.visible = () => !a.visible;
    }).toThrow(/n0 → n0/);
  });
});

describe('watch', () => {
  it('gives the current result and each different one, also through operators', async () => {
    const [a] = numbers(1);
    const results = firstValueFrom(watch(() => a.value > 1).pipe(map(String), take(3), toArray()));
    for (const value of [1, 2, 3, 0]) a.value = value;
    expect(await results).toEqual(['false', 'true', 'false']);
  });

  it('stops reading when it is unsubscribed', () => {
    const [a] = numbers(1);
    const read = vi.fn(() => a.value);
    watch(read).pipe(take(1)).subscribe();
    a.value = 1;
    expect(read).toHaveBeenCalledOnce();
  });

  it('lets a listener make an edit, which has settled by its next line', () => {
    const [a, b] = numbers(2);
    const seen = [];
    b.required = true;
    b.changes$.subscribe(({ origin }) => seen.push(origin));
    watch(() => a.value).subscribe((value) => {
      b.value = value;
      seen.push(b.parent.valid);
    });
    a.value = 1;
    expect(seen).toEqual([false, true, 'edit']);
  });
});

describe('a tracker', () => {
  it('is told once after each run, and only of what that run read', () => {
    const [a, b] = numbers(2);
    const onStale = vi.fn();
    const view = tracker(onStale);
    view.run(() => a.value);
    b.value = 1;
    a.value = 1;
    a.value = 2;
    expect(onStale).toHaveBeenCalledOnce();
    view.run(() => b.value);
    view.dispose();
    b.value = 2;
    expect(onStale).toHaveBeenCalledOnce();
  });
});
