import { createClient, ServiceError, tokenPairFlow } from '@mortise/contracts';
import { createApi, implement, passwordSignIn } from '@mortise/server';
import { http } from 'msw';
import { Shop } from './shop.js';

const baseUrl = `${globalThis.location?.origin ?? 'http://localhost'}/api`;
const customers = ['Alder Cycles', 'Birch Bikes', 'Birchwood Sports'].map((name, index) => ({
  customerId: index + 1,
  name,
  town: ['Leeds', 'Ghent', 'Turku'][index],
}));
const tests = {
  EQ: (value, [wanted]) => value === wanted,
  CN: (value, [part]) => value.includes(part),
  In: (value, all) => all.includes(value),
  GT: (value, [min]) => value > min,
};
const matching = (rows, { criteria }) =>
  rows.filter((row) => criteria.every(({ field, operator, values }) => tests[operator](row[field], values)));

/** The shop's server, in memory. Give `handler` to msw. Ann and Bob sell; Vic does not. Every third order has shipped. */
export function shopApi() {
  const orders = Array.from({ length: 24 }, (_, index) => ({
    orderId: index + 1,
    number: `SO-${101 + index}`,
    status: (index % 3) + 1,
    ordered: `2031-03-${String(index + 1).padStart(2, '0')}`,
    total: 125.5 * (index + 1),
    customer: customers[index % 3],
    lines: [{ lineId: index + 1, product: 'Frame', quantity: 1 }],
  }));
  const orderOf = ({ orderId }) => orders.find((order) => order.orderId === orderId);
  const lineOf = ({ lineId }) => orders.flatMap(({ lines }) => lines).find((line) => line.lineId === lineId);
  let lastId = 100;
  const handlers = {
    orders: (_, { search }) => matching(orders, search).map((order) => ({ ...order, customer: order.customer?.name })),
    customers: (_, { search }) => matching(customers, search),
    read: orderOf,
    create: ({ data }) =>
      orders[orders.push({ ...data, orderId: ++lastId, number: `SO-${100 + lastId}`, total: 0, lines: [] }) - 1],
    update(input) {
      if (input.data.note === 'refuse') throw new ServiceError('business', 'The order is locked.');
      Object.assign(orderOf(input), input.data);
    },
    delete(input) {
      if (orderOf(input).status === 2) throw new ServiceError('business', 'An approved order stays.');
      orders.splice(orders.indexOf(orderOf(input)), 1);
    },
    readLine: lineOf,
    createLine({ orderId, data }) {
      const order = orderOf({ orderId });
      order.total += 10 * data.quantity;
      return order.lines[order.lines.push({ ...data, lineId: ++lastId }) - 1];
    },
    updateLine: (input) => void Object.assign(lineOf(input), input.data),
  };
  const authentication = passwordSignIn({
    secret: 'a secret that only these tests ever use',
    checkPassword: ({ userName, password }) =>
      password === 'wrong' ? undefined : { sub: userName, name: userName, roles: userName === 'vic' ? [] : ['Sales'] },
  });
  const api = createApi([implement(Shop, handlers, { access: 'anonymous' })], { basePath: '/api', authentication });
  const shop = {
    orders,
    /** The calls of the shop's own operations, as `GET order/1`. */
    calls: [],
    /** Runs when one of those calls has arrived, before it is answered. */
    onCall: undefined,
    /** While it is true, the server accepts no sign-in that it gave out. */
    expired: false,
    client: () => createClient({ baseUrl, retry: false }),
    clientWithSignIn: () => createClient({ baseUrl, retry: false, signIn: tokenPairFlow() }),
    handler: http.all(`${baseUrl}/*`, ({ request }) => {
      const path = request.url.slice(baseUrl.length + 1);
      if (shop.expired && path !== 'auth/jwt') return new Response(null, { status: 401 });
      if (!path.startsWith('auth/')) shop.calls.push(`${request.method} ${path}`);
      shop.onCall?.();
      return api.fetch(request);
    }),
  };
  return shop;
}
