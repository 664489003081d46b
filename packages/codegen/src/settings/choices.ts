import * as z from 'zod';
import { name, operation } from './names.js';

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

export type LookupSettings = z.infer<typeof lookupSettings>;

/** The settings of lookups and references, by the part of the configuration that they belong to. */
export const choiceSettings = {
  model: {
    lookups: z
      .record(z.string(), lookupSettings)
      .optional()
      .describe("List operations that are lookups, by name: 'City' gives CityCacheLoader."),
  },
  operation: {},
  resource: {},
  form: {},
  field: {
    lookup: name.optional().describe('Makes it a choice among the items of this lookup.'),
    parameters: z
      .record(z.string(), z.union([name, z.strictObject({ value: z.union([z.string(), z.number(), z.boolean()]) })]))
      .optional()
      .describe('For each parameter of the lookup, the path of the field that feeds it, or a fixed value.'),
    cascade: z
      .record(z.string(), name)
      .optional()
      .describe("For an attribute of the lookup's items, the path of the field that it must match."),
  },
};
