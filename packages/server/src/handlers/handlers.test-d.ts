import { plain, service } from '@mortise/contracts';
import { createApi, implement, type Transact } from '@mortise/server';
import { mockApi } from '@mortise/server/msw';
import { expectTypeOf, it } from 'vitest';
import * as z from 'zod';

const Book = z.object({ title: z.string(), copies: z.int32().default(1), binding: z.enum(['HC', 'SP']).optional() });
const IBookService = service({
  name: 'Book',
  dialect: plain,
  operations: {
    read: { method: 'GET', path: 'books/{id}', input: { id: z.int32(), full: z.boolean().optional() }, output: Book },
    list: { method: 'GET', path: 'books', output: z.array(Book), search: { paging: true } },
    update: { method: 'PUT', path: 'books/{id}', input: { id: z.int32(), data: Book }, body: 'data' },
  },
});
const book = { title: 'Quay', copies: 1 };
const { read } = IBookService.operations;

it('types the input and the result of a handler by its contract', () => {
  const books: readonly (typeof book)[] = [book];
  const implementation = implement(IBookService, {
    read(input) {
      expectTypeOf(input).toEqualTypeOf<{ id: number; full?: boolean | undefined }>();
      return input.full ? { ...book, binding: 'HC' } : undefined;
    },
    list: async (_input, { reply }) => reply.page(books, 57),
    update: {
      validate: ({ data }) => [data.copies > 9 && { path: 'copies', text: 'Too many.' }],
      handle: ({ data }) => expectTypeOf(data.copies).toEqualTypeOf<number>(),
    },
  });
  createApi([implementation]);
});

it('refuses a wrong result, argument or operation', () => {
  // @ts-expect-error a title is text
  implement(IBookService, { read: () => ({ ...book, title: 5 }) });
  // @ts-expect-error there is no such argument
  implement(IBookService, { read: ({ isbn }) => isbn });
  // @ts-expect-error there is no such operation
  implement(IBookService, { remove() {} });
});

it('types the transaction by the option that gives it', () => {
  const transaction: Transact<{ count(): number }> = (work) => work({ count: () => 1 });
  implement(
    IBookService,
    { read: (_input, context) => ({ ...book, copies: context.transaction.count() }) },
    { transaction },
  );
  implement(IBookService, {
    update: (_input, context) => expectTypeOf(context.transaction).toEqualTypeOf<undefined>(),
  });
});

it("types a mock's overrides and calls by their operation", () => {
  const mock = mockApi([IBookService]);
  mock.override(read, ({ id }) => ({ ...book, copies: id }));
  mock.override(read, { delay: ({ id }) => id * 10, error: 'transient' });
  // @ts-expect-error a book has a title
  mock.override(read, () => ({ copies: 1 }));
  expectTypeOf(mock.calls(read)[0].input.id).toEqualTypeOf<number>();
});
