import { BehaviorSubject, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { manualLookup, tick } from '../../test/manual-lookup.js';
import { LookupCache } from '../index.js';

function record(state$) {
  const states = [];
  const subscription = state$.subscribe(({ status, table }) =>
    states.push([status, ...(table?.items.map((item) => item.id) ?? [])].join(' ')),
  );
  return { states, stop: () => subscription.unsubscribe() };
}

describe('the lookup cache', () => {
  it('loads a table on first use, once for all who ask', async () => {
    const { lookup, requests } = manualLookup();
    const cache = new LookupCache();
    const both = Promise.all([cache.load(lookup), cache.load(lookup)]);
    await requests[0].reply(1);
    const [first, second] = await both;
    expect(first).toBe(second);
    expect(await cache.load(lookup)).toBe(first);
    expect(requests).toHaveLength(1);
  });

  it('aborts a request only when all who share it have given up', async () => {
    const { lookup, requests } = manualLookup();
    const cache = new LookupCache();
    const caller = new AbortController();
    const loading = cache.load(lookup, {}, { signal: caller.signal });
    const watcher = record(cache.watch(lookup));
    caller.abort(new Error('No longer needed'));
    await expect(loading).rejects.toThrow('No longer needed');
    expect(requests[0].signal.aborted).toBe(false);
    watcher.stop();
    expect(requests[0].signal.aborted).toBe(true);
  });

  it('never caches a failure', async () => {
    const { lookup, requests } = manualLookup();
    const cache = new LookupCache();
    const { states } = record(cache.watch(lookup));
    await requests[0].fail();
    const again = cache.load(lookup);
    await requests[1].reply(1);
    expect((await again).items).toHaveLength(1);
    expect(states).toEqual(['loading', 'failed', 'loading', 'ready 1']);
  });

  it('reloads an invalidated table at once if it is in use, keeping the old one through a failure', async () => {
    const { lookup, requests } = manualLookup();
    const cache = new LookupCache();
    const { states, stop } = record(cache.watch(lookup));
    await requests[0].reply(1);
    cache.invalidate(lookup);
    await requests[1].fail();
    cache.invalidate();
    await requests[2].reply(2);
    expect(states).toEqual(['loading', 'ready 1', 'loading 1', 'failed 1', 'loading 1', 'ready 2']);
    stop();
    cache.invalidate(lookup);
    expect(requests).toHaveLength(3);
    expect(record(cache.watch(lookup)).states).toEqual(['loading']);
  });

  it('ignores a reply that was on its way when the table was invalidated', async () => {
    const { lookup, requests } = manualLookup();
    const cache = new LookupCache();
    const { states } = record(cache.watch(lookup));
    cache.invalidate(lookup);
    await requests[1].reply(2);
    await requests[0].reply(1);
    expect(states.at(-1)).toBe('ready 2');
  });

  it('invalidates only the table of the given parameters', async () => {
    const { lookup, requests } = manualLookup();
    const cache = new LookupCache();
    for (const make of [1, 2]) record(cache.watch(lookup, { make, year: 2030 }));
    cache.invalidate(lookup, { year: 2030, make: 2, trim: null });
    expect(requests.map(({ parameters }) => parameters.make)).toEqual([1, 2, 2]);
  });

  it('keeps a bounded number of unused contextual tables, dropping the longest unused', async () => {
    const { lookup, requests } = manualLookup();
    const cache = new LookupCache({ maxTables: 2 });
    for (const make of [1, 2, 1, 3, 1, 2]) {
      const loading = cache.load(lookup, { make });
      await requests.at(-1).reply(make);
      await loading;
    }
    expect(requests.map(({ parameters }) => parameters.make)).toEqual([1, 2, 3, 2]);
  });

  it('loads a table again once its time to live has passed', async () => {
    const { lookup, requests } = manualLookup({ timeToLive: 1000 });
    let now = 0;
    const cache = new LookupCache({ clock: () => now });
    record(cache.watch(lookup));
    await requests[0].reply(1);
    now = 999;
    expect(record(cache.watch(lookup)).states).toEqual(['ready 1']);
    now = 1000;
    expect(record(cache.watch(lookup)).states).toEqual(['loading 1']);
  });

  it("empties the user's tables at sign-out, and keeps the application's", async () => {
    const user$ = new BehaviorSubject({ id: 'ann' });
    const cache = LookupCache.of({ writes$: new Subject(), session: { user: user$.value, user$ } });
    const [own, shared] = [manualLookup(), manualLookup({ scope: 'application' })];
    const [ownStates, sharedStates] = [own, shared].map(({ lookup }) => record(cache.watch(lookup)).states);
    await Promise.all([own.requests[0].reply(1), shared.requests[0].reply(2)]);
    user$.next(null);
    expect(ownStates).toEqual(['loading', 'ready 1', 'loading']);
    expect(sharedStates).toEqual(['loading', 'ready 2']);
  });

  it('names the parameters that a load lacks', async () => {
    const { lookup } = manualLookup({ required: ['make'] });
    await expect(new LookupCache().load(lookup, { make: null })).rejects.toThrow(/"manual" needs a value.*make/);
  });

  it('aborts its loads and ends its streams when disposed', async () => {
    const { lookup, requests } = manualLookup();
    const cache = new LookupCache();
    const loading = cache.load(lookup);
    cache.dispose();
    await expect(loading).rejects.toThrow(/disposed/);
    expect(requests[0].signal.aborted).toBe(true);
  });
});

describe('following parameters', () => {
  function following() {
    const { lookup, requests } = manualLookup({ required: ['make'] });
    const parameters$ = new Subject();
    return { requests, parameters$, ...record(new LookupCache().follow(lookup, parameters$)) };
  }

  it('lets the latest parameters win, and loads nothing for equal ones', async () => {
    const { requests, parameters$, states } = following();
    for (const make of [1, 2, 2]) parameters$.next({ make });
    await requests[1].reply(20);
    await requests[0].reply(10);
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect(states).toEqual(['loading', 'loading', 'ready 20']);
  });

  it('is idle while a required parameter is null, and takes 0 as a value', async () => {
    const { requests, parameters$, states } = following();
    for (const make of [null, 0, undefined]) parameters$.next({ make });
    await tick();
    expect(states).toEqual(['idle', 'loading', 'idle']);
    expect(requests).toMatchObject([{ parameters: { make: 0 }, signal: { aborted: true } }]);
  });

  it('has an earlier table at once on going back to its parameters', async () => {
    const { requests, parameters$, states } = following();
    parameters$.next({ make: 1 });
    await requests[0].reply(10);
    for (const make of [2, 1]) parameters$.next({ make });
    expect(states).toEqual(['loading', 'ready 10', 'loading', 'ready 10']);
  });
});
