import { customLookup, staticLookup } from '@mortise/cache-loaders';
import { describe, expect, it, vi } from 'vitest';
import { batch, child, choice, dataObject, integer, money, text } from '../index.js';

const texts = (property) => property.choices.map((item) => item.text);

/** A contextual lookup of the given entries by one parameter, and the record of its calls. */
function lookupBy(parameter, entries) {
  const load = vi.fn(async (parameters) => entries[parameters[parameter]] ?? []);
  return [customLookup(parameter, { id: 'number', required: [parameter], load }), load];
}

describe('the choices of a sales order', () => {
  it('narrow territories by region and sales people by territory', () => {
    const Territories = staticLookup('territory', [
      { id: 1, text: 'Iberia', attributes: { group: 'Europe' } },
      { id: 2, text: 'Andes', attributes: { group: 'America' } },
    ]);
    const People = staticLookup('person', [
      { id: 1, text: 'Ruiz, Ana', attributes: { territoryId: 1 } },
      { id: 2, text: 'Soto, Leo', attributes: { territoryId: 2 } },
      { id: 3, text: 'Vale, Kim' },
    ]);
    class Search extends dataObject({
      region: text(),
      territory: choice(Territories),
      people: choice(People, { multiple: true, displaySeparator: '; ' }),
    }) {
      protected override onInitialized() {
        this.at('territory').cascade('group', this.at('region'));
        this.at('people').cascade('territoryId', this.at('territory'), { includeUnassigned: true });
      }
    }
    const { region, territory, people } = Search.create().properties;
    people.value = [1, 2, 3];
    region.value = 'Europe';
    territory.value = 1;
    expect([texts(territory), people.displayText]).toEqual([['Iberia'], 'Ruiz, Ana; Vale, Kim']);
  });

  it('load the addresses of the store or else the person, once for billing and shipping', async () => {
    const [Addresses, load] = lookupBy('ownerId', {
      1: [{ id: 10, attributes: { city: 'Leeds', state: 'WYK' } }],
      2: [{ id: 20, attributes: { city: 'Reno', state: 'NV' } }],
    });
    class Address extends dataObject({ addressId: choice(Addresses), place: text() }) {}
    class Customer extends dataObject({
      storeId: integer(),
      personId: integer(),
      billing: child(Address),
      shipping: child(Address),
    }) {
      protected override onInitialized() {
        const ownerId = () => this.at('storeId').value ?? this.at('personId').value;
        for (const address of [this.at('billing'), this.at('shipping')]) {
          const picked = address.at('addressId').loadChoices(Addresses, { ownerId });
          address
            .at('place')
            .compute(() => picked.item && `${picked.item.attributes.city}, ${picked.item.attributes.state}`);
        }
      }
    }
    const customer = Customer.create();
    customer.load({ personId: 1, billing: { addressId: 10 }, shipping: { addressId: 10 } });
    await customer.settled();
    expect([customer.at('shipping.place').value, customer.modified]).toEqual(['Leeds, WYK', false]);
    batch(() => {
      customer.at('personId').value = 7;
      customer.at('storeId').value = 2;
    });
    await customer.settled();
    customer.at('billing.addressId').value = 20;
    expect(customer.toJSON()).toMatchObject({
      billing: { place: 'Reno, NV' },
      shipping: { addressId: null, place: null },
    });
    expect(load).toHaveBeenCalledTimes(2);
  });

  it('load the credit cards of a person in another section', async () => {
    const [Cards] = lookupBy('personId', { 1: [{ id: 5, attributes: { month: 4, year: 2033 } }] });
    class Order extends dataObject({
      customer: child(dataObject({ personId: integer() })),
      payment: child(dataObject({ cardId: choice({ id: 'number' }), expiry: text() })),
    }) {
      protected override onInitialized() {
        const card = this.at('payment.cardId').loadChoices(Cards, { personId: this.at('customer.personId') });
        this.at('payment.expiry').compute(
          () => card.item && `${card.item.attributes.month}/${card.item.attributes.year}`,
        );
      }
    }
    const order = Order.create();
    order.at('customer.personId').value = 1;
    await order.settled();
    order.at('payment.cardId').value = 5;
    expect(order.at('payment.expiry').value).toBe('4/2033');
    order.at('customer.personId').value = null;
    expect([order.toJSON().payment, order.at('payment.cardId').choices]).toEqual([{ cardId: null, expiry: null }, []]);
  });

  it('narrow products by subcategory, load their offers, and keep a stored price until the product changes', async () => {
    const Products = staticLookup('product', [
      { id: 1, text: 'Frame', attributes: { subcategory: 4, price: 100 } },
      { id: 2, text: 'Bolt', attributes: { subcategory: null, price: 2 } },
    ]);
    const [Offers] = lookupBy('productId', { 1: [{ id: 9, text: 'Clearance' }] });
    class Line extends dataObject({
      subcategory: integer({ trackChanges: false }),
      product: choice(Products, { cascade: { subcategory: { parent: 'subcategory', whenEmpty: 'unassigned' } } }),
      offer: choice(Offers, { parameters: { productId: 'product' } }),
      price: money(),
    }) {
      protected override onInitialized() {
        this.at('price').compute(() => this.at('product').item?.attributes.price, { on: 'edit' });
      }
    }
    const line = Line.create();
    line.load({ product: 1, offer: 9, price: 80 });
    await line.settled();
    expect([texts(line.at('product')), line.at('offer').displayText, line.at('price').value]).toEqual([
      ['Bolt'],
      'Clearance',
      80,
    ]);
    line.at('product').value = 2;
    await line.settled();
    expect(line.toJSON()).toMatchObject({ offer: null, price: 2 });
  });
});
