import * as z from 'zod';

const name = z.string().min(1);
const operation = name.describe("An operation, as 'Service.operation'.");
const optionalOperation = z.union([operation, z.literal(false)]).optional();
const count = z.int().min(0);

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

const operationSettings = z.strictObject({
  notFoundIsEmpty: z.boolean().optional().describe('Reads a 404 as a search without hits.'),
  paging: paging.optional().describe('The arguments by which it pages, or false for none.'),
  sort: sort.optional().describe('The argument by which it sorts, or false for none.'),
  rows: name.optional().describe('The dotted path of the rows, in a reply that wraps them.'),
  total: name.optional().describe('The dotted path of the total, in a reply that wraps the rows.'),
});

const resourceSettings = z.strictObject({
  name: name.optional().describe("Another name for it: 'Person' gives PersonObject and PersonList."),
  type: name.optional().describe('The structure of a record; by default what its operations exchange.'),
  key: z.array(name).min(1).optional().describe('The members that identify a record.'),
  read: optionalOperation,
  create: optionalOperation,
  update: optionalOperation,
  patch: optionalOperation,
  delete: optionalOperation,
  list: optionalOperation.describe('The operation of its main list.'),
});

const lookupSettings = z.strictObject({
  operation: operation.describe("The list operation, as 'Service.operation'. Its arguments are the parameters."),
  id: name.describe("The member of a row that holds an item's id."),
  text: name.describe("The member of a row that holds an item's text."),
  active: name.optional().describe('The member of a row that is false for an item that is no longer offered.'),
  invalidatedBy: z
    .array(operation)
    .optional()
    .describe("Writes after which it loads again; by default its resource's."),
});

const kinds = [
  'text',
  'guid',
  'boolean',
  'integer',
  'decimal',
  'money',
  'percent',
  'date',
  'dateTime',
  'time',
] as const;

const fieldSettings = z.strictObject({
  label: z.string().optional(),
  kind: z.enum([...kinds, 'json']).optional(),
  required: z.boolean().optional(),
  editable: z.literal([true, false, 'new']).optional().describe("With 'new', only until the record is first saved."),
  visible: z.boolean().optional(),
  default: z.union([z.string(), z.number(), z.boolean()]).optional().describe('The value of a new record.'),
  minLength: count.optional(),
  maxLength: count.optional(),
  pattern: name.optional().describe('A regular expression.'),
  format: z.enum(['email', 'url']).optional(),
  multiline: z.boolean().optional(),
  password: z.boolean().optional(),
  sensitive: z.boolean().optional().describe('It is never stored in a draft.'),
  minimum: z.number().optional(),
  maximum: z.number().optional(),
  scale: count.optional().describe('The number of decimal places.'),
  lookup: name.optional().describe('Makes it a choice among the items of this lookup.'),
  parameters: z
    .record(z.string(), z.union([name, z.strictObject({ value: z.union([z.string(), z.number(), z.boolean()]) })]))
    .optional()
    .describe('For each parameter of the lookup, the path of the field that feeds it, or a fixed value.'),
  cascade: z
    .record(z.string(), name)
    .optional()
    .describe("For an attribute of the lookup's items, the path of the field that it must match."),
});

const childSettings = z.strictObject({
  list: name.describe("A list with a read of its own: 'ReviewList'."),
  label: z.string().optional(),
  arguments: z
    .record(z.string(), name)
    .optional()
    .describe("For each argument of the list's read, the path of the field that fills it; by default its namesake."),
});

const columns = z.int().min(1).optional();

const group = z.strictObject({
  title: z.string().optional(),
  columns,
  wide: z.boolean().optional().describe('It takes a whole row, where panels stand side by side.'),
  members: z.array(name),
});

const formSettings = z.strictObject({
  label: z.string().optional(),
  customize: z.boolean().optional().describe('Writes a subclass once, for rules of your own.'),
  layout: z
    .strictObject({
      columns,
      panelColumns: columns.describe('The most groups and children to put side by side.'),
      groups: z.array(group).optional(),
      tabs: z
        .union([z.boolean(), z.array(name)])
        .optional()
        .describe('True to show every child in a tab, or the names of those that are.'),
    })
    .optional(),
  pageSize: z.int().min(1).optional().describe('The number of rows on a page of a list.'),
  children: z.record(z.string(), childSettings).optional().describe('Lists of other records to show in it, by name.'),
  fields: z.record(z.string(), fieldSettings).optional().describe('Its members, by name or by dotted path.'),
});

/** The settings of a model that correct or add to what its source says. */
export const adjustmentsShape = {
  operations: z
    .record(z.string(), operationSettings)
    .optional()
    .describe("How list operations search, by 'Service.operation'."),
  resources: z
    .record(z.string(), z.union([resourceSettings, z.literal(false)]))
    .optional()
    .describe('Which operations belong to a kind of record, by its name. False gives it no forms.'),
  lookups: z
    .record(z.string(), lookupSettings)
    .optional()
    .describe("List operations that are lookups, by name: 'City' gives CityCacheLoader."),
  forms: z
    .record(z.string(), formSettings)
    .optional()
    .describe("Labels, rules and choices, by the name of a data object: 'EmployeeObject'."),
};

/** What a configuration corrects in a model, or adds to it, without touching its source. */
export type Adjustments = Readonly<z.infer<z.ZodObject<typeof adjustmentsShape>>>;

export type OperationSettings = z.infer<typeof operationSettings>;
export type ResourceSettings = z.infer<typeof resourceSettings>;
export type LookupSettings = z.infer<typeof lookupSettings>;
export type FormSettings = z.infer<typeof formSettings>;
export type ChildSettings = z.infer<typeof childSettings>;
export type FieldSettings = z.infer<typeof fieldSettings>;
