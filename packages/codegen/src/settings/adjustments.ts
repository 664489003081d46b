import * as z from 'zod';
import { choiceSettings } from './choices.js';
import { listSettings } from './lists.js';
import { count, name, operation } from './names.js';
import { savingSettings } from './saving.js';
import { schemaSettings } from './schemas.js';
import { viewSettings } from './views.js';
import { wireSettings } from './wire.js';

const optionalOperation = z.union([operation, z.literal(false)]).optional();

const operationSettings = z.strictObject({
  ...listSettings.operation,
  ...choiceSettings.operation,
  ...savingSettings.operation,
  ...wireSettings.operation,
  ...schemaSettings.operation,
  ...viewSettings.operation,
});

const resourceSettings = z.strictObject({
  name: name.optional().describe("Another name for it: 'Person' gives PersonObject and PersonList."),
  type: name.optional().describe('The structure of a record; by default what its operations exchange.'),
  key: z.array(name).min(1).optional().describe('The members that identify a record.'),
  read: optionalOperation.describe('The operation that reads one record, or false for none.'),
  create: optionalOperation.describe('The operation that saves a new record, or false for none.'),
  update: optionalOperation.describe('The operation that replaces a stored record, or false for none.'),
  patch: optionalOperation.describe('The operation that saves the changes to a stored record, or false for none.'),
  delete: optionalOperation.describe('The operation that deletes a record, or false for none.'),
  list: optionalOperation.describe('The operation of its main list.'),
  ...listSettings.resource,
  ...choiceSettings.resource,
  ...savingSettings.resource,
  ...wireSettings.resource,
  ...schemaSettings.resource,
  ...viewSettings.resource,
});

const kinds = [
  'text',
  'guid',
  'boolean',
  'integer',
  'decimal',
  'decimalText',
  'money',
  'percent',
  'date',
  'dateTime',
  'time',
] as const;

const fieldSettings = z.strictObject({
  label: z.string().optional().describe('What users see it called.'),
  kind: z
    .enum([...kinds, 'json'])
    .optional()
    .describe('What it holds, where its schema does not show that: money, for example.'),
  required: z.boolean().optional().describe('It must have a value.'),
  editable: z.literal([true, false, 'new']).optional().describe("With 'new', only until the record is first saved."),
  visible: z.boolean().optional().describe('False hides it.'),
  default: z.union([z.string(), z.number(), z.boolean()]).optional().describe('The value of a new record.'),
  minLength: count.optional().describe('The fewest characters of a text.'),
  maxLength: count.optional().describe('The most characters of a text.'),
  pattern: name.optional().describe('A regular expression.'),
  format: z.enum(['email', 'url']).optional().describe('A text must be an email address or a URL.'),
  multiline: z.boolean().optional().describe('A text is edited in a box of several lines.'),
  password: z.boolean().optional().describe('A text is hidden while it is typed.'),
  sensitive: z.boolean().optional().describe('It is never stored in a draft.'),
  minimum: z.number().optional().describe('The lowest value of a number.'),
  maximum: z.number().optional().describe('The highest value of a number.'),
  scale: count.optional().describe('The number of decimal places.'),
  ...listSettings.field,
  ...choiceSettings.field,
  ...savingSettings.field,
  ...wireSettings.field,
  ...schemaSettings.field,
  ...viewSettings.field,
});

const childSettings = z.strictObject({
  list: name.describe("A list with a read of its own: 'ReviewList'."),
  label: z.string().optional().describe('The heading of the list.'),
  arguments: z
    .record(z.string(), name)
    .optional()
    .describe("For each argument of the list's read, the path of the field that fills it; by default its namesake."),
});

const columns = z.int().min(1).optional();

const group = z.strictObject({
  title: z.string().optional().describe('The heading of the group.'),
  columns: columns.describe('The most fields to put side by side.'),
  wide: z.boolean().optional().describe('It takes a whole row, where panels stand side by side.'),
  members: z.array(name).describe('The fields and children in it, in order.'),
});

const formSettings = z.strictObject({
  label: z.string().optional().describe('What users see it called.'),
  customize: z.boolean().optional().describe('Writes a subclass once, for rules of your own.'),
  layout: z
    .strictObject({
      columns: columns.describe('The most fields to put side by side.'),
      panelColumns: columns.describe('The most groups and children to put side by side.'),
      groups: z.array(group).optional().describe('Members that are shown together.'),
      tabs: z
        .union([z.boolean(), z.array(name)])
        .optional()
        .describe('True to show every child in a tab, or the names of those that are.'),
    })
    .optional()
    .describe('How a form arranges its members.'),
  children: z.record(z.string(), childSettings).optional().describe('Lists of other records to show in it, by name.'),
  fields: z.record(z.string(), fieldSettings).optional().describe('Its members, by name or by dotted path.'),
  ...listSettings.form,
  ...choiceSettings.form,
  ...savingSettings.form,
  ...wireSettings.form,
  ...schemaSettings.form,
  ...viewSettings.form,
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
  forms: z
    .record(z.string(), formSettings)
    .optional()
    .describe("Labels, rules and choices, by the name of a data object: 'EmployeeObject'."),
  idempotencyKeys: z
    .boolean()
    .optional()
    .describe("The server takes an Idempotency-Key header on every write, as Mortise's own does, so clients send one."),
  ...listSettings.model,
  ...choiceSettings.model,
  ...savingSettings.model,
  ...wireSettings.model,
  ...schemaSettings.model,
  ...viewSettings.model,
};

/** What a configuration corrects in a model, or adds to it, without touching its source. */
export type Adjustments = Readonly<z.infer<z.ZodObject<typeof adjustmentsShape>>>;

export type OperationSettings = z.infer<typeof operationSettings>;
export type ResourceSettings = z.infer<typeof resourceSettings>;
export type FormSettings = z.infer<typeof formSettings>;
export type ChildSettings = z.infer<typeof childSettings>;
export type FieldSettings = z.infer<typeof fieldSettings>;
export type { LookupSettings } from './choices.js';
