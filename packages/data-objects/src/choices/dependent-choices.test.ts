import { customLookup, LookupCache, staticLookup } from '@mortise/cache-loaders';
import { describe, expect, it, vi } from 'vitest';
import { manualLookup } from '../../../cache-loaders/test/manual-lookup.js';
import { batch, child, choice, dataList, dataObject, integer, money, text } from '../index.js';
import { rowText } from './row-text.js';

const ids = (property) => property.choices.map((item) => item.id);

describe('a cascade', () => {
  const Towns = staticLookup('town', [
    { id: 'a', attributes: { zone: 0, size: 'big' } },
    { id: 'b', attributes: { zone: '5', size: 'big' } },
    { id: 'c', attributes: { zone: [0, 5], size: 'small' } },
    { id: 'd', attributes: { zone: null, size: 'small' } },
  ]);
  const Streets = staticLookup('street', [
    { id: 'a1', attributes: { town: 'a' } },
    { id: 'c1', attributes: { town: 'c' } },
  ]);
  const create = (rule = {}) =>
    dataObject({
      street: choice(Streets, { multiple: true, cascade: { town: 'town' } }),
      town: choice(Towns, { multiple: true, cascade: { zone: { parent: 'zone', ...rule }, size: 'size' } }),
      zone: integer({ multiple: true }),
      size: text(),
    }).create();

  it("offers the items whose attribute overlaps every parent's value", () => {
    const { town, zone, size } = create().properties;
    zone.value = 0;
    expect(ids(town)).toEqual(['a', 'c']);
    zone.value = [5, 7];
    expect(ids(town)).toEqual(['b', 'c']);
    size.value = 'big';
    expect(ids(town)).toEqual(['b']);
  });

  it.each([
    [{}, 'abcd', 'bc'],
    [{ whenEmpty: 'unassigned' }, 'd', 'bc'],
    [{ includeUnassigned: true }, 'abcd', 'bcd'],
    [{ whenEmpty: 'unassigned', includeUnassigned: true }, 'd', 'bcd'],
  ])('with %j offers %s for an empty parent and %s for a set one', (rule, empty, set) => {
    const { town, zone } = create(rule).properties;
    expect(ids(town).join('')).toBe(empty);
    zone.value = 5;
    expect(ids(town).join('')).toBe(set);
  });

  it('drops the values that no longer match after an edit, down the chain and in one change', () => {
    const form = create();
    form.load({ zone: [0], town: ['a', 'c'], street: ['a1', 'c1'] });
    const listener = vi.fn();
    form.changes$.subscribe(listener);
    form.at('zone').value = [5];
    expect(form.toJSON()).toMatchObject({ town: ['c'], street: ['c1'] });
    expect(form.at('town').modified).toBe(true);
    expect(listener).toHaveBeenCalledOnce();
  });

  it('drops nothing from a record that is loaded or reverted', () => {
    const form = create();
    const stored = { zone: [5], town: ['a'], street: ['c1'] };
    form.load(stored);
    expect(form.toJSON()).toMatchObject(stored);
    form.at('zone').value = [7];
    form.revert();
    expect(form.toJSON()).toMatchObject(stored);
    expect(form.modified).toBe(false);
  });

  it('waits for a table that is still on its way, and reprices nothing when it arrives', async () => {
    const { lookup, requests } = manualLookup();
    const form = dataObject({ zone: integer(), price: money(), kept: choice(lookup), lost: choice(lookup) }).create();
    const { zone, price, kept, lost } = form.properties;
    for (const town of [kept, lost]) town.cascade('zone', zone);
    price.compute(() => kept.item?.attributes.price, { on: 'edit' });
    form.load({ kept: 1, lost: 2, price: 10 });
    zone.value = 5;
    await requests[0].reply({ id: 1, attributes: { zone: 5, price: 99 } }, { id: 2, attributes: { zone: 6 } });
    expect(form.toJSON()).toEqual({ zone: 5, kept: 1, lost: null, price: 10 });
  });

  it('reports a path that leads to no property', () => {
    const onError = vi.fn();
    dataObject({ town: choice(Towns, { cascade: { zone: 'zoen' } }) }).create({ onError });
    expect(onError.mock.calls[0][0].message).toMatch(/"town" follows "zoen"/);
  });
});

describe('contextual choices', () => {
  function carForm(context?) {
    const models = manualLookup({ required: ['make'] });
    const trims = manualLookup({ required: ['model'] });
    class Car extends dataObject({
      trim: choice(trims.lookup, { multiple: true, parameters: { model: 'model' } }),
      model: choice(models.lookup, { parameters: { make: 'origin.make', year: 'origin.year' } }),
      origin: child(dataObject({ make: integer({ max: 100 }), year: integer() })),
    }) {}
    const car = Car.create(context);
    return {
      Car,
      car,
      ...car.properties,
      ...car.children.origin.properties,
      models: models.requests,
      trims: trims.requests,
    };
  }

  async function loadedCarForm() {
    const form = carForm();
    form.car.load({ trim: [100, 101], model: 10, origin: { make: 1 } });
    await Promise.all([form.models[0].reply(10, 11), form.trims[0].reply(100, 101)]);
    return form;
  }

  it('keep every stored value of a record, whatever the lists hold and whether they load', async () => {
    const { car, model, trim, models, trims } = carForm();
    car.load({ trim: [100], model: 10, origin: { make: 1 } });
    await models[0].reply(11);
    await trims[0].fail();
    expect([model.value, trim.value, car.modified]).toEqual([10, [100], false]);
    trim.retry();
    await trims[1].reply(100);
    expect([trim.displayText, car.modified]).toEqual(['Item 100', false]);
  });

  it('offer nothing down the chain while a new list loads, and then drop what it lacks', async () => {
    const { car, make, model, trim, models } = await loadedCarForm();
    make.value = 2;
    expect([ids(model), ids(trim), trim.status, car.pending]).toEqual([[], [], 'loading', true]);
    await models[1].reply(20);
    expect([model.value, trim.value, model.modified, trim.status, car.pending]).toEqual([
      null,
      null,
      true,
      'idle',
      false,
    ]);
  });

  it('keep and resolve anew the values that the new list holds', async () => {
    const { make, model, trim, models, trims } = await loadedCarForm();
    make.value = 2;
    await models[1].reply({ id: 10, text: 'Rebadged' }, 11);
    expect([model.displayText, trim.value, ids(trim)]).toEqual(['Rebadged', [100, 101], [100, 101]]);
    model.value = 11;
    await trims[1].reply(101, 102);
    expect(trim.value).toEqual([101]);
  });

  it('drop a value as part of the edit that caused it', async () => {
    const { car, make, models } = await loadedCarForm();
    const causes = new Set();
    car.changes$.subscribe((changes) => {
      for (const { what, cause } of changes) if (what === 'value') causes.add(cause);
    });
    make.value = 2;
    await models[1].reply(20);
    expect([...causes]).toEqual([{ kind: 'edit' }]);
  });

  it.each(['reply', 'fail'])('ignore a late %s for earlier parameters', async (outcome) => {
    const { make, model, models } = carForm();
    make.value = 1;
    make.value = 2;
    await models[1].reply(20);
    await models[0][outcome](10);
    expect([ids(model), model.status, models[0].signal.aborted]).toEqual([[20], 'ready', true]);
  });

  it('send one request for parameters that change together, and none for equal ones', () => {
    const { make, year, models } = carForm();
    batch(() => {
      make.value = 1;
      year.value = 2030;
    });
    make.edit('01');
    expect(models.map(({ parameters }) => parameters)).toEqual([{ make: 1, year: 2030 }]);
  });

  it.each(['', '12x', '101'])('abort, empty and clear when a required parameter becomes "%s"', async (typed) => {
    const { car, make, model, trim, models } = await loadedCarForm();
    make.value = 2;
    make.edit(typed);
    expect(models.map(({ signal }) => signal.aborted)).toEqual([false, true]);
    await models[1].reply(10);
    expect([ids(model), model.value, trim.value, model.status, car.pending]).toEqual([[], null, null, 'idle', false]);
  });

  it('clear nothing on a failure, and drop once a retry has brought the list', async () => {
    const { make, model, models } = await loadedCarForm();
    make.value = 2;
    await models[1].fail();
    expect(model.value).toBe(10);
    model.retry();
    await models[2].reply(20);
    expect(model.value).toBeNull();
  });

  it('forget an edit that a load has overtaken', async () => {
    const { car, make, model, models } = await loadedCarForm();
    make.value = 2;
    car.load({ model: 10, origin: { make: 2 } });
    await models[1].reply(20);
    expect([model.value, car.modified]).toEqual([10, false]);
  });

  it('have an earlier list at once on going back to its parameters', async () => {
    const { make, model, models } = await loadedCarForm();
    make.value = 2;
    make.value = 1;
    expect([model.value, ids(model), models.length]).toEqual([10, [10, 11], 2]);
  });

  it('never share parameters between two forms, but do share equal requests', async () => {
    const lookups = new LookupCache();
    const { Car, make, model, models } = carForm({ lookups });
    const other = Car.create({ lookups });
    make.value = 1;
    other.at('origin.make').value = 1;
    other.at('origin.make').value = 2;
    await Promise.all([models[0].reply(10), models[1].reply(20)]);
    expect([ids(model), ids(other.at('model')), models.length]).toEqual([[10], [20], 2]);
  });

  it('load at once for parameters that are already set, and again when code gives others', async () => {
    const { lookup, requests } = manualLookup({ required: ['make'] });
    const form = dataObject({ make: integer(), model: choice({ id: 'number' }) }).create();
    const { make, model } = form.properties;
    form.load({ make: 1, model: 10 });
    model.loadChoices(lookup, { make });
    await requests[0].reply(11);
    expect(model.value).toBe(10);
    model.loadChoices(lookup, { make: 2 });
    make.value = 3;
    await requests[1].reply(20);
    expect([model.value, requests.length]).toEqual([null, 2]);
  });

  it('keep a stored value when a lookup that loaded without parameters is first given some', async () => {
    const { lookup, requests } = manualLookup();
    const { model } = dataObject({ model: choice(lookup) }).create().properties;
    model.load(10);
    model.loadChoices(lookup, { make: 2 });
    await requests[1].reply(20);
    expect(model.value).toBe(10);
  });

  it('display a plain row from the table of its own parameters, one request for equal ones', async () => {
    const { model, models } = carForm();
    const rows = [1, 2, 1].map((make) => ({ model: 10, origin: { make } }));
    const cells = () => rows.map((row) => rowText(model, row.model, row));
    expect(cells()).toEqual(['…', '…', '…']);
    await Promise.all([models[0].reply({ id: 10, text: 'Coupé' }), models[1].reply({ id: 10, text: 'Van' })]);
    expect([cells(), models.length]).toEqual([['Coupé', 'Van', 'Coupé'], 2]);
  });
});

describe('a sole choice', () => {
  const Depots = staticLookup('depot', [
    { id: 1, text: 'Leith', attributes: { land: 'GB' } },
    { id: 2, text: 'Kiel', attributes: { land: 'DE' } },
    { id: 3, text: 'Ulm', attributes: { land: 'DE' } },
  ]);
  const formOf = (land?, options?) =>
    dataObject({
      land: text({ default: land }),
      depot: choice(Depots, { required: true, selectSole: true, cascade: { land: 'land' }, ...options }),
    }).create();

  it('fills a required field after an edit of its parent, and can be cleared', () => {
    const form = formOf('DE');
    const { land, depot } = form.properties;
    depot.value = 2;
    land.value = 'GB';
    expect(depot.value).toBe(1);
    depot.value = null;
    expect(depot.value).toBeNull();
  });

  it('is the default of a new record, which stays unmodified', () => {
    const form = formOf('GB');
    expect([form.at('depot').value, form.modified]).toEqual([1, false]);
  });

  it('leaves alone a stored record, an optional field and one that has not asked for it', () => {
    const form = formOf();
    form.load({ land: 'GB', depot: null });
    const others = [formOf('GB', { required: false }), formOf('GB', { selectSole: false })];
    expect([form, ...others].map((one) => one.at('depot').value)).toEqual([null, null, null]);
  });
});

describe('rows with a formula and a contextual choice', () => {
  const Sizes = customLookup('size', {
    id: 'number',
    required: ['product'],
    load: async ({ product }) => [{ id: 1, text: 'Large', attributes: { price: product * 10 } }],
  });

  function listOf(formula) {
    const made = [];
    const members = { product: integer(), size: choice(Sizes, { parameters: { product: 'product' } }), total: money() };
    class Line extends dataObject(members) {
      protected override onInitialized() {
        made.push(this);
        this.at('total').compute(() => formula(this.properties));
      }
    }
    const list = dataList(Line).create();
    list.load(Array.from({ length: 30 }, (_, index) => ({ product: (index % 3) + 1, size: 1 })));
    return { list, made, totals: () => list.rows.slice(0, 3).map(({ total }) => total) };
  }

  it('share one object if the formula does not read the items', () => {
    const { made, totals } = listOf(({ product }) => product.value * 2);
    expect(totals()).toEqual([2, 4, 6]);
    expect(made.length).toBeLessThan(4);
  });

  it('each get the table of their own values if it does, even for some rows only', async () => {
    const { list, totals } = listOf(({ product, size }) => (product.value > 1 ? size.item?.attributes.price : 0));
    await list.settled();
    expect(totals()).toEqual([0, 20, 30]);
  });
});
