import { customLookup } from '@mortise/cache-loaders';

/** Lets pending promise callbacks run. */
export const tick = () => new Promise((resolve) => setTimeout(resolve));

/** A lookup whose requests a test answers by hand, in any order, whether they were aborted or not. */
export function manualLookup(options = {}) {
  const requests = [];
  const lookup = customLookup('manual', {
    id: 'number',
    ...options,
    load: (parameters, { signal }) =>
      new Promise((resolve, reject) => {
        requests.push({
          parameters,
          signal,
          reply(...entries) {
            resolve(entries.map((entry) => (typeof entry === 'object' ? entry : { id: entry, text: `Item ${entry}` })));
            return tick();
          },
          fail(error = new Error('Offline')) {
            reject(error);
            return tick();
          },
        });
      }),
  });
  return { lookup, requests };
}
