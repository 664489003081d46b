import { beef, plain, service, xomega } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { send } from '../../test/http.js';

const authentication = { authenticate: ({ headers }) => headers.has('x-user') && { id: headers.get('x-user') } };

/** Every user's profile is at one address, and is at version 1. */
function profiles(dialect, options, control) {
  const output = z.object({ name: z.string(), etag: z.string() });
  const operations = { me: { method: 'GET', path: 'me', output, access: 'anonymous' } };
  function me(_input, { user, reply }) {
    if (control) reply.headers.set('cache-control', control);
    return { name: user?.id ?? 'nobody', etag: '1' };
  }
  const api = createApi([implement(service({ name: 'Me', dialect, operations }), { me })], options);
  return (headers) => send(api, 'GET /me', { headers });
}

describe.each([plain, beef, xomega])('a reply in the $name dialect', (dialect) => {
  it('is kept out of caches wherever there are users, also when a stranger asks', async () => {
    const read = profiles(dialect, { authentication });
    const replies = [
      await read({}),
      await read({ 'x-user': 'ann' }),
      await read({ 'x-user': 'ann', 'if-none-match': '"1"' }),
    ];
    expect(replies.map(({ status, headers }) => `${status} ${headers['cache-control']}`)).toEqual([
      '200 no-store',
      '200 no-store',
      '304 no-store',
    ]);
  });

  it('is kept out of caches if middleware may know the user, and else is left alone', async () => {
    const read = profiles(dialect, {});
    const replies = await Promise.all([{ cookie: 'id=ann' }, { authorization: 'Basic YW5u' }, {}].map(read));
    expect(replies.map(({ headers }) => headers['cache-control'])).toEqual(['no-store', 'no-store', undefined]);
  });

  it('that its handler lets a browser keep is never confirmed by its version alone', async () => {
    const read = profiles(dialect, { authentication }, 'private, no-cache');
    const { etag, vary } = (await read({ 'x-user': 'ann' })).headers;
    expect(vary).toBe('authorization, cookie');
    expect(await read({ 'x-user': 'bob', 'if-none-match': etag })).toMatchObject({
      status: 200,
      text: expect.stringContaining('bob'),
    });
  });
});
