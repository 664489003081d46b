import { type Chance, daysAgo, times } from './chance.js';

const ranges = {
  Tents: ['Tunnel Tent', 'Dome Tent', 'Tarp Shelter'],
  Sleeping: ['Down Bag', 'Air Mat', 'Camp Quilt'],
  Packs: ['Day Pack', 'Trek Pack', 'Dry Sack'],
  Cooking: ['Gas Stove', 'Cook Set', 'Water Filter'],
  Lighting: ['Head Torch', 'Lantern'],
};
/** One for each territory, in the order of their ids. */
const towns = [
  ['Portland', 'Oregon', 'United States'],
  ['Madison', 'Wisconsin', 'United States'],
  ['Halifax', 'Nova Scotia', 'Canada'],
  ['Kendal', 'Cumbria', 'United Kingdom'],
  ['Freiburg', 'Baden-Württemberg', 'Germany'],
  ['Annecy', 'Haute-Savoie', 'France'],
  ['Hobart', 'Tasmania', 'Australia'],
  ['Wanaka', 'Otago', 'New Zealand'],
] as const;
const offers = [
  { id: 1, name: 'Volume discount', discount: 0.05 },
  { id: 2, name: 'Season opening', discount: 0.1 },
  { id: 3, name: 'Clearance', discount: 0.3 },
];

/**
 * The rows of each sales table, parents first. Customers with odd ids buy for a store, the others for themselves.
 * The last customer is new, with one address and no order.
 */
export function salesSamples(chance: Chance, orderCount: number): Record<string, object[]> {
  const makes = Object.values(ranges).flatMap((kinds, index) =>
    kinds.flatMap((kind) => ['Fell', 'Ridge', 'Summit'].map((make) => [`${make} ${kind}`, index + 1] as const)),
  );
  const products = [...makes, ['Gift Voucher', null], ['Repair Kit', null]].map(([name, subcategory_id], index) => ({
    ...{
      id: index + 1,
      name,
      subcategory_id,
      list_price: chance.between(2, 40) * 10 - 0.05,
      active: index % 17 !== 16,
    },
    offers: offers.filter(({ id }) => id === 1 || index % id === 0),
  }));

  const sellers = times(18, (id) => {
    const { given, family } = chance.name();
    return { id, name: `${family}, ${given}`, territory_id: id > 16 ? null : Math.ceil(id / 2) };
  });

  const customerCount = Math.max(10, Math.ceil(orderCount / 15)) + 1;
  const customers = times(customerCount, (id) => {
    const territory = chance.between(1, towns.length);
    const [city, state, country] = towns[territory - 1] ?? towns[0];
    const person = { id: id * 2, name: chance.name().full };
    const trade = chance.pick(['Outfitters', 'Outdoor', 'Trail Supply', 'Camping', 'Mountain Shop']);
    const store = id % 2 ? { id: id * 2 + 1, name: `${chance.tree()} ${trade} ${city}` } : undefined;
    const places = store ? ['Shop', 'Warehouse'] : ['Home', 'Work'];
    const addresses = places.slice(0, id === customerCount ? 1 : 2).map((name, index) => ({
      ...{ id: id * 2 + index, party_id: (store ?? person).id, name, street: chance.street(), city, state, country },
      ...{ unit: chance.maybe(0.3, `Unit ${chance.between(1, 20)}`), postal_code: `${chance.between(10_000, 99_999)}` },
    }));
    const cards = ['Visa', 'Mastercard'].map((brand, index) => ({
      ...{ id: id * 2 + index, person_id: person.id, brand, last_digits: `${chance.between(1000, 9999)}` },
      ...{ expiry_month: chance.between(1, 12), expiry_year: new Date().getFullYear() + chance.between(1, 4) },
    }));
    return { id, territory, person, store, addresses, cards };
  });

  const buyers = customers.slice(0, -1);
  const orders = times(orderCount, (number) => {
    const customer = chance.pick(buyers);
    const age = Math.floor((1 - number / orderCount) * 1100);
    const order_id = 10_000 + number;
    const lines = times(chance.between(1, 5), () => {
      const product = chance.pick(products);
      const offer = chance.maybe(0.3, chance.pick(product.offers));
      const quantity = chance.between(1, customer.store ? 12 : 2);
      return {
        order_id,
        product_id: product.id,
        offer_id: offer?.id,
        quantity,
        unit_price: product.list_price,
        discount: offer?.discount ?? 0,
      };
    });
    const row = {
      order_id,
      status: chance.pick(age > 30 ? [4, 4, 4, 4, 4, 4, 4, 4, 4, 5] : [1, 1, 1, 2, 2, 3, 4]),
      order_date: daysAgo(age),
      due_date: daysAgo(age - 14),
      purchase_order: customer.store ? `PO-${chance.between(10_000, 99_999)}` : null,
      customer_id: customer.id,
      billing_address_id: customer.addresses[0]?.id,
      shipping_address_id: chance.pick(customer.addresses).id,
      ship_method: chance.pick(customer.store ? ['GR', 'PF'] : ['GR', 'EX', 'CO']),
      credit_card_id: chance.maybe(0.8, chance.pick(customer.cards).id),
      territory_id: customer.territory,
      sales_person_id: chance.pick(sellers.filter(({ territory_id }) => territory_id === customer.territory)).id,
      reasons: chance.maybe(0.4, [chance.pick(['PR', 'QU', 'RE', 'TF'])]),
    };
    return { row, lines };
  });

  return {
    sales_person: sellers,
    subcategory: Object.keys(ranges).map((name, index) => ({ id: index + 1, name })),
    product: products.map(({ offers: _offers, ...product }) => product),
    offer: offers,
    product_offer: products.flatMap((product) =>
      product.offers.map(({ id }) => ({ product_id: product.id, offer_id: id })),
    ),
    party: customers.flatMap(({ person, store }) => (store ? [person, store] : [person])),
    address: customers.flatMap(({ addresses }) => addresses),
    credit_card: customers.flatMap(({ cards }) => cards),
    customer: customers.map(({ id, person, store }) => ({
      customer_id: id,
      account_number: `AC${20_000 + id}`,
      store_id: store?.id,
      person_id: person.id,
    })),
    sales_order: orders.map(({ row }) => row),
    order_line: orders.flatMap(({ lines }) => lines),
  };
}
