import * as z from 'zod';
import { name } from './names.js';

const off = z.literal(false);
const path = z.union([z.string(), off]).optional();
const envelopePaths = z.union([
  z.string(),
  z.strictObject({
    read: path.describe('The path for the read.'),
    create: path.describe('The path for the create.'),
    update: path.describe('The path for the update.'),
    patch: path.describe('The path for the patch.'),
  }),
]);

const habits = {
  saveWith: z
    .enum(['update', 'patch'])
    .optional()
    .describe(
      "Which operation saves a stored record that has both; 'update' by default. A patch sends only what changed.",
    ),
  readAgain: z
    .boolean()
    .optional()
    .describe("On a server without versions, a save first reads the record and merges, so that no one's edit is lost."),
};

/** The settings of how a form is read and saved, by the part of the configuration that they belong to. */
export const savingSettings = {
  model: {
    ...habits,
    zoneless: z
      .boolean()
      .optional()
      .describe('Whether typed times are sent without a zone. By default they follow what the server has sent.'),
  },
  operation: {},
  resource: {
    envelopes: z
      .strictObject({
        reply: envelopePaths
          .optional()
          .describe(
            'The dotted path of the record in replies, or one for each operation. False is a reply without it.',
          ),
        request: envelopePaths
          .optional()
          .describe('The dotted path of the record in requests, or one for each operation.'),
      })
      .optional()
      .describe('Where the record lies in replies and requests that wrap it; {} if none does.'),
  },
  form: {
    ...habits,
    version: z.union([name, off]).optional().describe("The member that holds the record's version, or false for none."),
  },
  field: {
    readFrom: z
      .union([name, off])
      .optional()
      .describe("Where a reply has its value, such as 'status.value' or 'tags.id'; false if no reply fills it."),
    sendAs: z
      .literal(['text', 'number', 'timestamp', 'commaList', false])
      .optional()
      .describe('How its value is converted for a request that does not take it as it is.'),
    sendEmptyAs: z
      .enum(['null', 'blank', 'nothing'])
      .optional()
      .describe('What clears it on the server: null, an empty text or list, or leaving it out.'),
    onlyIn: z
      .literal(['create', 'update', false])
      .optional()
      .describe('Only that operation carries it, so it is not editable while the next save is the other.'),
    onlyChanges: z
      .boolean()
      .optional()
      .describe('An update leaves a field out unless it changed. A patch holds only the changed members of a child.'),
    recordOf: z.union([name, off]).optional().describe('For a child: the field beside it that holds its id.'),
    replaces: z
      .union([name, off])
      .optional()
      .describe(
        'For a list of ids that no read gives: the member of the reply that shows the entries which it replaces.',
      ),
    removeWith: z
      .union([name, off])
      .optional()
      .describe("For a child list: the member that tells the server to remove a row, such as '_destroy'."),
    zoneless: z
      .boolean()
      .optional()
      .describe('Whether a typed time is sent without a zone. By default it follows what the server has sent.'),
  },
};
