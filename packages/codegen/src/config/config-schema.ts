import * as z from 'zod';
import { adjustmentsShape } from '../settings/adjustments.js';
import type { ModelOptions } from './model-options.js';

const path = z.string().min(1);
const paths = z.array(path).min(1);

const layout = z.strictObject({
  structures: path.optional().describe('The path of each schema and its type.'),
  services: path.optional().describe('The path of each service.'),
  lookups: path.optional().describe('The path of each lookup.'),
  dataObjects: path.optional().describe('The path of each form, list and criteria object.'),
  views: path.optional().describe('The path of each view.'),
  customized: path.optional().describe('The subclasses that are written once; by default beside their base class.'),
});

const model = z.strictObject({
  model: z.union([path, paths]).describe("The model's file or folder, or several of them."),
  out: path.describe('The folder that the SDK is written to.'),
  services: paths.optional().describe('Generates only these services, with their forms and what they need.'),
  files: paths.optional().describe('Generates only what these files and folders declare, and what that needs.'),
  layout: z
    .union([path, layout])
    .optional()
    .describe('Paths inside the output folder, with {Module/} and {File}: one for all code, or one for each kind.'),
  int64: z.enum(['number', 'bigint']).optional().describe('What a 64-bit integer is in code; number by default.'),
  criteria: z
    .enum(['flat', 'operators'])
    .optional()
    .describe("How a .xom model's criteria travel, where a structure does not show it."),
  encoding: path.optional().describe('The encoding of files that neither state one nor are UTF-8: windows-1252.'),
  ...adjustmentsShape,
}) satisfies z.ZodType<ModelOptions>;

/** The shape of `mortise.config.json`. After a change, `pnpm schema` brings `mortise.schema.json` up to date. */
export const configSchema = z
  .strictObject({
    $schema: z.string().optional().describe('The JSON Schema by which an editor checks this file.'),
    models: z.array(model).min(1).describe('The models to generate from. Paths are relative to this file.'),
  })
  .meta({ title: 'Mortise configuration' });

/** The configuration's shape in the draft of JSON Schema that editors know best. */
export function editorSchema(): object {
  return z.toJSONSchema(configSchema, { target: 'draft-7', io: 'input' });
}
