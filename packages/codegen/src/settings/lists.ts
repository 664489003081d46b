import * as z from 'zod';
import { count, name } from './names.js';

const paging = z.union([
  z.strictObject({ skip: name, take: name }),
  z.strictObject({ page: name, pageSize: name, firstPage: count.optional().describe('1 by default.') }),
  z.literal(false),
]);

const sort = z.union([
  z.strictObject({
    argument: name,
    ascending: name.optional().describe("How a key is spelt; '{field}' by default."),
    descending: name.optional().describe("How a descending key is spelt; '-{field}' by default."),
  }),
  z.literal(false),
]);

/** The settings of paging, sorting, criteria and columns, by the part of the configuration that they belong to. */
export const listSettings = {
  model: {},
  operation: {
    notFoundIsEmpty: z.boolean().optional().describe('Reads a 404 as a search without hits.'),
    paging: paging.optional().describe('The arguments by which it pages, or false for none.'),
    sort: sort.optional().describe('The argument by which it sorts, or false for none.'),
    rows: name.optional().describe('The dotted path of the rows, in a reply that wraps them.'),
    total: name.optional().describe('The dotted path of the total, in a reply that wraps the rows.'),
  },
  resource: {},
  form: {
    pageSize: z.int().min(1).optional().describe('The number of rows on a page of a list.'),
  },
  field: {},
};
