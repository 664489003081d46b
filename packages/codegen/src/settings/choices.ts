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

const recordLookupSettings = z.strictObject({
  text: z
    .union([name, z.array(name).min(1)])
    .optional()
    .describe("The dotted path of a row's name, or several whose values are joined: ['firstName', 'lastName']."),
  search: z
    .union([name, z.literal(false)])
    .optional()
    .describe('The argument of the list that takes what the user types, or false to search in the browser.'),
  ids: z
    .union([name, z.literal(false)])
    .optional()
    .describe('The argument of the list that takes several ids, or false to read records one by one.'),
});

export type LookupSettings = z.infer<typeof lookupSettings>;
export type RecordLookupSettings = z.infer<typeof recordLookupSettings>;

/** The settings of lookups and references, by the part of the configuration that they belong to. */
export const choiceSettings = {
  model: {
    lookups: z
      .record(z.string(), lookupSettings)
      .optional()
      .describe("List operations that are lookups, by name: 'City' gives CityCacheLoader."),
    references: z
      .record(z.string(), z.union([name, z.literal(false)]))
      .optional()
      .describe("For a member such as 'BookObject.editorId', the resource whose record it names, or false for none."),
    guessReferences: z.boolean().optional().describe("With false, only the members in 'references' are references."),
  },
  operation: {},
  resource: {
    lookup: recordLookupSettings.optional().describe('How references to its records are named, searched and read.'),
  },
  form: {},
  field: {
    lookup: name.optional().describe('Makes it a choice among the items of this lookup.'),
    parameters: z
      .record(
        z.string(),
        z.union([
          name,
          z.strictObject({ value: z.union([z.string(), z.number(), z.boolean()]).describe('The fixed value.') }),
        ]),
      )
      .optional()
      .describe('For each parameter of the lookup, the path of the field that feeds it, or a fixed value.'),
    cascade: z
      .record(z.string(), name)
      .optional()
      .describe("For an attribute of the lookup's items, the path of the field that it must match."),
  },
};
