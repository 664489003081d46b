import * as z from 'zod';
import { name } from './names.js';

const action = z.union([
  z.strictObject({
    resource: name.optional().describe('The resource on whose records it is a button; by default its path says which.'),
    label: name.optional().describe('The text of its button, or the title of its form.'),
    confirm: z
      .union([z.boolean(), name])
      .optional()
      .describe('Whether it asks first, or the question to ask. By default it asks unless it takes input.'),
  }),
  z.literal(false),
]);

/** The settings of screens, and of what a model leaves out, by the part of the configuration that they belong to. */
export const viewSettings = {
  model: {
    views: z.boolean().optional().describe('False generates no views for a Beef or OpenAPI model.'),
    arguments: z
      .record(z.string(), z.union([z.string(), z.number(), z.boolean()]))
      .optional()
      .describe("Arguments that users should not see, such as 'api-version', with the value that every call sends."),
    enums: z
      .record(z.string(), z.record(z.string(), name))
      .optional()
      .describe('For an enum, by its name, the text that users see for each of its values.'),
  },
  operation: {
    action: action.optional().describe('How screens offer an operation that writes, or false to leave it off them.'),
  },
  resource: {
    label: name.optional().describe('What screens call one record.'),
    pluralLabel: name.optional().describe('What screens and the menu call several records.'),
    title: name.optional().describe("The title of a record's screen, with {path} for a field: 'Order {number}'."),
    menu: z
      .union([z.boolean(), name])
      .optional()
      .describe('The group of the menu that it stands in, true for the top level, or false for no entry.'),
  },
  form: {},
  field: {},
};
