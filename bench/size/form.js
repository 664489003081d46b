import { cacheLoader } from '@mortise/cache-loaders';
import { choice, dataObject, decimal, text } from '@mortise/data-objects';

export function createForm(client, operation) {
  const Cards = cacheLoader('card', { operation, id: 'id', text: 'name' });
  return dataObject({ name: text(), amount: decimal(), card: choice(Cards) }).create({ client });
}
