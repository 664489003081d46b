import * as z from 'zod';
import { count, name } from './names.js';

const size = name.optional().describe('The argument for the size of a page. Without it the server decides.');
const counting = {
  count: name.optional().describe('The argument that must be true for the server to count the rows.'),
};

const paging = z.union([
  z.strictObject({
    skip: name.describe('The argument for the number of rows to leave out.'),
    take: size,
    firstRow: count.optional().describe("The value of 'skip' for the first row; 0 by default."),
    ...counting,
  }),
  z.strictObject({
    page: name.describe('The argument for the number of the page.'),
    pageSize: size,
    firstPage: count.optional().describe('1 by default.'),
    checkFirstPage: z.boolean().optional().describe('Finds out from the server whether pages count from 0 or from 1.'),
    ...counting,
  }),
  z.strictObject({
    cursor: name.describe(
      "The argument for the token that a reply gives for the next page, at the place that 'next' names.",
    ),
    take: size,
    after: name.optional().describe("The token is this member of a page's last row."),
    ...counting,
  }),
  z.strictObject({
    links: z.literal(true).describe("Follows the address at the place that 'next' names, or in the Link header."),
    take: size,
    ...counting,
  }),
  z.literal(false),
]);

const directionValue = z.union([z.string(), z.number(), z.boolean()]);

const sort = z.union([
  z.strictObject({
    argument: name.describe("The argument for the fields. With '{field}' in it, each field has its own."),
    ascending: name.optional().describe("How a key is spelt; '{field}' by default."),
    descending: name.optional().describe("How a descending key is spelt; '-{field}' by default."),
    direction: z
      .strictObject({
        argument: name.describe('The name of that argument.'),
        ascending: directionValue.describe('Its value for a rising order.'),
        descending: directionValue.describe('Its value for a falling order.'),
      })
      .optional()
      .describe('A second argument that takes the direction, and its two values.'),
    fields: z
      .union([z.array(name), z.record(z.string(), name)])
      .optional()
      .describe("The only columns that the server can sort by. A map gives the server's name for each."),
    single: z.boolean().optional().describe('The server sorts by one field at a time.'),
    flat: z.boolean().optional().describe('The server cannot sort by a member of a nested record.'),
  }),
  z.literal(false),
]);

const pattern = z.string().regex(/\{[fF]ield\}/);
const operators = z.union([z.record(z.string(), z.union([pattern, z.array(pattern)])), z.literal(false)]);
const place = z.union([name, z.literal(false)]).optional();

/** The settings of paging, sorting, criteria and columns, by the part of the configuration that they belong to. */
export const listSettings = {
  model: {},
  operation: {
    notFoundIsEmpty: z
      .boolean()
      .optional()
      .describe('Reads every 404 as a search without hits, also with no criterion set.'),
    paging: paging.optional().describe('The arguments by which it pages, or false for none.'),
    sort: sort.optional().describe('The arguments by which it sorts, or false for none.'),
    operators: operators
      .optional()
      .describe("How the argument for each operator is named, as in { GE: '{field}_gte' }, or false for none."),
    filterArgument: name
      .optional()
      .describe("The argument that takes an OData filter, such as '$filter'. Every column then becomes a criterion."),
    rows: name.optional().describe('The dotted path of the rows, in a reply that wraps them.'),
    total: place.describe("Where a reply has the total: a dotted path, 'header:<name>', or false for nowhere."),
    next: place.describe("Where a reply has the token or the address of the next page, written as 'total' is."),
    more: place.describe("Where a reply says whether more rows follow, written as 'total' is."),
  },
  resource: {},
  form: {
    pageSize: z.int().min(1).optional().describe('The number of rows on a page of a list.'),
    columns: z
      .array(name)
      .min(1)
      .optional()
      .describe('The columns that a grid shows of a list at first, by their dotted paths.'),
    pinned: z.array(name).optional().describe('The criteria that are always shown. With none, all are.'),
    quickSearch: z
      .union([name, z.literal(false)])
      .optional()
      .describe('The criterion that takes the text of a search box, or false for none.'),
  },
  field: {},
};
