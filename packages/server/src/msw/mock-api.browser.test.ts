import { beef, createClient, service } from '@mortise/contracts';
import { mockApi } from '@mortise/server/msw';
import { setupWorker } from 'msw/browser';
import { expect, it, onTestFinished } from 'vitest';
import * as z from 'zod';

const Book = z.object({ id: z.int32(), isbn: z.string().regex(/^97[89]\d{10}$/) });
const IBookService = service({
  name: 'Book',
  dialect: beef,
  operations: {
    get: { method: 'GET', path: 'books/{id}', input: { id: z.int32() }, output: Book },
    upload: {
      method: 'POST',
      path: 'covers',
      input: { body: z.object({ cover: z.file() }) },
      body: 'body',
      bodyFormat: 'multipart',
      output: z.string(),
    },
  },
});

it('answers in a service worker, with samples, overrides and recorded calls', async () => {
  const mock = mockApi([IBookService], { baseUrl: '/api' });
  const worker = setupWorker(...mock.handlers);
  await worker.start({ quiet: true, onUnhandledRequest: 'bypass' });
  onTestFinished(() => worker.stop());
  const books = createClient({ baseUrl: '/api', replies: 'strict' }).service(IBookService);

  expect(await books.get({ id: 7 })).toMatchObject({ data: { id: 7 }, etag: expect.any(String) });
  mock.override(IBookService.operations.upload, ({ body }) => body.cover.text());
  expect((await books.upload({ body: { cover: new File(['picture'], 'a.png') } })).data).toBe('picture');
  expect(mock.calls().map(({ operation, status }) => [operation.name, status])).toEqual([
    ['get', 200],
    ['upload', 200],
  ]);
});
