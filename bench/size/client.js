import { createClient, plain, service } from '@mortise/contracts';

export function connect(operations) {
  return createClient({ baseUrl: '/api' }).service(service({ name: 'Any', dialect: plain, operations }));
}
