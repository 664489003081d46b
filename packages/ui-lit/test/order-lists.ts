import { staticLookup } from '@mortise/cache-loaders';
import {
  boolean,
  type ContextOptions,
  child,
  choice,
  dataCriteria,
  dataList,
  dataObject,
  date,
  integer,
  type ListOptions,
  money,
  percent,
  text,
} from '@mortise/data-objects';

const Statuses = staticLookup(
  'status',
  ['Open', 'Approved', 'Shipped', 'Cancelled'].map((text, id) => ({ id, text })),
);
const stores = ['Harbour Cycles', 'Northern Spokes and Wheels', 'Velo Verde', 'The Chain Gang', 'Alpine Outfitters'];

export function orders(count: number) {
  return Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    number: `SO${index + 1001}`,
    store: stores[(index * 7) % stores.length],
    status: (index * 3) % 4,
    ordered: `2024-0${(index % 9) + 1}-1${index % 10}`,
    online: index % 3 === 0,
    total: ((index * 2654435761) % 1_000_003) / 100,
  }));
}

const fields = {
  number: text(),
  store: text(),
  status: choice(Statuses),
  ordered: date(),
  online: boolean(),
  total: money(),
};

/** A list of orders that is searched locally, by criteria of which only the `pinned` ones are always shown. */
export function orderList(
  count: number,
  options: ListOptions & { pinned?: string[] } = {},
  context: ContextOptions = {},
) {
  const criteria = dataCriteria(
    { ...fields, status: choice(Statuses, { multiple: true }) },
    { fields: Object.fromEntries(options.pinned?.map((name) => [name, { pinned: true }]) ?? []) },
  );
  const columns = { id: integer({ key: true, visible: false }), ...fields };
  const list = dataList(columns, { name: 'Orders', criteria, ...options }).create({ locale: 'en-US', ...context });
  if (count > 0) list.load(orders(count));
  return list;
}

const Products = staticLookup('product', [
  { id: 1, text: 'Helmet', attributes: { listPrice: 100 } },
  { id: 2, text: 'Bell', attributes: { listPrice: 7.5 } },
]);

class Lines extends dataList({
  product: choice(Products, { required: true }),
  quantity: integer({ required: true, min: 1, default: 1 }),
  price: money(),
  discount: percent(),
  total: money(),
}) {
  protected override onRowInitialized(row: this['row']): void {
    const { product, quantity, price, discount, total } = row.properties;
    price.compute(() => product.item?.attributes.listPrice, { on: 'edit' });
    total.compute(() => (price.value ?? 0) * (1 - (discount.value ?? 0)) * (quantity.value ?? 0));
  }
}

/** An order whose two lines price themselves. */
export function orderWithLines() {
  const order = dataObject({ comment: text(), lines: child(Lines) }).create({ locale: 'en-US' });
  order.load({
    lines: [
      { product: 1, quantity: 3, price: 90, discount: 0.1 },
      { product: 2, quantity: 2, price: 7.5 },
    ],
  });
  return order;
}
